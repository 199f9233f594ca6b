#include "core/import/syntax.h"

#include <algorithm>
#include <filesystem>

#include <fmt/format.h>

#include "core/support/text.h"

namespace groundswell {
namespace {

/// The first lines that are neither empty nor comments, in small letters.
std::vector<std::string> openingLines(std::string_view text) {
    std::vector<std::string> lines;
    for (std::size_t end = 0; lines.size() < 20 && !text.empty(); text.remove_prefix(end)) {
        end = std::min(text.find('\n'), text.size() - 1) + 1;
        const std::string_view line = trimmed(text.substr(0, end));
        if (!line.empty() && line[0] != '#' && line[0] != '%') {
            lines.push_back(lowered(line.substr(0, 1000)));
        }
    }
    return lines;
}

/// Reads on until the text holds enough to tell the format by, however long its comments are.
std::vector<std::string> readOpening(TextStream& text) {
    constexpr std::size_t enough = 2 << 20;
    std::vector<std::string> lines;
    while (lines.size() < 20 && text.text().size() < enough && text.readMore()) {
        lines = openingLines(text.text());
    }
    return lines;
}

bool opensGmlGraph(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += ' ' + line;
    for (std::size_t at = 0; (at = text.find(" graph", at)) != text.npos; ++at) {
        if (trimmed(std::string_view(text).substr(at + 6)).starts_with('[')) return true;
    }
    return false;
}

/// Some collections keep the banner over a plain list of links, with the sizes in a comment.
bool hasMatrixBanner(std::string_view text, const std::vector<std::string>& lines) {
    const std::string start = lowered(text.substr(0, 1000));
    const auto says = [&](const char* words) { return start.find(words) != start.npos; };
    if (!says("%matrixmarket") && !says("% matrixmarket matrix")) return false;
    std::string_view sizes = lines.empty() ? std::string_view() : lines[0];
    const std::string_view rows = takeWord(sizes);
    return rows == takeWord(sizes) || !sizes.empty() || !says("coordinate");
}

/// Some collections drop Matrix Market's banner, and keep its line of sizes, "769 769 16656".
bool opensWithMatrixSize(const std::vector<std::string>& lines, const std::string& extension) {
    if (lines.size() < 2) return false;
    std::string_view first = lines[0];
    const auto rows = parseCount(takeWord(first));
    if (rows < 2 || rows != parseCount(takeWord(first)) || !parseCount(takeWord(first)) ||
        !first.empty()) {
        return false;
    }
    return extension == ".mtx" ||
           std::all_of(lines.begin() + 1, lines.end(), [&](std::string_view line) {
               const auto from = parseCount(takeWord(line));
               const auto to = parseCount(takeWord(line));
               return from > 0 && to > 0 && from <= rows && to <= rows && line.empty();
           });
}

bool opensJson(std::string_view first, const std::string& extension) {
    const std::string_view next = trimmed(first.substr(1));
    const bool object = first[0] == '{' && (next.empty() || next[0] == '"' || next[0] == '}');
    const bool list = first[0] == '[' && (next.empty() || next[0] == '{' || next[0] == '[');
    return object || list || (extension == ".json" && (first[0] == '{' || first[0] == '['));
}

/// "DL", alone or before the number of people.
bool opensUcinet(std::string first) {
    std::replace(first.begin(), first.end(), ',', ' ');
    std::string_view rest = first;
    if (takeWord(rest) != "dl") return false;
    rest = trimmed(rest);
    return rest.empty() || rest.starts_with("n ") || rest.find('=') != rest.npos;
}

/// The name of a format that is not read, but could pass for a table.
const char* foreignFormat(const std::vector<std::string>& lines, const std::string& extension) {
    std::string_view rest = lines[0];
    const std::string_view word = takeWord(rest);
    const std::string& first = lines[0];
    const auto anyLine = [&](auto test) { return std::any_of(lines.begin(), lines.end(), test); };
    const bool brace = first.find('{') != first.npos || (lines.size() > 1 && lines[1][0] == '{');
    if (first.starts_with("{\\rtf")) return "RTF";
    const auto opensDot = [](std::string_view line) {
        const std::string_view keyword = takeWord(line).substr(0, 8);
        return keyword == "digraph" || keyword == "digraph{" || keyword == "graph{" ||
               ((keyword == "graph" || keyword == "strict") && line.ends_with('{'));
    };
    if (anyLine(opensDot) || (brace && (word == "graph" || word == "strict"))) {
        return "Graphviz DOT";
    }
    if (first.starts_with("nodedef>")) return "GDF";
    if (word == "(tlp") return "Tulip";
    if (word == "leda.graph") return "LEDA";
    if (word == "*node") return "VNA";
    if (anyLine([](const std::string& line) {
            return line.starts_with("p edge ") || line.starts_with("p sp ") ||
                   line.starts_with("p max ");
        })) {
        return "DIMACS";
    }
    if (extension == ".lgl") return "LGL";
    return extension == ".tgf" ? "TGF" : nullptr;
}

}  // namespace

Syntax syntaxOf(TextStream& text, const std::string& extension) {
    const std::vector<std::string> lines = readOpening(text);
    if (text.isWorksheet()) return Syntax::Table;
    const std::string_view start = trimmed(text.text());
    if (hasMatrixBanner(start, lines)) return Syntax::MatrixMarket;
    if (lines.empty()) return Syntax::Table;
    // "<ann@example.org>,<bob@example.org>" is a link.
    const std::string_view tag = start.substr(0, start.find_first_of(" >\n"));
    if (tag.starts_with("<!--") ||
        (tag.starts_with('<') && tag.find_first_of("@/,;") == tag.npos)) {
        return Syntax::Xml;
    }
    if (opensJson(lines[0], extension)) return Syntax::Json;
    if (opensUcinet(lines[0])) return Syntax::Ucinet;
    for (const std::string& line : lines) {
        const std::string_view section = trimmed(std::string_view(line).substr(1));
        if (line[0] == '*' && (section.starts_with("vertices") || section.starts_with("network") ||
                               section == "edges" || section == "arcs")) {
            return Syntax::Pajek;
        }
    }
    if (const char* format = foreignFormat(lines, extension)) {
        text.pass(text.text().find_first_not_of(" \t\n"));
        text.refuse(
            fmt::format("begins {}, which is not a format that Groundswell imports. Export "
                        "the network as GraphML, GML, GEXF or a CSV list of links.",
                        format));
    }
    if (opensGmlGraph(lines)) return Syntax::Gml;
    return opensWithMatrixSize(lines, extension) ? Syntax::MatrixMarket : Syntax::Table;
}

std::string extensionOf(const std::string& name) {
    std::filesystem::path path = lowered(name);
    if (path.extension() == ".gz") path = path.stem();
    return path.extension().string();
}

}  // namespace groundswell

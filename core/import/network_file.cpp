#include "core/import/network_file.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/import/readers.h"
#include "core/support/input_error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

enum class Syntax { Table, MatrixMarket, Pajek, Gml, Xml };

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

/// The name of a format that is not read, but could pass for a table.
const char* foreignFormat(const std::vector<std::string>& lines, const std::string& extension) {
    std::string_view rest = lines[0];
    const std::string_view word = takeWord(rest);
    const std::string_view second = takeWord(rest);
    const std::string& first = lines[0];
    const auto anyLine = [&](auto test) { return std::any_of(lines.begin(), lines.end(), test); };
    const bool brace = first.find('{') != first.npos || (lines.size() > 1 && lines[1][0] == '{');
    if (first.starts_with("{\\rtf")) return "RTF";
    if (first == "{" || first == "[" || first.starts_with("{\"") || first.starts_with("[{") ||
        first.starts_with("[[") || first.starts_with("{ \"") || extension == ".json") {
        return "JSON";
    }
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
    if (word == "dl" &&
        (second.empty() || second == "n" || second.starts_with("n=") || second.starts_with("nr"))) {
        return "UCINET DL";
    }
    if (anyLine([](const std::string& line) {
            return line.starts_with("p edge ") || line.starts_with("p sp ") ||
                   line.starts_with("p max ");
        })) {
        return "DIMACS";
    }
    if (extension == ".lgl") return "LGL";
    return extension == ".tgf" ? "TGF" : nullptr;
}

Syntax syntaxOf(TextStream& text, const std::string& extension) {
    const std::vector<std::string> lines = readOpening(text);
    std::string_view start = trimmed(text.text());
    if (hasMatrixBanner(start, lines)) return Syntax::MatrixMarket;
    if (lines.empty()) return Syntax::Table;
    // "<ann@example.org>,<bob@example.org>" is a link.
    const std::string_view tag = start.substr(0, start.find_first_of(" >\n"));
    if (tag.starts_with('<') && tag.find_first_of("@/,;") == tag.npos) return Syntax::Xml;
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

/// Leaves a degree table in `result`, and any other in `reading`.
void readTable(Reading& reading, const std::string& extension, ImportedNetwork& result) {
    const TableShape shape =
        shapeOf(reading.text.text(), reading.text.ended(), result.network.choices, extension);
    if (!shape.doubt.empty()) throw InputError(shape.doubt, importChoicesKey);
    result.table = shape;
    reading.notes = shape.notes;
    reading.text.pass(shape.bodyOffset);
    switch (shape.layout) {
        case TableLayout::Links:
            result.format = "list of links";
            readLinkRows(reading, shape);
            break;
        case TableLayout::Lists:
            result.format = "lists of contacts";
            readListRows(reading, shape);
            break;
        case TableLayout::Matrix:
            result.format = "adjacency matrix";
            readMatrixRows(reading, shape);
            break;
        case TableLayout::Degrees:
        case TableLayout::Counts:
            result.format = "degree table";
            result.network.table = readDegreeRows(reading, shape);
            break;
    }
}

TableNetwork degreesOf(const Graph& graph) {
    std::vector<double> counts;
    for (Person person = 0; person < graph.personCount(); ++person) {
        const std::uint32_t degree = graph.degree(person);
        if (degree > largestDegree) {
            throw InputError(fmt::format(
                "Someone has {} contacts, which is above the limit of 1,000,000.", degree));
        }
        if (degree >= counts.size()) counts.resize(degree + 1);
        ++counts[degree];
    }
    TableNetwork table;
    for (std::size_t degree = 0; degree < counts.size(); ++degree) {
        if (counts[degree] == 0) continue;
        table.degrees.push_back(static_cast<int>(degree));
        table.weights.push_back(counts[degree]);
    }
    return table;
}

/// Words, or the numbers that pandas gives to columns without names.
bool mayStartWithHeader(const TablePreview& table) {
    if (table.rows.empty()) return false;
    const auto& row = table.rows[0];
    return kindOf(row[0]) == CellKind::Text || row == std::vector<std::string>{"0", "1"};
}

void takeGraph(Reading& reading, const ImportOptions& options, ImportedNetwork& result) {
    LinkCollector::Gathered gathered = reading.links.finish(options.stop);
    const Graph& graph = gathered.graph;
    if (graph.personCount() == 0) {
        throw InputError(
            "The file holds no people: it is empty, or has only comments and headings.");
    }
    const bool bare = result.table && result.table->layout == TableLayout::Links &&
                      result.table->header.empty() && !options.choices.header;
    if (bare && graph.personCount() > 3 && graph.degree(0) == 1 && graph.degree(1) == 1 &&
        graph.contactsOf(0)[0] == 1 && mayStartWithHeader(*result.table)) {
        reading.notes.emplace_back(
            "The first row was read as a link, but its two people occur nowhere else. If it names "
            "the columns, say that the table has a header.");
    }
    result.selfLoops = gathered.selfLoops;
    result.duplicates = gathered.duplicates;
    result.network.table = degreesOf(graph);
    result.network.graph = std::make_shared<const Graph>(std::move(gathered.graph));
}

void addTotals(ImportedNetwork& result) {
    const TableNetwork& table = result.network.table;
    double people = 0;
    double contacts = 0;
    bool whole = true;
    for (std::size_t i = 0; i < table.degrees.size(); ++i) {
        people += table.weights[i];
        contacts += table.degrees[i] * table.weights[i];
        whole = whole && table.weights[i] == std::floor(table.weights[i]);
        if (table.weights[i] > 0) result.maxDegree = table.degrees[i];
    }
    result.meanDegree = contacts / people;
    if (!whole) return;
    result.people = people;
    result.links = contacts / 2;
    result.isolated = table.degrees[0] == 0 ? table.weights[0] : 0;
}

ImportedNetwork readNetwork(TextStream& text, const ImportOptions& options,
                            const std::string& name) {
    ImportedNetwork result;
    result.network.choices = options.choices;
    Reading reading{text};
    const std::string extension = extensionOf(name);
    switch (syntaxOf(text, extension)) {
        case Syntax::Table: readTable(reading, extension, result); break;
        case Syntax::Xml: result.format = readXml(reading); break;
        case Syntax::MatrixMarket:
            result.format = "Matrix Market";
            readMatrixMarket(reading);
            break;
        case Syntax::Pajek:
            result.format = "Pajek";
            readPajek(reading);
            break;
        case Syntax::Gml:
            result.format = "GML";
            readGml(reading);
            break;
    }
    if (result.network.table.degrees.empty()) takeGraph(reading, options, result);
    addTotals(result);
    if (text.gzipped()) result.format += ", gzipped";
    result.notes = std::move(reading.notes);
    if (text.encoding() == Encoding::Windows1252) {
        result.notes.emplace_back(
            "The file is not UTF-8, so its text was read as Windows-1252. "
            "Different names stay different in any code page.");
    }
    if (!result.table && options.choices != ImportChoices{}) {
        result.notes.push_back(
            fmt::format("The choices for reading a table do not apply to {}.", result.format));
    }
    return result;
}

}  // namespace

ImportedNetwork importNetwork(const std::filesystem::path& path, const ImportOptions& options) {
    TextStream text = TextStream::ofFile(path, options);
    ImportedNetwork result = readNetwork(text, options, path.filename().string());
    result.network.path = absolutePath(path).string();
    return result;
}

ImportedNetwork parseNetwork(std::string_view bytes, const ImportOptions& options,
                             const std::string& name) {
    TextStream text = TextStream::ofBytes(bytes, options);
    return readNetwork(text, options, name);
}

std::optional<TablePreview> previewTable(const std::filesystem::path& path,
                                         const ImportChoices& choices) {
    const ImportOptions options;
    TextStream text = TextStream::ofFile(path, options);
    const std::string extension = extensionOf(path.filename().string());
    if (syntaxOf(text, extension) != Syntax::Table) return {};
    return shapeOf(text.text(), text.ended(), choices, extension);
}

}  // namespace groundswell

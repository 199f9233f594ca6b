#include "core/files/network_report.h"

#include <array>

#include <fmt/format.h>

#include "core/files/json_syntax.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

struct NamedSeparator {
    std::string_view word;
    char sign;
};
constexpr auto namedSeparators = std::to_array<NamedSeparator>({{"comma", ','},
                                                                {"semicolon", ';'},
                                                                {"tab", '\t'},
                                                                {"space", ' '},
                                                                {"pipe", '|'},
                                                                {"\\t", '\t'}});

std::string tableLine(const TablePreview& table) {
    std::vector<std::string> columns;
    for (const std::size_t column : table.columns) {
        columns.push_back(column < table.header.size()
                              ? fmt::format("{} ({})", column + 1, excerpt(table.header[column]))
                              : std::to_string(column + 1));
    }
    return fmt::format("Separator: {}. Header: {}. Columns: {}.\n", separatorWord(table.separator),
                       table.header.empty() ? "no" : "yes",
                       columns.empty() ? "all" : fmt::to_string(fmt::join(columns, " and ")));
}

Json countJson(const std::optional<double>& count) {
    return count ? jsonNumber(*count) : Json();
}

}  // namespace

std::vector<std::string> layoutWords() {
    return {"links", "lists", "matrix", "degrees"};
}

std::string separatorWord(char separator) {
    for (const NamedSeparator& each : namedSeparators) {
        if (each.sign == separator) return std::string(each.word);
    }
    return {separator};
}

std::optional<char> parseSeparator(std::string_view word) {
    for (const NamedSeparator& each : namedSeparators) {
        if (each.word == lowered(word)) return each.sign;
    }
    const bool usable = word.size() == 1 && word[0] != '"' &&
                        (word[0] == '\t' || (word[0] >= ' ' && word[0] <= '~'));
    return usable ? std::optional(word[0]) : std::nullopt;
}

std::string networkSummary(const ImportedNetwork& imported) {
    std::string text = fmt::format("Format: {}.\n", imported.format);
    if (imported.table) text += tableLine(*imported.table);
    text += '\n';
    const auto addLine = [&](const char* label, auto value) {
        text += fmt::format("{:<24}{:>12}\n", label, value);
    };
    if (imported.people) {
        addLine("People", *imported.people);
        addLine("Links", *imported.links);
        addLine("People with no contacts", *imported.isolated);
    }
    addLine("Mean contacts", fmt::format("{:.2f}", imported.meanDegree));
    addLine("Most contacts", imported.maxDegree);
    if (imported.network.graph) {
        addLine("Self-loops dropped", imported.selfLoops);
        addLine("Repeated links merged", imported.duplicates);
    }
    return text;
}

std::string networkJson(const ImportedNetwork& imported) {
    return jsonText({{"nodes", countJson(imported.people)},
                     {"edges", countJson(imported.links)},
                     {"self_loops", imported.selfLoops},
                     {"duplicates", imported.duplicates},
                     {"isolated", countJson(imported.isolated)},
                     {"mean_degree", imported.meanDegree},
                     {"max_degree", imported.maxDegree},
                     {"degrees", imported.network.table.degrees},
                     {"weights", jsonNumbers(imported.network.table.weights)},
                     {"format", imported.format},
                     {"notes", imported.notes}});
}

}  // namespace groundswell

#include "core/files/network_report.h"

#include <fmt/format.h>

#include "core/import/choice_words.h"
#include "core/support/json_syntax.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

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

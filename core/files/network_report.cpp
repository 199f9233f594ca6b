#include "core/files/network_report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/choice_words.h"
#include "core/import/reading/sheet.h"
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
    const std::string separator =
        table.separator == worksheetSeparator
            ? ""
            : fmt::format("Separator: {}. ", separatorWord(table.separator));
    return fmt::format("{}Header: {}. Columns: {}.\n", separator,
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
        const Graph& graph = *imported.network.graph;
        addLine("Links run", graph.directed ? "one way" : "both ways");
        addLine("Their strengths", graph.weights.empty() ? "are alike" : "differ");
        addLine("Self-loops dropped", imported.selfLoops);
        addLine("Repeated links merged", imported.duplicates);
    }
    if (!imported.bestConnected.empty()) text += "\nBest connected:\n";
    for (const NamedDegree& person : imported.bestConnected) {
        text += fmt::format("{:>8}  {}\n", person.contacts, excerpt(person.name));
    }
    return text;
}

std::string networkJson(const ImportedNetwork& imported) {
    Json best = Json::array();
    for (const NamedDegree& person : imported.bestConnected) {
        best.push_back({{"name", person.name}, {"contacts", person.contacts}});
    }
    const Graph* graph = imported.network.graph.get();
    Json unused = Json::array();
    if (imported.table) {
        for (const std::size_t column : imported.table->unusedColumns) {
            unused.push_back(imported.table->choiceFor(column));
        }
    }
    Json notes = Json::array();
    for (const ImportNote& note : imported.notes) notes.push_back(noteText(note));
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
                     {"notes", notes},
                     {"best_connected", best},
                     {"directed", graph && graph->directed},
                     {"weighted", graph && !graph->weights.empty()},
                     {"unused_columns", unused}});
}

}  // namespace groundswell

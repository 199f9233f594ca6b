#include "core/import/network_file.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/graphs/graph_readers.h"
#include "core/import/name_checks.h"
#include "core/import/part_choice.h"
#include "core/import/people_sheet.h"
#include "core/import/syntax.h"
#include "core/import/tables/headings.h"
#include "core/import/tables/table_readers.h"
#include "core/import/tables/vocabulary.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

/// Leaves a table of degrees in `result`, and any other in `reading`.
void readTable(Reading& reading, const std::string& extension, ImportedNetwork& result) {
    const TableShape shape = shapeOf(reading.text, reading.choices, extension);
    if (shape.doubt) throw ImportQuestion(*shape.doubt);
    result.table = shape;
    reading.notes = shape.notes;
    reading.text.pass(shape.bodyOffset);
    reading.strengths.setSeparator(shape.separator);
    BestConnected best;
    switch (shape.layout) {
        case TableLayout::Links:
        case TableLayout::Lists:
            result.format =
                shape.layout == TableLayout::Links ? "list of links" : "lists of contacts";
            readLinkRows(reading, shape);
            checkNames(reading);
            break;
        case TableLayout::Matrix:
            result.format = "adjacency matrix";
            readMatrixRows(reading, shape);
            break;
        case TableLayout::Degrees:
        case TableLayout::Counts:
            result.format = "degree table";
            result.network.table = readDegreeRows(reading, shape, best);
            result.bestConnected = best.people();
            break;
    }
}

void readText(Reading& reading, const std::string& extension, ImportedNetwork& result) {
    const auto readAs = [&](const char* format, void (*read)(Reading&)) {
        result.format = format;
        read(reading);
    };
    switch (syntaxOf(reading.text, extension)) {
        case Syntax::Table: readTable(reading, extension, result); break;
        case Syntax::Xml: result.format = readXml(reading); break;
        case Syntax::MatrixMarket: readAs("Matrix Market", readMatrixMarket); break;
        case Syntax::Pajek: readAs("Pajek", readPajek); break;
        case Syntax::Gml: readAs("GML", readGml); break;
        case Syntax::Json: readAs("JSON", readJsonNetwork); break;
        case Syntax::Ucinet: readAs("UCINET DL", readUcinet); break;
    }
    reading.takeChosenNetwork();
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

void nameBestConnected(const Graph& graph, const NameList& names, ImportedNetwork& result) {
    constexpr std::size_t contactsNamed = 3;
    BestConnected best;
    Person first = 0;
    for (Person person = 0; person < graph.personCount(); ++person) {
        const int contacts = static_cast<int>(graph.degree(person));
        if (best.wouldTake(contacts)) best.offer(names[person], contacts);
        if (graph.degree(person) > graph.degree(first)) first = person;
    }
    result.bestConnected = best.people();
    const std::span<const Person> contacts = graph.contactsOf(first);
    std::vector<Person> earliest(std::min(contacts.size(), contactsNamed));
    std::partial_sort_copy(contacts.begin(), contacts.end(), earliest.begin(), earliest.end());
    for (const Person contact : earliest) result.contactsOfBest.emplace_back(names[contact]);
}

/// In a table, the columns that may hold numbers or words such as "Weekly".
std::vector<std::string> weightChoicesOf(const Reading& reading,
                                         const std::optional<TablePreview>& table) {
    std::vector<std::string> choices = reading.strengths.attributes();
    if (!table || table->layout != TableLayout::Links) return choices;
    for (const std::size_t column : table->unusedColumns) {
        const auto hasStrength = [&](const auto& row) {
            return column < row.size() && likelyStrengthOf(row[column]);
        };
        const bool isNamed =
            column < table->header.size() && Heading(table->header[column]).says(Strength | Tally);
        if ((isNamed || std::any_of(table->rows.begin(), table->rows.end(), hasStrength)) &&
            std::ranges::count(choices, table->choiceFor(column)) == 0) {
            choices.push_back(table->choiceFor(column));
        }
    }
    return choices;
}

/// Says where the file has direction or weight that is not used, or lacks the direction that is
/// wanted.
void noteLinks(const LinkCollector::Gathered& gathered, Reading& reading, ImportedNetwork& result) {
    const ImportChoices& choices = reading.choices;
    UnusedDetails& unused = result.network.unused;
    if (gathered.firstLink) {
        result.firstLink.emplace(gathered.people.names[gathered.firstLink->first],
                                 gathered.people.names[gathered.firstLink->second]);
    }
    unused.direction = gathered.lostDirection;
    if (unused.direction) {
        reading.notes.push_back(
            {"The file's links have a direction, which is not used: each person tells the other.",
             Answer{"Let only the first tell the second", {.direction = Direction::Forward}}});
    }
    if (choices.direction != Direction::Both && !gathered.graph.directed) {
        reading.notes.push_back(
            {"The file says that all its links run both ways, so they were given no direction."});
    }
    result.weightChoices = weightChoicesOf(reading, result.table);
    if (!choices.weight.empty()) return;
    unused.weight = reading.strengths.likelyWeight();
    if (!unused.weight.empty()) {
        reading.notes.push_back(
            {"The file's links have weights, which are not used: all links count alike.",
             Answer{"Use the weights", {.weight = unused.weight}}});
    } else if (gathered.lostRepeats) {
        unused.weight = repeatsWeight;
        reading.notes.push_back(
            {"Some links are listed more often than others, but get no more weight: all links "
             "count alike.",
             Answer{"Let repeats add up", {.weight = unused.weight}}});
    }
    constexpr std::size_t smallCircle = 6;
    const std::size_t people = gathered.graph.personCount();
    if (people > smallCircle && gathered.graph.contacts.size() == people * (people - 1)) {
        reading.notes.push_back(
            {"Everyone is linked to everyone. If a low rating means no link, give it the strength "
             "0."});
    }
}

void takeGraph(Reading& reading, const ImportOptions& options, ImportedNetwork& result) {
    LinkCollector::Gathered gathered =
        reading.links.finish(reading.strengths.finish(), options.stop);
    const Graph& graph = gathered.graph;
    if (graph.personCount() == 0) {
        throw InputError(
            "The file holds no people: it is empty, or has only comments and headings.");
    }
    const bool bare = result.table && result.table->layout == TableLayout::Links &&
                      result.table->header.empty() && !options.choices.header;
    if (bare && graph.personCount() > 3 && graph.degree(0) == 1 && graph.degree(1) == 1 &&
        graph.contactsOf(0)[0] == 1 && mayStartWithHeader(*result.table)) {
        reading.notes.push_back(
            {"The first row was read as a link, but its two people occur nowhere else.",
             Answer{"Read it as the header", {.header = true}}});
    }
    noteLinks(gathered, reading, result);
    result.selfLoops = gathered.selfLoops;
    result.duplicates = gathered.duplicates;
    result.network.table = degreesOf(graph);
    nameBestConnected(graph, gathered.people.names, result);
    result.network.people = std::make_shared<const People>(std::move(gathered.people));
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
    result.links = result.network.graph ? static_cast<double>(result.network.graph->linkCount())
                                        : contacts / 2;
    result.isolated = table.degrees[0] == 0 ? table.weights[0] : 0;
}

/// What is worth knowing about the file itself, and about choices that had nothing to work on.
void noteFile(const Reading& reading, ImportedNetwork& result) {
    if (reading.text.leftBytesUnread()) {
        result.notes.push_back(
            {"The file goes on after the end of its gzip data, and the rest was ignored."});
    }
    if (reading.text.encoding() == Encoding::Windows1252) {
        result.notes.push_back(
            {"The file is not UTF-8, so its text was read as Windows-1252. Different names stay "
             "different in any code page."});
    }
    const ImportChoices& choices = reading.choices;
    if (!result.network.graph &&
        (choices.direction != Direction::Both || !choices.weight.empty())) {
        throw ImportQuestion(
            "The table has only numbers of contacts, so it has no links to give a direction or a "
            "weight.");
    }
    if (result.table && !result.table->unusedColumns.empty()) {
        std::vector<std::string> titles;
        for (const std::size_t column : result.table->unusedColumns) {
            titles.push_back(result.table->titleOf(column));
        }
        result.notes.push_back({fmt::format("These columns were not used for the network: {}.",
                                            fmt::join(titles, ", ")),
                                {},
                                true});
    }
    const ImportChoices ofAnyFormat{.sheet = choices.sheet,
                                    .keepZeros = choices.keepZeros,
                                    .bareSheet = choices.bareSheet,
                                    .direction = choices.direction,
                                    .weight = choices.weight,
                                    .strengths = choices.strengths};
    if (!result.table && choices != ofAnyFormat) {
        result.notes.push_back(
            {fmt::format("The choices for reading a table do not apply to {}.", result.format)});
    }
    if (reading.networkNames().empty() && !choices.sheet.empty() && choices.sheet != "1") {
        throw ImportQuestion(fmt::format("The file holds one network, so there is no {} to choose.",
                                         inQuotes(choices.sheet)));
    }
}

ImportedNetwork readPart(const FileParts& file, const FilePart& part,
                         const ImportOptions& options) {
    ImportedNetwork result;
    TextStream text = part.open(options);
    Reading reading(text, options.choices);
    readText(reading, extensionOf(part.name), result);
    const bool listsLinks = result.table && result.table->layout == TableLayout::Links &&
                            reading.links.declared().empty();
    const bool hasPeople = listsLinks && options.choices.bareSheet != true &&
                           addSheetOfPeople(file, part, *result.table, options, reading);
    if (hasPeople || text.hasSheetDetails()) result.network.choices.bareSheet = false;
    if (result.network.table.degrees.empty()) takeGraph(reading, options, result);
    addTotals(result);
    result.notes = std::move(reading.notes);
    noteFile(reading, result);
    if (reading.networkNames().size() > 1) result.networks = reading.networkNames();
    if (text.gzipped()) result.format += ", gzipped";
    return result;
}

ImportedNetwork readParts(const FileParts& file, const ImportOptions& given) {
    ImportOptions options = given;
    const FilePart& part = file.parts[choosePart(file, options)];
    const bool several = file.parts.size() > 1;
    const auto placed = [&](const InputError& error) {
        return several ? fmt::format("In {}: {}", inQuotes(part.name), error.what()) : error.what();
    };
    // Once the user has chosen anything else, the part might no longer be the likeliest.
    const auto keepPart = [&](Answer& answer) {
        if (several && answer.choices.sheet.empty()) answer.choices.sheet = part.name;
    };
    ImportedNetwork result;
    try {
        result = readPart(file, part, options);
    } catch (const ImportQuestion& question) {
        std::vector<Answer> answers = question.answers();
        std::for_each(answers.begin(), answers.end(), keepPart);
        throw ImportQuestion(placed(question), answers);
    } catch (const InputError& error) {
        throw InputError(placed(error));
    }
    const std::optional<bool> bareSheet = result.network.choices.bareSheet;
    result.network.choices = given.choices;
    if (bareSheet) result.network.choices.bareSheet = bareSheet;
    for (ImportNote& note : result.notes) {
        if (note.undo) keepPart(*note.undo);
    }
    if (file.kind != FileParts::Kind::Plain) {
        result.format += file.kind == FileParts::Kind::Zip ? ", zipped" : ", in a workbook";
    }
    if (several && given.choices.sheet.empty()) {
        result.notes.insert(result.notes.begin(),
                            {fmt::format("The links were read from {}.", inQuotes(part.name))});
    }
    return result;
}

}  // namespace

ImportedNetwork importNetwork(const std::filesystem::path& path, const ImportOptions& options) {
    ImportedNetwork result = readParts(partsOfFile(path, options.stop), options);
    result.network.path = absolutePath(path).string();
    return result;
}

ImportedNetwork parseNetwork(std::string_view bytes, const ImportOptions& options,
                             const std::string& name) {
    return readParts(partsOfBytes(bytes, name, options.stop), options);
}

FilePreview previewFile(const std::filesystem::path& path, ImportOptions options) {
    const FileParts file = partsOfFile(path, options.stop);
    FilePreview preview;
    if (file.parts.size() > 1) preview.parts = file.names();
    try {
        preview.part = choosePart(file, options);
        const FilePart& part = file.parts[*preview.part];
        TextStream text = part.open(options);
        const std::string extension = extensionOf(part.name);
        if (syntaxOf(text, extension) == Syntax::Table) {
            preview.table = shapeOf(text, options.choices, extension);
        }
    } catch (const InputError&) {
        // The import will say why, and the user may still choose another part.
    }
    return preview;
}

}  // namespace groundswell

#include "core/files/network_section.h"

#include <fmt/format.h>

#include "core/import/choice_words.h"
#include "core/import/people_table.h"
#include "core/network/degree_distribution.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/support/json_syntax.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

TableNetwork readTable(const JsonField& field) {
    return {field.required("degrees").list(degreeOf), field.required("weights").numbers()};
}

std::string nameOrNumber(const JsonField& field) {
    return field.isText() ? field.text() : std::to_string(field.whole({1, 1e6, true}));
}

/// JSON holds only UTF-8, so other bytes in a file's name were saved as U+FFFD. This finds the one
/// file that such a name can have come from, and otherwise gives the path back as it is.
std::filesystem::path withLostBytes(const std::filesystem::path& path) {
    std::error_code error;
    if (path.string().find("\uFFFD") == std::string::npos || exists(path, error)) return path;
    const std::filesystem::path folder = withLostBytes(path.parent_path());
    const auto saved = [](const std::filesystem::path& each) {
        return jsonText(each.filename().string());
    };
    std::vector<std::filesystem::path> matches;
    for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
        if (saved(entry.path()) == saved(path)) matches.push_back(entry.path());
    }
    return matches.size() == 1 ? matches.front() : path;
}

std::string pathIn(const std::filesystem::path& folder, const JsonField& field) {
    const std::string path = field.text();
    if (path.empty() || path.find('\0') != path.npos) field.refuse("it must name a file");
    return withLostBytes(absolutePath(folder / path)).string();
}

void makeRelative(std::string& stated, const std::filesystem::path& folder) {
    if (stated.empty()) return;
    const std::filesystem::path path = absolutePath(stated);
    const std::filesystem::path below = folder.relative_path();
    if (path.root_path() == folder.root_path() && !below.empty() &&
        *path.relative_path().begin() == *below.begin()) {
        stated = path.lexically_relative(folder).generic_string();
    }
}

ImportChoices readChoices(const JsonField& field) {
    ImportChoices choices;
    if (const auto separator = field.find("separator")) {
        choices.separator = parseSeparator(separator->text());
        if (!choices.separator) separator->refuse(separatorRule);
    }
    if (const auto header = field.find("header")) choices.header = header->truth();
    if (const auto columns = field.find("columns")) {
        choices.columns = columns->list(nameOrNumber);
        if (choices.columns.empty()) columns->refuse("it must list names, or numbers from 1");
    }
    if (const auto layout = field.find("layout")) {
        choices.layout = static_cast<TableLayout>(layout->choice(layoutWords()));
    }
    if (const auto sheet = field.find("sheet")) choices.sheet = nameOrNumber(*sheet);
    if (const auto nobody = field.find("nobody")) {
        choices.nobody = nobody->list([](const JsonField& word) {
            return word.isText() ? word.text()
                                 : numberText(word.number("it must be text or a number"));
        });
    }
    if (const auto keepZeros = field.find("keep_zeros")) choices.keepZeros = keepZeros->truth();
    if (const auto split = field.find("split")) choices.split = parseSplit(split->text());
    if (const auto fillDown = field.find("fill_down")) choices.fillDown = fillDown->truth();
    if (const auto within = field.find("within")) choices.within = nameOrNumber(*within);
    if (const auto only = field.find("only")) choices.only = only->text();
    if (const auto bare = field.find("bare_sheet")) choices.bareSheet = bare->truth();
    if (const auto direction = field.find("direction")) {
        choices.direction = static_cast<Direction>(direction->choice(directionWords()));
    }
    if (const auto weight = field.find("weight")) choices.weight = nameOrNumber(*weight);
    if (const auto strengths = field.find("strengths")) {
        for (const std::string& word : strengths->keys()) {
            const JsonField strength = strengths->required(word);
            choices.strengths[word] = strength.number();
            if (!strengthBounds.contains(strength.number())) {
                strength.refuse("it must be from 0 to 10^12");
            }
        }
    }
    return choices;
}

void writeChoices(const ImportChoices& choices, Json& json) {
    if (!choices.sheet.empty()) json["sheet"] = choices.sheet;
    if (choices.separator) json["separator"] = separatorWord(*choices.separator);
    if (choices.header) json["header"] = *choices.header;
    if (!choices.columns.empty()) json["columns"] = choices.columns;
    if (choices.layout) json["layout"] = layoutWords()[static_cast<std::size_t>(*choices.layout)];
    if (choices.split) json["split"] = *choices.split;
    if (choices.fillDown) json["fill_down"] = *choices.fillDown;
    if (choices.nobody) json["nobody"] = *choices.nobody;
    if (choices.keepZeros) json["keep_zeros"] = true;
    if (!choices.within.empty()) json["within"] = choices.within;
    if (!choices.only.empty()) json["only"] = choices.only;
    if (choices.bareSheet) json["bare_sheet"] = *choices.bareSheet;
    if (choices.direction != Direction::Both) {
        json["direction"] = directionWords()[static_cast<std::size_t>(choices.direction)];
    }
    if (!choices.weight.empty()) json["weight"] = choices.weight;
    for (const auto& each : choices.strengths) {
        json["strengths"][each.first] = jsonNumber(each.second);
    }
}

/// The answer with the keys that give it, as in `Keep them: {"keep_zeros":true}`.
std::string answerWithKeys(const Answer& answer) {
    Json keys = Json::object();
    writeChoices(answer.choices, keys);
    return fmt::format("{}: {}", answer.meaning,
                       keys.dump(-1, ' ', false, Json::error_handler_t::replace));
}

/// The ways in which a release may have read a file that is now read otherwise, or asked about: as
/// one of the answers with or without its first column, with zeros as links, or with every cell as
/// one name. Where it found no better columns, it took the first two.
std::vector<ImportChoices> earlierChoices(ImportChoices choices,
                                          const std::vector<Answer>& answers) {
    std::vector<ImportChoices> readings{choices};
    for (const Answer& answer : answers) {
        if (!answer.choices.weight.empty()) continue;
        readings.push_back(answer.after(choices));
        if (answer.choices.columns.size() <= 2) continue;
        readings.push_back(answer.after(choices));
        readings.back().columns.erase(readings.back().columns.begin());
    }
    choices.keepZeros = true;
    readings.push_back(choices);
    choices.split = choices.split.value_or("");
    readings.push_back(choices);
    choices.nobody = choices.nobody.value_or(std::vector<std::string>());
    choices.fillDown = choices.fillDown.value_or(false);
    readings.push_back(choices);
    if (choices.columns.empty() && !choices.layout) {
        choices.columns = {"1", "2"};
        choices.layout = TableLayout::Links;
        readings.push_back(choices);
    }
    return readings;
}

Json kindSection(const PowerLawNetwork& network) {
    return {{"kind", "power_law"},
            {"exponent", jsonNumber(network.exponent)},
            {"min_degree", network.minDegree},
            {"max_degree", network.maxDegree}};
}

Json kindSection(const PoissonNetwork& network) {
    return {{"kind", "poisson"},
            {"mean", jsonNumber(network.mean)},
            {"min_degree", network.minDegree},
            {"max_degree", network.maxDegree}};
}

Json kindSection(const TableNetwork& network) {
    return {
        {"kind", "table"}, {"degrees", network.degrees}, {"weights", jsonNumbers(network.weights)}};
}

Json kindSection(const FileNetwork& network) {
    Json json{{"kind", "file"}, {"path", network.path}};
    writeChoices(network.choices, json);
    if (const auto& people = network.peopleTable) {
        json["people"]["path"] = people->path;
        if (!people->id.empty()) json["people"]["id"] = people->id;
        if (!people->sheet.empty()) json["people"]["sheet"] = people->sheet;
    }
    json["degrees"] = network.table.degrees;
    json["weights"] = jsonNumbers(network.table.weights);
    return json;
}

}  // namespace

FileNetwork NetworkFiles::read(const JsonField& field) {
    FileNetwork network = readLinks(field);
    const auto people = field.find("people");
    const bool isOlder = savedDegrees(field) && !field.find("bare_sheet");
    return people ? withTableOfPeople(std::move(network), *people, isOlder) : network;
}

FileNetwork NetworkFiles::withTableOfPeople(FileNetwork network, const JsonField& field,
                                            bool isOlder) {
    field.allowKeys({"path", "id", "sheet"});
    PeopleTable table{.path = pathIn(m_folder, field.required("path"))};
    if (const auto id = field.find("id")) table.id = nameOrNumber(*id);
    if (const auto sheet = field.find("sheet")) table.sheet = nameOrNumber(*sheet);
    network.peopleTable = table;
    if (network.missing) return network;
    if (!network.graph) {
        field.refuse("the network file has only numbers of contacts, and no people");
    }
    for (const FileNetwork& each : m_joined) {
        if (each.graph == network.graph && each.peopleTable == table) return each;
    }
    if (std::error_code error; !std::filesystem::exists(table.path, error)) {
        tell(fmt::format("The table of people {} has gone, and its columns with it.", table.path));
        return network;
    }
    try {
        const ImportOptions options{{}, m_options.stop, m_options.onProgress};
        FileNetwork joined = withPeopleTable(network, table, options);
        if (isOlder && joined.joined->hasSheetDetails) {
            network.choices.bareSheet = true;
            joined = withPeopleTable(network, table, options);
            tell(
                fmt::format("The scenario keeps the reading of {} that it was saved with, which "
                            "leaves out merged "
                            "cells and padded numbers. Import the network again to have them read.",
                            table.path));
        }
        network = std::move(joined);
    } catch (const InputError& error) {
        throw InputError(fmt::format("In the table of people {}: {}", table.path, error.what()),
                         field.path());
    }
    if (const JoinedTable& joined = *network.joined;
        !joined.withoutRow.empty() || joined.strangers.size() > 0 || joined.repeatedRows > 0) {
        constexpr std::size_t namesInANotice = 10;
        tell(fmt::format("{}: {}", field.required("path").text(),
                         matchText(network, namesInANotice)));
    }
    return m_joined.emplace_back(std::move(network));
}

FileNetwork NetworkFiles::readLinks(const JsonField& field) {
    field.allowKeys({"kind",      "path",      "separator", "header",     "columns",
                     "layout",    "sheet",     "nobody",    "keep_zeros", "split",
                     "fill_down", "within",    "only",      "bare_sheet", "direction",
                     "weight",    "strengths", "people",    "degrees",    "weights"});
    const JsonField pathField = field.required("path");
    const std::string path = pathField.text();
    FileNetwork saved{.path = pathIn(m_folder, pathField), .choices = readChoices(field)};
    const std::optional<TableNetwork> degrees = savedDegrees(field);
    const bool hasTable = degrees.has_value();
    saved.table = degrees.value_or(TableNetwork());

    std::error_code error;
    const auto status = std::filesystem::status(saved.path, error);
    if (!std::filesystem::exists(status) && hasTable) {
        tell(
            fmt::format("The network file {} has gone. Its degrees are saved with the scenario, "
                        "but simulating and the network model need the file.",
                        saved.path));
        saved.missing = true;
        return saved;
    }
    if (!std::filesystem::exists(status) &&
        saved.path.find_first_of("\b\f\n\r\t") != std::string::npos) {
        pathField.refuse("a single backslash begins an escape. In a path, write / or \\\\ instead");
    }
    if (!std::filesystem::is_regular_file(status)) {
        throw InputError(fmt::format("\"{}\" leads to {}, but there is no such file.",
                                     pathField.path(), saved.path),
                         pathField.path());
    }
    const Outcome outcome = importOnce(saved.path, saved.choices);
    if (!outcome.imported && !hasTable) {
        throw InputError(fmt::format("In the network file {}: {}", saved.path, outcome.refusal),
                         pathField.path());
    }
    // A scenario that says nothing of them was saved before a sheet's details were read.
    const bool isAsSaved = outcome.imported &&
                           isSameTable(saved.table, outcome.imported->network.table) &&
                           outcome.imported->network.choices.bareSheet == saved.choices.bareSheet;
    if (hasTable && !isAsSaved) {
        if (auto earlier = earlierReading(saved, outcome)) return std::move(*earlier);
    }
    if (!outcome.imported) {
        tell(fmt::format(
            "The network file {} can no longer be read as it was. Its degrees are saved with the "
            "scenario, but simulating and the network model need it to be imported again. {}",
            saved.path, outcome.refusal));
        saved.missing = true;
        return saved;
    }
    const ImportedNetwork& imported = *outcome.imported;
    if (hasTable && isSameTable(saved.table, imported.network.table)) return imported.network;
    if (hasTable) {
        tell(
            fmt::format("The network file {} has changed since the scenario was saved, or is read "
                        "in a new way. The plan uses the file as it is now.",
                        saved.path));
    }
    for (const ImportNote& note : imported.notes) {
        if (note.isOfPreview) continue;
        tell(note.undo ? fmt::format("{}: {} ({})", path, note.text, answerWithKeys(*note.undo))
                       : fmt::format("{}: {}", path, note.text));
    }
    return imported.network;
}

std::optional<FileNetwork> NetworkFiles::earlierReading(const FileNetwork& saved,
                                                        const Outcome& now) {
    if (now.imported && !now.imported->table) return {};
    ImportChoices stated = saved.choices;
    if (!stated.bareSheet && (!now.imported || now.imported->network.choices.bareSheet)) {
        stated.bareSheet = true;
    }
    for (const ImportChoices& choices : earlierChoices(stated, now.answers)) {
        const Outcome earlier = importOnce(saved.path, choices);
        if (!earlier.imported || !isSameTable(saved.table, earlier.imported->network.table)) {
            continue;
        }
        tell(fmt::format(
            "The scenario keeps the network that it was saved with, but that may be a "
            "misreading of {}. Import the file again, and let its reading be worked out afresh.",
            saved.path));
        return earlier.imported->network;
    }
    return {};
}

NetworkFiles::Outcome NetworkFiles::importOnce(const std::string& path,
                                               const ImportChoices& choices) {
    for (const Outcome& each : m_outcomes) {
        if (each.path == path && each.choices == choices) return each;
    }
    Outcome outcome{path, choices};
    try {
        outcome.imported = importNetwork(path, {choices, m_options.stop, m_options.onProgress});
    } catch (const ImportQuestion& question) {
        outcome.refusal = question.what();
        outcome.answers = question.answers();
        for (const Answer& answer : question.answers()) {
            outcome.refusal += "\n  " + answerWithKeys(answer);
        }
    } catch (const InputError& error) {
        outcome.refusal = error.what();
    }
    return m_outcomes.emplace_back(std::move(outcome));
}

void NetworkFiles::tell(const std::string& notice) {
    if (std::find(m_notices.begin(), m_notices.end(), notice) == m_notices.end()) {
        m_notices.push_back(notice);
    }
}

int degreeOf(const JsonField& field) {
    return field.whole(degreeBounds);
}

NetworkSpec readNetwork(const JsonField& field, NetworkFiles& files) {
    if (!field.find("kind")) {
        field.allowKeys(
            {"kind", "exponent", "mean", "min_degree", "max_degree", "degrees", "weights", "path"});
    }
    enum Kind { PowerLaw, Poisson, Tabulated, File };
    const std::size_t kind =
        field.required("kind").choice({"power_law", "poisson", "table", "file"});
    if (kind == File) return files.read(field);
    if (kind == Tabulated) {
        field.allowKeys({"kind", "degrees", "weights"});
        return readTable(field);
    }
    const std::string shapeKey = kind == PowerLaw ? "exponent" : "mean";
    field.allowKeys({"kind", shapeKey, "min_degree", "max_degree"});
    const double shape = field.required(shapeKey).number();
    const int minDegree = degreeOf(field.required("min_degree"));
    const int maxDegree = degreeOf(field.required("max_degree"));
    if (kind == PowerLaw) return PowerLawNetwork{shape, minDegree, maxDegree};
    return PoissonNetwork{shape, minDegree, maxDegree};
}

std::optional<TableNetwork> savedDegrees(const JsonField& field) {
    if (!field.find("degrees") && !field.find("weights")) return {};
    return readTable(field);
}

Json networkSection(const NetworkSpec& network) {
    return std::visit([](const auto& kind) { return kindSection(kind); }, network);
}

void makePathRelative(Scenario& scenario, const std::filesystem::path& folder) {
    auto* file = std::get_if<FileNetwork>(&scenario.network);
    if (!file) return;
    makeRelative(file->path, folder);
    if (file->peopleTable) makeRelative(file->peopleTable->path, folder);
}

}  // namespace groundswell

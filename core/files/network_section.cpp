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
}

/// The answer with the keys that give it, as in `Keep them: {"keep_zeros":true}`.
std::string answerWithKeys(const Answer& answer) {
    Json keys = Json::object();
    writeChoices(answer.choices, keys);
    return fmt::format("{}: {}", answer.meaning,
                       keys.dump(-1, ' ', false, Json::error_handler_t::replace));
}

/// The choices under which every cell is one name and every row a link, as version 0.1 took them.
/// Where it found no better columns, it took the first two.
std::vector<ImportChoices> literalReadings(ImportChoices choices) {
    choices.nobody = choices.nobody.value_or(std::vector<std::string>());
    choices.split = choices.split.value_or("");
    choices.fillDown = choices.fillDown.value_or(false);
    choices.keepZeros = true;
    std::vector<ImportChoices> readings{choices};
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
    return people ? withTableOfPeople(std::move(network), *people) : network;
}

FileNetwork NetworkFiles::withTableOfPeople(FileNetwork network, const JsonField& field) {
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
        network = withPeopleTable(network, table, {{}, m_options.stop, m_options.onProgress});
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
    field.allowKeys({"kind", "path", "separator", "header", "columns", "layout", "sheet", "nobody",
                     "keep_zeros", "split", "fill_down", "people", "degrees", "weights"});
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
        if (auto earlier = earlierReading(saved, imported)) return std::move(*earlier);
        tell(
            fmt::format("The network file {} has changed since the scenario was saved, or is read "
                        "in a new way. The plan uses the file as it is now.",
                        saved.path));
    }
    for (const ImportNote& note : imported.notes) {
        tell(note.undo ? fmt::format("{}: {} ({})", path, note.text, answerWithKeys(*note.undo))
                       : fmt::format("{}: {}", path, note.text));
    }
    return imported.network;
}

std::optional<FileNetwork> NetworkFiles::earlierReading(const FileNetwork& saved,
                                                        const ImportedNetwork& now) {
    if (!now.table) return {};
    for (const ImportChoices& choices : literalReadings(saved.choices)) {
        const Outcome literal = importOnce(saved.path, choices);
        if (!literal.imported || !isSameTable(saved.table, literal.imported->network.table)) {
            continue;
        }
        tell(fmt::format(
            "The scenario keeps the network that it was saved with, but that is probably a "
            "misreading of {}. Import the file again, and let its reading be worked out afresh.",
            saved.path));
        return literal.imported->network;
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

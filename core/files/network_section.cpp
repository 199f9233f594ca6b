#include "core/files/network_section.h"

#include <map>

#include <fmt/core.h>

#include "core/import/choice_words.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

TableNetwork readTable(const JsonField& field) {
    return {field.required("degrees").list(degreeOf), field.required("weights").numbers()};
}

ImportChoices readChoices(const JsonField& field) {
    ImportChoices choices;
    if (const auto separator = field.find("separator")) {
        choices.separator = parseSeparator(separator->text());
        if (!choices.separator) separator->refuse(separatorRule);
    }
    if (const auto header = field.find("header")) choices.header = header->truth();
    if (const auto columns = field.find("columns")) {
        columns->pair("of names or numbers from 1");
        choices.columns = columns->list([](const JsonField& column) {
            return column.isText() ? column.text() : std::to_string(column.whole({1, 1e6, true}));
        });
    }
    if (const auto layout = field.find("layout")) {
        choices.layout = static_cast<TableLayout>(layout->choice(layoutWords()));
    }
    return choices;
}

bool isSameTable(const TableNetwork& left, const TableNetwork& right) {
    const auto rowsOf = [](const TableNetwork& table) {
        std::map<int, double> rows;
        for (std::size_t i = 0; i < std::min(table.degrees.size(), table.weights.size()); ++i) {
            if (table.weights[i] != 0) rows[table.degrees[i]] = table.weights[i];
        }
        return rows;
    };
    return rowsOf(left) == rowsOf(right);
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
    const ImportChoices& choices = network.choices;
    if (choices.separator) json["separator"] = separatorWord(*choices.separator);
    if (choices.header) json["header"] = *choices.header;
    for (const std::string& column : choices.columns) json["columns"].push_back(column);
    if (choices.layout) json["layout"] = layoutWords()[static_cast<std::size_t>(*choices.layout)];
    json["degrees"] = network.table.degrees;
    json["weights"] = jsonNumbers(network.table.weights);
    return json;
}

}  // namespace

FileNetwork NetworkFiles::read(const JsonField& field) {
    field.allowKeys(
        {"kind", "path", "separator", "header", "columns", "layout", "degrees", "weights"});
    const JsonField pathField = field.required("path");
    const std::string path = pathField.text();
    if (path.empty() || path.find('\0') != path.npos) pathField.refuse("it must name a file");
    FileNetwork saved{.path = absolutePath(m_folder / path).string(),
                      .choices = readChoices(field)};
    const bool hasTable = field.find("degrees") || field.find("weights");
    if (hasTable) saved.table = readTable(field);

    std::error_code error;
    const auto status = std::filesystem::status(saved.path, error);
    if (!std::filesystem::exists(status) && hasTable) {
        tell(
            fmt::format("The network file {} has gone. The plan uses the degrees saved with "
                        "the scenario, but simulating needs the file.",
                        saved.path));
        saved.missing = true;
        return saved;
    }
    if (!std::filesystem::is_regular_file(status)) {
        throw InputError(fmt::format("\"{}\" leads to {}, but there is no such file.",
                                     pathField.path(), saved.path),
                         pathField.path());
    }
    const ImportedNetwork& imported = importOnce(saved, pathField.path());
    if (!hasTable || !isSameTable(saved.table, imported.network.table)) {
        if (hasTable) {
            tell(
                fmt::format("The network file {} has changed since the scenario was saved. "
                            "The plan uses the file as it is now.",
                            saved.path));
        }
        for (const std::string& note : imported.notes) tell(fmt::format("{}: {}", path, note));
    }
    return imported.network;
}

const ImportedNetwork& NetworkFiles::importOnce(const FileNetwork& wanted, const std::string& key) {
    for (const ImportedNetwork& each : m_imported) {
        if (each.network.path == wanted.path && each.network.choices == wanted.choices) {
            return each;
        }
    }
    try {
        return m_imported.emplace_back(
            importNetwork(wanted.path, {wanted.choices, m_options.stop, m_options.onProgress}));
    } catch (const InputError& error) {
        throw InputError(fmt::format("In the network file {}: {}", wanted.path, error.what()), key);
    }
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

Json networkSection(const NetworkSpec& network) {
    return std::visit([](const auto& kind) { return kindSection(kind); }, network);
}

void makePathRelative(Scenario& scenario, const std::filesystem::path& folder) {
    auto* file = std::get_if<FileNetwork>(&scenario.network);
    if (!file || file->path.empty()) return;
    const std::filesystem::path path = absolutePath(file->path);
    const std::filesystem::path below = folder.relative_path();
    if (path.root_path() == folder.root_path() && !below.empty() &&
        *path.relative_path().begin() == *below.begin()) {
        file->path = path.lexically_relative(folder).generic_string();
    }
}

}  // namespace groundswell

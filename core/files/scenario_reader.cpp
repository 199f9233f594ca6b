#include <map>

#include <fmt/core.h>

#include "core/files/scenario_file.h"
#include "core/import/choice_words.h"
#include "core/import/network_file.h"
#include "core/scenario/campaign.h"
#include "core/scenario/parameters.h"
#include "core/support/encoding.h"
#include "core/support/input_error.h"
#include "core/support/json_field.h"
#include "core/support/text_file.h"

// This file checks the shape of the JSON. The rules for its values belong to `makeCampaign`.

namespace groundswell {
namespace {

void readIfGiven(const JsonField& object, const std::string& key, double& value) {
    if (const auto field = object.find(key)) value = field->number();
}

void readIfGiven(const JsonField& object, const std::string& key, std::string& value) {
    if (const auto field = object.find(key)) value = field->text();
}

void readIfGiven(const JsonField& object, const std::string& key, PerGroup& values) {
    const auto field = object.find(key);
    if (!field) return;
    const std::string rule = "it must be one number, or a list with one for each group";
    values = field->isList() ? PerGroup{.each = field->numbers()} : PerGroup{field->number(rule)};
    if (field->isList() && values.each.empty()) field->refuse(rule);
}

int degreeOf(const JsonField& field) {
    return field.whole(degreeBounds);
}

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

/// Reads the network files of one project, each only once.
class NetworkFiles {
public:
    NetworkFiles(const std::filesystem::path& folder, const OpenOptions& options,
                 std::vector<std::string>& notices)
        : m_folder(folder), m_options(options), m_notices(notices) {}

    FileNetwork read(const JsonField& field) {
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

private:
    static bool isSameTable(const TableNetwork& left, const TableNetwork& right) {
        const auto rowsOf = [](const TableNetwork& table) {
            std::map<int, double> rows;
            for (std::size_t i = 0; i < std::min(table.degrees.size(), table.weights.size()); ++i) {
                if (table.weights[i] != 0) rows[table.degrees[i]] = table.weights[i];
            }
            return rows;
        };
        return rowsOf(left) == rowsOf(right);
    }

    const ImportedNetwork& importOnce(const FileNetwork& wanted, const std::string& key) {
        for (const ImportedNetwork& each : m_imported) {
            if (each.network.path == wanted.path && each.network.choices == wanted.choices) {
                return each;
            }
        }
        try {
            return m_imported.emplace_back(
                importNetwork(wanted.path, {wanted.choices, m_options.stop, m_options.onProgress}));
        } catch (const InputError& error) {
            throw InputError(fmt::format("In the network file {}: {}", wanted.path, error.what()),
                             key);
        }
    }

    void tell(const std::string& notice) {
        if (std::find(m_notices.begin(), m_notices.end(), notice) == m_notices.end()) {
            m_notices.push_back(notice);
        }
    }

    const std::filesystem::path& m_folder;
    const OpenOptions& m_options;
    std::vector<std::string>& m_notices;
    std::vector<ImportedNetwork> m_imported;
};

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

GroupSpec readGroups(const JsonField& field) {
    field.allowKeys({"count", "cuts", "ranges"});
    const auto count = field.find("count");
    const auto cuts = field.find("cuts");
    const auto ranges = field.find("ranges");
    if ((count ? 1 : 0) + (cuts ? 1 : 0) + (ranges ? 1 : 0) != 1) {
        field.refuse(R"(it must have exactly one of "count", "cuts" and "ranges")");
    }
    if (count) return GroupCount{count->whole(parameter("groups.count").paper.bounds)};
    if (cuts) return GroupCuts{cuts->list(degreeOf)};
    return GroupRanges{ranges->list([](const JsonField& group) {
        return group.list([](const JsonField& range) {
            const auto ends = range.pair("[first degree, last degree]");
            return DegreeRange{degreeOf(ends.first), degreeOf(ends.second)};
        });
    })};
}

RateCurve readRate(const JsonField& field) {
    if (!field.isList()) {
        return RateCurve::steady(field.number("it must be a number, or a list of corners"));
    }
    return {field.list([](const JsonField& corner) {
        const auto parts = corner.pair("[share of the duration, rate]");
        return RateCurve::Corner{parts.first.number(), parts.second.number()};
    })};
}

void readLever(const JsonField& field, Lever lever, Scenario& scenario) {
    std::vector<std::string> keys{"max", "weights", "exponent"};
    if (lever == Lever::WordOfMouth) keys.emplace_back("relative_cost");
    field.allowKeys(keys);
    LeverSettings& settings = scenario.lever(lever);
    readIfGiven(field, "max", settings.max);
    readIfGiven(field, "weights", settings.weights);
    readIfGiven(field, "exponent", settings.exponent);
    readIfGiven(field, "relative_cost", scenario.relativeCost);
}

void readDisplay(const JsonField& field, Display& display) {
    field.allowKeys({"population", "days", "currency", "money_per_unit"});
    readIfGiven(field, "population", display.population);
    readIfGiven(field, "days", display.days);
    readIfGiven(field, "currency", display.currency);
    readIfGiven(field, "money_per_unit", display.moneyPerUnit);
}

Scenario readScenario(const JsonField& field, std::vector<std::string> keys, NetworkFiles& files) {
    keys.insert(keys.end(), {"name", "notes", "network", "model", "groups", "duration",
                             "initial_reach", "spreader_share", "spreading_rate", "direct",
                             "word_of_mouth", "budget", "time_points", "display"});
    field.allowKeys(keys);
    Scenario scenario{.network = readNetwork(field.required("network"), files)};
    scenario.model = defaultModel(scenario.network);
    if (const auto model = field.find("model")) {
        std::vector<std::string> words;
        for (const ModelKind kind : modelKinds()) words.emplace_back(modelKey(kind));
        scenario.model = modelKinds()[model->choice(words)];
    }
    readIfGiven(field, "name", scenario.name);
    readIfGiven(field, "notes", scenario.notes);
    readIfGiven(field, "duration", scenario.duration);
    readIfGiven(field, "initial_reach", scenario.initialReach);
    readIfGiven(field, "spreader_share", scenario.spreaderShare);
    readIfGiven(field, "budget", scenario.budget);
    if (const auto groups = field.find("groups")) scenario.groups = readGroups(*groups);
    if (const auto rate = field.find("spreading_rate")) scenario.spreadingRate = readRate(*rate);
    for (const Lever lever : levers) {
        if (const auto settings = field.find(leverKey(lever))) {
            readLever(*settings, lever, scenario);
        }
    }
    if (const auto points = field.find("time_points")) {
        scenario.timePoints = points->whole(parameter("time_points").paper.bounds);
    }
    if (const auto display = field.find("display")) readDisplay(*display, scenario.display);

    try {
        makeCampaign(scenario);
    } catch (const InputError& error) {
        if (field.path().empty()) throw;
        throw InputError(fmt::format("In \"{}\", {}", field.path(), error.what()), field.path());
    }
    return scenario;
}

Sketch readSketch(const JsonField& field) {
    field.allowKeys({"direct", "word_of_mouth"});
    Sketch sketch;
    std::size_t points = 0;
    for (const Lever lever : levers) {
        const JsonField curves = field.required(leverKey(lever));
        sketch.lever(lever) = curves.list([&](const JsonField& curve) {
            auto shares = curve.list([](const JsonField& share) {
                Bounds{0, 1}.check(share.path(), share.number());
                return share.number();
            });
            if (points == 0) points = shares.size();
            if (shares.size() != points ||
                !parameter("time_points").paper.bounds.contains(points)) {
                curve.refuse("all curves need the same number of points, from 2 to 2001");
            }
            return shares;
        });
        const std::size_t groups = sketch.lever(lever).size();
        if (groups != sketch.direct.size() || groups < 1 || groups > mostGroups) {
            curves.refuse("both levers need a curve for each group");
        }
    }
    return sketch;
}

}  // namespace

OpenedProject parseProject(std::string_view bytes, const std::filesystem::path& folder,
                           const OpenOptions& options) {
    OpenedProject opened;
    const Json document = parseJson(decodeText(bytes));
    if (detectEncoding(bytes) == Encoding::Windows1252) {
        opened.notices.emplace_back("The file is not UTF-8, so its text was read as Windows-1252.");
    }
    const JsonField root(document);
    // Before all else, because a later format may have keys that this version would refuse.
    if (const auto format = root.find("format"); format && format->number() != scenarioFormat) {
        format->refuse(
            fmt::format("this version of Groundswell reads only format {}", scenarioFormat));
    }
    Project& project = opened.project;
    NetworkFiles files(folder, options, opened.notices);
    project.scenario = readScenario(root, {"format", "pinned", "my_plan"}, files);
    root.required("format");
    if (const auto pinned = root.find("pinned")) {
        std::size_t count = 0;
        project.pinned = pinned->list([&](const JsonField& each) {
            if (++count > mostPinned) {
                pinned->refuse(fmt::format("it may hold at most {} scenarios", mostPinned));
            }
            return readScenario(each, {}, files);
        });
    }
    if (const auto sketch = root.find("my_plan")) project.myPlan = readSketch(*sketch);
    return opened;
}

OpenedProject openProject(const std::filesystem::path& path, const OpenOptions& options) {
    return parseProject(readFile(path, largestScenarioFile), path.parent_path(), options);
}

}  // namespace groundswell

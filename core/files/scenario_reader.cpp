#include <fmt/core.h>

#include "core/files/encoding.h"
#include "core/files/json_field.h"
#include "core/files/scenario_file.h"
#include "core/files/text_file.h"
#include "core/scenario/campaign.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"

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

NetworkSpec readNetwork(const JsonField& field) {
    if (!field.find("kind")) {
        field.allowKeys(
            {"kind", "exponent", "mean", "min_degree", "max_degree", "degrees", "weights"});
    }
    enum Kind { PowerLaw, Poisson, Tabulated };
    const std::size_t kind = field.required("kind").choice({"power_law", "poisson", "table"});
    if (kind == Tabulated) {
        field.allowKeys({"kind", "degrees", "weights"});
        return TableNetwork{field.required("degrees").list(degreeOf),
                            field.required("weights").numbers()};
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
    if (!field.isList())
        return RateCurve::steady(field.number("it must be a number, or a list of corners"));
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

Scenario readScenario(const JsonField& field, std::vector<std::string> keys) {
    keys.insert(keys.end(), {"name", "notes", "network", "model", "groups", "duration",
                             "initial_reach", "spreader_share", "spreading_rate", "direct",
                             "word_of_mouth", "budget", "time_points", "display"});
    field.allowKeys(keys);
    Scenario scenario{.network = readNetwork(field.required("network"))};
    scenario.model = defaultModel(scenario.network);
    if (const auto model = field.find("model")) {
        scenario.model = static_cast<ModelKind>(model->choice({"mean_field", "edge_based"}));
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
        if (const auto settings = field.find(leverKey(lever)))
            readLever(*settings, lever, scenario);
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

OpenedWorkbook parseWorkbook(std::string_view bytes) {
    OpenedWorkbook opened;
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
    Workbook& workbook = opened.workbook;
    workbook.scenario = readScenario(root, {"format", "pinned", "my_plan"});
    root.required("format");
    if (const auto pinned = root.find("pinned")) {
        std::size_t count = 0;
        workbook.pinned = pinned->list([&](const JsonField& each) {
            if (++count > mostPinned)
                pinned->refuse(fmt::format("it may hold at most {} scenarios", mostPinned));
            return readScenario(each, {});
        });
    }
    if (const auto sketch = root.find("my_plan")) workbook.myPlan = readSketch(*sketch);
    return opened;
}

OpenedWorkbook openWorkbook(const std::filesystem::path& path) {
    return parseWorkbook(readFile(path, largestScenarioFile));
}

}  // namespace groundswell

#include "core/files/my_plan_section.h"
#include "core/files/network_section.h"
#include "core/files/people_sections.h"
#include "core/files/scenario_file.h"
#include "core/scenario/people_inputs.h"
#include "core/support/date_text.h"
#include "core/support/input_error.h"
#include "core/support/json_syntax.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

Json toJson(const GroupCount& groups) {
    return {{"count", groups.count}};
}

Json toJson(const GroupCuts& groups) {
    return {{"cuts", groups.cuts}};
}

Json toJson(const GroupRanges& groups) {
    Json list = Json::array();
    for (const auto& ranges : groups.ranges) {
        list.push_back(Json::array());
        for (const DegreeRange& range : ranges) list.back().push_back({range.first, range.last});
    }
    return {{"ranges", list}};
}

Json toJson(const GroupsByInfluence& groups) {
    return {{"by", "influence"}, {"count", groups.count}};
}

Json toJson(const GroupsByCommunity& groups) {
    return {{"by", "community"}, {"count", groups.count}};
}

Json toJson(const GroupsByColumn& groups) {
    return {{"by", "column"}, {"column", groups.column}};
}

Json toJson(const RateCurve& curve) {
    if (curve.isSteady()) return jsonNumber(curve.corners.front().rate);
    Json list = Json::array();
    for (const auto& corner : curve.corners) {
        list.push_back(jsonNumbers({corner.when, corner.rate}));
    }
    return list;
}

Json toJson(const PerGroup& values) {
    return values.each.empty() ? jsonNumber(values.shared) : jsonNumbers(values.each);
}

Json toJson(const LeverSettings& lever) {
    Json json{{"max", toJson(lever.max)},
              {"weights", toJson(lever.weights)},
              {"exponent", jsonNumber(lever.exponent)}};
    if (lever.basePrice != PerGroup{}) json["base_price"] = toJson(lever.basePrice);
    if (lever.min != PerGroup{}) json["min"] = toJson(lever.min);
    return json;
}

void writeIfGiven(Json& object, const char* key, const std::optional<double>& value) {
    if (value) object[key] = jsonNumber(*value);
}

void writeUnlessZero(Json& object, const char* key, double value) {
    if (value != 0) object[key] = jsonNumber(value);
}

Json toJson(const Rule& rule) {
    Json json = Json::object();
    if (rule.lever) json["lever"] = leverKey(*rule.lever);
    for (const std::size_t group : rule.groups) json["groups"].push_back(group + 1);
    writeIfGiven(json, "from", rule.from);
    writeIfGiven(json, "to", rule.to);
    writeIfGiven(json, "each", rule.each);
    writeIfGiven(json, "min", rule.min);
    writeIfGiven(json, "max", rule.max);
    return json;
}

Json toJson(const Uncertainty& uncertainty) {
    return {{"spreading_rate", jsonNumber(uncertainty.spreadingRate)},
            {"direct", jsonNumber(uncertainty.direct)},
            {"counts", jsonNumber(uncertainty.counts)}};
}

Json toJson(const PastPlan& plan) {
    Json json{{"time", jsonNumbers(plan.times)}};
    for (const Lever lever : leversWith(1)) {
        Json curves = Json::array();
        for (const auto& curve : plan.levers[lever]) curves.push_back(jsonNumbers(curve));
        json[leverKey(lever.kind)] = curves;
    }
    return json;
}

Json toJson(const Progress& progress) {
    Json json{{"until", jsonNumber(progress.until)}};
    const auto writeCounts = [&](const char* key, const std::vector<Count>& counts) {
        for (const Count& count : counts) {
            json[key].push_back(jsonNumbers({count.time, count.share}));
        }
    };
    if (progress.plan != PastPlan{}) json["plan"] = toJson(progress.plan);
    writeCounts("observed", progress.observed);
    writeIfGiven(json, "spent", progress.spent);
    for (const Payout& payout : progress.rewardsPaid) {
        json["rewards_paid"].push_back(jsonNumbers({payout.time, payout.spend}));
    }
    writeCounts("first_forecast", progress.firstForecast);
    writeFrozenPeople(progress.frozen, json);
    return json;
}

/// These are left out at their defaults, so that a scenario which does not use them also opens in
/// a version that does not know them.
void writeOptionalKeys(Json& json, const Scenario& scenario) {
    Json& rewards = json["word_of_mouth"];
    if (scenario.reward().claimed == 1) rewards["paid_for"] = "every";
    writeUnlessZero(rewards, "round_to", scenario.reward().roundTo);
    if (scenario.reward().saturates) rewards["saturates"] = true;
    if (const auto date = scenario.display.startDate) {
        json["display"]["start_date"] = isoDateText(*date);
    }
    writeIfGiven(json, "step", scenario.step);
    writeUnlessZero(json, "stop_rate", scenario.stopRate);
    writeUnlessZero(json, "value", scenario.value);
    if (scenario.ambassadors != Ambassadors{}) {
        json["ambassadors"] = ambassadorsSection(scenario.ambassadors);
    }
    for (const Rule& rule : scenario.rules) json["rules"].push_back(toJson(rule));
    if (scenario.uncertainty) json["uncertainty"] = toJson(*scenario.uncertainty);
    if (scenario.progress) json["progress"] = toJson(*scenario.progress);
}

Json toJson(const Scenario& scenario) {
    const auto eitherKind = [](const auto& kind) { return toJson(kind); };
    Json json{{"name", scenario.name},
              {"notes", scenario.notes},
              {"network", networkSection(scenario.network)},
              {"model", modelKey(scenario.model)},
              {"groups", std::visit(eitherKind, scenario.groups)},
              {"duration", jsonNumber(scenario.duration)},
              {"initial_reach", jsonNumber(scenario.initialReach)},
              {"spreader_share", jsonNumber(scenario.spreaderShare)},
              {"spreading_rate", toJson(scenario.spreadingRate)},
              {"direct", toJson(scenario.channel(0))},
              {"word_of_mouth", toJson(scenario.reward())},
              {"budget", jsonNumber(scenario.budget)},
              {"time_points", scenario.timePoints},
              {"display",
               {{"population", jsonNumber(scenario.display.population)},
                {"days", jsonNumber(scenario.display.days)},
                {"currency", scenario.display.currency},
                {"money_per_unit", jsonNumber(scenario.display.moneyPerUnit)}}}};
    json["word_of_mouth"]["relative_cost"] = jsonNumber(scenario.reward().relativeCost);
    if (scenario.notes.empty()) json.erase("notes");
    writeOptionalKeys(json, scenario);
    return json;
}

}  // namespace

std::string projectText(const Project& project) {
    Json json{{"format", scenarioFormat}};
    json.update(toJson(project.scenario));
    for (const Scenario& pinned : project.pinned) json["pinned"].push_back(toJson(pinned));
    if (Json mine = myPlanJson(project.myPlan); !mine.is_null()) json["my_plan"] = std::move(mine);
    return jsonText(json);
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    checkAsFarAsPossible(project.scenario);
    Project portable = project;
    const std::filesystem::path folder = realPath(path).parent_path();
    makePathRelative(portable.scenario, folder);
    for (Scenario& pinned : portable.pinned) makePathRelative(pinned, folder);
    const std::string text = projectText(portable);
    if (text.size() > largestScenarioFile) {
        throw InputError(
            "The scenario would be larger than the limit of 64 MB. Unpin some scenarios.");
    }
    writeFile(path, text);
}

}  // namespace groundswell

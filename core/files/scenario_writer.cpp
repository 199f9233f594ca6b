#include "core/files/lever_sections.h"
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

Json toJson(const Uncertainty& uncertainty) {
    Json json{{"spreading_rate", jsonNumber(uncertainty.spreadingRate)},
              {"direct", jsonNumber(uncertainty.direct)},
              {"counts", jsonNumber(uncertainty.counts)}};
    writeUnless(1, json, "drift", uncertainty.drift);
    return json;
}

Json toJson(const PastPlan& plan) {
    Json json{{"time", jsonNumbers(plan.times)}};
    writeLeverCurves(plan.levers, plan.levers.channelCount() > 1, json);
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
    for (const Count& count : progress.observed) {
        if (count.sources.isEmpty()) continue;
        Json& row = json["sources"].emplace_back(Json{{"time", jsonNumber(count.time)}});
        for (const Lever channel : progress.plan.levers.channels()) {
            const std::optional<double> share = count.sources.of(channel);
            row["channels"].push_back(share ? jsonNumber(*share) : Json());
        }
        writeIfGiven(row, "referrals", count.sources.referrals);
    }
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
    if (const auto& words = scenario.display.outcome) {
        json["display"]["outcome"] = Json::array({words->one, words->many});
    }
    if (const auto date = scenario.display.startDate) {
        json["display"]["start_date"] = isoDateText(*date);
    }
    writeIfGiven(json, "step", scenario.step);
    writeUnless(0, json, "stop_rate", scenario.stopRate);
    writeUnless(1, json, "initial_talking", scenario.initialTalking);
    if (scenario.value != PerGroup{}) json["value"] = perGroupJson(scenario.value);
    if (scenario.ambassadors != Ambassadors{}) {
        json["ambassadors"] = ambassadorsSection(scenario.ambassadors);
    }
    writeRulesAndEvents(scenario, json);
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
              {"spreading_rate", toJson(scenario.spreadingRate)}};
    writeLevers(scenario, json);
    json.update({{"budget", jsonNumber(scenario.budget)},
                 {"time_points", scenario.timePoints},
                 {"display",
                  {{"population", jsonNumber(scenario.display.population)},
                   {"days", jsonNumber(scenario.display.days)},
                   {"currency", scenario.display.currency},
                   {"money_per_unit", jsonNumber(scenario.display.moneyPerUnit)}}}});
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

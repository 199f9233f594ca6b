#include "core/files/result_json.h"

#include "core/files/lever_sections.h"
#include "core/network/people.h"
#include "core/support/json_syntax.h"

namespace groundswell {
namespace {

Json groupsJson(const Result& result) {
    Json list = Json::array();
    for (const Group& group : result.campaign->audience.groups) {
        const GroupState& outcome = result.outcome.groups[list.size()];
        list.push_back({{"min_degree", group.minDegree()},
                        {"max_degree", group.maxDegree()},
                        {"population_share", group.share},
                        {"mean_degree", group.meanDegree},
                        {"direct_spend", outcome.adSpend()},
                        {"word_of_mouth_spend", outcome.rewardSpend()},
                        {"reach", outcome.informed / group.share},
                        {"name", group.name}});
    }
    return list;
}

Json planJson(const Plan& plan) {
    Json json;
    if (plan.isStepped()) json["stepped"] = true;
    json["time"] = plan.times();
    const ByLever<GroupCurves> curves = plan.curves();
    json["direct"] = sumOfChannels(curves);
    json["word_of_mouth"] = curves.reward();
    for (const Lever channel : curves.channels()) json["channels"].push_back(curves[channel]);
    return json;
}

Json channelsJson(const Result& result) {
    Json list = Json::array();
    for (const Lever channel : result.scenario().levers.channels()) {
        const std::string& name = result.scenario().levers[channel].name;
        list.push_back({{"name", name.empty() ? "direct" : name},
                        {"spend", result.outcome.spend(channel)},
                        {"reach", result.outcome.people(channel)}});
    }
    return list;
}

/// Each strategy's reach times `scale`, or null if there is no such plan.
Json reachJson(const Result& result, double scale) {
    Json json;
    for (const Strategy strategy : allStrategies) {
        const bool isMissing = strategy == Strategy::BestSteady && !result.has(strategy);
        json[strategyKey(strategy)] = isMissing ? Json() : Json(scale * result.reach(strategy));
    }
    return json;
}

Json plannerJson(const Result& result) {
    const Display& display = result.scenario().display;
    Json json{{"people", display.population},
              {"days", display.days},
              {"budget", display.money(result.scenario().budget)},
              {"spend", display.money(result.spend())}};
    json["reached"] = reachJson(result, display.population);
    json["new"] = display.people(result.reach() - result.scenario().initialReach);
    if (const auto profit = result.profit()) json["profit"] = display.money(*profit);
    return json;
}

/// The keys that only some scenarios have.
void addOptionalKeys(const Result& result, Json& json) {
    if (const auto profit = result.profit()) json["profit"] = *profit;
    if (!result.scenario().value.each.empty()) json["weighted_reach"] = result.goal();
    if (result.reachWithoutRules) json["reach"]["without_rules"] = *result.reachWithoutRules;
    for (const RuleOutcome& rule : result.rules) {
        json["rules"].push_back(
            {{"spend", rule.spend}, {"binds", rule.binds}, {"broken_by_past", rule.brokenByPast}});
        if (!rule.reached.empty()) json["rules"].back()["reached"] = rule.reached;
    }
    if (const FileNetwork* list = contactListOf(result.scenario().network);
        plansOnPeople(result.scenario())) {
        json["ambassadors"] = Json::array();
        for (const Person person : result.campaign->ambassadors) {
            json["ambassadors"].push_back(nameOf(*list, person));
        }
    }
    if (const auto& simulation = result.simulation) {
        json["forecast"] = {{"reach", simulation->forecast.reach},
                            {"spend", simulation->forecast.spend}};
        json["simulation"] = {{"runs", simulation->runs},
                              {"standard_error", simulation->reach.standardError},
                              {"low", simulation->reach.low},
                              {"high", simulation->reach.high},
                              {"spend_standard_error", simulation->spendError}};
    }
    if (const auto& range = result.range) {
        json["range"] = {{"low", range->low()},
                         {"high", range->high()},
                         {"runs_out", range->runsOut},
                         {"runs_out_at", range->runsOutAt ? Json(*range->runsOutAt) : Json()}};
    }
    if (result.scenario().progress) {
        const Findings& fit = result.campaign->calibration.findings;
        json["fit"] = {{"spreading_rate", fit.talk.value},
                       {"direct", fit.ads.value},
                       {"outside", fit.outside},
                       {"explains_counts", fit.explainsCounts}};
        for (const FittedFactor& channel : fit.channels) {
            json["fit"]["channels"].push_back(channel.value);
        }
    }
}

}  // namespace

std::string resultJson(const Result& result) {
    Json solver{{"method", result.solver.method},
                {"evaluations", result.solver.evaluations},
                {"optimality_gap", result.solver.optimalityGap},
                {"seconds", result.solver.seconds}};
    if (result.solver.ownReach) solver["own_reach"] = *result.solver.ownReach;
    Json json{{"status", statusKey(result.status)},
              {"reach", reachJson(result, 1)},
              {"budget", result.scenario().budget},
              {"spend", result.spend()},
              {"unspent", result.unspent()},
              {"every_referral_spend", result.everyReferralSpend()},
              {"marginal_reach", result.marginalReach ? Json(*result.marginalReach) : Json()},
              {"groups", groupsJson(result)},
              {"channels", channelsJson(result)},
              {"plan", planJson(result.plan())},
              {"solver", solver},
              {"notices", result.notices},
              {"planner", plannerJson(result)}};
    addOptionalKeys(result, json);
    return jsonText(json);
}

std::string scoreJson(const Score& score) {
    return jsonText({{"reach", score.reach}, {"spend", score.spend}});
}

}  // namespace groundswell

#include "core/files/result_json.h"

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
                        {"direct_spend", outcome.directSpend},
                        {"word_of_mouth_spend", outcome.wordOfMouthSpend},
                        {"reach", outcome.informed / group.share}});
    }
    return list;
}

Json planJson(const Plan& plan) {
    Json json{{"time", evenTimes(plan.duration, plan.timePoints)}};
    for (const Lever lever : levers) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            json[leverKey(lever)].push_back(plan.curve(lever, m));
        }
    }
    return json;
}

}  // namespace

std::string resultJson(const Result& result) {
    Json reach;
    for (const Strategy strategy : strategies) {
        reach[strategyKey(strategy)] = result.reach(strategy);
    }
    Json solver{{"method", result.solver.method},
                {"evaluations", result.solver.evaluations},
                {"optimality_gap", result.solver.optimalityGap},
                {"seconds", result.solver.seconds}};
    if (result.solver.ownReach) solver["own_reach"] = *result.solver.ownReach;
    return jsonText(
        {{"status", statusKey(result.status)},
         {"reach", reach},
         {"budget", result.scenario().budget},
         {"spend", result.spend()},
         {"unspent", result.unspent()},
         {"every_referral_spend", result.everyReferralSpend()},
         {"marginal_reach", result.marginalReach ? Json(*result.marginalReach) : Json()},
         {"groups", groupsJson(result)},
         {"plan", planJson(result.plan())},
         {"solver", solver},
         {"notices", result.notices}});
}

std::string scoreJson(const Score& score) {
    return jsonText({{"reach", score.reach}, {"spend", score.spend}});
}

}  // namespace groundswell

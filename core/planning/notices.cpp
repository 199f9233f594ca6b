#include "core/planning/notices.h"

#include <cmath>

#include <fmt/format.h>

#include "core/planning/floors.h"
#include "core/planning/offer_ladder.h"
#include "core/scenario/money_text.h"

namespace groundswell {
namespace {

using Notices = std::vector<std::string>;

void noteAudience(const Campaign& campaign, Notices& notices) {
    constexpr double largeShareOfContacts = 0.25;
    const DegreeDistribution& people = campaign.audience.distribution;
    const DegreeClass& lowest = people.classes.front();
    if (campaign.scenario.model == ModelKind::MeanField && lowest.degree > 1 &&
        lowest.degree == people.lowestDegree &&
        lowest.degree * lowest.share > largeShareOfContacts * people.meanDegree) {
        notices.push_back(fmt::format(
            "The mean-field model leaves out the talk of those with the fewest contacts, who "
            "have {:.0f}% of all contacts here. The edge-based model counts it.",
            100 * lowest.degree * lowest.share / people.meanDegree));
    }
    const auto* even = std::get_if<GroupCount>(&campaign.scenario.groups);
    if (even && even->count > std::ssize(people.classes)) {
        notices.push_back(fmt::format(
            "People with the same number of contacts share a group, so this audience has {} "
            "of the {} groups asked for.",
            people.classes.size(), even->count));
    }
}

void notePast(const Result& result, const CampaignProblems& problems, Notices& notices) {
    const Scenario& scenario = result.scenario();
    if (!result.campaign->calibration.findings.explainsCounts) {
        notices.emplace_back(
            "No believable catchiness or response to ads explains these counts, so the forecast is "
            "doubtful. Check the counts, what was done, and how many people knew at the start.");
    }
    if (problems.isBudgetUsedUp() && result.campaign->today() < scenario.duration) {
        notices.push_back(fmt::format(
            "The budget is used up: {} of {} has been spent, so nothing more is planned.",
            moneyText(scenario.display, problems.past.total),
            moneyText(scenario.display, scenario.budget)));
    }
    if (problems.rewardsEnd) {
        notices.push_back(fmt::format(
            "The money that is left cannot pay the smallest reward throughout, so rewards stop on "
            "day {}.",
            dayNumber(scenario, *problems.rewardsEnd)));
    }
    std::vector<std::size_t> broken;
    for (std::size_t rule = 0; rule < result.rules.size(); ++rule) {
        if (result.rules[rule].brokenByPast) broken.push_back(rule);
    }
    if (!broken.empty()) {
        notices.push_back(
            fmt::format("What has already happened breaks {}.", ruleNames(std::move(broken))));
    }
}

/// A floor is refused where it cannot hold, unless the money is gone or chance leaves the runs
/// short.
void noteFloors(const Result& result, Notices& notices) {
    constexpr double unseen = 1e-3;
    const double shortfall = floorShortfall(*result.campaign, result.outcome);
    if (shortfall <= unseen) return;
    notices.push_back(fmt::format("A group falls short of its floor, by {:.1f}% of that floor.",
                                  100 * shortfall));
}

/// Says where the limits of a reward leave no round offer, or none but nothing.
void noteRounding(const Campaign& campaign, Notices& notices) {
    const Scenario& scenario = campaign.scenario;
    const LeverTerms& rewards = campaign.levers.reward();
    bool unrounded = false;
    bool vanishes = false;
    for (std::size_t m = 0; m < campaign.groupCount() && scenario.reward().roundTo > 0; ++m) {
        if (rewards.cost[m].isFree() || rewards.max[m] == 0) continue;
        const OfferLadder ladder(campaign, m, rewards.min[m], rewards.max[m]);
        unrounded = unrounded || !ladder.hasMultiple();
        vanishes = vanishes || ladder.incentive(ladder.top()) == 0;
    }
    const std::string unit = offerText(scenario.display, scenario.reward().roundTo);
    if (unrounded) {
        notices.push_back(fmt::format(
            "No multiple of {} lies between the smallest and the largest useful reward, so those "
            "limits are offered as they are. Round more finely, or change the limits.",
            unit));
    }
    if (vanishes) {
        notices.push_back(fmt::format(
            "Rewards are rounded to {}, so none is offered where the largest useful reward is less "
            "than that. Round more finely, or allow larger rewards.",
            unit));
    }
}

/// The baselines are free of the steps, of round offers and of most rules, so one can come out
/// ahead.
void noteBaselines(const Result& result, const BestPlan& best, Notices& notices) {
    const Scenario& scenario = result.scenario();
    const auto isSteady = [](const LeverSettings& lever) { return lever.steady; };
    if (scenario.display.outcome ||
        std::any_of(scenario.levers.begin(), scenario.levers.end(), isSteady)) {
        return;
    }
    const double lead = result.goal(Strategy::BangBang) - result.goal();
    const double steadyLead = result.goal(Strategy::Static) - result.goal();
    // Plans on a contact list are integrated in different steps, which blurs a smaller lead.
    constexpr double tieOnPeople = 2e-4;
    const double tie = plansOnPeople(scenario) ? tieOnPeople : Accuracy().gap;
    if (std::max(lead, steadyLead) <= tie) return;
    if (result.reachWithoutRules && *result.reachWithoutRules > result.reach() + tie) return;
    if (!scenario.step) {
        if (lead <= tie) return;
        notices.push_back(fmt::format(
            "Spending everything at the start (bang-bang) reaches {:.1e} more of the audience, "
            "because it can stop between two time points. More time points would close that gap.",
            lead));
        return;
    }
    const double people = scenario.display.people(std::max(lead, steadyLead));
    if (people < 1.5) return;
    if (best.exact.score.goal - result.goal() >= std::max(lead, steadyLead) - tie) {
        notices.push_back(fmt::format(
            "A simpler plan reaches {:.0f} more people, because its rewards are not rounded. Finer "
            "rounding would close that gap.",
            people));
    } else {
        notices.push_back(fmt::format(
            "Spending everything at the start reaches {:.0f} more people, because it can stop in "
            "the middle of a step. Changing the plan more often would close that gap.",
            people));
    }
}

}  // namespace

std::vector<std::string> noticesOf(const Result& result, const CampaignProblems& problems,
                                   const BestPlan& best) {
    Notices notices;
    noteAudience(*result.campaign, notices);
    notePast(result, problems, notices);
    if (result.status == Status::NotConverged) {
        notices.push_back(fmt::format(
            "The search did not converge: a better plan might reach {:.1e} more of the audience.",
            result.solver.optimalityGap));
    }
    if (result.scenario().reward().roundTo > 0 && !best.rounded) {
        notices.emplace_back(
            "No round offers were found that keep the budget and the rules, so the rewards are not "
            "rounded.");
    }
    noteRounding(*result.campaign, notices);
    if (!plansOnPeople(result.scenario())) noteFloors(result, notices);
    noteBaselines(result, best, notices);
    return notices;
}

std::vector<std::string> simulationNotices(const Result& result, double miss) {
    const Simulation& simulation = *result.simulation;
    const Display& display = result.scenario().display;
    const Estimate& reach = simulation.reach;
    const double start = result.scenario().countedFrom();
    Notices notices;
    // The mean is then not sure to 1%, or one campaign may well be off it by a quarter.
    constexpr double largeError = 0.005;
    constexpr double wideSpread = 0.5;
    if (reach.standardError > largeError * reach.mean ||
        reach.high - reach.low > wideSpread * reach.mean) {
        notices.push_back(fmt::format(
            "Chance matters here: 9 campaigns in 10 reach between {} and {}. The "
            "average of {} simulated campaigns is good to about {:.1f}%.",
            countText(display.people(reach.low - start)), outcomeText(display, reach.high - start),
            countText(static_cast<double>(simulation.runs)),
            100 * 2 * reach.standardError / reach.mean));
    }
    if (miss > simulatedSpendMargin) {
        notices.push_back(fmt::format(
            "What rewards cost varies so much by chance that the average spend could be brought "
            "only within {:.1f}% of its limits.",
            100 * miss));
    }
    noteFloors(result, notices);
    const bool isFree = result.reachWithoutRules.value_or(0) <= result.reach();
    for (const Strategy rival : {Strategy::Static, Strategy::BangBang}) {
        const double lead = result.goal(rival) - result.goal();
        if (!isFree || lead <= 0) continue;
        notices.emplace_back(
            lead > 2 * std::hypot(reach.standardError, simulation.reachErrors[rival])
                ? "In simulation a simpler plan reaches a few more people than this one."
                : "In simulation this plan and a simpler one are too close to call.");
        break;
    }
    return notices;
}

}  // namespace groundswell

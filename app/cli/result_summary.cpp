#include "app/cli/result_summary.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/plain_text.h"
#include "core/scenario/real_prices.h"

namespace groundswell::cli {
namespace {

/// A reach, less those who were there before if only the new ones count.
std::string reachedText(const Result& result, double reach) {
    return peopleText(result.scenario().display, reach - result.scenario().countedFrom());
}

std::string answerLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    const Display& display = scenario.display;
    const std::string day = countText(std::ceil(display.days));
    const std::string spend = moneyText(display, result.spend());
    const std::string budget = moneyText(display, scenario.budget);
    std::string text =
        display.outcome
            ? fmt::format("The plan brings {} by the end of day {}, for {} of a budget of {}.\n",
                          outcomeText(display, result.reach() - scenario.initialReach), day, spend,
                          budget)
            : fmt::format(
                  "The plan reaches {} of {} people by the end of day {}, for {} of a budget of "
                  "{}.\n",
                  peopleText(display, result.reach()), countText(display.population), day, spend,
                  budget);
    if (result.unspent() > 0) {
        text +=
            fmt::format("{} is left unspent, because {}.\n", moneyText(display, result.unspent()),
                        scenario.rules.empty() ? "it would reach nobody more"
                                               : "the limits and rules leave no use for it");
    } else if (result.marginalReach > 0.0 && scenario.value.each.empty()) {
        text += fmt::format("At the margin, one more {} costs {}.\n",
                            display.outcome ? display.outcome->one : "person",
                            priceText(display, 1 / *result.marginalReach));
    }
    if (const auto profit = result.profit()) {
        const double added = result.reach() - result.reachWithoutCampaign;
        const double worth =
            added > 0 ? (*profit + result.spend()) / added : scenario.value.largest();
        text += fmt::format(
            fmt::runtime(*profit < 0 ? "It adds {} at {} each, which makes a loss of {}.\n"
                                     : "It adds {} at {} each, which makes a profit of {}.\n"),
            peoplePhrase(display, added), priceText(display, worth),
            moneyText(display, std::abs(*profit)));
    }
    return text;
}

std::string peopleLines(const Result& result) {
    const Campaign& campaign = *result.campaign;
    const Display& display = campaign.scenario.display;
    std::string text;
    if (result.isEstimate()) text = "These are the equations' estimates, which tend to run high.\n";
    if (const auto& simulation = result.simulation) {
        text = fmt::format(
            "That is the mean of {} simulated campaigns, of which 9 in 10 reach from {} to {}. The "
            "equations alone say {}.\n",
            countText(static_cast<double>(simulation->runs)),
            reachedText(result, simulation->reach.low), reachedText(result, simulation->reach.high),
            reachedText(result, simulation->forecast.reach));
    }
    if (campaign.ambassadors.empty()) return text;
    return text + fmt::format("Ambassadors: {}, for {} in all. The people command names them.\n",
                              campaign.ambassadors.size(),
                              moneyText(display, campaign.ambassadorFees()));
}

std::string rangeLines(const Result& result) {
    if (!result.range) return {};
    const Display& display = result.scenario().display;
    const ForecastRange& range = *result.range;
    std::string text = fmt::format(
        "In 8 cases of 10 it reaches from {} to {}.\n", reachedText(result, range.low()),
        outcomeText(display, range.high() - result.scenario().countedFrom()));
    const double percent = std::round(100 * range.runsOut);
    if (range.runsOutAt && !result.mayRunOut()) return text;
    if (percent == 0 || !range.runsOutAt) {
        return text + "The chance that the money runs out early is under 1%.\n";
    }
    return text + fmt::format(
                      "The chance that the money runs out early is {:.0f}%, most likely near {}.\n",
                      percent, dayText(result.scenario(), *range.runsOutAt));
}

std::string fitLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    if (!scenario.progress || scenario.progress->observed.empty()) return {};
    const Findings& fit = result.campaign->calibration.findings;
    return fmt::format(
        "By the counts so far, the message is {:.2f} times as catchy as stated, and ads work "
        "{:.2f} times as well.\n",
        fit.talk.value, fit.ads.value);
}

std::string caveatLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    std::string text;
    if (hasFreeFirstAds(scenario)) {
        text += "Ads have no base price here, so the first people cost almost nothing.\n";
    }
    constexpr double worthSaying = 1e-3;
    if (scenario.reward().claimed == 0 &&
        result.everyReferralSpend() > result.spend() * (1 + worthSaying)) {
        text += fmt::format(
            "Only extra referrals are paid for; paying for every one would make it {}.\n",
            moneyText(scenario.display, result.everyReferralSpend()));
    }
    return text;
}

std::string strategyLines(const Result& result) {
    const bool underWay = result.campaign->today() > 0;
    const ByStrategy<const char*> names{{"This plan (optimal)", "Steady spending (static)",
                                         "All at the start (bang-bang)",
                                         underWay ? "Stopping today (none)" : "No campaign (none)",
                                         "The best steady plan (best_steady)"}};
    TextRows rows{{"Strategy", countHeading(result.scenario().display), "Share"}};
    for (const Strategy strategy : allStrategies) {
        if (!result.has(strategy)) continue;
        const double reach = result.reach(strategy);
        rows.push_back({names[strategy], reachedText(result, reach), fmt::format("{:.6f}", reach)});
    }
    return columnsText(rows);
}

std::string groupLines(const Result& result) {
    const Display& display = result.scenario().display;
    TextRows rows{{"Group", "People", "Mean contacts", "Ads", "Rewards",
                   display.outcome ? countHeading(display) : "Reached"}};
    const auto& groups = result.campaign->audience.groups;
    for (std::size_t m = 0; m < groups.size(); ++m) {
        const GroupState& outcome = result.outcome.groups[m];
        rows.push_back(
            {fmt::format("{}: {}", m + 1, groups[m].name), peopleText(display, groups[m].share),
             fmt::format("{:.1f}", groups[m].meanDegree), moneyText(display, outcome.adSpend()),
             moneyText(display, outcome.rewardSpend()),
             peopleText(display,
                        outcome.informed - groups[m].share * result.scenario().countedFrom())});
    }
    return columnsText(rows);
}

std::string channelLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    if (!scenario.hasNamedChannels()) return {};
    const Display& display = scenario.display;
    TextRows rows{{"Channel", "Spend", countHeading(display), "Each"}};
    for (const Lever channel : scenario.levers.channels()) {
        const double spend = result.outcome.spend(channel);
        const double people = result.outcome.people(channel);
        rows.push_back({scenario.levers[channel].name, moneyText(display, spend),
                        peopleText(display, people),
                        display.people(people) >= 0.5 ? priceText(display, spend / people) : "–"});
    }
    return columnsText(rows) + '\n';
}

std::string ruleSubject(const Rule& rule, const Scenario& scenario) {
    std::string lever = !rule.lever ? "Both" : rule.lever == LeverKind::Ads ? "Ads" : "Rewards";
    if (rule.channel) lever = scenario.channel(*rule.channel).name;
    if (rule.isFloor()) lever = "Reach";
    std::vector<std::size_t> numbers = rule.groups;
    for (std::size_t& number : numbers) ++number;
    if (numbers.empty()) return lever;
    return fmt::format("{}, {} {}", lever, numbers.size() == 1 ? "group" : "groups",
                       fmt::join(numbers, ", "));
}

std::string ruleTimes(const Rule& rule, const Scenario& scenario) {
    if (rule.isFloor()) return "At the deadline";
    const double from = rule.from.value_or(0);
    const double to = std::min(rule.to.value_or(scenario.duration), scenario.duration);
    if (from >= to) return "After the deadline";
    std::string days =
        from == 0 && to == scenario.duration
            ? "Throughout"
            : daysText(scenario.display, dayOfTime(scenario, from), dayOfTime(scenario, to));
    if (!rule.each) return days;
    const double each = dayOfTime(scenario, *rule.each);
    return each == 1 ? days + ", each day" : fmt::format("{}, each {:.4g} days", days, each);
}

std::string ruleBounds(const Rule& rule, const Display& display) {
    if (rule.reached) return "At least " + percentText(*rule.reached);
    if (rule.isBlackout()) return "Nothing";
    if (!rule.min) return "At most " + moneyText(display, rule.max.value_or(0));
    if (!rule.max) return "At least " + moneyText(display, *rule.min);
    return moneyText(display, *rule.min) + " to " + moneyText(display, *rule.max);
}

std::string ruleSpend(const RuleOutcome& outcome, const Display& display) {
    if (!outcome.reached.empty()) return percentText(std::ranges::min(outcome.reached));
    if (outcome.spend.empty()) return "–";
    const auto ends = std::minmax_element(outcome.spend.begin(), outcome.spend.end());
    const std::string least = moneyText(display, *ends.first);
    const std::string most = moneyText(display, *ends.second);
    return least == most ? most : least + " to " + most;
}

std::string ruleLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    if (result.rules.empty()) return {};
    TextRows rows{{"Rule", "On", "When", "Allows", "Spend", "Binds"}};
    for (std::size_t i = 0; i < result.rules.size(); ++i) {
        const Rule& rule = scenario.rules[i];
        const RuleOutcome& outcome = result.rules[i];
        const char* binds = outcome.binds ? "yes" : "no";
        rows.push_back({std::to_string(i + 1), ruleSubject(rule, scenario),
                        ruleTimes(rule, scenario), ruleBounds(rule, scenario.display),
                        ruleSpend(outcome, scenario.display),
                        outcome.brokenByPast ? "already broken" : binds});
    }
    const double free = result.reachWithoutRules.value_or(result.reach());
    const Display& display = scenario.display;
    const double lost =
        std::round(display.people(free)) - std::round(display.people(result.reach()));
    return columnsText(rows, rows.front().size()) +
           (lost <= 0 ? "The rules cost no reach.\n\n"
                      : fmt::format("The rules cost {}: without them, the plan would reach {}.\n\n",
                                    peoplePhrase(display, lost / display.population),
                                    reachedText(result, free)));
}

}  // namespace

std::string titleLines(const Scenario& scenario) {
    return scenario.name.empty() ? "" : scenario.name + "\n\n";
}

std::string resultSummary(const Result& result) {
    const Campaign& campaign = *result.campaign;
    const Calendar calendar = makeCalendar(result, usualPeriod(campaign.scenario.display));
    const SolverReport& solver = result.solver;
    return titleLines(result.scenario()) + answerLines(result) + peopleLines(result) +
           rangeLines(result) + fitLines(result) + caveatLines(result) + '\n' +
           calendarSummary(calendar, campaign, GroupLines::IfFew) + '\n' + channelLines(result) +
           ruleLines(result) + strategyLines(result) + '\n' + groupLines(result) + '\n' +
           fmt::format("Status: {} ({}, {} passes, gap {:.1e}, {:.2f} ms).\n",
                       statusKey(result.status), solver.method, solver.evaluations,
                       solver.optimalityGap, 1e3 * solver.seconds);
}

}  // namespace groundswell::cli

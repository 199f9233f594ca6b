#include "app/cli/result_summary.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/plain_text.h"
#include "core/scenario/real_prices.h"

namespace groundswell::cli {
namespace {

std::string answerLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    const Display& display = scenario.display;
    std::string text = fmt::format(
        "The plan reaches {} of {} people by the end of day {}, for {} of a budget of {}.\n",
        peopleText(display, result.reach()), countText(display.population),
        countText(std::ceil(display.days)), moneyText(display, result.spend()),
        moneyText(display, scenario.budget));
    if (result.unspent() > 0) {
        text +=
            fmt::format("{} is left unspent, because {}.\n", moneyText(display, result.unspent()),
                        scenario.rules.empty() ? "it would reach nobody more"
                                               : "the limits and rules leave no use for it");
    } else if (result.marginalReach > 0.0) {
        text += fmt::format("At the margin, one more person costs {}.\n",
                            priceText(display, 1 / *result.marginalReach));
    }
    if (const auto profit = result.profit()) {
        text += fmt::format("It adds {} at {} each, which makes a {} of {}.\n",
                            peoplePhrase(display, result.reach() - result.reachWithoutCampaign),
                            priceText(display, scenario.value), *profit < 0 ? "loss" : "profit",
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
            peopleText(display, simulation->reach.low), peopleText(display, simulation->reach.high),
            peopleText(display, simulation->forecast.reach));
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
    std::string text =
        fmt::format("In 8 cases of 10 it reaches from {} to {} people.\n",
                    peopleText(display, range.low()), peopleText(display, range.high()));
    const double percent = std::round(100 * range.runsOut);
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
    const Calibration& fit = result.campaign->calibration;
    return fmt::format(
        "By the counts so far, the message is {:.2f} times as catchy as stated, and ads work "
        "{:.2f} times as well.\n",
        fit.spreadingRate, fit.direct);
}

std::string caveatLines(const Result& result) {
    const Scenario& scenario = result.scenario();
    std::string text;
    if (hasFreeFirstAds(scenario)) {
        text += "Ads have no base price here, so the first people cost almost nothing.\n";
    }
    constexpr double worthSaying = 1e-3;
    if (result.everyReferralSpend() > result.spend() * (1 + worthSaying)) {
        text += fmt::format(
            "Only extra referrals are paid for; paying for every one would make it {}.\n",
            moneyText(scenario.display, result.everyReferralSpend()));
    }
    return text;
}

std::string strategyLines(const Result& result) {
    const bool underWay = result.campaign->today() > 0;
    const ByStrategy<const char*> names{
        {"This plan (optimal)", "Steady spending (static)", "All at the start (bang-bang)",
         underWay ? "Stopping today (none)" : "No campaign (none)"}};
    TextRows rows{{"Strategy", "People", "Share"}};
    for (const Strategy strategy : strategies) {
        const double reach = result.reach(strategy);
        rows.push_back({names[strategy], peopleText(result.scenario().display, reach),
                        fmt::format("{:.6f}", reach)});
    }
    return columnsText(rows);
}

std::string groupLines(const Result& result) {
    const Display& display = result.scenario().display;
    TextRows rows{{"Group", "People", "Mean contacts", "Ads", "Rewards", "Reached"}};
    const auto& groups = result.campaign->audience.groups;
    for (std::size_t m = 0; m < groups.size(); ++m) {
        const GroupState& outcome = result.outcome.groups[m];
        rows.push_back(
            {fmt::format("{}: {}", m + 1, groups[m].name), peopleText(display, groups[m].share),
             fmt::format("{:.1f}", groups[m].meanDegree), moneyText(display, outcome.adSpend()),
             moneyText(display, outcome.rewardSpend()), peopleText(display, outcome.informed)});
    }
    return columnsText(rows);
}

std::string ruleSubject(const Rule& rule) {
    const char* lever = !rule.lever ? "Both" : rule.lever == LeverKind::Ads ? "Ads" : "Rewards";
    std::vector<std::size_t> numbers = rule.groups;
    for (std::size_t& number : numbers) ++number;
    if (numbers.empty()) return lever;
    return fmt::format("{}, {} {}", lever, numbers.size() == 1 ? "group" : "groups",
                       fmt::join(numbers, ", "));
}

std::string ruleTimes(const Rule& rule, const Scenario& scenario) {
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
    if (rule.isBlackout()) return "Nothing";
    if (!rule.min) return "At most " + moneyText(display, rule.max.value_or(0));
    if (!rule.max) return "At least " + moneyText(display, *rule.min);
    return moneyText(display, *rule.min) + " to " + moneyText(display, *rule.max);
}

std::string ruleSpend(const RuleOutcome& outcome, const Display& display) {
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
        rows.push_back({std::to_string(i + 1), ruleSubject(rule), ruleTimes(rule, scenario),
                        ruleBounds(rule, scenario.display), ruleSpend(outcome, scenario.display),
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
                                    peopleText(display, free)));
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
           calendarSummary(calendar, campaign, GroupLines::IfFew) + '\n' + ruleLines(result) +
           strategyLines(result) + '\n' + groupLines(result) + '\n' +
           fmt::format("Status: {} ({}, {} passes, gap {:.1e}, {:.2f} ms).\n",
                       statusKey(result.status), solver.method, solver.evaluations,
                       solver.optimalityGap, 1e3 * solver.seconds);
}

}  // namespace groundswell::cli

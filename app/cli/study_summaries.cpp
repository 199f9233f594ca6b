#include "app/cli/study_summaries.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "app/cli/plain_text.h"
#include "app/cli/result_summary.h"

namespace groundswell::cli {
namespace {

std::string axisText(double value) {
    constexpr double thousand = 1000;
    constexpr double tooManyDigits = 1e15;
    const bool large = std::abs(value) >= thousand && std::abs(value) < tooManyDigits;
    return large ? countText(value) : fmt::format("{:.6g}", value);
}

std::string gainText(const StudyPoint& point) {
    return point.gainOfTiming ? fmt::format("{:+.1f}%", 100 * *point.gainOfTiming) : "–";
}

std::string inputText(const Input& input, double value, const Display& display) {
    if (input.quantity == Quantity::Money) {
        constexpr double centsMatterBelow = 100;
        return value < centsMatterBelow ? priceText(display, value / display.moneyPerUnit)
                                        : moneyText(display, display.spend(value));
    }
    if (input.quantity == Quantity::Share) return percentText(value);
    return input.quantity == Quantity::Days ? axisText(value) + " days" : axisText(value);
}

std::string changeText(const Display& display, double share) {
    const double people = std::round(display.people(share));
    return people > 0 ? '+' + countText(people) : countText(people);
}

std::string remedyLine(const Remedy& remedy, const Scenario& scenario) {
    const double today = scenario.levers[remedy.lever].max.largest();
    if (!remedy.limit) {
        return fmt::format(
            "\nRaising \"{}.max\" from {:.6g} is not enough alone: it would approach {}.",
            leverPath(scenario, remedy.lever), today,
            peoplePhrase(scenario.display, remedy.mostReach));
    }
    return fmt::format("\nRaising \"{}.max\" from {:.6g} to {:.6g} would reach the target.",
                       leverPath(scenario, remedy.lever), today, *remedy.limit);
}

}  // namespace

std::string sweepSummary(const SweepAxis& axis, const std::vector<StudyPoint>& points) {
    const auto any = [&](auto member) {
        return std::any_of(points.begin(), points.end(),
                           [&](const StudyPoint& point) { return (point.*member).has_value(); });
    };
    const bool withProfit = any(&StudyPoint::profit);
    const bool withUnchanged = any(&StudyPoint::unchanged);
    TextRows rows{{axis.variable.key, countHeading(points.front().display), "Share", "Spend",
                   "No campaign", "Timing adds"}};
    if (withProfit) rows[0].emplace_back("Profit");
    if (withUnchanged) rows[0].insert(rows[0].end(), {"Plan unchanged", "Its spend"});
    rows[0].emplace_back();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const StudyPoint& point = points[i];
        if (!point.solved()) {
            rows.push_back({axisText(axis.values[i]), "invalid: " + point.problem});
            continue;
        }
        const Display& display = point.display;
        const double reach = point.reach[Strategy::Optimal];
        std::vector row{axisText(axis.values[i]),
                        peopleText(display, reach - point.countedFrom),
                        fmt::format("{:.6f}", reach),
                        moneyText(display, point.spend),
                        peopleText(display, point.reach[Strategy::None] - point.countedFrom),
                        gainText(point)};
        if (withProfit) row.push_back(point.profit ? moneyText(display, *point.profit) : "");
        if (withUnchanged) {
            row.push_back(point.unchanged
                              ? peopleText(display, point.unchanged->reach - point.countedFrom)
                              : "");
            row.push_back(point.unchanged ? moneyText(display, point.unchanged->spend) : "");
        }
        row.emplace_back(point.status == Status::Converged ? "" : "not converged");
        rows.push_back(std::move(row));
    }
    return columnsText(rows, 0);
}

std::string mapSummary(const SweepAxis& x, const SweepAxis& y,
                       const std::vector<StudyPoint>& points) {
    TextRows rows{{""}};
    for (const double value : x.values) rows[0].push_back(axisText(value));
    auto point = points.begin();
    for (const double value : y.values) {
        auto& row = rows.emplace_back(1, axisText(value));
        for (std::size_t i = 0; i < x.values.size(); ++i, ++point) {
            row.push_back(point->solved() ? fmt::format("{} ({})",
                                                        peopleText(point->display,
                                                                   point->reach[Strategy::Optimal] -
                                                                       point->countedFrom),
                                                        gainText(*point))
                                          : "invalid");
        }
    }
    return fmt::format("{} (and what timing adds to the best steady plan); {} across, {} down\n{}",
                       countHeading(points.front().display), x.variable.key, y.variable.key,
                       columnsText(rows, 0));
}

std::string goalSummary(const Goal& goal) {
    const Scenario& scenario = goal.result.scenario();
    const Display& display = scenario.display;
    const std::string steady =
        goal.staticBudget
            ? fmt::format("Steady spending needs {}.", moneyText(display, *goal.staticBudget))
            : "Steady spending never gets there.";
    return fmt::format("The least budget that reaches {} ({}) is {}. {}\n\n{}",
                       peoplePhrase(display, goal.target), percentText(goal.target),
                       moneyText(display, scenario.budget), steady, resultSummary(goal.result));
}

std::string outOfReachText(const Goal& goal) {
    const Scenario& scenario = goal.result.scenario();
    const Display& display = scenario.display;
    std::string text = fmt::format("No budget reaches {} ({}). The most is {}, which costs {}.\n",
                                   peoplePhrase(display, goal.target), percentText(goal.target),
                                   peopleText(display, goal.result.reach()),
                                   moneyText(display, goal.result.spend()));
    text += goal.rulesInTheWay ? "The rules are in the way: without them, it is within reach."
                               : fmt::format("The limit that binds is \"{}.max\".",
                                             leverPath(scenario, goal.remedies.front().lever));
    for (const Remedy& remedy : goal.remedies) text += remedyLine(remedy, scenario);
    return text;
}

std::string profitSummary(const Result& result) {
    const Scenario& scenario = result.scenario();
    const std::string verdict =
        scenario.budget > 0 ? fmt::format("The most profitable budget is {}.",
                                          moneyText(scenario.display, scenario.budget))
                            : "No spending pays: reaching a person costs more than they are worth.";
    return verdict + "\n\n" + resultSummary(result);
}

std::string tornadoSummary(const Tornado& tornado, const Display& display) {
    TextRows rows{{"Input", "Key", "Value", "Down ", "Up "}};
    bool limited = false;
    for (const TornadoBar& bar : tornado.bars) {
        const Input& input = bar.variable.input;
        rows.push_back({input.name, bar.variable.key, inputText(input, bar.today, display)});
        for (const Swing& swing : {bar.down, bar.up}) {
            rows.back().push_back(changeText(display, swing.reach - tornado.reach) +
                                  (swing.limited ? '*' : ' '));
            limited = limited || swing.limited;
        }
    }
    return fmt::format(
        "The plan reaches {}. The change in people when each input moves by {:g}%:\n{}{}",
        peoplePhrase(display, tornado.reach), 100 * tornado.change, columnsText(rows, 2),
        limited ? "* Moved only as far as the scenario stays valid.\n" : "");
}

}  // namespace groundswell::cli

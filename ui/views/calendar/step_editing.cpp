#include "ui/views/calendar/step_editing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/studies/my_plan.h"

namespace groundswell {
namespace {

/// One lever in one step, for the groups that a column stands for.
struct StepSum {
    double value = 0;
    double least = 0;
    double most = 0;
    double groupShare = 0;
};

/// Shares `total` out. What a group cannot take goes to those that still have room.
void shareOut(double total, std::vector<StepSum>& sums) {
    const auto sumOf = [&](const auto& part) {
        return std::accumulate(sums.begin(), sums.end(), 0.0,
                               [&](double sum, const StepSum& each) { return sum + part(each); });
    };
    const auto value = [](const StepSum& each) { return each.value; };
    if (sumOf(value) == 0) {
        for (StepSum& each : sums) each.value = each.groupShare;
    }
    const double factor = total / sumOf(value);
    const double over =
        sumOf([&](const StepSum& each) { return std::max(factor * each.value - each.most, 0.0); });
    for (StepSum& each : sums) each.value = std::min(factor * each.value, each.most);
    const double room = sumOf([](const StepSum& each) { return each.most - each.value; });
    if (room <= 0) return;
    for (StepSum& each : sums) each.value += over * (each.most - each.value) / room;
}

/// `shown` turns money into the units that the user sees.
QString limitProblem(Lever lever, double money, const std::vector<StepSum>& sums,
                     const std::function<QString(double)>& shown) {
    constexpr double noise = 1e-9;
    double least = HUGE_VAL;
    double most = 0;
    for (const StepSum& each : sums) {
        least = std::min(least, each.least);
        most = lever.isChannel() ? most + each.most : std::max(most, each.most);
    }
    // The inputs show a channel's limit rounded, and what they show can be typed.
    constexpr double asShown = 1e-3;
    if (money > most * (1 + (lever.isChannel() ? asShown : noise))) {
        return QString(lever.isChannel()
                           ? "Ads at full strength take no more than %1 there."
                           : "The largest reward is %1. Raise it among the inputs to offer more.")
            .arg(shown(most));
    }
    if (money >= least * (1 - noise)) return {};
    return QString("The smallest reward is %1. Lower it among the inputs to offer less.")
        .arg(shown(least));
}

}  // namespace

QString editMyStep(Workspace& workspace, const Campaign& campaign, std::size_t step,
                   const StepColumn& column, const QString& typed) {
    const Plan plan = planOf(workspace.document.project().myPlan, campaign);
    const std::optional<Lever> lever = column.lever();
    if (!lever || !plan.isStepped() || step >= plan.timePoints) return "That step is gone.";

    const Wording words(workspace.appearance.units(), campaign.scenario);
    const Unit unit = words.spendUnit();
    const bool isNothing = QStringList{"", "-", "–"}.contains(typed.trimmed());
    const std::optional<double> number = isNothing ? 0 : unit.parse(typed);
    if (!number || *number < 0) {
        return QString("“%1” is not a sum of money. Type one like %2.")
            .arg(typed.left(40), unit.text(lever->isChannel() ? 1500 : 2));
    }
    const Display& display = campaign.scenario.display;
    const double moneyPerShown = !words.isPaper()     ? 1
                                 : lever->isChannel() ? display.money(1)
                                                      : display.moneyPerUnit;
    const double money = *number * moneyPerShown;

    Timetable timetable = timetableOf(plan, campaign);
    const PlanBounds bounds = myPlanBounds(campaign, plan);
    const Timetable least = timetableOf(bounds.lower, campaign);
    const Timetable most = timetableOf(bounds.upper, campaign);
    const std::size_t first = column.group.value_or(0);
    std::vector<StepSum> sums;
    for (std::size_t m = first; m <= column.group.value_or(plan.groups - 1); ++m) {
        sums.push_back({timetable.levers[*lever][m][step], least.levers[*lever][m][step],
                        most.levers[*lever][m][step], campaign.audience.groups[m].share});
    }
    QString problem = limitProblem(*lever, money, sums, [&](double limit) {
        if (words.isPaper()) return unit.text(limit / moneyPerShown);
        // Rounded up, a limit on ads would itself be refused.
        return lever->isChannel() && limit > 1 ? unit.text(std::floor(limit))
                                               : unit.priceText(limit);
    });
    if (!problem.isEmpty()) return problem;

    if (lever->isChannel() && !column.group) {
        shareOut(money, sums);
    } else {
        for (StepSum& each : sums) each.value = std::clamp(money, each.least, each.most);
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        std::vector<double>& curve = timetable.levers[*lever][first + i];
        curve[step] = sums[i].value;
        // A lever that is held steady takes the same strength in every step that is still to come.
        for (std::size_t other = 0; campaign.scenario.levers[*lever].steady && other < curve.size();
             ++other) {
            const std::vector<double>& limit = most.levers[*lever][first + i];
            if (plan.time(other) >= campaign.today() && limit[step] > 0) {
                curve[other] = sums[i].value / limit[step] * limit[other];
            }
        }
    }
    workspace.document.edit("Change my plan",
                            [&](Project& project) { project.myPlan = timetable; });
    return {};
}

}  // namespace groundswell

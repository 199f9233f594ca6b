#include "ui/answer/sources_chart.h"

#include <algorithm>

#include "ui/answer/plan_charts.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

/// The referrals that have been paid for by each moment of the plan's curve.
std::vector<double> paidReferrals(const Result& result) {
    const Trajectory& curve = result.curves[Strategy::Optimal];
    std::vector<double> paid{0};
    for (std::size_t i = 1; i < curve.size(); ++i) {
        double sum = paid.back();
        for (std::size_t m = 0; m < curve[i].groups.size(); ++m) {
            const double middle = (curve[i - 1].time + curve[i].time) / 2;
            const double offer =
                result.campaign->offer(m, result.plan().valueAt(Lever::reward(), m, middle));
            if (offer > 0) {
                sum += (curve[i].groups[m].rewardSpend() - curve[i - 1].groups[m].rewardSpend()) /
                       offer;
            }
        }
        paid.push_back(sum);
    }
    return paid;
}

}  // namespace

ChartData sourcesChart(const Result& result) {
    const Scenario& scenario = result.scenario();
    const Wording words(Units::Planner, scenario);
    const Trajectory& curve = result.curves[Strategy::Optimal];
    ChartData chart{.title = "Where they come from", .x = words.timeAxis(), .y = words.reachAxis()};
    const auto add = [&](const QString& name, ThemeColour colour,
                         const std::function<double(const Moment&)>& share) {
        if (words.reach(share(curve.back())) < 0.05) return;
        chart.stack(
            {.name = name,
             .colour = colour,
             .points = overTime(curve, words,
                                [&](const Moment& each) { return words.reach(share(each)); }),
             .shape = Shape::Area,
             .listing = Listing::SharedLegend});
    };
    if (!result.campaign->ambassadors.empty()) {
        add("Ambassadors", {ThemeColour::Text, 0, 0.8},
            [&](const Moment&) { return curve.front().reach() - scenario.initialReach; });
    }
    for (const Lever channel : scenario.levers.channels()) {
        add(words.lever(channel), leverColour(channel),
            [&](const Moment& each) { return each.people(channel); });
    }
    const auto outside = [](const Moment& each) { return each.total(&GroupState::fromOutside); };
    const auto referred = [&](const Moment& each) {
        return std::max(each.reach() - curve.front().reach() -
                            each.total(&GroupState::byAdvertising) - outside(each),
                        0.0);
    };
    const std::vector<double> allPaid = paidReferrals(result);
    const auto paid = [&](const Moment& each) {
        return std::min(allPaid[&each - curve.data()], referred(each));
    };
    add("Paid referrals", leverColour(Lever::reward()), paid);
    add("Unpaid referrals", leverColour(Lever::reward()).faded(0.45),
        [&](const Moment& each) { return referred(each) - paid(each); });
    add(result.campaign->calibration.spells.empty() ? "Events" : "By themselves",
        {ThemeColour::Muted, 0, 0.5}, outside);
    if (chart.series.empty()) chart.message = "Nobody new comes.";
    return chart;
}

}  // namespace groundswell

#include "core/model/timeline.h"

#include <algorithm>

#include "core/model/ramp_cost.h"

namespace groundswell {

std::vector<Stretch> timeline(const Campaign& campaign, const Calibration& calibration,
                              const Plan& plan, const std::vector<double>& alsoAt) {
    const Scenario& scenario = campaign.scenario;
    const double duration = scenario.duration;
    assert(plan.duration == duration && plan.groups == campaign.groupCount());
    std::vector<double> cuts = alsoAt;
    for (const auto& corner : scenario.spreadingRate.corners) {
        cuts.push_back(corner.when * duration);
    }
    cuts.push_back(campaign.today());
    std::sort(cuts.begin(), cuts.end());

    const auto rateAt = [&](double time) {
        return calibration.spreadingRate * scenario.spreadingRate.at(time / duration);
    };
    const auto pastRewardCost = [&](double time) {
        if (calibration.rewardCostOfStep.empty()) return calibration.pastCost[1];
        const std::vector<double>& starts = scenario.progress->plan.times;
        const auto next = std::upper_bound(starts.begin(), starts.end(), time);
        return calibration.rewardCostOfStep[next - starts.begin() - 1];
    };
    const bool smooth = !plan.isStepped();
    std::vector<Stretch> stretches;
    stretches.reserve(plan.timePoints + cuts.size());
    auto cut = cuts.begin();
    Stretch last{.spreadingRate = {0, rateAt(0)}};
    for (std::size_t point = 0; point < plan.intervals(); ++point) {
        const double from = last.end;
        const double to = plan.time(point + 1);
        last.along = {};
        while (last.end < to) {
            while (*cut <= last.end) ++cut;  // the last corner is at the duration
            const double end = std::min(*cut, to);
            const bool past = end <= campaign.today();
            last = {.start = last.end,
                    .end = end,
                    .point = point,
                    .nextPoint = smooth ? point + 1 : point,
                    .along = {last.along.to, smooth ? (end - from) / (to - from) : 0},
                    .spreadingRate = {last.spreadingRate.to, rateAt(end)},
                    .directCostFactor = past ? calibration.pastCost[0] : 1,
                    .rewardCostFactor = past ? pastRewardCost(last.end) : 1};
            stretches.push_back(last);
        }
    }
    return stretches;
}

double directSpend(const Campaign& campaign, const Plan& plan, const Stretch& stretch,
                   std::size_t group) {
    const Ramp ads = stretch.control(plan, Lever::Direct, group);
    return stretch.directCostFactor * stretch.length() *
           rampCost(ads.from, ads.to, campaign.direct.cost[group]).mean;
}

void addDirectPrices(const Campaign& campaign, const Plan& plan,
                     const std::vector<Stretch>& stretches,
                     std::vector<Sensitivity>& sensitivities) {
    for (const Stretch& stretch : stretches) {
        const double time = stretch.directCostFactor * stretch.length();
        const Ramp& along = stretch.along;
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const Ramp ads = stretch.control(plan, Lever::Direct, m);
            const RampCost cost = rampCost(ads.from, ads.to, campaign.direct.cost[m]);
            const auto add = [&](Sensitivity& target, double partOfFrom, double partOfTo) {
                const double price = time * (partOfFrom * cost.byFrom + partOfTo * cost.byTo);
                target.slope.spend += price;
                target.ownPrice += price;
                target.volume += time * (partOfFrom + partOfTo) / 2;
            };
            Sensitivity& before = sensitivities[plan.index(Lever::Direct, m, stretch.point)];
            before.spend += time * cost.mean;
            add(before, 1 - along.from, 1 - along.to);
            add(sensitivities[plan.index(Lever::Direct, m, stretch.nextPoint)], along.from,
                along.to);
        }
    }
}

}  // namespace groundswell

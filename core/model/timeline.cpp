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
    const std::vector<double> changes = conditionEdges(campaign, calibration);
    cuts.insert(cuts.end(), changes.begin(), changes.end());
    std::sort(cuts.begin(), cuts.end());

    const bool smooth = !plan.isStepped();
    std::vector<Stretch> stretches;
    stretches.reserve(plan.timePoints + cuts.size());
    auto cut = cuts.begin();
    auto change = changes.begin();
    std::shared_ptr<const Conditions> conditions;
    double start = 0;
    double rate = scenario.spreadingRate.at(0);
    for (std::size_t point = 0; point < plan.intervals(); ++point) {
        const double from = start;
        const double to = plan.time(point + 1);
        for (double along = 0; start < to;) {
            while (*cut <= start) ++cut;  // the last corner is at the duration
            for (; change != changes.end() && *change <= start; ++change) conditions = nullptr;
            if (!conditions) {
                conditions =
                    std::make_shared<Conditions>(conditionsAt(campaign, calibration, start));
            }
            const double end = std::min(*cut, to);
            const double endRate = scenario.spreadingRate.at(end / duration);
            stretches.push_back(
                {.start = start,
                 .end = end,
                 .point = point,
                 .nextPoint = smooth ? point + 1 : point,
                 .along = {along, smooth ? (end - from) / (to - from) : 0},
                 .spreadingRate = {conditions->talk * rate, conditions->talk * endRate},
                 .conditions = conditions});
            along = stretches.back().along.to;
            start = end;
            rate = endRate;
        }
    }
    return stretches;
}

double adSpendOver(const Stretch& stretch, const Campaign& campaign, const Plan& plan,
                   Lever channel, std::size_t group) {
    const Ramp ads = stretch.control(plan, channel, group);
    return stretch.conditions->levers[channel].price * stretch.length() *
           rampCost(ads.from, ads.to, campaign.levers[channel].cost[group]).mean;
}

double adSpendOver(const std::vector<Stretch>& stretches, const Campaign& campaign,
                   const Plan& plan) {
    double spend = 0;
    for (const Lever channel : campaign.levers.channels()) {
        for (const Stretch& stretch : stretches) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                spend += adSpendOver(stretch, campaign, plan, channel, m);
            }
        }
    }
    return spend;
}

void addDirectPrices(const Campaign& campaign, const Plan& plan,
                     const std::vector<Stretch>& stretches,
                     std::vector<Sensitivity>& sensitivities) {
    for (const Lever channel : campaign.levers.channels()) {
        for (const Stretch& stretch : stretches) {
            const double time = stretch.conditions->levers[channel].price * stretch.length();
            const Ramp& along = stretch.along;
            for (std::size_t m = 0; m < plan.groups; ++m) {
                const Ramp ads = stretch.control(plan, channel, m);
                const RampCost cost = rampCost(ads.from, ads.to, campaign.levers[channel].cost[m]);
                const auto add = [&](Sensitivity& target, double partOfFrom, double partOfTo) {
                    const double price = time * (partOfFrom * cost.byFrom + partOfTo * cost.byTo);
                    target.slope.spend += price;
                    target.ownPrice += price;
                    target.volume += time * (partOfFrom + partOfTo) / 2;
                };
                Sensitivity& before = sensitivities[plan.index(channel, m, stretch.point)];
                before.spend += time * cost.mean;
                add(before, 1 - along.from, 1 - along.to);
                add(sensitivities[plan.index(channel, m, stretch.nextPoint)], along.from, along.to);
            }
        }
    }
}

}  // namespace groundswell

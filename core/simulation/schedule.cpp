#include "core/simulation/schedule.h"

#include <algorithm>

namespace groundswell {

Schedule makeSchedule(const Campaign& campaign, const Plan& plan, std::size_t samples) {
    const Calibration& calibration = campaign.calibration;
    Schedule schedule{.times = evenTimes(plan.duration, samples),
                      .directSpend = calibration.unexplainedSpend,
                      .ambassadors = campaign.ambassadors,
                      .fees = campaign.ambassadorFees()};
    for (const Stretch& stretch : timeline(campaign, calibration, plan, schedule.times)) {
        Phase phase{.start = stretch.start,
                    .end = stretch.end,
                    .spreadingRate = stretch.spreadingRate,
                    .rewardCostFactor = stretch.conditions->rewardPrice()};
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const double outside = stretch.conditions->outside[m];
            Ramp& all = phase.direct.emplace_back(Ramp{outside, outside});
            for (const Lever channel : campaign.levers.channels()) {
                const Ramp& ads = phase.channels.emplace_back(stretch.adRate(plan, channel, m));
                all = {all.from + ads.from, all.to + ads.to};
                schedule.directSpend += adSpendOver(stretch, campaign, plan, channel, m);
            }
            phase.wordOfMouth.push_back(stretch.control(plan, Lever::reward(), m));
            phase.peakWordOfMouth = std::max(phase.peakWordOfMouth, phase.wordOfMouth[m].peak());
        }
        schedule.peakWordOfMouth = std::max(schedule.peakWordOfMouth, phase.peakWordOfMouth);
        schedule.phases.push_back(std::move(phase));
    }
    return schedule;
}

}  // namespace groundswell

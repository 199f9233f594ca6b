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
                    .rewardCostFactor = stretch.rewardCostFactor};
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const Ramp ads = stretch.control(plan, Lever::Direct, m);
            phase.direct.push_back({calibration.direct * ads.from, calibration.direct * ads.to});
            phase.wordOfMouth.push_back(stretch.control(plan, Lever::WordOfMouth, m));
            phase.peakWordOfMouth = std::max(phase.peakWordOfMouth, phase.wordOfMouth[m].peak());
            schedule.directSpend += directSpend(campaign, plan, stretch, m);
        }
        schedule.peakWordOfMouth = std::max(schedule.peakWordOfMouth, phase.peakWordOfMouth);
        schedule.phases.push_back(std::move(phase));
    }
    return schedule;
}

}  // namespace groundswell

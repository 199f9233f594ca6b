#include "tests/support/past_weeks.h"

#include "core/model/model.h"

namespace groundswell {

Scenario afterWeeks(const Result& start, std::size_t weeks, const Calibration& world,
                    const std::function<double()>& error) {
    const Plan& plan = start.plan();
    Progress progress{.until = plan.time(weeks)};
    std::vector<double> ends;
    for (std::size_t week = 0; week < weeks; ++week) {
        progress.plan.times.push_back(plan.time(week));
        ends.push_back(plan.time(week + 1));
    }
    progress.plan.levers = ByLever<GroupCurves>(plan.channels);
    for (const Lever lever : plan.levers()) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            progress.plan.levers[lever].push_back(plan.curve(lever, m));
            progress.plan.levers[lever].back().resize(weeks);
        }
    }
    for (const Moment& moment : makeModel(*start.campaign, world, {})->trace(plan, ends)) {
        progress.observed.push_back({moment.time, error() * moment.reach()});
    }
    Scenario scenario = start.scenario();
    scenario.progress = progress;
    return scenario;
}

}  // namespace groundswell

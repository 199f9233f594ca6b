#pragma once

#include "core/model/trajectory.h"
#include "core/simulation/simulate.h"

namespace groundswell {

/// What a plan does on average on the campaign's own contact list, group by group.
struct MeanCourse {
    std::size_t runs = 0;
    Estimate reach;
    /// Has the people and the rewards. What ads cost, and the rates of spending, are left at zero.
    Trajectory moments;
    double rewardsError = 0;                ///< The standard error of all that rewards cost.
    std::vector<std::uint32_t> timesHeard;  ///< By person: in how many runs they heard.
};

/// Five standard errors are then within the 1% that a reported figure is to be good to.
constexpr double reportedPrecision = 0.002;

struct CourseOptions {
    /// Runs go on until the standard errors of the reach and of the whole spend are this share of
    /// them, or about a second of one core's work is done.
    double precision = reportedPrecision;
    std::stop_token stop;
};

/// `times` ascend to the deadline, and change no run. Neither does the number of threads, and the
/// seeds are fixed. They are not those of `simulate`'s default, so that can serve as a check.
MeanCourse simulateCourse(const Campaign& campaign, const Plan& plan,
                          const std::vector<double>& times, const CourseOptions& options);

}  // namespace groundswell

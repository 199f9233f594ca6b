#pragma once

#include <variant>
#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

constexpr std::size_t mostPinned = 4;

/// A smooth plan drawn by hand: for each lever and group, strengths at evenly spaced times. They
/// are shares of the lever's limit, so the drawing keeps its meaning while the scenario changes.
struct Sketch {
    ByLever<GroupCurves> levers;

    bool empty() const { return levers.reward().empty(); }
    bool operator==(const Sketch&) const = default;
};

/// A plan made by hand in steps. It is in a planner's days and money, so that its sums stay as they
/// were typed while prices and limits change.
struct Timetable {
    std::vector<double> days;  ///< 0, and the day on which each step ends.
    /// A channel's money for the whole step, or the offer for one referral.
    ByLever<GroupCurves> levers;

    bool operator==(const Timetable&) const = default;
};

using MyPlan = std::variant<Sketch, Timetable>;

/// All that a scenario file holds.
struct Project {
    Scenario scenario;
    std::vector<Scenario> pinned;  ///< Kept for comparison.
    MyPlan myPlan;

    bool operator==(const Project&) const = default;
};

}  // namespace groundswell

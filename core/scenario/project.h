#pragma once

#include <variant>
#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

constexpr std::size_t mostPinned = 4;

/// A smooth plan drawn by hand: for each lever and group, strengths at evenly spaced times. They
/// are shares of the lever's limit, so the drawing keeps its meaning while the scenario changes.
struct Sketch {
    using Curves = std::vector<std::vector<double>>;
    Curves direct;  ///< Empty if nothing has been drawn.
    Curves wordOfMouth;

    bool empty() const { return direct.empty(); }
    Curves& lever(Lever which) { return which == Lever::Direct ? direct : wordOfMouth; }
    const Curves& lever(Lever which) const { return which == Lever::Direct ? direct : wordOfMouth; }
    bool operator==(const Sketch&) const = default;
};

/// A plan made by hand in steps. It is in a planner's days and money, so that its sums stay as they
/// were typed while prices and limits change.
struct Timetable {
    using Curves = std::vector<std::vector<double>>;  ///< By group, then step.
    std::vector<double> days;                         ///< 0, and the day on which each step ends.
    Curves adMoney;                                   ///< For the whole step.
    Curves offers;                                    ///< For one referral.

    Curves& lever(Lever which) { return which == Lever::Direct ? adMoney : offers; }
    const Curves& lever(Lever which) const { return which == Lever::Direct ? adMoney : offers; }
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

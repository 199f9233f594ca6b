#pragma once

#include <vector>

#include "core/scenario/scenario.h"

namespace groundswell {

constexpr std::size_t mostPinned = 4;

/// A plan drawn by hand: for each lever and group, strengths at evenly spaced times. They are
/// shares of the lever's limit, so the drawing keeps its meaning while the scenario changes.
struct Sketch {
    using Curves = std::vector<std::vector<double>>;
    Curves direct;  ///< Empty if nothing has been drawn.
    Curves wordOfMouth;

    bool empty() const { return direct.empty(); }
    Curves& lever(Lever which) { return which == Lever::Direct ? direct : wordOfMouth; }
    const Curves& lever(Lever which) const { return which == Lever::Direct ? direct : wordOfMouth; }
    bool operator==(const Sketch&) const = default;
};

/// All that a scenario file holds.
struct Project {
    Scenario scenario;
    std::vector<Scenario> pinned;  ///< Kept for comparison.
    Sketch myPlan;

    bool operator==(const Project&) const = default;
};

}  // namespace groundswell

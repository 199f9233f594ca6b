#pragma once

namespace groundswell {

/// What a plan achieves and what it costs.
struct Score {
    double reach = 0;  ///< J: the informed share of the audience at the deadline.
    double spend = 0;  ///< Per person.
    /// What the optimiser maximises: the reach, with each group's weighted by its worth.
    double goal = reach;

    bool operator==(const Score&) const = default;
};

/// The derivatives of the goal and of the spend with respect to one thing.
struct Slope {
    double goal = 0;
    double spend = 0;

    Slope& operator+=(const Slope& other) {
        goal += other.goal;
        spend += other.spend;
        return *this;
    }
    friend Slope operator+(Slope left, const Slope& right) { return left += right; }
    friend Slope operator*(double factor, const Slope& slope) {
        return {factor * slope.goal, factor * slope.spend};
    }
    bool operator==(const Slope&) const = default;
};

}  // namespace groundswell

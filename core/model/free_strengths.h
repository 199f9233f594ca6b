#pragma once

// The linear map from what an optimiser may choose to the cells of a plan.

#include <algorithm>
#include <span>
#include <vector>

#include "core/model/plan_bounds.h"

namespace groundswell {

struct TiedCell {
    std::size_t index = 0;  ///< In the plan.
    double ratio = 1;       ///< Its value over that of the first cell.
    double lower = 0;
    double upper = 0;
};

/// One number that sets one cell, or several that are tied. It is the value of the first.
struct FreeStrength {
    std::span<const TiedCell> cells;

    std::size_t lead() const { return cells.front().index; }
    double lower() const { return cells.front().lower; }
    double upper() const { return cells.front().upper; }

    void set(Plan& plan, double value) const {
        for (const TiedCell& cell : cells) {
            plan.values[cell.index] = value >= upper() ? cell.upper
                                      : value <= lower()
                                          ? cell.lower
                                          : std::clamp(cell.ratio * value, cell.lower, cell.upper);
        }
    }

    template <typename Term>
    double sumOf(Term term) const {
        double sum = 0;
        for (const TiedCell& cell : cells) sum += term(cell);
        return sum;
    }

    /// The way back: the slope in this strength, given that in the cell with each index.
    template <typename SlopeOf>
    double slope(SlopeOf slopeOf) const {
        return sumOf([&](const TiedCell& cell) { return cell.ratio * slopeOf(cell.index); });
    }
};

/// Every strength that some bounds leave free, in the order of the plan. They refer to this object.
class FreeStrengths {
public:
    explicit FreeStrengths(const PlanBounds& bounds);
    FreeStrengths(const FreeStrengths&) = delete;
    FreeStrengths& operator=(const FreeStrengths&) = delete;
    ~FreeStrengths() = default;

    auto begin() const { return m_strengths.begin(); }
    auto end() const { return m_strengths.end(); }
    std::size_t size() const { return m_strengths.size(); }

private:
    std::vector<TiedCell> m_cells;
    std::vector<FreeStrength> m_strengths;
};

}  // namespace groundswell

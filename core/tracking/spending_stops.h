#pragma once

#include <stop_token>
#include <vector>

#include "core/model/model.h"

namespace groundswell {

/// What becomes of a plan in one world, if spending stops wherever the budget or a rule's maximum
/// is used up.
struct StoppedRun {
    Trajectory moments;         ///< At `SpendingStops::times`.
    double unstoppedSpend = 0;  ///< What the plan would have cost.
    double budgetEnds = 0;      ///< When the budget is used up, or else the duration.

    /// The `times` ascend, and were among those asked for.
    std::vector<double> reachAt(const std::vector<double>& times) const;
};

/// Plays one plan out in any number of worlds. The campaign must outlive it.
class SpendingStops {
public:
    /// `alsoAt` are times at which the moments are wanted.
    SpendingStops(const Campaign& campaign, const Plan& plan, const std::vector<double>& alsoAt);

    /// Ascending, from 0 to the duration.
    const std::vector<double>& times() const { return m_times; }

    /// Thread-safe. Throws Cancelled.
    StoppedRun run(const Calibration& world, const std::stop_token& stop) const;

private:
    /// The budget, or the maximum of one window.
    struct Purse {
        const Rule* rule = nullptr;  ///< Null for the budget.
        double size = 0;
    };
    class Ledger;

    const Campaign& m_campaign;
    std::vector<double> m_times;
    Plan m_slices;  ///< The plan, with a step from each of `m_times` to the next.
    std::vector<Purse> m_purses;
    std::vector<std::vector<std::size_t>> m_pursesOfSlice;  ///< The budget first.
};

}  // namespace groundswell

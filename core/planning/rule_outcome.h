#pragma once

#include <vector>

namespace groundswell {

/// How one rule fares under a plan.
struct RuleOutcome {
    std::vector<double> spend;    ///< For each of its windows, the past included.
    std::vector<double> reached;  ///< Of a floor: the share of each of its groups, in their order.
    bool binds = false;           ///< Easing it would reach more people.
    bool brokenByPast = false;    ///< What has already happened makes it impossible to keep.
};

}  // namespace groundswell

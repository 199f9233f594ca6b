#pragma once

#include <optional>
#include <stop_token>

#include "core/planning/result.h"

namespace groundswell {

/// A study of a contact list has too many points to simulate, and the equations run high. This
/// scales their reaches so that at today's inputs they are the simulated ones of the headline.
class EstimateScale {
public:
    /// Solves and simulates a scenario that plans on people. For any other, and for one that has no
    /// plan today, the scale changes nothing. Throws Cancelled.
    EstimateScale(const Scenario& today, const std::stop_token& stop);

    /// What the equations' `reach`, by a plan of this strategy in the world of `point`, stands for.
    double reach(const Result& point, Strategy strategy, double reach) const;

    /// Scales the reaches of a result that `isEstimate`.
    void apply(Result& point) const;

private:
    struct Anchor {
        double estimate;
        double simulated;
    };

    std::optional<ByStrategy<Anchor>> m_today;
    Anchor m_withoutCampaign{};
};

}  // namespace groundswell

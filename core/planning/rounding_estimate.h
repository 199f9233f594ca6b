#pragma once

#include <optional>
#include <set>
#include <vector>

#include "core/planning/iterate.h"
#include "core/planning/offer_ladder.h"

namespace groundswell {

/// Guesses, from one gradient pass, what other round offers would reach once the ads had been
/// optimised around them. It is cheap enough to compare thousands of roundings. The budget and each
/// limit are a *row*, whose spend is counted as a share of its bound, positive towards a breach.
class RoundingEstimate {
public:
    /// It refers to its arguments. `prices` are those of the optimum before rounding.
    RoundingEstimate(const Problem& problem, const std::vector<OfferChoice>& choices,
                     const Iterate& centre, const Prices& prices);

    /// The reach, up to a constant. A breach that the ads cannot mend counts heavily against it.
    double worthOf(const Rungs& rungs) const;

    /// The best rounding that a descent from `start` finds, other than those that were `tried`.
    std::optional<Rungs> bestNear(const Rungs& start, const std::set<Rungs>& tried) const;

private:
    /// What a change of the plan does to the reach, less the rows' prices, and to each row.
    struct Effect {
        double surplus = 0;
        std::vector<double> rows;

        void add(const Effect& other, double times = 1);
    };

    /// What the ads can make of the room in one row: a concave curve through these points.
    struct Response {
        std::vector<double> room;
        std::vector<double> reach;
    };

    class Descent;

    Effect effectOf(const FreeStrength& strength, double from, double to) const;
    Effect effectOf(std::size_t choice, Rung rung) const;
    Effect effectOf(const Rungs& rungs) const;
    double worthOf(const Effect& effect) const;
    void traceResponses();

    const Problem& m_problem;
    const std::vector<OfferChoice>& m_choices;
    const Iterate& m_centre;
    std::vector<double> m_prices;  ///< By row, like the next two. The budget is the last.
    std::vector<double> m_room;
    std::vector<Response> m_responses;
};

}  // namespace groundswell

#pragma once

#include <stop_token>
#include <vector>

#include "core/planning/result.h"

namespace groundswell {

/// Something that a colleague would point out about a plan.
struct Suggestion {
    enum Kind {
        DropOffer,       ///< The smallest reward costs more than it brings.
        LowerOffer,      ///< A smaller one would do better, though not none at all.
        RaiseLimit,      ///< A lever is at its limit, and twice that would be used.
        SetAmbassadors,  ///< Another number of them would make the most of the budget.
        Afterglow,       ///< Word of mouth goes on after the deadline.
        HoldSteady,      ///< Changing course adds next to nothing. `gain` is that little.
    };

    Kind kind = DropOffer;
    double gain = 0;   ///< A share of the audience, by the equations.
    Scenario changed;  ///< The scenario that tries it.
    Lever lever;
};

/// Those that matter, the most important first. It takes a few solves. Throws Cancelled.
std::vector<Suggestion> suggestionsFor(const Result& result, const std::stop_token& stop = {});

}  // namespace groundswell

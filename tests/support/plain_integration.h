#pragma once

#include "core/model/plan.h"
#include "core/model/score.h"

namespace groundswell {

/// What all the events that hold at one time come to.
struct PlainEvents {
    double talk = 1;
    std::vector<double> outside;  ///< By group.
    std::vector<double> prices;   ///< By channel.
};

PlainEvents plainEventsAt(const Scenario& scenario, std::size_t groups, double time);

/// Scores a plan by the equations as they are stated, with a variable for every degree class or
/// person and classical Runge–Kutta in many small steps. It shares nothing with the engine's
/// tables, reduced state or integrator.
Score plainScore(const Campaign& campaign, const Plan& plan);

}  // namespace groundswell

#pragma once

#include <optional>

#include "core/planning/result.h"

namespace groundswell::bench {

enum class Peer { Ccsaq, Mma, Slsqp, Auglag, Ipopt };

/// Solves from the scenario with a general optimiser, on Groundswell's own tables and gradients,
/// from the static plan. The peer is told the answer, and stopped as soon as it is within 1e-6 of
/// that reach, so it pays nothing for finding out that it has converged. Returns its gradient
/// passes, or nothing if it gave up or took longer than `seconds`.
std::optional<int> solveWithPeer(Peer peer, const Scenario& scenario, const Result& answer,
                                 double seconds);

}  // namespace groundswell::bench

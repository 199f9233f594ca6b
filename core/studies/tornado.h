#pragma once

#include <stop_token>
#include <vector>

#include "core/studies/variable.h"

namespace groundswell {

/// The optimal reach with one input moved.
struct Swing {
    double value = 0;  ///< In the variable's units.
    double reach = 0;
    bool limited = false;  ///< The full move was impossible, so it went as far as it could.
};

struct TornadoBar {
    Variable variable;
    double today = 0;
    Swing down;
    Swing up;
};

struct Tornado {
    double change = 0;             ///< The share of its value by which each input moves.
    double reach = 0;              ///< Today's.
    std::vector<TornadoBar> bars;  ///< The widest first.
};

constexpr double usualTornadoChange = 0.2;

/// Moves each uncertain input down and up, as an editor in these units would, and optimises again.
/// An input that is zero or endless cannot move, and is left out. Throws InputError and Cancelled.
Tornado makeTornado(const Scenario& scenario, Units units, double change = usualTornadoChange,
                    const std::stop_token& stop = {});

}  // namespace groundswell

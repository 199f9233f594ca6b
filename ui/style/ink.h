#pragma once

#include <cstddef>

#include "core/planning/result.h"

namespace groundswell {

/// A colour by its meaning. A theme turns it into a real one, so that the same chart can be on a
/// dark screen and on white paper.
struct Ink {
    enum Kind { Text, Muted, Accent, Warning, OfStrategy, OfSource, OfGroup, Heat };

    Kind kind = Text;
    double position = 0;  ///< Which strategy or source; or where on a scale, from 0 to 1.
    double opacity = 1;

    static Ink of(Strategy strategy) { return {OfStrategy, static_cast<double>(strategy)}; }
    static Ink group(std::size_t index, std::size_t count) {
        if (count < 2) return {OfGroup, 0.75};
        return {OfGroup, static_cast<double>(index) / static_cast<double>(count - 1)};
    }
    Ink faded(double factor) const { return {kind, position, opacity * factor}; }

    bool operator==(const Ink&) const = default;
};

}  // namespace groundswell

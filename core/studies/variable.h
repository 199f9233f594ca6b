#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/scenario/parameters.h"

namespace groundswell {

/// A number that a study varies, and what it means to set it.
struct Variable {
    std::string key;
    Input input;

    /// Throws InputError if the value is outside the input's bounds. The result may still break a
    /// rule that involves other numbers.
    Scenario applied(Scenario scenario, double value) const;
};

/// Sets the number as editing the file would: in the model's units, with nothing else mended. A
/// path that names a whole list or curve scales it. A key that starts with "planner." is set as the
/// window's editors set it. Throws InputError for an unknown path.
Variable fileVariable(const Scenario& scenario, std::string_view key);

/// Sets the number as the window's editors do: in these units, and with the groups and their lists
/// kept valid where they can be. Throws InputError for an unknown path.
Variable editorVariable(const Scenario& scenario, std::string_view key, Units units);

/// Applies "KEY=VALUE", where KEY is one of `fileVariable` or the start date, and returns its
/// `variationNotice`. The scenario need not be valid, before or after. Throws InputError.
std::string applySetting(Scenario& scenario, std::string_view setting);

/// A sentence on what varying `key` does to this scenario, if that is more than to replace one
/// number; otherwise empty.
std::string variationNotice(const Scenario& scenario, const std::string& key);

constexpr std::size_t mostSteps = 100'000;

/// A variable, and the values that it takes.
struct SweepAxis {
    Variable variable;
    std::vector<double> values;
    bool logarithmic = false;
};

/// `steps` values from one end of the span to the other, in either direction, evenly spaced or in
/// even ratios, and rounded if the variable is whole. Throws InputError.
SweepAxis makeAxis(Variable variable, const Span& span, std::size_t steps);

}  // namespace groundswell

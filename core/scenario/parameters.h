#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/scenario/scenario.h"
#include "core/support/bounds.h"

namespace groundswell {

/// People, days and money; or the paper's symbols.
enum class Units { Planner, Paper };

/// How a number is written. A share of 0.25 reads "25%".
enum class Quantity { Plain, Share, Money, People, Days };

/// The stretch of values that is worth a slider or a sweep.
struct Span {
    double low = 0;
    double high = 1;
    bool logarithmic = false;

    /// Widened to take in `value`, except that a logarithmic span cannot reach zero.
    Span including(double value) const {
        return {value > 0 || !logarithmic ? std::min(low, value) : low, std::max(high, value),
                logarithmic};
    }
};

/// A parameter as one kind of user knows it. All its numbers are in that user's units.
struct Input {
    std::string name;
    std::string help;  ///< One sentence.
    Quantity quantity = Quantity::Plain;
    Bounds bounds;
    std::function<Span(const Scenario&)> span;
    std::function<double(const Scenario&)> get;
    std::function<void(Scenario&, double)> set;  ///< Takes only values within `bounds`.
};

/// The one description of a number in a scenario. Editors, sweeps, validation and messages read it.
///
/// Where the scenario holds a list or a curve under the key, the parameter is the list's largest
/// member or the curve's mean, and setting it scales the whole.
struct Parameter {
    std::string key;  ///< Its dotted path in the file.
    Input paper;      ///< In the model's units, as the file has it.
    Input planner;
    /// Whether `get` reads a number that this scenario has. A power law has no "network.mean".
    std::function<bool(const Scenario&)> isStated = [](const Scenario&) { return true; };

    const Input& input(Units units) const { return units == Units::Paper ? paper : planner; }
};

// Far beyond any real campaign, yet small enough that no product of them overflows.
constexpr Bounds amountBounds{0, 1e30};
constexpr Bounds positiveBounds{1e-30, 1e30};
constexpr Bounds degreeBounds{0, largestDegree, true};
constexpr Bounds tableWeightBounds{0, 1e300};

/// A rate, which a planner gives as the chance of its event during the campaign: 1 - e^(-rate T).
/// `planner` needs only its name, help and span.
Parameter asChance(std::string key, const Input& paper, Input planner);

/// Every parameter that is not a member of a list. parameter_paths.h has the rest.
const std::vector<Parameter>& parameters();

/// The member of `parameters()` with this key, which must exist.
const Parameter& parameter(std::string_view key);

}  // namespace groundswell

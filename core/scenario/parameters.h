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
enum class Quantity { Plain, Share, Money, People, Days, Times };

/// The stretch of values that is worth a slider or a sweep.
struct Span {
    double low = 0;
    double high = 1;
    bool logarithmic = false;

    /// Widened to take in a finite `value`, except that a logarithmic span cannot reach zero.
    Span including(double value) const {
        if (!std::isfinite(value)) return *this;
        return {value > 0 || !logarithmic ? std::min(low, value) : low, std::max(high, value),
                logarithmic};
    }
};

/// A value that is said in words, because it is no number, lies outside the bounds or is
/// simply usual.
struct NamedValue {
    std::string word;   ///< On the command line: "deadline".
    std::string label;  ///< In the window: "Until the end".
    double value = 0;
};

/// A parameter as one kind of user knows it. All its numbers are in that user's units.
struct Input {
    std::string key;  ///< The dotted path in the file, or a planner's: "planner.budget".
    std::string name;
    std::string help;  ///< One sentence.
    Quantity quantity = Quantity::Plain;
    Bounds bounds;
    std::vector<NamedValue> namedValues;
    std::function<Span(const Scenario&)> span;  ///< Empty if no menu offers to vary it.
    std::function<double(const Scenario&)> get;
    std::function<void(Scenario&, double)> set;  ///< Takes only values that it `accepts`.

    /// Whether `get` reads a number that this scenario has. A power law has no "network.mean".
    std::function<bool(const Scenario&)> isStated = [](const Scenario&) { return true; };
    /// Why it cannot be set where it is not stated. Empty if it can be all the same.
    std::string whyUnstated;

    /// Only where groups may differ. `get` is then the largest member, and `set` scales them all.
    std::function<PerGroup(const Scenario&)> getEach;
    std::function<void(Scenario&, const PerGroup&)> setEach;

    /// False if this kind of user has no such input: a planner has no "duration".
    bool exists() const { return !key.empty(); }
    bool appliesTo(const Scenario& scenario) const {
        return exists() && (whyUnstated.empty() || isStated(scenario));
    }
    bool differsByGroup(const Scenario& scenario) const {
        return getEach && !getEach(scenario).each.empty();
    }
    bool takesNumbers() const { return bounds.lowest <= bounds.highest; }
    const NamedValue* named(double value) const;
    bool accepts(double value) const { return bounds.contains(value) || named(value); }
};

/// The one description of a number in a scenario. Editors, sweeps, validation and messages read it.
///
/// The paper's input sets one number of the file. The planner's sets one fact about the world, as
/// facts.h explains. Where the scenario holds a curve, an input is its mean, and scales the whole.
struct Parameter {
    Input paper;
    Input planner;
    std::string key = paper.exists() ? paper.key : planner.key;

    std::optional<Lever> lever;  ///< That it belongs to.

    const Input& input(Units units) const { return units == Units::Paper ? paper : planner; }
};

// Far beyond any real campaign, yet small enough that no product of them overflows.
constexpr Bounds amountBounds{0, 1e30};
constexpr Bounds positiveBounds{1e-30, 1e30};
constexpr Bounds degreeBounds{0, largestDegree, true};
constexpr Bounds tableWeightBounds{0, 1e300};

constexpr Bounds deviationBounds{0, 3};  ///< Of a logarithm: 3 is a factor of 20.
constexpr Bounds countDeviationBounds{1e-6, deviationBounds.highest};

/// Every parameter that is not a member of a list. parameter_paths.h has the rest.
const std::vector<Parameter>& parameters();

/// The same parameter with its channel's name in its own, for a list that mixes channels.
Parameter withChannelName(const Scenario& scenario, Parameter parameter);
std::string nameWithChannel(const Scenario& scenario, std::optional<Lever> lever,
                            const std::string& name);

/// The member of `parameters()` that has this key for either kind of user. It must exist.
const Parameter& parameter(std::string_view key);

}  // namespace groundswell

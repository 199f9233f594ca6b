#include "core/studies/variable.h"

#include <cmath>

#include <fmt/core.h>

#include "core/scenario/parameter_paths.h"
#include "core/scenario/regrouping.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// 0.3 rather than 0.30000000000000004.
double withoutRoundingNoise(double value) {
    return parseNumber(fmt::format("{:.14g}", value)).value_or(value);
}

}  // namespace

Scenario Variable::applied(Scenario scenario, double value) const {
    input.bounds.check(key, value);
    input.set(scenario, value);
    return scenario;
}

Variable fileVariable(const Scenario& scenario, std::string_view key) {
    Variable variable{std::string(key), parameterAt(scenario, key).paper};
    if (key == "groups.count") {
        variable.input.set = [](Scenario& s, double count) {
            s.groups = GroupCount{static_cast<int>(count)};
        };
    }
    return variable;
}

Variable editorVariable(const Scenario& scenario, std::string_view key, Units units) {
    Variable variable{std::string(key), parameterAt(scenario, key).input(units)};
    if (key.starts_with("network.")) {
        variable.input.set = [set = variable.input.set](Scenario& s, double value) {
            const Scenario before = s;
            set(s, value);
            fitGroupsToNetwork(s, before);
        };
    }
    return variable;
}

std::string variationNotice(const Scenario& scenario, const std::string& key) {
    if (key == "spreading_rate" && !scenario.spreadingRate.isSteady()) {
        return "\"spreading_rate\" is a curve, so it keeps its shape and each value is its mean.";
    }
    if (key == "groups.count" && !std::holds_alternative<GroupCount>(scenario.groups)) {
        return "The scenario's own groups are replaced by groups of equal size.";
    }
    for (const Lever lever : levers) {
        const LeverSettings& settings = scenario.lever(lever);
        if ((key == leverKey(lever) + ".max" && !settings.max.each.empty()) ||
            (key == leverKey(lever) + ".weights" && !settings.weights.each.empty())) {
            return fmt::format(
                "\"{}\" is a list, so it keeps its proportions and each value is its largest.",
                key);
        }
    }
    return {};
}

SweepAxis makeAxis(Variable variable, const Span& span, std::size_t steps) {
    Bounds{1, mostSteps, true}.check("steps", static_cast<double>(steps));
    if (!std::isfinite(span.low) || !std::isfinite(span.high)) {
        throw InputError("Both ends of the range must be finite numbers.");
    }
    if (span.logarithmic && !(span.low > 0 && span.high > 0)) {
        throw InputError("Both ends of a logarithmic range must be above zero.");
    }
    SweepAxis axis{std::move(variable), {span.low}, span.logarithmic};
    for (std::size_t i = 1; i + 1 < steps; ++i) {
        const double along = static_cast<double>(i) / static_cast<double>(steps - 1);
        axis.values.push_back(withoutRoundingNoise(
            span.logarithmic ? std::exp(std::lerp(std::log(span.low), std::log(span.high), along))
                             : std::lerp(span.low, span.high, along)));
    }
    if (steps > 1) axis.values.push_back(span.high);
    if (axis.variable.input.bounds.whole) {
        for (double& value : axis.values) value = std::round(value);
    }
    return axis;
}

}  // namespace groundswell

#include "core/studies/variable.h"

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/scenario/inheritance.h"
#include "core/scenario/parameter_paths.h"
#include "core/scenario/regrouping.h"
#include "core/support/date_text.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// 0.3 rather than 0.30000000000000004.
double withoutRoundingNoise(double value) {
    return parseNumber(fmt::format("{:.14g}", value)).value_or(value);
}

double settingValue(const Variable& variable, std::string_view text) {
    const Input& input = variable.input;
    std::vector<std::string> choices;
    if (input.takesNumbers()) {
        if (const auto number = parseNumber(text)) {
            input.bounds.check(variable.key, *number);
            return *number;
        }
        choices.emplace_back("a number");
    }
    for (const NamedValue& each : input.namedValues) {
        if (each.word == text) return each.value;
        choices.push_back('"' + each.word + '"');
    }
    refuse(variable.key, text.empty() ? "empty" : excerpt(text),
           fmt::format("it must be {}", fmt::join(choices, " or ")));
}

ModelKind modelNamed(std::string_view text) {
    std::vector<std::string_view> words;
    for (const ModelKind kind : modelKinds()) {
        if (modelKey(kind) == text) return kind;
        words.push_back(modelKey(kind));
    }
    refuse("model", text.empty() ? "empty" : excerpt(text),
           fmt::format(R"(it must be "{}")", fmt::join(words, R"(" or ")")));
}

}  // namespace

Scenario Variable::applied(Scenario scenario, double value) const {
    input.bounds.check(key, value);
    input.set(scenario, value);
    return scenario;
}

Variable fileVariable(const Scenario& scenario, std::string_view key) {
    if (key.starts_with("planner.")) return editorVariable(scenario, key, Units::Planner);
    Variable variable{std::string(key), inputAt(scenario, key, Units::Paper)};
    if (key == "groups.count") {
        variable.input.set = [](Scenario& s, double count) {
            s.groups = withGroupCount(s.groups, static_cast<int>(count));
        };
    }
    return variable;
}

Variable editorVariable(const Scenario& scenario, std::string_view key, Units units) {
    Variable variable{std::string(key), inputAt(scenario, key, units)};
    const std::string path = parameterAt(scenario, key).key;
    const auto mend = path.starts_with("network.")       ? fitGroupsToNetwork
                      : path.starts_with("groups.cuts.") ? inheritFromGroups
                                                         : nullptr;
    if (mend) {
        variable.input.set = [mend, set = variable.input.set](Scenario& s, double value) {
            const Scenario before = s;
            set(s, value);
            mend(s, before);
        };
    }
    return variable;
}

std::string applySetting(Scenario& scenario, std::string_view setting) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string_view::npos) {
        refuse("--set", excerpt(setting), "it must be KEY=VALUE, as in planner.budget=20000");
    }
    const std::string key(trimmed(setting.substr(0, equals)));
    const std::string_view text = trimmed(setting.substr(equals + 1));
    if (key == "display.start_date" || key == "planner.start_date") {
        scenario.display.startDate = parseIsoDate(text);
        if (!scenario.display.startDate) {
            refuse(key, excerpt(text), "it must be a date such as 2027-03-01");
        }
        return {};
    }
    if (key == "model") {
        scenario.model = modelNamed(text);
        return {};
    }
    const Variable variable = fileVariable(scenario, key);
    std::string notice = variationNotice(scenario, key);
    variable.input.set(scenario, settingValue(variable, text));
    return notice;
}

std::string variationNotice(const Scenario& scenario, const std::string& key) {
    const Parameter varied = parameterAt(scenario, key);
    if (varied.key == "spreading_rate" && !scenario.spreadingRate.isSteady()) {
        return fmt::format("\"{}\" is a curve, so it keeps its shape and each value is its mean.",
                           key);
    }
    if (varied.key == "groups.count" && !hasGroupCount(scenario.groups)) {
        return "The scenario's own groups are replaced by groups of equal size.";
    }
    if ((key == varied.paper.key ? varied.paper : varied.planner).differsByGroup(scenario)) {
        return fmt::format(
            "\"{}\" is a list, so it keeps its proportions and each value is its largest.", key);
    }
    return {};
}

SweepAxis makeAxis(Variable variable, const Span& span, std::size_t steps) {
    if (!variable.input.takesNumbers()) {
        throw InputError(fmt::format("\"{}\" is a choice, so it has no range.", variable.key),
                         variable.key);
    }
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

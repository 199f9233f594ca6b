#include "core/scenario/validation.h"

#include <fmt/core.h>

#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t mostCorners = 10'000;

/// A rate times the duration counts how often something happens to one person. The work of
/// integrating grows with it, and nothing changes for the eye beyond 20.
constexpr double mostEvents = 10'000;

template <typename Number>
void checkList(const std::string& key, const std::vector<Number>& values, const Bounds& bounds) {
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!bounds.contains(values[i])) bounds.check(fmt::format("{}.{}", key, i + 1), values[i]);
    }
}

void checkCorners(const RateCurve& curve) {
    const auto& corners = curve.corners;
    if (corners.size() < 2 || corners.size() > mostCorners) {
        refuse("spreading_rate", fmt::format("a list of {}", corners.size()),
               fmt::format("a curve needs from 2 to {} corners", mostCorners));
    }
    const Bounds& rates = parameter("spreading_rate").paper.bounds;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const auto refuseTime = [&](const std::string& rule) {
            refuse(fmt::format("spreading_rate.{}.1", i + 1), numberText(corners[i].when), rule);
        };
        if (i == 0 && corners[i].when != 0) refuseTime("the first corner must be at 0");
        if (i > 0 && !(corners[i].when > corners[i - 1].when)) {
            refuseTime("each corner must come later than the one before");
        }
        if (i + 1 == corners.size() && corners[i].when != 1) {
            refuseTime("the last corner must be at 1, since times are shares of the duration");
        }
        if (!rates.contains(corners[i].rate)) {
            rates.check(
                curve.isSteady() ? "spreading_rate" : fmt::format("spreading_rate.{}.2", i + 1),
                corners[i].rate);
        }
    }
}

void checkPerGroup(const std::string& key, const PerGroup& values, std::size_t groups) {
    if (values.each.empty()) return;
    if (values.each.size() != groups) {
        refuse(key, fmt::format("a list of {}", values.each.size()),
               fmt::format("it must be one number, or a list with one for each of the {} groups",
                           groups));
    }
    checkList(key, values.each, parameter(key).paper.bounds);
}

void checkEvents(const std::string& key, double rate, double duration) {
    if (rate * duration > mostEvents) {
        refuse(key, numberText(rate),
               fmt::format("times \"duration\", which is {}, it must be at most {}",
                           numberText(duration), numberText(mostEvents)));
    }
}

void checkSpreaders(const Scenario& scenario) {
    const double share = scenario.spreaderShare;
    const double boost = scenario.wordOfMouth.max.largest();
    constexpr double rounding = 1e-12;
    if (share * (1 + boost) <= 1 + rounding) return;
    refuse("word_of_mouth.max", numberText(boost),
           fmt::format("with \"spreader_share\" at {} it must be at most {:.6g}, because "
                       "spreader_share × (1 + max) cannot exceed 1",
                       numberText(share), 1 / share - 1),
           fmt::format("If {:.3g}% of people talk and rewards add {:.3g}% to them, that is more "
                       "than everyone. Lower one of the two.",
                       100 * share, 100 * boost));
}

void checkParameters(const Scenario& scenario, bool ofAudience) {
    for (const Parameter& each : parameters()) {
        const bool shapesAudience =
            each.key.starts_with("network.") || each.key.starts_with("groups.");
        if (shapesAudience == ofAudience && each.isStated(scenario)) {
            each.paper.bounds.check(each.key, each.paper.get(scenario));
        }
    }
}

}  // namespace

void checkAudienceInputs(const Scenario& scenario) {
    checkParameters(scenario, true);
    if (const auto* table = tableOf(scenario.network)) {
        checkList("network.degrees", table->degrees, degreeBounds);
        checkList("network.weights", table->weights, tableWeightBounds);
    }
    if (const auto* spec = std::get_if<GroupCuts>(&scenario.groups)) {
        checkList("groups.cuts", spec->cuts, degreeBounds);
    }
}

void checkScenario(const Scenario& scenario, const Audience& audience) {
    checkCorners(scenario.spreadingRate);
    checkParameters(scenario, false);
    for (const Lever lever : levers) {
        const LeverSettings& settings = scenario.lever(lever);
        checkPerGroup(leverKey(lever) + ".max", settings.max, audience.groups.size());
        checkPerGroup(leverKey(lever) + ".weights", settings.weights, audience.groups.size());
    }
    checkSpreaders(scenario);
    checkEvents("spreading_rate", scenario.spreadingRate.peak(), scenario.duration);
    checkEvents("direct.max", scenario.direct.max.largest(), scenario.duration);
}

}  // namespace groundswell

#include "core/scenario/validation.h"

#include <fmt/format.h>

#include "core/scenario/lever_prices.h"
#include "core/scenario/money_text.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t mostCorners = 10'000;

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

[[noreturn]] void refuseBoost(const Scenario& scenario, const std::string& key, double boost,
                              const std::string& plain) {
    refuse(key, numberText(boost),
           fmt::format("with \"spreader_share\" at {} it must be at most {:.6g}, because "
                       "spreader_share × (1 + max) cannot exceed 1",
                       numberText(scenario.spreaderShare), boostOfEveryone(scenario)),
           plain);
}

void checkRewardLimits(const Scenario& scenario, std::size_t groups) {
    const LeverSettings& rewards = scenario.reward();
    for (std::size_t m = 0; m < groups; ++m) {
        if (rewards.min.at(m) <= rewards.max.at(m)) continue;
        refuse(rewards.min.each.empty() ? "word_of_mouth.min"
                                        : fmt::format("word_of_mouth.min.{}", m + 1),
               numberText(rewards.min.at(m)),
               fmt::format(R"(it cannot exceed "word_of_mouth.max", which is {})",
                           numberText(rewards.max.at(m))),
               "The smallest reward cannot be more than the largest.");
    }
    if (const double boost = rewards.max.largest();
        !scenario.reward().saturates && isMoreThanEveryone(scenario, boost)) {
        refuseBoost(scenario, "word_of_mouth.max", boost,
                    fmt::format("If {:.3g}% of people talk and rewards add {}% to them, that is "
                                "more than everyone. Lower one of the two.",
                                100 * scenario.spreaderShare, countText(100 * boost)));
    }
    for (std::size_t m = 0; m < groups; ++m) {
        if (!isMoreThanEveryone(scenario, rewards.min.at(m))) continue;
        const double enough = outlayAt(scenario, Lever::reward(), m, boostOfEveryone(scenario));
        refuseBoost(scenario, "word_of_mouth.min", rewards.min.at(m),
                    fmt::format("A reward of {} already gets everyone talking, so the smallest "
                                "reward cannot be more. Lower it, or say that rewards do less.",
                                offerText(scenario.display, enough)));
    }
}

void checkSteps(const Scenario& scenario) {
    if (!scenario.step) {
        if (scenario.reward().roundTo == 0) return;
        refuse("word_of_mouth.round_to", numberText(scenario.reward().roundTo),
               R"(it needs a "step")",
               "A plan that changes smoothly cannot have round rewards. Change it in steps, or "
               "turn the rounding off.");
    }
    positiveBounds.check("step", *scenario.step);
    if (piecesIn(scenario, scenario.duration, *scenario.step) > mostPlanSteps) {
        refuse(
            "step", numberText(*scenario.step),
            fmt::format(R"(with "duration" at {} that makes more than {} steps)",
                        numberText(scenario.duration), mostPlanSteps),
            fmt::format("A plan can have at most {} steps. Change it less often.", mostPlanSteps));
    }
}

void checkParameters(const Scenario& scenario, bool ofAudience) {
    for (const Parameter& each : parameters()) {
        const bool shapesAudience =
            each.key.starts_with("network.") || each.key.starts_with("groups.");
        const Input& input = each.paper;
        if (shapesAudience != ofAudience || !input.exists() || !input.isStated(scenario)) continue;
        const double value = input.get(scenario);
        if (!input.accepts(value)) input.bounds.check(each.key, value);
    }
}

}  // namespace

void checkPerGroup(const std::string& key, const PerGroup& values, std::size_t groups) {
    if (values.each.empty()) return;
    if (values.each.size() != groups) {
        refuse(key, fmt::format("a list of {}", values.each.size()),
               fmt::format("it must be one number, or a list with one for each of the {} groups",
                           groups));
    }
    checkList(key, values.each, amountBounds);
}

void checkRate(const std::string& key, double rate, double duration) {
    if (rate * duration > mostEvents) {
        refuse(key, numberText(rate),
               fmt::format("times \"duration\", which is {}, it must be at most {}",
                           numberText(duration), numberText(mostEvents)));
    }
}

double piecesIn(const Scenario& scenario, double stretch, double length) {
    return std::max(0.0, std::ceil((stretch - sameTime * scenario.duration) / length));
}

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
    checkChannelInputs(scenario);
    checkCorners(scenario.spreadingRate);
    checkParameters(scenario, false);
    const std::size_t groups = audience.groups.size();
    for (const Parameter& each : parameters()) {
        if (!each.paper.getEach || !each.paper.isStated(scenario)) continue;
        checkPerGroup(each.key, each.paper.getEach(scenario), groups);
    }
    if (const auto& spread = scenario.uncertainty) {
        deviationBounds.check("uncertainty.spreading_rate", spread->spreadingRate);
        deviationBounds.check("uncertainty.direct", spread->direct);
        deviationBounds.check("uncertainty.drift", spread->drift);
        countDeviationBounds.check("uncertainty.counts", spread->counts);
    }
    checkRewardLimits(scenario, groups);
    checkSteps(scenario);
    checkRate("stop_rate", scenario.stopRate, scenario.duration);
    checkRate("spreading_rate", scenario.spreadingRate.peak(), scenario.duration);
    for (const Lever channel : scenario.levers.channels()) {
        checkRate(leverPath(scenario, channel) + ".max", scenario.levers[channel].max.largest(),
                  scenario.duration);
    }
    checkEventInputs(scenario, groups);
    checkRuleInputs(scenario, groups);
    checkProgressInputs(scenario, groups);
}

}  // namespace groundswell

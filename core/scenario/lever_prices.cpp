#include "core/scenario/lever_prices.h"

#include <cmath>

namespace groundswell {

double PriceCurve::strengthAt(double outlay) const {
    if (outlay == 0) return 0;
    if (linear == 0) return power(outlay / weight, 1 / exponent);
    // Either term alone gives too much, and from above Newton's steps on a convex curve only fall.
    double x = std::min(outlay / linear, std::pow(outlay / weight, 1 / exponent));
    constexpr int mostSteps = 50;  // the start is within a factor of 2, so about six are taken
    for (int i = 0; i < mostSteps; ++i) {
        const double next =
            x - (at(x) - outlay) / (linear + exponent * weight * std::pow(x, exponent - 1));
        if (!(next < x)) break;
        x = next;
    }
    return x;
}

PriceCurve priceCurve(const LeverSettings& lever, std::size_t group) {
    const auto member = [group](const PerGroup& values) {
        return values.at(std::min(group, values.each.size() - 1));
    };
    return {member(lever.basePrice), lever.relativeCost * member(lever.weights), lever.exponent};
}

double outlayAt(const Scenario& scenario, Lever lever, std::size_t group, double strength) {
    return priceCurve(scenario.levers[lever], group).at(strength);
}

double priceFactor(const Scenario& scenario, Lever lever, double from, double to) {
    double factor = 1;
    double until = to;
    for (const Event& event : scenario.events) {
        if (event.price == 1 || !event.changesPriceOf(lever)) continue;
        if (event.holdsAt(from)) factor *= event.price;
        for (const double edge : {event.from.value_or(0), event.to.value_or(0)}) {
            if (edge > from) until = std::min(until, edge);
        }
    }
    if (until >= to) return factor;
    return std::lerp(priceFactor(scenario, lever, until, to), factor, (until - from) / (to - from));
}

std::string leverPath(const Scenario& scenario, Lever lever) {
    if (lever.isReward() || !scenario.hasNamedChannels()) return leverKey(lever.kind);
    return "channels." + std::to_string(lever.index + 1);
}

bool isMoreThanEveryone(const Scenario& scenario, double boost) {
    constexpr double rounding = 1e-12;
    return scenario.spreaderShare * (1 + boost) > 1 + rounding;
}

double strongestUse(const Scenario& scenario, Lever lever, std::size_t group) {
    const double limit = scenario.levers[lever].max.at(group);
    if (lever.isChannel() || !isMoreThanEveryone(scenario, limit)) return limit;
    return std::max(boostOfEveryone(scenario), scenario.reward().min.at(group));
}

std::size_t listedGroups(const Scenario& scenario) {
    std::size_t count = 0;
    for (const PerGroup* values : perGroupValues(scenario)) {
        const std::size_t size = values->each.size();
        if (size > 0 && (count == 0 || size < count)) count = size;
    }
    return count;
}

bool isSameNumber(double left, double right) {
    constexpr double rounding = 1e-13;
    return left == right ||
           std::abs(left - right) <= rounding * std::min(std::abs(left), std::abs(right));
}

void setOutlay(const Scenario& scenario, Lever lever, std::size_t group, double outlay,
               double& strength) {
    const PriceCurve curve = priceCurve(scenario.levers[lever], group);
    if (curve.isFree() || isSameNumber(curve.at(strength), outlay)) return;
    strength = curve.strengthAt(outlay);
}

}  // namespace groundswell

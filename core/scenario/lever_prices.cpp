#include "core/scenario/lever_prices.h"

#include <cmath>

namespace groundswell {
namespace {

/// `linear * x + weight * x^exponent`
struct OutlayCurve {
    double linear = 0;
    double weight = 0;
    double exponent = 1;

    double at(double x) const { return linear * x + weight * std::pow(x, exponent); }
    double slope(double x) const { return linear + exponent * weight * std::pow(x, exponent - 1); }
};

OutlayCurve outlayCurve(const Scenario& scenario, Lever lever, std::size_t group) {
    const auto member = [group](const PerGroup& values) {
        return values.at(std::min(group, values.each.size() - 1));
    };
    const LeverSettings& settings = scenario.lever(lever);
    const double scale = lever == Lever::Direct ? 1 : scenario.relativeCost;
    return {member(settings.basePrice), scale * member(settings.weights), settings.exponent};
}

}  // namespace

double outlayAt(const Scenario& scenario, Lever lever, std::size_t group, double strength) {
    return outlayCurve(scenario, lever, group).at(strength);
}

bool isMoreThanEveryone(const Scenario& scenario, double boost) {
    constexpr double rounding = 1e-12;
    return scenario.spreaderShare * (1 + boost) > 1 + rounding;
}

double strongestUse(const Scenario& scenario, Lever lever, std::size_t group) {
    const double limit = scenario.lever(lever).max.at(group);
    if (lever == Lever::Direct || !isMoreThanEveryone(scenario, limit)) return limit;
    return std::max(boostOfEveryone(scenario), scenario.wordOfMouth.min.at(group));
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
    const OutlayCurve curve = outlayCurve(scenario, lever, group);
    if ((curve.linear == 0 && curve.weight == 0) || isSameNumber(curve.at(strength), outlay)) {
        return;
    }
    if (outlay == 0) {
        strength = 0;
        return;
    }
    // Either term alone gives too much, and from above Newton's steps on a convex curve only fall.
    strength = std::min(outlay / curve.linear, std::pow(outlay / curve.weight, 1 / curve.exponent));
    constexpr int mostSteps = 50;  // the start is within a factor of 2, so about six are taken
    for (int i = 0; i < mostSteps; ++i) {
        const double next = strength - (curve.at(strength) - outlay) / curve.slope(strength);
        if (!(next < strength)) break;
        strength = next;
    }
}

}  // namespace groundswell

#pragma once

#include <array>
#include <cstddef>

#include "core/scenario/scenario.h"
#include "core/support/power.h"

// Between a lever's strength and what is laid out for it, in the model's units. The outlay is what
// a planner decides: for advertising b_m(u), the spend per member of the group and unit of time,
// and for rewards c_m(v), the offer. A list that is too short for `group` lends its last member,
// so these work on a scenario that is being edited.

namespace groundswell {

/// The outlay at strength x: `linear x + weight x^exponent`.
struct PriceCurve {
    double linear = 0;
    double weight = 0;
    double exponent = 1;

    bool isFree() const { return linear == 0 && weight == 0; }
    double at(double x) const { return linear * x + weight * power(x, exponent); }
    /// The inverse. The curve must not be free.
    double strengthAt(double outlay) const;
};

PriceCurve priceCurve(const LeverSettings& lever, std::size_t group);

double outlayAt(const Scenario& scenario, Lever lever, std::size_t group, double strength);

/// The inverse. It leaves `strength` as it is if that has this outlay already, or if the lever is
/// free, so that no outlay tells its strength.
void setOutlay(const Scenario& scenario, Lever lever, std::size_t group, double outlay,
               double& strength);

/// What events multiply a lever's cost by, on average from `from` to `to`, or at that one time.
double priceFactor(const Scenario& scenario, Lever lever, double from, double to);

/// The start of the lever's keys in a file: "direct", "channels.2" or "word_of_mouth".
std::string leverPath(const Scenario& scenario, Lever lever);

/// Whether a reward of this strength would get more than everyone talking: α (1 + v) > 1.
bool isMoreThanEveryone(const Scenario& scenario, double boost);

/// The strength v at which everyone talks. Infinite if nobody talks unpaid.
inline double boostOfEveryone(const Scenario& scenario) {
    return 1 / scenario.spreaderShare - 1;
}

/// The most that a group's lever can do. Rewards that saturate stop where everyone talks.
double strongestUse(const Scenario& scenario, Lever lever, std::size_t group);

/// Pointers to all the numbers that may be lists by group, in a scenario that may be constant.
template <typename AnyScenario>
auto perGroupValues(AnyScenario& scenario) {
    std::vector<decltype(&scenario.reward().max)> values{&scenario.value};
    for (auto& event : scenario.events) values.push_back(&event.outside);
    for (auto& lever : scenario.levers) {
        values.insert(values.end(), {&lever.max, &lever.weights, &lever.basePrice, &lever.min});
    }
    return values;
}

/// The length of the shortest list, which all of them have in a valid scenario. 0 if there is none.
std::size_t listedGroups(const Scenario& scenario);

/// Whether two numbers differ only by the rounding of a few conversions.
bool isSameNumber(double left, double right);

}  // namespace groundswell

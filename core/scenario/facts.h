#pragma once

#include <cstddef>
#include <functional>

#include "core/scenario/scenario.h"

// A planner states facts about the world, and changing one must change no other. Two things make
// that so. The rates of exchange, money per unit and days per unit of time, never change, which
// keeps most facts by itself. The few that are read from several of the model's numbers are written
// back after every change. All of this works on a scenario that is not valid.

namespace groundswell {

/// The response to rewards is stated as the reward that makes this many more people talk.
constexpr double statedBoost = 0.4;

/// A fact that may differ from group to group. Prices are in money.
enum class GroupFact {
    AdLimit,      ///< u_max, in the model's units.
    AdPrice,      ///< Of one person's notice, when advertising lightly.
    AdMarkup,     ///< How many times that price a person costs at full strength.
    FullAdPrice,  ///< A person's price at full strength, where the first ads are free.
    Response,     ///< The reward that gives `statedBoost`.
    LargestReward,
    SmallestReward,
};

/// A member is NaN where the fact has no meaning, as for the markup of ads that are off.
PerGroup readFact(const Scenario& scenario, GroupFact fact);

/// Sets one fact and keeps the rest. NaN leaves a group as it is. The ad price 0 is special: since
/// no markup applies to it, the ads keep their surcharge and only the first ones become free.
void setFact(Scenario& scenario, GroupFact fact, const PerGroup& values);

/// Makes any other change, but for one of groups, and keeps the facts above, every sum of money,
/// the counts of people, and the ad money and offers of the past.
void changeKeepingFacts(Scenario& scenario, const std::function<void(Scenario&)>& change);

/// Gives `number` the wanted value, without the noise that conversions leave in its last digits.
/// It stays bit for bit if it has that value already.
void assignTidily(double& number, double wanted);

}  // namespace groundswell

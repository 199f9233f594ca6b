#pragma once

#include <optional>

#include "core/files/counts/column.h"
#include "core/scenario/scenario.h"

// What the words of a heading, or of a row's label, say about its figures.

namespace groundswell {

bool namesCounts(const CountsHeading& heading);
bool namesDays(const CountsHeading& heading);
bool namesMoney(const CountsHeading& heading);
/// Such as a forecast, an offer or a rate: figures that are neither people nor spending.
bool namesSomethingElse(const CountsHeading& heading);
bool namesSum(const CountsHeading& heading);

/// The channel whose name it has, or the reward if it speaks of referrals. Words such as "paid"
/// name a scenario's only channel.
std::optional<Lever> leverNamed(const CountsHeading& heading, const Scenario& scenario);

/// Whether it names where people came from, be that a lever or not.
bool namesSource(const CountsHeading& heading, const Scenario& scenario);

}  // namespace groundswell

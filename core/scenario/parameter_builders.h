#pragma once

#include <type_traits>

#include "core/scenario/parameters.h"

// The parts from which this folder puts its descriptions of parameters together.

namespace groundswell {

using SpanOf = std::function<Span(const Scenario&)>;

constexpr Bounds moneyBounds{0, 1e15};
constexpr Bounds dayBounds{1e-3, 1e5};

SpanOf linearSpan(double low, double high);
SpanOf logarithmicSpan(double low, double high);
/// For a rate, given per whole campaign.
SpanOf spanPerDuration(double low, double high);

/// Completes an input with the number that `member` refers to in a scenario.
template <typename Member>
Input bound(Input input, Member member) {
    input.get = [member](const Scenario& s) { return static_cast<double>(member(s)); };
    input.set = [member](Scenario& s, double value) {
        member(s) = static_cast<std::remove_reference_t<decltype(member(s))>>(value);
    };
    return input;
}

/// Completes an input that has `getEach` and `setEach`. Scaling keeps the proportions in which the
/// members exceed `origin`.
Input byGroup(Input input, double origin = 0);

/// Completes a planner's input as the paper's, converted one way by `read` and back by `write`.
using Conversion = std::function<double(const Scenario&, double)>;
Input converted(Input planner, const Input& paper, const Conversion& read, const Conversion& write);

// Between a rate and the chance of its event within a week.
double weeklyChanceOf(const Scenario& scenario, double rate);
double rateOfWeeklyChance(const Scenario& scenario, double chance);
constexpr Bounds chanceBounds{0, 0.999999};

/// A price, which a planner gives in money.
Parameter asPrice(const Input& paper, Input planner);

// The paper's inputs for one lever, whose keys begin with `path`.
Input limitInput(Lever lever, const std::string& path);
Input basePriceInput(Lever channel, const std::string& path);
Input weightsInput(Lever lever, const std::string& path);
Input exponentInput(Lever lever, const std::string& path);

/// A yes or no about a lever, for both kinds of user.
Parameter leverSwitch(Input paper, std::string plannersKey, Lever lever,
                      bool LeverSettings::*member);

// The parameters, by subject and in the order of menus.
void addBudgetAndAudience(std::vector<Parameter>& list);
void addMessage(std::vector<Parameter>& list);
void addAdvertising(std::vector<Parameter>& list);
void addChannels(std::vector<Parameter>& list);
void addRewards(std::vector<Parameter>& list);
void addTiming(std::vector<Parameter>& list);

}  // namespace groundswell

#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/scenario/lever.h"

namespace groundswell {

/// How far off the inputs may be. Each is the standard deviation of a logarithm.
struct Uncertainty {
    double spreadingRate = 0.3;  ///< Of the factor on β(t).
    double direct = 0.3;         ///< Of the factor on the effect of advertising.
    double counts = 0.05;        ///< Of a count of the people reached.
    /// Not a deviation: it multiplies how far interest wanders, and how many come from outside.
    double drift = 1;
    bool operator==(const Uncertainty&) const = default;
};

/// Where the new people since the count before came from, as shares of the audience. What is absent
/// was not counted.
struct SourceCounts {
    std::vector<std::optional<double>> channels;  ///< It may be shorter than the scenario's list.
    std::optional<double> referrals;              ///< Those that claim the reward.

    std::optional<double> of(Lever lever) const {
        if (lever.isReward()) return referrals;
        return lever.index < channels.size() ? channels[lever.index] : std::nullopt;
    }
    void set(Lever lever, std::optional<double> share);
    void scale(double factor);
    double total() const;
    bool isEmpty() const { return channels.empty() && !referrals; }

    bool operator==(const SourceCounts&) const = default;
};

/// The share of the audience that has heard by some time.
struct Count {
    double time = 0;
    double share = 0;
    SourceCounts sources;
    bool operator==(const Count&) const = default;
};

/// What was done, in steps. The last one ends at `Progress::until`.
struct PastPlan {
    std::vector<double> times;  ///< When each step starts. Empty if nothing has happened yet.
    ByLever<GroupCurves> levers;

    bool operator==(const PastPlan&) const = default;
};

struct FrozenGroups;  // in frozen_people.h

/// Whom a campaign on a contact list began with. What is absent follows the rest of the scenario.
struct FrozenPeople {
    std::optional<std::vector<std::string>> ambassadors;
    std::shared_ptr<const FrozenGroups> groups;
    bool operator==(const FrozenPeople& other) const;
};

/// What rewards really cost in one step of the past.
struct Payout {
    double time = 0;  ///< When the step starts.
    double spend = 0;
    bool operator==(const Payout&) const = default;
};

/// A campaign that is under way, in the model's units.
struct Progress {
    double until = 0;  ///< Today. It is 0 on the day that the campaign starts.
    PastPlan plan;
    std::vector<Count> observed;  ///< In order of time.
    std::optional<double> spent;  ///< So far. Without it, what the fitted model says.
    /// The forecast on the day that the campaign started, to compare with. It changes no result.
    std::vector<Count> firstForecast;
    FrozenPeople frozen;
    /// Parts of `spent` that are known step by step, in order of time.
    std::vector<Payout> rewardsPaid;
    bool hasSources() const;

    bool operator==(const Progress&) const = default;
};

}  // namespace groundswell

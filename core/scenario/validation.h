#pragma once

#include <string>

#include "core/network/audience.h"
#include "core/scenario/scenario.h"
#include "core/support/input_error.h"

// The rules for a scenario's values. Each check throws an InputError for the first that is broken.

namespace groundswell {

/// A rate times the duration counts how often something happens to one person. The work of
/// integrating grows with it, and nothing changes for the eye beyond 20.
constexpr double mostEvents = 10'000;

/// The numbers of the network and the groups, which must hold before the audience is split.
void checkAudienceInputs(const Scenario& scenario);

/// All the rest.
void checkScenario(const Scenario& scenario, const Audience& audience);

// Parts of `checkScenario`, which rely on the duration and the display being valid.
void checkRuleInputs(const Scenario& scenario, std::size_t groups);
void checkChannelInputs(const Scenario& scenario);
void checkEventInputs(const Scenario& scenario, std::size_t groups);
void checkProgressInputs(const Scenario& scenario, std::size_t groups);

// Parts of those.
void checkPerGroup(const std::string& key, const PerGroup& values, std::size_t groups);
void checkRate(const std::string& key, double rate, double duration);
/// The "from" and "to" of the rule or event at `key`. `withoutSteps` is the plain refusal for a
/// smooth plan.
void checkPeriod(const Scenario& scenario, const std::string& key, std::optional<double> from,
                 std::optional<double> to, const char* withoutSteps);
void checkChannelIndex(const Scenario& scenario, const std::string& key,
                       std::optional<std::size_t> channel);

/// How many pieces of this length it takes to cover a stretch of the campaign.
double piecesIn(const Scenario& scenario, double stretch, double length);

/// Runs `action`, and names the rule with this index, from 0, in any refusal.
template <typename Action>
auto inRule(std::size_t index, Action action) {
    try {
        return action();
    } catch (const InputError& error) {
        const std::string number = std::to_string(index + 1);
        throw InputError("In rule " + number + ", " + error.what(), error.key(),
                         "Rule " + number + ": " + error.plain());
    }
}

}  // namespace groundswell

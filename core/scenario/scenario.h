#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "core/network/group_spec.h"
#include "core/network/network_spec.h"
#include "core/scenario/ambassadors.h"
#include "core/scenario/event.h"
#include "core/scenario/lever.h"
#include "core/scenario/model_kind.h"
#include "core/scenario/progress.h"
#include "core/scenario/rate_curve.h"
#include "core/scenario/rule.h"

namespace groundswell {

constexpr std::size_t mostPlanSteps = 2000;

/// Two times that differ by less than this share of the duration are one edge of a plan.
constexpr double sameTime = 1e-9;

/// What a campaign counts, in the user's words: "first order" and "first orders".
struct OutcomeWords {
    std::string one;
    std::string many;

    bool operator==(const OutcomeWords&) const = default;
};

/// How the model's units read as people, days and money. It changes no result.
struct Display {
    double population = 100'000;
    double days = 30;
    std::string currency = "$";
    double moneyPerUnit = 250;
    std::optional<std::chrono::year_month_day> startDate;  ///< Without it, days are numbered.

    std::optional<OutcomeWords> outcome;  ///< Without it, people who hear.

    double people(double share) const { return share * population; }
    double money(double spend) const { return spend * moneyPerUnit * population; }
    double spend(double money) const { return money / (moneyPerUnit * population); }
    bool operator==(const Display&) const = default;
};

/// A campaign as the user states it, which may be invalid: `makeCampaign` checks it. The defaults
/// are the paper's. docs/scenario-file.md defines each member.
struct Scenario {
    std::string name;
    std::string notes;
    NetworkSpec network;
    ModelKind model = ModelKind::MeanField;
    GroupSpec groups;
    double duration = 1;                                ///< T
    double initialReach = 0.01;                         ///< i0
    double spreaderShare = 0.5;                         ///< α
    RateCurve spreadingRate = RateCurve::steady(0.12);  ///< β(t)
    ByLever<LeverSettings> levers{std::vector<LeverSettings>{{.max = {0.12}}},
                                  {.max = {0.5}, .relativeCost = 0.5}};
    double budget = 0.0018;  ///< B, per person
    int timePoints = 51;
    Display display;

    double stopRate = 0;         ///< γ, at which someone who has heard stops telling others.
    std::optional<double> step;  ///< Without it, the plan is smooth on `timePoints`.
    PerGroup value;              ///< What one more person reached is worth, as a price.

    std::vector<Rule> rules;
    std::optional<Uncertainty> uncertainty;
    std::optional<Progress> progress;
    Ambassadors ambassadors;
    double initialTalking = 1;  ///< σ, the share of `initialReach` that still talks.
    std::vector<Event> events;

    /// If not, it has the paper's one channel, which a file calls "direct".
    bool hasNamedChannels() const { return levers.channelCount() > 1 || !channel(0).name.empty(); }
    bool doPeopleStopTalking() const { return stopRate > 0 || initialTalking < 1; }
    /// The share from which results are counted. A planner who counts orders counts the new ones.
    double countedFrom() const { return display.outcome ? initialReach : 0; }

    LeverSettings& channel(std::size_t index) { return levers.channel(index); }
    const LeverSettings& channel(std::size_t index) const { return levers.channel(index); }
    LeverSettings& reward() { return levers.reward(); }
    const LeverSettings& reward() const { return levers.reward(); }

    double days(double time) const { return time / duration * display.days; }
    double timeOfDay(double day) const { return day / display.days * duration; }
    bool operator==(const Scenario&) const = default;
};

/// The mean-field model loses the lowest degree class, which is most of a short table.
inline ModelKind defaultModel(const NetworkSpec& network) {
    return tableOf(network) ? ModelKind::EdgeBased : ModelKind::MeanField;
}

}  // namespace groundswell

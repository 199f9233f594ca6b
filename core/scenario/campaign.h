#pragma once

#include <array>
#include <memory>
#include <stop_token>
#include <vector>

#include "core/network/audience.h"
#include "core/scenario/calibration.h"
#include "core/scenario/cost_curve.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// A lever, spelled out for each group.
struct LeverTerms {
    std::vector<double> min;
    std::vector<double> max;
    /// Spend per person of the whole audience: for each unit of time, or, for rewards, for each
    /// referral that would have been made unpaid.
    std::vector<CostCurve> cost;
    std::vector<PriceCurve> outlay;
    double power = 2;  ///< The steepest power in a cost: a, or e + 1.
};

/// Whether the rule counts what this lever spends in this group.
bool covers(const Rule& rule, Lever lever, std::size_t group);

/// A span of time in which one rule's bounds hold. From today on, its ends are edges of the plan.
struct RuleWindow {
    std::size_t rule = 0;  ///< In `Scenario::rules`.
    double from = 0;
    double to = 0;

    bool contains(double time) const { return time >= from && time < to; }
};

struct Influence;  // in core/model/influence.h

/// A scenario that is known to be valid, with its groups, costs and steps worked out.
struct Campaign {
    Scenario scenario;
    Audience audience;
    ByLever<LeverTerms> levers;
    /// By group: the weight of its people in the goal. The largest is 1.
    std::vector<double> worth;
    std::vector<double> stepStarts;   ///< Empty if the plan is smooth.
    std::vector<RuleWindow> windows;  ///< By rule, then time.
    Calibration calibration;          ///< Neutral unless `fittedCampaign` made the campaign.
    /// Those chosen so far, in order: from `makeCampaign`, the ones who are named or frozen.
    std::vector<Person> ambassadors;
    std::size_t ambassadorCount = 0;  ///< How many there are once the rest have been picked.
    std::size_t ambassadorsPaid = 0;  ///< With those who have left the list since the start.
    std::vector<Person> excluded;     ///< Never to be picked.
    /// What `fittedCampaign` measured to pick them or to group people. Null if it had no need to.
    std::shared_ptr<const Influence> influence;

    std::size_t groupCount() const { return audience.groups.size(); }
    std::size_t channelCount() const { return levers.channelCount(); }

    /// The time up to which the plan has already been carried out.
    double today() const { return scenario.progress ? scenario.progress->until : 0; }

    /// `Score::goal`, given each group's people reached as shares of the whole audience.
    double goalOf(std::span<const double> reachByGroup) const;

    /// Whether anyone may come neither through a lever nor through a contact.
    bool hasOutsideSource() const {
        return !scenario.events.empty() || !calibration.spells.empty();
    }

    /// What all the ambassadors take from the budget.
    double ambassadorFees() const;

    /// c_m(v): the reward for one referral, as a price.
    double offer(std::size_t group, double incentive) const {
        return levers.reward().outlay[group].at(incentive);
    }
    /// Its inverse. Rewards must not be free in the group.
    double incentiveOfOffer(std::size_t group, double offer) const {
        return levers.reward().outlay[group].strengthAt(offer);
    }
};

/// Whether the scenario's model follows each person of a contact list.
bool plansOnPeople(const Scenario& scenario);

/// Throws an InputError for the first rule that the scenario breaks. It is quick, except the first
/// time that a graph's communities are needed, when it may throw Cancelled.
Campaign makeCampaign(const Scenario& stated, const std::stop_token& stop = {});

/// The same campaign with no ambassadors, and so no fees.
Campaign withoutAmbassadors(Campaign campaign);

/// The scenario's groups. Checks only the network and the groups.
Audience makeAudience(const Scenario& scenario, const std::stop_token& stop = {});

}  // namespace groundswell

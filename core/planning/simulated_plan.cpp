#include "core/planning/simulated_plan.h"

#include <algorithm>
#include <cmath>

#include "core/model/plan_bounds.h"
#include "core/model/timeline.h"
#include "core/planning/rate_factor.h"
#include "core/support/crossing.h"
#include "core/tracking/fit.h"

namespace groundswell {
namespace {

/// The equations' chance for one person is off by a few points, as the count of this many runs is.
constexpr double runsLikeTheEquations = 200;

/// Fills in what the runs leave to the equations: the cost of ads, which is certain, the shape of
/// the rate of rewards, which the runs would make jagged, and a past that is `known`.
void complete(Trajectory& found, const Trajectory& expected, double known) {
    const Moment foundThen = momentAt(found, known);
    const Moment expectedThen = momentAt(expected, known);
    for (std::size_t m = 0; m < foundThen.groups.size(); ++m) {
        const double paid = expectedThen.groups[m].rewardSpend();
        const double toCome = expected.back().groups[m].rewardSpend() - paid;
        const double simulated = foundThen.groups[m].rewardSpend();
        const double factor =
            toCome > 0 ? (found.back().groups[m].rewardSpend() - simulated) / toCome : 1;
        for (std::size_t i = 0; i < found.size(); ++i) {
            GroupState& group = found[i].groups[m];
            const GroupState& model = expected[i].groups[m];
            const bool isKnown = found[i].time < known;
            const double rewards =
                isKnown ? model.rewardSpend() : group.rewardSpend() - simulated + paid;
            group.everyReferralSpend += rewards - group.rewardSpend();
            group.levers.reward().spend = rewards;
            group.levers.reward().rate = (isKnown ? 1 : factor) * model.levers.reward().rate;
            for (const Lever channel : model.levers.channels()) {
                group.levers[channel].spend = model.spend(channel);
                group.levers[channel].rate = model.rate(channel);
            }
        }
    }
}

}  // namespace

double SimulatedPlan::asFound(double share, double time) const {
    return atRateTimes(rateFactor(momentAt(expected, time).reach(), momentAt(found, time).reach()),
                       share);
}

double SimulatedPlan::asExpected(double share, double time) const {
    return atRateTimes(rateFactor(momentAt(found, time).reach(), momentAt(expected, time).reach()),
                       share);
}

bool knowsPastRewards(const Campaign& campaign) {
    const auto stretches = timeline(campaign, campaign.calibration, blankPlan(campaign), {});
    return std::any_of(stretches.begin(), stretches.end(),
                       [](const Stretch& each) { return each.conditions->rewardPrice() != 1; });
}

SimulatedPlan simulatePlan(const Campaign& campaign, Model& model, const Plan& plan,
                           const CourseOptions& options) {
    const std::vector<double> times = curveTimes(plan, campaign.scenario);
    MeanCourse course = simulateCourse(campaign, plan, times, options);
    SimulatedPlan result{.plan = plan,
                         .expected = model.trace(plan, times),
                         .found = std::move(course.moments),
                         .runs = course.runs,
                         .reach = course.reach,
                         .spendError = course.rewardsError,
                         .timesHeard = std::move(course.timesHeard)};
    complete(result.found, result.expected, knowsPastRewards(campaign) ? campaign.today() : 0);
    result.score = {result.reach.mean, result.found.back().spend() + campaign.ambassadorFees()};
    if (!campaign.scenario.value.each.empty()) {
        std::vector<double> reached;
        for (const GroupState& group : result.found.back().groups) {
            reached.push_back(group.informed);
        }
        result.score.goal = campaign.goalOf(reached);
    }
    return result;
}

Refit refitToRuns(const Campaign& campaign, const std::stop_token& stop) {
    const std::optional<Progress>& progress = campaign.scenario.progress;
    if (!plansOnPeople(campaign.scenario) || !progress || progress->observed.empty()) {
        return {campaign};
    }
    const SimulatedPlan past =
        simulatePlan(campaign, *makeModel(campaign, stop), idlePlan(campaign), {.stop = stop});
    Refit refit{campaign, progress->observed};
    Count before{.share = campaign.scenario.initialReach};
    double least = 0;
    for (Count& count : refit.countsAsExpected) {
        const double risen = count.share - std::exchange(before, count).share;
        const double from = std::max(least, campaign.scenario.initialReach);
        least = count.share = std::max(least, past.asExpected(count.share, count.time));
        if (risen > 0) count.sources.scale(std::max(count.share - from, 0.0) / risen);
    }
    Scenario raised = campaign.scenario;
    raised.progress->observed = refit.countsAsExpected;
    refit.campaign.calibration = fittedCampaign(raised, stop).calibration;
    return refit;
}

// The equations are first brought to each group's total, and then weighed against the count.
std::vector<double> chancesAsFound(std::vector<double> chances, const SimulatedPlan& simulated,
                                   const Audience& audience) {
    std::vector<std::vector<Person>> members(audience.groups.size());
    for (Person person = 0; person < chances.size(); ++person) {
        members[audience.groupOfPerson[person]].push_back(person);
    }
    for (std::size_t m = 0; m < members.size(); ++m) {
        const double heard =
            simulated.found.back().groups[m].informed * static_cast<double>(chances.size());
        const auto excess = [&](double logFactor) {
            const double factor = std::exp(logFactor);
            double sum = 0;
            for (const Person person : members[m]) sum += atRateTimes(factor, chances[person]);
            return heard > 0 ? sum / heard - 1 : sum;
        };
        const double factor =
            std::exp(findCrossing(excess, {.lowest = -20, .highest = 20, .tolerance = 1e-7}));
        for (const Person person : members[m]) {
            chances[person] = (runsLikeTheEquations * atRateTimes(factor, chances[person]) +
                               simulated.timesHeard[person]) /
                              (runsLikeTheEquations + static_cast<double>(simulated.runs));
        }
    }
    return chances;
}

}  // namespace groundswell

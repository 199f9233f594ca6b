#include "core/planning/settle.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/planning/best_plan.h"
#include "core/planning/budget_fit.h"
#include "core/planning/floors.h"
#include "core/planning/notices.h"
#include "core/planning/rate_factor.h"
#include "core/planning/referral_correction.h"

namespace groundswell {
namespace {

/// A standard error, as a share. A baseline's figures matter less than the plan's.
constexpr double baselinePrecision = 0.003;
/// A spend that is off by no more than this share is left alone: another try would be off as far.
constexpr double closeEnoughSpend = 0.0025;
constexpr double closeEnoughBaselineSpend = 0.008;
constexpr int mostCorrections = 4;

bool isIdle(const Plan& plan) {
    return std::all_of(plan.values.begin(), plan.values.end(),
                       [](double each) { return each == 0; });
}

class Settler {
public:
    Settler(const Result& estimate, const SolveOptions& options)
        : m_estimate(estimate), m_options(options), m_result(estimate) {
        useCampaign(*estimate.campaign);
    }

    Result run() {
        refit();
        const SimulatedPlan optimal = correctPlan();
        m_result.solver.seconds = m_estimate.solver.seconds;
        m_result.extraReach = m_estimate.extraReach;
        auto simulation = std::make_shared<Simulation>(Simulation{
            .runs = optimal.runs, .reach = optimal.reach, .spendError = optimal.spendError});
        m_simulation = simulation.get();
        m_result.simulation = simulation;
        reportOptimal(optimal);
        reportBaselines(optimal);
        if (m_options.people) addPeople(optimal);
        if (m_options.range && hasRange(scenario())) addRange(optimal);
        for (std::string& notice : simulationNotices(m_result, worstMiss(optimal, *m_campaign))) {
            m_result.notices.push_back(std::move(notice));
        }
        return std::move(m_result);
    }

private:
    const Scenario& scenario() const { return m_campaign->scenario; }

    void useCampaign(Campaign campaign) {
        m_model.reset();
        m_campaign = std::make_shared<const Campaign>(std::move(campaign));
        m_model = makeModel(*m_campaign, m_options.stop);
    }

    SimulatedPlan simulate(const Campaign& campaign, Model& model, const Plan& plan,
                           double precision) {
        // Most results take five simulations. One that takes more slows down, and never goes back.
        constexpr double halfWay = 2;
        if (m_options.onSimulation) m_options.onSimulation(m_done / (m_done + halfWay));
        ++m_done;
        return simulatePlan(campaign, model, plan, {precision, m_options.stop});
    }

    Result solveAgain() {
        return solve(m_campaign, *m_model,
                     {.method = m_options.method,
                      .stop = m_options.stop,
                      .baselines = false,
                      .range = false,
                      .start = m_result.plan(),
                      .simulate = false,
                      .explainsFloors = m_options.explainsFloors});
    }

    void refit() {
        Refit refit = refitToRuns(*m_campaign, m_options.stop);
        if (refit.countsAsExpected.empty()) return;
        m_countsAsExpected = std::move(refit.countsAsExpected);
        useCampaign(std::move(refit.campaign));
        m_result = solveAgain();
    }

    /// Any shortfall of a floor is worse than a spend that is close enough.
    double missOf(const SimulatedPlan& simulated) const {
        const double shortfall = floorShortfall(*m_campaign, simulated.found.back());
        return std::max(worstMiss(simulated, *m_campaign),
                        shortfall > 0 ? shortfall + simulatedSpendMargin : 0);
    }

    /// Leaves the result and the campaign at the try that missed least.
    SimulatedPlan correctPlan() {
        // Nothing but more runs makes sure of what rewards cost in one window.
        const bool boundsRewards =
            std::any_of(scenario().rules.begin(), scenario().rules.end(), [](const Rule& rule) {
                return rule.lever != LeverKind::Ads && !rule.isBlackout() && !rule.isFloor();
            });
        const double precision = boundsRewards ? reportedPrecision / 2 : reportedPrecision;
        const Campaign uncorrected = *m_campaign;
        ReferralCorrection correction(uncorrected);
        SimulatedPlan latest = simulate(*m_campaign, *m_model, m_result.plan(), precision);
        SimulatedPlan best = latest;
        double leastMiss = missOf(best);
        for (int round = 0; round < mostCorrections && leastMiss > closeEnoughSpend; ++round) {
            correction.learn(latest);
            Campaign corrected = uncorrected;
            corrected.calibration.referralFactors = correction.factors();
            if (hasFloors(scenario())) {
                corrected.calibration.reachFactors = reachFactorsOf(latest, corrected.audience);
            }
            useCampaign(std::move(corrected));
            Result next = solveAgain();
            latest = simulate(*m_campaign, *m_model, next.plan(), precision);
            if (const double miss = missOf(latest); miss < leastMiss) {
                leastMiss = miss;
                best = latest;
                m_result = std::move(next);
            }
        }
        if (m_result.campaign != m_campaign) useCampaign(*m_result.campaign);
        return best;
    }

    /// Chance in the runs must not take a forecast below the count from which it goes on.
    double countedBy(double time) const {
        if (!m_campaign->calibration.posterior) return 0;
        const Count& last = scenario().progress->observed.back();
        return time >= last.time * (1 - sameTime) ? last.share : 0;
    }

    void report(Strategy strategy, const SimulatedPlan& simulated) {
        m_result.plans[strategy] = {simulated.plan, simulated.score};
        double& reach = m_result.plans[strategy].score.reach;
        reach = std::max(reach, countedBy(scenario().duration));
        m_result.curves[strategy] = simulated.found;
        m_simulation->reachErrors[strategy] = simulated.reach.standardError;
    }

    void reportOptimal(const SimulatedPlan& optimal) {
        Calibration own = m_campaign->calibration;
        own.referralFactors.clear();
        m_simulation->forecast = makeModel(*m_campaign, own, m_options.stop)->score(optimal.plan);
        if (m_result.reachWithoutRules) {
            const double cost = *m_result.reachWithoutRules - m_result.reach();
            m_result.reachWithoutRules = std::min(optimal.score.reach + cost, 1.0);
        }
        m_simulation->gainFactor = gainFactor(m_simulation->forecast.reach, optimal.score.reach);
        report(Strategy::Optimal, optimal);
        m_result.outcome = optimal.found.back();
        reportFloors(m_result.rules, *m_campaign, m_result.outcome);
        for (RuleOutcome& rule : m_result.rules) rule.spend.clear();
        for (const RuleWindow& window : m_campaign->windows) {
            m_result.rules[window.rule].spend.push_back(
                spendIn(window, *m_campaign, optimal.found));
        }
    }

    /// A baseline's referrals come at other times than the plan's, so its budget is mended apart.
    SimulatedPlan baselineOf(const std::function<ScoredPlan(Objective&, const Problem&)>& fit,
                             Problem problem, const SimulatedPlan& optimal) {
        const double budget = problem.budget;
        SimulatedPlan simulated;
        for (int round = 0; round < mostCorrections; ++round) {
            const ScoredPlan fitted = fit(*m_model, problem);
            if (fitted.plan.values.empty()) break;
            if (fitted.plan == optimal.plan || (isIdle(fitted.plan) && isIdle(optimal.plan))) {
                return optimal;
            }
            if (fitted.plan == simulated.plan) break;
            simulated = simulate(*m_campaign, *m_model, fitted.plan, baselinePrecision);
            const double spend = simulated.score.spend;
            const double leeway =
                std::max(closeEnoughBaselineSpend * budget, 2 * simulated.spendError);
            if (std::abs(spend - budget) <= leeway || !(spend > 0)) break;
            problem.budget = fitted.score.spend * budget / spend;
        }
        return simulated;
    }

    void reportBaselines(const SimulatedPlan& optimal) {
        if (m_options.baselines) {
            const CampaignProblems problems = problemsOf(*m_model, *m_campaign, scenario().budget);
            const Problem& problem = problems.baseline;
            const auto bestSteady = [&](Objective& model, const Problem& whole) {
                return findBestSteadyPlan(model, whole, optimal.plan).value_or(ScoredPlan());
            };
            if (m_options.bestSteady) {
                const SimulatedPlan steady = baselineOf(bestSteady, problems.whole, optimal);
                report(Strategy::BestSteady, steady);
            }
            report(Strategy::Static, baselineOf(staticPlan, problem, optimal));
            report(Strategy::BangBang, baselineOf(bangBangPlan, problem, optimal));
        }
        const Campaign unaided = withoutAmbassadors(*m_campaign);
        const Plan blank = blankPlan(unaided);
        const SimulatedPlan nothing =
            blank == optimal.plan && m_campaign->ambassadors.empty()
                ? optimal
                : simulate(unaided, *makeModel(unaided, m_options.stop), blank, baselinePrecision);
        m_result.reachWithoutCampaign = nothing.score.reach;
        m_result.goalWithoutCampaign = nothing.score.goal;
        const Plan idle = idlePlan(*m_campaign);
        if (!hasAmbassadors(Strategy::None, *m_campaign)) return report(Strategy::None, nothing);
        report(Strategy::None, idle == optimal.plan
                                   ? optimal
                                   : simulate(*m_campaign, *m_model, idle, baselinePrecision));
    }

    void addPeople(const SimulatedPlan& optimal) {
        PeopleOutlook outlook = *outlookOf(*m_campaign, optimal.plan, m_options.stop);
        outlook.chance = chancesAsFound(std::move(outlook.chance), optimal, m_campaign->audience);

        m_result.people = std::make_shared<const PeopleOutlook>(std::move(outlook));
    }

    /// The worlds are too many to simulate, so each is taken to be off as the fitted one is.
    void addRange(const SimulatedPlan& optimal) {
        Campaign campaign = *m_campaign;
        if (campaign.scenario.progress) campaign.scenario.progress->observed = m_countsAsExpected;
        ForecastRange range = forecastRange(campaign, optimal.plan, m_options.stop);
        for (ForecastRange::Point& point : range.band) {
            point.low = std::max(optimal.asFound(point.low, point.time), countedBy(point.time));
            point.high = std::max(optimal.asFound(point.high, point.time), point.low);
        }
        m_result.range = std::move(range);
    }

    const Result& m_estimate;
    const SolveOptions& m_options;
    Result m_result;
    Simulation* m_simulation = nullptr;
    std::shared_ptr<const Campaign> m_campaign;
    std::unique_ptr<Model> m_model;
    std::vector<Count> m_countsAsExpected;
    double m_done = 0;
};

}  // namespace

Result settleBySimulation(const Result& estimate, const SolveOptions& options) {
    assert(estimate.isEstimate());
    return Settler(estimate, options).run();
}

}  // namespace groundswell

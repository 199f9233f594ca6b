#include "core/planning/solve.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "core/planning/best_plan.h"
#include "core/planning/floors.h"
#include "core/planning/notices.h"
#include "core/planning/published.h"
#include "core/planning/settle.h"
#include "core/support/input_error.h"
#include "core/tracking/fit.h"

namespace groundswell {
namespace {

using Clock = std::chrono::steady_clock;

/// One solve, from the model to the finished result.
class Solver {
public:
    Solver(std::shared_ptr<const Campaign> campaign, Model& model, const SolveOptions& options,
           Clock::time_point start)
        : m_start(start),
          m_options(options),
          m_result{.campaign = std::move(campaign)},
          m_campaign(*m_result.campaign),
          m_model(model),
          m_problems(problemsOf(model, m_campaign, m_campaign.scenario.budget)) {}

    Result run() {
        if (m_options.method == Method::Published) {
            searchPublished();
        } else {
            search(m_options.start);
        }
        addBaselines(m_result);
        // The problem is not convex. Where the static plan is better, it is also the better start.
        if (m_options.method != Method::Published && isOutdoneBy(Strategy::Static)) {
            search(m_result.plans[Strategy::Static].plan);
        }
        if (m_options.baselines && m_options.bestSteady) addBestSteady();
        m_result.rules =
            ruleOutcomes(m_problems.whole, m_problems.past, m_best.exact, m_best.shown());
        settleTies();
        addCurves(m_result);
        reportFloors(m_result.rules, m_campaign, m_result.outcome);
        if (m_options.people && plansOnPeople(m_campaign.scenario)) {
            m_result.people = outlookOf(m_campaign, m_result.plan(), m_options.stop);
        }
        if (m_options.extraBudget > 0) m_result.extraReach = extraReach();
        if (m_options.range && hasRange(m_campaign.scenario)) {
            m_result.range = forecastRange(m_campaign, m_result.plan(), m_options.stop);
        }
        for (std::string& notice : noticesOf(m_result, m_problems, m_best)) {
            m_result.notices.push_back(std::move(notice));
        }
        return std::move(m_result);
    }

private:
    void search(std::optional<Plan> start) {
        try {
            m_best =
                findBestPlan(m_model, m_problems, {m_options.method, std::move(start), observer()});
        } catch (const NoResult&) {
            if (m_options.explainsFloors) refuseFloors(m_campaign, m_options.stop);
            throw;
        }
        report();
    }

    /// It is one of the plans that the optimiser may give, so where it does better it is the start
    /// of another search.
    void addBestSteady() {
        const auto steady = findBestSteadyPlan(m_model, m_problems.whole, m_result.plan());
        if (!steady) return;
        m_result.plans[Strategy::BestSteady] = *steady;
        const double lead = steady->score.goal - m_result.goal();
        if (m_options.method == Method::Published || lead <= 0) return;
        if (lead > m_model.accuracy().gap) return search(steady->plan);
        // The model cannot tell the two apart, and the optimum is not given up for its noise.
        Score& score = m_result.plans[Strategy::BestSteady].score;
        score.goal = m_result.goal();
        score.reach = m_result.reach();
    }

    void searchPublished() {
        const Problem& problem = m_problems.whole;
        const auto scheme = checkedPaperScheme(m_campaign, staticPlan(m_model, problem),
                                               m_options.patient, m_options.stop);
        const bool needsSearch =
            problem.budget > 0 && m_model.score(problem.bounds.upper).spend > problem.budget;
        if (!needsSearch) return search({});
        m_best = findBestPlan(*scheme, m_problems,
                              {Method::Published, staticPlan(*scheme, problem).plan, observer()});
        report();
        ScoredPlan& optimal = m_result.plans[Strategy::Optimal];
        const double ownReach = optimal.score.reach;
        optimal = scaledToBudget(m_model, problem, optimal.plan);
        m_result.solver.ownReach = ownReach;
        if (!(std::abs(ownReach - optimal.score.reach) <= publishedTolerance)) {
            m_result.status = Status::Unstable;
            m_result.notices.push_back(instabilityNotice(ownReach, optimal.score.reach));
        }
    }

    void report() {
        const Optimum& exact = m_best.exact;
        const Optimum& shown = m_best.shown();
        m_result.plans[Strategy::Optimal] = {shown.plan, shown.score};
        if (m_best.withoutRules) m_result.reachWithoutRules = m_best.withoutRules->reach;
        m_result.status =
            exact.converged && shown.converged ? Status::Converged : Status::NotConverged;
        m_result.marginalReach = exact.prices.budget > negligiblePrice ? exact.prices.budget : 0;
        if (exact.priceIsInfinite) m_result.marginalReach.reset();
        m_result.solver = {
            .method = m_problems.isBudgetUsedUp() ? "zero_budget" : exact.method,
            .evaluations = m_result.solver.evaluations + m_best.passes,
            .optimalityGap = std::max(exact.gap, shown.gap),
            .seconds = std::chrono::duration<double>(Clock::now() - m_start).count()};
    }

    /// Whether a baseline reaches more, and is a plan that the optimiser could have given.
    bool isOutdoneBy(Strategy strategy) {
        const ScoredPlan& baseline = m_result.plans[strategy];
        if (baseline.plan.values.empty() || baseline.score.goal < m_result.goal()) return false;
        if (!m_campaign.ambassadors.empty() && !hasAmbassadors(strategy, m_campaign)) return false;
        // Doing nothing wins a tie. It also has no offers to round.
        const bool isIdle = strategy == Strategy::None;
        const bool isUnrounded = m_best.rounded && strategy != Strategy::BestSteady;
        if (!isIdle && (baseline.score.goal == m_result.goal() || isUnrounded)) return false;
        return m_problems.whole.allows(m_model, baseline.plan);
    }

    /// Where a campaign can gain nothing, or nothing over steady spending, integration error
    /// decides the order of the plans, and the simpler one is shown. A larger lead is never covered
    /// up, except that of the static plan over the published method's.
    void settleTies() {
        for (const Strategy strategy : {Strategy::Static, Strategy::BestSteady, Strategy::None}) {
            const bool isTie = m_result.goal(strategy) <= m_result.goal() + m_model.accuracy().gap;
            const bool isPublished = m_options.method == Method::Published;
            const bool mayStandIn =
                strategy == Strategy::BestSteady ? !isPublished : isTie || isPublished;
            if (!mayStandIn || !isOutdoneBy(strategy)) {
                continue;
            }
            Optimum shown;
            shown.plan = m_result.plans[strategy].plan;
            m_result.plans[Strategy::Optimal] = m_result.plans[strategy];
            if (m_result.rules.empty()) continue;
            m_model.differentiate(shown.plan, shown.sensitivities);
            m_result.rules = ruleOutcomes(m_problems.whole, m_problems.past, m_best.exact, shown);
            m_result.reachWithoutRules =
                std::max(m_result.reach(), m_result.reachWithoutRules.value_or(0));
        }
    }

    /// Rounding would drown so small a difference, so both plans are taken without it.
    std::optional<double> extraReach() {
        try {
            const double budget = m_campaign.scenario.budget + m_options.extraBudget;
            const CampaignProblems richer = problemsOf(m_model, m_campaign, budget);
            OptimiseOptions options{.fallback = Fallback::IfFeasible};
            if (m_result.marginalReach) options.start = m_best.exact.plan;
            const Optimum optimum = optimise(m_model, richer.whole, options);
            if (!optimum.feasible) return {};
            return std::max(optimum.score.reach - m_best.exact.score.reach, 0.0);
        } catch (const InputError&) {
            return {};  // a minimum that a used-up budget had excused
        }
    }

    Search::Observer observer() {
        if (!m_options.onProgress) return {};
        return [this](const Search& search, const Iterate& iterate) {
            SolveProgress progress{++m_passesSeen, iterate.score.reach};
            const bool hasRules = !m_campaign.windows.empty() || m_problems.whole.hasFloors();
            if (!hasRules || (&search.problem() == &m_problems.whole && search.feasible())) {
                progress.snapshot = [&] {
                    Result result = m_result;
                    result.status = Status::Running;
                    result.marginalReach = search.best().prices.budget;
                    result.solver.evaluations = m_passesSeen;
                    result.plans[Strategy::Optimal] =
                        hasRules ? ScoredPlan{search.best().plan, search.best().score}
                                 : scaledToBudget(m_model, search.problem(), iterate.plan);
                    addBaselines(result);
                    addCurves(result);
                    return result;
                };
            }
            m_options.onProgress(progress);
        };
    }

    Model& unaidedModel() {
        if (m_campaign.ambassadors.empty()) return m_model;
        if (!m_unaidedModel) {
            m_unaided = withoutAmbassadors(m_campaign);
            m_unaidedModel = makeModel(m_unaided, m_options.stop);
        }
        return *m_unaidedModel;
    }

    Model& modelOf(Strategy strategy) {
        return hasAmbassadors(strategy, m_campaign) ? m_model : unaidedModel();
    }

    void addBaselines(Result& result) {
        const Plan idle = idlePlan(m_campaign);
        result.plans[Strategy::None] = {idle, modelOf(Strategy::None).score(idle)};
        const Score without = m_campaign.today() > 0 ? unaidedModel().score(blankPlan(m_campaign))
                                                     : result.plans[Strategy::None].score;
        result.reachWithoutCampaign = without.reach;
        result.goalWithoutCampaign = without.goal;
        if (!m_options.baselines) return;
        result.plans[Strategy::Static] = staticPlan(m_model, m_problems.baseline);
        result.plans[Strategy::BangBang] = bangBangPlan(m_model, m_problems.baseline);
    }

    void addCurves(Result& result) {
        result.outcome = m_model.trace(result.plan(), {m_campaign.scenario.duration}).back();
        for (const Strategy strategy : allStrategies) {
            const Plan& plan = result.plans[strategy].plan;
            if (!m_options.curves || plan.values.empty()) continue;
            result.curves[strategy] =
                modelOf(strategy).trace(plan, curveTimes(plan, m_campaign.scenario));
        }
    }

    Clock::time_point m_start;
    const SolveOptions& m_options;
    Result m_result;
    const Campaign& m_campaign;
    Model& m_model;
    Campaign m_unaided;
    std::unique_ptr<Model> m_unaidedModel;
    CampaignProblems m_problems;
    BestPlan m_best;
    int m_passesSeen = 0;
};

Result solveFrom(Clock::time_point start, std::shared_ptr<const Campaign> campaign, Model& model,
                 const SolveOptions& options) {
    if (options.method == Method::Published) checkWithinThePaper(campaign->scenario);
    if (!options.simulate || !plansOnPeople(campaign->scenario)) {
        return Solver(std::move(campaign), model, options, start).run();
    }
    SolveOptions quick = options;
    quick.curves = quick.range = quick.people = false;
    return settleBySimulation(Solver(std::move(campaign), model, quick, start).run(), options);
}

}  // namespace

Result solve(const Scenario& scenario, const SolveOptions& options) {
    const Clock::time_point start = Clock::now();
    auto campaign = std::make_shared<const Campaign>(fittedCampaign(scenario, options.stop));
    const auto model = makeModel(*campaign, options.stop);
    return solveFrom(start, campaign, *model, options);
}

Result solve(std::shared_ptr<const Campaign> campaign, Model& model, const SolveOptions& options) {
    return solveFrom(Clock::now(), std::move(campaign), model, options);
}

}  // namespace groundswell

#include "core/planning/best_plan.h"

#include <algorithm>

#include "core/planning/budget_fit.h"
#include "core/planning/conflicts.h"
#include "core/planning/round_offers.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// A gigabyte or two of slopes: there is one for each limit and each value of the plan.
constexpr std::size_t mostLimitSlopes = 30'000'000;

class PlanFinder {
public:
    PlanFinder(Objective& model, const CampaignProblems& problems, const OptimiseOptions& options)
        : m_model(model), m_problems(problems), m_whole(problems.whole), m_options(options) {}

    BestPlan find(Rounding rounding) {
        const Scenario& scenario = m_whole.campaign->scenario;
        m_rounds = rounding == Rounding::AsStated && scenario.reward().roundTo > 0;
        BestPlan best;
        if ((m_whole.campaign->windows.empty() && m_whole.limits.empty()) ||
            m_problems.isBudgetUsedUp()) {
            best.exact = search(m_whole, m_options.start);
            if (!best.exact.feasible) refuseInfeasible(m_whole, best.exact);
            best.rounded = rounded(m_whole, best.exact);
            if (!scenario.rules.empty()) best.withoutRules = best.shown().score;
        } else {
            best = findUnderRules();
        }
        best.passes = m_passes;
        return best;
    }

private:
    Optimum search(const Problem& problem, std::optional<Plan> start,
                   Fallback fallback = Fallback::Always) {
        OptimiseOptions options = m_options;
        options.start = std::move(start);
        options.fallback = fallback;
        Optimum optimum = optimise(m_model, problem, options);
        m_passes += optimum.passes;
        return optimum;
    }

    std::optional<Optimum> rounded(const Problem& problem, const Optimum& exact) {
        if (!m_rounds) return {};
        auto optimum = withRoundOffers(m_model, problem, exact, m_options);
        if (optimum) m_passes += optimum->passes;
        return optimum;
    }

    /// No rules, on the same steps. The smallest reward may still pause where a blackout lets it,
    /// so that every plan under the rules is one of these.
    Problem withoutRules() {
        const Campaign& campaign = *m_whole.campaign;
        Plan upper = boundsOf(campaign, m_whole.bounds.upper, Blackouts::Ignored).upper;
        return {&campaign, relaxedTo(std::move(upper), m_whole.bounds), m_whole.budget};
    }

    bool keepsRules(const Optimum& optimum) const { return m_whole.allows(m_model, optimum.plan); }

    /// An optimum of the problem without rules that keeps them all, as one of the whole problem.
    Optimum unbound(Optimum optimum) const {
        optimum.prices.limits.assign(m_whole.limits.size(), 0);
        m_model.differentiate(optimum.plan, optimum.sensitivities);
        optimum.limitValues = m_whole.limitValues(m_model, optimum.sensitivities);
        return optimum;
    }

    bool restsOnMinimum(const Optimum& optimum) const {
        for (std::size_t r = 0; r < m_whole.limits.size(); ++r) {
            if (m_whole.limits[r].isMinimum && !m_whole.limits[r].floorOf &&
                optimum.prices.limits[r] > 0) {
                return true;
            }
        }
        return false;
    }

    /// A minimum is not a convex constraint, so where one binds, a second start may do better.
    Optimum searchUnderRules(const Plan& start) {
        Optimum first = search(m_whole, start, Fallback::IfFeasible);
        if (first.converged && !restsOnMinimum(first)) return first;
        Optimum second =
            search(m_whole, {},
                   first.feasible || m_whole.hasFloors() ? Fallback::IfFeasible : Fallback::Always);
        const double tie = m_model.accuracy().gap + limitTolerance * first.prices.worth(m_whole);
        const bool tied = first.feasible && second.feasible &&
                          std::abs(first.score.goal - second.score.goal) <= tie;
        return (tied ? !first.converged : !first.isBetterThan(second)) ? second : first;
    }

    BestPlan findUnderRules() {
        const Problem free = withoutRules();
        Optimum unruled = search(free, m_options.start);
        const bool nothingBinds = unruled.feasible && keepsRules(unruled);
        BestPlan best{nothingBinds ? unbound(unruled) : searchUnderRules(unruled.plan)};
        if (!best.exact.feasible) refuseInfeasible(m_whole, best.exact);
        // The problem is not convex, so the rules may have led to a better optimum.
        if (best.exact.score.goal > unruled.score.goal + m_model.accuracy().gap) {
            Optimum again = search(free, best.exact.plan);
            if (again.isBetterThan(unruled)) unruled = std::move(again);
        }
        const std::optional<Optimum> unruledRounded = rounded(free, unruled);
        best.rounded = nothingBinds && unruledRounded && keepsRules(*unruledRounded)
                           ? unbound(*unruledRounded)
                           : rounded(m_whole, best.exact);
        const Score& score = unruledRounded ? unruledRounded->score : unruled.score;
        // Rounding can favour the plan under the rules, which is a plan without them too.
        best.withoutRules = score.goal > best.shown().score.goal ? score : best.shown().score;
        return best;
    }

    Objective& m_model;
    const CampaignProblems& m_problems;
    const Problem& m_whole;
    const OptimiseOptions& m_options;
    bool m_rounds = false;
    int m_passes = 0;
};

}  // namespace

CampaignProblems problemsOf(Model& model, const Campaign& campaign, double budget) {
    CampaignProblems problems{pastSpendOf(model, campaign), budgetProblem(campaign)};
    Problem& baseline = problems.baseline;
    baseline.budget = budget;
    // Less than this is left by rounding alone, when all of the budget has been spent.
    constexpr double nothingLeft = 1e-7;
    if (problems.past.total > 0 && problems.past.total >= budget * (1 - nothingLeft)) {
        const Plan idle = idlePlan(campaign);
        baseline = {&campaign, {idle, idle}, problems.past.total};
        problems.whole = baseline;
        return problems;
    }
    problems.whole = baseline;
    addRules(problems.whole, problems.past);
    if (problems.whole.limits.size() * baseline.bounds.upper.values.size() > mostLimitSlopes) {
        throw NoResult(
            "There are too many rule windows for a plan with so many steps and groups. Use longer "
            "windows, longer steps or fewer groups.");
    }
    if (campaign.today() > 0) {
        problems.rewardsEnd = endRewardsInTime(model, problems.whole);
        endRewardsInTime(model, baseline);
    }
    checkLeastReward(model, problems.whole);
    checkMinimums(problems.whole, problems.past, problems.rewardsEnd);
    return problems;
}

BestPlan findBestPlan(Objective& model, const CampaignProblems& problems,
                      const OptimiseOptions& options, Rounding rounding) {
    return PlanFinder(model, problems, options).find(rounding);
}

std::optional<ScoredPlan> findBestSteadyPlan(Objective& model, Problem problem, const Plan& start) {
    tieSteps(problem.bounds);
    const OptimiseOptions options{.start = start, .fallback = Fallback::Never};
    std::optional<Optimum> best = optimise(model, problem, options);
    if (best->feasible && problem.campaign->scenario.reward().roundTo > 0) {
        best = withRoundOffers(model, problem, *best, options);
    }
    if (!best || !best->feasible) return {};
    return ScoredPlan{best->plan, best->score};
}

}  // namespace groundswell

#include "core/planning/solve.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#include <fmt/core.h>

#include "core/model/model.h"
#include "core/planning/draft.h"
#include "core/planning/published.h"
#include "core/planning/search.h"

namespace groundswell {
namespace {

constexpr int mostNloptPasses = 6000;
constexpr int mostPublishedPasses = 400;

/// At least 100 intervals, and every time at which the plan has a corner or a jump.
std::vector<double> curveTimes(const Plan& plan) {
    const std::size_t intervals = plan.timePoints - 1;
    std::vector<double> times =
        evenTimes(plan.duration, intervals * ((99 + intervals) / intervals) + 1);
    if (plan.stopTime < plan.duration) {
        times.insert(std::lower_bound(times.begin(), times.end(), plan.stopTime), plan.stopTime);
    }
    return times;
}

/// One solve, from the tables to the finished result.
class Solver {
public:
    Solver(const Scenario& scenario, const SolveOptions& options)
        : m_options(options),
          m_result{.campaign = std::make_shared<Campaign>(makeCampaign(scenario))},
          m_campaign(*m_result.campaign),
          m_model(makeModel(m_campaign, options.stop)) {}

    Result run() {
        if (const std::optional<Plan> start = draft()) {
            search(*start);
            stopClock();
            // Where the static plan is as good as any, it is the better start.
            const ScoredPlan& steady = m_result.plans[Strategy::Static] =
                staticPlan(*m_model, m_campaign);
            if (m_result.reach() < steady.score.reach) {
                search(steady.plan);
                stopClock();
            }
        } else {
            startFromStatic();
            stopClock();
        }
        complete(m_result);
        addNotices();
        return std::move(m_result);
    }

private:
    using Clock = std::chrono::steady_clock;

    void stopClock() {
        m_result.solver.seconds = std::chrono::duration<double>(Clock::now() - m_start).count();
    }

    std::optional<Plan> draft() {
        Objective* rough = m_model->rough();
        if (m_options.method != Method::Auto || !rough) return {};
        return draftPlan(*rough, m_campaign);
    }

    void startFromStatic() {
        const ScoredPlan& steady = m_result.plans[Strategy::Static] =
            staticPlan(*m_model, m_campaign);
        std::unique_ptr<Objective> scheme;
        if (m_options.method == Method::Published) {
            scheme = checkedPaperScheme(m_campaign, steady, m_options.patient, m_options.stop);
        }
        if (steady.plan == steadyPlan(m_campaign, 1) || m_campaign.scenario.budget == 0) {
            settleWithoutSearch();
        } else if (scheme) {
            searchPublished(*scheme);
        } else {
            search(steady.plan);
        }
    }

    /// With no money, or more than enough, each control is either at its maximum or off.
    void settleWithoutSearch() {
        const bool penniless = m_campaign.scenario.budget == 0;
        const Plan full = steadyPlan(m_campaign, 1);
        std::vector<Sensitivity> found;
        m_model->differentiate(full, found);
        Plan plan = full;
        for (std::size_t i = 0; i < plan.values.size(); ++i) {
            const bool free = found[i].unitCost == 0;
            const bool idle =
                found[i].slope.reach == 0 && (free || m_campaign.scenario.initialReach == 1);
            if (idle || (penniless && !free)) plan.values[i] = 0;
        }
        const Score score = m_model->differentiate(plan, found);
        m_result.marginalReach = penniless ? firstUnitOfBudget(plan, found) : 0;
        m_result.plans[Strategy::Optimal] = {std::move(plan), score};
        m_result.solver = {.method = penniless ? "zero_budget" : "full_strength", .evaluations = 2};
    }

    /// What the first unit of money buys. A cost that is steeper than linear starts out free, so
    /// any use for such a control makes this infinite.
    std::optional<double> firstUnitOfBudget(const Plan& plan,
                                            const std::vector<Sensitivity>& found) const {
        const Plan full = steadyPlan(m_campaign, 1);
        double best = 0;
        for (std::size_t i = 0; i < found.size(); ++i) {
            if (plan.values[i] == full.values[i] || found[i].slope.reach <= 0) continue;
            if (found[i].ownPrice <= 0) return {};
            best = std::max(best, found[i].slope.reach / found[i].ownPrice);
        }
        return best;
    }

    void search(const Plan& start) {
        Search search(*m_model, m_campaign, start, observer());
        std::string method = "nlopt_ccsaq";
        if (m_options.method == Method::Auto) {
            iterateOptimalityCriteria(search);
            method = search.converged() ? "optimality_criteria" : "optimality_criteria+" + method;
        }
        if (m_options.method == Method::Nlopt || !search.converged()) {
            runNlopt(search, NloptAlgorithm::Ccsaq, mostNloptPasses);
        }
        // With nearly linear costs both can stall just short, and from NLopt's plan the iteration
        // goes on.
        if (m_options.method == Method::Auto && !search.converged()) {
            iterateOptimalityCriteria(search);
        }
        report(search, method);
        m_result.plans[Strategy::Optimal] = {search.best().plan, search.best().score};
    }

    void searchPublished(Objective& scheme) {
        Search search(scheme, m_campaign, staticPlan(scheme, m_campaign).plan, observer());
        runNlopt(search, NloptAlgorithm::Slsqp, mostPublishedPasses);
        report(search, "published");
        m_result.plans[Strategy::Optimal] =
            scaledToBudget(*m_model, m_campaign, search.best().plan);
        keepAboveStatic(m_result);

        const double ownReach = search.best().score.reach;
        m_result.solver.ownReach = ownReach;
        if (!(std::abs(ownReach - m_result.reach()) <= publishedTolerance)) {
            m_result.status = Status::Unstable;
            m_result.notices.push_back(instabilityNotice(ownReach, m_result.reach()));
        }
    }

    void report(const Search& search, const std::string& method) {
        const Iterate& best = search.best();
        m_result.status = search.converged() ? Status::Converged : Status::NotConverged;
        m_result.marginalReach = best.price > 1e-100 ? best.price : 0;
        m_result.solver = {
            .method = method, .evaluations = search.passes(), .optimalityGap = best.gap};
    }

    static void keepAboveStatic(Result& result) {
        if (result.reach() < result.reach(Strategy::Static)) {
            result.plans[Strategy::Optimal] = result.plans[Strategy::Static];
        }
    }

    Search::Observer observer() {
        if (!m_options.onProgress) return {};
        return [this](const Search& search, const Iterate& iterate) {
            const auto snapshot = [&] {
                Result result = m_result;
                result.status = Status::Running;
                result.marginalReach = search.best().price;
                result.solver.evaluations = search.passes();
                result.plans[Strategy::Optimal] =
                    scaledToBudget(*m_model, m_campaign, iterate.plan);
                complete(result);
                return result;
            };
            m_options.onProgress({search.passes(), iterate.score.reach, snapshot});
        };
    }

    /// Adds the remaining baselines and the curves to a result that has its optimal plan.
    void complete(Result& result) {
        ScoredPlan& steady = result.plans[Strategy::Static];
        if (steady.plan.values.empty()) steady = staticPlan(*m_model, m_campaign);
        keepAboveStatic(result);
        result.plans[Strategy::BangBang] = bangBangPlan(*m_model, m_campaign);
        const Plan nothing = steadyPlan(m_campaign, 0);
        result.plans[Strategy::None] = {nothing, m_model->score(nothing)};
        // Where a campaign can gain nothing, rounding decides the order of the plans.
        if (result.reach() <= result.reach(Strategy::None)) {
            result.plans[Strategy::Optimal] = result.plans[Strategy::None];
        }
        result.outcome = m_model->trace(result.plan(), {nothing.duration}).back();
        if (!m_options.curves) return;
        for (const Strategy strategy : strategies) {
            const Plan& plan = result.plans[strategy].plan;
            result.curves[strategy] = m_model->trace(plan, curveTimes(plan));
        }
    }

    void addNotices() {
        const DegreeDistribution& people = m_campaign.audience.distribution;
        const DegreeClass& lowest = people.classes.front();
        if (m_campaign.scenario.model == ModelKind::MeanField && lowest.degree > 1 &&
            lowest.degree == people.lowestDegree &&
            lowest.degree * lowest.share > 0.25 * people.meanDegree) {
            m_result.notices.push_back(fmt::format(
                "The mean-field model leaves out the talk of those with the fewest contacts, who "
                "have {:.0f}% of all contacts here. The edge-based model counts it.",
                100 * lowest.degree * lowest.share / people.meanDegree));
        }
        const auto* even = std::get_if<GroupCount>(&m_campaign.scenario.groups);
        if (even && even->count > std::ssize(people.classes)) {
            m_result.notices.push_back(fmt::format(
                "People with the same number of contacts share a group, so this audience has {} "
                "of the {} groups asked for.",
                people.classes.size(), even->count));
        }
        if (m_result.status == Status::NotConverged) {
            m_result.notices.push_back(
                fmt::format("The search did not converge: a better plan might reach {:.1e} more of "
                            "the audience.",
                            m_result.solver.optimalityGap));
        }
        const double lead = m_result.reach(Strategy::BangBang) - m_result.reach();
        if (lead > convergedGap) {
            m_result.notices.push_back(fmt::format(
                "Spending everything at the start (bang-bang) reaches {:.1e} more of the audience, "
                "because it can stop between two time points. More time points would close that "
                "gap.",
                lead));
        }
    }

    Clock::time_point m_start = Clock::now();
    const SolveOptions& m_options;
    Result m_result;
    const Campaign& m_campaign;
    std::unique_ptr<Model> m_model;
};

}  // namespace

Result solve(const Scenario& scenario, const SolveOptions& options) {
    return Solver(scenario, options).run();
}

}  // namespace groundswell

#include <algorithm>
#include <cmath>
#include <exception>

#include <nlopt.hpp>

#include "core/model/free_strengths.h"
#include "core/planning/search.h"

namespace groundswell {
namespace {

nlopt::algorithm nloptName(NloptAlgorithm algorithm) {
    switch (algorithm) {
        case NloptAlgorithm::Mma: return nlopt::LD_MMA;
        case NloptAlgorithm::Slsqp: return nlopt::LD_SLSQP;
        default: return nlopt::LD_CCSAQ;
    }
}

/// One run of NLopt from the search's best plan, with the budget and each limit as an inequality.
class NloptRun {
public:
    /// A `confined` run keeps each control near its present size. CCSAQ and MMA take their step
    /// sizes from the bounds, and otherwise crawl where a small control's cost bends sharply.
    NloptRun(Search& search, NloptAlgorithm algorithm, bool confined)
        : m_search(search),
          m_problem(search.problem()),
          m_strengths(m_problem.bounds),
          m_iterate(search.best()),
          m_leader(search.best()) {
        chooseVariables(confined);
        m_optimiser = nlopt::opt(nloptName(algorithm), m_variables.size());
    }

    void run(int mostPasses) {
        constexpr double smallestStep = 1e-12;
        constexpr double constraintTolerance = 1e-7;
        // NLopt solves its own dual problem by MMA, which by default may go on for seconds.
        constexpr double mostDualSteps = 500;
        std::vector<double> lower;
        std::vector<double> upper;
        for (const Variable& variable : m_variables) {
            m_point.push_back(m_iterate.plan.values[variable.strength.lead()] * variable.scale);
            lower.push_back(variable.min * variable.scale);
            upper.push_back(variable.max * variable.scale);
        }
        m_optimiser.set_lower_bounds(lower);
        m_optimiser.set_upper_bounds(upper);
        m_optimiser.set_min_objective(objective, this);
        m_optimiser.add_inequality_mconstraint(
            constraints, this,
            std::vector(m_problem.limits.size() + 1, constraintTolerance * m_excessScale));
        m_optimiser.set_xtol_rel(smallestStep);
        m_optimiser.set_maxeval(mostPasses);
        if (!m_problem.limits.empty()) m_optimiser.set_param("dual_maxeval", mostDualSteps);
        std::vector<double> point = m_point;
        double value = 0;
        try {
            m_optimiser.optimize(point, value);
        } catch (const std::runtime_error&) {
            // A forced stop, a limit of rounding or a failed line search: the leader is judged on
            // its merits in each case.
        }
        if (m_failure) std::rethrow_exception(m_failure);
        m_search.submit(std::move(m_leader));
    }

private:
    struct Variable {
        FreeStrength strength;
        double min = 0;
        double max = 0;
        double scale = 0;  // NLopt sees the control times this
    };

    /// SLSQP starts from a curvature of 1 in every variable, so each is scaled to about that.
    void chooseVariables(bool confined) {
        constexpr double mostGrowth = 3;  // of a confined control
        // What a confined control at zero may grow to, as a share of the usual size.
        constexpr double roomIfWanted = 1e-2;
        constexpr double roomIfNot = 1e-9;
        constexpr double leastCurvature = 1e-6;
        const std::vector<double>& values = m_iterate.plan.values;
        const std::vector<double>& upper = m_problem.bounds.upper.values;
        const std::vector<double> surpluses = m_iterate.surpluses(m_problem);
        const auto steepness = [&](std::size_t i) {
            const double gain = m_iterate.sensitivities[i].slope.goal;
            return std::abs(gain) + std::abs(gain - surpluses[i]);
        };
        double worth = 0;
        double fullWorth = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (m_problem.bounds.isFixed(i)) continue;
            worth += steepness(i) * values[i];
            fullWorth += steepness(i) * upper[i];
        }
        const auto count = static_cast<double>(values.size());
        const double usualFraction = worth > 0 ? worth / fullWorth : 1;
        m_reachScale = worth > 0 ? count / worth : 1;
        m_excessScale = count;

        for (const FreeStrength& strength : m_strengths) {
            const std::size_t i = strength.lead();
            const bool isWanted =
                strength.slope([&](std::size_t cell) { return surpluses[cell]; }) > 0;
            const double size = std::max(values[i], usualFraction * upper[i]);
            const double room =
                mostGrowth * values[i] + (isWanted ? roomIfWanted : roomIfNot) * size;
            const double curvature =
                std::max(m_reachScale * strength.slope(steepness) * size, leastCurvature);
            m_variables.push_back({.strength = strength,
                                   .min = m_problem.bounds.lower.values[i],
                                   .max = confined ? std::min(upper[i], room) : upper[i],
                                   .scale = std::sqrt(curvature) / size});
        }
    }

    /// NLopt would lose an exception, so it is kept for later.
    static NloptRun& visited(const double* point, void* data) {
        auto& self = *static_cast<NloptRun*>(data);
        try {
            if (!self.m_failure) self.visit(point);
        } catch (...) {
            self.m_failure = std::current_exception();
            self.m_optimiser.force_stop();
        }
        return self;
    }

    template <typename SlopeOf>
    void writeGradient(double* gradient, double factor, SlopeOf slopeOf) const {
        for (std::size_t j = 0; j < m_variables.size(); ++j) {
            gradient[j] = factor * m_variables[j].strength.slope(slopeOf) / m_variables[j].scale;
        }
    }

    static double objective(unsigned /*count*/, const double* point, double* gradient, void* data) {
        const NloptRun& self = visited(point, data);
        const Iterate& iterate = self.m_iterate;
        if (gradient != nullptr) {
            self.writeGradient(gradient, -self.m_reachScale,
                               [&](std::size_t i) { return iterate.sensitivities[i].slope.goal; });
        }
        return -self.m_reachScale * (iterate.score.goal - self.m_search.best().score.goal);
    }

    static void constraints(unsigned /*rows*/, double* excesses, unsigned count,
                            const double* point, double* gradients, void* data) {
        const NloptRun& self = visited(point, data);
        const Iterate& iterate = self.m_iterate;
        const Problem& problem = self.m_problem;
        const double scale = self.m_excessScale;
        excesses[0] = scale / problem.budget * (iterate.score.spend - problem.budget);
        if (gradients != nullptr) {
            self.writeGradient(gradients, scale / problem.budget,
                               [&](std::size_t i) { return iterate.sensitivities[i].slope.spend; });
        }
        for (std::size_t r = 0; r < problem.limits.size(); ++r) {
            const Limit& limit = problem.limits[r];
            excesses[r + 1] = scale * limit.excess(iterate.limitValues[r]);
            if (gradients == nullptr) continue;
            std::vector<double> slopes = iterate.limitSlopes[r];
            slopes.resize(iterate.plan.values.size());
            for (const std::size_t cell : limit.cells) {
                slopes[cell] += iterate.sensitivities[cell].ownPrice;
            }
            self.writeGradient(gradients + (r + 1) * count,
                               (limit.isMinimum ? -scale : scale) / limit.bound,
                               [&](std::size_t i) { return slopes[i]; });
        }
    }

    /// A plan may lead while it breaks a bound by a little, at twice what the breach is worth.
    bool outdoesLeader() const {
        constexpr double smallBreach = 1e-3;
        constexpr double penaltyFactor = 2;
        const double breach = m_iterate.breach(m_problem);
        const double leadersBreach = m_leader.breach(m_problem);
        if (std::max(breach, leadersBreach) > smallBreach) return breach < leadersBreach;
        const auto merit = [&](const Iterate& each) {
            return each.score.goal - penaltyFactor * each.penalty(m_problem, m_leader.prices);
        };
        return merit(m_iterate) >= merit(m_leader);
    }

    void visit(const double* point) {
        if (std::equal(m_point.begin(), m_point.end(), point)) return;
        std::copy_n(point, m_point.size(), m_point.begin());
        for (std::size_t j = 0; j < m_variables.size(); ++j) {
            const Variable& variable = m_variables[j];
            if (!std::isfinite(point[j])) return m_optimiser.force_stop();
            variable.strength.set(
                m_iterate.plan, std::clamp(point[j] / variable.scale, variable.min, variable.max));
        }
        m_search.differentiate(m_iterate);
        if (!outdoesLeader()) return;
        m_search.judge(m_iterate, m_leader.prices);
        m_leader = m_iterate;
        const Prices& prices = m_leader.prices;
        if (m_leader.gap + m_leader.penalty(m_problem, prices) <= m_search.wantedGap(prices)) {
            m_optimiser.force_stop();
        }
    }

    Search& m_search;
    const Problem& m_problem;
    FreeStrengths m_strengths;
    double m_reachScale = 1;
    double m_excessScale = 1;
    std::vector<Variable> m_variables;
    nlopt::opt m_optimiser;
    std::vector<double> m_point;  // that `m_iterate` stands for
    Iterate m_iterate;
    Iterate m_leader;
    std::exception_ptr m_failure;
};

}  // namespace

void runNlopt(Search& search, NloptAlgorithm algorithm, int mostPasses) {
    if (search.settled()) return;
    // A restart renews the scaling, and frees the step sizes that CCSAQ has shrunk. A round is one
    // free run and two confined ones, and a round without progress ends the search.
    constexpr int passesPerRun = 150;
    constexpr int runsPerRound = 3;
    // An infeasible plan makes progress only if it sheds this much of its breach.
    constexpr double leastMending = 1e-2;
    const int lastPass = search.passes() + mostPasses;
    for (int run = 0, fruitless = 0; search.passes() < lastPass && fruitless < runsPerRound;
         ++run) {
        const Score before = search.best().score;
        const double breach = search.best().breach(search.problem());
        NloptRun(search, algorithm, run % runsPerRound != 0)
            .run(std::min(passesPerRun, lastPass - search.passes()));
        if (search.converged()) return;
        const bool progressed = search.feasible() ? search.best().score != before
                                                  : search.best().breach(search.problem()) <
                                                        (1 - leastMending) * breach;
        fruitless = progressed ? 0 : fruitless + 1;
    }
}

}  // namespace groundswell

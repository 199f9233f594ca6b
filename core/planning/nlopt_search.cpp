#include <algorithm>
#include <cmath>
#include <exception>

#include <nlopt.hpp>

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

/// One run of NLopt from the search's best plan.
class NloptRun {
public:
    /// A `confined` run keeps each control near its present size. CCSAQ and MMA take their step
    /// sizes from the bounds, and otherwise crawl where a small control's cost bends sharply.
    NloptRun(Search& search, NloptAlgorithm algorithm, bool confined)
        : m_search(search),
          m_budget(search.campaign().scenario.budget),
          m_iterate(search.best()),
          m_leader(search.best()) {
        const Plan full = steadyPlan(search.campaign(), 1);
        const std::vector<double>& values = m_iterate.plan.values;
        const auto steepness = [&](std::size_t i) {
            const Score& slope = m_iterate.sensitivities[i].slope;
            return std::abs(slope.reach) + m_iterate.price * std::abs(slope.spend);
        };
        double worth = 0;
        double fullWorth = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            worth += steepness(i) * values[i];
            fullWorth += steepness(i) * full.values[i];
        }
        const auto count = static_cast<double>(values.size());
        const double usualFraction = worth > 0 ? worth / fullWorth : 1;
        m_reachScale = worth > 0 ? count / worth : 1;
        m_spendScale = count / m_budget;

        // SLSQP starts from a curvature of 1 in every variable, so each is scaled to about that.
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double max = full.values[i];
            if (max == 0) continue;
            const double size = std::max(values[i], usualFraction * max);
            const Score& slope = m_iterate.sensitivities[i].slope;
            const bool wantsMore = slope.reach > m_iterate.price * slope.spend;
            const double room = 3 * values[i] + (wantsMore ? 1e-2 : 1e-9) * size;
            m_variables.push_back(
                {.index = i,
                 .max = confined ? std::min(max, room) : max,
                 .scale = std::sqrt(std::max(m_reachScale * steepness(i) * size, 1e-6)) / size});
        }
        m_optimiser = nlopt::opt(nloptName(algorithm), m_variables.size());
    }

    void run(int mostPasses) {
        std::vector<double> upper;
        for (const Variable& variable : m_variables) {
            m_point.push_back(m_iterate.plan.values[variable.index] * variable.scale);
            upper.push_back(variable.max * variable.scale);
        }
        m_optimiser.set_lower_bounds(0);
        m_optimiser.set_upper_bounds(upper);
        m_optimiser.set_min_objective(callback<&Score::reach>, this);
        m_optimiser.add_inequality_constraint(callback<&Score::spend>, this,
                                              1e-7 * m_budget * m_spendScale);
        m_optimiser.set_xtol_rel(1e-12);
        m_optimiser.set_maxeval(mostPasses);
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
        std::size_t index = 0;  // in the plan
        double max = 0;
        double scale = 0;  // NLopt sees the control times this
    };

    /// The objective, or the constraint. NLopt would lose an exception, so it is kept for later.
    template <double Score::*Part>
    static double callback(unsigned /*count*/, const double* point, double* gradient, void* data) {
        auto& self = *static_cast<NloptRun*>(data);
        try {
            if (!self.m_failure) self.visit(point);
        } catch (...) {
            self.m_failure = std::current_exception();
            self.m_optimiser.force_stop();
        }
        const bool isReach = Part == &Score::reach;
        const double factor = isReach ? -self.m_reachScale : self.m_spendScale;
        for (std::size_t j = 0; gradient != nullptr && j < self.m_variables.size(); ++j) {
            const Variable& variable = self.m_variables[j];
            gradient[j] =
                factor * self.m_iterate.sensitivities[variable.index].slope.*Part / variable.scale;
        }
        return factor * (self.m_iterate.score.*Part -
                         (isReach ? self.m_search.best().score.reach : self.m_budget));
    }

    void visit(const double* point) {
        if (std::equal(m_point.begin(), m_point.end(), point)) return;
        std::copy_n(point, m_point.size(), m_point.begin());
        for (std::size_t j = 0; j < m_variables.size(); ++j) {
            const Variable& variable = m_variables[j];
            if (!std::isfinite(point[j])) return m_optimiser.force_stop();
            m_iterate.plan.values[variable.index] =
                std::clamp(point[j] / variable.scale, 0.0, variable.max);
        }
        m_search.differentiate(m_iterate);

        const double excess = std::max(m_iterate.score.spend - m_budget, 0.0);
        const auto merit = [&](const Score& score) {
            return score.reach - 2 * m_leader.price * std::max(score.spend - m_budget, 0.0);
        };
        if (excess > 1e-3 * m_budget || !(merit(m_iterate.score) >= merit(m_leader.score))) return;
        m_search.judge(m_iterate, m_leader.price);
        m_leader = m_iterate;
        if (m_leader.gap + m_leader.price * excess <= m_search.wantedGap(m_leader.price)) {
            m_optimiser.force_stop();
        }
    }

    Search& m_search;
    double m_budget;
    double m_reachScale = 1;
    double m_spendScale = 1;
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
    // A restart renews the scaling, and frees the step sizes that CCSAQ has shrunk.
    constexpr int passesPerRun = 150;
    const int lastPass = search.passes() + mostPasses;
    for (int run = 0, fruitless = 0; search.passes() < lastPass && fruitless < 3; ++run) {
        const Score before = search.best().score;
        NloptRun(search, algorithm, run % 3 != 0)
            .run(std::min(passesPerRun, lastPass - search.passes()));
        if (search.converged()) return;
        fruitless = search.best().score == before ? fruitless + 1 : 0;
    }
}

}  // namespace groundswell

#include "tests/benchmarks/peer_solvers.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#include <IpStdCInterface.h>
#include <nlopt.hpp>

#include "core/model/model.h"
#include "core/planning/budget_fit.h"
#include "core/planning/draft.h"

namespace groundswell::bench {
namespace {

/// Minimise `objective` subject to `excess` <= 0. The Lagrangian is scaled to a curvature of about
/// 1 in every variable, which is the first guess of each of the peers.
class ScaledProblem {
public:
    ScaledProblem(const Scenario& scenario, const Result& answer, double seconds)
        : m_campaign(makeCampaign(scenario)),
          m_model(makeModel(m_campaign)),
          m_plan(
              refined(draftStaticPlan(*m_model->rough(), draftOf(budgetProblem(m_campaign))).plan,
                      budgetProblem(m_campaign).bounds)),
          m_answer(answer),
          m_deadline(Clock::now() + std::chrono::duration<double>(seconds)) {
        m_score = m_model->differentiate(m_plan, m_slopes);
        const Plan full = steadyPlan(m_campaign, 1);
        const std::vector<double>& values = m_plan.values;
        double gain = 0;
        double cost = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            gain += m_slopes[i].slope.goal * values[i];
            cost += m_slopes[i].ownPrice * values[i];
        }
        m_reachScale = static_cast<double>(values.size()) / gain;
        m_spendScale = static_cast<double>(values.size()) / cost;
        for (std::size_t i = 0; i < values.size(); ++i) {
            const Lever lever = i / m_plan.groups % 2 == 0 ? Lever::channel(0) : Lever::reward();
            const double bend =
                (m_campaign.levers[lever].power - 1) * m_slopes[i].ownPrice / values[i];
            m_scales.push_back(std::sqrt(m_spendScale * bend));
            start.push_back(values[i] * m_scales[i]);
            upper.push_back(full.values[i] * m_scales[i]);
        }
        m_point = start;
    }

    double objective(const double* point, double* gradient) {
        visit(point);
        writeSlopes(&Slope::goal, -m_reachScale, gradient);
        return -m_reachScale * m_score.reach;
    }

    double excess(const double* point, double* gradient) {
        visit(point);
        writeSlopes(&Slope::spend, m_spendScale, gradient);
        return m_spendScale * (m_score.spend - m_campaign.scenario.budget);
    }

    bool over() const { return m_arrived || Clock::now() > m_deadline; }
    std::optional<int> passes() const { return m_arrived ? std::optional(m_passes) : std::nullopt; }

    std::vector<double> start;
    std::vector<double> upper;

private:
    using Clock = std::chrono::steady_clock;

    void visit(const double* point) {
        if (m_arrived || std::equal(m_point.begin(), m_point.end(), point)) return;
        std::copy_n(point, m_point.size(), m_point.begin());
        for (std::size_t i = 0; i < m_point.size(); ++i) {
            m_plan.values[i] = std::clamp(point[i], 0.0, upper[i]) / m_scales[i];
        }
        m_score = m_model->differentiate(m_plan, m_slopes);
        ++m_passes;
        // A slight overspend is charged at the price of the budget, not refused.
        const double budget = m_campaign.scenario.budget;
        const double overspend = std::max(m_score.spend - budget, 0.0);
        m_arrived = overspend <= 1e-4 * budget &&
                    m_score.reach - *m_answer.marginalReach * overspend >= m_answer.reach() - 1e-6;
    }

    void writeSlopes(double Slope::*part, double factor, double* gradient) const {
        for (std::size_t i = 0; gradient != nullptr && i < m_scales.size(); ++i) {
            gradient[i] = factor * m_slopes[i].slope.*part / m_scales[i];
        }
    }

    Campaign m_campaign;
    std::unique_ptr<Model> m_model;
    Plan m_plan;
    const Result& m_answer;
    std::chrono::time_point<Clock, std::chrono::duration<double>> m_deadline;
    Score m_score;
    std::vector<Sensitivity> m_slopes;
    std::vector<double> m_scales;
    std::vector<double> m_point;
    double m_reachScale = 1;
    double m_spendScale = 1;
    int m_passes = 1;
    bool m_arrived = false;
};

ScaledProblem& problemAt(void* data) {
    return *static_cast<ScaledProblem*>(data);
}

void runNloptPeer(ScaledProblem& problem, nlopt::algorithm algorithm) {
    nlopt::opt optimiser(algorithm, problem.start.size());
    if (algorithm == nlopt::AUGLAG) {
        nlopt::opt inner(nlopt::LD_LBFGS, problem.start.size());
        inner.set_ftol_rel(1e-6);
        inner.set_vector_storage(6);
        optimiser.set_local_optimizer(inner);
    }
    // The default of 1e-14 spends most of CCSAQ's and MMA's time on their subproblem.
    optimiser.set_param("dual_ftol_rel", 1e-10);
    optimiser.set_lower_bounds(0);
    optimiser.set_upper_bounds(problem.upper);
    optimiser.set_min_objective(
        [](unsigned, const double* point, double* gradient, void* data) {
            if (problemAt(data).over()) throw nlopt::forced_stop();
            return problemAt(data).objective(point, gradient);
        },
        &problem);
    optimiser.add_inequality_constraint(
        [](unsigned, const double* point, double* gradient, void* data) {
            const double excess = problemAt(data).excess(point, gradient);
            if (problemAt(data).over()) throw nlopt::forced_stop();
            return excess;
        },
        &problem, 1e-6);
    std::vector<double> point = problem.start;
    double value = 0;
    try {
        optimiser.optimize(point, value);
    } catch (const std::runtime_error&) {
        // Whatever stopped it, the problem knows whether it arrived.
    }
}

void runIpopt(ScaledProblem& problem) {
    const auto size = static_cast<Index>(problem.start.size());
    std::vector<double> lower(size);
    double lowestExcess = -1e20;
    double highestExcess = 0;
    IpoptProblem ipopt = CreateIpoptProblem(
        size, lower.data(), problem.upper.data(), 1, &lowestExcess, &highestExcess, size, 0, 0,
        [](Index, Number* point, Bool, Number* value, UserDataPtr data) {
            *value = problemAt(data).objective(point, nullptr);
            return TRUE;
        },
        [](Index, Number* point, Bool, Index, Number* value, UserDataPtr data) {
            *value = problemAt(data).excess(point, nullptr);
            return TRUE;
        },
        [](Index, Number* point, Bool, Number* gradient, UserDataPtr data) {
            problemAt(data).objective(point, gradient);
            return TRUE;
        },
        [](Index count, Number* point, Bool, Index, Index, Index* rows, Index* columns,
           Number* gradient, UserDataPtr data) {
            if (gradient) problemAt(data).excess(point, gradient);
            for (Index i = 0; !gradient && i < count; ++i) {
                rows[i] = 0;
                columns[i] = i;
            }
            return TRUE;
        },
        [](Index, Number*, Bool, Number, Index, Number*, Bool, Index, Index*, Index*, Number*,
           UserDataPtr) { return FALSE; });
    const auto choose = [&](std::string option, std::string value) {
        AddIpoptStrOption(ipopt, option.data(), value.data());
    };
    choose("hessian_approximation", "limited-memory");
    choose("nlp_scaling_method", "none");
    choose("sb", "yes");
    AddIpoptIntOption(ipopt, std::string("print_level").data(), 0);
    SetIntermediateCallback(
        ipopt, [](Index, Index, Number, Number, Number, Number, Number, Number, Number, Number,
                  Index, UserDataPtr data) { return problemAt(data).over() ? FALSE : TRUE; });
    std::vector<double> point = problem.start;
    IpoptSolve(ipopt, point.data(), nullptr, nullptr, nullptr, nullptr, nullptr, &problem);
    FreeIpoptProblem(ipopt);
}

}  // namespace

std::optional<int> solveWithPeer(Peer peer, const Scenario& scenario, const Result& answer,
                                 double seconds) {
    ScaledProblem problem(scenario, answer, seconds);
    switch (peer) {
        case Peer::Ccsaq: runNloptPeer(problem, nlopt::LD_CCSAQ); break;
        case Peer::Mma: runNloptPeer(problem, nlopt::LD_MMA); break;
        case Peer::Slsqp: runNloptPeer(problem, nlopt::LD_SLSQP); break;
        case Peer::Auglag: runNloptPeer(problem, nlopt::AUGLAG); break;
        case Peer::Ipopt: runIpopt(problem); break;
    }
    return problem.passes();
}

}  // namespace groundswell::bench

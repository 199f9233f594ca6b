#include "tests/support/plain_integration.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <valarray>

namespace groundswell {
namespace {

using State = std::valarray<double>;

/// The state is a number for each class, then θ_m for each group, then z_k for each class or Z_m
/// for each group, then the spend. A class's number is i_k in the mean-field model, and 1 − e_m(k)
/// in the edge-based one.
class Equations {
public:
    Equations(const Campaign& campaign, const Plan& plan)
        : m_campaign(campaign), m_scenario(campaign.scenario), m_plan(plan), m_groups(plan.groups) {
        const DegreeDistribution& distribution = campaign.audience.distribution;
        m_lowest = distribution.lowestDegree;
        m_classes = distribution.classes.back().degree - m_lowest + 1;
        m_meanDegree = distribution.meanDegree;
        m_p.resize(m_classes);
        m_r.resize(m_classes + 1);
        for (const DegreeClass& each : distribution.classes) {
            m_p[each.degree - m_lowest] = each.share;
            if (each.degree > 0) {
                m_r[each.degree - m_lowest] = each.degree * each.share / m_meanDegree;
            }
        }
        for (std::size_t c = 0; c < m_classes; ++c) {
            m_group.push_back(campaign.audience.groupOfDegree(m_lowest + static_cast<int>(c)));
        }
    }

    State start() const {
        State y(2 * (m_classes + m_groups) + 1);
        for (std::size_t c = 0; c < m_classes; ++c) {
            y[c] = m_scenario.initialReach;
            y[m_classes + m_group[c]] += m_r[c];
        }
        return y;
    }

    /// A stepped plan is read at `middle`, which is inside the step.
    State slope(double time, const State& y, double middle) const {
        const Calibration& world = m_campaign.calibration;
        const double talk = m_scenario.spreaderShare * world.spreadingRate *
                            m_scenario.spreadingRate.at(time / m_plan.duration);
        State u(m_groups);
        State v(m_groups);
        for (std::size_t m = 0; m < m_groups; ++m) {
            u[m] = m_plan.valueAt(Lever::Direct, m, m_plan.isStepped() ? middle : time);
            v[m] = m_plan.valueAt(Lever::WordOfMouth, m, m_plan.isStepped() ? middle : time);
        }
        State dy(y.size());
        const State referrals = spread(y, talk, v, dy);
        for (std::size_t c = 0; c < m_classes; ++c)
            dy[c] += (1 - y[c]) * world.direct * u[m_group[c]];
        const LeverSettings& ads = m_scenario.direct;
        const LeverSettings& rewards = m_scenario.wordOfMouth;
        const bool past = middle < m_campaign.today();
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double adRate =
                ads.basePrice.at(m) * u[m] + ads.weights.at(m) * std::pow(u[m], ads.exponent);
            const double offer =
                m_scenario.relativeCost * rewards.weights.at(m) * std::pow(v[m], rewards.exponent);
            const double paid = m_scenario.paidFor == PaidFor::Every ? 1 + v[m] : v[m];
            dy[y.size() - 1] +=
                (past ? world.pastCost[0] : 1) * m_campaign.audience.groups[m].share * adRate +
                (past ? world.pastCost[1] : 1) * offer * paid * referrals[m];
        }
        return dy;
    }

    Score score(const State& y) const {
        double reach = 0;
        for (std::size_t c = 0; c < m_classes; ++c) {
            reach +=
                m_p[c] * (isMeanField() ? y[c] : 1 - (1 - y[c]) * std::pow(theta(y), degree(c)));
        }
        return {reach, y[y.size() - 1] + m_campaign.calibration.unexplainedSpend};
    }

    /// No variable changes faster than this.
    double fastestRate() const {
        const Calibration& world = m_campaign.calibration;
        return world.spreadingRate * m_scenario.spreadingRate.peak() * degree(m_classes) +
               world.direct * m_scenario.direct.max.largest() + m_scenario.stopRate;
    }

private:
    bool isMeanField() const { return m_scenario.model == ModelKind::MeanField; }
    double degree(std::size_t c) const { return m_lowest + static_cast<double>(c); }
    double theta(const State& y) const {
        return State(y[std::slice(m_classes, m_groups, 1)]).sum();
    }

    std::size_t stopped(std::size_t index) const { return m_classes + m_groups + index; }

    /// Writes the rates of the spread, and returns each group's unpaid referrals.
    State spread(const State& y, double talk, const State& v, State& dy) const {
        switch (m_scenario.model) {
            case ModelKind::MeanField: return meanField(y, talk, v, dy);
            case ModelKind::EdgeBased: return edgeBased(y, talk, v, dy);
            case ModelKind::Network: throw std::logic_error("not a model of degrees");
        }
        return {};
    }

    State meanField(const State& y, double talk, const State& v, State& dy) const {
        double pressure = 0;
        double susceptible = 0;
        State informed(m_groups);
        for (std::size_t c = 0; c < m_classes; ++c) {
            const double talking = y[c] - y[stopped(c)];
            dy[stopped(c)] = m_scenario.stopRate * talking;
            pressure += m_r[c + 1] * talking * (1 + v[m_group[c]]);
            susceptible += m_r[c] * (1 - y[c]);
            informed[m_group[c]] += degree(c) * m_p[c] * talking;
        }
        for (std::size_t c = 0; c < m_classes; ++c) {
            dy[c] = (1 - y[c]) * talk * degree(c) * pressure;
        }
        return talk * susceptible * informed;
    }

    State edgeBased(const State& y, double talk, const State& v, State& dy) const {
        const double silent = theta(y);
        State susceptible(m_groups);
        double raised = std::pow(silent, std::max(m_lowest - 1, 0));
        for (std::size_t c = 0; c < m_classes; ++c) {
            susceptible[m_group[c]] += (1 - y[c]) * m_r[c] * raised;
            if (degree(c) > 0) raised = raised < 1e-200 ? 0 : raised * silent;
        }
        const State informed = State(y[std::slice(m_classes, m_groups, 1)]) - susceptible -
                               State(y[std::slice(stopped(0), m_groups, 1)]);
        for (std::size_t m = 0; m < m_groups; ++m) {
            dy[m_classes + m] = -talk * (1 + v[m]) * informed[m];
            dy[stopped(m)] = m_scenario.stopRate * informed[m];
        }
        return talk * m_meanDegree * susceptible.sum() * informed;
    }

    const Campaign& m_campaign;
    const Scenario& m_scenario;
    const Plan& m_plan;
    std::size_t m_groups;
    int m_lowest = 0;
    std::size_t m_classes = 0;
    double m_meanDegree = 0;
    std::vector<double> m_p;
    std::vector<double> m_r;
    std::vector<std::size_t> m_group;
};

}  // namespace

Score plainScore(const Campaign& campaign, const Plan& plan) {
    std::set<double> corners{campaign.today(), plan.duration};
    for (std::size_t point = 0; point < plan.timePoints; ++point) corners.insert(plan.time(point));
    for (const auto& corner : campaign.scenario.spreadingRate.corners) {
        corners.insert(corner.when * plan.duration);
    }

    const Equations equations(campaign, plan);
    State y = equations.start();
    double time = 0;
    for (const double end : corners) {
        const double start = time;
        const double middle = (start + end) / 2;
        const int steps = 64 + static_cast<int>(12 * equations.fastestRate() * (end - start));
        for (int step = 1; step <= steps; ++step) {
            // Steps crowd towards the corners, where a fractional power of a control is not smooth.
            const double h =
                start + (end - start) * (1 - std::cos(std::numbers::pi * step / steps)) / 2 - time;
            const State k1 = equations.slope(time, y, middle);
            const State k2 = equations.slope(time + h / 2, y + h / 2 * k1, middle);
            const State k3 = equations.slope(time + h / 2, y + h / 2 * k2, middle);
            const State k4 = equations.slope(time + h, y + h * k3, middle);
            y += h / 6 * (k1 + 2.0 * k2 + 2.0 * k3 + k4);
            time += h;
        }
        time = end;
    }
    return equations.score(y);
}

}  // namespace groundswell

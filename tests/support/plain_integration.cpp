#include "tests/support/plain_integration.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <valarray>

namespace groundswell {
namespace {

using State = std::valarray<double>;

/// What moves the spread at one moment.
struct Drive {
    double talk = 0;  ///< αβ
    State ads;        ///< By group: all channels and events together
    State v;
};

/// The state is a number for each class, then θ_m for each group, then z_k for each class or Z_m
/// for each group, then the spend. A class's number is i_k in the mean-field model, and 1 − e_m(k)
/// in the edge-based one.
class DegreeEquations {
public:
    explicit DegreeEquations(const Campaign& campaign)
        : m_scenario(campaign.scenario), m_groups(campaign.groupCount()) {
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
            const double silent = (1 - m_scenario.initialTalking) * m_scenario.initialReach;
            y[stopped(isMeanField() ? c : m_group[c])] += isMeanField() ? silent : silent * m_r[c];
        }
        return y;
    }

    /// Writes the rates of the spread, and returns each group's unpaid referrals.
    State spread(const State& y, const Drive& drive, State& dy) const {
        State referrals = isMeanField() ? meanField(y, drive.talk, drive.v, dy)
                                        : edgeBased(y, drive.talk, drive.v, dy);
        for (std::size_t c = 0; c < m_classes; ++c) dy[c] += (1 - y[c]) * drive.ads[m_group[c]];
        return referrals;
    }

    State reachByGroup(const State& y) const {
        State reach(m_groups);
        for (std::size_t c = 0; c < m_classes; ++c) {
            reach[m_group[c]] +=
                m_p[c] * (isMeanField() ? y[c] : 1 - (1 - y[c]) * std::pow(theta(y), degree(c)));
        }
        return reach;
    }

    double mostContacts() const { return degree(m_classes); }

private:
    bool isMeanField() const { return m_scenario.model == ModelKind::MeanField; }
    double degree(std::size_t c) const { return m_lowest + static_cast<double>(c); }
    double theta(const State& y) const {
        return State(y[std::slice(m_classes, m_groups, 1)]).sum();
    }

    std::size_t stopped(std::size_t index) const { return m_classes + m_groups + index; }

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

    const Scenario& m_scenario;
    std::size_t m_groups;
    int m_lowest = 0;
    std::size_t m_classes = 0;
    double m_meanDegree = 0;
    std::vector<double> m_p;
    std::vector<double> m_r;
    std::vector<std::size_t> m_group;
};

/// The state is e_i, y_i and z_i for each person, and then the spend.
class PeopleEquations {
public:
    explicit PeopleEquations(const Campaign& campaign)
        : m_campaign(campaign),
          m_graph(*std::get<FileNetwork>(campaign.scenario.network).graph),
          m_people(m_graph.personCount()) {}

    State start() const {
        State y(3 * m_people + 1);
        for (Person i = 0; i < m_people; ++i) {
            y[i] = 1 - m_campaign.scenario.initialReach;
            y[m_people + i] = 1;
            y[2 * m_people + i] =
                (1 - m_campaign.scenario.initialTalking) * m_campaign.scenario.initialReach;
        }
        for (const Person i : m_campaign.ambassadors) y[i] = y[2 * m_people + i] = 0;
        return y;
    }

    State spread(const State& y, const Drive& drive, State& dy) const {
        const State silent = silentContacts(y);
        State referrals(drive.v.size());
        for (Person i = 0; i < m_people; ++i) {
            const std::size_t m = m_campaign.audience.groupOfPerson[i];
            dy[i] = -y[i] * drive.ads[m];
            const double k = m_graph.degree(i);
            if (k == 0) continue;
            const double link = y[m_people + i];
            const double talking =
                link - y[i] * std::pow(silent[i], (k - 1) / k) - y[2 * m_people + i];
            dy[m_people + i] = -drive.talk * (1 + drive.v[m]) * talking;
            dy[2 * m_people + i] = m_campaign.scenario.stopRate * talking;
            for (const Person j : m_graph.contactsOf(i)) {
                referrals[m] += drive.talk * talking / link * y[j] * silent[j];
            }
        }
        return referrals / static_cast<double>(m_people);
    }

    State reachByGroup(const State& y) const {
        const State unaware = State(y[std::slice(0, m_people, 1)]) * silentContacts(y);
        State reach(m_campaign.groupCount());
        for (Person i = 0; i < m_people; ++i) {
            reach[m_campaign.audience.groupOfPerson[i]] += 1 - unaware[i];
        }
        return reach / static_cast<double>(m_people);
    }

    double mostContacts() const { return m_campaign.audience.distribution.classes.back().degree; }

private:
    /// exp(L_i)
    State silentContacts(const State& y) const {
        State product(1.0, m_people);
        for (Person i = 0; i < m_people; ++i) {
            for (const Person j : m_graph.contactsOf(i)) product[i] *= y[m_people + j];
        }
        return product;
    }

    const Campaign& m_campaign;
    const Graph& m_graph;
    std::size_t m_people;
};

/// A stepped plan is read at `middle`, which is inside the step.
template <typename Equations>
State slopeOf(const Equations& equations, const Campaign& campaign, const Plan& plan, double time,
              const State& y, double middle) {
    const Scenario& scenario = campaign.scenario;
    const Calibration& world = campaign.calibration;
    const double when = plan.isStepped() ? middle : time;
    const bool past = middle < campaign.today();
    const PlainEvents events = plainEventsAt(scenario, plan.groups, middle);
    Drive drive{scenario.spreaderShare * world.spreadingRate * events.talk *
                    scenario.spreadingRate.at(time / plan.duration),
                State(events.outside.data(), plan.groups), State(plan.groups)};
    double adSpend = 0;
    for (std::size_t m = 0; m < plan.groups; ++m) {
        drive.v[m] = plan.valueAt(Lever::reward(), m, when);
        for (std::size_t j = 0; j < plan.channels; ++j) {
            const LeverSettings& ads = scenario.channel(j);
            const double u = plan.valueAt(Lever::channel(j), m, when);
            drive.ads[m] += world.direct * u;
            adSpend += events.prices[j] * campaign.audience.groups[m].share *
                       (ads.basePrice.at(m) * u + ads.weights.at(m) * std::pow(u, ads.exponent));
        }
    }
    State dy(y.size());
    const State referrals = equations.spread(y, drive, dy);
    dy[y.size() - 1] = (past ? world.pastAdCost : 1) * adSpend;
    const LeverSettings& rewards = scenario.reward();
    for (std::size_t m = 0; m < plan.groups; ++m) {
        const double offer =
            rewards.relativeCost * rewards.weights.at(m) * std::pow(drive.v[m], rewards.exponent);
        dy[y.size() - 1] += (past ? world.pastRewardCost : 1) * offer *
                            (rewards.claimed + drive.v[m]) * referrals[m];
    }
    return dy;
}

template <typename Equations>
Score integrate(const Equations& equations, const Campaign& campaign, const Plan& plan) {
    const Scenario& scenario = campaign.scenario;
    const Calibration& world = campaign.calibration;
    const double fastestRate =
        world.spreadingRate * scenario.spreadingRate.peak() * equations.mostContacts() +
        world.direct * scenario.channel(0).max.largest() + scenario.stopRate;
    std::set<double> corners{campaign.today(), plan.duration};
    for (std::size_t point = 0; point < plan.timePoints; ++point) corners.insert(plan.time(point));
    for (const Event& event : scenario.events) {
        corners.insert({event.from.value_or(0), std::min(event.to.value_or(0), plan.duration)});
    }
    for (const auto& corner : campaign.scenario.spreadingRate.corners) {
        corners.insert(corner.when * plan.duration);
    }

    State y = equations.start();
    double time = 0;
    for (const double end : corners) {
        const double start = time;
        const double middle = (start + end) / 2;
        const int steps = 64 + static_cast<int>(12 * fastestRate * (end - start));
        const auto slope = [&](double at, const State& state) {
            return slopeOf(equations, campaign, plan, at, state, middle);
        };
        for (int step = 1; step <= steps; ++step) {
            // Steps crowd towards the corners, where a fractional power of a control is not smooth.
            const double h =
                start + (end - start) * (1 - std::cos(std::numbers::pi * step / steps)) / 2 - time;
            const State k1 = slope(time, y);
            const State k2 = slope(time + h / 2, y + h / 2 * k1);
            const State k3 = slope(time + h / 2, y + h / 2 * k2);
            const State k4 = slope(time + h, y + h * k3);
            y += h / 6 * (k1 + 2.0 * k2 + 2.0 * k3 + k4);
            time += h;
        }
        time = end;
    }
    const State reach = equations.reachByGroup(y);
    State worth(1.0, plan.groups);
    for (std::size_t m = 0; m < scenario.value.each.size(); ++m) {
        worth[m] = scenario.value.each[m] / scenario.value.largest();
    }
    return {reach.sum(), y[y.size() - 1] + world.unexplainedSpend + campaign.ambassadorFees(),
            (worth * reach).sum()};
}

}  // namespace

PlainEvents plainEventsAt(const Scenario& scenario, std::size_t groups, double time) {
    PlainEvents all{1, std::vector<double>(groups),
                    std::vector(scenario.levers.channelCount(), 1.0)};
    for (const Event& event : scenario.events) {
        if (time < event.from.value_or(0) || time >= event.to.value_or(scenario.duration)) continue;
        all.talk *= event.spreadingRate;
        for (std::size_t m = 0; m < groups; ++m) all.outside[m] += event.outside.at(m);
        for (std::size_t j = 0; j < all.prices.size(); ++j) {
            if (!event.channel || event.channel == j) all.prices[j] *= event.price;
        }
    }
    return all;
}

Score plainScore(const Campaign& campaign, const Plan& plan) {
    switch (campaign.scenario.model) {
        case ModelKind::MeanField:
        case ModelKind::EdgeBased: return integrate(DegreeEquations(campaign), campaign, plan);
        case ModelKind::Network: return integrate(PeopleEquations(campaign), campaign, plan);
    }
    return {};
}

}  // namespace groundswell

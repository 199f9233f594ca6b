#include "core/model/network_model.h"

#include <map>

namespace groundswell {
namespace {

const Graph& graphOf(const Campaign& campaign) {
    return *std::get<FileNetwork>(campaign.scenario.network).graph;
}

/// It follows the stated inputs alone, so that every fitted world and plan has the same levels.
WeightRange weightsThatMatter(const Scenario& scenario) {
    // Expected tellings along a link: so few that hardly any is a second one, and so many that
    // nine links in ten pass the message, early in the campaign.
    constexpr double fewTellings = 0.02;
    constexpr double manyTellings = 8;
    constexpr double leastTop = 4;
    const double talk = scenario.spreaderShare * scenario.spreadingRate.peak();
    return {fewTellings * (scenario.stopRate + 1 / scenario.duration) / talk,
            std::max(manyTellings * (scenario.stopRate + 2 / scenario.duration) / talk, leastTop)};
}

/// Calls `visit(target, part)` for the two values of the plan that a sample lies between.
template <typename Visit>
void shareOut(const PlanSample& sample, const Plan& plan, Lever lever, std::size_t group,
              std::vector<Sensitivity>& sensitivities, Visit visit) {
    visit(sensitivities[plan.index(lever, group, sample.stretch->point)], 1 - sample.along);
    visit(sensitivities[plan.index(lever, group, sample.stretch->nextPoint)], sample.along);
}

}  // namespace

Campaign campaignByDegrees(const Campaign& campaign, std::span<const Person> ambassadors) {
    const Graph& graph = graphOf(campaign);
    const Audience& people = campaign.audience;
    Campaign likeness = campaign;
    likeness.scenario.model = ModelKind::EdgeBased;
    double contacts = 0;
    for (const Person person : ambassadors) contacts += graph.degree(person);
    if (contacts > 0) {
        likeness.scenario.initialReach =
            std::lerp(campaign.scenario.initialReach, 1,
                      contacts / static_cast<double>(graph.contacts.size()));
        const double silent =
            (1 - campaign.scenario.initialTalking) * campaign.scenario.initialReach;
        likeness.scenario.initialTalking = 1 - silent / likeness.scenario.initialReach;
    }
    if (people.byContacts) return likeness;

    std::map<std::pair<int, std::size_t>, double> heads;
    for (Person person = 0; person < graph.personCount(); ++person) {
        ++heads[{graph.degree(person), people.groupOfPerson[person]}];
    }
    Audience& audience = likeness.audience;
    audience.distribution.classes.clear();
    audience.groupOfClass.clear();
    for (const auto& [key, count] : heads) {
        audience.distribution.classes.push_back(
            {key.first, count / static_cast<double>(graph.personCount())});
        audience.groupOfClass.push_back(key.second);
    }
    return likeness;
}

NetworkModel::NetworkModel(const Campaign& campaign, const Calibration& calibration,
                           std::stop_token stop, unsigned threads)
    : m_campaign(campaign),
      m_calibration(calibration),
      m_stop(std::move(stop)),
      m_ambassadors(campaign.ambassadors),
      m_network(graphOf(campaign), campaign.audience.groupOfPerson, campaign.groupCount(),
                weightsThatMatter(campaign.scenario), m_stop, threads),
      m_run(campaign, calibration, m_network),
      m_adjoint(m_run.cascade()) {}

Accuracy NetworkModel::accuracy() const {
    return {.gap = 1e-5, .spend = 1e-5, .isCostly = true};
}

Objective* NetworkModel::rough() {
    if (!m_rough) {
        m_byDegrees = std::make_unique<Campaign>(campaignByDegrees(m_campaign, m_ambassadors));
        m_rough = makeModel(*m_byDegrees, m_calibration, m_stop);
    }
    return m_rough.get();
}

Score NetworkModel::run(const Plan& plan, bool recorded) {
    m_run.run(plan, m_ambassadors, recorded);
    Score score{m_run.reach(), m_calibration.unexplainedSpend + m_campaign.ambassadorFees() +
                                   adSpendOver(m_run.stretches(), m_campaign, plan)};
    for (std::size_t m = 0; m < plan.groups; ++m) {
        const CostCurve& curve = m_campaign.levers.reward().cost[m];
        for (std::size_t step = 0; step < m_run.stepCount(); ++step) {
            for (const PlanSample& sample : m_run.samples(step)) {
                score.spend += sample.stretch->conditions->rewardPrice() *
                               m_run.referrals(step, sample, m) *
                               curve.at(sample.control(plan, Lever::reward(), m)).cost;
            }
        }
    }
    m_reachByGroup = m_run.cascade().steps().back().unaware;
    for (std::size_t m = 0; m < plan.groups; ++m) {
        m_reachByGroup[m] = m_campaign.audience.groups[m].share - m_reachByGroup[m];
    }
    if (!m_campaign.scenario.value.each.empty()) score.goal = m_campaign.goalOf(m_reachByGroup);
    return score;
}

Score NetworkModel::score(const Plan& plan) {
    return run(plan, false);
}

Trajectory NetworkModel::trace(const Plan& plan, const std::vector<double>& times) {
    m_run.run(plan, m_ambassadors, false);
    return m_run.trace(times);
}

/// What the open links cost in the cells that `counted` marks with 1 rather than 0.
CascadeAdjoint::Prices NetworkModel::pricesOf(std::span<const double> counted) const {
    const Plan& plan = m_run.plan();
    CascadeAdjoint::Prices prices(m_run.stepCount(), std::vector<ByNode>(plan.groups));
    for (std::size_t step = 0; step < prices.size(); ++step) {
        for (const PlanSample& sample : m_run.samples(step)) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                if (sample.interpolate(m_run.cascade().steps()[step].openLinks[m]) < 0) continue;
                const double incentive = sample.control(plan, Lever::reward(), m);
                const double price =
                    counted[plan.index(Lever::reward(), m, sample.stretch->point)] *
                    sample.stretch->conditions->rewardPrice() * m_run.referralsPerLink(sample, m) *
                    m_campaign.levers.reward().cost[m].at(incentive).cost;
                for (std::size_t node = 0; node < nodeWeights.size(); ++node) {
                    prices[step][m][node] += sample.shares[node] * price;
                }
            }
        }
    }
    return prices;
}

/// Adds what the score owes to each value of the plan through the state.
void NetworkModel::pullBack(const CascadeAdjoint::Prices& prices, std::span<const double> worth,
                            std::vector<Sensitivity>& sensitivities) {
    const Plan& plan = m_run.plan();
    const auto slopes = m_adjoint.run(prices, worth);
    for (std::size_t step = 0; step < slopes.size(); ++step) {
        for (const PlanSample& sample : m_run.samples(step)) {
            // The adjoint of `NetworkRun::ratesOver`.
            const auto read = [&](ByNode byRate) {
                for (std::size_t node = 0; node < byRate.size(); ++node) {
                    byRate[node] /= nodeWeights[node];
                }
                return sample.weight * sample.interpolate(byRate);
            };
            const double talk = m_campaign.scenario.spreaderShare * sample.spreadingRate;
            for (std::size_t m = 0; m < plan.groups; ++m) {
                const auto add = [&](Lever lever, Slope slope) {
                    shareOut(
                        sample, plan, lever, m, sensitivities,
                        [&](Sensitivity& target, double part) { target.slope += part * slope; });
                };
                const auto& [reach, cost] = slopes[step][m];
                const Slope byAds{read(reach.ads), read(cost.ads)};
                for (const Lever channel : m_campaign.levers.channels()) {
                    add(channel, sample.stretch->conditions->levers[channel].effect * byAds);
                }
                add(Lever::reward(), talk * Slope{read(reach.talk), read(cost.talk)});
            }
        }
    }
}

void NetworkModel::addRewardPrices(std::vector<Sensitivity>& sensitivities) const {
    const Plan& plan = m_run.plan();
    for (std::size_t step = 0; step < m_run.stepCount(); ++step) {
        for (const PlanSample& sample : m_run.samples(step)) {
            for (std::size_t m = 0; m < plan.groups; ++m) {
                const double referrals =
                    sample.stretch->conditions->rewardPrice() * m_run.referrals(step, sample, m);
                const CostCurve::Point reward =
                    m_campaign.levers.reward().cost[m].at(sample.control(plan, Lever::reward(), m));
                sensitivities[plan.index(Lever::reward(), m, sample.stretch->point)].spend +=
                    reward.cost * referrals;
                shareOut(sample, plan, Lever::reward(), m, sensitivities,
                         [&](Sensitivity& target, double part) {
                             target.slope.spend += part * reward.slope * referrals;
                             target.ownPrice += part * reward.slope * referrals;
                             target.volume += part * referrals;
                         });
            }
        }
    }
}

Score NetworkModel::differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) {
    const Score score = run(plan, true);
    sensitivities.assign(plan.values.size(), {});
    pullBack(pricesOf(std::vector<double>(plan.values.size(), 1)), m_campaign.worth, sensitivities);
    addRewardPrices(sensitivities);
    addDirectPrices(m_campaign, plan, m_run.stretches(), sensitivities);
    return score;
}

void NetworkModel::differentiateSpend(std::span<const std::size_t> cells,
                                      std::span<double> slopes) {
    assert(!cells.empty() && cells.back() < slopes.size());
    std::vector<double> counted(slopes.size());
    for (const std::size_t cell : cells) counted[cell] = 1;
    CascadeAdjoint::Prices prices = pricesOf(counted);
    const std::vector<ByNode> free(m_campaign.groupCount());
    while (!prices.empty() && prices.back() == free) prices.pop_back();
    std::vector<Sensitivity> found(slopes.size());
    if (!prices.empty()) pullBack(prices, std::vector<double>(m_campaign.groupCount()), found);
    for (std::size_t i = 0; i < slopes.size(); ++i) slopes[i] = found[i].slope.spend;
}

void NetworkModel::differentiateReach(std::size_t group, std::span<double> slopes) {
    std::vector<double> worth(m_campaign.groupCount());
    worth[group] = 1;
    std::vector<Sensitivity> found(slopes.size());
    pullBack({m_run.stepCount(), std::vector<ByNode>(worth.size())}, worth, found);
    for (std::size_t i = 0; i < slopes.size(); ++i) slopes[i] = found[i].slope.goal;
}

std::vector<double> NetworkModel::influence() const {
    std::vector<double> result(m_network.size());
    for (Person person = 0; person < result.size(); ++person) {
        result[person] = m_adjoint.influenceOf(person);
    }
    for (const Person person : m_ambassadors) result[person] = 0;
    return result;
}

std::vector<double> NetworkModel::chances() const {
    std::vector<double> result(m_network.size());
    for (Person person = 0; person < result.size(); ++person) {
        result[person] = std::max(1 - m_run.cascade().unaware()[m_network.placeOf(person)], 0.0);
    }
    return result;
}

}  // namespace groundswell

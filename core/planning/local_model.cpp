#include "core/planning/local_model.h"

#include <algorithm>
#include <cmath>

#include "core/support/crossing.h"
#include "core/support/power.h"

namespace groundswell {

double LocalModel::Control::bestMove(double price, double damping) const {
    const double net = gain - price * indirect;
    const double surplus = net - price * ownPrice;
    if (surplus == 0) return ownPrice == 0 && gain == 0 ? -value : 0;

    double distance = std::numeric_limits<double>::infinity();
    if (power > 1 && unitCost > 0 && net > 0) {
        distance =
            std::abs(groundswell::power(net / (price * power * unitCost), 1 / (power - 1)) - level);
    } else if (power > 1 && unitCost > 0) {
        distance = level;
    }
    // Two springs in series: the cost's own curvature, and that of the spread.
    if (damping > 0) distance = 1 / (1 / distance + damping * stiffness / std::abs(surplus));
    return surplus > 0 ? std::min(distance, max - value) : -std::min(distance, value);
}

double LocalModel::Control::spendOf(double move) const {
    if (move == 0) return 0;
    return indirect * move + unitCost * (groundswell::power(level + move, power) - levelCost);
}

LocalModel::LocalModel(const Campaign& campaign, std::size_t timePoints)
    : m_budget(campaign.scenario.budget) {
    const Plan full = steadyPlan(campaign, 1, timePoints);
    m_controls.resize(full.values.size());
    for (std::size_t point = 0; point < full.timePoints; ++point) {
        for (const Lever lever : levers) {
            // Ads at the rate 1 / T reach most people, and an incentive of 1 doubles the talk.
            const double strong = lever == Lever::Direct ? 1 / full.duration : 1;
            for (std::size_t m = 0; m < full.groups; ++m) {
                const double max = full.at(lever, m, point);
                m_controls[full.index(lever, m, point)] = {
                    .max = max,
                    .power = campaign.lever(lever).power,
                    .range = max > 0 ? std::min(max, strong) : strong};
            }
        }
    }
}

void LocalModel::centreOn(const Plan& plan, const Score& score,
                          const std::vector<Sensitivity>& sensitivities) {
    m_spend = score.spend;
    for (std::size_t i = 0; i < m_controls.size(); ++i) {
        Control& control = m_controls[i];
        const Sensitivity& found = sensitivities[i];
        control.value = plan.values[i];
        control.gain = found.slope.reach;
        control.indirect = found.slope.spend - found.ownPrice;
        control.ownPrice = std::max(found.ownPrice, 0.0);
        control.unitCost = std::max(found.unitCost, 0.0);
        control.level = control.value;
        control.levelCost = control.value;
        if (control.power == 1 || control.unitCost == 0) continue;

        // A value shares its ramps with its neighbours, so its price reflects them too. Among
        // higher neighbours it starts from their level, which is what lets it leave zero again.
        const double rise = power(control.value, control.power - 1);
        const double usualPrice = control.power * control.unitCost * rise;
        control.levelCost *= rise;
        if (control.ownPrice > usualPrice) {
            const double level = power(control.ownPrice / (control.power * control.unitCost),
                                       1 / (control.power - 1));
            control.level = std::clamp(level, control.value, control.max);
            control.levelCost = power(control.level, control.power);
        } else if (control.ownPrice > 0) {
            control.unitCost *= control.ownPrice / usualPrice;
        }
    }
}

double LocalModel::spendAt(double price) {
    m_price = price;
    double spend = m_spend;
    for (Control& control : m_controls) {
        control.move = control.bestMove(price, m_damping);
        spend += control.spendOf(control.move);
    }
    return spend;
}

double LocalModel::balance(double guess, double damping) {
    for (Control& control : m_controls) {
        control.stiffness =
            (std::abs(control.gain) + guess * std::abs(control.indirect + control.ownPrice)) /
            control.range;
    }
    m_damping = damping;
    const auto excess = [this](double logCheapness) {
        return std::log(std::max(spendAt(std::exp(-logCheapness)), 0.0) / m_budget);
    };
    const double price = std::exp(-findCrossing(excess, {.guess = -std::log(guess),
                                                         .slope = 1.7,
                                                         .lowest = -400,
                                                         .highest = 400,
                                                         .tolerance = 1e-8}));
    if (price != m_price) spendAt(price);
    return price;
}

void LocalModel::move(Plan& plan) const {
    for (std::size_t i = 0; i < m_controls.size(); ++i) {
        const Control& control = m_controls[i];
        plan.values[i] = std::clamp(control.value + control.move, 0.0, control.max);
    }
}

double LocalModel::dampingSeenIn(const std::vector<Sensitivity>& found) const {
    double unforeseen = 0;
    double scale = 0;
    for (std::size_t i = 0; i < m_controls.size(); ++i) {
        const Control& control = m_controls[i];
        const double move = control.move;
        if (move == 0) continue;
        const double ownPrice =
            control.power == 1
                ? control.ownPrice
                : control.power * control.unitCost * power(control.level + move, control.power - 1);
        const double foreseen = control.gain - m_price * (control.indirect + ownPrice);
        unforeseen += move * (foreseen - (found[i].slope.reach - m_price * found[i].slope.spend));
        scale += move * move * control.stiffness;
    }
    return scale > 0 ? unforeseen / scale : 0;
}

double LocalModel::gap() const {
    double gap = m_price * std::max(m_budget - m_spend, 0.0);
    for (const Control& control : m_controls) {
        const double move = m_damping > 0 ? control.bestMove(m_price, 0) : control.move;
        gap += control.gain * move - m_price * control.spendOf(move);
    }
    return std::max(gap, 0.0);
}

}  // namespace groundswell

#include "core/planning/local_model.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/planning/price_search.h"
#include "core/support/crossing.h"

namespace groundswell {

namespace {

/// The cells of a tie belong to one lever, so their curves have the same two powers at most.
CostCurve curveOfTie(const FreeStrength& tie, const Problem& problem) {
    const double high = problem.campaign->levers[problem.bounds.upper.leverOf(tie.lead())].power;
    double low = 1;
    double highPrice = 0;
    double lowPrice = 0;
    for (const TiedCell& cell : tie.cells) {
        const auto add = [&](double price, double exponent) {
            (exponent == high ? highPrice : lowPrice) += price * power(cell.ratio, exponent);
            if (exponent != high && price > 0) low = exponent;
        };
        const CostCurve& curve = problem.costOf(cell.index);
        add(curve.price(), curve.power());
        add(curve.basePrice(), curve.basePower());
    }
    return {highPrice, high, lowPrice, low};
}

}  // namespace

LocalModel::LocalModel(const Problem& problem) : m_problem(problem), m_strengths(problem.bounds) {
    assert(problem.budget > 0);
    const Plan& grid = problem.bounds.upper;
    m_controls.reserve(m_strengths.size());
    for (const FreeStrength& strength : m_strengths) {
        // Ads at the rate 1 / T reach most people, and an incentive of 1 doubles the talk.
        const double strong = grid.leverOf(strength.lead()).isChannel() ? 1 / grid.duration : 1;
        const CostCurve& curve = strength.cells.size() == 1
                                     ? problem.costOf(strength.lead())
                                     : m_curvesOfTies.emplace_back(curveOfTie(strength, problem));
        m_controls.push_back({.strength = strength,
                              .curve = &curve,
                              .lower = strength.lower(),
                              .upper = strength.upper(),
                              .range = std::min(strength.upper(), strong)});
    }
}

/// The sensitivity of a tie as if it were one cell, whose volume gives its curve the right slope.
Sensitivity LocalModel::gather(LocalControl& tie) const {
    const double probe = tie.curve->at(tie.value).slope > 0 ? tie.value : tie.upper;
    Sensitivity sum;
    double margin = 0;
    tie.costShares.clear();
    for (const TiedCell& cell : tie.strength.cells) {
        const Sensitivity& found = m_centre->sensitivities[cell.index];
        sum.slope += cell.ratio * found.slope;
        sum.ownPrice += cell.ratio * found.ownPrice;
        margin += tie.costShares.emplace_back(
            cell.ratio * found.volume * m_problem.costOf(cell.index).at(cell.ratio * probe).slope);
    }
    if (!(margin > 0)) return sum;
    for (double& share : tie.costShares) share /= margin;
    sum.volume = margin / tie.curve->at(probe).slope;
    return sum;
}

void LocalModel::centreOn(const Iterate& iterate) {
    constexpr double rounding = 1e-12;
    m_centre = &iterate;
    for (LocalControl& control : m_controls) {
        const std::size_t lead = control.strength.lead();
        control.value = iterate.plan.values[lead];
        const Sensitivity found =
            control.strength.cells.size() == 1 ? iterate.sensitivities[lead] : gather(control);
        assert(control.value >= control.lower && control.value <= control.upper);
        control.gain = found.slope.goal;
        control.indirect = found.slope.spend - found.ownPrice;
        control.ownPrice = std::max(found.ownPrice, 0.0);
        control.volume = std::max(found.volume, 0.0);
        control.level = control.value;
        const CostCurve::Point here = control.curve->at(control.value);
        control.levelCost = here.cost;
        if (control.curve->isStraight() || control.volume == 0) continue;

        // A value of a smooth plan shares its ramps with its neighbours, so its price reflects them
        // too. Among higher neighbours it starts from their level, which lets it leave zero again.
        const double usualPrice = control.volume * here.slope;
        if (control.ownPrice > usualPrice * (1 + rounding)) {
            const double level = control.curve->strengthAtSlope(control.ownPrice / control.volume);
            control.level = std::clamp(level, control.value, control.upper);
            control.levelCost = control.curve->at(control.level).cost;
        } else if (control.ownPrice > 0) {
            control.volume *= control.ownPrice / usualPrice;
        }
    }
}

bool LocalModel::hasNearlyStraightCost() const {
    constexpr double leastElasticity = 0.2;  // of the slope; a pure power x^a has a − 1
    return std::any_of(m_controls.begin(), m_controls.end(), [](const LocalControl& control) {
        const CostCurve& curve = *control.curve;
        if (curve.basePrice() == 0) return curve.power() < 1 + leastElasticity;
        return control.upper * curve.bend(control.upper) <
               leastElasticity * curve.at(control.upper).slope;
    });
}

double LocalModel::spendAt(double price) {
    m_prices.budget = price;
    double spend = m_centre->score.spend;
    const double damping = m_damping;
    for (LocalControl& control : m_controls) {
        control.net = control.gain - price * control.indirect;
        control.price = price;
        control.move = control.bestMove(damping);
        spend += control.indirect * control.move + control.ownSpend(control.move);
    }
    return spend;
}

/// Spend is close to a power of the price, so the search runs on the logarithms of both.
void LocalModel::balanceBudget(double guess) {
    constexpr double usualPower = 1.7;      // 2 for ads of quadratic cost, 1.5 for rewards of cubic
    constexpr double widestLogPrice = 400;  // beyond any real price, yet no product overflows
    constexpr double budgetTolerance = 1e-8;
    for (LocalControl& control : m_controls) {
        control.stiffness =
            (std::abs(control.gain) + guess * std::abs(control.indirect + control.ownPrice)) /
            control.range;
    }
    const auto excess = [this](double logCheapness) {
        return std::log(std::max(spendAt(std::exp(-logCheapness)), 0.0) / m_problem.budget);
    };
    const double price = std::exp(-findCrossing(excess, {.guess = -std::log(guess),
                                                         .slope = usualPower,
                                                         .lowest = -widestLogPrice,
                                                         .highest = widestLogPrice,
                                                         .tolerance = budgetTolerance}));
    if (price != m_prices.budget) spendAt(price);
}

const Prices& LocalModel::balance(const Prices& guess, double damping) {
    assert(m_centre && damping >= 0);
    if (m_problem.limits.empty()) {
        m_damping = damping;
        balanceBudget(guess.budget);
    } else {
        m_damping = std::max(damping, leastDamping);
        m_prices = findPrices(m_problem, *m_centre, m_controls, guess, m_damping);
    }
    return m_prices;
}

void LocalModel::move(Plan& plan) const {
    for (const LocalControl& control : m_controls) {
        const double bound = control.move > 0 ? control.upper : control.lower;
        control.strength.set(
            plan, control.move != 0 && control.isAtBound() ? bound : control.value + control.move);
    }
}

double LocalModel::dampingSeenIn(const Iterate& found) const {
    const std::vector<double> surpluses = found.surpluses(m_problem);
    double unforeseen = 0;
    double scale = 0;
    for (const LocalControl& control : m_controls) {
        if (control.move == 0) continue;
        const double foreseen =
            control.net -
            control.price * (control.isCurved() ? control.ownPriceAfterMove() : control.ownPrice);
        unforeseen +=
            control.move *
            (foreseen - control.strength.slope([&](std::size_t i) { return surpluses[i]; }));
        scale += control.move * control.move * control.stiffness;
    }
    return scale > 0 ? unforeseen / scale : 0;
}

double LocalModel::gap() const {
    // First what is priced but not spent, and then what each control could still gain.
    double gap = m_prices.budget * std::max(m_problem.budget - m_centre->score.spend, 0.0);
    for (std::size_t r = 0; r < m_problem.limits.size(); ++r) {
        const Limit& limit = m_problem.limits[r];
        const double room = -limit.excess(m_centre->limitValues[r]) - limitTolerance;
        gap += m_prices.limits[r] * limit.bound * std::max(room, 0.0);
    }
    for (const LocalControl& control : m_controls) {
        const double move = m_damping > 0 ? control.bestMove(0) : control.move;
        const double spend = control.price > 0 ? control.ownSpend(move) : control.ownPrice * move;
        gap += control.net * move - control.price * spend;
    }
    return std::max(gap, 0.0);
}

}  // namespace groundswell

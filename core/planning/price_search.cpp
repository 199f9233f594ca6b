// The dual of the local model, minimised by Newton steps that are projected onto the bounds of the
// prices (Bertsekas 1982). docs/optimiser.md has the derivation.
//
// Row 0 is the budget and row r + 1 is limit r. Each row is divided by its bound and signed so that
// a positive excess is a breach, which makes its unknown the "worth" of the bound: price × bound.

#include "core/planning/price_search.h"

#include <cassert>
#include <vector>

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include "core/support/crossing.h"

namespace groundswell {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

// Each row aims a little inside its bound, so that the last step of a search lands within it. A
// minimum gives way further than a maximum, so that both can be met where they are equal.
constexpr double budgetMargin = 5e-8;
constexpr double maximumMargin = 1e-7;
constexpr double minimumMargin = -3e-7;
constexpr double excessTolerance = 1e-8;
constexpr int mostNewtonSteps = 60;

class PriceSearch {
public:
    PriceSearch(const Problem& problem, const Iterate& centre, std::span<LocalControl> controls,
                double damping)
        : m_controls(controls),
          m_damping(damping),
          m_rows(static_cast<Index>(problem.limits.size()) + 1),
          m_count(static_cast<Index>(controls.size())),
          m_factors(m_rows),
          m_startExcess(m_rows),
          m_members(m_rows),
          m_indirect(MatrixXd::Zero(m_rows, m_count)),
          m_ownSpend(m_count) {
        std::vector<Member> memberOf(centre.plan.values.size(), {-1});
        m_factors[0] = 1 / problem.budget;
        m_startExcess[0] = centre.score.spend / problem.budget - 1 + budgetMargin;
        for (Index i = 0; i < m_count; ++i) {
            const std::span<const TiedCell> cells = controls[i].strength.cells;
            for (std::size_t c = 0; c < cells.size(); ++c) {
                memberOf[cells[c].index] = {i, cells.size() == 1 ? 1 : controls[i].costShares[c]};
            }
            m_members[0].push_back({i, 1});
            m_indirect(0, i) = m_factors[0] * controls[i].indirect;
        }
        for (Index row = 1; row < m_rows; ++row) {
            const Limit& limit = problem.limits[row - 1];
            m_factors[row] = (limit.isMinimum ? -1 : 1) / limit.bound;
            m_startExcess[row] = limit.excess(centre.limitValues[row - 1]) +
                                 (limit.isMinimum ? minimumMargin : maximumMargin);
            for (const std::size_t cell : limit.cells) {
                if (memberOf[cell].control >= 0) m_members[row].push_back(memberOf[cell]);
            }
            const std::vector<double>& slopes = centre.limitSlopes[row - 1];
            for (Index i = 0; !slopes.empty() && i < m_count; ++i) {
                m_indirect(row, i) =
                    m_factors[row] *
                    controls[i].strength.slope([&](std::size_t cell) { return slopes[cell]; });
            }
        }
    }

    Prices run(const Prices& guess) {
        VectorXd worths(m_rows);
        worths[0] = guess.budget;
        for (Index row = 1; row < m_rows; ++row) worths[row] = guess.limits[row - 1];
        worths = worths.cwiseQuotient(m_factors.cwiseAbs()).cwiseMin(mostWorth);

        setStiffness(worths);
        tryWorths(worths);
        for (int step = 0; step < mostNewtonSteps && !isBalanced(); ++step) {
            const VectorXd before = m_worths;
            searchAlong(newtonDirection());
            if (m_worths == before) break;
        }
        const VectorXd prices = m_worths.cwiseProduct(m_factors.cwiseAbs());
        return {prices[0], {prices.begin() + 1, prices.end()}};
    }

private:
    /// A row counts this share of what a control's own cells cost.
    struct Member {
        Index control = 0;
        double share = 1;
    };

    void setPrices(const VectorXd& worths) {
        m_worths = worths;
        for (Index i = 0; i < m_count; ++i) {
            m_controls[i].net = m_controls[i].gain - m_indirect.col(i).dot(worths);
            m_controls[i].price = 0;
        }
        for (Index row = 0; row < m_rows; ++row) {
            if (worths[row] == 0) continue;
            const double price = worths[row] * m_factors[row];
            for (const Member& each : m_members[row]) {
                m_controls[each.control].price += each.share * price;
            }
        }
    }

    /// As for the budget alone, from the slopes of the reach and of the priced spend. A control
    /// that has neither must not be left to jump, so each also gets a little of the average.
    void setStiffness(const VectorXd& worths) {
        constexpr double shareOfAverage = 1e-4;
        constexpr double negligibleReach = 1e-12;
        setPrices(worths);
        double total = negligibleReach;
        for (LocalControl& control : m_controls) {
            const double spendSlope = control.gain - control.net + control.price * control.ownPrice;
            control.stiffness = (std::abs(control.gain) + std::abs(spendSlope)) / control.range;
            total += std::abs(control.gain) * control.range;
        }
        const double least = shareOfAverage * total / static_cast<double>(m_count);
        for (LocalControl& control : m_controls) {
            control.stiffness += least / (control.range * control.range);
        }
    }

    /// Sets the moves and the excesses.
    void tryWorths(const VectorXd& worths) {
        setPrices(worths);
        m_excess = m_startExcess;
        for (Index i = 0; i < m_count; ++i) {
            LocalControl& control = m_controls[i];
            control.move = control.bestMove(m_damping);
            m_ownSpend[i] = control.ownSpend(control.move);
            if (control.move != 0) m_excess += control.move * m_indirect.col(i);
        }
        for (Index row = 0; row < m_rows; ++row) {
            double sum = 0;
            for (const Member& each : m_members[row]) sum += each.share * m_ownSpend[each.control];
            m_excess[row] += m_factors[row] * sum;
        }
    }

    /// A worth at one of its bounds cannot follow a push beyond it.
    static bool isBlocked(double worth, double push) {
        return push > 0 ? worth >= mostWorth : worth <= 0;
    }

    bool isBalanced() const {
        for (Index row = 0; row < m_rows; ++row) {
            if (std::abs(m_excess[row]) > excessTolerance &&
                !isBlocked(m_worths[row], m_excess[row])) {
                return false;
            }
        }
        return true;
    }

    /// How the excesses of these rows fall as their worths rise: Σ compliance · slopes slopesᵀ.
    MatrixXd curvature(const std::vector<Index>& rows) const {
        // Controls at a bound add nothing, which can leave the matrix singular. A trace of them on
        // the diagonal, and of the diagonal itself, keeps every direction finite.
        constexpr double shareOfBound = 1e-7;
        constexpr double ridge = 1e-10;
        const auto size = static_cast<Index>(rows.size());
        VectorXd ownPrices(m_count);
        for (Index i = 0; i < m_count; ++i) ownPrices[i] = m_controls[i].ownPriceAfterMove();
        MatrixXd slopes = m_indirect(rows, Eigen::all);
        for (Index k = 0; k < size; ++k) {
            for (const Member& each : m_members[rows[k]]) {
                slopes(k, each.control) +=
                    each.share * m_factors[rows[k]] * ownPrices[each.control];
            }
        }
        VectorXd diagonal = VectorXd::Constant(size, std::numeric_limits<double>::min());
        Index movable = 0;
        for (Index i = 0; i < m_count; ++i) {
            const double compliance = m_controls[i].compliance(m_damping);
            const bool held = m_controls[i].isAtBound();
            diagonal += (held ? shareOfBound : ridge) * compliance * slopes.col(i).cwiseAbs2();
            if (!held) slopes.col(movable++) = std::sqrt(compliance) * slopes.col(i);
        }
        MatrixXd matrix = diagonal.asDiagonal();
        if (movable > 0) {
            matrix.selfadjointView<Eigen::Lower>().rankUpdate(slopes.leftCols(movable));
        }
        return matrix.selfadjointView<Eigen::Lower>();
    }

    VectorXd newtonDirection() const {
        std::vector<Index> rows;
        for (Index row = 0; row < m_rows; ++row) {
            if (!isBlocked(m_worths[row], m_excess[row])) rows.push_back(row);
        }
        MatrixXd matrix = curvature(rows);
        // A row that the step would push beyond its bound is left out, and the rest solved again.
        while (true) {
            const VectorXd scale = matrix.diagonal().cwiseSqrt().cwiseInverse();
            const MatrixXd scaled = scale.asDiagonal() * matrix * scale.asDiagonal();
            const VectorXd excess = m_excess(rows);
            const VectorXd step =
                scale.cwiseProduct(scaled.llt().solve(scale.cwiseProduct(excess)));
            VectorXd direction = VectorXd::Zero(m_rows);
            std::vector<Index> kept;
            std::vector<Index> keptRows;
            for (Index k = 0; k < step.size(); ++k) {
                if (isBlocked(m_worths[rows[k]], step[k]) || std::isnan(step[k])) continue;
                // A longer step would only be cut off at the bound.
                constexpr double longest = 1e100;
                direction[rows[k]] = std::clamp(step[k], -longest, longest);
                kept.push_back(k);
                keptRows.push_back(rows[k]);
            }
            if (kept.size() == rows.size() || kept.empty()) return direction;
            matrix = matrix(kept, kept).eval();
            rows = keptRows;
        }
    }

    /// Goes along the direction, bent at the bounds, until the dual has nearly stopped falling.
    void searchAlong(const VectorXd& direction) {
        const VectorXd from = m_worths;
        const double firstSlope = m_excess.dot(direction);
        if (!(firstSlope > 0)) return;
        // Any point will do where the slope is from −0.05 to 0.15 of the first.
        constexpr double overshoot = 0.05;
        constexpr double window = 0.2;
        constexpr double widestLogLength = 300;
        double tried = std::numeric_limits<double>::quiet_NaN();
        const auto flattening = [&](double logLength) {
            tried = logLength;
            tryWorths((from + std::exp(logLength) * direction).cwiseMax(0).cwiseMin(mostWorth));
            // Each row is judged by the way that it has come, so that one which ran into its bound
            // long ago does not drown the others.
            const VectorXd way = m_worths - from;
            const double promised = m_firstExcess.dot(way);
            if (!(promised > 0)) return way.isZero(0) ? -1.0 : 1.0;
            const double left = m_excess.dot(way) / promised;
            return left > 0 && logLength >= 0 && hasMetBound(direction, from) ? 0.0
                                                                              : -left - overshoot;
        };
        m_firstExcess = m_excess;
        const double found = findCrossing(
            flattening,
            {.lowest = -widestLogLength, .highest = widestLogLength, .tolerance = window});
        if (found != tried) flattening(found);
    }

    bool hasMetBound(const VectorXd& direction, const VectorXd& from) const {
        for (Index row = 0; row < m_rows; ++row) {
            if (m_worths[row] != from[row] && isBlocked(m_worths[row], direction[row])) return true;
        }
        return false;
    }

    std::span<LocalControl> m_controls;
    double m_damping;
    Index m_rows;
    Index m_count;  // of controls
    VectorXd m_factors;
    VectorXd m_startExcess;                      // with no move
    std::vector<std::vector<Member>> m_members;  // by row
    MatrixXd m_indirect;                         // row by control

    VectorXd m_worths;
    VectorXd m_ownSpend;
    VectorXd m_excess;
    VectorXd m_firstExcess;  // of a line search
};

}  // namespace

Prices findPrices(const Problem& problem, const Iterate& centre, std::span<LocalControl> controls,
                  const Prices& guess, double damping) {
    assert(damping > 0 && guess.limits.size() == problem.limits.size());
    return PriceSearch(problem, centre, controls, damping).run(guess);
}

}  // namespace groundswell

#include "core/planning/rounding_estimate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace groundswell {
namespace {

/// A breach of one part in this many costs all the reach.
constexpr double breachPenalty = 1000;

/// The slopes are trusted this many rungs from where the descent starts.
constexpr Rung widestStray = 3;

/// Looking for moves that pay only together ends at about this many sums, for each size of move.
constexpr double mostSumsOfAStep = 60'000;
constexpr std::size_t mostMovesAtOnce = 4;

/// A stretch of one ad's range, as one row sees it.
struct AdStretch {
    double room = 0;
    double reach = 0;
};

}  // namespace

/// Moves offers a rung at a time: one where that gains, and otherwise a few together.
class RoundingEstimate::Descent {
public:
    Descent(const RoundingEstimate& estimate, const Rungs& start, const std::set<Rungs>& tried)
        : m_estimate(estimate),
          m_start(start),
          m_tried(tried),
          m_rungs(start),
          m_effect(estimate.effectOf(start)) {
        if (!tried.contains(start)) m_worth = estimate.worthOf(m_effect);
        for (std::size_t choice = 0; choice < start.size(); ++choice) addMoves(choice);
    }

    std::optional<Rungs> run() {
        for (std::size_t size = 1; size <= mostMovesAtOnce;) size = step(size) ? 1 : size + 1;
        return m_tried.contains(m_rungs) ? std::nullopt : std::optional(m_rungs);
    }

private:
    struct Move {
        std::size_t choice = 0;
        Rung by = 0;
        Effect effect;
    };

    void addMoves(std::size_t choice) {
        const OfferChoice& offer = m_estimate.m_choices[choice];
        for (const Rung by : {-1, 1}) {
            const Rung to = m_rungs[choice] + by;
            if (to < 0 || to > offer.ladder.top() || std::abs(to - m_start[choice]) > widestStray) {
                continue;
            }
            Effect effect = m_estimate.effectOf(choice, to);
            effect.add(m_estimate.effectOf(choice, to - by), -1);
            m_moves.push_back({choice, by, std::move(effect)});
        }
    }

    /// Takes the best `size` moves together, if they gain. The cheapest moves are the candidates.
    bool step(std::size_t size) {
        m_candidates = m_moves.size();
        if (size > 1) {
            std::stable_sort(m_moves.begin(), m_moves.end(), [](const Move& a, const Move& b) {
                return a.effect.surplus > b.effect.surplus;
            });
            const auto moves = static_cast<double>(size);
            const double sets = mostSumsOfAStep / static_cast<double>(m_effect.rows.size());
            const double most = std::pow(sets * std::tgamma(moves + 1), 1 / moves);
            m_candidates = std::min(m_candidates, static_cast<std::size_t>(most));
        }
        m_found.reset();
        tryFrom(0, size);
        if (!m_found) return false;
        const Rungs before = std::exchange(m_rungs, *m_found);
        for (const Move& move : m_moves) {
            if (m_rungs[move.choice] - before[move.choice] == move.by) m_effect.add(move.effect);
        }
        const auto hasMoved = [&](std::size_t choice) { return m_rungs[choice] != before[choice]; };
        std::erase_if(m_moves, [&](const Move& move) { return hasMoved(move.choice); });
        for (std::size_t choice = 0; choice < before.size(); ++choice) {
            if (hasMoved(choice)) addMoves(choice);
        }
        return true;
    }

    void tryFrom(std::size_t first, std::size_t left) {
        if (left == 0) return keepIfBetter();
        for (std::size_t i = first; i + left <= m_candidates; ++i) {
            const Move& move = m_moves[i];
            m_rungs[move.choice] += move.by;
            m_effect.add(move.effect);
            tryFrom(i + 1, left - 1);
            m_effect.add(move.effect, -1);
            m_rungs[move.choice] -= move.by;
        }
    }

    void keepIfBetter() {
        const double noise = 1e-7 * m_estimate.m_centre.score.goal;
        const double worth = m_estimate.worthOf(m_effect);
        if (!(worth > m_worth + noise) || m_tried.contains(m_rungs)) return;
        m_worth = worth;
        m_found = m_rungs;
    }

    const RoundingEstimate& m_estimate;
    const Rungs& m_start;
    const std::set<Rungs>& m_tried;
    Rungs m_rungs;
    Effect m_effect;
    double m_worth = -std::numeric_limits<double>::infinity();
    std::vector<Move> m_moves;
    std::size_t m_candidates = 0;
    std::optional<Rungs> m_found;
};

void RoundingEstimate::Effect::add(const Effect& other, double times) {
    surplus += times * other.surplus;
    for (std::size_t r = 0; r < rows.size(); ++r) rows[r] += times * other.rows[r];
}

RoundingEstimate::RoundingEstimate(const Problem& problem, const std::vector<OfferChoice>& choices,
                                   const Iterate& centre, const Prices& prices)
    : m_problem(problem), m_choices(choices), m_centre(centre) {
    for (std::size_t r = 0; r < problem.limits.size(); ++r) {
        m_prices.push_back(prices.limits[r] * problem.limits[r].bound);
        m_room.push_back(-problem.limits[r].excess(centre.limitValues[r]));
    }
    m_prices.push_back(prices.budget * problem.budget);
    m_room.push_back(1 - centre.score.spend / problem.budget);
    for (double& price : m_prices) price = std::min(price, breachPenalty * centre.score.goal);
    traceResponses();
}

RoundingEstimate::Effect RoundingEstimate::effectOf(const FreeStrength& strength, double from,
                                                    double to) const {
    Effect effect{.rows = std::vector<double>(m_prices.size())};
    for (const TiedCell& cell : strength.cells) {
        const Sensitivity& found = m_centre.sensitivities[cell.index];
        const CostCurve& curve = m_problem.costOf(cell.index);
        const double move = cell.ratio * (to - from);
        const double own =
            found.volume * (curve.at(cell.ratio * to).cost - curve.at(cell.ratio * from).cost);
        effect.surplus += found.slope.goal * move;
        for (std::size_t r = 0; r < m_problem.limits.size(); ++r) {
            const Limit& limit = m_problem.limits[r];
            const std::vector<double>& slopes = m_centre.limitSlopes[r];
            double spend = slopes.empty() ? 0 : slopes[cell.index] * move;
            if (std::binary_search(limit.cells.begin(), limit.cells.end(), cell.index)) {
                spend += own;
            }
            effect.rows[r] += (limit.isMinimum ? -spend : spend) / limit.bound;
        }
        effect.rows.back() +=
            (own + (found.slope.spend - found.ownPrice) * move) / m_problem.budget;
    }
    effect.surplus -=
        std::inner_product(m_prices.begin(), m_prices.end(), effect.rows.begin(), 0.0);
    return effect;
}

RoundingEstimate::Effect RoundingEstimate::effectOf(std::size_t choice, Rung rung) const {
    const OfferChoice& offer = m_choices[choice];
    return effectOf(offer.strength, offer.valueIn(m_centre.plan), offer.ladder.incentive(rung));
}

/// Each row is mended by the ads that lose least by it, while the other rows keep their prices.
void RoundingEstimate::traceResponses() {
    constexpr std::array marks{0.0, 0.03, 0.1, 0.3, 0.6, 1.0};  // of the way to a bound
    std::vector<std::vector<AdStretch>> stretches(m_prices.size());
    std::vector<double> least(m_prices.size());
    const Plan& plan = m_centre.plan;
    for (const FreeStrength& ads : FreeStrengths(m_problem.bounds)) {
        if (plan.leverOf(ads.lead()).isReward()) continue;
        for (const double bound : {ads.lower(), ads.upper()}) {
            const auto at = [&](double mark) {
                return std::lerp(plan.values[ads.lead()], bound, mark);
            };
            for (std::size_t i = 1; i < marks.size() && at(0) != at(1); ++i) {
                const Effect effect = effectOf(ads, at(marks[i - 1]), at(marks[i]));
                for (std::size_t r = 0; r < m_prices.size(); ++r) {
                    const double room = effect.rows[r];
                    // A stretch that makes room is taken at first, and may be given back.
                    const double reach =
                        std::copysign(1, room) * (effect.surplus + m_prices[r] * room);
                    least[r] += std::min(room, 0.0);
                    if (room != 0 && reach > 0) stretches[r].push_back({std::abs(room), reach});
                }
            }
        }
    }
    for (std::size_t r = 0; r < m_prices.size(); ++r) {
        std::sort(stretches[r].begin(), stretches[r].end(),
                  [](const auto& a, const auto& b) { return a.reach / a.room > b.reach / b.room; });
        Response& response = m_responses.emplace_back(Response{{least[r]}, {0}});
        for (const AdStretch& stretch : stretches[r]) {
            response.room.push_back(response.room.back() + stretch.room);
            response.reach.push_back(response.reach.back() + stretch.reach);
        }
    }
}

RoundingEstimate::Effect RoundingEstimate::effectOf(const Rungs& rungs) const {
    Effect effect{.rows = std::vector<double>(m_prices.size())};
    for (std::size_t i = 0; i < rungs.size(); ++i) effect.add(effectOf(i, rungs[i]));
    return effect;
}

double RoundingEstimate::worthOf(const Effect& effect) const {
    double worth = effect.surplus;
    for (std::size_t r = 0; r < m_prices.size(); ++r) {
        const Response& ads = m_responses[r];
        const double room = m_room[r] - effect.rows[r];
        const std::size_t next =
            std::upper_bound(ads.room.begin(), ads.room.end(), room) - ads.room.begin();
        worth += m_prices[r] * effect.rows[r];
        if (next == 0) {
            worth -= breachPenalty * m_centre.score.goal * (ads.room.front() - room);
        } else if (next == ads.room.size()) {
            worth += ads.reach.back();
        } else {
            const double along =
                (room - ads.room[next - 1]) / (ads.room[next] - ads.room[next - 1]);
            worth += ads.reach[next - 1] + along * (ads.reach[next] - ads.reach[next - 1]);
        }
    }
    return worth;
}

double RoundingEstimate::worthOf(const Rungs& rungs) const {
    return worthOf(effectOf(rungs));
}

std::optional<Rungs> RoundingEstimate::bestNear(const Rungs& start,
                                                const std::set<Rungs>& tried) const {
    return Descent(*this, start, tried).run();
}

}  // namespace groundswell

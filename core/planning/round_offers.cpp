#include "core/planning/round_offers.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <span>

#include "core/planning/rounding_estimate.h"

namespace groundswell {
namespace {

/// A rounding that loses no more than this share of the unrounded reach needs no rival. It is what
/// keeps a larger budget from reaching 0.1% fewer people.
constexpr double harmlessLoss = 8e-4;

/// Beyond this loss the offers are so coarse that slopes mislead, and the search takes more
/// trouble.
constexpr double coarseLoss = 2.5e-3;

class RoundingSearch {
public:
    RoundingSearch(Objective& model, const Problem& problem, const Optimum& exact,
                   OptimiseOptions options)
        : m_model(model),
          m_problem(problem),
          m_exact(exact),
          m_options(std::move(options)),
          m_strengths(problem.bounds),
          m_choices(offerChoicesOf(problem, m_strengths)) {
        m_options.fallback = Fallback::Never;
        m_latest.plan = exact.plan;
    }

    std::optional<Optimum> run() {
        Rungs nearest;
        for (const OfferChoice& offer : m_choices) {
            nearest.push_back(offer.ladder.nearest(offer.valueIn(m_exact.plan)));
        }
        searchFrom(nearest);
        if (!m_model.accuracy().isCostly && losesMoreThan(coarseLoss)) searchFrom(dive());
        if (!m_model.accuracy().isCostly) kick();
        if (!m_best) attempt(Rungs(nearest.size(), 0));
        if (m_best && !m_best->converged) {
            m_options.fallback = Fallback::IfFeasible;
            m_best = optimumOf(pinnedTo(m_bestRungs), m_best->plan);
        }
        if (m_best) m_best->passes = m_passes;
        return std::move(m_best);
    }

private:
    double bestReach() const { return m_best ? m_best->score.goal : 0; }
    bool losesMoreThan(double share) const {
        return !m_best || bestReach() < (1 - share) * m_exact.score.goal;
    }

    /// Each try is the best that the slopes foresee: those at the try before, or at the best so
    /// far.
    void searchFrom(Rungs rungs, bool isBrief = false) {
        attempt(rungs);
        const bool isCostly = m_model.accuracy().isCostly;
        const int mostTries = m_problem.budget == 0 ? 0 : isCostly ? 8 : 60;
        for (int i = 0, inVain = 0; i < mostTries && losesMoreThan(harmlessLoss); ++i) {
            if (m_best && !isBrief && i % 3 == 2) {
                m_latest.plan = m_best->plan;
                rungs = m_bestRungs;
            }
            m_latest.differentiate(m_model, m_problem);
            ++m_passes;
            const RoundingEstimate estimate(m_problem, m_choices, m_latest, m_exact.prices);
            const std::optional<Rungs> next = estimate.bestNear(rungs, m_tried);
            if (!next) return;
            rungs = *next;
            const double slight = harmlessLoss / 4 * bestReach();
            if (m_best && estimate.worthOf(rungs) < estimate.worthOf(m_bestRungs) + slight) {
                const int patience = isCostly ? 0 : !isBrief && losesMoreThan(coarseLoss) ? 12 : 2;
                if (++inVain > patience) return;
            }
            const double before = bestReach();
            attempt(rungs);
            if (bestReach() > before + slight) inVain = 0;
        }
    }

    /// Offers that pay for every referral make several peaks, such as paying early or late. So the
    /// search starts again with the offers of one stretch of time, or of all, switched on or off.
    void kick() {
        constexpr std::size_t mostStretches = 6;
        const std::size_t count = m_choices.size();
        const auto length =
            std::max<std::size_t>({1, count / m_exact.plan.timePoints, count / mostStretches});
        const auto restart = [&](std::size_t first, std::size_t end, bool on) {
            if (!m_best || !losesMoreThan(2 * coarseLoss)) return;
            Rungs rungs = m_bestRungs;
            for (std::size_t i = first; i < std::min(end, count); ++i) {
                rungs[i] = on ? std::min(rungs[i] + 1, m_choices[i].ladder.top()) : 0;
            }
            if (!m_tried.contains(rungs)) searchFrom(rungs, true);
        };
        for (const bool on : {false, true}) {
            restart(0, count, on);
            for (std::size_t first = 0; first < count; first += length) {
                restart(first, first + length, on);
            }
        }
    }

    /// Rounds a few offers at a time, the strongest first, either up or down, and optimises all
    /// the rest again. It trusts no slope.
    Rungs dive() {
        constexpr std::size_t mostDepth = 16;
        const std::size_t batch = m_choices.size() / mostDepth + 1;
        std::vector<std::size_t> open(m_choices.size());
        std::iota(open.begin(), open.end(), 0);
        Rungs rungs(m_choices.size());
        Problem problem = m_problem;
        Plan plan = m_exact.plan;
        const auto valueOf = [&](std::size_t i) { return m_choices[i].valueIn(plan); };
        while (!open.empty()) {
            std::stable_sort(open.begin(), open.end(),
                             [&](std::size_t a, std::size_t b) { return valueOf(a) < valueOf(b); });
            const std::span taken = std::span(open).last(std::min(batch, open.size()));
            const auto fix = [&](Rung up) {
                for (const std::size_t i : taken) {
                    const OfferLadder& ladder = m_choices[i].ladder;
                    const Rung near = ladder.nearest(valueOf(i));
                    const Rung below = ladder.incentive(near) > valueOf(i) ? near - 1 : near;
                    rungs[i] = std::clamp<Rung>(below + up, 0, ladder.top());
                    m_choices[i].fix(problem.bounds, rungs[i]);
                }
                return optimumOf(problem, plan);
            };
            const Optimum above = fix(1);
            Optimum chosen = fix(0);
            if (above.isBetterThan(chosen)) chosen = fix(1);
            plan = std::move(chosen.plan);
            open.resize(open.size() - taken.size());
        }
        return rungs;
    }

    Optimum optimumOf(const Problem& problem, const Plan& start) {
        if (m_model.score(problem.bounds.lower).spend > problem.budget) {
            Optimum least{.feasible = false};
            least.plan = problem.bounds.lower;
            return least;
        }
        m_options.start = problem.bounds.clamped(start);
        Optimum optimum = optimise(m_model, problem, m_options);
        m_passes += optimum.passes;
        return optimum;
    }

    Problem pinnedTo(const Rungs& rungs) const {
        Problem pinned = m_problem;
        for (std::size_t i = 0; i < rungs.size(); ++i) {
            m_choices[i].fix(pinned.bounds, rungs[i]);
        }
        return pinned;
    }

    /// Optimises the ads around these offers.
    void attempt(const Rungs& rungs) {
        m_tried.insert(rungs);
        Optimum optimum = optimumOf(pinnedTo(rungs), m_best ? m_best->plan : m_exact.plan);
        m_latest.plan = optimum.plan;
        // Offers do not change for a gain that nobody would notice.
        const double toBeat = m_best ? m_best->score.goal * (1 + harmlessLoss / 16) : -1;
        if (!optimum.feasible || optimum.score.goal <= toBeat) return;
        m_best = std::move(optimum);
        m_bestRungs = rungs;
    }

    Objective& m_model;
    const Problem& m_problem;
    const Optimum& m_exact;
    OptimiseOptions m_options;
    FreeStrengths m_strengths;
    std::vector<OfferChoice> m_choices;
    std::set<Rungs> m_tried;
    Iterate m_latest;
    std::optional<Optimum> m_best;
    Rungs m_bestRungs;
    int m_passes = 0;
};

}  // namespace

std::optional<Optimum> withRoundOffers(Objective& model, const Problem& problem,
                                       const Optimum& optimum, const OptimiseOptions& options) {
    assert(optimum.plan.isStepped() && problem.campaign->scenario.reward().roundTo > 0);
    return RoundingSearch(model, problem, optimum, options).run();
}

}  // namespace groundswell

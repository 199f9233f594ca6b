#include "core/planning/round_offers.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace groundswell {
namespace {

/// One reward of the plan, and the incentives of the round offers on either side of it.
struct OfferChoice {
    std::size_t cell = 0;
    double below = 0;
    double above = 0;
    double along = 0;  ///< Where the optimal offer stands between the two, from 0 to 1.
    bool isUp = false;
    bool wasTurned = false;

    double incentive() const { return isUp ? above : below; }
};

OfferChoice choiceFor(const Problem& problem, const Plan& plan, std::size_t cell) {
    constexpr double rounding = 1e-9;  // of a multiple: a limit of $5 must admit 10 × $0.50
    const Campaign& campaign = *problem.campaign;
    const std::size_t group = plan.groupOf(cell);
    const double unit = campaign.scenario.roundTo;
    const double lower = problem.bounds.lower.values[cell];
    const double upper = problem.bounds.upper.values[cell];
    const auto multiples = [&](double incentive) {
        return campaign.offer(group, incentive) / unit;
    };
    const double fewest = std::ceil(multiples(lower) - rounding);
    const double most = std::floor(multiples(upper) + rounding);
    const double wanted = multiples(plan.values[cell]);

    OfferChoice choice{.cell = cell, .below = lower, .above = upper};
    if (fewest <= most) {
        const auto incentiveAt = [&](double count) {
            const double offer = unit * std::clamp(count, fewest, most);
            return std::clamp(campaign.incentiveOfOffer(group, offer), lower, upper);
        };
        choice.below = incentiveAt(std::floor(wanted));
        choice.above = incentiveAt(std::floor(wanted) + 1);
    }
    const double width = multiples(choice.above) - multiples(choice.below);
    choice.along = width > 0 ? (wanted - multiples(choice.below)) / width : 0;
    choice.isUp = choice.along >= 0.5;
    return choice;
}

class OfferRounding {
public:
    OfferRounding(Objective& model, const Problem& problem, const Plan& optimal)
        : m_model(model), m_problem(problem), m_plan(optimal), m_limits(problem.limits) {
        SpendLimit budget{.bound = problem.budget};
        for (std::size_t cell = 0; cell < optimal.values.size(); ++cell) {
            budget.cells.push_back(cell);
            if (optimal.leverOf(cell) == Lever::WordOfMouth && !problem.bounds.isFixed(cell) &&
                !problem.costOf(cell).isFree()) {
                m_choices.push_back(choiceFor(problem, optimal, cell));
            }
        }
        budget.spent =
            problem.campaign->calibration.unexplainedSpend + problem.campaign->ambassadorFees();
        m_limits.push_back(budget);
        // The offers that came closest to going the other way are the first to be turned.
        std::stable_sort(m_choices.begin(), m_choices.end(), [](const auto& a, const auto& b) {
            return std::abs(a.along - 0.5) < std::abs(b.along - 0.5);
        });
    }

    /// Turns offers until the ads can make up the rest of each limit. None is turned twice.
    void fitToLimits() {
        for (bool turned = true; turned;) {
            m_model.differentiate(plan(), m_found);
            turned = false;
            for (const SpendLimit& limit : m_limits) turned = turnOffersFor(limit) || turned;
        }
    }

    void turnAll(bool up) {
        for (OfferChoice& choice : m_choices) choice.isUp = up && choice.along > 0;
    }

    std::optional<Optimum> optimiseAds(OptimiseOptions options) {
        Problem pinned = m_problem;
        for (const OfferChoice& choice : m_choices) {
            pinned.bounds.fix(choice.cell, choice.incentive());
        }
        if (m_model.score(pinned.bounds.lower).spend > pinned.budget) return {};
        options.start = plan();
        options.persistent = false;
        Optimum optimum = optimise(m_model, pinned, options);
        return optimum.feasible ? std::optional(std::move(optimum)) : std::nullopt;
    }

private:
    const Plan& plan() {
        for (const OfferChoice& choice : m_choices) m_plan.values[choice.cell] = choice.incentive();
        return m_plan;
    }

    bool turnOffersFor(const SpendLimit& limit) {
        double spend = limit.spent;
        for (const std::size_t cell : limit.cells) {
            if (m_plan.leverOf(cell) == Lever::WordOfMouth || m_problem.bounds.isFixed(cell)) {
                spend += m_found[cell].spend;
            } else if (limit.isMinimum) {
                const double full = m_problem.bounds.upper.values[cell];
                spend += m_found[cell].volume * m_problem.costOf(cell).at(full).cost;
            }
        }
        bool turned = false;
        for (OfferChoice& choice : m_choices) {
            if (limit.excess(spend) <= 0) break;
            if (choice.wasTurned || choice.isUp == limit.isMinimum ||
                !std::binary_search(limit.cells.begin(), limit.cells.end(), choice.cell)) {
                continue;
            }
            choice.isUp = limit.isMinimum;
            choice.wasTurned = turned = true;
            Sensitivity& cell = m_found[choice.cell];
            const double cost =
                cell.volume * m_problem.costOf(choice.cell).at(choice.incentive()).cost;
            spend += cost - std::exchange(cell.spend, cost);
        }
        return turned;
    }

    Objective& m_model;
    const Problem& m_problem;
    Plan m_plan;
    std::vector<SpendLimit> m_limits;  // the budget last
    std::vector<OfferChoice> m_choices;
    std::vector<Sensitivity> m_found;
};

}  // namespace

std::optional<Optimum> withRoundOffers(Objective& model, const Problem& problem,
                                       const Optimum& optimum, const OptimiseOptions& options) {
    assert(optimum.plan.isStepped() && problem.campaign->scenario.roundTo > 0);
    OfferRounding rounding(model, problem, optimum.plan);
    rounding.fitToLimits();
    std::optional<Optimum> rounded = rounding.optimiseAds(options);
    for (const bool up : {false, true}) {
        if (rounded) break;
        rounding.turnAll(up);
        rounded = rounding.optimiseAds(options);
    }
    return rounded;
}

}  // namespace groundswell

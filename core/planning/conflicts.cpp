#include "core/planning/conflicts.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include <fmt/format.h>

#include "core/model/timeline.h"
#include "core/planning/rule_conflict.h"
#include "core/scenario/money_text.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

using Cells = std::vector<std::size_t>;
using RuleList = std::vector<std::size_t>;

std::string sumText(const Problem& problem, double spend) {
    return moneyText(problem.campaign->scenario.display, spend);
}

/// What is needed and the smaller sum that is allowed, in enough digits to tell them apart.
struct Shortfall {
    std::string need;
    std::string room;

    Shortfall(const Problem& problem, double needed, double allowed)
        : need(sumText(problem, needed)), room(sumText(problem, allowed)) {
        constexpr int mostDecimals = 12;
        const Display& display = problem.campaign->scenario.display;
        for (int decimals = 2; need == room && decimals <= mostDecimals; ++decimals) {
            need = moneyText(display, needed, decimals);
            room = moneyText(display, allowed, decimals);
        }
    }
};

[[noreturn]] void refuseRules(const std::string& message, const RuleList& rules) {
    throw ErrorOfRules(InputError(message, fmt::format("rules.{}", rules.front() + 1)), rules);
}

/// The budget, as a maximum on every cell from today on.
Limit budgetLimit(const Problem& problem, double spent) {
    const Plan& grid = problem.bounds.upper;
    Limit limit{.spent = spent, .bound = problem.budget};
    for (std::size_t i = 0; i < grid.values.size(); ++i) {
        if (grid.time(grid.pointOf(i)) >= problem.campaign->today()) limit.cells.push_back(i);
    }
    return limit;
}

/// The minimums and maximums of a problem, over the cells in which anything can be spent.
class Arithmetic {
public:
    Arithmetic(const Problem& problem, const PastSpend& past, std::optional<double> rewardsEnd)
        : m_problem(problem), m_past(past), m_rewardsEnd(rewardsEnd) {
        for (const Limit& limit : problem.limits) {
            if (limit.floorOf) continue;
            (limit.isMinimum ? m_minimums : m_maximums).push_back(live(limit));
        }
        std::stable_sort(m_minimums.begin(), m_minimums.end(),
                         [](const auto& a, const auto& b) { return left(a) > left(b); });
        std::stable_sort(m_maximums.begin(), m_maximums.end(), [](const auto& a, const auto& b) {
            return a.cells.size() < b.cells.size();
        });
    }

    void check() const {
        if (m_minimums.empty()) return;
        for (const Limit& minimum : m_minimums) checkRoomFor(minimum);
        RuleList rules;
        const Limit budget = live(budgetLimit(m_problem, m_past.total));
        if (const double need = needWithin(budget, rules); exceeds(need, left(budget))) {
            const Shortfall sums(m_problem, need, left(budget));
            refuseRules(fmt::format(m_past.total > 0
                                        ? fmt::runtime("It takes {1} more to keep {0}, but only "
                                                       "{2} of the budget is left.")
                                        : fmt::runtime("It takes at least {1} to keep {0}, but "
                                                       "the budget is only {2}."),
                                    ruleNames(rules), sums.need, sums.room),
                        rules);
        }
        for (const Limit& maximum : m_maximums) {
            const double need = needWithin(maximum, rules);
            if (!exceeds(need, left(maximum))) continue;
            const Shortfall sums(m_problem, need, left(maximum));
            const std::string minimums = ruleNames(rules);
            rules.push_back(maximum.rule);
            refuseRules(
                fmt::format("It takes at least {} to keep {}, but {} allows only {} of that.",
                            sums.need, minimums, ruleNames({rules.back()}), sums.room),
                rules);
        }
    }

private:
    static double left(const Limit& limit) { return limit.bound - limit.spent; }
    static bool exceeds(double need, double room) {
        return need > room * (1 + limitTolerance / 10);
    }

    Limit live(Limit limit) const {
        std::erase_if(limit.cells, [this](std::size_t cell) { return capacity(cell) == 0; });
        return limit;
    }

    /// The most that one cell can take. Rewards are paid by result, so sums set them no bound.
    double capacity(std::size_t cell) const {
        const Plan& upper = m_problem.bounds.upper;
        const double rate = m_problem.costOf(cell).at(upper.values[cell]).cost;
        if (rate == 0) return 0;
        if (upper.leverOf(cell).isReward()) {
            return std::numeric_limits<double>::infinity();
        }
        const std::size_t point = upper.pointOf(cell);
        if (point >= upper.intervals()) return 0;
        const Ramp span{upper.time(point), upper.time(point + 1)};
        return rate * (span.to - span.from) *
               priceFactor(m_problem.campaign->scenario, upper.leverOf(cell), span.from, span.to);
    }

    double capacity(const Cells& cells) const {
        double sum = 0;
        for (const std::size_t cell : cells) sum += capacity(cell);
        return sum;
    }

    static bool mayOverlap(const Cells& a, const Cells& b) {
        return !a.empty() && !b.empty() && a.front() <= b.back() && b.front() <= a.back();
    }

    /// What minimums that lie within `maximum`, and share no cell, ask for together.
    double needWithin(const Limit& maximum, RuleList& rules) const {
        rules.clear();
        Cells free = maximum.cells;
        double need = 0;
        for (const Limit& minimum : m_minimums) {
            const Cells& cells = minimum.cells;
            if (!mayOverlap(free, cells) ||
                !std::includes(free.begin(), free.end(), cells.begin(), cells.end())) {
                continue;
            }
            std::erase_if(
                free, [&](auto i) { return std::binary_search(cells.begin(), cells.end(), i); });
            need += left(minimum);
            rules.push_back(minimum.rule);
        }
        return need;
    }

    /// The blackouts, and the maximums that the past has used up, which reach into a window.
    RuleList blackoutsOver(const Limit& minimum) const {
        const Campaign& campaign = *m_problem.campaign;
        const Plan& upper = m_problem.bounds.upper;
        const Cells own = cellsOf(campaign.windows[minimum.window], campaign, upper);
        RuleList rules;
        for (std::size_t w = 0; w < campaign.windows.size(); ++w) {
            const RuleWindow& window = campaign.windows[w];
            if (!isUsedUp(campaign.scenario.rules[window.rule], m_past.byWindow[w])) continue;
            const Cells cells = cellsOf(window, campaign, upper);
            const auto isOwn = [&](auto i) {
                return std::binary_search(own.begin(), own.end(), i);
            };
            if (std::any_of(cells.begin(), cells.end(), isOwn)) rules.push_back(window.rule);
        }
        return rules;
    }

    /// Covers the minimum's cells with maximums, the narrowest first, and adds up what they allow.
    void checkRoomFor(const Limit& minimum) const {
        Cells uncovered = minimum.cells;
        double room = 0;
        RuleList others;
        for (const Limit& maximum : m_maximums) {
            if (!mayOverlap(uncovered, maximum.cells)) continue;
            Cells shared;
            std::set_intersection(uncovered.begin(), uncovered.end(), maximum.cells.begin(),
                                  maximum.cells.end(), std::back_inserter(shared));
            if (capacity(shared) <= left(maximum)) continue;
            std::erase_if(uncovered, [&](auto i) {
                return std::binary_search(shared.begin(), shared.end(), i);
            });
            room += left(maximum);
            others.push_back(maximum.rule);
        }
        room += capacity(uncovered);
        if (exceeds(left(minimum), room)) refuseMinimum(minimum, room, std::move(others));
    }

    [[noreturn]] void refuseMinimum(const Limit& minimum, double room, RuleList others) const {
        const Scenario& scenario = m_problem.campaign->scenario;
        const RuleWindow& window = m_problem.campaign->windows[minimum.window];
        for (const std::size_t blackout : blackoutsOver(minimum)) others.push_back(blackout);
        const Shortfall sums(m_problem, left(minimum), room);
        const std::string rule = ruleNames({window.rule});
        RuleList named = others;
        named.insert(named.begin(), window.rule);
        if (m_rewardsEnd && *m_rewardsEnd < window.to &&
            scenario.rules[window.rule].lever != LeverKind::Ads) {
            refuseRules(
                fmt::format("It takes {} to keep {}, but only {} can be spent there. Rewards "
                            "stop on day {}, since the budget and the other rules leave too "
                            "little to pay the smallest reward any longer.",
                            sums.need, rule, sums.room, dayNumber(scenario, *m_rewardsEnd)),
                named);
        }
        refuseRules(others.empty()
                        ? fmt::format("It takes {} to keep {}, but even at full strength only {} "
                                      "can be spent there.",
                                      sums.need, rule, sums.room)
                        : fmt::format("It takes {} to keep {}, but under {} only {} can be spent "
                                      "there.",
                                      sums.need, rule, ruleNames(others), sums.room),
                    named);
    }

    const Problem& m_problem;
    const PastSpend& m_past;
    std::optional<double> m_rewardsEnd;
    std::vector<Limit> m_minimums;  // the largest first
    std::vector<Limit> m_maximums;  // the narrowest first
};

/// A bound that the least plan passes.
struct Overrun {
    const Limit* maximum = nullptr;  // null for the budget
    double spend = 0;
};

std::optional<Overrun> firstOverrun(Objective& model, const Problem& problem) {
    const Plan& least = problem.bounds.lower;
    if (!problem.campaign->scenario.progress &&
        *std::max_element(least.values.begin(), least.values.end()) == 0) {
        return {};
    }
    std::vector<Sensitivity> found;
    const double spend = model.differentiate(least, found).spend;
    for (const Limit& limit : problem.limits) {
        if (!limit.isMinimum && limit.excess(limit.spendIn(found)) > 0) {
            return Overrun{&limit, limit.spendIn(found)};
        }
    }
    return spend > problem.budget ? std::optional(Overrun{nullptr, spend}) : std::nullopt;
}

}  // namespace

void checkMinimums(const Problem& problem, const PastSpend& past,
                   std::optional<double> rewardsEnd) {
    Arithmetic(problem, past, rewardsEnd).check();
}

void checkLeastReward(Objective& model, const Problem& problem) {
    const auto overrun = firstOverrun(model, problem);
    if (!overrun) return;
    const Limit* maximum = overrun->maximum;
    const Shortfall sums(problem, overrun->spend, maximum ? maximum->bound : problem.budget);
    if (maximum) {
        const std::size_t rule = maximum->rule;
        refuseRules(fmt::format("Even with no advertising, the smallest reward would cost {} where "
                                "{} allows only {}.",
                                sums.need, ruleNames({rule}), sums.room),
                    {rule});
    }
    throw InputError(
        fmt::format("Even with no advertising, the smallest reward (\"word_of_mouth.min\") would "
                    "cost {}, a spend of {:.6g}, but the budget is only {}.",
                    sums.need, overrun->spend, sums.room),
        "word_of_mouth.min",
        fmt::format("Even with no advertising, the smallest reward would cost {}, but the budget "
                    "is only {}. Raise the budget, or lower the smallest reward.",
                    sums.need, sums.room));
}

std::optional<double> endRewardsInTime(Objective& model, Problem& problem) {
    const Plan& least = problem.bounds.lower;
    std::optional<double> earliest;
    while (const auto overrun = firstOverrun(model, problem)) {
        Cells paid = overrun->maximum ? overrun->maximum->cells : budgetLimit(problem, 0).cells;
        std::erase_if(paid, [&](std::size_t cell) { return least.values[cell] == 0; });
        if (paid.empty()) break;
        const std::size_t last = least.pointOf(paid.back());
        for (const std::size_t cell : paid) {
            if (least.pointOf(cell) == last) problem.bounds.fix(cell, 0);
        }
        earliest = std::min(earliest.value_or(least.duration), least.time(last));
    }
    return earliest;
}

void refuseInfeasible(const Problem& problem, const Optimum& nearest) {
    // The limits that are broken, and those that stand in their way at a comparable price.
    constexpr double comparable = 1e-3;
    const double worth = nearest.prices.worth(problem);
    RuleList rules;
    for (std::size_t r = 0; r < problem.limits.size(); ++r) {
        const Limit& limit = problem.limits[r];
        if (limit.excess(nearest.limitValues[r]) > limitTolerance ||
            nearest.prices.limits[r] * limit.bound > comparable * worth) {
            rules.push_back(limit.rule);
        }
    }
    if (rules.empty()) {
        for (const Limit& limit : problem.limits) rules.push_back(limit.rule);
    }
    if (rules.empty()) throw NoResult("No plan was found that stays within the budget.");
    const std::string message = fmt::format(
        "No plan was found that keeps {} within the budget and the limits on ads and rewards.",
        ruleNames(rules));
    throw ErrorOfRules(NoResult(message), rules);
}

}  // namespace groundswell

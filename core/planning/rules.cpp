#include "core/planning/rules.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/planning/rate_factor.h"

namespace groundswell {
namespace {

/// A bound binds if easing it by all of the money would, to first order, add this much reach: one
/// person in 100 million.
constexpr double leastWorthOfBinding = 1e-8;

/// Whether a control that is held at zero in these cells would rise if it could.
bool wouldRise(const std::vector<std::size_t>& cells, const Problem& problem,
               const std::vector<double>& surpluses) {
    const Plan& grid = problem.bounds.upper;
    return std::any_of(cells.begin(), cells.end(), [&](std::size_t cell) {
        const double max = problem.campaign->levers[grid.leverOf(cell)].max[grid.groupOf(cell)];
        return grid.values[cell] == 0 && surpluses[cell] * max > leastWorthOfBinding;
    });
}

/// A floor on a contact list is aimed this much higher, so that chance seldom leaves the runs
/// short.
constexpr double floorMargin = 1.005;

void addFloors(Problem& problem) {
    const Campaign& campaign = *problem.campaign;
    const std::vector<double>& factors = campaign.calibration.reachFactors;
    for (std::size_t r = 0; r < campaign.scenario.rules.size(); ++r) {
        const Rule& rule = campaign.scenario.rules[r];
        for (std::size_t m = 0; rule.reached > 0 && m < campaign.groupCount(); ++m) {
            if (!rule.namesGroup(m)) continue;
            const double share =
                atRateTimes(factors.empty() ? 1 : floorMargin / factors[m], *rule.reached);
            problem.limits.push_back({.rule = r,
                                      .floorOf = m,
                                      .bound = share * campaign.audience.groups[m].share,
                                      .isMinimum = true});
        }
    }
}

}  // namespace

bool isUsedUp(const Rule& rule, double spent) {
    return rule.max && spent >= *rule.max * (1 - limitTolerance);
}

double spendIn(const RuleWindow& window, const Campaign& campaign, const Trajectory& trajectory) {
    const Moment before = momentAt(trajectory, window.from);
    const Moment after = momentAt(trajectory, window.to);
    double spend = 0;
    for (const Lever lever : campaign.levers.all()) {
        for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
            if (!covers(campaign.scenario.rules[window.rule], lever, m)) continue;
            spend += after.groups[m].spend(lever) - before.groups[m].spend(lever);
        }
    }
    return spend;
}

PastSpend pastSpendOf(Model& model, const Campaign& campaign) {
    PastSpend past{campaign.ambassadorFees(), std::vector<double>(campaign.windows.size())};
    if (!campaign.scenario.progress) return past;
    const double today = campaign.today();
    std::vector<double> times{today};
    for (const RuleWindow& window : campaign.windows) {
        if (window.from < today) {
            times.insert(times.end(), {window.from, std::min(window.to, today)});
        }
    }
    std::sort(times.begin(), times.end());
    const Plan idle = idlePlan(campaign);
    const Trajectory moments = model.trace(idle, times);
    for (std::size_t w = 0; w < campaign.windows.size(); ++w) {
        const RuleWindow& window = campaign.windows[w];
        if (window.from >= today) continue;
        past.byWindow[w] =
            spendIn({window.rule, window.from, std::min(window.to, today)}, campaign, moments);
    }
    past.total = model.score(idle).spend;
    return past;
}

void addRules(Problem& problem, const PastSpend& past) {
    const Campaign& campaign = *problem.campaign;
    const Plan& upper = problem.bounds.upper;
    for (std::size_t w = 0; w < campaign.windows.size(); ++w) {
        const Rule& rule = campaign.scenario.rules[campaign.windows[w].rule];
        Limit limit{.rule = campaign.windows[w].rule,
                    .window = w,
                    .cells = cellsOf(campaign.windows[w], campaign, upper),
                    .spent = past.byWindow[w]};
        if (limit.cells.empty()) continue;
        if (isUsedUp(rule, limit.spent)) {
            for (const std::size_t cell : limit.cells) problem.bounds.fix(cell, 0);
            continue;
        }
        if (rule.max) {
            limit.bound = *rule.max;
            problem.limits.push_back(limit);
        }
        // A past that followed an earlier plan may have used up that plan's tolerance.
        limit.bound = rule.min.value_or(0) * (1 - (campaign.today() > 0 ? 3 * limitTolerance : 0));
        if (limit.spent < limit.bound * (1 - limitTolerance)) {
            limit.isMinimum = true;
            problem.limits.push_back(limit);
        }
    }
    for (Limit& limit : problem.limits) {
        limit.hasRewards = std::any_of(limit.cells.begin(), limit.cells.end(), [&](std::size_t i) {
            return upper.leverOf(i).isReward() && upper.values[i] > 0;
        });
    }
    addFloors(problem);
}

std::vector<RuleOutcome> ruleOutcomes(const Problem& problem, const PastSpend& past,
                                      const Optimum& priced, const Optimum& shown) {
    const Campaign& campaign = *problem.campaign;
    std::vector<RuleOutcome> outcomes(campaign.scenario.rules.size());
    if (outcomes.empty()) return outcomes;
    const std::vector<double> surpluses = priced.surpluses(problem);
    for (std::size_t w = 0; w < campaign.windows.size(); ++w) {
        const RuleWindow& window = campaign.windows[w];
        const Rule& rule = campaign.scenario.rules[window.rule];
        const Limit whole{.cells = cellsOf(window, campaign, shown.plan),
                          .spent = past.byWindow[w]};
        const double spend = whole.spendIn(shown.sensitivities);
        RuleOutcome& outcome = outcomes[window.rule];
        outcome.spend.push_back(spend);
        if (isUsedUp(rule, whole.spent) && wouldRise(whole.cells, problem, surpluses)) {
            outcome.binds = true;
        }
        // A past that followed an earlier plan is not to be blamed for that plan's tolerance.
        constexpr double slack = 100 * limitTolerance;
        if ((rule.max && spend > *rule.max * (1 + slack)) ||
            (rule.min && spend < *rule.min * (1 - slack))) {
            outcome.brokenByPast = true;
        }
    }
    for (std::size_t r = 0; r < problem.limits.size(); ++r) {
        const Limit& limit = problem.limits[r];
        // A search stops when little is left to gain, which can leave a trace of a price on a limit
        // that has room.
        constexpr double nearlyMet = -1e-3;
        if (priced.prices.limits[r] * (limit.floorOf ? limit.bound : priced.score.spend) >
                leastWorthOfBinding &&
            limit.excess(priced.limitValues[r]) > nearlyMet) {
            outcomes[limit.rule].binds = true;
        }
    }
    return outcomes;
}

void reportFloors(std::vector<RuleOutcome>& outcomes, const Campaign& campaign,
                  const Moment& deadline) {
    for (std::size_t r = 0; r < outcomes.size(); ++r) {
        const Rule& rule = campaign.scenario.rules[r];
        outcomes[r].reached.clear();
        for (std::size_t m = 0; rule.isFloor() && m < campaign.groupCount(); ++m) {
            if (!rule.namesGroup(m)) continue;
            outcomes[r].reached.push_back(deadline.groups[m].informed /
                                          campaign.audience.groups[m].share);
        }
    }
}

std::string ruleNames(std::vector<std::size_t> rules) {
    std::sort(rules.begin(), rules.end());
    rules.erase(std::unique(rules.begin(), rules.end()), rules.end());
    std::string text;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        const char* joint = i == 0 ? "" : i + 1 < rules.size() ? ", " : " and ";
        text += fmt::format("{}rule {}", joint, rules[i] + 1);
    }
    return text;
}

}  // namespace groundswell

#include "core/planning/floors.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/planning/best_plan.h"
#include "core/planning/rate_factor.h"
#include "core/planning/rule_conflict.h"
#include "core/scenario/money_text.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// The number to three digits, rounded in the direction that is safe.
double toThreeDigits(double number, bool up) {
    if (!(number > 0)) return 0;
    const double unit = std::pow(10.0, std::floor(std::log10(number)) - 2);
    return unit * (up ? std::ceil(number / unit) : std::floor(number / unit));
}

/// Tries a campaign with lower floors or another budget.
class FloorTrials {
public:
    FloorTrials(Campaign campaign, const std::stop_token& stop)
        : m_campaign(std::move(campaign)),
          m_wanted(m_campaign.scenario.rules),
          m_model(makeModel(m_campaign, stop)) {
        if (!plansOnPeople(m_campaign.scenario) || !m_campaign.calibration.reachFactors.empty()) {
            return;
        }
        holds(1, m_campaign.scenario.budget);
        if (!m_latest) return;
        m_campaign.calibration.reachFactors = reachFactorsOf(
            simulatePlan(m_campaign, *m_model, *m_latest, {.stop = stop}), m_campaign.audience);
    }

    /// With no floor above `cap`.
    bool holds(double cap, double budget) {
        for (std::size_t r = 0; r < m_wanted.size(); ++r) {
            if (const auto share = m_wanted[r].reached) {
                m_campaign.scenario.rules[r].reached = std::min(*share, cap);
            }
        }
        try {
            const Problem problem = problemsOf(*m_model, m_campaign, budget).whole;
            Optimum optimum =
                optimise(*m_model, problem, {.start = m_latest, .fallback = Fallback::Never});
            m_latest = std::move(optimum.plan);
            return optimum.feasible;
        } catch (const InputError&) {
            return false;
        }
    }

    double costOfFullStrength() { return m_model->score(steadyPlan(m_campaign, 1)).spend; }

    /// The last value between the two for which `test` is true, as it is for `good`.
    double edgeBetween(double good, double bad, const std::function<bool(double)>& test) const {
        for (int i = m_model->accuracy().isCostly ? 8 : 12; i > 0; --i) {
            const double middle = (good + bad) / 2;
            (test(middle) ? good : bad) = middle;
        }
        return good;
    }

private:
    Campaign m_campaign;
    std::vector<Rule> m_wanted;
    std::unique_ptr<Model> m_model;
    std::optional<Plan> m_latest;
};

std::string costSentence(FloorTrials& trials, const Scenario& scenario, double wanted) {
    const double full = trials.costOfFullStrength();
    if (!(full > scenario.budget) || !trials.holds(1, full)) {
        return fmt::format(
            "No budget gets to {:.4g}%, within the limits on ads and rewards and the other rules.",
            100 * wanted);
    }
    const double least = std::max(scenario.budget, 1e-4 * full);
    const double budget =
        std::exp(trials.edgeBetween(std::log(full), std::log(least), [&](double logBudget) {
            return trials.holds(1, std::exp(logBudget));
        }));
    const Display& display = scenario.display;
    return fmt::format(
        "Getting to {:.4g}% would take a budget of about {}.", 100 * wanted,
        moneyText(display, display.spend(toThreeDigits(display.money(budget), true))));
}

}  // namespace

bool hasFloors(const Scenario& scenario) {
    return std::any_of(scenario.rules.begin(), scenario.rules.end(),
                       [](const Rule& rule) { return rule.isFloor(); });
}

void refuseFloors(Campaign campaign, const std::stop_token& stop) {
    if (!hasFloors(campaign.scenario)) return;
    const Scenario scenario = campaign.scenario;
    FloorTrials trials(std::move(campaign), stop);
    if (!trials.holds(0, scenario.budget)) return;
    double wanted = 0;
    for (const Rule& rule : scenario.rules) wanted = std::max(wanted, rule.reached.value_or(0));
    const double most = toThreeDigits(
        trials.edgeBetween(0, wanted,
                           [&](double cap) { return trials.holds(cap, scenario.budget); }),
        false);
    std::vector<std::size_t> rules;
    for (std::size_t r = 0; r < scenario.rules.size(); ++r) {
        if (scenario.rules[r].reached > most) rules.push_back(r);
    }
    const std::string message =
        fmt::format("No plan keeps {}. With {}, the highest floor that can hold is {:.3g}%. {}",
                    ruleNames(rules), moneyText(scenario.display, scenario.budget), 100 * most,
                    costSentence(trials, scenario, wanted));
    throw ErrorOfRules(NoResult(message), rules);
}

std::vector<double> reachFactorsOf(const SimulatedPlan& simulated, const Audience& audience) {
    std::vector<double> factors;
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        const double share = audience.groups[m].share;
        factors.push_back(rateFactor(simulated.expected.back().groups[m].informed / share,
                                     simulated.found.back().groups[m].informed / share));
    }
    return factors;
}

double floorShortfall(const Campaign& campaign, const Moment& deadline) {
    double worst = 0;
    for (const Rule& rule : campaign.scenario.rules) {
        for (std::size_t m = 0; rule.reached > 0 && m < campaign.groupCount(); ++m) {
            if (!rule.namesGroup(m)) continue;
            worst = std::max(worst, 1 - deadline.groups[m].informed /
                                            campaign.audience.groups[m].share / *rule.reached);
        }
    }
    return worst;
}

}  // namespace groundswell

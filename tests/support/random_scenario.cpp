#include "tests/support/random_scenario.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>

#include "core/model/model.h"
#include "core/planning/budget_fit.h"
#include "tests/support/dice.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

NetworkSpec randomNetwork(Dice& dice, int largestHub) {
    if (dice.chance(0.45)) {
        return PowerLawNetwork{dice.between(1.6, 3.5), dice.whole(1, 15),
                               static_cast<int>(dice.logBetween(30, largestHub))};
    }
    if (dice.chance(0.5)) {
        return PoissonNetwork{dice.between(2, 40), dice.whole(0, 2), dice.whole(45, 90)};
    }
    TableNetwork table;
    int degree = dice.whole(0, 6);
    for (int rows = dice.whole(1, 9); rows > 0 && degree <= largestHub; --rows) {
        table.degrees.push_back(degree);
        table.weights.push_back(dice.logBetween(1, 100) / (1 + degree));
        degree += static_cast<int>(dice.logBetween(1, 3 + 3 * degree));
    }
    return table;
}

RateCurve randomRate(Dice& dice, double mean) {
    if (dice.chance(0.6)) return RateCurve::steady(mean);
    if (dice.chance(0.4)) {
        return dice.chance(0.5) ? RateCurve::fading(mean) : RateCurve::rising(mean);
    }
    RateCurve curve;
    for (double when = 0; when < 1; when += dice.between(0.01, 0.5)) {
        curve.corners.push_back({when, dice.chance(0.2) ? 0 : dice.between(0, 2 * mean)});
    }
    curve.corners.push_back({1, dice.between(0, 2 * mean)});
    return curve;
}

LeverSettings randomLever(Dice& dice, double max, std::size_t groups) {
    LeverSettings lever{
        .max = {dice.chance(0.06) ? 0 : max},
        .exponent = dice.oneOf({2, 2, 2, 2, 1, 1, 3, 4, dice.between(1, 1.3), dice.between(1, 4)})};
    if (dice.chance(0.25)) {
        lever.max = {};
        while (lever.max.each.size() < groups) {
            lever.max.each.push_back(dice.chance(0.15) ? 0 : dice.between(0.1, 1) * max);
        }
    }
    if (dice.chance(0.3)) {
        lever.weights = {};
        while (lever.weights.each.size() < groups) {
            lever.weights.each.push_back(dice.logBetween(0.1, 10));
        }
    }
    return lever;
}

}  // namespace

Scenario randomScenario(std::uint64_t seed, int largestHub, std::optional<ModelKind> model) {
    Dice dice(seed);
    Scenario s;
    s.network = randomNetwork(dice, largestHub);
    std::vector<ModelKind> kinds = modelKinds();
    std::erase(kinds, ModelKind::Network);  // it needs a contact list
    s.model = kinds[dice.whole(0, static_cast<int>(kinds.size()) - 1)];
    s.model = model.value_or(s.model);
    if (plansOnPeople(s)) {
        const int people = dice.whole(20, 150);
        s = onPeople(s, contactList(people, clusteredLinks(people, seed)));
        s.ambassadors.count = dice.whole(0, 2);
    }
    s.groups = GroupCount{static_cast<int>(dice.oneOf({1, 2, 3, 3, 4, 6, 10}))};
    const std::size_t groups = makeAudience(s).groups.size();
    s.duration = dice.chance(0.7) ? 1 : dice.logBetween(0.1, 100);
    s.initialReach = dice.chance(0.1) ? 0 : dice.logBetween(1e-4, 0.6);
    s.spreaderShare = dice.between(0.1, 0.8);
    s.spreadingRate =
        randomRate(dice, dice.chance(0.03) ? 0 : dice.logBetween(0.01, 3) / s.duration);
    s.channel(0) = randomLever(dice, dice.logBetween(0.02, 2) / s.duration, groups);
    s.reward() = randomLever(dice, dice.between(0.1, 1) * (1 / s.spreaderShare - 1), groups);
    const double fullAds =
        std::pow(std::max(s.channel(0).max.largest(), 0.05 / s.duration), s.channel(0).exponent) *
        s.duration;
    s.reward().relativeCost = dice.logBetween(0.3, 300) * fullAds;
    s.budget = dice.chance(0.02) ? 0 : dice.logBetween(1e-3, 3) * fullAds;
    s.timePoints = dice.chance(0.75) ? 51 : dice.whole(2, 120);
    return s;
}

Scenario randomPricedScenario(std::uint64_t seed, int largestHub, std::optional<ModelKind> model) {
    Scenario s = randomScenario(seed, largestHub, model);
    Dice dice(~seed);
    const std::size_t groups = makeAudience(s).groups.size();
    if (dice.chance(0.75)) {
        const double dearest = std::pow(std::max(s.channel(0).max.largest(), 0.05 / s.duration),
                                        s.channel(0).exponent - 1);
        s.channel(0).basePrice = {dearest * dice.logBetween(0.05, 5)};
        if (dice.chance(0.25)) {
            s.channel(0).basePrice = {};
            while (s.channel(0).basePrice.each.size() < groups) {
                s.channel(0).basePrice.each.push_back(dearest * dice.logBetween(0.05, 5));
            }
        }
        if (dice.chance(0.15)) s.channel(0).weights = {0};
    }
    if (dice.chance(0.7)) s.reward().claimed = 1;
    if (dice.chance(0.5)) s.reward().exponent = 1;
    if (dice.chance(0.6)) s.stopRate = dice.logBetween(0.2, 20) / s.duration;
    if (dice.chance(0.75)) s.step = s.duration / dice.oneOf({1, 3, 6, 6, 4.3, 13, 30});
    if (dice.chance(0.5)) s.value = {dice.logBetween(1, 100) * s.budget};
    if (dice.chance(0.3)) {
        const double share = dice.chance(0.2) ? 1 : dice.between(0, 0.6);
        for (std::size_t m = 0; m < groups; ++m) {
            s.reward().min.each.push_back(share * s.reward().max.at(m));
        }
        const Campaign campaign = makeCampaign(s);
        s.budget += 1.001 * makeModel(campaign)->score(steadyPlan(campaign, 0)).spend;
    } else if (s.step && dice.chance(0.4)) {
        s.reward().roundTo = s.reward().relativeCost *
                             std::pow(s.reward().max.largest(), s.reward().exponent) /
                             dice.between(2, 20);
    }
    return s;
}

Scenario randomRuledScenario(std::uint64_t seed, std::optional<ModelKind> kind) {
    Scenario s = randomPricedScenario(seed, 300, kind);
    Dice dice(seed ^ 0x5555'5555);
    s.reward().min = {};
    s.reward().roundTo = 0;
    if (!s.step) s.step = s.duration / 6;
    const auto groups = static_cast<int>(makeAudience(s).groups.size());
    for (int count = dice.whole(1, 4); count > 0; --count) {
        Rule rule{.max = dice.chance(0.2) ? 0 : s.budget + 1};
        if (dice.chance(0.6)) rule.lever = static_cast<LeverKind>(dice.whole(0, 1));
        if (dice.chance(0.4)) rule.groups = {static_cast<std::size_t>(dice.whole(0, groups - 1))};
        if (dice.chance(0.4)) rule.from = dice.between(0, 0.5) * s.duration;
        if (dice.chance(0.4)) rule.to = dice.between(0.55, 1.2) * s.duration;
        if (dice.chance(0.3)) rule.each = s.duration / dice.oneOf({2, 3, 6, 4.3});
        s.rules.push_back(rule);
    }
    // The bounds are set around what one plan spends, so that they can all hold.
    const Campaign campaign = makeCampaign(s);
    const auto model = makeModel(campaign);
    Problem problem = budgetProblem(campaign);
    problem.budget *= dice.between(0.3, 0.98);
    const Plan witness = scaledToBudget(*model, problem, randomPlan(campaign, seed, 0.2)).plan;
    std::vector<Sensitivity> found;
    model->differentiate(witness, found);
    for (std::size_t r = 0; r < s.rules.size(); ++r) {
        if (s.rules[r].isBlackout()) continue;
        double least = s.budget;
        double most = 0;
        for (const RuleWindow& window : campaign.windows) {
            if (window.rule != r) continue;
            const double spend = Limit{.cells = cellsOf(window, campaign, witness)}.spendIn(found);
            least = std::min(least, spend);
            most = std::max(most, spend);
        }
        const double kind = dice.between(0, 1);
        s.rules[r].max.reset();
        if (kind < 0.7) s.rules[r].max = std::max(most, 1e-6 * s.budget) * dice.between(1.01, 1.5);
        if (kind > 0.55) {
            s.rules[r].min = least > 1e-6 * s.budget ? least * dice.between(0.5, 0.99) : 0;
        }
    }
    return s;
}

Scenario randomMixedScenario(std::uint64_t seed, std::optional<ModelKind> model) {
    Scenario s = randomPricedScenario(seed, 300, model);
    Dice dice(seed ^ 0x3333'3333);
    const std::size_t groups = makeAudience(s).groups.size();
    const auto byGroup = [&](double typical) {
        PerGroup values;
        while (values.each.size() < groups) {
            values.each.push_back(typical * dice.logBetween(0.2, 5));
        }
        return values;
    };
    s.step = s.duration / dice.oneOf({1, 3, 6, 4.3});
    s.initialTalking = dice.oneOf({0, 1, dice.between(0, 1)});
    s.reward().min = {};
    s.reward().roundTo = 0;
    s.reward().claimed = dice.oneOf({0, 1, dice.between(0, 1)});
    const LeverSettings first = s.channel(0);
    for (int more = dice.whole(0, 3); more > 0; --more) {
        LeverSettings ads =
            randomLever(dice, std::max(first.max.largest(), 0.05 / s.duration), groups);
        ads.exponent = first.exponent;
        ads.basePrice = {first.basePrice.largest() * dice.logBetween(0.5, 2)};
        s.levers.addChannel(ads);
    }
    for (const Lever lever : s.levers.all()) {
        if (lever.isChannel()) s.levers[lever].name = "Channel " + std::to_string(lever.index + 1);
        s.levers[lever].targeted = dice.chance(0.5);
        s.levers[lever].steady = dice.chance(0.25);
    }
    for (int count = dice.whole(0, 3); count > 0; --count) {
        Event event;
        if (dice.chance(0.7)) event.from = dice.between(0, 0.5) * s.duration;
        if (dice.chance(0.7)) event.to = dice.between(0.55, 1.2) * s.duration;
        const double rate = dice.logBetween(0.003, 0.3) / s.duration;
        if (dice.chance(0.5)) event.outside = dice.chance(0.5) ? PerGroup{rate} : byGroup(rate);
        if (dice.chance(0.5)) event.spreadingRate = dice.oneOf({0, 0.6, 1.5});
        if (dice.chance(0.5)) event.price = dice.logBetween(0.3, 3);
        if (dice.chance(0.5)) {
            event.channel = dice.whole(0, static_cast<int>(s.levers.channelCount()) - 1);
        }
        s.events.push_back(event);
    }
    if (dice.chance(0.4)) s.value = byGroup(10 * s.budget + 1);
    if (dice.chance(0.5)) {
        // The floor is a little below what one plan gives, so that it can hold.
        const Campaign campaign = makeCampaign(s);
        const auto equations = makeModel(campaign);
        const Problem problem = budgetProblem(campaign);
        equations->score(scaledToBudget(*equations, problem,
                                        problem.bounds.clamped(randomPlan(campaign, seed, 0.2)))
                             .plan);
        const std::size_t group = dice.whole(0, static_cast<int>(groups) - 1);
        const double share =
            equations->reachByGroup()[group] / campaign.audience.groups[group].share;
        s.rules.push_back({.groups = {group},
                           .reached = std::clamp(share * dice.between(0.9, 0.995), 1e-12, 1.0)});
    }
    return s;
}

Plan randomPlan(const Campaign& campaign, std::uint64_t seed, double lowest) {
    Dice dice(seed);
    Plan plan = steadyPlan(campaign, 1);
    for (double& value : plan.values) value *= std::max(lowest, dice.between(-0.3, 1));
    return plan;
}

}  // namespace groundswell

#include "core/scenario/channels.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "core/scenario/facts.h"
#include "core/scenario/inheritance.h"
#include "core/scenario/lever_prices.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr double daysOfAWeek = 7;
constexpr double endless = std::numeric_limits<double>::infinity();

/// Turns a channel's settings into money for a week, at a share s of its limits.
class WeeklyCost {
public:
    explicit WeeklyCost(const Scenario& scenario)
        : m_money(scenario.display.money(scenario.timeOfDay(daysOfAWeek))) {
        // Only lists by group need the groups, and a contact list's take time to make.
        const auto audience = listedGroups(scenario) > 0 ? audienceIfValid(scenario) : std::nullopt;
        if (!audience) return;
        m_shares.clear();
        for (const Group& group : audience->groups) m_shares.push_back(group.share);
    }

    /// A channel that is off has the shape that it would have if it reached everyone.
    PriceCurve of(const LeverSettings& ads) const {
        PriceCurve sum{.exponent = ads.exponent};
        for (std::size_t m = 0; m < m_shares.size(); ++m) {
            const PriceCurve curve = priceCurve(ads, m);
            const double max = ads.isOn() ? ads.max.at(std::min(m, ads.max.each.size() - 1)) : 1;
            sum.linear += m_money * m_shares[m] * curve.linear * max;
            sum.weight += m_money * m_shares[m] * curve.weight * std::pow(max, curve.exponent);
        }
        return sum;
    }

private:
    double m_money;
    std::vector<double> m_shares{1};
};

void shapeChannel(LeverSettings& ads, const WeeklyCost& weekly, double doublesAt, double most) {
    if (!ads.isOn()) ads.max = {1};
    if (std::isinf(doublesAt)) {
        if (ads.exponent > 1 && ads.basePrice.largest() > 0) ads.weights = {0};
    } else if (doublesAt > 0 && ads.basePrice.largest() > 0) {
        if (ads.exponent == 1) ads.exponent = 2;
        if (weekly.of(ads).weight == 0) ads.weights = ads.basePrice;
        const PriceCurve cost = weekly.of(ads);
        const double doubling = doublesAt / (2 * cost.linear);  // as a share of the limits
        if (cost.linear > 0) {
            ads.weights.scale(cost.linear / std::pow(doubling, cost.exponent - 1) / cost.weight);
        }
    }
    if (const PriceCurve cost = weekly.of(ads); !cost.isFree()) {
        ads.max.scale(cost.strengthAt(most));
    }
}

void tidy(PerGroup& values, const PerGroup& before) {
    const PerGroup wanted = std::exchange(values, before);
    if (wanted.each.size() != before.each.size()) {
        values = {0, std::vector<double>(wanted.each.size())};
    }
    assignTidily(values.shared, wanted.shared);
    for (std::size_t m = 0; m < wanted.each.size(); ++m) {
        assignTidily(values.each[m], wanted.each[m]);
    }
}

void reshape(Scenario& scenario, std::size_t channel, const ChannelFacts& facts,
             const std::function<void(LeverSettings&)>& change) {
    changeKeepingFacts(scenario, [&](Scenario& changed) {
        LeverSettings& ads = changed.channel(channel);
        const LeverSettings before = ads;
        change(ads);
        shapeChannel(ads, WeeklyCost(changed), facts.doublesAt, facts.most);
        for (const auto member :
             {&LeverSettings::max, &LeverSettings::weights, &LeverSettings::basePrice}) {
            tidy(ads.*member, before.*member);
        }
    });
}

double roundSum(double money) {
    return parseNumber(fmt::format("{:.2g}", money)).value_or(money);
}

std::string freeName(const Scenario& scenario, const std::string& wanted) {
    std::string name = wanted;
    const auto isTaken = [&](const LeverSettings& each) {
        return lowered(each.name) == lowered(name);
    };
    for (int number = 2; std::any_of(scenario.levers.begin(), scenario.levers.end(), isTaken);
         ++number) {
        name = fmt::format("{} {}", wanted, number);
    }
    return name;
}

}  // namespace

ChannelFacts channelFacts(const Scenario& scenario, std::size_t channel) {
    const LeverSettings& ads = scenario.channel(channel);
    const PriceCurve cost = WeeklyCost(scenario).of(ads);
    const bool isFlat = cost.exponent == 1 || cost.weight == 0;
    return {.price = scenario.display.moneyPerUnit * ads.basePrice.largest(),
            .doublesAt = isFlat ? endless
                                : 2 * cost.linear *
                                      std::pow(cost.linear / cost.weight, 1 / (cost.exponent - 1)),
            .most = ads.isOn() ? cost.at(1) : 0};
}

void setChannelFacts(Scenario& scenario, std::size_t channel, const ChannelFacts& facts) {
    const double price = facts.price / scenario.display.moneyPerUnit;
    reshape(scenario, channel, facts, [price](LeverSettings& ads) {
        if (ads.basePrice.largest() > 0) {
            ads.basePrice.scale(price / ads.basePrice.largest());
        } else {
            ads.basePrice = {price};
        }
    });
}

void changeChannel(Scenario& scenario, std::size_t channel,
                   const std::function<void(LeverSettings&)>& change) {
    reshape(scenario, channel, channelFacts(scenario, channel), change);
}

std::vector<double> wellConnectedMix(const Audience& audience) {
    double most = 0;
    for (const Group& group : audience.groups) most = std::max(most, group.meanDegree);
    std::vector<double> mix;
    mix.reserve(audience.groups.size());
    for (const Group& group : audience.groups) {
        mix.push_back(most > 0 ? std::pow(group.meanDegree / most, 2) : 1);
    }
    return mix;
}

const std::vector<ChannelPreset>& channelPresets() {
    static const std::vector<ChannelPreset> presets{
        {"Social ads", 1},  {"Search ads", 1.1},        {"Creators", 1.5, false, true},
        {"Podcasts", 1.3},  {"Direct mail", 1.4, true}, {"Radio", 0.8},
        {"Texts", 1, true}, {"Visits", 3, true}};
    return presets;
}

void addChannel(Scenario& scenario, const ChannelPreset& preset) {
    if (!scenario.hasNamedChannels()) scenario.channel(0).name = "Advertising";
    double usualPrice = endless;
    for (const Lever each : scenario.levers.channels()) {
        const double price = scenario.levers[each].basePrice.largest();
        if (price > 0) usualPrice = std::min(usualPrice, price * scenario.display.moneyPerUnit);
    }
    constexpr double priceInMoney = 10;  // where there is none to go by
    const double weeks = std::max(scenario.display.days / daysOfAWeek, 1.0);
    const double weekly = std::max(scenario.display.money(scenario.budget) / weeks, 1.0);
    const auto audience = audienceIfValid(scenario);

    // Nobody sells people by their number of contacts, so only a list's groups can be bought apart.
    LeverSettings ads{.max = {1},
                      .targeted = preset.targeted && plansOnPeople(scenario),
                      .name = freeName(scenario, preset.name)};
    if (preset.reachesTheWellConnected && audience && audience->groups.size() > 1) {
        ads.max = {.each = wellConnectedMix(*audience)};
    }
    scenario.levers.addChannel(ads);
    if (scenario.progress && !scenario.progress->plan.times.empty()) {
        PastPlan& past = scenario.progress->plan;
        past.levers.addChannel(
            GroupCurves(past.levers.reward().size(), std::vector<double>(past.times.size())));
    }
    setChannelFacts(
        scenario, scenario.levers.channelCount() - 1,
        {roundSum(preset.relativePrice * (std::isinf(usualPrice) ? priceInMoney : usualPrice)),
         roundSum(2 * weekly), roundSum(4 * weekly)});
}

bool hasBeenUsed(const Scenario& scenario, std::size_t channel) {
    if (!scenario.progress || !scenario.progress->plan.levers.has(Lever::channel(channel))) {
        return false;
    }
    const GroupCurves& curves = scenario.progress->plan.levers.channel(channel);
    return std::any_of(curves.begin(), curves.end(), [](const std::vector<double>& curve) {
        return std::any_of(curve.begin(), curve.end(),
                           [](double strength) { return strength > 0; });
    });
}

void removeChannel(Project& project, std::size_t channel) {
    Scenario& scenario = project.scenario;
    const auto removeFrom = [channel](auto& levers) {
        if (levers.channelCount() > std::max<std::size_t>(channel, 1)) {
            levers.removeChannel(channel);
        }
    };
    removeFrom(scenario.levers);
    if (scenario.progress) {
        removeFrom(scenario.progress->plan.levers);
        for (Count& count : scenario.progress->observed) {
            const SourceCounts before = count.sources;
            for (std::size_t j = channel; j < before.channels.size(); ++j) {
                count.sources.set(Lever::channel(j), before.of(Lever::channel(j + 1)));
            }
        }
    }
    std::visit([&](auto& mine) { removeFrom(mine.levers); }, project.myPlan);
    std::erase_if(scenario.rules, [channel](const Rule& rule) { return rule.channel == channel; });
    std::erase_if(scenario.events, [channel](const Event& event) {
        return event.channel == channel && event.outside.largest() == 0 && event.spreadingRate == 1;
    });
    for (Event& event : scenario.events) {
        if (event.channel == channel) {
            event.channel.reset();
            event.price = 1;
        }
        if (event.channel > channel) event.channel = *event.channel - 1;
    }
    for (Rule& rule : scenario.rules) {
        if (rule.channel > channel) rule.channel = *rule.channel - 1;
    }
}

}  // namespace groundswell

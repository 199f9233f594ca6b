#include "core/scenario/facts.h"

#include <cmath>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "core/scenario/lever_prices.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr double meaningless = std::numeric_limits<double>::quiet_NaN();

/// The facts that are read from numbers which other facts set, in the order of writing back.
constexpr std::array derivedFacts{GroupFact::AdMarkup, GroupFact::FullAdPrice,
                                  GroupFact::LargestReward, GroupFact::SmallestReward};

/// Makes a list one number again, if its members agree.
void shareIfAlike(PerGroup& values) {
    const auto& each = values.each;
    if (!each.empty() && std::all_of(each.begin(), each.end(),
                                     [&](double value) { return isSameNumber(value, each[0]); })) {
        values = {each[0]};
    }
}

double factOfGroup(const Scenario& scenario, GroupFact fact, std::size_t m) {
    const LeverSettings& ads = scenario.channel(0);
    const double money = scenario.display.moneyPerUnit;
    const PriceCurve curve = priceCurve(ads, m);
    // With the exponent 1, the weight is a price from the first person on, as the base price is.
    const bool flat = curve.exponent == 1;
    const double light = curve.linear + (flat ? curve.weight : 0);
    const double surcharge = flat ? 0 : curve.weight * std::pow(ads.max.at(m), curve.exponent - 1);
    const bool advertises = ads.max.at(m) > 0;
    const auto offer = [&](double boost) {
        return money * outlayAt(scenario, Lever::reward(), m, boost);
    };
    switch (fact) {
        case GroupFact::AdLimit: return ads.max.at(m);
        case GroupFact::AdPrice: return money * light;
        case GroupFact::AdMarkup:
            return advertises && light > 0 ? 1 + surcharge / light : meaningless;
        case GroupFact::FullAdPrice:
            return advertises && light == 0 && !flat ? money * surcharge : meaningless;
        case GroupFact::Response: return offer(statedBoost);
        case GroupFact::LargestReward:
            return offer(1) > 0 ? offer(scenario.reward().max.at(m)) : meaningless;
        case GroupFact::SmallestReward:
            return offer(1) > 0 ? offer(scenario.reward().min.at(m)) : meaningless;
    }
    return meaningless;
}

void writeAdPrice(LeverSettings& ads, std::size_t m, double price) {
    double& base = ads.basePrice.each[m];
    double& weight = ads.weights.each[m];
    if (ads.exponent == 1 && weight > 0) {
        assignTidily(weight, price * weight / (base + weight));
        price = base > 0 ? price - weight : 0;
    }
    assignTidily(base, price);
}

/// Gives a flat price the form that a surcharge can be added to.
void allowSurcharge(LeverSettings& ads) {
    if (ads.exponent != 1) return;
    ads.exponent = 2;
    for (std::size_t m = 0; m < std::min(ads.basePrice.each.size(), ads.weights.each.size()); ++m) {
        ads.basePrice.each[m] += std::exchange(ads.weights.each[m], 0);
    }
}

/// Every per-group value must be a list.
void writeFactOfGroup(Scenario& scenario, GroupFact fact, std::size_t m, double value) {
    const double now = factOfGroup(scenario, fact, m);
    if (std::isnan(value) || std::isnan(now) || isSameNumber(now, value)) return;
    LeverSettings& ads = scenario.channel(0);
    LeverSettings& rewards = scenario.reward();
    const double price = value / scenario.display.moneyPerUnit;
    const auto writeSurcharge = [&](double surcharge) {
        assignTidily(ads.weights.each[m], surcharge / std::pow(ads.max.each[m], ads.exponent - 1));
    };
    const auto writeOffer = [&](double& boost) {
        double wanted = boost;
        setOutlay(scenario, Lever::reward(), m, price, wanted);
        assignTidily(boost, wanted);
    };
    switch (fact) {
        case GroupFact::AdLimit: return assignTidily(ads.max.each[m], value);
        case GroupFact::AdPrice: return writeAdPrice(ads, m, price);
        case GroupFact::AdMarkup:
            allowSurcharge(ads);
            return writeSurcharge((value - 1) * ads.basePrice.each[m]);
        case GroupFact::FullAdPrice: return writeSurcharge(price);
        case GroupFact::Response:
            if (scenario.reward().relativeCost == 0) {
                scenario.reward().relativeCost = 1;
                std::fill(rewards.weights.each.begin(), rewards.weights.each.end(), 0);
            }
            return assignTidily(
                rewards.weights.each[m],
                price / (scenario.reward().relativeCost * std::pow(statedBoost, rewards.exponent)));
        case GroupFact::LargestReward: return writeOffer(rewards.max.each[m]);
        case GroupFact::SmallestReward: return writeOffer(rewards.min.each[m]);
    }
}

void writeFact(Scenario& scenario, GroupFact fact, const PerGroup& values) {
    std::size_t groups = listedGroups(scenario);
    if (groups == 0 || (!values.each.empty() && values.each.size() < groups)) {
        groups = values.each.size();
    }
    groups = std::max<std::size_t>(groups, 1);

    const auto lists = perGroupValues(scenario);
    std::vector<PerGroup> before(lists.size());
    for (std::size_t i = 0; i < lists.size(); ++i) {
        before[i] = *lists[i];
        if (before[i].each.empty()) {
            *lists[i] = {.each = std::vector<double>(groups, before[i].shared)};
        }
    }
    LeverSettings& rewards = scenario.reward();
    for (std::size_t m = 0; m < groups; ++m) {
        writeFactOfGroup(scenario, fact, m, values.at(m));
        // Equal limits are a fixed reward, which rounding must not turn into an invalid one.
        if (isSameNumber(rewards.min.each[m], rewards.max.each[m])) {
            rewards.min.each[m] = rewards.max.each[m];
        }
    }
    for (std::size_t i = 0; i < lists.size(); ++i) {
        if (*lists[i] != before[i]) shareIfAlike(*lists[i]);
    }
}

/// A change to the response of every group belongs in d, where a reader of the paper looks for it.
void keepRewardWeight(Scenario& scenario, const Scenario& before) {
    double& weight = scenario.reward().weights.shared;
    const double old = before.reward().weights.shared;
    if (weight == 0 || old == 0) return;
    assignTidily(scenario.reward().relativeCost, scenario.reward().relativeCost * weight / old);
    weight = old;
}

/// `dilution` is what a sum per person, or a share of the audience, must be multiplied by.
void keepProgress(Progress& progress, const Scenario& scenario, const Scenario& before,
                  double dilution) {
    for (std::vector<Count>* counts : {&progress.observed, &progress.firstForecast}) {
        for (Count& count : *counts) {
            if (dilution != 1) assignTidily(count.share, std::min(1.0, count.share * dilution));
            count.sources.scale(dilution);
        }
    }
    for (const Lever lever : progress.plan.levers.all()) {
        if (!scenario.levers.has(lever) || !before.levers.has(lever)) continue;
        GroupCurves& curves = progress.plan.levers[lever];
        for (std::size_t m = 0; m < curves.size(); ++m) {
            for (double& strength : curves[m]) {
                const double outlay = outlayAt(before, lever, m, strength);
                double wanted = strength;
                // What cost nothing then says nothing about what it would cost now.
                if (outlay > 0) {
                    setOutlay(scenario, lever, m, lever.isChannel() ? outlay * dilution : outlay,
                              wanted);
                }
                assignTidily(strength, wanted);
            }
        }
    }
}

/// A named channel's limits are sums of money a week, and an event brings a number of people.
void keepCounts(Scenario& scenario, double dilution) {
    for (Event& event : scenario.events) event.outside.scale(dilution);
    if (scenario.display.outcome) {
        assignTidily(scenario.initialReach, std::min(1.0, scenario.initialReach * dilution));
    }
    if (!scenario.hasNamedChannels()) return;
    for (const Lever channel : scenario.levers.channels()) {
        LeverSettings& ads = scenario.levers[channel];
        ads.max.scale(dilution);
        ads.weights.scale(std::pow(dilution, 1 - ads.exponent));
    }
}

void keepSums(Scenario& scenario, const Scenario& before) {
    const double dilution = before.display.population / scenario.display.population;
    const auto keep = [dilution](std::optional<double>& sum) {
        if (sum) assignTidily(*sum, *sum * dilution);
    };
    assignTidily(scenario.budget, scenario.budget * dilution);
    if (dilution != 1) keepCounts(scenario, dilution);
    for (Rule& rule : scenario.rules) {
        keep(rule.min);
        keep(rule.max);
    }
    if (!scenario.progress) return;
    keep(scenario.progress->spent);
    for (Payout& payout : scenario.progress->rewardsPaid) {
        assignTidily(payout.spend, payout.spend * dilution);
    }
    keepProgress(*scenario.progress, scenario, before, dilution);
}

void keepFacts(Scenario& scenario, const Scenario& before, std::optional<GroupFact> changed) {
    for (const GroupFact fact : derivedFacts) {
        const bool isOfAds = fact == GroupFact::AdMarkup || fact == GroupFact::FullAdPrice;
        if (isOfAds && scenario.hasNamedChannels()) continue;
        if (fact != changed) writeFact(scenario, fact, readFact(before, fact));
    }
    keepRewardWeight(scenario, before);
    keepSums(scenario, before);
    // A limit stays as it was typed even where everyone would talk for less.
    scenario.reward().saturates = isMoreThanEveryone(scenario, scenario.reward().max.largest());
}

}  // namespace

PerGroup readFact(const Scenario& scenario, GroupFact fact) {
    PerGroup values;
    for (std::size_t m = 0; m < std::max<std::size_t>(listedGroups(scenario), 1); ++m) {
        values.each.push_back(factOfGroup(scenario, fact, m));
    }
    if (values.each.size() == 1) return {values.each[0]};
    shareIfAlike(values);
    return values;
}

void setFact(Scenario& scenario, GroupFact fact, const PerGroup& values) {
    const Scenario before = scenario;
    writeFact(scenario, fact, values);
    keepFacts(scenario, before, fact);
}

void changeKeepingFacts(Scenario& scenario, const std::function<void(Scenario&)>& change) {
    const Scenario before = scenario;
    change(scenario);
    keepFacts(scenario, before, {});
}

void assignTidily(double& number, double wanted) {
    if (isSameNumber(number, wanted)) return;
    const double tidy = parseNumber(fmt::format("{:.11g}", wanted)).value_or(wanted);
    constexpr double noise = 1e-14;
    number = std::abs(tidy - wanted) <= noise * std::abs(wanted) ? tidy : wanted;
}

}  // namespace groundswell

// The inputs of each named channel.

#include <limits>

#include "core/scenario/channels.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/parameter_builders.h"

namespace groundswell {
namespace {

/// From a tenth of what the budget allows in a week to twenty times that.
Span weeklySpan(const Scenario& scenario) {
    const double weekly =
        std::max(scenario.display.money(scenario.budget) * 7 / scenario.display.days, 10.0);
    return {weekly / 10, 20 * weekly, true};
}

Input ofChannelFact(Input input, std::size_t channel, double ChannelFacts::*member) {
    input.quantity = Quantity::Money;
    input.get = [=](const Scenario& s) { return channelFacts(s, channel).*member; };
    input.set = [=](Scenario& s, double value) {
        ChannelFacts facts = channelFacts(s, channel);
        if (isSameNumber(facts.*member, value)) return;
        facts.*member = value;
        setChannelFacts(s, channel, facts);
    };
    return input;
}

Input channelPriceInput(std::size_t channel, const std::string& key) {
    Input input = ofChannelFact(
        {.key = key,
         .name = "Price of one",
         .help = "What one result costs through this channel, when you spend lightly.",
         .bounds = {1e-6, moneyBounds.highest},
         .span = logarithmicSpan(0.5, 300)},
        channel, &ChannelFacts::price);
    input.getEach = [channel](const Scenario& s) {
        PerGroup prices = s.channel(channel).basePrice;
        prices.scale(s.display.moneyPerUnit);
        return prices;
    };
    input.setEach = [channel](Scenario& s, PerGroup prices) {
        prices.scale(1 / s.display.moneyPerUnit);
        changeChannel(s, channel, [&](LeverSettings& ads) { ads.basePrice = prices; });
    };
    return input;
}

std::vector<Parameter> parametersOfChannel(std::size_t index) {
    const Lever channel = Lever::channel(index);
    const std::string path = "channels." + std::to_string(index + 1);
    const std::string planner = "planner." + path;
    return {
        {basePriceInput(channel, path), channelPriceInput(index, planner + ".price")},
        {weightsInput(channel, path),
         ofChannelFact(
             {.key = planner + ".doubles_at",
              .name = "Doubles at, a week",
              .help = "The weekly spend at which each result costs twice as much, because the easy "
                      "ones are used up.",
              .bounds = {1e-3, moneyBounds.highest},
              .namedValues = {{"never", "Never", std::numeric_limits<double>::infinity()}},
              .span = weeklySpan},
             index, &ChannelFacts::doublesAt)},
        {limitInput(channel, path),
         ofChannelFact({.key = planner + ".most",
                        .name = "Most a week",
                        .help = "The most that this channel can take in a week. At 0 it is off.",
                        .bounds = moneyBounds,
                        .span = weeklySpan},
                       index, &ChannelFacts::most)},
        {exponentInput(channel, path)},
        leverSwitch({.key = path + ".targeted",
                     .name = "Groups can be bought apart",
                     .help = "Mail can go to one group alone, and radio cannot."},
                    planner + ".targeted", channel, &LeverSettings::targeted),
        leverSwitch({.key = path + ".steady",
                     .name = "Booked for the whole campaign",
                     .help = "It runs at one strength from the first day to the last."},
                    planner + ".steady", channel, &LeverSettings::steady)};
}

}  // namespace

void addChannels(std::vector<Parameter>& list) {
    for (std::size_t index = 0; index < mostChannels; ++index) {
        for (Parameter& each : parametersOfChannel(index)) {
            each.lever = Lever::channel(index);
            for (Input* input : {&each.paper, &each.planner}) {
                input->isStated = [index](const Scenario& s) {
                    return s.hasNamedChannels() && index < s.levers.channelCount();
                };
                input->whyUnstated = R"(it does not have so many "channels")";
            }
            list.push_back(std::move(each));
        }
    }
}

}  // namespace groundswell

#include <cmath>

#include "core/scenario/facts.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/parameter_builders.h"

// The limits and prices of advertising and rewards.

namespace groundswell {
namespace {

constexpr Bounds positiveMoney{1e-6, moneyBounds.highest};

Input ofLever(Input input, Lever lever, PerGroup LeverSettings::*member) {
    input.bounds = amountBounds;
    input.getEach = [=](const Scenario& s) { return s.levers[lever].*member; };
    input.setEach = [=](Scenario& s, const PerGroup& values) { s.levers[lever].*member = values; };
    return byGroup(std::move(input));
}

Input ofFact(Input input, GroupFact fact) {
    input.getEach = [fact](const Scenario& s) { return readFact(s, fact); };
    input.setEach = [fact](Scenario& s, const PerGroup& values) { setFact(s, fact, values); };
    if (!input.whyUnstated.empty()) {
        input.isStated = [fact](const Scenario& s) {
            const PerGroup values = readFact(s, fact);
            return !std::isnan(values.at(0)) ||
                   std::any_of(values.each.begin(), values.each.end(),
                               [](double value) { return !std::isnan(value); });
        };
    }
    return byGroup(std::move(input), fact == GroupFact::AdMarkup ? 1 : 0);
}

template <typename Convert>
PerGroup eachConverted(PerGroup values, Convert convert) {
    if (values.each.empty()) return {convert(values.shared)};
    for (double& value : values.each) value = convert(value);
    return values;
}

Input adReachInput() {
    return byGroup(
        {.key = "planner.ad_reach",
         .name = "Most that ads reach a week",
         .help = "The share of the audience that ads at full strength get noticed by in a week.",
         .quantity = Quantity::Share,
         .bounds = chanceBounds,
         .span = logarithmicSpan(0.002, 0.3),
         .getEach =
             [](const Scenario& s) {
                 return eachConverted(s.channel(0).max,
                                      [&](double rate) { return weeklyChanceOf(s, rate); });
             },
         .setEach =
             [](Scenario& s, const PerGroup& chances) {
                 // A chance that has rounded to 1 stands for a rate that cannot be told from it.
                 setFact(s, GroupFact::AdLimit, eachConverted(chances, [&](double chance) {
                             return chance < 1 ? rateOfWeeklyChance(s, chance) : std::nan("");
                         }));
             }});
}

/// Up to the reward that gets everyone talking, or three times as many people as talk unpaid.
Span rewardSpan(const Scenario& scenario) {
    const double boost = std::clamp(boostOfEveryone(scenario), statedBoost, 2.0);
    const double high =
        scenario.display.moneyPerUnit * outlayAt(scenario, Lever::reward(), 0, boost);
    return {0, high > 0 ? high : 10};
}

Input largestRewardInput() {
    Input input =
        ofFact({.key = "planner.largest_reward",
                .name = "Largest reward",
                .help = "The most that you would offer for one referral. The plan may offer less.",
                .quantity = Quantity::Money,
                .bounds = moneyBounds,
                .span = rewardSpan},
               GroupFact::LargestReward);
    input.set = [set = input.set](Scenario& s, double reward) {
        // Rewards that are free have no response to go by, so this one becomes the stated one.
        if (reward > 0 && readFact(s, GroupFact::Response).largest() == 0) {
            setFact(s, GroupFact::Response, {reward});
        }
        set(s, reward);
    };
    return input;
}

Input smallestRewardInput() {
    Input input = ofFact(
        {.key = "planner.smallest_reward",
         .name = "Smallest reward",
         .help = "The offer never falls below this. Make it the largest too, for a fixed reward.",
         .quantity = Quantity::Money,
         .bounds = moneyBounds,
         .span = rewardSpan,
         .whyUnstated = "its rewards cost nothing"},
        GroupFact::SmallestReward);
    input.set = [get = input.get, set = input.set, largest = largestRewardInput()](Scenario& s,
                                                                                   double reward) {
        const double top = largest.get(s);
        if (get(s) > 0 || top == 0) return set(s, reward);
        // Where the groups' largest rewards differ, their smallest start in the same proportions.
        setFact(s, GroupFact::SmallestReward, eachConverted(largest.getEach(s), [&](double limit) {
                    return limit / top * reward;
                }));
    };
    return input;
}

Parameter paidForParameter() {
    const Input paper{.key = "word_of_mouth.paid_for",
                      .name = "Referrals that claim it",
                      .help =
                          "Of the referrals that would have happened anyway, the share that claims "
                          "the reward. The paper pays none of them.",
                      .quantity = Quantity::Share,
                      .bounds = {0, 1},
                      .namedValues = {{"every", "All", 1}, {"extra", "Extra only", 0}},
                      .span = linearSpan(0, 1),
                      .get = [](const Scenario& s) { return s.reward().claimed; },
                      .set = [](Scenario& s, double share) { s.reward().claimed = share; }};
    Input planner = paper;
    planner.key = "planner.paid_for";
    return {paper, planner};
}

}  // namespace

Input limitInput(Lever lever, const std::string& path) {
    const bool ads = lever.isChannel();
    return ofLever(
        {.key = path + ".max",
         .name = ads ? "Direct limit uₘₐₓ" : "Word-of-mouth limit vₘₐₓ",
         .help = ads ? "The highest rate at which uninformed people can be recruited directly."
                     : "How many more people the largest reward gets talking, relative to those "
                       "who talk unpaid.",
         .span = ads ? spanPerDuration(0.01, 1) : linearSpan(0.05, 1)},
        lever, &LeverSettings::max);
}

Input basePriceInput(Lever channel, const std::string& path) {
    return ofLever({.key = path + ".base_price",
                    .name = "Base price p",
                    .help = "Direct recruitment at the rate u costs p u, on top of the power of u.",
                    .span =
                        [](const Scenario& s) {
                            return Span{0, 20 / s.display.moneyPerUnit};
                        }},
                   channel, &LeverSettings::basePrice);
}

Input weightsInput(Lever lever, const std::string& path) {
    return ofLever(
        {.key = path + ".weights",
         .name = lever.isChannel() ? "Cost weight b" : "Cost weight c",
         .help = "Multiplies the part of this lever's cost that is a power of its strength.",
         .span = logarithmicSpan(0.1, 10)},
        lever, &LeverSettings::weights);
}

Input exponentInput(Lever lever, const std::string& path) {
    return bound(
        {.key = path + ".exponent",
         .name = lever.isChannel() ? "Cost exponent a" : "Cost exponent e",
         .help = "At 1, twice the strength costs twice as much; at 2, four times as much.",
         .bounds = {1, 4},
         .span = linearSpan(1, 4)},
        [lever](auto& s) -> auto& { return s.levers[lever].exponent; });
}

Parameter leverSwitch(Input paper, std::string plannersKey, Lever lever,
                      bool LeverSettings::*member) {
    paper.bounds = {1, 0};  // no number will do
    paper.namedValues = {{"true", "Yes", 1}, {"false", "No", 0}};
    paper = bound(
        std::move(paper), [=](auto& s) -> auto& { return s.levers[lever].*member; });
    Input planner = paper;
    planner.key = std::move(plannersKey);
    return {paper, planner};
}

void addAdvertising(std::vector<Parameter>& list) {
    const Lever direct = Lever::channel(0);
    const std::size_t first = list.size();
    list.push_back(
        {basePriceInput(direct, "direct"),
         ofFact({.key = "planner.ad_price",
                 .name = "Ad price",
                 .help = "What it costs that one person takes notice, when you advertise lightly.",
                 .quantity = Quantity::Money,
                 .bounds = moneyBounds,
                 .span = logarithmicSpan(0.2, 30)},
                GroupFact::AdPrice)});
    list.push_back({limitInput(direct, "direct"), adReachInput()});
    list.push_back({bound(
        {.key = "display.money_per_unit",
         .name = "Money per unit",
         .help = "What one unit of spend per person is in money.",
         .bounds = positiveBounds,
         .span = logarithmicSpan(1, 10'000)},
        [](auto& s) -> auto& { return s.display.moneyPerUnit; })});
    list.push_back({exponentInput(direct, "direct")});
    list.push_back(
        {weightsInput(direct, "direct"),
         ofFact({.key = "planner.ad_markup",
                 .name = "Dearer at full strength",
                 .help =
                     "How many times the ad price each person costs when ads run at full strength.",
                 .quantity = Quantity::Times,
                 .bounds = {1, 1e9},
                 .span = linearSpan(1, 6),
                 .whyUnstated = "its advertising is off, or has no ad price"},
                GroupFact::AdMarkup)});
    list.push_back({.planner = ofFact(
                        {.key = "planner.full_ad_price",
                         .name = "Ad price at full strength",
                         .help = "What one person costs when ads run at full strength, while the "
                                 "first ones are free.",
                         .quantity = Quantity::Money,
                         .bounds = moneyBounds,
                         .span = logarithmicSpan(1, 100),
                         .whyUnstated = "its advertising is off, or has an ad price and a markup"},
                        GroupFact::FullAdPrice)});
    for (Parameter& each : std::span(list).subspan(first)) {
        if (each.key == "display.money_per_unit") continue;
        each.lever = direct;
        for (Input* input : {&each.paper, &each.planner}) {
            input->isStated = [isStated = input->isStated](const Scenario& s) {
                return !s.hasNamedChannels() && isStated(s);
            };
            input->whyUnstated =
                input->whyUnstated.empty()
                    ? R"(it has "channels", with keys such as "planner.channels.1.price")"
                    : input->whyUnstated + ", or it has named channels";
        }
    }
}

void addRewards(std::vector<Parameter>& list) {
    const std::size_t first = list.size();
    list.push_back({limitInput(Lever::reward(), "word_of_mouth"), largestRewardInput()});
    list.push_back(
        {ofLever({.key = "word_of_mouth.min",
                  .name = "Least incentive vₘᵢₙ",
                  .help = "The word-of-mouth control never falls below this, outside a blackout.",
                  .span = linearSpan(0, 1)},
                 Lever::reward(), &LeverSettings::min),
         smallestRewardInput()});
    static_assert(statedBoost == 0.4, "The name and the help below say 40%.");
    list.push_back({bound(
                        {.key = "word_of_mouth.relative_cost",
                         .name = "Relative cost d",
                         .help = "The cost of word of mouth, relative to direct recruitment.",
                         .bounds = amountBounds,
                         .span = logarithmicSpan(0.1, 5)},
                        [](auto& s) -> auto& { return s.reward().relativeCost; }),
                    ofFact({.key = "planner.reward_response",
                            .name = "Reward for 40% more talk",
                            .help = "The reward that makes 40% more people talk. It is a fact "
                                    "about the audience, not your offer.",
                            .quantity = Quantity::Money,
                            .bounds = positiveMoney,
                            .span = logarithmicSpan(0.2, 50)},
                           GroupFact::Response)});
    list.push_back({exponentInput(Lever::reward(), "word_of_mouth")});
    list.push_back({weightsInput(Lever::reward(), "word_of_mouth")});
    list.push_back(
        asPrice(bound(
                    {.key = "word_of_mouth.round_to",
                     .name = "Round offers c(v) to",
                     .help = "Offers are multiples of this price. At 0 they are not rounded.",
                     .bounds = amountBounds,
                     .span =
                         [](const Scenario& s) {
                             return Span{0, 5 / s.display.moneyPerUnit};
                         }},
                    [](auto& s) -> auto& { return s.reward().roundTo; }),
                {.key = "planner.round_to",
                 .name = "Round rewards to",
                 .help = "Offers are multiples of this sum, so that they fit on a poster. At 0 "
                         "they are not rounded.",
                 .span = linearSpan(0, 5)}));
    list.push_back(paidForParameter());
    list.push_back(leverSwitch({.key = "word_of_mouth.targeted",
                                .name = "The offer may differ by group",
                                .help = "Most schemes make one offer to everyone."},
                               "planner.offer_by_group", Lever::reward(),
                               &LeverSettings::targeted));
    list.push_back(
        leverSwitch({.key = "word_of_mouth.steady",
                     .name = "One offer for the whole campaign",
                     .help = "The plan finds the best single offer, and holds it to the end."},
                    "planner.steady_offer", Lever::reward(), &LeverSettings::steady));
    const Input friends = bound(
        {.key = "word_of_mouth.friends_share",
         .name = "The friend's part",
         .help = "“Give $20, get $20” is an offer of $40, of which the friend gets half. It only "
                 "changes how the offer is worded.",
         .quantity = Quantity::Share,
         .bounds = {0, 1},
         .span = linearSpan(0, 1)},
        [](auto& s) -> auto& { return s.reward().friendsShare; });
    list.push_back({friends, friends});
    list.back().planner.key = "planner.friends_share";
    for (Parameter& each : std::span(list).subspan(first)) each.lever = Lever::reward();
}

}  // namespace groundswell

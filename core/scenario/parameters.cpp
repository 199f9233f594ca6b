#include "core/scenario/parameters.h"

#include <cmath>
#include <stdexcept>

#include "core/scenario/money.h"
#include "core/scenario/regrouping.h"

namespace groundswell {
namespace {

using SpanOf = std::function<Span(const Scenario&)>;

// Far beyond any real campaign, yet small enough that no product of them overflows.
constexpr Bounds amounts{0, 1e30};
constexpr Bounds positiveAmounts{1e-30, 1e30};
constexpr Bounds shares{0, 1};
constexpr Bounds chances{0, 0.999999};
constexpr Bounds sumsOfMoney{0, 1e15};

SpanOf linear(double low, double high) {
    return [=](const Scenario&) { return Span{low, high, false}; };
}

SpanOf logarithmic(double low, double high) {
    return [=](const Scenario&) { return Span{low, high, true}; };
}

/// A span for a rate, given per whole campaign.
SpanOf perDuration(double low, double high) {
    return [=](const Scenario& s) { return Span{low / s.duration, high / s.duration, true}; };
}

/// Completes an input with the number that `member` refers to in a scenario.
template <typename Member>
Input bound(Input input, Member member) {
    input.get = [member](const Scenario& s) { return static_cast<double>(member(s)); };
    input.set = [member](Scenario& s, double value) {
        member(s) = static_cast<std::remove_reference_t<decltype(member(s))>>(value);
    };
    return input;
}

Input bound(Input input, Lever lever, PerGroup LeverSettings::*member) {
    input.get = [=](const Scenario& s) { return (s.lever(lever).*member).largest(); };
    input.set = [=](Scenario& s, double value) {
        PerGroup& values = s.lever(lever).*member;
        const double largest = values.largest();
        if (values.each.empty() || largest == 0) values = {value};
        for (double& each : values.each) each = each / largest * value;
    };
    return input;
}

/// The same number under a planner's name.
Parameter renamed(std::string key, const Input& paper, std::string name,
                  Quantity quantity = Quantity::Plain) {
    Parameter result{.key = std::move(key), .paper = paper, .planner = paper};
    result.planner.name = std::move(name);
    result.planner.quantity = quantity;
    return result;
}

/// A planner's sums of money stay as they were typed when this parameter changes.
Parameter keepingSums(Parameter each) {
    each.planner.set = [set = each.planner.set](Scenario& s, double value) {
        Sums sums = sumsOf(s);
        set(s, value);
        // A lever that was off had no sum to keep.
        if (sums.largestReward == 0) sums.largestReward = sumsOf(s).largestReward;
        setSums(s, sums);
    };
    return each;
}

/// A number that a planner gives as one of the sums of money.
Parameter asSum(std::string key, Input paper, Input planner, double Sums::*member) {
    planner.quantity = Quantity::Money;
    planner.get = [member](const Scenario& s) { return sumsOf(s).*member; };
    planner.set = [member](Scenario& s, double money) {
        Sums sums = sumsOf(s);
        sums.*member = money;
        setSums(s, sums);
    };
    return {std::move(key), std::move(paper), std::move(planner)};
}

template <typename Kind>
bool hasNetwork(const Scenario& scenario) {
    return std::holds_alternative<Kind>(scenario.network);
}

Parameter onlyIf(std::function<bool(const Scenario&)> isStated, Parameter each) {
    each.isStated = std::move(isStated);
    return each;
}

/// From a few thousandths of what full-strength ads cost to twice that, in the model's units.
Span budgetSpan(const Scenario& scenario) {
    const Sums sums = sumsOf(scenario);
    const double full = sums.fullAdvertising > 0
                            ? sums.fullAdvertising
                            : 0.1 * sums.largestReward * scenario.display.population;
    const double scale = full > 0 ? scenario.display.spend(full) : 1;
    return {scale / 200, 2 * scale, true};
}

void addBudget(std::vector<Parameter>& list) {
    list.push_back(
        asSum("budget",
              bound(
                  {.name = "Budget B",
                   .help = "The most that both levers together may spend, per person.",
                   .bounds = amounts,
                   .span = budgetSpan},
                  [](auto& s) -> auto& { return s.budget; }),
              {.name = "Budget",
               .help = "The most that you can spend on advertising and rewards together.",
               .bounds = sumsOfMoney,
               .span =
                   [](const Scenario& s) {
                       const Span span = budgetSpan(s);
                       return Span{s.display.money(span.low), s.display.money(span.high), true};
                   }},
              &Sums::budget));
    list.push_back(renamed("display.days",
                           bound(
                               {.name = "Days (display only)",
                                .help = "How long the campaign runs; this only relabels time.",
                                .bounds = {1e-3, 1e5},
                                .span = linear(1, 180)},
                               [](auto& s) -> auto& { return s.display.days; }),
                           "Campaign length", Quantity::Days));
}

void addAudience(std::vector<Parameter>& list) {
    list.push_back(keepingSums(renamed("display.population",
                                       bound(
                                           {.name = "Population N",
                                            .help = "How many people the message could reach.",
                                            .bounds = {1, 1e12},
                                            .span = logarithmic(1e3, 1e7)},
                                           [](auto& s) -> auto& { return s.display.population; }),
                                       "People", Quantity::People)));
    list.push_back(onlyIf(
        hasNetwork<PowerLawNetwork>,
        renamed("network.exponent",
                bound(
                    {.name = "Exponent γ",
                     .help = "Near 2 there are many big hubs; at 4 there are hardly any.",
                     .bounds = {0, 100},
                     .span = linear(1.5, 4)},
                    [](auto& s) -> auto& { return std::get<PowerLawNetwork>(s.network).exponent; }),
                "Rarity of hubs")));
    list.push_back(onlyIf(
        hasNetwork<PoissonNetwork>,
        renamed("network.mean",
                bound(
                    {.name = "Poisson mean",
                     .help = "The number of contacts that most people are close to.",
                     .bounds = {1e-6, largestDegree},
                     .span = linear(1, 60)},
                    [](auto& s) -> auto& { return std::get<PoissonNetwork>(s.network).mean; }),
                "Typical contacts")));

    const auto hasFormula = [](const Scenario& s) {
        return hasNetwork<PowerLawNetwork>(s) || hasNetwork<PoissonNetwork>(s);
    };
    list.push_back(onlyIf(
        hasFormula, renamed("network.min_degree",
                            bound(
                                {.name = "Lowest degree Kmin",
                                 .help = "Everyone has at least this many contacts.",
                                 .bounds = degreeBounds,
                                 .span = linear(1, 50)},
                                [](auto& s) -> auto& {
                                    auto* law = std::get_if<PowerLawNetwork>(&s.network);
                                    return law ? law->minDegree
                                               : std::get<PoissonNetwork>(s.network).minDegree;
                                }),
                            "Fewest contacts")));
    list.push_back(onlyIf(
        hasFormula, renamed("network.max_degree",
                            bound(
                                {.name = "Highest degree Kmax",
                                 .help = "Nobody has more contacts than this.",
                                 .bounds = degreeBounds,
                                 .span = logarithmic(50, 10'000)},
                                [](auto& s) -> auto& {
                                    auto* law = std::get_if<PowerLawNetwork>(&s.network);
                                    return law ? law->maxDegree
                                               : std::get<PoissonNetwork>(s.network).maxDegree;
                                }),
                            "Most contacts")));
    list.push_back(onlyIf(
        [](const Scenario& s) { return std::holds_alternative<GroupCount>(s.groups); },
        renamed("groups.count",
                {.name = "Groups M",
                 .help = "Splits the audience evenly, by contacts, into groups that are targeted "
                         "separately.",
                 .bounds = {1, mostGroups, true},
                 .span = linear(1, 20),
                 .get = [](const Scenario& s) { return static_cast<double>(statedGroupCount(s)); },
                 .set = [](Scenario& s,
                           double count) { regroup(s, GroupCount{static_cast<int>(count)}); }},
                "Groups")));
}

void addMessage(std::vector<Parameter>& list) {
    list.push_back(asChance(
        "spreading_rate",
        {.name = "Spreading rate β",
         .help = "The rate at which a spreader informs one contact, averaged over time.",
         .bounds = amounts,
         .span = perDuration(0.01, 1),
         .get = [](const Scenario& s) { return s.spreadingRate.mean(); },
         .set = [](Scenario& s, double rate) { s.spreadingRate = s.spreadingRate.withMean(rate); }},
        {.name = "Catchiness",
         .help = "The chance that someone who talks tells a given friend during the campaign.",
         .span = logarithmic(0.01, 0.6)}));
    list.push_back(renamed("spreader_share",
                           bound(
                               {.name = "Spreader share α",
                                .help = "Of those who have heard, the share who pass it on unpaid.",
                                .bounds = shares,
                                .span = linear(0, 1)},
                               [](auto& s) -> auto& { return s.spreaderShare; }),
                           "People who talk", Quantity::Share));
    list.push_back(
        renamed("initial_reach",
                bound(
                    {.name = "Seeds i₀",
                     .help = "The share of the audience that has heard before you start.",
                     .bounds = shares,
                     .span = logarithmic(0.001, 0.5)},
                    [](auto& s) -> auto& { return s.initialReach; }),
                "Already know", Quantity::Share));
}

void addCostShape(std::vector<Parameter>& list, Lever lever) {
    const bool direct = lever == Lever::Direct;
    list.push_back(keepingSums(renamed(
        leverKey(lever) + ".exponent",
        bound(
            {.name = direct ? "Cost exponent a" : "Cost exponent e",
             .help = "At 1, twice the strength costs twice as much; at 2, four times as much.",
             .bounds = {1, 4},
             .span = linear(1, 4)},
            [lever](auto& s) -> auto& { return s.lever(lever).exponent; }),
        direct ? "Steepness of ad costs" : "Steepness of rewards")));
    list.push_back(renamed(leverKey(lever) + ".weights",
                           bound({.name = direct ? "Cost weight b" : "Cost weight c",
                                  .help = "Multiplies what this lever costs.",
                                  .bounds = amounts,
                                  .span = logarithmic(0.1, 10)},
                                 lever, &LeverSettings::weights),
                           direct ? "Ad cost factor" : "Reward cost factor"));
}

void addAdvertising(std::vector<Parameter>& list) {
    list.push_back(keepingSums(asChance(
        "direct.max",
        bound({.name = "Direct limit uₘₐₓ",
               .help = "The highest rate at which uninformed people can be recruited directly.",
               .bounds = amounts,
               .span = perDuration(0.01, 1)},
              Lever::Direct, &LeverSettings::max),
        {.name = "Reach of full ads",
         .help = "The share of the audience that full-strength ads alone would reach.",
         .span = logarithmic(0.01, 0.6)})));
    list.push_back(
        asSum("display.money_per_unit",
              bound(
                  {.name = "Money per unit",
                   .help = "What one unit of spend per person is in money.",
                   .bounds = positiveAmounts,
                   .span = logarithmic(1, 10'000)},
                  [](auto& s) -> auto& { return s.display.moneyPerUnit; }),
              {.name = "Cost of full ads",
               .help = "What full-strength ads for everyone would cost over the whole campaign.",
               .bounds = {0.01, sumsOfMoney.highest},
               .span =
                   [](const Scenario& s) {
                       return Span{0.05 * s.display.population, 20 * s.display.population, true};
                   }},
              &Sums::fullAdvertising));
    addCostShape(list, Lever::Direct);
}

void addRewards(std::vector<Parameter>& list) {
    list.push_back(keepingSums(renamed(
        "word_of_mouth.max",
        bound({.name = "Word-of-mouth limit vₘₐₓ",
               .help = "How many more people the largest reward gets talking, relative to those "
                       "who talk unpaid.",
               .bounds = amounts,
               .span = linear(0.05, 1)},
              Lever::WordOfMouth, &LeverSettings::max),
        "Most extra talkers", Quantity::Share)));
    list.push_back(asSum("word_of_mouth.relative_cost",
                         bound(
                             {.name = "Relative cost d",
                              .help = "The cost of word of mouth, relative to direct recruitment.",
                              .bounds = amounts,
                              .span = logarithmic(0.1, 5)},
                             [](auto& s) -> auto& { return s.relativeCost; }),
                         {.name = "Largest reward",
                          .help = "The largest reward that you would pay for one extra referral.",
                          .bounds = sumsOfMoney,
                          .span = logarithmic(1, 500)},
                         &Sums::largestReward));
    addCostShape(list, Lever::WordOfMouth);
}

void addNumerics(std::vector<Parameter>& list) {
    list.push_back(
        renamed("duration",
                bound(
                    {.name = "Duration T",
                     .help = "The deadline, in the time unit that the rates are given in.",
                     .bounds = {1e-9, 1e12},
                     .span = logarithmic(0.25, 4)},
                    [](auto& s) -> auto& { return s.duration; }),
                "Model time"));
    list.push_back(renamed("time_points",
                           bound(
                               {.name = "Time points",
                                .help = "At how many evenly spaced moments the plan can change "
                                        "course.",
                                .bounds = {2, 2001, true},
                                .span = linear(2, 201)},
                               [](auto& s) -> auto& { return s.timePoints; }),
                           "Plan detail"));
}

}  // namespace

Parameter asChance(std::string key, const Input& paper, Input planner) {
    planner.quantity = Quantity::Share;
    planner.bounds = chances;
    planner.get = [get = paper.get](const Scenario& s) {
        return -std::expm1(-get(s) * s.duration);
    };
    planner.set = [set = paper.set](Scenario& s, double chance) {
        set(s, -std::log1p(-chance) / s.duration);
    };
    return {std::move(key), paper, std::move(planner)};
}

const std::vector<Parameter>& parameters() {
    static const std::vector<Parameter> all = [] {
        std::vector<Parameter> list;
        for (const auto add :
             {addBudget, addAudience, addMessage, addAdvertising, addRewards, addNumerics}) {
            add(list);
        }
        return list;
    }();
    return all;
}

const Parameter& parameter(std::string_view key) {
    for (const Parameter& each : parameters()) {
        if (each.key == key) return each;
    }
    throw std::logic_error("no parameter " + std::string(key));
}

}  // namespace groundswell

#include <limits>

#include "core/scenario/campaign.h"
#include "core/scenario/facts.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/parameter_builders.h"
#include "core/scenario/regrouping.h"

// The budget, the audience, the message and the timing. lever_parameters.cpp has the rest.

namespace groundswell {
namespace {

/// The same number under a planner's name.
Parameter renamed(const Input& paper, std::string key, std::string name,
                  Quantity quantity = Quantity::Plain) {
    Input planner = paper;
    planner.key = std::move(key);
    planner.name = std::move(name);
    planner.quantity = quantity;
    return {paper, planner};
}

Parameter keepingFacts(Parameter each) {
    const auto same = [](const Scenario&, double value) { return value; };
    each.planner = converted(each.planner, each.paper, same, same);
    return each;
}

/// From a few thousandths of what full-strength ads cost to twice that, in the model's units.
Span budgetSpan(const Scenario& scenario) {
    const auto atFullStrength = [&](Lever lever) {
        return outlayAt(scenario, lever, 0, scenario.levers[lever].max.largest());
    };
    double full = 0;
    for (const Lever each : scenario.levers.channels()) {
        full += atFullStrength(each) * scenario.duration;
    }
    // Without ads, the scale is the largest reward for a tenth of the audience.
    if (full == 0) full = 0.1 * atFullStrength(Lever::reward());
    if (full == 0) full = 1;
    return {full / 200, 2 * full, true};
}

Parameter budgetParameter() {
    const Input paper = bound(
        {.key = "budget",
         .name = "Budget B",
         .help = "The most that all levers together may spend, per person.",
         .bounds = amountBounds,
         .span = budgetSpan},
        [](auto& s) -> auto& { return s.budget; });
    const auto inMoney = [](const Scenario& s) {
        const Span span = budgetSpan(s);
        return Span{s.display.money(span.low), s.display.money(span.high), true};
    };
    return {paper,
            converted(
                {.key = "planner.budget",
                 .name = "Budget",
                 .help = "The most that you can spend on advertising and rewards together.",
                 .quantity = Quantity::Money,
                 .bounds = moneyBounds,
                 .span = inMoney},
                paper, [](const Scenario& s, double spend) { return s.display.money(spend); },
                [](const Scenario& s, double money) { return s.display.spend(money); })};
}

Parameter lengthParameter() {
    Parameter length =
        renamed(bound(
                    {.key = "display.days",
                     .name = "Days (display only)",
                     .help = "How many days the duration stands for; this only relabels time.",
                     .bounds = dayBounds,
                     .span = linearSpan(1, 180)},
                    [](auto& s) -> auto& { return s.display.days; }),
                "planner.days", "Campaign length", Quantity::Days);
    length.planner.help = "How long the campaign runs. You can type “6 weeks”.";
    length.planner.set = [](Scenario& s, double days) {
        assignTidily(s.duration, s.timeOfDay(days));
        s.display.days = days;
    };
    return length;
}

template <typename... Kinds>
Input ofNetwork(Input input) {
    input.isStated = [](const Scenario& s) {
        return (std::holds_alternative<Kinds>(s.network) || ...);
    };
    input.whyUnstated = "its network is of another kind";
    return input;
}

void addNetworkShape(std::vector<Parameter>& list) {
    list.push_back(renamed(
        ofNetwork<PowerLawNetwork>(bound(
            {.key = "network.exponent",
             .name = "Degree exponent",
             .help = "Near 2 there are many big hubs; at 4 there are hardly any.",
             .bounds = {0, 100},
             .span = linearSpan(1.5, 4)},
            [](auto& s) -> auto& { return std::get<PowerLawNetwork>(s.network).exponent; })),
        "planner.hub_rarity", "Rarity of hubs"));
    list.push_back(
        renamed(ofNetwork<PoissonNetwork>(bound(
                    {.key = "network.mean",
                     .name = "Poisson mean",
                     .help = "The number of contacts that most people are close to.",
                     .bounds = {1e-6, largestDegree},
                     .span = linearSpan(1, 60)},
                    [](auto& s) -> auto& { return std::get<PoissonNetwork>(s.network).mean; })),
                "planner.typical_contacts", "Typical contacts"));

    const auto ofFormula = [](Input input, int PowerLawNetwork::*ofLaw,
                              int PoissonNetwork::*ofPoisson) {
        input.bounds = degreeBounds;
        return ofNetwork<PowerLawNetwork, PoissonNetwork>(bound(
            std::move(input), [=](auto& s) -> auto& {
                auto* law = std::get_if<PowerLawNetwork>(&s.network);
                return law ? law->*ofLaw : std::get<PoissonNetwork>(s.network).*ofPoisson;
            }));
    };
    list.push_back(renamed(ofFormula({.key = "network.min_degree",
                                      .name = "Lowest degree Kmin",
                                      .help = "Everyone has at least this many contacts.",
                                      .span = linearSpan(1, 50)},
                                     &PowerLawNetwork::minDegree, &PoissonNetwork::minDegree),
                           "planner.fewest_contacts", "Fewest contacts"));
    list.push_back(renamed(ofFormula({.key = "network.max_degree",
                                      .name = "Highest degree Kmax",
                                      .help = "Nobody has more contacts than this.",
                                      .span = logarithmicSpan(50, 10'000)},
                                     &PowerLawNetwork::maxDegree, &PoissonNetwork::maxDegree),
                           "planner.most_contacts", "Most contacts"));
}

Parameter populationParameter() {
    const Input paper = bound(
        {.key = "display.population",
         .name = "Population N",
         .help = "How many people the message could reach.",
         .bounds = {1, 1e12},
         .span = logarithmicSpan(1e3, 1e7),
         .isStated = [](const Scenario& s) { return !plansOnPeople(s); },
         .whyUnstated = "the network model counts the people of the contact list"},
        [](auto& s) -> auto& { return s.display.population; });
    return keepingFacts(renamed(paper, "planner.people", "People", Quantity::People));
}

Parameter groupCountParameter() {
    return renamed(
        {.key = "groups.count",
         .name = "Groups M",
         .help = "Splits the audience into this many groups, which are targeted separately.",
         .bounds = {1, mostGroups, true},
         .span = linearSpan(1, 20),
         .get = [](const Scenario& s) { return static_cast<double>(statedGroupCount(s)); },
         .set = [](Scenario& s,
                   double count) { regroup(s, withGroupCount(s.groups, static_cast<int>(count))); },
         .isStated = [](const Scenario& s) { return hasGroupCount(s.groups); }},
        "planner.groups", "Groups");
}

void addAmbassadors(std::vector<Parameter>& list) {
    const auto onPeople = [](Input input) {
        input.isStated = plansOnPeople;
        input.whyUnstated = "only the network model has ambassadors";
        return input;
    };
    Input count = bound(
        {.key = "ambassadors.count",
         .name = "Ambassadors",
         .help = "How many people are signed up to know the message from the first day.",
         .bounds = {0, mostAmbassadors, true},
         .span = linearSpan(0, 50)},
        [](auto& s) -> auto& { return s.ambassadors.count; });
    count.isStated = [](const Scenario& s) {
        return plansOnPeople(s) && !(s.progress && s.progress->frozen.ambassadors);
    };
    count.whyUnstated = "ambassadors are picked only by the network model, before the start";
    list.push_back(renamed(count, "planner.ambassadors", "Ambassadors"));
    const Input price = onPeople(bound(
        {.key = "ambassadors.price",
         .name = "Ambassador's price",
         .help = "What one ambassador costs. Each takes this over N from the budget.",
         .bounds = amountBounds,
         .span =
             [](const Scenario& s) {
                 return Span{0, 200 / s.display.moneyPerUnit};
             }},
        [](auto& s) -> auto& { return s.ambassadors.price; }));
    list.push_back(
        asPrice(price, onPeople({.key = "planner.ambassador_fee",
                                 .name = "Fee for each",
                                 .help = "What one ambassador is paid, out of the budget.",
                                 .span = linearSpan(0, 200)})));
}

Parameter valueParameter() {
    const auto inUnitsOf = [](Input input, bool money) {
        input.getEach = [money](const Scenario& s) {
            PerGroup values = s.value;
            if (money) values.scale(s.display.moneyPerUnit);
            return values;
        };
        input.setEach = [money](Scenario& s, const PerGroup& values) {
            s.value = values;
            if (money) s.value.scale(1 / s.display.moneyPerUnit);
        };
        input.span = [money](const Scenario& s) {
            return Span{0, (s.display.outcome ? 250 : 50) / (money ? 1 : s.display.moneyPerUnit)};
        };
        return byGroup(std::move(input));
    };
    return {inUnitsOf({.key = "value",
                       .name = "Value per person",
                       .help = "What one more informed person is worth, in units of spend.",
                       .bounds = amountBounds},
                      false),
            inUnitsOf({.key = "planner.value",
                       .name = "Each one is worth",
                       .help = "Optional. With it you see the profit, and Explore finds the most "
                               "profitable budget.",
                       .quantity = Quantity::Money,
                       .bounds = moneyBounds},
                      true)};
}

/// Where orders are counted, those who were there before are a number and not a share.
Parameter existingParameter() {
    return {.planner = {
                .key = "planner.existing",
                .name = "Already have",
                .help = "How many there are before you start. The results count only the new ones.",
                .quantity = Quantity::People,
                .bounds = {0, 1e12},
                .span =
                    [](const Scenario& s) {
                        return Span{0, s.display.population / 20};
                    },
                .get = [](const Scenario& s) { return s.display.people(s.initialReach); },
                .set =
                    [](Scenario& s, double people) {
                        assignTidily(s.initialReach, people / s.display.population);
                    },
                .isStated = [](const Scenario& s) { return s.display.outcome.has_value(); },
                .whyUnstated = R"(it counts people who hear, and takes "planner.already_know")"}};
}

Parameter talkLengthParameter() {
    const Input paper = bound(
        {.key = "stop_rate",
         .name = "Stopping rate γ",
         .help = "The rate at which someone who has heard stops telling others.",
         .bounds = amountBounds,
         .span =
             [](const Scenario& s) {
                 return Span{0, 10 / s.duration};
             }},
        [](auto& s) -> auto& { return s.stopRate; });
    // The mean of an exponential time is one over its rate, in either direction.
    const auto inverse = [](const Scenario& s, double number) { return s.days(1) / number; };
    return {
        paper,
        converted(
            {.key = "planner.talk_days",
             .name = "People talk for",
             .help = "How long, on average, someone goes on telling friends after hearing of it.",
             .quantity = Quantity::Days,
             .bounds = dayBounds,
             .namedValues = {{"deadline", "Until the end",
                              std::numeric_limits<double>::infinity()}},
             .span = linearSpan(1, 60)},
            paper, inverse, inverse)};
}

Parameter stepParameter() {
    const Input paper{
        .key = "step",
        .name = "Step Δt",
        .help = "The controls are constant for this long at a time.",
        .bounds = positiveBounds,
        .namedValues = {{"smooth", "Smooth", 0}},
        .span =
            [](const Scenario& s) {
                return Span{s.duration / 50, s.duration, true};
            },
        .get = [](const Scenario& s) { return s.step.value_or(0); },
        .set = [](Scenario& s,
                  double step) { s.step = step > 0 ? std::optional(step) : std::nullopt; }};
    return {paper, converted(
                       {.key = "planner.step_days",
                        .name = "Change the plan",
                        .help = "How many days pass before you can set new ad budgets and rewards.",
                        .quantity = Quantity::Days,
                        .bounds = dayBounds,
                        .namedValues = {{"weekly", "Weekly", 7},
                                        {"daily", "Daily", 1},
                                        {"smooth", "Smoothly", 0}},
                        .span = linearSpan(1, 28)},
                       paper, [](const Scenario& s, double time) { return s.days(time); },
                       [](const Scenario& s, double days) { return s.timeOfDay(days); })};
}

}  // namespace

void addBudgetAndAudience(std::vector<Parameter>& list) {
    list.push_back(budgetParameter());
    list.push_back(lengthParameter());
    list.push_back(valueParameter());
    list.push_back(populationParameter());
    addNetworkShape(list);
    list.push_back(groupCountParameter());
    addAmbassadors(list);
}

void addMessage(std::vector<Parameter>& list) {
    const Input rate{
        .key = "spreading_rate",
        .name = "Spreading rate β",
        .help = "The rate at which a spreader informs one contact, averaged over time.",
        .bounds = amountBounds,
        .span = spanPerDuration(0.01, 1),
        .get = [](const Scenario& s) { return s.spreadingRate.mean(); },
        .set = [](Scenario& s, double mean) { s.spreadingRate = s.spreadingRate.withMean(mean); }};
    list.push_back(
        {rate,
         converted({.key = "planner.catchiness",
                    .name = "Catchiness",
                    .help = "The chance that someone who talks tells a given friend in a week.",
                    .quantity = Quantity::Share,
                    .bounds = chanceBounds,
                    .span = logarithmicSpan(0.002, 0.4)},
                   rate, weeklyChanceOf, rateOfWeeklyChance)});
    list.push_back(talkLengthParameter());
    list.push_back(keepingFacts(
        renamed(bound(
                    {.key = "spreader_share",
                     .name = "Spreader share α",
                     .help = "Of those who have heard, the share who pass it on unpaid.",
                     .bounds = {0, 1},
                     .span = linearSpan(0, 1)},
                    [](auto& s) -> auto& { return s.spreaderShare; }),
                "planner.talkers", "People who talk", Quantity::Share)));
    list.push_back(
        renamed(bound(
                    {.key = "initial_reach",
                     .name = "Seeds i₀",
                     .help = "The share of the audience that has heard before you start.",
                     .bounds = {0, 1},
                     .span = logarithmicSpan(0.001, 0.5)},
                    [](auto& s) -> auto& { return s.initialReach; }),
                "planner.already_know", "Already know", Quantity::Share));
    list.back().planner.help =
        "Who has heard before you start. Type a share, or a number such as “500 people”. "
        "Counts from a campaign that is under way belong in Track.";
    list.back().planner.isStated = [](const Scenario& s) { return !s.display.outcome; };
    list.push_back(existingParameter());
    list.push_back(renamed(bound(
                               {.key = "initial_talking",
                                .name = "Seeds still talking σ",
                                .help = "Of those who were there before you start, the share who "
                                        "still talk about it as new ones do.",
                                .bounds = {0, 1},
                                .span = linearSpan(0, 1)},
                               [](auto& s) -> auto& { return s.initialTalking; }),
                           "planner.still_talking", "Of those, still talking", Quantity::Share));
}

void addTiming(std::vector<Parameter>& list) {
    list.push_back({bound(
        {.key = "duration",
         .name = "Duration T",
         .help = "The deadline, in the time unit that the rates are given in.",
         .bounds = {1e-9, 1e12},
         .span = logarithmicSpan(0.25, 12)},
        [](auto& s) -> auto& { return s.duration; })});
    list.push_back(stepParameter());
    list.push_back(
        renamed(bound(
                    {.key = "time_points",
                     .name = "Time points",
                     .help = "At how many evenly spaced moments a smooth plan can change course.",
                     .bounds = {2, 2001, true},
                     .span = linearSpan(2, 201)},
                    [](auto& s) -> auto& { return s.timePoints; }),
                "planner.plan_detail", "Plan detail"));
    list.back().planner.isStated = [](const Scenario& s) { return !s.step; };
    list.back().planner.whyUnstated = "its plan changes in steps";
}

}  // namespace groundswell

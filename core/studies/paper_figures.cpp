#include "core/studies/paper_figures.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/model/model.h"
#include "core/planning/solve.h"
#include "core/simulation/simulate.h"
#include "core/studies/sweep.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

struct PaperNetwork {
    std::string name;
    NetworkSpec spec;
};

const std::array<PaperNetwork, 3> paperNetworks{
    {{"ER", papersEr}, {"PL3", papersPl3}, {"PL2", papersPl2}}};

constexpr std::size_t validationPeople = 10'000;
constexpr std::size_t validationRuns = 20;
constexpr std::size_t figureSteps = 41;

/// What ads at full strength cost, which is the paper's unit of budget: u_max² T.
double budgetUnit(const Scenario& scenario) {
    return std::pow(scenario.channel(0).max.shared, 2) * scenario.duration;
}

/// The settings of a campaign, but for the one at `sweptKey`.
std::string campaignSettings(const Scenario& s, const std::string& sweptKey = {}) {
    const auto& corners = s.spreadingRate.corners;
    const std::vector<std::pair<std::string, std::string>> settings{
        {"groups.count", fmt::format("M = {}", std::get<GroupCount>(s.groups).count)},
        {"duration", fmt::format("T = {}", s.duration)},
        {"initial_reach", fmt::format("i₀ = {}", s.initialReach)},
        {"spreader_share", fmt::format("α = {}", s.spreaderShare)},
        {"spreading_rate", s.spreadingRate.isSteady()
                               ? fmt::format("β = {}", corners[0].rate)
                               : fmt::format("β from {} to {}", corners[0].rate, corners[1].rate)},
        {"direct.max", fmt::format("uₘₐₓ = {}", s.channel(0).max.shared)},
        {"word_of_mouth.max", fmt::format("vₘₐₓ = {}", s.reward().max.shared)},
        {"word_of_mouth.relative_cost", fmt::format("d = {}", s.reward().relativeCost)},
        {"budget", fmt::format("B = {}", s.budget)}};
    std::vector<std::string> shown;
    for (const auto& setting : settings) {
        if (setting.first != sweptKey) shown.push_back(setting.second);
    }
    return fmt::format("{}", fmt::join(shown, ", "));
}

FigureData degreeFigure(bool cumulative) {
    FigureData figure{.xTitle = "Degree k",
                      .yTitle = cumulative ? "Share with degree at most k" : "Share pₖ",
                      .logarithmicX = true,
                      .logarithmicY = !cumulative};
    // The Poisson tails fall so far that they would flatten the power laws on a log axis.
    constexpr double smallestShown = 1e-6;
    constexpr int highestDegree = 300;
    for (int degree = 1; degree <= highestDegree; ++degree) figure.x.push_back(degree);
    std::vector<std::string> means;
    for (const PaperNetwork& network : paperNetworks) {
        const DegreeDistribution distribution = degreeDistribution(network.spec);
        std::vector<double> y(figure.x.size());
        for (const DegreeClass& each : distribution.classes) y[each.degree - 1] = each.share;
        double below = 0;
        for (double& share : y) {
            below += share;
            if (share < smallestShown) share = std::numeric_limits<double>::quiet_NaN();
            if (cumulative) share = below;
        }
        figure.lines.push_back({.name = network.name, .y = y, .member = means.size()});
        means.push_back(fmt::format("{:.2f} on {}", distribution.meanDegree, network.name));
    }
    figure.finding = fmt::format("The mean degree is {}.", fmt::join(means, ", "));
    return figure;
}

FigureData validationFigure(Scenario scenario, const std::stop_token& stop) {
    const Campaign campaign = makeCampaign(scenario);
    const Plan nothing = steadyPlan(campaign, 0);
    const Ensemble runs = simulate(campaign, makePopulation(campaign, validationPeople, 1, stop),
                                   {nothing}, {.runs = validationRuns, .samples = 41, .stop = stop})
                              .front();
    FigureLine simulated{.name = "Simulation", .simulated = true};
    for (const Estimate& each : runs.curve) simulated.y.push_back(each.mean);
    FigureData figure{.xTitle = "Time t",
                      .yTitle = "Informed share i(t)",
                      .rightTitle = "Model less simulation",
                      // The same on every network, so that mere noise does not fill the plot.
                      .rightExtent = 0.02,
                      .x = runs.times,
                      .lines = {simulated},
                      .finding = fmt::format("At the deadline: simulation {:.4f} ± {:.4f}",
                                             runs.reach().mean, runs.reach().standardError)};
    for (const ModelKind kind : {ModelKind::MeanField, ModelKind::EdgeBased}) {
        scenario.model = kind;
        const Campaign modelled = makeCampaign(scenario);
        const bool papers = kind == ModelKind::MeanField;
        FigureLine line{.name = papers ? "Mean-field" : "Edge-based", .member = papers ? 1U : 2U};
        FigureLine gap{.name = line.name + " gap", .member = line.member, .onRightAxis = true};
        for (const Moment& moment : makeModel(modelled, stop)->trace(nothing, runs.times)) {
            gap.y.push_back(moment.reach() - simulated.y[line.y.size()]);
            line.y.push_back(moment.reach());
        }
        figure.finding +=
            fmt::format(", {} {:.4f} ({:+.4f})", lowered(line.name), line.y.back(), gap.y.back());
        figure.lines.insert(figure.lines.end(), {line, gap});
    }
    figure.finding += '.';
    return figure;
}

std::string spendShares(const Result& result) {
    std::vector<double> shares;
    for (const GroupState& group : result.outcome.groups) {
        shares.push_back(100 * group.spend() / result.spend());
    }
    return fmt::format(
        "J = {:.4f}. The groups take {:.1f}% of the spend, and word of mouth {:.1f}%.",
        result.reach(), fmt::join(shares, "%, "),
        100 * result.outcome.total(&GroupState::rewardSpend) / result.spend());
}

FigureData planFigure(const Scenario& scenario, bool spending, const std::stop_token& stop) {
    const Result result = solve(scenario, {.curves = true, .stop = stop});
    const Trajectory& moments = result.curves[Strategy::Optimal];
    FigureData figure{.xTitle = "Time t",
                      .yTitle = spending ? "Spending rate" : "Direct control u(t)",
                      .rightTitle = spending ? "" : "Word-of-mouth control v(t)",
                      .finding = spendShares(result)};
    for (const Moment& moment : moments) figure.x.push_back(moment.time);
    for (const Lever lever : result.plan().levers()) {
        const bool direct = lever.isChannel();
        for (std::size_t m = 0; m < result.plan().groups; ++m) {
            const Group& group = result.campaign->audience.groups[m];
            FigureLine line{.name = fmt::format("{}, k = {}–{}", direct ? "u" : "v",
                                                group.minDegree(), group.maxDegree()),
                            .member = m,
                            .members = result.plan().groups,
                            .lever = lever,
                            .onRightAxis = !spending && !direct};
            for (const Moment& moment : moments) {
                line.y.push_back(spending ? moment.groups[m].rate(lever)
                                          : result.plan().valueAt(lever, m, moment.time));
            }
            figure.lines.push_back(std::move(line));
        }
    }
    return figure;
}

/// One of the paper's figures of reach against a number.
struct PaperSweep {
    std::string id;
    std::string topic;
    std::string key;
    std::string xTitle;
    Span span;  ///< In units of `unit`.
    double unit = 1;
    int groups = 10;
};

FigureData sweepFigure(const PaperFigure& source, const PaperSweep& varied,
                       const std::stop_token& stop) {
    const Variable variable = fileVariable(source.scenario, varied.key);
    const auto points = sweep(source.scenario, makeAxis(variable, source.sweptSpan, figureSteps),
                              {.stop = stop, .bestSteady = false});
    FigureData figure{.xTitle = varied.xTitle,
                      .yTitle = "Reach J",
                      .rightTitle = "Gain of optimal (%)",
                      .logarithmicX = varied.span.logarithmic,
                      .x = makeAxis(variable, varied.span, figureSteps).values};
    const ByStrategy<std::string> names{{"Optimal", "Static", "Bang-bang", "No control"}};
    for (const Strategy strategy : strategies) {
        FigureLine line{.name = names[strategy], .strategy = strategy};
        for (const StudyPoint& point : points) line.y.push_back(point.reach[strategy]);
        figure.lines.push_back(std::move(line));
    }
    std::vector<std::string> ranges;
    for (const Strategy other : {Strategy::Static, Strategy::BangBang}) {
        FigureLine line{
            .name = "% gain over " + lowered(names[other]), .strategy = other, .onRightAxis = true};
        for (const StudyPoint& point : points) line.y.push_back(100 * point.gainOver(other));
        const auto ends = std::minmax_element(line.y.begin(), line.y.end());
        ranges.push_back(fmt::format("{:.1f}% to {:.1f}% over {}", *ends.first, *ends.second,
                                     lowered(names[other])));
        figure.lines.push_back(std::move(line));
    }
    figure.finding = fmt::format("The optimal plan gains {}.", fmt::join(ranges, ", and "));
    return figure;
}

void addDegreeFigures(std::vector<PaperFigure>& list) {
    for (const bool cumulative : {true, false}) {
        list.push_back({.id = cumulative ? "degrees-cumulative" : "degrees",
                        .number = cumulative ? "2" : "2, inset",
                        .topic = "Degree distributions",
                        .panel = cumulative ? "cumulative" : "by degree",
                        .settings = "ER: Poisson 23.6, k = 1–60. PL3: k⁻³, k = 13–300. "
                                    "PL2: k⁻², k = 6–300",
                        .compute = [=](const auto&) { return degreeFigure(cumulative); }});
    }
}

void addValidationFigures(std::vector<PaperFigure>& list) {
    for (const PaperNetwork& network : paperNetworks) {
        // When everyone talks, an incentive has nobody left to win over.
        Scenario scenario{.network = network.spec, .spreaderShare = 1, .budget = 0};
        scenario.reward().max = {0};
        list.push_back(
            {.id = "validation-" + lowered(network.name),
             .number = "3",
             .topic = "Model against simulation",
             .panel = network.name,
             .settings =
                 fmt::format("No campaign, α = {}, β = {}, i₀ = {}; mean of {} runs on {} nodes",
                             scenario.spreaderShare, scenario.spreadingRate.mean(),
                             scenario.initialReach, validationRuns, validationPeople),
             .scenario = scenario,
             .compute = [=](const auto& stop) { return validationFigure(scenario, stop); }});
    }
}

PaperFigure ofPlan(PaperFigure figure, bool spending) {
    figure.settings = campaignSettings(figure.scenario);
    figure.compute = [spending, scenario = figure.scenario](const auto& stop) {
        return planFigure(scenario, spending, stop);
    };
    figure.regrouped = [spending](PaperFigure other, int groups) {
        other.scenario.groups = GroupCount{groups};
        return ofPlan(std::move(other), spending);
    };
    return figure;
}

void addPlanFigures(std::vector<PaperFigure>& list) {
    const auto add = [&](bool spending, const std::string& suffix, const std::string& number,
                         const std::string& topic, const std::string& panel,
                         const Scenario& scenario) {
        list.push_back(ofPlan({.id = (spending ? "resource-" : "controls-") + suffix,
                               .number = number,
                               .topic = topic,
                               .panel = panel,
                               .scenario = scenario},
                              spending));
    };
    char letter = 'a';
    for (const bool spending : {false, true}) {
        for (const PaperNetwork& network : paperNetworks) {
            add(spending, lowered(network.name), fmt::format("4{}", letter++),
                spending ? "Resource allocation" : "Controls", network.name,
                {.network = network.spec});
        }
    }
    const double mean = Scenario().spreadingRate.mean();
    const Scenario falling{.spreadingRate = RateCurve::fading(mean)};
    const Scenario rising{.spreadingRate = RateCurve::rising(mean)};
    add(false, "falling", "5a", "Falling β(t)", "PL3 controls", falling);
    add(false, "rising", "5b", "Rising β(t)", "PL3 controls", rising);
    add(true, "rising", "5c", "Rising β(t)", "PL3 resource", rising);
    add(true, "falling", "", "Falling β(t)", "PL3 resource", falling);
}

void addSweepFigures(std::vector<PaperFigure>& list) {
    const std::vector<PaperSweep> sweeps{
        {"budget",
         "Reach against budget",
         "budget",
         "Budget B / (uₘₐₓ² T)",
         {0.01, 1, true},
         budgetUnit({})},
        {"relative-cost",
         "Reach against relative cost",
         "word_of_mouth.relative_cost",
         "Relative cost d",
         {0.1, 5, true}},
        {"spreading-rate",
         "Reach against spreading rate",
         "spreading_rate",
         "Spreading rate β",
         {0.02, 0.6}},
        {"group-cost",
         "Reach against group cost",
         "weights.2",
         "Cost weights b₂ = c₂",
         {1, 10},
         1,
         2},
        {"seeds", "Reach against seeds", "initial_reach", "Seeds i₀", {0.001, 0.5, true}}};
    int number = 6;
    for (const PaperSweep& varied : sweeps) {
        char letter = 'a';
        for (const PaperNetwork& network : paperNetworks) {
            const Scenario scenario{.network = network.spec, .groups = GroupCount{varied.groups}};
            const Span& span = varied.span;
            PaperFigure figure{
                .id = varied.id + '-' + lowered(network.name),
                .number = fmt::format("{}{}", number, letter++),
                .topic = varied.topic,
                .panel = network.name,
                .settings = campaignSettings(scenario, varied.key),
                .scenario = scenario,
                .sweptKey = varied.key,
                .sweptSpan = {span.low * varied.unit, span.high * varied.unit, span.logarithmic}};
            figure.compute = [figure, varied](const auto& stop) {
                return sweepFigure(figure, varied, stop);
            };
            list.push_back(std::move(figure));
        }
        ++number;
    }
}

}  // namespace

const std::vector<PaperFigure>& paperFigures() {
    static const std::vector<PaperFigure> all = [] {
        std::vector<PaperFigure> list;
        for (const auto add :
             {addDegreeFigures, addValidationFigures, addPlanFigures, addSweepFigures}) {
            add(list);
        }
        for (PaperFigure& figure : list) figure.scenario.name = figure.title();
        return list;
    }();
    return all;
}

Table figureTable(const FigureData& figure) {
    Table table{{figure.xTitle}};
    for (const double x : figure.x) table.push_back({x});
    for (const FigureLine& line : figure.lines) {
        table.front().emplace_back(line.name);
        for (std::size_t i = 0; i < line.y.size(); ++i) table[i + 1].emplace_back(line.y[i]);
    }
    return table;
}

}  // namespace groundswell

#include "core/planning/published.h"

#include <cmath>

#include <fmt/format.h>

#include "core/model/paper_scheme.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// NLopt counts SLSQP's workspace, about 8.5 n² numbers, in an int, which overflows soon after.
constexpr std::size_t mostSlsqpVariables = 15'000;

/// From counts of operations, so that the same scenario is always accepted or always refused.
double roughSeconds(const Campaign& campaign) {
    const DegreeDistribution& distribution = campaign.audience.distribution;
    const double classes = distribution.classes.back().degree - distribution.lowestDegree + 1;
    const double points = campaign.scenario.timePoints;
    const double variables = 2 * static_cast<double>(campaign.groupCount()) * points;
    const double differences = 2e-9 * variables * points * classes;
    const double slsqpStep = 2e-9 * variables * variables * variables;
    constexpr double usualSteps = 30;
    return usualSteps * (differences + slsqpStep);
}

}  // namespace

std::string instabilityNotice(double ownReach, double trueReach) {
    const bool sane = ownReach >= 0 && ownReach <= 1;
    return fmt::format(
        "The published method is unstable here: {} where the true reach is {:.6f}. More time "
        "points may steady it; the default method does not need them.",
        sane ? fmt::format("it computes {:.6f}", ownReach) : "its numbers blow up", trueReach);
}

void checkWithinThePaper(const Scenario& scenario) {
    if (scenario.model != ModelKind::MeanField) {
        refuse("model", fmt::format("\"{}\"", modelKey(scenario.model)),
               "the published method knows only \"mean_field\"",
               "The paper's method works only with the paper's own model, the mean-field one.");
    }
    struct Addition {
        bool used;
        const char* key;
        const char* name;
    };
    for (const Addition& each : std::initializer_list<Addition>{
             {scenario.hasNamedChannels(), "channels", "named channels"},
             {!scenario.events.empty(), "events", "events"},
             {!scenario.value.each.empty(), "value", "worth by group"},
             {scenario.initialTalking < 1, "initial_talking", "seeds who no longer talk"},
             {!scenario.reward().targeted, "word_of_mouth.targeted", "one offer for everyone"},
             {scenario.reward().steady, "word_of_mouth.steady", "one offer for the whole campaign"},
             {scenario.progress.has_value(), "progress", "a campaign under way"},
             {!scenario.rules.empty(), "rules", "rules"},
             {scenario.reward().roundTo > 0, "word_of_mouth.round_to", "round offers"},
             {scenario.step.has_value(), "step", "plans in steps"},
             {scenario.stopRate > 0, "stop_rate", "people who stop talking"},
             {scenario.channel(0).basePrice.largest() > 0, "direct.base_price",
              "a base price for ads"},
             {scenario.reward().claimed > 0, "word_of_mouth.paid_for", "paying for every referral"},
             {scenario.reward().min.largest() > 0, "word_of_mouth.min", "a smallest reward"}}) {
        if (!each.used) continue;
        throw InputError(
            fmt::format("The published method does not know \"{}\", which the paper does not have.",
                        each.key),
            each.key, fmt::format("The paper's method knows nothing of {}.", each.name));
    }
}

std::unique_ptr<Objective> checkedPaperScheme(const Campaign& campaign, const ScoredPlan& start,
                                              bool patient, const std::stop_token& stop) {
    const std::size_t variables = start.plan.values.size();
    if (variables > mostSlsqpVariables) {
        throw NoResult(fmt::format(
            "The published method cannot run here: the plan has {} values, and its optimiser can "
            "take {} at most. Use fewer groups or time points, or the default method.",
            variables, mostSlsqpVariables));
    }
    const double minutes = roughSeconds(campaign) / 60;
    if (minutes > 3 && !patient) {
        throw NoResult(fmt::format(
            "The published method would take {} minutes here. Use fewer groups, time points or "
            "degree classes. On the command line, --patient runs it anyway.",
            minutes > 200 ? "at least hundreds of" : fmt::format("roughly {:.0f}", minutes)));
    }
    auto scheme = makePaperScheme(campaign, stop);
    const double ownReach = scheme->score(start.plan).reach;
    // Its final plan is held to `publishedTolerance`. This is only to spare a hopeless search.
    if (!(std::abs(ownReach - start.score.reach) <= 10 * publishedTolerance)) {
        throw NoResult(instabilityNotice(ownReach, start.score.reach));
    }
    return scheme;
}

}  // namespace groundswell

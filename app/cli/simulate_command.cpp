#include <cmath>

#include <fmt/format.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plain_text.h"
#include "app/cli/result_summary.h"
#include "core/files/simulation_file.h"
#include "core/model/model.h"
#include "core/support/input_error.h"
#include "core/support/text_file.h"
#include "core/tracking/fit.h"

namespace groundswell::cli {
namespace {

std::string gapLine(double forecast, const Ensemble& ensemble) {
    const double error = forecastError(forecast, ensemble);
    if (std::isnan(error)) return "Nobody heard in any run.\n";
    const Estimate& reach = ensemble.reach();
    const bool unclear = !(std::abs(forecast - reach.mean) > 2 * reach.standardError);
    return fmt::format("The forecast is {:.1f}% {} the simulated mean{}.\n", 100 * std::abs(error),
                       error > 0 ? "above" : "below", unclear ? ", which could be chance" : "");
}

std::string simulationSummary(const Scenario& scenario, Strategy strategy, double forecast,
                              const Ensemble& ensemble, const Population& population) {
    const Display& display = scenario.display;
    const Estimate& reach = ensemble.reach();
    std::string text =
        titleLines(scenario) + fmt::format("Strategy {}: {} {} on {} network of {} people.\n\n",
                                           strategyKey(strategy), ensemble.runs(),
                                           ensemble.runs() == 1 ? "run" : "runs",
                                           population.drawn ? "a random" : "the imported",
                                           countText(static_cast<double>(population.size())));
    TextRows rows{
        {fmt::format("Of an audience of {}", countText(display.population)), "People", "Share"}};
    const auto add = [&](const char* name, double share) {
        rows.push_back({name, peopleText(display, share), fmt::format("{:.6f}", share)});
    };
    add("Forecast reach", forecast);
    add("Simulated reach", reach.mean);
    add("  knew at the start", ensemble.heard[Source::Start]);
    add("  advertising", ensemble.heard[Source::Advertising]);
    add("  a friend", ensemble.heard[Source::Friend]);
    add("  a rewarded friend", ensemble.heard[Source::Reward]);
    if (ensemble.heard[Source::Outside] > 0) add("  outside", ensemble.heard[Source::Outside]);
    if (ensemble.runs() > 1) add("Its standard error", reach.standardError);
    text += columnsText(rows) + '\n';
    if (ensemble.runs() > 1) {
        text += fmt::format("9 runs in 10 reach from {} to {} people.\n",
                            peopleText(display, reach.low), peopleText(display, reach.high));
    }
    return text + gapLine(forecast, ensemble) +
           fmt::format("It costs {} on average, against a budget of {}.\n",
                       moneyText(display, ensemble.spend.mean),
                       moneyText(display, scenario.budget));
}

}  // namespace

ExitStatus runSimulate(const SimulateArguments& arguments) {
    using Clock = std::chrono::steady_clock;
    const Campaign campaign = fittedCampaign(loadScenario(arguments.scenario));
    SimulationOptions options = arguments.options;

    // The network comes first, so that a refusal does not wait for a solve.
    const auto drawing = Clock::now();
    const Population population = makePopulation(campaign, arguments.people, options.seed);
    std::chrono::duration<double> spent = Clock::now() - drawing;
    if (arguments.people > 0 && !population.drawn) {
        tell(fmt::format("--people is ignored: the imported network has {}.", population.size()));
    }
    const Result result = solve(campaign.scenario, {.range = false});
    for (const std::string& notice : result.notices) tell(notice);
    if (!result.has(arguments.strategy)) throw NoResult("No steady plan keeps the rules.");
    const ScoredPlan& chosen = result.plans[arguments.strategy];

    if (!hasAmbassadors(arguments.strategy, campaign)) options.unaided = 0;
    ProgressLog log;
    options.onProgress = [&](const SimulationProgress& progress) {
        log.update(fmt::format("Run {} of {}", progress.runs, options.runs));
    };
    const auto running = Clock::now();
    const Ensemble ensemble =
        simulate(*result.campaign, population, {chosen.plan}, options).front();
    spent += Clock::now() - running;

    if (!arguments.csv.empty()) {
        const Trajectory forecast =
            result.simulation ? momentsAt(result.curves[arguments.strategy], ensemble.times)
                              : makeModel(campaign)->trace(chosen.plan, ensemble.times);
        writeFile(arguments.csv, csvText(simulationTable(forecast, ensemble)));
    }
    print(arguments.json ? simulationJson(chosen.score, ensemble, population, spent.count())
                         : simulationSummary(campaign.scenario, arguments.strategy,
                                             chosen.score.reach, ensemble, population));
    const bool sound =
        arguments.strategy != Strategy::Optimal || result.status == Status::Converged;
    return sound ? Done : Failed;
}

}  // namespace groundswell::cli

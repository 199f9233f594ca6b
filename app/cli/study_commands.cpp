#include <algorithm>

#include <fmt/format.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plain_text.h"
#include "app/cli/study_summaries.h"
#include "core/files/result_json.h"
#include "core/files/study_files.h"
#include "core/studies/profit.h"
#include "core/support/text_file.h"

namespace groundswell::cli {
namespace {

SweepAxis axisOf(const Scenario& scenario, const AxisArguments& arguments) {
    Bounds{1, mostSteps, true}.check("steps", arguments.steps);
    SweepAxis axis = makeAxis(fileVariable(scenario, arguments.key),
                              {arguments.from, arguments.to, arguments.logarithmic},
                              static_cast<std::size_t>(arguments.steps));
    if (const auto notice = variationNotice(scenario, arguments.key); !notice.empty()) tell(notice);
    return axis;
}

void tellIfEstimates(const Scenario& scenario) {
    if (!plansOnPeople(scenario)) return;
    tell(
        "These are estimates, scaled to match the simulated numbers at the scenario's own inputs. "
        "solve simulates any one point.");
}

/// Counts finished points aloud.
auto pointCounter(ProgressLog& log, std::size_t total) {
    return [&log, total, done = std::size_t{0}](std::size_t, const StudyPoint&) mutable {
        log.update(fmt::format("{} of {} points", ++done, total));
    };
}

/// Tells of the points that have no proper result. Some invalid ones are no failure; all are.
ExitStatus judgePoints(const std::vector<StudyPoint>& points) {
    const auto isInvalid = [](const StudyPoint& point) { return !point.solved(); };
    const std::size_t invalid = std::count_if(points.begin(), points.end(), isInvalid);
    if (invalid > 0) {
        tell(fmt::format("Invalid points: {} of {}. The first: {}", invalid, points.size(),
                         std::find_if(points.begin(), points.end(), isInvalid)->problem));
    }
    const auto rough = std::count_if(points.begin(), points.end(), [](const StudyPoint& point) {
        return point.status != Status::Converged;
    });
    if (rough > 0) tell(fmt::format("Points that did not converge: {}.", rough));
    if (invalid == points.size()) return BadInput;
    return rough > 0 ? Failed : Done;
}

}  // namespace

ExitStatus runSweep(const SweepArguments& arguments) {
    const Scenario scenario = loadScenario(arguments.scenario);
    const SweepAxis axis = axisOf(scenario, arguments.axis);
    tellIfEstimates(scenario);
    ProgressLog log;
    const auto points = sweep(
        scenario, axis,
        {.onPoint = pointCounter(log, axis.values.size()), .unchangedPlan = arguments.unchanged});
    const ExitStatus status = judgePoints(points);
    if (status == BadInput) return status;
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(sweepTable(axis, points)));
    print(arguments.json ? sweepJson(axis, points) : sweepSummary(axis, points));
    return status;
}

ExitStatus runMap(const MapArguments& arguments) {
    const Scenario scenario = loadScenario(arguments.scenario);
    const SweepAxis x = axisOf(scenario, arguments.x);
    const SweepAxis y = axisOf(scenario, arguments.y);
    tellIfEstimates(scenario);
    ProgressLog log;
    const auto points =
        sweepMap(scenario, x, y, {.onPoint = pointCounter(log, x.values.size() * y.values.size())});
    const ExitStatus status = judgePoints(points);
    if (status == BadInput) return status;
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(mapTable(x, y, points)));
    print(arguments.json ? mapJson(x, y, points) : mapSummary(x, y, points));
    return status;
}

ExitStatus runGoal(const GoalArguments& arguments) {
    if (arguments.reach.has_value() == arguments.profit) {
        throw InputError("goal takes exactly one of --reach SHARE and --profit.");
    }
    const Scenario scenario = loadScenario(arguments.scenario);
    ProgressLog log;
    const SolveOptions options{.onProgress = [&](const SolveProgress& progress) {
        log.update("Trying a budget that reaches " +
                   peoplePhrase(scenario.display, progress.reach));
    }};
    if (!arguments.reach) {
        const Result result = seekProfit(scenario, options);
        return reportResult(result, arguments.csv,
                            arguments.json ? resultJson(result) : profitSummary(result));
    }
    const Goal goal = seekGoal(scenario, *arguments.reach, options);
    if (!goal.reachable) {
        tell(outOfReachText(goal));
        if (arguments.json) print(goalJson(goal));
        return Failed;
    }
    return reportResult(goal.result, arguments.csv,
                        arguments.json ? goalJson(goal) : goalSummary(goal));
}

ExitStatus runTornado(const TornadoArguments& arguments) {
    const Scenario scenario = loadScenario(arguments.scenario);
    const bool forProgram = arguments.json || !arguments.csv.empty();
    const Units units = arguments.units.value_or(forProgram ? Units::Paper : Units::Planner);
    const Tornado tornado = makeTornado(scenario, units, arguments.change);
    tellIfEstimates(scenario);
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(tornadoTable(tornado)));
    print(arguments.json ? tornadoJson(tornado) : tornadoSummary(tornado, scenario.display));
    return Done;
}

}  // namespace groundswell::cli

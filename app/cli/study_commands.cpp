#include <algorithm>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/files/study_files.h"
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

std::string sweepSummary(const SweepAxis& axis, const std::vector<StudyPoint>& points,
                         bool unchanged) {
    const std::size_t width = std::max<std::size_t>(axis.variable.key.size(), 11);
    std::string text = fmt::format(
        "{:>{}}   optimal    static bang-bang      none  over static  over bang-bang{}\n",
        axis.variable.key, width, unchanged ? "  unchanged    its spend" : "");
    for (std::size_t i = 0; i < points.size(); ++i) {
        const StudyPoint& point = points[i];
        text += fmt::format("{:>{}.6g}", axis.values[i], width);
        if (!point.solved()) {
            text += "  invalid: " + point.problem + '\n';
            continue;
        }
        for (const double reach : point.reach.values) text += fmt::format(" {:9.6f}", reach);
        text += fmt::format(" {:+11.1f}% {:+14.1f}%", 100 * point.gainOver(Strategy::Static),
                            100 * point.gainOver(Strategy::BangBang));
        if (point.unchanged) {
            text +=
                fmt::format(" {:10.6f} {:12.6g}", point.unchanged->reach, point.unchanged->spend);
        }
        text += point.status == Status::Converged ? "\n" : "  not converged\n";
    }
    return text;
}

std::string mapSummary(const SweepAxis& x, const SweepAxis& y,
                       const std::vector<StudyPoint>& points) {
    std::string text = fmt::format("Optimal reach (gain over static); {} across, {} down\n{:11}",
                                   x.variable.key, y.variable.key, "");
    for (const double value : x.values) text += fmt::format(" {:>17.6g}", value);
    auto point = points.begin();
    for (const double value : y.values) {
        text += fmt::format("\n{:>11.6g}", value);
        for (std::size_t i = 0; i < x.values.size(); ++i, ++point) {
            text += point->solved()
                        ? fmt::format(" {:8.4f} ({:+5.1f}%)", point->reach[Strategy::Optimal],
                                      100 * point->gainOver(Strategy::Static))
                        : fmt::format(" {:>17}", "invalid");
        }
    }
    return text + '\n';
}

std::string outOfReachText(const Goal& goal) {
    const Scenario& scenario = goal.result.scenario();
    std::string text = fmt::format(
        "A reach of {} is out of reach. The most is {:.6f}, with both levers at their limits "
        "throughout, which costs {}.\nThe limit that binds is \"{}.max\".",
        goal.target, goal.result.reach(), spendText(scenario.display, goal.result.spend()),
        leverKey(goal.remedies.front().lever));
    for (const Remedy& remedy : goal.remedies) {
        text += fmt::format("\nRaising \"{}.max\" from {:.6g} ", leverKey(remedy.lever),
                            scenario.lever(remedy.lever).max.largest());
        text += remedy.limit ? fmt::format("to {:.6g} would reach the target.", *remedy.limit)
                             : fmt::format("is not enough alone: reach would approach {:.6f}.",
                                           remedy.mostReach);
    }
    return text;
}

std::string goalSummary(const Goal& goal) {
    const Scenario& scenario = goal.result.scenario();
    return fmt::format("The least budget that reaches {} is {}. Static spending needs {}.\n\n{}",
                       goal.target, spendText(scenario.display, scenario.budget),
                       spendText(scenario.display, goal.staticBudget.value_or(0)),
                       resultSummary(goal.result));
}

std::string tornadoSummary(const Tornado& tornado) {
    std::string text = fmt::format(
        "Optimal reach is {:.6f}. Its change when each input moves by {:g}%:\n{:<28}{:>11}{:>12} "
        "{:>12}\n",
        tornado.reach, 100 * tornado.change, "Input", "Value", "Down", "Up");
    bool limited = false;
    for (const TornadoBar& bar : tornado.bars) {
        text += fmt::format("{:<28}{:>11.6g}", bar.variable.key, bar.today);
        for (const Swing& swing : {bar.down, bar.up}) {
            text +=
                fmt::format("{:+12.6f}{}", swing.reach - tornado.reach, swing.limited ? '*' : ' ');
            limited = limited || swing.limited;
        }
        text += '\n';
    }
    return limited ? text + "* Moved only as far as the scenario stays valid.\n" : text;
}

}  // namespace

ExitStatus runSweep(const SweepArguments& arguments) {
    const Scenario scenario = loadScenario(arguments.scenario);
    const SweepAxis axis = axisOf(scenario, arguments.axis);
    ProgressLog log;
    const auto points = sweep(
        scenario, axis,
        {.onPoint = pointCounter(log, axis.values.size()), .unchangedPlan = arguments.unchanged});
    const ExitStatus status = judgePoints(points);
    if (status == BadInput) return status;
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(sweepTable(axis, points)));
    print(arguments.json ? sweepJson(axis, points)
                         : sweepSummary(axis, points, arguments.unchanged));
    return status;
}

ExitStatus runMap(const MapArguments& arguments) {
    const Scenario scenario = loadScenario(arguments.scenario);
    const SweepAxis x = axisOf(scenario, arguments.x);
    const SweepAxis y = axisOf(scenario, arguments.y);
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
    ProgressLog log;
    const auto onProgress = [&](const SolveProgress& progress) {
        log.update(fmt::format("Trying a budget that reaches {:.6f}", progress.reach));
    };
    const Goal goal =
        seekGoal(loadScenario(arguments.scenario), arguments.reach, {.onProgress = onProgress});
    if (!goal.reachable) {
        tell(outOfReachText(goal));
        if (arguments.json) print(goalJson(goal));
        return Failed;
    }
    return reportResult(goal.result, arguments.csv,
                        arguments.json ? goalJson(goal) : goalSummary(goal));
}

ExitStatus runTornado(const TornadoArguments& arguments) {
    const Tornado tornado =
        makeTornado(loadScenario(arguments.scenario), Units::Paper, arguments.change);
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(tornadoTable(tornado)));
    print(arguments.json ? tornadoJson(tornado) : tornadoSummary(tornado));
    return Done;
}

}  // namespace groundswell::cli

#include <fmt/format.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plain_text.h"
#include "app/cli/result_summary.h"
#include "core/files/calendar_files.h"
#include "core/files/csv_writer.h"
#include "core/files/plan_file.h"
#include "core/files/result_json.h"
#include "core/model/model.h"
#include "core/planning/simulated_plan.h"
#include "core/support/text_file.h"
#include "core/tracking/fit.h"

namespace groundswell::cli {
namespace {

/// Tells how a long solve is going.
Result solveAloud(const Scenario& scenario, SolveOptions options) {
    ProgressLog log;
    options.onProgress = [&](const SolveProgress& progress) {
        log.update(fmt::format("Pass {}: {}", progress.evaluations,
                               peoplePhrase(scenario.display, progress.reach)));
    };
    options.onSimulation = [&](double /*share*/) { log.update("Simulating"); };
    return solve(scenario, options);
}

std::string scoreSummary(const Score& score, const Scenario& scenario) {
    const Display& display = scenario.display;
    return fmt::format(
        "The plan reaches {} of {} people (a share of {:.6f}).\nIt costs {}, against a budget of "
        "{}.\n",
        peopleText(display, score.reach), countText(display.population), score.reach,
        moneyText(display, score.spend), moneyText(display, scenario.budget));
}

}  // namespace

ExitStatus reportResult(const Result& result, const std::string& csv, const std::string& text) {
    for (const std::string& notice : result.notices) tell(notice);
    if (!csv.empty()) writeFile(csv, csvText(planTable(result.plan())));
    print(text);
    return result.status == Status::Converged ? Done : Failed;
}

ExitStatus runSolve(const SolveArguments& arguments) {
    const Result result =
        solveAloud(loadScenario(arguments.scenario), {.method = arguments.method,
                                                      .patient = arguments.patient,
                                                      .simulate = !arguments.noSimulation});
    return reportResult(result, arguments.csv,
                        arguments.json ? resultJson(result) : resultSummary(result));
}

ExitStatus runCalendar(const CalendarArguments& arguments) {
    const Result result = solveAloud(loadScenario(arguments.scenario), {.range = false});
    const Campaign& campaign = *result.campaign;
    const Calendar calendar = makeCalendar(result, arguments.period);
    if (!arguments.csv.empty()) {
        writeFile(arguments.csv, csvText(calendarTable(calendar, campaign, Units::Planner)));
    }
    if (!arguments.xlsx.empty()) {
        writeWorkbook(arguments.xlsx, calendarWorkbook(calendar, campaign, Units::Planner));
    }
    return reportResult(result, {},
                        arguments.json
                            ? calendarJson(calendar, campaign)
                            : titleLines(campaign.scenario) +
                                  calendarSummary(calendar, campaign, GroupLines::Always));
}

ExitStatus runEvaluate(const EvaluateArguments& arguments) {
    const Campaign campaign =
        refitToRuns(fittedCampaign(loadScenario(arguments.scenario))).campaign;
    const Plan plan = openPlan(arguments.plan, campaign, arguments.sheet);
    if (plan.starts != campaign.stepStarts) {
        tell(plan.isStepped() ? fmt::format("The plan's {} steps are not the scenario's {}. Each "
                                            "row was held until the next.",
                                            plan.timePoints, campaign.stepStarts.size())
                              : "The plan has a row at the deadline, so it was read as a smooth "
                                "plan, not as steps.");
    }
    const auto model = makeModel(campaign);
    const Score score = plansOnPeople(campaign.scenario)
                            ? simulatePlan(campaign, *model, plan).score
                            : model->score(plan);
    print(arguments.json ? scoreJson(score) : scoreSummary(score, campaign.scenario));
    return Done;
}

}  // namespace groundswell::cli

#include <fmt/format.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/files/plan_file.h"
#include "core/files/result_json.h"
#include "core/model/model.h"
#include "core/support/text_file.h"
#include "core/tracking/fit.h"

namespace groundswell::cli {
namespace {

std::string strategyLines(const Result& result) {
    const ByStrategy<const char*> names{{"optimal", "static", "bang-bang", "none"}};
    std::string text = fmt::format("{:<10} {:>9} {:>12}\n", "Strategy", "Reach", "People");
    for (const Strategy strategy : strategies) {
        const double reach = result.reach(strategy);
        text += fmt::format("{:<10} {:>9.6f} {:>12.0f}\n", names[strategy], reach,
                            result.scenario().display.people(reach));
    }
    return text;
}

std::string groupLines(const Result& result) {
    const auto percentOfSpend = [&](double spend) {
        return result.spend() > 0 ? 100 * spend / result.spend() : 0;
    };
    std::string text = "Group  Audience  Mean contacts  Spend on ads  On rewards  Contacts\n";
    const auto& groups = result.campaign->audience.groups;
    for (std::size_t m = 0; m < groups.size(); ++m) {
        std::vector<std::string> ranges;
        for (const DegreeRange& range : result.campaign->audience.rangesOf(m)) {
            ranges.push_back(fmt::format("{}-{}", range.first, range.last));
        }
        const GroupState& outcome = result.outcome.groups[m];
        text += fmt::format("{:>5} {:>8.1f}% {:>14.1f} {:>12.1f}% {:>10.1f}%  {}\n", m + 1,
                            100 * groups[m].share, groups[m].meanDegree,
                            percentOfSpend(outcome.directSpend),
                            percentOfSpend(outcome.wordOfMouthSpend), fmt::join(ranges, ", "));
    }
    return text;
}

}  // namespace

std::string resultSummary(const Result& result) {
    const Scenario& scenario = result.scenario();
    const Display& display = scenario.display;
    std::string text = scenario.name.empty() ? "" : scenario.name + "\n\n";
    text += strategyLines(result) + '\n' + groupLines(result) + '\n';
    text += fmt::format("Spends {} of a budget of {}.\n", spendText(display, result.spend()),
                        spendText(display, scenario.budget));
    if (result.unspent() > 0) {
        text += fmt::format("{} is left unspent, because it would reach nobody more.\n",
                            spendText(display, result.unspent()));
    } else if (result.marginalReach) {
        text += fmt::format("At the margin, a unit of budget buys {:.5g} of reach.\n",
                            *result.marginalReach);
    }
    if (result.everyReferralSpend() > result.spend() * (1 + 1e-3)) {
        text += fmt::format(
            "Only extra referrals are paid for; paying for every one would make it {}.\n",
            spendText(display, result.everyReferralSpend()));
    }
    const SolverReport& solver = result.solver;
    return text + fmt::format("Status: {} ({}, {} passes, gap {:.1e}, {:.2f} ms).\n",
                              statusKey(result.status), solver.method, solver.evaluations,
                              solver.optimalityGap, 1e3 * solver.seconds);
}

ExitStatus reportResult(const Result& result, const std::string& csv, const std::string& text) {
    for (const std::string& notice : result.notices) tell(notice);
    if (!csv.empty()) writeFile(csv, csvText(planTable(result.plan())));
    print(text);
    return result.status == Status::Converged ? Done : Failed;
}

ExitStatus runSolve(const SolveArguments& arguments) {
    ProgressLog log;
    const auto onProgress = [&](const SolveProgress& progress) {
        log.update(fmt::format("Pass {}: reach {:.6f}", progress.evaluations, progress.reach));
    };
    const Result result =
        solve(loadScenario(arguments.scenario),
              {.method = arguments.method, .patient = arguments.patient, .onProgress = onProgress});
    return reportResult(result, arguments.csv,
                        arguments.json ? resultJson(result) : resultSummary(result));
}

ExitStatus runEvaluate(const EvaluateArguments& arguments) {
    const Campaign campaign = fittedCampaign(loadScenario(arguments.scenario));
    const Plan plan = openPlan(arguments.plan, campaign, arguments.sheet);
    if (plan.starts != campaign.stepStarts) {
        tell(plan.isStepped() ? fmt::format("The plan's {} steps are not the scenario's {}. Each "
                                            "row was held until the next.",
                                            plan.timePoints, campaign.stepStarts.size())
                              : "The plan has a row at the deadline, so it was read as a smooth "
                                "plan, not as steps.");
    }
    const Score score = makeModel(campaign)->score(plan);
    const Display& display = campaign.scenario.display;
    print(arguments.json
              ? scoreJson(score)
              : fmt::format("Reaches {:.6f} ({:.0f} people).\nSpends {} against a budget of {}.\n",
                            score.reach, display.people(score.reach),
                            spendText(display, score.spend),
                            spendText(display, campaign.scenario.budget)));
    return Done;
}

}  // namespace groundswell::cli

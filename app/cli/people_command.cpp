#include <algorithm>

#include <fmt/format.h>

#include "app/cli/commands.h"
#include "app/cli/plain_text.h"
#include "app/cli/result_summary.h"
#include "core/files/csv_writer.h"
#include "core/files/people_file.h"
#include "core/import/people_table.h"
#include "core/studies/ambassador_gains.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell::cli {
namespace {

/// The ambassadors and the next few.
std::string peopleSummary(const PeopleList& list, const std::vector<Person>& people,
                          std::optional<int> bestCount) {
    constexpr std::size_t othersShown = 20;
    const Scenario& scenario = list.campaign().scenario;
    const std::size_t shown =
        std::min(people.size(), list.campaign().ambassadors.size() + othersShown);
    TextRows rows{{"Name", "Group", "Contacts", "Influence", "Chance", "Ambassador"}};
    for (const Person person : std::span(people).first(shown)) {
        rows.push_back(
            {excerpt(list.name(person)), excerpt(list.groupName(person)),
             std::to_string(list.contacts(person)), fmt::format("{:.2f}", list.influence(person)),
             percentText(list.chance(person)), list.isAmbassador(person) ? "yes" : "no"});
    }
    std::string text =
        titleLines(scenario) + columnsText(rows, 2) +
        "\nInfluence is how many more people hear if this one knows from the start.\n"
        "Chance is that of having heard by the deadline.\n";
    if (shown < people.size()) {
        text += fmt::format(
            "These are the first {} of {}. --csv, --xlsx and --json give everyone.\n", shown,
            peoplePhrase(scenario.display,
                         static_cast<double>(people.size()) / static_cast<double>(list.size())));
    }
    if (bestCount) {
        text += fmt::format("The best number of ambassadors for this budget is {}.\n", *bestCount);
    }
    if (const FileNetwork& network = *contactListOf(scenario.network); network.joined) {
        constexpr std::size_t unmatchedShown = 100;
        text += matchText(network, unmatchedShown) + '\n';
    }
    return text;
}

}  // namespace

ExitStatus runPeople(const PeopleArguments& arguments) {
    const Scenario scenario = loadScenario(arguments.scenario);
    requirePeople(scenario);
    const Result result = solve(scenario, {.baselines = false, .range = false, .people = true});
    const PeopleList list(result);
    const std::vector<Person> people = selectPeople(list, {arguments.search});
    std::optional<int> bestCount;
    if (arguments.bestCount) {
        const std::optional<AmbassadorCount> best = bestAmbassadorCount(result);
        if (!best) {
            throw InputError(
                R"(--best-count needs a fee in "ambassadors.price", and a campaign that has not begun.)");
        }
        bestCount = best->count;
    }
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(peopleTable(list, people)));
    if (!arguments.xlsx.empty()) {
        writeWorkbook(arguments.xlsx, peopleWorkbook(peopleTable(list, people)));
    }
    return reportResult(result, {},
                        arguments.json ? peopleJson(list, people, bestCount)
                                       : peopleSummary(list, people, bestCount));
}

}  // namespace groundswell::cli

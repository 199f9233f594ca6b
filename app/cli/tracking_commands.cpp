#include <map>

#include <fmt/format.h>

#include "app/cli/commands.h"
#include "core/files/counts/counts_table.h"
#include "core/files/counts/customer_list.h"
#include "core/files/csv_writer.h"
#include "core/files/scenario_file.h"
#include "core/files/tracking_json.h"
#include "core/studies/log_edits.h"
#include "core/support/bounds.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell::cli {
namespace {

std::vector<std::size_t> answersOf(const std::vector<std::string>& flags) {
    constexpr Bounds numbers{1, 100, true};
    std::map<std::size_t, std::size_t> given;
    for (const std::string& flag : flags) {
        const std::size_t sign = flag.find('=');
        const double question = parseNumber(flag.substr(0, sign)).value_or(0);
        const double option =
            sign == std::string::npos ? 0 : parseNumber(flag.substr(sign + 1)).value_or(0);
        if (!numbers.contains(question) || !numbers.contains(option)) {
            refuse("--answer", excerpt(flag), "it must be two whole numbers, as in 1=2");
        }
        given[static_cast<std::size_t>(question) - 1] = static_cast<std::size_t>(option) - 1;
    }
    std::vector<std::size_t> answers;
    while (given.contains(answers.size())) answers.push_back(given[answers.size()]);
    return answers;
}

/// What `read` gives. A question becomes a refusal, with the flags for each answer.
template <typename Read>
auto answered(const std::vector<std::string>& flags, Read read) {
    const std::vector<std::size_t> answers = answersOf(flags);
    try {
        return read(answers);
    } catch (const CountsQuestion& question) {
        std::string earlier;
        for (std::size_t i = 0; i < question.number(); ++i) {
            earlier += fmt::format("--answer {}={} ", i + 1, answers[i] + 1);
        }
        std::string message = question.what();
        for (std::size_t i = 0; i < question.options().size(); ++i) {
            message += fmt::format("\n  {}: {}--answer {}={}", question.options()[i], earlier,
                                   question.number() + 1, i + 1);
        }
        throw InputError(message);
    }
}

}  // namespace

ExitStatus runCounts(const CountsArguments& arguments) {
    Project project = loadProject(arguments.scenario);
    const std::string bytes = readFile(arguments.table, largestCountsFile);
    const CountsTable table =
        answered(arguments.answers, [&](const std::vector<std::size_t>& answers) {
            return parseCounts(bytes, project.scenario, answers);
        });
    for (const std::string& note : table.notes) tell(note);
    // A script's result must not depend on the day that it runs, so today's date sets no limit.
    const Result inForce = solve(
        project.scenario,
        {.curves = true, .baselines = false, .range = false, .simulate = !arguments.save.empty()});
    project.scenario = withEntries(inForce, table.entries);
    if (!arguments.save.empty()) saveProject(project, arguments.save);
    print(countsJson(table.entries, project.scenario));
    return Done;
}

ExitStatus runLearn(const LearnArguments& arguments) {
    const std::string bytes = readFile(arguments.table, largestCountsFile);
    const CustomerList list = answered(
        arguments.answers,
        [&](const std::vector<std::size_t>& answers) { return parseCustomers(bytes, answers); });
    for (const std::string& note : list.notes) tell(note);
    if (!arguments.csv.empty()) writeFile(arguments.csv, csvText(list.referrers));
    print(customersJson(list));
    return Done;
}

}  // namespace groundswell::cli

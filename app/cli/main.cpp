#include <charconv>
#include <functional>
#include <map>
#include <memory>

#include <CLI/CLI.hpp>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/import/choice_words.h"
#include "core/support/memory.h"
#include "core/support/system_files.h"
#include "core/support/text.h"

namespace groundswell::cli {
namespace {

[[noreturn]] void refuseNumber(const std::string& flag, const std::string& text,
                               const std::string& rule) {
    refuse(flag, trimmed(text).empty() ? "empty" : excerpt(text), rule);
}

/// The arguments of one command, and the subcommand that fills them in.
template <typename Arguments>
struct Command {
    CLI::App& parser;
    Arguments& arguments;

    void takesScenario() const {
        parser.add_option("SCENARIO", arguments.scenario.path, "A .groundswell or .json file")
            ->required();
        parser
            .add_option(
                "--set", arguments.scenario.settings,
                "Change a number first, as in planner.budget=20000 or stop_rate=0.5; repeatable")
            ->type_name("KEY=VALUE")
            ->allow_extra_args(false);
    }

    /// Adds an option whose value is one of some words.
    template <typename Target, typename Value = Target>
    void addChoice(const std::string& flag, Target& target, std::map<std::string, Value> words,
                   const std::string& help) const {
        const auto store = [&target, words](const std::string& word) { target = words.at(word); };
        parser.add_option_function<std::string>(flag, store, help)->check(CLI::IsMember(words));
    }

    /// Adds an option for which empty text is a value. The parser's own would leave it unset.
    void addText(const std::string& flag, std::optional<std::string>& target,
                 const std::string& help) const {
        parser.add_option_function<std::string>(
            flag, [&target](const std::string& text) { target = text; }, help);
    }

    /// Adds an option for a decimal number. The parser's own would read "" as 0 and 0x10 as 16.
    template <typename Number>
    CLI::Option* addNumber(const std::string& flag, Number& target, const std::string& help) const {
        const auto store = [flag, &target](const std::string& text) {
            const std::optional<double> value = parseNumber(trimmed(text));
            if (!value) refuseNumber(flag, text, "it must be a finite decimal number");
            target = *value;
        };
        return parser.add_option_function<std::string>(flag, store, help)->type_name("NUMBER");
    }

    /// Adds an option for a whole number. The parser's own would read 010 as 8 and let -1 wrap.
    template <typename Whole>
    void addWhole(const std::string& flag, Whole& target, std::uint64_t lowest,
                  std::uint64_t highest, const std::string& help) const {
        const auto store = [=, &target](const std::string& text) {
            std::uint64_t value = 0;
            const char* end = text.data() + text.size();
            const std::from_chars_result read = std::from_chars(text.data(), end, value);
            if (read.ec != std::errc() || read.ptr != end || value < lowest || value > highest) {
                refuseNumber(flag, text,
                             "it must be a whole number from " + std::to_string(lowest) + " to " +
                                 std::to_string(highest));
            }
            target = value;
        };
        parser.add_option_function<std::string>(flag, store, help)->type_name("N");
    }
};

class Program {
public:
    Program() {
        m_parser.set_version_flag("--version", "Groundswell " GROUNDSWELL_VERSION);
        m_parser.require_subcommand(0, 1);
    }

    template <typename Arguments>
    Command<Arguments> add(const std::string& name, const std::string& help,
                           ExitStatus (*run)(const Arguments&)) {
        auto arguments = std::make_shared<Arguments>();
        CLI::App* command = m_parser.add_subcommand(name, help);
        command->add_flag("--json", arguments->json,
                          "Print one JSON object in place of the summary");
        command->callback([this, arguments, run] { m_chosen = [=] { return run(*arguments); }; });
        return {*command, *arguments};
    }

    ExitStatus run(int argc, char** argv) {
        try {
            m_parser.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return m_parser.exit(error) == 0 ? Done : BadInput;
        }
        try {
            if (m_chosen) return m_chosen();
        } catch (const ImportQuestion& question) {
            tell(question.what());
            for (const Answer& answer : question.answers()) tell("  " + answerText(answer));
            return BadInput;
        }
        tell(m_parser.help());
        return BadInput;
    }

private:
    CLI::App m_parser{"Plans a campaign on a social network: whom to target, and when.",
                      "groundswell-cli"};
    std::function<ExitStatus()> m_chosen;
};

void addSolve(Program& program) {
    const auto command =
        program.add("solve", "Find the plan that reaches the most people", runSolve);
    command.takesScenario();
    command.addChoice(
        "--method", command.arguments.method,
        {{"auto", Method::Auto}, {"nlopt", Method::Nlopt}, {"published", Method::Published}},
        "auto is the default; nlopt and published (the paper's way) are cross-checks");
    command.parser.add_flag("--patient", command.arguments.patient,
                            "Run the published method even if it would take many minutes");
    command.parser.add_flag("--no-simulation", command.arguments.noSimulation,
                            "On a contact list, report the equations' own optimum");
    command.parser.add_option("--csv", command.arguments.csv, "Write the plan to this file");
}

void addEvaluate(Program& program) {
    const auto command =
        program.add("evaluate", "Find the reach and the cost of a given plan", runEvaluate);
    command.takesScenario();
    command.parser
        .add_option("PLAN", command.arguments.plan,
                    "A CSV file as solve --csv writes it, or the same as .xlsx")
        ->required();
    command.parser.add_option("--sheet", command.arguments.sheet,
                              "The workbook's sheet: a name, or a number from 1");
}

void addCalendar(Program& program) {
    const auto command = program.add(
        "calendar", "Say what to spend and offer in each step of the plan", runCalendar);
    command.takesScenario();
    command.addChoice("--by", command.arguments.period,
                      {{"day", Period::Day}, {"week", Period::Week}},
                      "The rows of a plan that has no steps; week is the default");
    command.parser.add_option("--csv", command.arguments.csv, "Write the calendar to this file");
    command.parser.add_option("--xlsx", command.arguments.xlsx, "Write it to this workbook");
}

void addPeople(Program& program) {
    const auto command = program.add(
        "people", "List everyone on a contact list: the ambassadors, then by influence", runPeople);
    command.takesScenario();
    command.parser.add_option("--csv", command.arguments.csv, "Write the list to this file");
    command.parser.add_option("--xlsx", command.arguments.xlsx, "Write it to this workbook");
    command.parser.add_option(
        "--search", command.arguments.search,
        "List only those with this text, or with a value as in Status=Cancelled");
    command.parser.add_flag(
        "--best-count", command.arguments.bestCount,
        "Also find the number of ambassadors that makes the most of the budget");
}

void addSimulate(Program& program) {
    const auto command =
        program.add("simulate", "Check the forecast by simulating person by person", runSimulate);
    command.takesScenario();
    SimulateArguments& arguments = command.arguments;
    std::map<std::string, Strategy> strategyWords;
    for (const Strategy strategy : allStrategies) {
        strategyWords[strategyKey(strategy)] = strategy;
    }
    command.addChoice("--strategy", arguments.strategy, strategyWords, "optimal is the default");
    command.addWhole("--runs", arguments.options.runs, 1, mostRuns, "200 by default");
    command.addWhole("--seed", arguments.options.seed, 0, UINT64_MAX, "1 by default");
    command.addWhole("--people", arguments.people, 1, mostSimulatedPeople,
                     "The size of a drawn network, 100000 by default");
    command.addChoice("--spreaders", arguments.options.spreaders,
                      {{"per_contact", Spreaders::PerContact}, {"fixed", Spreaders::Fixed}},
                      "Everyone talks a little (the default), or a fixed share of people talk");
    command.addWhole("--threads", arguments.options.threads, 1, 1024, "All cores by default");
    command.parser.add_option("--csv", arguments.csv, "Write the reach over time to this file");
}

/// Adds --vary, --from, --to, --steps and --log, each with `suffix`.
template <typename Arguments>
void addAxis(const Command<Arguments>& command, AxisArguments& axis, const std::string& suffix) {
    command.parser
        .add_option(
            "--vary" + suffix, axis.key,
            "The dotted path of a number in the scenario, such as weights.2 or planner.budget")
        ->required();
    command.addNumber("--from" + suffix, axis.from, "Its first value")->required();
    command.addNumber("--to" + suffix, axis.to, "Its last value")->required();
    command.addNumber("--steps" + suffix, axis.steps, "How many values it takes")->required();
    command.parser.add_flag("--log" + suffix, axis.logarithmic, "Space the values in even ratios");
}

void addStudies(Program& program) {
    const auto add = [&](const char* name, const char* help, auto run, const char* csvHelp) {
        const auto command = program.add(name, help, run);
        command.takesScenario();
        command.parser.add_option("--csv", command.arguments.csv, csvHelp);
        return command;
    };
    const char* rowsHelp = "Write the rows to this file";
    const auto sweep =
        add("sweep", "Solve for a range of values of one number", runSweep, rowsHelp);
    addAxis(sweep, sweep.arguments.axis, "");
    sweep.parser.add_flag("--unchanged", sweep.arguments.unchanged,
                          "Also score the scenario's own optimal plan at every value");

    const auto map = add("map", "Solve over a grid of two numbers", runMap, rowsHelp);
    addAxis(map, map.arguments.x, "-x");
    addAxis(map, map.arguments.y, "-y");

    const auto goal = add("goal", "Find the budget that reaches a target, or makes the most profit",
                          runGoal, "Write the plan to this file");
    goal.addNumber("--reach", goal.arguments.reach,
                   "The least budget that reaches this share of the audience, from 0 to 1");
    goal.parser.add_flag("--profit", goal.arguments.profit,
                         "The most profitable budget; needs what a person is worth");

    const auto tornado = add("tornado", "Find the inputs that matter most", runTornado, rowsHelp);
    tornado.addNumber("--change", tornado.arguments.change,
                      "The share by which each input moves; 0.2 is the default");
    tornado.addChoice("--units", tornado.arguments.units,
                      {{"planner", Units::Planner}, {"paper", Units::Paper}},
                      "Whose inputs move; planner is the default, but paper with --json or --csv");
}

void addTracking(Program& program) {
    const auto takesAnswers = [](const auto& command) {
        command.parser
            .add_option(
                "--answer", command.arguments.answers,
                "The answer to a question about the table, as the question offers it; repeatable")
            ->type_name("N=M")
            ->allow_extra_args(false);
    };
    const auto counts = program.add("counts", "Read a campaign's counts from a table", runCounts);
    counts.takesScenario();
    counts.parser.add_option("TABLE", counts.arguments.table, "A CSV file or a workbook")
        ->required();
    counts.parser.add_option("--save", counts.arguments.save,
                             "Write the scenario to this file, with the counts recorded");
    takesAnswers(counts);

    const auto learn = program.add(
        "learn", "Learn the word of mouth from a list of customers and who referred them",
        runLearn);
    learn.parser.add_option("CUSTOMERS", learn.arguments.table, "A CSV file or a workbook")
        ->required();
    learn.parser.add_option("--csv", learn.arguments.csv, "Write the best referrers to this file");
    takesAnswers(learn);
}

void addNetwork(Program& program) {
    const auto command =
        program.add("network", "Read a network file, and say what is in it", runNetwork);
    ImportChoices& choices = command.arguments.choices;
    command.parser
        .add_option("FILE", command.arguments.file,
                    "A table of links, referrals or counts as CSV, text or .xlsx; Matrix Market, "
                    "Pajek, UCINET DL, GML, GraphML, GEXF or JSON; any of them zipped")
        ->required();
    command.parser.add_option("--sheet", choices.sheet,
                              "The sheet of a workbook, the file in a zip, or one of several "
                              "networks: a name, or a number from 1");
    command.parser.add_option("--separator", command.arguments.separator,
                              "comma, semicolon, tab, space, pipe or one sign");
    command.addChoice("--header", choices.header, {{"yes", true}, {"no", false}},
                      "Whether the first row names the columns");
    command.parser
        .add_option(
            "--columns", choices.columns,
            "A person and then those they are linked to, or degree and count, as in 2,3 or From,To")
        ->delimiter(',')
        ->allow_extra_args(false);
    command.addChoice("--layout", choices.layout,
                      {{"links", TableLayout::Links},
                       {"lists", TableLayout::Lists},
                       {"matrix", TableLayout::Matrix},
                       {"degrees", TableLayout::Degrees},
                       {"counts", TableLayout::Counts}},
                      "What a row is: a link, a person and their contacts, a row of a matrix, a "
                      "degree and its count, or a person and their number of contacts");
    command.addText("--split", command.arguments.split,
                    "The sign between several names in a cell, or \"\" if a cell is one name");
    command.addChoice("--fill-down", choices.fillDown, {{"yes", true}, {"no", false}},
                      "Whether an empty cell stands for the name above it");
    command.addText("--nobody", command.arguments.nobody,
                    "The values that mean no one, as in N/A,0, or \"\" if none does");
    command.parser.add_flag("--keep-zeros", choices.keepZeros,
                            "Rows whose weight is 0 are links too");
    command.parser.add_option("--within", choices.within,
                              "The column within each of whose values people are numbered afresh");
    command.parser.add_option("--only", choices.only,
                              "Only the rows with this value are links, as in Question=Friends");
    command.parser.add_flag_callback(
        "--bare-sheet", [&choices] { choices.bareSheet = true; },
        "Ignore merged cells, padded numbers and any sheet of people");
    command.addChoice(
        "--direction", choices.direction,
        {{"both", Direction::Both},
         {"forward", Direction::Forward},
         {"backward", Direction::Backward}},
        "Who tells whom: each the other, the first person the second, or the second the first");
    command.parser.add_option("--weight", choices.weight,
                              "The column or attribute with each link's strength, or repeats");
    command.parser.add_option("--strengths", command.arguments.strengths,
                              "What words count as, as in Daily=30,Weekly=4,Never=0");
}

}  // namespace
}  // namespace groundswell::cli

int main(int argc, char** argv) {
    using namespace groundswell::cli;
    groundswell::keepFreedMemory();
    groundswell::surviveFileSizeLimit();
    return groundswell::exitStatusOf([&] {
        Program program;
        addSolve(program);
        addCalendar(program);
        addTracking(program);
        addEvaluate(program);
        addNetwork(program);
        addPeople(program);
        addSimulate(program);
        addStudies(program);
        return program.run(argc, argv);
    });
}

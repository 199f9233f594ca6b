#pragma once

#include <optional>
#include <string>

#include "app/cli/console.h"
#include "app/exit_status.h"
#include "core/planning/solve.h"
#include "core/simulation/simulate.h"
#include "core/studies/calendar.h"
#include "core/studies/tornado.h"

// A function for each command, which returns the exit status or throws InputError or NoResult. Only
// main.cpp knows the argument parser, whose header is slow to compile.

namespace groundswell::cli {

/// Tells the result's notices, writes its plan to `csv` unless that is empty, and prints `text`.
ExitStatus reportResult(const Result& result, const std::string& csv, const std::string& text);

struct SolveArguments {
    ScenarioSource scenario;
    Method method = Method::Auto;
    bool patient = false;
    bool noSimulation = false;
    std::string csv;
    bool json = false;
};
ExitStatus runSolve(const SolveArguments& arguments);

struct EvaluateArguments {
    ScenarioSource scenario;
    std::string plan;
    std::string sheet;
    bool json = false;
};
ExitStatus runEvaluate(const EvaluateArguments& arguments);

struct CalendarArguments {
    ScenarioSource scenario;
    Period period = Period::Week;
    std::string csv;
    std::string xlsx;
    bool json = false;
};
ExitStatus runCalendar(const CalendarArguments& arguments);

struct PeopleArguments {
    ScenarioSource scenario;
    std::string csv;
    std::string xlsx;
    std::string search;
    bool bestCount = false;
    bool json = false;
};
ExitStatus runPeople(const PeopleArguments& arguments);

struct SimulateArguments {
    ScenarioSource scenario;
    Strategy strategy = Strategy::Optimal;
    SimulationOptions options;
    std::size_t people = 0;  ///< 0 leaves it to the network.
    std::string csv;
    bool json = false;
};
ExitStatus runSimulate(const SimulateArguments& arguments);

struct AxisArguments {
    std::string key;
    double from = 0;
    double to = 0;
    double steps = 0;  ///< As typed, so it may not be whole.
    bool logarithmic = false;
};

struct SweepArguments {
    ScenarioSource scenario;
    AxisArguments axis;
    bool unchanged = false;
    std::string csv;
    bool json = false;
};
ExitStatus runSweep(const SweepArguments& arguments);

struct MapArguments {
    ScenarioSource scenario;
    AxisArguments x;
    AxisArguments y;
    std::string csv;
    bool json = false;
};
ExitStatus runMap(const MapArguments& arguments);

struct GoalArguments {
    ScenarioSource scenario;
    std::optional<double> reach;
    bool profit = false;
    std::string csv;
    bool json = false;
};
ExitStatus runGoal(const GoalArguments& arguments);

struct TornadoArguments {
    ScenarioSource scenario;
    double change = usualTornadoChange;
    std::optional<Units> units;  ///< Without it, the paper's for programs and a planner's to read.
    std::string csv;
    bool json = false;
};
ExitStatus runTornado(const TornadoArguments& arguments);

struct CountsArguments {
    ScenarioSource scenario;
    std::string table;
    std::vector<std::string> answers;  ///< Each is QUESTION=OPTION, both counted from 1.
    std::string save;
    bool json = false;
};

ExitStatus runCounts(const CountsArguments& arguments);

struct LearnArguments {
    std::string table;
    std::vector<std::string> answers;
    std::string csv;
    bool json = false;
};

ExitStatus runLearn(const LearnArguments& arguments);

struct NetworkArguments {
    std::string file;
    std::string separator;
    std::optional<std::string> nobody;
    std::optional<std::string> split;
    std::string strengths;
    ImportChoices choices;
    bool json = false;
};
ExitStatus runNetwork(const NetworkArguments& arguments);

}  // namespace groundswell::cli

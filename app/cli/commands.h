#pragma once

#include <string>

#include "core/planning/solve.h"
#include "core/simulation/simulate.h"

// A function for each command, which returns the exit status or throws InputError or NoResult. Only
// main.cpp knows the argument parser, whose header is slow to compile.

namespace groundswell::cli {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

struct SolveArguments {
    std::string scenario;
    Method method = Method::Auto;
    bool patient = false;
    std::string csv;
    bool json = false;
};
ExitStatus runSolve(const SolveArguments& arguments);

struct EvaluateArguments {
    std::string scenario;
    std::string plan;
    bool json = false;
};
ExitStatus runEvaluate(const EvaluateArguments& arguments);

struct SimulateArguments {
    std::string scenario;
    Strategy strategy = Strategy::Optimal;
    SimulationOptions options;
    std::size_t people = 0;  ///< 0 leaves it to the network.
    std::string csv;
    bool json = false;
};
ExitStatus runSimulate(const SimulateArguments& arguments);

}  // namespace groundswell::cli

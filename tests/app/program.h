#pragma once

#include <string>
#include <vector>

namespace groundswell {

struct ProgramRun {
    int status = 0;  ///< The exit status, or above 128 for a crash.
    std::string output;
    std::string messages;
};

/// Runs one of the built programs, with no display, and waits for it.
ProgramRun runProgram(const std::string& name, const std::vector<std::string>& arguments);

inline ProgramRun runCli(const std::vector<std::string>& arguments) {
    return runProgram("groundswell-cli", arguments);
}

}  // namespace groundswell

#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "core/scenario/project.h"
#include "core/scenario/scenario.h"

namespace groundswell::cli {

/// Writes a result to standard output. Throws NoResult if that fails.
void print(std::string_view text);

/// Writes one line to standard error.
void tell(std::string_view message);

/// A scenario file, and the changes to make to it first.
struct ScenarioSource {
    std::string path;
    std::vector<std::string> settings;  ///< Each is KEY=VALUE.
};

/// Opens a scenario, and tells its notices.
Project loadProject(const ScenarioSource& source);
inline Scenario loadScenario(const ScenarioSource& source) {
    return loadProject(source).scenario;
}

/// Tells how long work is going, at most once a second. Quick work stays silent. Thread-safe.
class ProgressLog {
public:
    void update(std::string_view message);
    /// Takes the share of a network file that has been read. It must not outlive the log.
    std::function<void(double)> forReading();

private:
    std::mutex m_guard;
    std::chrono::steady_clock::time_point m_last = std::chrono::steady_clock::now();
};

}  // namespace groundswell::cli

#include "app/cli/console.h"

#include <iostream>

#include "core/files/scenario_file.h"
#include "core/studies/variable.h"
#include "core/support/input_error.h"
#include "core/support/safe_text.h"

namespace groundswell::cli {

void print(std::string_view text) {
    if (!(std::cout << withoutControls(std::string(text)) << std::flush)) {
        throw NoResult("Cannot write to standard output.");
    }
}

void tell(std::string_view message) {
    std::cerr << withoutControls(std::string(message)) << '\n';
}

Project loadProject(const ScenarioSource& source) {
    const auto change = [&](Scenario& scenario) {
        for (const std::string& setting : source.settings) {
            if (const auto notice = applySetting(scenario, setting); !notice.empty()) tell(notice);
        }
    };
    ProgressLog log;
    OpenedProject opened =
        openProject(source.path, {.onProgress = log.forReading(), .change = change});
    for (const std::string& notice : opened.notices) tell(notice);
    return std::move(opened.project);
}

std::function<void(double)> ProgressLog::forReading() {
    return [this](double share) {
        update("Reading the network: " + std::to_string(static_cast<int>(100 * share)) + '%');
    };
}

void ProgressLog::update(std::string_view message) {
    const std::lock_guard lock(m_guard);
    const auto now = std::chrono::steady_clock::now();
    if (now - m_last < std::chrono::seconds(1)) return;
    m_last = now;
    tell(message);
}

}  // namespace groundswell::cli

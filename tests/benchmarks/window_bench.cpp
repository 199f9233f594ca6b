#include <array>
#include <cstdio>
#include <memory>
#include <sstream>

#include <fmt/format.h>

#include "tests/benchmarks/bench.h"

namespace groundswell::bench {
namespace {

using benchmark::State;

/// A run of window_probe.cpp.
class Probe {
public:
    explicit Probe(const std::string& arguments)
        : m_output(popen(("'" WINDOW_PROBE "' " + arguments).c_str(), "r"), pclose) {}

    /// Empty at the end.
    std::string nextLine() {
        std::array<char, 100> line{};
        return m_output && std::fgets(line.data(), line.size(), m_output.get()) ? line.data() : "";
    }

    /// Waits for the probe to end, and says whether it did so by itself and without an error.
    bool succeeds() { return m_output && pclose(m_output.release()) == 0; }

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_output;
};

void timeStart(State& state) {
    while (state.KeepRunning()) {
        Probe probe("");
        std::istringstream line(probe.nextLine());
        state.PauseTiming();
        std::string platform;
        double memory = 0;
        if (!(line >> platform >> memory)) return state.SkipWithError("the window did not open");
        state.counters = {{"MB", memory}, {"offscreen", platform == "offscreen" ? 1 : 0}};
        if (!probe.succeeds()) return state.SkipWithError("the window died");
        state.ResumeTiming();
    }
}

void timeDrag(State& state, int groups) {
    std::vector<double> times;
    while (state.KeepRunning()) {
        Probe probe(std::to_string(groups));
        probe.nextLine();
        for (std::string line = probe.nextLine(); !line.empty(); line = probe.nextLine()) {
            times.push_back(std::stod(line));
        }
        if (!probe.succeeds()) return state.SkipWithError("the window died");
    }
    if (times.empty()) return state.SkipWithError("the slider moved nothing");
    state.counters = {{"median", percentile(times, 0.5)}, {"95th", percentile(times, 0.95)}};
}

std::string dragName(int groups) {
    if (groups < 0) return "window/slider meal kits";
    return groups == 0 ? "window/slider story" : fmt::format("window/slider M={}", groups);
}

}  // namespace

Summary registerWindow() {
    measure("window/start", timeStart);
    for (const int groups : {-1, 0, 3, 10}) {
        measure(
            dragName(groups), [=](State& state) { timeDrag(state, groups); }, 1);
    }
    return [](Report& report) {
        report.addLine(fmt::format(
            "window{}: from slider to paint, median {} ms in the story, {} ms at M=3 and {} ms at "
            "M=10",
            report("window/start", "offscreen") == 1 ? ", offscreen" : "",
            rounded(report(dragName(0), "median")), rounded(report(dragName(3), "median")),
            rounded(report(dragName(10), "median"))));
        for (const int groups : {-1, 0, 3, 10}) {
            report.atMost(dragName(groups) + ": to paint, 95th percentile",
                          report(dragName(groups), "95th"), 16, " ms");
        }
        report.atMost("window/start: to the first plan", report("window/start"), 500, " ms");
        report.atMost("window/start: memory", report("window/start", "MB"), 150, " MB");
    };
}

}  // namespace groundswell::bench

#include <algorithm>
#include <cmath>
#include <iostream>
#include <optional>

#include <fmt/format.h>

#include "core/support/memory.h"
#include "tests/benchmarks/bench.h"

namespace groundswell::bench {
namespace {

/// Google Benchmark 1.8 renamed these members.
template <typename Run>
std::optional<std::string> failureOf(const Run& run) {
    if constexpr (requires { run.skip_message; }) {
        return run.skipped ? std::optional(run.skip_message) : std::nullopt;
    } else {
        return run.error_occurred ? std::optional(run.error_message) : std::nullopt;
    }
}

/// Keeps the medians, and names each benchmark on standard error as it ends.
class Collector final : public benchmark::BenchmarkReporter {
public:
    explicit Collector(Report& report) : m_report(report) {}

    bool ReportContext(const Context& context) override {
        PrintBasicContext(&std::cout, context);
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            const std::string& name = run.run_name.function_name;
            // Before the medians are picked out: a repetition that failed is in none of them.
            if (const std::optional<std::string> failure = failureOf(run)) {
                m_failures[name] = *failure;
                continue;
            }
            if (run.repetitions > 1 && run.aggregate_name != "median") continue;
            m_report.record(name, "ms", run.GetAdjustedRealTime());
            for (const auto& each : run.counters) m_report.record(name, each.first, each.second);
            std::cerr << name << ": " << rounded(run.GetAdjustedRealTime()) << " ms\n";
        }
    }

    /// Why each benchmark failed, by its name.
    const std::map<std::string, std::string>& failures() const { return m_failures; }

private:
    Report& m_report;
    std::map<std::string, std::string> m_failures;
};

}  // namespace

void measure(const std::string& name, const std::function<void(benchmark::State&)>& body,
             int repetitions) {
    benchmark::RegisterBenchmark(name.c_str(), body)
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond)
        ->MinTime(0.03)
        ->Repetitions(repetitions);
}

void Report::record(const std::string& name, const std::string& figure, double value) {
    m_figures[{name, figure}] = value;
}

double Report::operator()(const std::string& name, const std::string& figure) const {
    const auto found = m_figures.find({name, figure});
    return found == m_figures.end() ? std::nan("") : found->second;
}

void Report::atMost(const std::string& what, double value, double aim, const std::string& unit) {
    addAim(what, value, aim, unit, true);
}

void Report::atLeast(const std::string& what, double value, double aim, const std::string& unit) {
    addAim(what, value, aim, unit, false);
}

void Report::addAim(const std::string& what, double value, double aim, const std::string& unit,
                    bool upper) {
    if (std::isnan(value)) return;
    m_aims += fmt::format("{:<56}{:>12}{:>12}  {}\n", what, rounded(value) + unit,
                          fmt::format("{} {}{}", upper ? "≤" : "≥", aim, unit),
                          (upper ? value <= aim : value >= aim) ? "met" : "MISSED");
}

std::string Report::text() const {
    return fmt::format("{}\n{:<56}{:>12}{:>12}\n{}", m_details, "", "Measured", "Aim", m_aims);
}

std::string rounded(double value) {
    if (std::isnan(value)) return "-";
    return fmt::format("{:.{}f}", value, value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3);
}

double percentile(std::vector<double> values, double share) {
    std::sort(values.begin(), values.end());
    return values[std::lround(share * static_cast<double>(values.size() - 1))];
}

}  // namespace groundswell::bench

int main(int argc, char** argv) {
    using namespace groundswell::bench;
    groundswell::keepFreedMemory();
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    std::vector<Summary> summaries{registerSolver(), registerCampaigns(),  registerStudies(),
                                   registerImport(), registerSimulation(), registerPeople()};
#ifdef WINDOW_PROBE
    summaries.push_back(registerWindow());
#endif
    Report report;
    Collector collector(report);
    if (benchmark::RunSpecifiedBenchmarks(&collector) == 0) return 1;
    for (const Summary& summarise : summaries) summarise(report);
    std::cout << report.text() << std::flush;
    for (const auto& [name, cause] : collector.failures()) {
        std::cerr << "FAILED " << name << ": " << cause << '\n';
    }
    return collector.failures().empty() ? 0 : 1;
}

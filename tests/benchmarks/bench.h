#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

// Each subject registers its benchmarks, and says how their figures compare with its aims.

namespace groundswell::bench {

/// Registers a benchmark that is timed by the clock on the wall. Its time is the median of
/// `repetitions`, each of which calls `body` at least once.
void measure(const std::string& name, const std::function<void(benchmark::State&)>& body,
             int repetitions = 5);

/// The figures of a run, and the lines that are made of them.
class Report {
public:
    void record(const std::string& name, const std::string& figure, double value);

    /// Milliseconds, or a counter. NaN if the benchmark failed or did not run.
    double operator()(const std::string& name, const std::string& figure = "ms") const;

    void addLine(const std::string& line) { m_details += line + '\n'; }
    /// These leave out a value that is NaN.
    void atMost(const std::string& what, double value, double aim, const std::string& unit);
    void atLeast(const std::string& what, double value, double aim, const std::string& unit);

    std::string text() const;

private:
    void addAim(const std::string& what, double value, double aim, const std::string& unit,
                bool upper);

    std::map<std::pair<std::string, std::string>, double> m_figures;
    std::string m_details;
    std::string m_aims;
};

/// Three digits or so, and "-" for NaN.
std::string rounded(double value);

/// The value below which this share of the values lies.
double percentile(std::vector<double> values, double share);

using Summary = std::function<void(Report&)>;
Summary registerSolver();
Summary registerCampaigns();
Summary registerPeople();
Summary registerStudies();
Summary registerImport();
Summary registerSimulation();
Summary registerWindow();

}  // namespace groundswell::bench

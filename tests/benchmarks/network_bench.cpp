// The network model at the paper's defaults, against the bare sparse product over the same graph.

#include <cstdlib>
#include <ctime>
#include <sstream>

#include <Eigen/SparseCore>
#include <fmt/format.h>

#include "core/import/network_file.h"
#include "core/planning/settle.h"
#include "core/tracking/fit.h"
#include "tests/benchmarks/bench.h"
#include "tests/benchmarks/link_file.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/small_networks.h"

namespace groundswell::bench {
namespace {

struct ListCase {
    std::string name;
    std::function<std::string()> path;
    int repetitions = 5;
    ImportChoices choices;

    /// Only the last list is kept, so that each case's memory is its own.
    const Scenario& scenario() const {
        static std::pair<std::string, Scenario> last;
        if (last.first != name) {
            last = {name, onPeople({}, importNetwork(path(), {choices}).network)};
        }
        return last.second;
    }
};

std::vector<ListCase> listCases() {
    std::vector<ListCase> cases;
    const char* files = std::getenv("GROUNDSWELL_BENCH_NETWORKS");
    std::istringstream paths(files ? files : "");
    for (std::string path; std::getline(paths, path, ':');) {
        cases.push_back(
            {"people/" + std::filesystem::path(path).filename().string(), [path] { return path; }});
    }
    cases.push_back({"people/1M links", [] { return linkFile(1'000'000, false); }, 3});
    cases.push_back({"people/1M directed and weighted",
                     [] { return linkFile(1'000'000, false, true); },
                     3,
                     {.direction = Direction::Forward, .weight = "3"}});
    cases.push_back({"people/10M links", [] { return linkFile(10'000'000, false); }, 1});
    return cases;
}

void timeProduct(benchmark::State& state, const Scenario& scenario) {
    const Graph& graph = *std::get<FileNetwork>(scenario.network).graph;
    const auto people = static_cast<Eigen::Index>(graph.personCount());
    const std::vector<int> starts(graph.starts.begin(), graph.starts.end());
    const std::vector<int> contacts(graph.contacts.begin(), graph.contacts.end());
    const std::vector<double> ones(contacts.size(), 1);
    const Eigen::Map<const Eigen::SparseMatrix<double, Eigen::RowMajor>> adjacency(
        people, people, std::ssize(ones), starts.data(), contacts.data(), ones.data());
    const Eigen::VectorXd values = Eigen::VectorXd::Ones(people);
    Eigen::VectorXd sums = values;
    while (state.KeepRunning()) {
        sums.noalias() = adjacency * values;
        benchmark::DoNotOptimize(sums.data());
    }
}

void timeListSolve(benchmark::State& state, const Scenario& scenario) {
    forgetPeakMemory();
    while (state.KeepRunning()) {
        const Result result = solve(scenario, {.baselines = false, .simulate = false});
        if (result.status != Status::Converged) return state.SkipWithError("not converged");
        state.counters = {{"passes", result.solver.evaluations}, {"MB", peakMemory()}};
    }
}

void timeSettling(benchmark::State& state, const Scenario& scenario) {
    const Result estimate = solve(scenario, {.simulate = false});
    while (state.KeepRunning()) settleBySimulation(estimate, {});
}

void timeAmbassadors(benchmark::State& state, const Scenario& scenario) {
    Scenario aided = scenario;
    aided.ambassadors.count = 20;
    while (state.KeepRunning()) fittedCampaign(aided);
}

/// With no ads, and links that pass the message once in a hundred.
void timeManyAmbassadors(benchmark::State& state, const Scenario& scenario) {
    Scenario aided = scenario;
    aided.initialReach = 1e-9;
    aided.stopRate = 10;
    aided.spreadingRate = RateCurve::steady(aided.stopRate / 99 / aided.spreaderShare);
    aided.budget = 0;
    aided.ambassadors.count = 200;
    while (state.KeepRunning()) {
        const std::clock_t start = std::clock();
        fittedCampaign(aided);
        state.counters["CPU ms"] =
            1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }
}

}  // namespace

Summary registerPeople() {
    const std::vector<ListCase> cases = listCases();
    for (const ListCase& each : cases) {
        const auto add = [&](const char* part, auto time) {
            measure(
                each.name + part, [=](benchmark::State& state) { time(state, each.scenario()); },
                each.repetitions);
        };
        add("/product", timeProduct);
        add("/solve", timeListSolve);
        if (&each == &cases.back()) continue;
        add("/simulation", timeSettling);
        add("/ambassadors", timeAmbassadors);
        add("/200 ambassadors", timeManyAmbassadors);
    }
    return [=](Report& report) {
        for (const ListCase& each : cases) {
            const double solving = report(each.name + "/solve");
            report.addLine(
                fmt::format("{}: product {} ms, solve {} ms in {} passes, simulated numbers {} ms",
                            each.name, rounded(report(each.name + "/product")), rounded(solving),
                            report(each.name + "/solve", "passes"),
                            rounded(report(each.name + "/simulation"))));
            report.atMost(each.name + ": a solve, in products",
                          solving / report(each.name + "/product"), 1000, "");
            report.atMost(each.name + ": 20 ambassadors, in solves",
                          report(each.name + "/ambassadors") / solving, 4, "");
            if (each.name.find("git_edges") == std::string::npos) continue;
            report.atMost(
                each.name + ": 200 ambassadors, in products",
                report(each.name + "/200 ambassadors", "CPU ms") / report(each.name + "/product"),
                2000, "");
        }
        const double million = report("people/1M links/solve");
        report.atMost("people/1M links: a solve", million, 5000, " ms");
        report.atMost("people: directed and weighted, against plain",
                      report("people/1M directed and weighted/solve") / million, 3, "×");
        report.atMost("people: ten times the links", report("people/10M links/solve") / million, 15,
                      "×");
        report.atMost("people/10M links: memory", report("people/10M links/solve", "MB"), 2000,
                      " MB");
    };
}

}  // namespace groundswell::bench

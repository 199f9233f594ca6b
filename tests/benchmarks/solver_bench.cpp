#include <array>
#include <cmath>

#include <fmt/format.h>
#include <malloc.h>
#include <sched.h>

#include "core/planning/solve.h"
#include "core/studies/sweep.h"
#include "tests/benchmarks/bench.h"
#include "tests/benchmarks/peer_solvers.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_scenario.h"

namespace groundswell::bench {
namespace {

using benchmark::State;

struct NamedPeer {
    const char* name;
    Peer peer;
    int mostGroups;  ///< SLSQP's steps are cubic in the variables: seconds each at 10 groups.
};
constexpr auto peers = std::to_array<NamedPeer>({{"CCSAQ", Peer::Ccsaq, 10},
                                                 {"MMA", Peer::Mma, 10},
                                                 {"AUGLAG", Peer::Auglag, 10},
                                                 {"SLSQP", Peer::Slsqp, 2},
                                                 {"Ipopt", Peer::Ipopt, 10}});

Scenario withGroups(Scenario scenario, int groups) {
    scenario.groups = GroupCount{groups};
    return scenario;
}

template <typename Visit>
void forEachPaperCase(Visit visit) {
    for (const auto& network : {std::pair("ER", er()), {"PL3", pl3()}, {"PL2", pl2()}}) {
        for (const int groups : {1, 2, 3, 4, 5, 10}) {
            visit(fmt::format("{}/M={}", network.first, groups), withGroups(network.second, groups),
                  groups);
        }
    }
}

double heapBytes() {
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
}

/// Times a solve as it times itself: from the scenario to the optimal plan, without the baselines.
void timeSolve(State& state, const Scenario& scenario, Method method) {
    double seconds = 0;
    while (state.KeepRunning()) {
        const Result result = solve(scenario, {.method = method});
        seconds += result.solver.seconds;
        state.counters["passes"] = result.solver.evaluations;
        if (result.status != Status::Converged) return state.SkipWithError("not converged");
    }
    state.counters["solve"] = 1e3 * seconds / static_cast<double>(state.iterations());
}

void registerPaperCase(const std::string& name, const Scenario& scenario, int groups) {
    measure(name, [=](State& state) { timeSolve(state, scenario, Method::Auto); });
    for (const NamedPeer& each : peers) {
        if (groups > each.mostGroups) continue;
        const auto body = [=](State& state) {
            const Result answer = solve(scenario);
            while (state.KeepRunning()) {
                const auto passes = solveWithPeer(each.peer, scenario, answer, 2);
                // A peer that stops short has run as it should: that is its result.
                state.counters["gave up"] = passes ? 0 : 1;
                state.counters["passes"] = passes.value_or(0);
            }
        };
        measure(name + '/' + each.name, body, each.peer == Peer::Slsqp ? 1 : 3);
    }
    if (groups > 3) return;
    measure(
        name + "/published", [=](State& state) { timeSolve(state, scenario, Method::Published); },
        1);
}

bool gaveUp(const Report& report, const std::string& run) {
    return report(run, "gave up") > 0;
}

/// NaN for a peer that gave up or did not run.
double timeToArrive(const Report& report, const std::string& run) {
    return gaveUp(report, run) ? std::nan("") : report(run);
}

void summarisePaperCases(Report& report) {
    std::string line = fmt::format("\n{:<16}{:>14}", "Solve, ms (passes)", "Groundswell");
    for (const NamedPeer& each : peers) line += fmt::format("{:>14}", each.name);
    report.addLine(line + fmt::format("{:>11}", "published"));
    forEachPaperCase([&](const std::string& name, const Scenario&, int groups) {
        const auto cell = [&](const std::string& run, const char* figure) {
            const double passes = report(run, "passes");
            return fmt::format("{:>14}",
                               rounded(report(run, figure)) +
                                   (std::isnan(passes) ? "" : fmt::format(" ({})", passes)));
        };
        const double own = report(name, "solve");
        if (std::isnan(own)) return;
        line = fmt::format("{:<18}{}", name, cell(name, "solve"));
        double nlopt = std::nan("");
        for (const NamedPeer& each : peers) {
            const std::string run = name + '/' + each.name;
            line += gaveUp(report, run) ? fmt::format("{:>14}", "gave up") : cell(run, "ms");
            if (each.peer != Peer::Ipopt) nlopt = std::fmin(nlopt, timeToArrive(report, run));
        }
        report.addLine(line + fmt::format("{:>11}", rounded(report(name + "/published", "solve"))));
        if (groups != 3 && groups != 10) return;
        report.atLeast(name + ": NLopt's best against ours", nlopt / own, 5, "×");
        report.atLeast(name + ": Ipopt against ours", timeToArrive(report, name + "/Ipopt") / own,
                       200, "×");
    });
}

struct Growth {
    std::string what;
    Scenario smaller;
    Scenario larger;
};

std::vector<Growth> growths() {
    const auto upTo = [](int degree) { return Scenario{.network = PowerLawNetwork{2, 6, degree}}; };
    return {{"classes", upTo(10'000), upTo(100'000)},
            {"groups", withGroups(pl2(), 10), withGroups(pl2(), 100)},
            {"time points",
             {.network = pl2().network, .timePoints = 201},
             {.network = pl2().network, .timePoints = 2001}}};
}

void timeSolveAndHeap(State& state, const Scenario& scenario) {
    const double before = heapBytes();
    double most = 0;
    solve(scenario,
          {.onProgress = [&](const SolveProgress&) { most = std::max(most, heapBytes()); }});
    timeSolve(state, scenario, Method::Auto);
    state.counters["bytes"] = most - before;
}

/// The tests' harsh scenarios, with hubs of up to 100,000 contacts. Every 25th asks for 100 groups.
Scenario harshScenario(std::uint64_t seed) {
    Scenario scenario = randomScenario(seed, 100'000);
    if (seed % 25 != 0) return scenario;
    scenario.network = PowerLawNetwork{2, 6, 100'000};
    scenario.groups = GroupCount{100};
    for (const Lever lever : leversWith(1)) {
        LeverSettings& settings = scenario.levers[lever];
        settings = {{settings.max.largest()}, {settings.weights.largest()}, settings.exponent};
    }
    return scenario;
}

void timeHarshScenarios(State& state) {
    std::vector<double> times;
    double converged = 0;
    while (state.KeepRunning()) {
        for (std::uint64_t seed = 0; seed < 1000; ++seed) {
            const Result result = solve(harshScenario(seed));
            times.push_back(1e3 * result.solver.seconds);
            converged += result.status == Status::Converged ? 1 : 0;
        }
    }
    state.counters = {{"median", percentile(times, 0.5)},
                      {"95th", percentile(times, 0.95)},
                      {"worst", percentile(times, 1)},
                      {"converged", converged / static_cast<double>(state.iterations())}};
}

/// Holds this thread, and those that it starts, to some of the cores.
class CoreLimit {
public:
    explicit CoreLimit(int count) {
        sched_getaffinity(0, sizeof m_usual, &m_usual);
        cpu_set_t allowed = m_usual;
        for (int core = 0; core < CPU_SETSIZE; ++core) {
            if (CPU_ISSET(core, &allowed) && count-- <= 0) CPU_CLR(core, &allowed);
        }
        sched_setaffinity(0, sizeof allowed, &allowed);
    }
    ~CoreLimit() { sched_setaffinity(0, sizeof m_usual, &m_usual); }
    CoreLimit(const CoreLimit&) = delete;
    CoreLimit& operator=(const CoreLimit&) = delete;

private:
    cpu_set_t m_usual{};
};

}  // namespace

Summary registerSolver() {
    forEachPaperCase(registerPaperCase);
    for (const Growth& each : growths()) {
        measure("growth/" + each.what,
                [=](State& state) { timeSolveAndHeap(state, each.smaller); });
        measure("growth/10 × " + each.what,
                [=](State& state) { timeSolveAndHeap(state, each.larger); });
    }
    measure("random", timeHarshScenarios, 1);
    return [](Report& report) {
        summarisePaperCases(report);
        for (const Growth& each : growths()) {
            const auto ratio = [&](const char* figure) {
                return report("growth/10 × " + each.what, figure) /
                       report("growth/" + each.what, figure);
            };
            report.atMost("Ten times the " + each.what + ": time", ratio("solve"), 15, "×");
            report.atMost("Ten times the " + each.what + ": memory", ratio("bytes"), 11, "×");
        }
        report.addLine(
            fmt::format("\n1,000 random scenarios, ms: median {}, 95th percentile {}, worst {}",
                        rounded(report("random", "median")), rounded(report("random", "95th")),
                        rounded(report("random", "worst"))));
        report.atLeast("Random scenarios: converged", report("random", "converged"), 1000, "");
        report.atMost("Random scenarios: 95th percentile against median",
                      report("random", "95th") / report("random", "median"), 20, "×");
    };
}

Summary registerStudies() {
    for (const int cores : {1, 2}) {
        const Scenario scenario = withGroups(pl3(), 10);
        const auto axis = [=](const char* key, double from, double to, std::size_t steps) {
            return makeAxis(fileVariable(scenario, key), {from, to}, steps);
        };
        measure(fmt::format("sweep/cores={}", cores), [=](State& state) {
            const CoreLimit limit(cores);
            while (state.KeepRunning()) sweep(scenario, axis("budget", 0.0002, 0.01, 41));
        });
        measure(
            fmt::format("map/cores={}", cores),
            [=](State& state) {
                const CoreLimit limit(cores);
                while (state.KeepRunning()) {
                    sweepMap(scenario, axis("budget", 0.0002, 0.01, 40),
                             axis("spreading_rate", 0.02, 0.3, 40));
                }
            },
            3);
    }
    return [](Report& report) {
        report.atMost("Sweep of 41 points, M=10, two cores", report("sweep/cores=2"), 50, " ms");
        report.atMost("Map of 40×40, M=10, two cores", report("map/cores=2"), 1000, " ms");
        report.atLeast("Sweep: two cores against one",
                       report("sweep/cores=1") / report("sweep/cores=2"), 1.7, "×");
        report.atLeast("Map: two cores against one", report("map/cores=1") / report("map/cores=2"),
                       1.7, "×");
    };
}

}  // namespace groundswell::bench

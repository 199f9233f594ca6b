#include <queue>

#include <fmt/format.h>

#include "core/model/plan_bounds.h"
#include "core/simulation/spread.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/fixtures.h"

namespace groundswell::bench {
namespace {

using benchmark::State;

/// The textbook simulation of a steady plan: whoever hears draws a time for each uninformed
/// contact, and a heap orders those that fall before the deadline. Returns the share that was
/// reached.
double playEventQueue(const Scenario& scenario, const Graph& graph, double ads, double incentive,
                      Random random) {
    using Event = std::pair<double, Person>;
    std::priority_queue<Event, std::vector<Event>, std::greater<>> queue;
    for (Person person = 0; person < graph.personCount(); ++person) {
        const double time =
            random.uniform() < scenario.initialReach ? 0 : random.exponential() / ads;
        if (time < scenario.duration) queue.emplace(time, person);
    }
    const double talk = scenario.spreaderShare * (1 + incentive) * scenario.spreadingRate.mean();
    std::vector<char> informed(graph.personCount());
    double reached = 0;
    while (!queue.empty()) {
        const Event event = queue.top();
        queue.pop();
        if (std::exchange(informed[event.second], 1) != 0) continue;
        ++reached;
        for (const Person contact : graph.contactsOf(event.second)) {
            if (informed[contact] != 0) continue;
            const double time = event.first + random.exponential() / talk;
            if (time < scenario.duration) queue.emplace(time, contact);
        }
    }
    return reached / static_cast<double>(graph.personCount());
}

/// PL3 with both levers at half strength, on one core.
void timeRuns(State& state, std::size_t people, bool peer) {
    const Campaign campaign = makeCampaign(pl3());
    static std::map<std::size_t, Population> populations;
    if (!populations.contains(people)) populations[people] = makePopulation(campaign, people);
    const Population& population = populations[people];
    const Plan plan = steadyPlan(campaign, 0.5);
    const Schedule schedule = makeSchedule(campaign, plan, 101);
    Spread spread(campaign, population, Spreaders::PerContact, {});
    const auto play = [&](std::uint64_t run) {
        return peer ? playEventQueue(campaign.scenario, *population.graph,
                                     plan.at(Lever::channel(0), 0, 0),
                                     plan.at(Lever::reward(), 0, 0), Random(1, run))
                    : spread.play(schedule, 1, run).heard.total() / static_cast<double>(people);
    };
    // A simulation has many runs, and only the first pays for fetching its memory.
    double reach = play(0);
    for (std::uint64_t run = 1; state.KeepRunning(); ++run) reach += play(run);
    state.counters["reach"] = reach / static_cast<double>(state.iterations() + 1);
}

}  // namespace

Summary registerSimulation() {
    const auto nameOf = [](std::size_t people) {
        return fmt::format("simulate/{} people", people);
    };
    for (const std::size_t people : {100'000, 1'000'000}) {
        measure(nameOf(people), [=](State& state) { timeRuns(state, people, false); });
        measure(nameOf(people) + "/queue", [=](State& state) { timeRuns(state, people, true); });
    }
    return [=](Report& report) {
        for (const std::size_t people : {100'000, 1'000'000}) {
            const std::string own = nameOf(people);
            const std::string peer = own + "/queue";
            report.addLine(fmt::format("{}: {} ms, reach {}; event queue {} ms, reach {}", own,
                                       rounded(report(own)), rounded(report(own, "reach")),
                                       rounded(report(peer)), rounded(report(peer, "reach"))));
            report.atLeast(own + ": event queue against ours", report(peer) / report(own), 5, "×");
        }
        report.atMost(nameOf(100'000) + ": time", report(nameOf(100'000)), 10, " ms");
        report.atMost("simulate: ten times the people",
                      report(nameOf(1'000'000)) / report(nameOf(100'000)), 15, "×");
    };
}

}  // namespace groundswell::bench

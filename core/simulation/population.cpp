#include "core/simulation/population.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/support/cancellation.h"
#include "core/support/huge_pages.h"
#include "core/support/input_error.h"
#include "core/support/random.h"

namespace groundswell {
namespace {

/// Runs count their streams up from 0.
constexpr std::uint64_t wiringStream = ~std::uint64_t{0};

void checkHeadCount(std::size_t people) {
    if (people < 1 || people > mostSimulatedPeople) {
        throw InputError(
            fmt::format("A simulation takes from 1 to 10 million people, not {}.", people));
    }
}

/// Weights have a mean of 1, so this at most doubles the links.
Graph strandsOf(const Graph& graph) {
    Graph strands{.directed = true};
    for (Person person = 0; person < graph.personCount(); ++person) {
        for (std::size_t link = graph.starts[person]; link < graph.starts[person + 1]; ++link) {
            const float count = std::ceil(graph.weights[link]);
            const std::size_t end = strands.contacts.size() + static_cast<std::size_t>(count);
            strands.contacts.resize(end, graph.contacts[link]);
            strands.weights.resize(end, graph.weights[link] / count);
        }
        strands.starts.push_back(strands.contacts.size());
    }
    return strands;
}

/// Where each person's contacts begin, with people in order of degree.
std::vector<std::uint32_t> dealDegrees(const DegreeDistribution& distribution, std::size_t people) {
    std::vector<std::uint32_t> starts{0};
    starts.reserve(people + 1);
    double cumulative = 0;
    for (const DegreeClass& each : distribution.classes) {
        cumulative += each.share;
        const std::size_t upTo =
            &each == &distribution.classes.back()
                ? people
                : std::min<std::size_t>(people, std::llround(cumulative * people));
        while (starts.size() <= upTo) {
            starts.push_back(starts.back() + each.degree);
            if (starts.back() <= 2 * mostSimulatedLinks) continue;
            throw InputError(fmt::format(
                "{} people with {:.1f} contacts each make more than the 50 million links that can "
                "be simulated. About {:.0f} people would fit.",
                people, distribution.meanDegree,
                std::min<double>(people, 2 * mostSimulatedLinks / distribution.meanDegree)));
        }
    }
    return starts;
}

}  // namespace

std::shared_ptr<const Graph> importedGraph(const Scenario& scenario) {
    const auto* file = std::get_if<FileNetwork>(&scenario.network);
    return file ? file->graph : nullptr;
}

std::size_t affordablePeople(const DegreeDistribution& distribution, double wanted) {
    constexpr double linkEnds = 20'000'000;
    const double most = linkEnds / std::max(distribution.meanDegree, 2.0);
    return std::llround(std::clamp(wanted, 1.0, most));
}

Graph drawNetwork(const DegreeDistribution& distribution, std::size_t people, std::uint64_t seed,
                  const std::stop_token& stop) {
    checkHeadCount(people);
    Graph graph{.starts = dealDegrees(distribution, people)};
    const auto pollAt = [&](std::size_t step) {
        if (step % 65536 == 0) throwIfCancelled(stop);
    };

    // Shuffles the ends of links as it lists them. Neighbours in the list then make a link.
    Random random(seed, wiringStream);
    std::vector<Person> ends;
    reserveOnHugePages(ends, graph.starts.back());
    ends.resize(graph.starts.back());
    for (Person person = 0; person < people; ++person) {
        for (std::uint32_t end = graph.starts[person]; end < graph.starts[person + 1]; ++end) {
            pollAt(end);
            const std::uint32_t other = random.below(end + 1);
            ends[end] = ends[other];
            ends[other] = person;
        }
    }

    reserveOnHugePages(graph.contacts, ends.size());
    graph.contacts.resize(ends.size());
    std::vector<std::uint32_t> next = graph.starts;
    for (std::size_t end = 0; end < ends.size(); ++end) {
        pollAt(end);
        const std::size_t partner = std::min(end ^ 1, ends.size() - 1);  // an odd one out: itself
        graph.contacts[next[ends[end]]++] = ends[partner];
    }
    return graph;
}

Population makePopulation(const Campaign& campaign, std::size_t people, std::uint64_t seed,
                          const std::stop_token& stop) {
    const auto* file = std::get_if<FileNetwork>(&campaign.scenario.network);
    if (file && file->missing) {
        throw InputError(
            fmt::format("The network file \"{}\" has gone or cannot be read, so there is nobody to "
                        "simulate. Put it back, or import it again.",
                        file->path),
            "network.path");
    }
    const Audience& audience = campaign.audience;
    Population population{.graph = importedGraph(campaign.scenario)};
    if (!population.graph) {
        if (people == 0) people = affordablePeople(audience.distribution);
        population.graph =
            std::make_shared<Graph>(drawNetwork(audience.distribution, people, seed, stop));
        population.drawn = true;
    }
    const Graph& graph = *population.graph;
    checkHeadCount(graph.personCount());
    if (!graph.weights.empty()) population.strands = std::make_shared<Graph>(strandsOf(graph));
    population.groupOf.assign(audience.groupOfPerson.begin(), audience.groupOfPerson.end());
    if (!population.groupOf.empty()) return population;
    population.groupOf.resize(graph.personCount());
    for (Person person = 0; person < graph.personCount(); ++person) {
        population.groupOf[person] = audience.groupOfDegree(static_cast<int>(graph.degree(person)));
    }
    return population;
}

}  // namespace groundswell

#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stop_token>
#include <vector>

#include "core/scenario/campaign.h"

namespace groundswell {

constexpr std::size_t mostSimulatedPeople = 10'000'000;
constexpr std::size_t mostSimulatedLinks = 50'000'000;

/// The people on whom a campaign is simulated.
struct Population {
    std::shared_ptr<const Graph> graph;
    bool drawn = false;                 ///< Wired at random, not read from a file.
    std::vector<std::uint8_t> groupOf;  ///< By person.
    /// Null unless `graph` has weights. It has each link as many times as its weight, rounded up,
    /// and for a weight the chance that an attempt counts. So all can be tried equally often.
    std::shared_ptr<const Graph> strands;

    std::size_t size() const { return groupOf.size(); }
};

/// The contact list that the scenario imported, or null.
std::shared_ptr<const Graph> importedGraph(const Scenario& scenario);

/// `wanted`, or as many as have 10 million links between them if that is fewer.
std::size_t affordablePeople(const DegreeDistribution& distribution, double wanted = 100'000);

/// A configuration-model network: contacts are paired at random, and the rare repeats and
/// self-links stay, so that everyone keeps their degree. Degrees are dealt out by quota, not drawn,
/// so that one network stands well for all. Throws InputError beyond the limits above.
Graph drawNetwork(const DegreeDistribution& distribution, std::size_t people, std::uint64_t seed,
                  const std::stop_token& stop = {});

/// The campaign's imported graph, or else a network of `people` (0 for `affordablePeople`) drawn
/// from its degrees. Throws InputError beyond the limits, and if the network's file has gone.
Population makePopulation(const Campaign& campaign, std::size_t people = 0, std::uint64_t seed = 1,
                          const std::stop_token& stop = {});

}  // namespace groundswell

#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stop_token>
#include <utility>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

/// One person in a picture.
struct Dot {
    Person person = 0;
    double x = 0;
    double y = 0;
    double radius = 0;  ///< Grows with their contacts in the whole network.
    bool operator==(const Dot&) const = default;
};

/// Two places in a picture's dots.
using DotPair = std::pair<std::uint32_t, std::uint32_t>;
constexpr std::size_t mostLinksShown = 6000;

enum class Arrangement {
    ByFriends,  ///< Friends who share friends sit together.
    ByDegree,   ///< Hubs in the middle: for a random network, which has no clusters.
};

/// A network laid out within the circle of radius 1, with dots clear of each other.
struct NetworkLayout {
    std::vector<Dot> dots;       ///< In order of `person`.
    std::vector<DotPair> links;  ///< All, or `mostLinksShown` of them at random: more would be fog.

    /// Where someone stands in `dots`, if they are in the picture.
    std::optional<std::uint32_t> placeOf(Person person) const;
    bool operator==(const NetworkLayout&) const = default;
};

/// About `count` people, in order, or everyone if there are no more. The sample grows along links,
/// so that it has a shape, but keeps the network's mix of degrees: a plain walk would collect the
/// hubs, who hear first, and flatter the campaign.
std::vector<Person> samplePeople(const Graph& graph, std::size_t count);

/// Lays out `people`, who are in order and a few thousand at most. The same input gives the same
/// picture. Throws Cancelled.
///
/// igraph's layouts do not serve here: Fruchterman–Reingold piles close friends on each other, and
/// DrL shrinks each cluster to a point and takes many seconds.
NetworkLayout layOutNetwork(const Graph& graph, const std::vector<Person>& people,
                            Arrangement arrangement, const std::stop_token& stop = {});

}  // namespace groundswell

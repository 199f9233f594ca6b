#pragma once

#include <cstdint>
#include <memory>
#include <stop_token>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

/// Sets of people who know each other far more than they know the rest.
struct Communities {
    std::vector<std::uint32_t> of;  ///< By person. The largest community is 0.
    std::size_t count = 0;
};

/// Maximises modularity by the Leiden method (Traag, Waltman and van Eck 2019), from a fixed seed.
/// That takes seconds on a million links, so the answer is kept for as long as the graph lives.
/// Throws Cancelled.
std::shared_ptr<const Communities> communitiesOf(const std::shared_ptr<const Graph>& graph,
                                                 const std::stop_token& stop = {});

}  // namespace groundswell

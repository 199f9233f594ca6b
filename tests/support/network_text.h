#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

std::string gzipped(std::string_view bytes);

/// With a byte-order mark.
std::string asUtf16(std::string_view utf8, bool bigEndian);

/// A random network in one of the formats, saved in one of the ways that people save files.
struct WrittenNetwork {
    std::string text;  ///< Before line ends, encoding and zipping were varied.
    std::string bytes;
    Graph graph;
    std::uint64_t selfLoops = 0;
    std::uint64_t duplicates = 0;
};
WrittenNetwork randomNetworkFile(unsigned seed, std::size_t links);

/// The degrees of each person's contacts, sorted: the same however people are numbered.
std::vector<std::vector<std::uint32_t>> fingerprintOf(const Graph& graph);

}  // namespace groundswell

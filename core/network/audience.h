#pragma once

#include <cstddef>
#include <vector>

#include "core/network/degree_distribution.h"
#include "core/network/group_spec.h"

namespace groundswell {

/// People who are targeted together. No group is empty.
struct Group {
    std::vector<DegreeRange> ranges;  ///< Ascending, each trimmed to degrees that someone has.
    double share = 0;                 ///< g_m
    double meanDegree = 0;

    int minDegree() const { return ranges.front().first; }
    int maxDegree() const { return ranges.back().last; }
};

/// A degree distribution, split into groups.
struct Audience {
    DegreeDistribution distribution;
    std::vector<std::size_t> groupOfClass;  ///< Parallel to `distribution.classes`.
    std::vector<Group> groups;

    /// A degree that nobody has belongs with the next one that someone has, or else the last.
    std::size_t groupOfDegree(int degree) const;
};

/// Throws InputError if the groups overlap, leave someone out, or one of them is empty.
Audience splitAudience(DegreeDistribution distribution, const GroupSpec& groups);

/// The cuts that `GroupCount` stands for.
std::vector<int> evenCuts(const DegreeDistribution& distribution, int count);

}  // namespace groundswell

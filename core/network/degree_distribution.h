#pragma once

#include <vector>

#include "core/network/network_spec.h"

namespace groundswell {

/// The people who have one number of contacts.
struct DegreeClass {
    int degree = 0;
    double share = 0;  ///< p_k, above zero.
};

struct DegreeDistribution {
    std::vector<DegreeClass> classes;  ///< Those that someone is in, ascending. Shares sum to 1.
    int lowestDegree = 0;              ///< Kmin as stated, even if nobody has it.
    double meanDegree = 0;
};

/// Throws InputError if the parts of `network` contradict each other.
DegreeDistribution degreeDistribution(const NetworkSpec& network);

/// Whether both have as many people of each degree, whatever the order of their rows.
bool isSameTable(const TableNetwork& left, const TableNetwork& right);

}  // namespace groundswell

#pragma once

#include <variant>
#include <vector>

namespace groundswell {

constexpr int largestDegree = 1'000'000;

/// Shares in proportion to degree^-exponent.
struct PowerLawNetwork {
    double exponent = 3;
    int minDegree = 13;
    int maxDegree = 300;
    bool operator==(const PowerLawNetwork&) const = default;
};

/// A Poisson distribution, cut off at both ends. `mean` is its parameter before the cut.
struct PoissonNetwork {
    double mean = 23.6;
    int minDegree = 1;
    int maxDegree = 60;
    bool operator==(const PoissonNetwork&) const = default;
};

/// Counts or shares of people by degree, in any order.
struct TableNetwork {
    std::vector<int> degrees;
    std::vector<double> weights;
    bool operator==(const TableNetwork&) const = default;
};

/// The network as a scenario states it.
using NetworkSpec = std::variant<PowerLawNetwork, PoissonNetwork, TableNetwork>;

}  // namespace groundswell

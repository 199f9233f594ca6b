#include "core/network/degree_distribution.h"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// Classes this much rarer than the commonest count as empty, which keeps products of shares from
/// underflowing.
constexpr double rarestShare = 1e-100;

std::vector<DegreeClass> classesBetween(int minDegree, int maxDegree) {
    if (maxDegree < minDegree) {
        refuse(
            "network.max_degree", std::to_string(maxDegree),
            fmt::format("it must be at least \"network.min_degree\", which is {}", minDegree),
            fmt::format("The most contacts cannot be below the fewest, which is {}.", minDegree));
    }
    std::vector<DegreeClass> classes(maxDegree - minDegree + 1);
    for (DegreeClass& each : classes) each.degree = minDegree++;
    return classes;
}

// Each of these lists the classes in order, with the commonest given a share of 1.

std::vector<DegreeClass> relativeShares(const PowerLawNetwork& network) {
    if (network.minDegree < 1) {
        refuse("network.min_degree", std::to_string(network.minDegree),
               "a power law starts at degree 1 or more",
               "In this kind of audience everyone has at least 1 contact.");
    }
    auto classes = classesBetween(network.minDegree, network.maxDegree);
    for (DegreeClass& each : classes) {
        each.share =
            std::pow(static_cast<double>(network.minDegree) / each.degree, network.exponent);
    }
    return classes;
}

std::vector<DegreeClass> relativeShares(const PoissonNetwork& network) {
    auto classes = classesBetween(network.minDegree, network.maxDegree);
    const std::size_t mode =
        std::clamp(static_cast<int>(network.mean), network.minDegree, network.maxDegree) -
        network.minDegree;
    classes[mode].share = 1;
    for (std::size_t i = mode + 1; i < classes.size() && classes[i - 1].share > rarestShare; ++i) {
        classes[i].share = classes[i - 1].share * network.mean / classes[i].degree;
    }
    for (std::size_t i = mode; i > 0 && classes[i].share > rarestShare; --i) {
        classes[i - 1].share = classes[i].share * classes[i].degree / network.mean;
    }
    return classes;
}

std::vector<DegreeClass> relativeShares(const TableNetwork& network) {
    if (network.degrees.empty()) {
        refuse("network.degrees", "[]", "it must list at least one degree",
               "The table needs at least one row.");
    }
    if (network.weights.size() != network.degrees.size()) {
        refuse("network.weights", fmt::format("a list of {}", network.weights.size()),
               fmt::format("it needs one number for each of the {} in \"network.degrees\"",
                           network.degrees.size()));
    }
    const double largest = *std::max_element(network.weights.begin(), network.weights.end());
    if (largest <= 0) {
        refuse("network.weights", "all 0", "at least one must be above 0",
               "At least one row of the table needs some people.");
    }
    std::vector<DegreeClass> classes;
    for (std::size_t i = 0; i < network.degrees.size(); ++i) {
        classes.push_back({network.degrees[i], network.weights[i] / largest});
    }
    std::sort(classes.begin(), classes.end(),
              [](const auto& left, const auto& right) { return left.degree < right.degree; });
    const auto repeated = std::adjacent_find(
        classes.begin(), classes.end(),
        [](const auto& left, const auto& right) { return left.degree == right.degree; });
    if (repeated != classes.end()) {
        refuse("network.degrees", fmt::format("a list with {} twice", repeated->degree),
               "each degree may appear only once",
               fmt::format("The table has two rows for {} contacts.", repeated->degree));
    }
    return classes;
}

std::vector<DegreeClass> relativeShares(const FileNetwork& network) {
    return relativeShares(network.table);
}

}  // namespace

DegreeDistribution degreeDistribution(const NetworkSpec& network) {
    DegreeDistribution result;
    result.classes = std::visit([](const auto& kind) { return relativeShares(kind); }, network);
    result.lowestDegree = result.classes.front().degree;
    std::erase_if(result.classes, [](const DegreeClass& each) { return each.share < rarestShare; });

    double total = 0;
    for (const DegreeClass& each : result.classes) total += each.share;
    for (DegreeClass& each : result.classes) {
        each.share /= total;
        result.meanDegree += each.degree * each.share;
    }
    return result;
}

bool isSameTable(const TableNetwork& left, const TableNetwork& right) {
    const auto rowsOf = [](const TableNetwork& table) {
        std::map<int, double> rows;
        for (std::size_t i = 0; i < std::min(table.degrees.size(), table.weights.size()); ++i) {
            if (table.weights[i] != 0) rows[table.degrees[i]] = table.weights[i];
        }
        return rows;
    };
    return rowsOf(left) == rowsOf(right);
}

}  // namespace groundswell

#pragma once

#include <cstddef>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

/// The weights that a campaign's equations need to tell apart. The lowest is at most the highest.
struct WeightRange {
    double lowest = 1;   ///< A weaker link passes the message in proportion to its weight.
    double highest = 1;  ///< A stronger one passes it as good as at once.
};

/// The few weights at which the equations follow each person. They are at most four times apart.
class WeightLevels {
public:
    static constexpr std::size_t most = 8;

    WeightLevels(const Graph& graph, WeightRange range);

    std::size_t size() const { return m_weights.size(); }
    double operator[](std::size_t level) const { return m_weights[level]; }
    double top() const { return m_weights.back(); }

    /// A link's parts at one level and at the next, which keep its mean weight.
    struct Shares {
        std::size_t level = 0;
        float lower = 0;
        float upper = 0;
    };
    Shares sharesOf(double weight) const;

private:
    std::vector<double> m_weights;
};

}  // namespace groundswell

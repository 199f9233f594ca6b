#include "core/model/people/weight_levels.h"

#include <algorithm>
#include <cmath>

namespace groundswell {

WeightLevels::WeightLevels(const Graph& graph, WeightRange range) : m_weights{1} {
    if (graph.weights.empty()) return;
    constexpr double widestRatio = 4;
    const auto ends = std::minmax_element(graph.weights.begin(), graph.weights.end());
    const double highest = std::min<double>(range.highest, *ends.second);
    const double lowest = std::min(std::max<double>(range.lowest, *ends.first), highest);
    const double gaps =
        std::min<double>(std::ceil(std::log(highest / lowest) / std::log(widestRatio)), most - 1);
    m_weights.assign(static_cast<std::size_t>(gaps) + 1, highest);
    for (std::size_t level = 0; level + 1 < size(); ++level) {
        m_weights[level] = lowest * std::pow(highest / lowest, static_cast<double>(level) / gaps);
    }
}

WeightLevels::Shares WeightLevels::sharesOf(double weight) const {
    if (weight <= m_weights[0]) return {0, static_cast<float>(weight / m_weights[0])};
    if (weight >= top()) return {size() - 1, 1};
    std::size_t level = 0;
    while (m_weights[level + 1] <= weight) ++level;
    const double upper = (weight - m_weights[level]) / (m_weights[level + 1] - m_weights[level]);
    return {level, static_cast<float>(1 - upper), static_cast<float>(upper)};
}

}  // namespace groundswell

#include "core/model/free_strengths.h"

namespace groundswell {

FreeStrengths::FreeStrengths(const PlanBounds& bounds) {
    m_cells.reserve(bounds.upper.values.size());
    for (std::size_t i = 0; i < bounds.upper.values.size(); ++i) {
        if (!bounds.isFixed(i)) {
            m_cells.push_back({i, 1, bounds.lower.values[i], bounds.upper.values[i]});
        }
    }
    const auto tieOf = [&](const TiedCell& cell) {
        return bounds.ties.empty() ? cell.index : bounds.ties[cell.index];
    };
    if (!bounds.ties.empty()) {
        std::stable_sort(m_cells.begin(), m_cells.end(),
                         [&](const TiedCell& a, const TiedCell& b) { return tieOf(a) < tieOf(b); });
    }
    m_strengths.reserve(m_cells.size());
    for (auto first = m_cells.begin(), last = first; first != m_cells.end(); first = last) {
        for (++last; last != m_cells.end() && tieOf(*last) == tieOf(*first); ++last) {
            last->ratio = last->upper / first->upper;
        }
        m_strengths.push_back({{first, last}});
    }
}

}  // namespace groundswell

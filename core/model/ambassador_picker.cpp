#include "core/model/ambassador_picker.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace groundswell {
namespace {

/// Enough to reach beyond the circle of friends that holds the most influential.
constexpr std::size_t spareCandidates = 100;
/// Overlap is a poor guide to what a pick takes, so nobody is picked who may have lost more.
constexpr double mostExpectedLoss = 0.1;

}  // namespace

AmbassadorPicker::AmbassadorPicker(const Graph& graph, std::vector<bool> barred)
    : m_graph(graph), m_barred(std::move(barred)) {}

/// By least squares, with the most influential counting most.
void AmbassadorPicker::learn(std::span<const double> influence) {
    double lost = 0;
    double overlapped = 0;
    for (const Candidate& each : m_shortlist) {
        if (!(each.influence > 0 && influence[each.person] > 0)) continue;
        const double weight = each.influence * each.influence * each.overlap;
        lost += weight * std::log(each.influence / influence[each.person]);
        overlapped += weight * each.overlap;
    }
    if (overlapped > 0) m_lossRate = std::max(lost / overlapped, 0.0);
}

/// Of equals, the first in the list comes first.
void AmbassadorPicker::makeShortlist(std::span<const double> influence, std::size_t length) {
    m_shortlist.clear();
    for (Person person = 0; person < influence.size(); ++person) {
        if (!m_barred[person]) m_shortlist.push_back({person, influence[person]});
    }
    const auto end =
        m_shortlist.begin() + static_cast<std::ptrdiff_t>(std::min(length, m_shortlist.size()));
    std::partial_sort(m_shortlist.begin(), end, m_shortlist.end(),
                      [](const Candidate& left, const Candidate& right) {
                          return std::pair(left.influence, right.person) >
                                 std::pair(right.influence, left.person);
                      });
    m_shortlist.erase(end, m_shortlist.end());
}

void AmbassadorPicker::addOverlaps(Person picked) {
    std::vector<bool> isNear(m_graph.personCount());
    isNear[picked] = true;
    for (const Person contact : m_graph.contactsOf(picked)) isNear[contact] = true;
    for (Candidate& each : m_shortlist) {
        double shared = isNear[each.person] ? 1 : 0;
        for (const Person contact : m_graph.contactsOf(each.person)) {
            shared += isNear[contact] ? 1 : 0;
        }
        each.overlap += shared / (m_graph.degree(each.person) + 1);
    }
}

std::vector<AmbassadorPicker::Pick> AmbassadorPicker::pick(std::span<const double> influence,
                                                           std::size_t most) {
    if (m_shortlist.empty()) most = 1;
    learn(influence);
    makeShortlist(influence, spareCandidates + 2 * most);
    assert(m_shortlist.size() >= most);
    const auto expected = [this](const Candidate& each) {
        return each.influence * std::exp(-m_lossRate * each.overlap);
    };
    std::vector<Pick> picks;
    while (picks.size() < most) {
        const auto best = std::max_element(m_shortlist.begin(), m_shortlist.end(),
                                           [&](const Candidate& left, const Candidate& right) {
                                               return expected(left) < expected(right);
                                           });
        if (m_lossRate * best->overlap > mostExpectedLoss) break;
        picks.push_back({best->person, expected(*best)});
        m_barred[best->person] = true;
        m_shortlist.erase(best);
        addOverlaps(picks.back().person);
    }
    return picks;
}

}  // namespace groundswell

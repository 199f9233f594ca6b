#include "core/model/ambassador_picker.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include <Eigen/LU>

namespace groundswell {
namespace {

struct DrawingRound {
    std::size_t chosen;  ///< It is drawn once there are this many ambassadors.
    double effort;       ///< The work for each end of a link.
};
constexpr auto drawingRounds =
    std::to_array<DrawingRound>({{0, 4}, {1, 4}, {4, 6}, {16, 10}, {64, 16}, {256, 24}});

/// A shorter list gets as much work as one with this many ends of links, and a longer one no more.
constexpr double fewestEnds = 100'000;
constexpr double mostEnds = 5'000'000;
/// For each unit of effort. It spares a list of a few dozen people.
constexpr double mostTurnsAsRoot = 500;
constexpr std::size_t picksBetweenFits = 10;

}  // namespace

AmbassadorPicker::AmbassadorPicker(const Campaign& campaign, const Plan& steady,
                                   std::stop_token stop)
    : m_campaign(campaign),
      m_stop(std::move(stop)),
      m_source(campaign, steady),
      m_isChosen(campaign.audience.groupOfPerson.size()),
      m_uncovered(m_isChosen.size()),
      m_luck(m_isChosen.size()) {}

void AmbassadorPicker::signUp(std::span<const Person> first, std::size_t count) {
    for (const Person person : first) add(person);
    while (m_chosen.size() < count) {
        drawIfDue();
        add(best());
    }
}

AmbassadorPicker::Gain AmbassadorPicker::gainOf(Person person) {
    drawIfDue();
    return {scoreOf(person) * static_cast<double>(m_uncovered.size()) / m_roots,
            m_uncovered[person]};
}

void AmbassadorPicker::drawIfDue() {
    if (m_rounds == drawingRounds.size() || m_chosen.size() < drawingRounds[m_rounds].chosen) {
        return;
    }
    const double effort = drawingRounds[m_rounds++].effort;
    const Graph& graph = *std::get<FileNetwork>(m_campaign.scenario.network).graph;
    const auto ends = static_cast<double>(2 * graph.linkCount() + graph.personCount());

    const Graph earlier = std::exchange(m_members, {});
    for (std::uint32_t set = 0; set < m_isCovered.size(); ++set) {
        if (!m_isCovered[set]) keep(earlier.contactsOf(set));
    }
    for (const ReverseSets::Batch& batch :
         m_source.draw(m_isChosen, effort * std::clamp(ends, fewestEnds, mostEnds),
                       effort * mostTurnsAsRoot, m_stop)) {
        m_roots += static_cast<double>(batch.roots);
        for (const Person member : batch.members) ++m_uncovered[member];
        std::uint32_t start = 0;
        for (const std::uint32_t end : batch.ends) {
            if (end - start > 1) keep(std::span(batch.members).subspan(start, end - start));
            start = end;
        }
    }
    indexSets();
    estimateLuck();
}

// Where many people are nearly as good, the highest count is the luckiest. But someone's count
// follows from their links and their contacts' counts, whose sum has far less chance in it. So the
// best candidates' counts are fitted to those two, and are drawn to the fit by the share of their
// scatter that chance explains. Among hubs and close circles, that share is next to nothing.
void AmbassadorPicker::estimateLuck() {
    constexpr std::size_t fitted = 500;
    const Graph& graph = *std::get<FileNetwork>(m_campaign.scenario.network).graph;
    std::fill(m_luck.begin(), m_luck.end(), 0);
    if (graph.personCount() < m_chosen.size() + fitted) return;
    std::vector<Eigen::Vector3d> signs(graph.personCount(), {1, 0, 0});
    std::vector<Person> best;
    for (Person person = 0; person < signs.size(); ++person) {
        if (m_isChosen[person]) continue;
        best.push_back(person);
        for (std::size_t link = graph.starts[person]; link < graph.starts[person + 1]; ++link) {
            const Person contact = graph.contacts[link];
            signs[person][1] += m_isChosen[contact] ? 0 : graph.weightOf(link);
            signs[person][2] += graph.weightOf(link) * static_cast<double>(m_uncovered[contact]);
        }
    }
    std::partial_sort(
        best.begin(), best.begin() + fitted, best.end(), [&](Person left, Person right) {
            return std::pair(signs[left][2], right) > std::pair(signs[right][2], left);
        });
    best.resize(fitted);

    Eigen::Matrix3d squares = Eigen::Matrix3d::Zero();
    Eigen::Vector3d products = Eigen::Vector3d::Zero();
    for (const Person person : best) {
        squares += signs[person] * signs[person].transpose();
        products += signs[person] * m_uncovered[person];
    }
    constexpr double ridge = 1e-9;  // for lists on which everyone has as many contacts
    squares.diagonal() = squares.diagonal().array() * (1 + ridge) + ridge;
    const Eigen::Vector3d slopes = squares.inverse() * products;
    const auto surplusOf = [&](Person person) {
        return m_uncovered[person] - slopes.dot(signs[person]);
    };
    double scatter = 0;
    for (const Person person : best) scatter += surplusOf(person) * surplusOf(person);
    const double chance = products[0];  // A count's variance is its mean.
    const double share = scatter > chance ? chance / scatter : 1;
    // The fit is not carried far below those on whom it rests.
    for (Person person = 0; person < signs.size(); ++person) {
        const bool isCandidate =
            std::max(1.0 * m_uncovered[person], slopes.dot(signs[person])) > 0.75 * chance / fitted;
        if (isCandidate && !m_isChosen[person]) m_luck[person] = share * surplusOf(person);
    }
}

void AmbassadorPicker::keep(std::span<const Person> set) {
    m_members.contacts.insert(m_members.contacts.end(), set.begin(), set.end());
    m_members.starts.push_back(m_members.contacts.size());
}

void AmbassadorPicker::indexSets() {
    const std::size_t sets = m_members.starts.size() - 1;
    m_isCovered.assign(sets, false);
    m_members.starts.resize(std::max(sets, m_uncovered.size()) + 1, m_members.starts.back());
    m_setsOf = reversed(m_members);
}

/// Of two with the very same links, chance must not decide: it is the first on the list.
Person AmbassadorPicker::best() const {
    std::vector<bool> barred = m_isChosen;
    for (const Person person : m_campaign.excluded) barred[person] = true;
    auto best =
        static_cast<Person>(std::find(barred.begin(), barred.end(), false) - barred.begin());
    for (Person person = best; person < m_uncovered.size(); ++person) {
        if (scoreOf(person) > scoreOf(best) && !barred[person]) best = person;
    }
    const Graph& graph = *std::get<FileNetwork>(m_campaign.scenario.network).graph;
    const auto& groupOf = m_campaign.audience.groupOfPerson;
    for (Person person = 0; graph.isPlain() && person < best; ++person) {
        if (graph.degree(person) == graph.degree(best) && !barred[person] &&
            groupOf[person] == groupOf[best] &&
            std::ranges::equal(graph.contactsOf(person), graph.contactsOf(best))) {
            return person;
        }
    }
    return best;
}

void AmbassadorPicker::add(Person person) {
    m_gains.push_back(gainOf(person).people);
    m_chosen.push_back(person);
    m_isChosen[person] = true;
    for (const std::uint32_t set : m_setsOf.contactsOf(person)) {
        if (m_isCovered[set]) continue;
        m_isCovered[set] = true;
        for (const Person member : m_members.contactsOf(set)) --m_uncovered[member];
    }
    m_uncovered[person] = 0;
    m_luck[person] = 0;
    // Which sets a pick covers is a matter of chance too.
    if (m_chosen.size() % picksBetweenFits == 0) estimateLuck();
}

}  // namespace groundswell

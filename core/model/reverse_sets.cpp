#include "core/model/reverse_sets.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/model/timeline.h"
#include "core/support/cancellation.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

namespace groundswell {
namespace {

constexpr std::uint64_t reverseSeed = 0xa3ba55;
/// After this many mean talking times, fewer than one in a hundred still talk.
constexpr double longestTalk = 5;

}  // namespace

/// Follows the word back from one root after another, by Dijkstra's method. Only the links along
/// which someone tries to tell are ever looked at.
class ReverseSets::Walker {
public:
    Walker(const ReverseSets& sets, const std::vector<bool>& isAmbassador, std::uint64_t stream)
        : m_sets(sets),
          m_scenario(sets.m_campaign.scenario),
          m_groupOf(sets.m_campaign.audience.groupOfPerson),
          m_isAmbassador(isAmbassador),
          m_random(reverseSeed, stream),
          m_marks(m_groupOf.size()),
          m_hazardOfStart(-std::log1p(-m_scenario.initialReach * m_scenario.initialTalking)),
          m_silentShare(m_scenario.initialReach * (1 - m_scenario.initialTalking)) {}

    std::size_t work() const { return m_work; }

    void addSetOf(Person root, Batch& batch) {
        ++batch.roots;
        ++m_work;
        const double worth = m_sets.m_campaign.worth[m_groupOf[root]];
        if (m_isAmbassador[root] || (worth < 1 && m_random.uniform() >= worth)) return;
        const std::size_t start = batch.members.size();
        if (walkFrom(root, batch.members)) {
            batch.ends.push_back(batch.members.size());
        } else {
            batch.members.resize(start);
        }
    }

private:
    struct Mark {
        std::uint32_t set = 0;  ///< The rest is of this one.
        float talksFor = 0;
        float latest = 0;  ///< The last moment at which their hearing would serve. -1 if none yet.
    };

    /// Returns false if the root hears anyway.
    bool walkFrom(Person root, std::vector<Person>& members) {
        ++m_set;
        m_marks[root] = {m_set, 0, 1};
        m_queue.assign(1, {1.0F, root});
        // One draw decides whether the start, an ad or an event gets to anyone in the set.
        double unreached = m_random.exponential();
        while (!m_queue.empty()) {
            std::pop_heap(m_queue.begin(), m_queue.end());
            const auto [latest, person] = m_queue.back();
            m_queue.pop_back();
            if (latest < m_marks[person].latest) continue;
            members.push_back(person);
            if (m_silentShare > 0 && m_random.uniform() < m_silentShare) {
                if (person == root) return false;
                continue;
            }
            unreached -= m_hazardOfStart + adsUpTo(latest, m_groupOf[person]);
            if (unreached <= 0 || !queueTellersOf(person, latest)) return false;
        }
        return true;
    }

    double adsUpTo(double clock, std::size_t group) const {
        const auto& ads = m_sets.m_groups[group].ads;
        const std::size_t mark =
            std::min(static_cast<std::size_t>(clock * clockMarks), clockMarks - 1);
        return ads[mark] +
               (clock * clockMarks - static_cast<double>(mark)) * (ads[mark + 1] - ads[mark]);
    }

    /// The links lie end to end, each as long as its weight, and attempts fall on them at random.
    /// Where the first falls on a link says how long it took. Returns false on meeting an
    /// ambassador.
    bool queueTellersOf(Person person, double latest) {
        const Graph& tellers = m_sets.m_tellers;
        const std::size_t first = tellers.starts[person];
        const std::size_t count = tellers.degree(person);
        const double horizon = std::min(latest, longestTalk / m_sets.m_stopRate);
        if (count == 0 || !(m_sets.m_fastestTalk * horizon > 0)) return true;
        const float* upTo = tellers.weights.empty() ? nullptr : &m_sets.m_weightUpTo[first];
        const auto endOf = [&](std::size_t links) -> double {
            return upTo && links > 0 ? upTo[links - 1] : static_cast<double>(links);
        };
        const double meanGap = 1 / (m_sets.m_fastestTalk * horizon);
        for (std::size_t passed = 0; passed < count;) {
            ++m_work;
            const double place = endOf(passed) + meanGap * m_random.exponential();
            if (place >= endOf(count)) break;
            const std::size_t link =
                upTo ? std::upper_bound(upTo + passed, upTo + count, place) - upTo
                     : static_cast<std::size_t>(place);
            passed = link + 1;
            const Person teller = tellers.contacts[first + link];
            const double delay = horizon * (place - endOf(link)) / (endOf(passed) - endOf(link)) *
                                 m_sets.m_fastestTalk / m_sets.m_groups[m_groupOf[teller]].talk;
            Mark& mark = markOf(teller);
            const auto theirs = static_cast<float>(latest - delay);
            if (delay >= std::min<double>(horizon, mark.talksFor) || theirs <= mark.latest) {
                continue;
            }
            if (m_isAmbassador[teller]) return false;
            mark.latest = theirs;
            m_queue.emplace_back(theirs, teller);
            std::push_heap(m_queue.begin(), m_queue.end());
        }
        return true;
    }

    Mark& markOf(Person person) {
        Mark& mark = m_marks[person];
        if (mark.set != m_set) {
            const double stopRate = m_sets.m_stopRate;
            const double talksFor = stopRate > 0 ? m_random.exponential() / stopRate : 1;
            mark = {m_set, static_cast<float>(std::min(talksFor, 1.0)), -1};
        }
        return mark;
    }

    const ReverseSets& m_sets;
    const Scenario& m_scenario;
    const std::vector<std::uint8_t>& m_groupOf;
    const std::vector<bool>& m_isAmbassador;
    Random m_random;
    std::vector<Mark> m_marks;
    double m_hazardOfStart;
    double m_silentShare;
    std::vector<std::pair<float, Person>> m_queue;
    std::uint32_t m_set = 0;
    std::size_t m_work = 0;
};

ReverseSets::ReverseSets(const Campaign& campaign, const Plan& steady)
    : m_campaign(campaign),
      m_tellers(reversed(*std::get<FileNetwork>(campaign.scenario.network).graph)),
      m_weightUpTo(m_tellers.weights),
      m_groups(campaign.groupCount()),
      m_rootOrder(m_tellers.personCount()) {
    for (Person person = 0; !m_weightUpTo.empty() && person < m_rootOrder.size(); ++person) {
        const auto first = m_weightUpTo.begin() + m_tellers.starts[person];
        std::partial_sum(first, first + m_tellers.degree(person), first);
    }
    std::iota(m_rootOrder.begin(), m_rootOrder.end(), 0);
    Random(reverseSeed).shuffle(m_rootOrder);
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        m_nextRoots[lane] = lane * m_rootOrder.size() / laneCount;
    }
    setRates(steady);
}

// People stop talking by the calendar and not by this clock, so the rate of stopping is a mean over
// the time in which they talk most. It is exact where β is steady.
void ReverseSets::setRates(const Plan& steady) {
    const Scenario& scenario = m_campaign.scenario;
    const std::vector<Stretch> stretches = timeline(m_campaign, m_campaign.calibration, steady,
                                                    evenTimes(steady.duration, clockMarks + 1));
    double talk = 0;
    double squares = 0;
    for (const Stretch& stretch : stretches) {
        talk += stretch.length() * stretch.spreadingRate.at(0.5);
        squares += stretch.length() * std::pow(stretch.spreadingRate.at(0.5), 2);
    }
    m_stopRate = squares > 0 ? scenario.stopRate * talk * talk / squares : 0;

    for (std::size_t m = 0; m < m_groups.size(); ++m) {
        GroupRates& group = m_groups[m];
        double clock = 0;
        for (const Stretch& stretch : stretches) {
            const double talked = stretch.length() * stretch.spreadingRate.at(0.5);
            group.talk += scenario.spreaderShare * talked *
                          (1 + stretch.control(steady, Lever::reward(), m).at(0.5));
            double ads = stretch.conditions->outside[m];
            for (const Lever channel : m_campaign.levers.channels()) {
                ads += stretch.adRate(steady, channel, m).at(0.5);
            }
            const double span = talked > 0 ? talked / talk : 0;
            for (std::size_t mark = 0; mark <= clockMarks; ++mark) {
                const double since = static_cast<double>(mark) / clockMarks - clock;
                const double past = since >= 0 || mark == clockMarks ? 1 : 0;
                group.ads[mark] +=
                    ads * stretch.length() * (span > 0 ? std::clamp(since / span, 0.0, 1.0) : past);
            }
            clock += span;
        }
        m_fastestTalk = std::max(m_fastestTalk, group.talk);
    }
}

std::vector<ReverseSets::Batch> ReverseSets::draw(const std::vector<bool>& isAmbassador,
                                                  double work, double mostTurns,
                                                  const std::stop_token& stop) {
    const auto mostWork = static_cast<std::size_t>(work / laneCount);
    const auto mostRoots = static_cast<std::size_t>(mostTurns / laneCount) * m_rootOrder.size();
    std::vector<Batch> batches(laneCount);
    const std::uint64_t firstStream = laneCount * ++m_draws;
    forEachInParallel(laneCount, [&](std::size_t lane) {
        Walker walker(*this, isAmbassador, firstStream + lane);
        Batch batch;
        std::size_t next = m_nextRoots[lane];
        while (walker.work() < mostWork && batch.roots < mostRoots) {
            if (batch.roots % 64 == 0) throwIfCancelled(stop);
            walker.addSetOf(m_rootOrder[next], batch);
            if (++next == m_rootOrder.size()) next = 0;
        }
        m_nextRoots[lane] = next;
        batches[lane] = std::move(batch);
    });
    return batches;
}

}  // namespace groundswell

#include "tests/support/plain_simulation.h"

#include <cmath>
#include <queue>
#include <random>

#include "tests/support/plain_integration.h"

namespace groundswell {
namespace {

/// Attempts come at the highest rate that the campaign allows. One that fails the rate of its own
/// moment is drawn again from there.
class PlainSimulation {
public:
    PlainSimulation(const Campaign& campaign, const Graph& graph, const Plan& plan,
                    Spreaders spreaders, std::uint64_t seed)
        : m_campaign(campaign),
          m_scenario(campaign.scenario),
          m_graph(graph),
          m_plan(plan),
          m_fixed(spreaders == Spreaders::Fixed),
          m_engine(seed),
          m_knows(graph.personCount()),
          m_willingness(graph.personCount()),
          m_silentFrom(graph.personCount(), plan.duration) {
        double peakBoost = 0;
        for (std::size_t m = 0; m < plan.groups; ++m) {
            for (std::size_t point = 0; point < plan.timePoints; ++point) {
                m_peakAds = std::max(m_peakAds, adsAt(m, plan.time(point)));
                peakBoost = std::max(peakBoost, plan.at(Lever::reward(), m, point));
            }
        }
        m_peakTalk = m_scenario.spreadingRate.peak() *
                     (m_fixed ? 1 : m_scenario.spreaderShare * (1 + peakBoost));
        for (const Event& event : m_scenario.events) {
            m_peakAds += event.outside.largest();
            m_peakTalk *= std::max(event.spreadingRate, 1.0);
        }
    }

    RunOutcome play() {
        for (const Person person : m_campaign.ambassadors) inform(person, 0, Source::Start);
        for (Person person = 0; person < m_graph.personCount(); ++person) {
            if (!m_knows[person] && uniform() < m_scenario.initialReach) {
                inform(person, 0, Source::Start,
                       m_scenario.initialTalking == 1 || uniform() < m_scenario.initialTalking);
            } else {
                schedule({0, person, advertiser});
            }
        }
        while (!m_queue.empty()) {
            const Attempt attempt = m_queue.top();
            m_queue.pop();
            if (m_knows[attempt.listener]) continue;
            if (!(attempt.teller == advertiser ? advertise(attempt) : tell(attempt))) {
                schedule(attempt);
            }
        }
        m_run.wordOfMouthSpend /= static_cast<double>(m_graph.personCount());
        return m_run;
    }

private:
    static constexpr Person advertiser = ~Person{0};

    struct Attempt {
        double time = 0;
        Person listener = 0;
        Person teller = 0;
        double weight = 1;
        bool operator<(const Attempt& other) const { return time > other.time; }
    };

    double uniform() { return static_cast<double>(m_engine() >> 11) * 0x1p-53; }

    std::size_t groupOf(Person person) const {
        const auto& groups = m_campaign.audience.groupOfPerson;
        if (!groups.empty()) return groups[person];
        return m_campaign.audience.groupOfDegree(static_cast<int>(m_graph.degree(person)));
    }

    void schedule(Attempt attempt) {
        const double rate = attempt.teller == advertiser ? m_peakAds : attempt.weight * m_peakTalk;
        if (rate == 0) return;
        attempt.time -= std::log(1 - uniform()) / rate;
        const double end =
            attempt.teller == advertiser ? m_scenario.duration : m_silentFrom[attempt.teller];
        if (attempt.time < end) m_queue.push(attempt);
    }

    double adsAt(std::size_t group, double time) const {
        double sum = 0;
        for (const Lever channel : m_scenario.levers.channels()) {
            sum += m_plan.valueAt(channel, group, time);
        }
        return sum;
    }

    bool advertise(const Attempt& attempt) {
        const std::size_t group = groupOf(attempt.listener);
        const double ads = adsAt(group, attempt.time);
        const double drawn = uniform() * m_peakAds;
        if (drawn >= ads + plainEventsAt(m_scenario, m_plan.groups, attempt.time).outside[group]) {
            return false;
        }
        inform(attempt.listener, attempt.time, drawn < ads ? Source::Advertising : Source::Outside);
        return true;
    }

    bool tell(const Attempt& attempt) {
        const std::size_t group = groupOf(attempt.teller);
        const double boost = m_plan.valueAt(Lever::reward(), group, attempt.time);
        const double share = m_scenario.spreaderShare;
        const double willingness = m_willingness[attempt.teller];
        double rate = m_scenario.spreadingRate.at(attempt.time / m_scenario.duration);
        if (!m_scenario.events.empty()) {
            rate *= plainEventsAt(m_scenario, m_plan.groups, attempt.time).talk;
        }
        if (!m_fixed) rate *= share * (1 + boost);
        if (m_fixed && willingness >= share * (1 + boost)) return false;
        if (uniform() * m_peakTalk >= rate) return false;

        const bool owed = m_fixed ? willingness >= share : uniform() < boost / (1 + boost);
        const double claimed = m_scenario.reward().claimed;
        if (owed || claimed == 1 || (claimed > 0 && uniform() < claimed)) {
            const LeverSettings& lever = m_scenario.reward();
            m_run.wordOfMouthSpend += m_scenario.reward().relativeCost * lever.weights.at(group) *
                                      std::pow(boost, lever.exponent);
        }
        inform(attempt.listener, attempt.time, owed ? Source::Reward : Source::Friend);
        return true;
    }

    void inform(Person person, double time, Source source, bool talks = true) {
        m_knows[person] = true;
        if (m_fixed) m_willingness[person] = uniform();
        if (m_scenario.stopRate > 0) {
            m_silentFrom[person] =
                std::min(time - std::log(1 - uniform()) / m_scenario.stopRate, m_scenario.duration);
        }
        ++m_run.heard[source];
        m_run.informed[0] += time <= m_scenario.duration / 2 ? 1 : 0;
        ++m_run.informed[1];
        if (!talks) return;
        for (std::size_t link = m_graph.starts[person]; link < m_graph.starts[person + 1]; ++link) {
            const Person contact = m_graph.contacts[link];
            if (!m_knows[contact]) schedule({time, contact, person, m_graph.weightOf(link)});
        }
    }

    const Campaign& m_campaign;
    const Scenario& m_scenario;
    const Graph& m_graph;
    const Plan& m_plan;
    bool m_fixed;
    double m_peakAds = 0;
    double m_peakTalk = 0;
    std::mt19937_64 m_engine;
    std::vector<bool> m_knows;
    std::vector<double> m_willingness;
    std::vector<double> m_silentFrom;
    std::priority_queue<Attempt> m_queue;
    RunOutcome m_run{.informed = {0, 0}};
};

}  // namespace

RunOutcome simulatePlainly(const Campaign& campaign, const Graph& graph, const Plan& plan,
                           Spreaders spreaders, std::uint64_t seed) {
    return PlainSimulation(campaign, graph, plan, spreaders, seed).play();
}

}  // namespace groundswell

#include "core/simulation/spread.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/support/cancellation.h"
#include "core/support/huge_pages.h"
#include "core/support/prefetch.h"

namespace groundswell {

Spread::Spread(const Campaign& campaign, const Population& population, Spreaders spreaders,
               std::stop_token stop)
    : m_campaign(campaign),
      m_population(population),
      m_graph(population.strands ? *population.strands : *population.graph),
      m_spreaders(spreaders),
      m_stop(std::move(stop)),
      m_members(campaign.groupCount()) {
    static_assert(mostGroups <= informed);
    reserveOnHugePages(m_bundles, m_graph.contacts.size() / bundleWidth + population.size());
    for (Person person = 0; person < population.size(); ++person) {
        m_members[population.groupOf[person]].push_back(person);
    }
}

RunOutcome Spread::play(const Schedule& schedule, std::uint64_t seed, std::uint64_t run,
                        std::vector<Hearing>* story, Tellers tellers) {
    m_schedule = &schedule;
    m_story = story;
    m_tellers = tellers;
    m_run = {};
    m_state = m_population.groupOf;
    m_bundles.clear();
    m_silentFrom.clear();
    m_attemptsSinceSweep = 0;
    m_random = Random(seed, 3 * run);
    for (const Person person : schedule.ambassadors) inform({.person = person});
    informFirst(Random(seed, 3 * run + 1));
    drawRecruits(Random(seed, 3 * run + 2));

    std::vector<std::uint32_t>& counts = m_run.informed;
    counts.reserve(schedule.times.size());
    counts.push_back(m_run.heard.total());
    for (const Phase& phase : schedule.phases) {
        playPhase(phase);
        if (phase.end >= schedule.times[counts.size()]) counts.push_back(m_run.heard.total());
    }
    m_run.wordOfMouthSpend /= static_cast<double>(m_population.size());
    return std::move(m_run);
}

void Spread::informFirst(Random random) {
    const double chance = m_campaign.scenario.initialReach;
    if (chance <= 0) return;
    // The gaps between the people chosen are geometric.
    const double hazard = -std::log1p(-chance);
    const auto gap = [&] { return std::floor(random.exponential() / hazard); };
    double next = gap();
    while (next < static_cast<double>(m_population.size())) {
        const auto person = static_cast<Person>(next);
        const double talking = m_campaign.scenario.initialTalking;
        const bool talks = talking == 1 || random.uniform() < talking;
        if (m_state[person] != informed) inform({.person = person}, 0, talks);
        next += 1 + gap();
    }
}

/// Finds when advertising first gets through to each person, whether or not they know by then.
void Spread::drawRecruits(Random random) {
    m_recruits.clear();
    m_nextRecruit = 0;
    m_unrecruited = m_members;
    const std::size_t groups = m_members.size();
    const std::size_t channels = m_campaign.channelCount();
    std::vector<double> rateUpTo(groups);
    for (const Phase& phase : m_schedule->phases) {
        for (double time = phase.start;;) {
            if (m_recruits.size() % 4096 == 0) throwIfCancelled(m_stop);
            double rate = 0;
            for (std::size_t m = 0; m < groups; ++m) {
                rate += phase.direct[m].peak() * static_cast<double>(m_unrecruited[m].size());
                rateUpTo[m] = rate;
            }
            if (rate < std::numeric_limits<double>::min()) break;
            time += random.exponential() / rate;
            if (time >= phase.end) break;

            const double mark = random.uniform() * rate;
            const auto m = std::count_if(rateUpTo.begin(), rateUpTo.end(),
                                         [mark](double upTo) { return upTo <= mark; });
            const Ramp& ads = phase.direct[m];
            const double along = phase.along(time);
            double height = random.uniform() * ads.peak();
            if (height >= ads.at(along)) continue;
            // The same draw says through which channel. Past the last, it was an event.
            const std::size_t choices = m_campaign.hasOutsideSource() ? channels : channels - 1;
            std::uint8_t channel = 0;
            for (const Ramp* parts = &phase.channels[m * channels]; channel < choices; ++channel) {
                height -= parts[channel].at(along);
                if (height < 0) break;
            }
            std::vector<Person>& left = m_unrecruited[m];
            Person& chosen = left[random.below(left.size())];
            m_recruits.push_back({time, chosen, channel});
            chosen = left.back();
            left.pop_back();
        }
    }
    m_recruits.push_back({std::numeric_limits<double>::infinity()});
}

void Spread::playPhase(const Phase& phase) {
    const double willing = m_campaign.scenario.spreaderShare * (1 + phase.peakWordOfMouth);
    const double rate =
        phase.spreadingRate.peak() * (m_spreaders == Spreaders::Fixed ? 1 : willing);
    for (double time = phase.start; time < phase.end;) {
        throwIfCancelled(m_stop);
        if (m_attemptsSinceSweep > 4 * m_bundles.size()) dropSpentBundles(time);
        // Attempts are drawn ahead over more bundles than there are, which leaves room for those
        // who hear meanwhile. Once the room runs out, the rest are void: waiting has no memory.
        const std::size_t room = m_bundles.size() + m_bundles.size() / 16 + 8;
        const std::size_t count = drawAttempts(time, phase.end, rate, room * bundleWidth);
        for (std::size_t i = 0; i < count;) {
            const Recruit& recruit = m_recruits[m_nextRecruit];
            double now = m_attempts[i].time;
            if (recruit.time <= now) {
                now = recruit.time;
                recruitNext();
            } else {
                attempt(m_attempts[i++], phase);
            }
            if (m_bundles.size() > room) {
                time = now;
                break;
            }
        }
    }
}

/// Fills `m_attempts` and moves `time` to the last of them. One that would pass `end` stands there,
/// on no link. Each attempt leads to three places in memory, one after the other, so they are
/// fetched here for all attempts at once: that keeps the cost level as networks outgrow the cache.
std::size_t Spread::drawAttempts(double& time, double end, double rate, std::uint32_t slots) {
    const double meanWait = 1 / (rate * slots);
    const std::size_t filled = m_bundles.size() * bundleWidth;
    std::size_t count = 0;
    while (count < m_attempts.size()) {
        time += meanWait * m_random.exponential();
        if (!(time < end)) {
            time = end;
            m_attempts[count++] = {end, slots};
            break;
        }
        const std::uint32_t slot = m_random.below(slots);
        if (slot < filled) prefetch(&m_bundles[slot / bundleWidth]);
        m_attempts[count++] = {time, slot};
    }
    m_attemptsSinceSweep += count;
    if (filled == 0) return count;

    std::array<const Person*, std::tuple_size_v<decltype(m_attempts)>> listeners;
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint32_t slot = std::min<std::uint32_t>(m_attempts[i].slot, filled - 1);
        const Bundle& bundle = m_bundles[slot / bundleWidth];
        listeners[i] =
            &m_graph.contacts[bundle.first + std::min(slot % bundleWidth, bundle.count - 1U)];
        prefetch(listeners[i]);
    }
    for (std::size_t i = 0; i < count; ++i) {
        prefetch(&m_state[*listeners[i]]);
        prefetch(&m_graph.starts[*listeners[i]]);
    }
    return count;
}

void Spread::recruitNext() {
    const Person soon = m_recruits[std::min(m_nextRecruit + 8, m_recruits.size() - 1)].person;
    prefetch(&m_state[soon]);
    prefetch(&m_graph.starts[soon]);
    const Recruit& recruit = m_recruits[m_nextRecruit++];
    if (m_state[recruit.person] == informed) return;
    const bool isAd = recruit.channel < m_campaign.channelCount();
    inform({.time = recruit.time,
            .person = recruit.person,
            .source = isAd ? Source::Advertising : Source::Outside,
            .channel = isAd ? recruit.channel : std::uint8_t{0}});
}

void Spread::attempt(const Attempt& attempt, const Phase& phase) {
    if (attempt.slot / bundleWidth >= m_bundles.size()) return;
    const Bundle bundle = m_bundles[attempt.slot / bundleWidth];
    if (attempt.slot % bundleWidth >= bundle.count) return;
    const std::uint32_t link = bundle.first + attempt.slot % bundleWidth;
    const Person listener = m_graph.contacts[link];
    if (m_state[listener] == informed) return;
    if (hasStopped(attempt.slot / bundleWidth, attempt.time)) return;
    if (!m_graph.weights.empty() && m_random.uniform() >= m_graph.weights[link]) return;

    const double along = phase.along(attempt.time);
    const Ramp& rate = phase.spreadingRate;
    if (rate.from != rate.to && m_random.uniform() * rate.peak() >= rate.at(along)) return;

    // The per-contact reading is the fixed one with a new willingness for every attempt.
    const double share = m_campaign.scenario.spreaderShare;
    const double willingness = m_spreaders == Spreaders::Fixed
                                   ? bundle.willingness
                                   : m_random.uniform() * share * (1 + phase.peakWordOfMouth);
    const double boost = phase.wordOfMouth[bundle.group].at(along);
    if (willingness >= share * (1 + boost)) return;
    const bool owed = willingness >= share;
    const bool paid = owed || willingness < share * m_campaign.scenario.reward().claimed;
    const double reward =
        paid || m_story ? phase.rewardCostFactor * m_campaign.offer(bundle.group, boost) : 0;
    if (paid) m_run.wordOfMouthSpend += reward;
    inform({.time = attempt.time,
            .person = listener,
            .source = owed ? Source::Reward : Source::Friend,
            .tellersGroup = bundle.group,
            .isPaid = paid,
            .reward = reward},
           link);
}

void Spread::inform(Hearing hearing, std::uint32_t link, bool talks) {
    const Person person = hearing.person;
    Bundle bundle{.group = std::exchange(m_state[person], informed)};
    ++m_run.heard[hearing.source];
    const auto& starts = m_graph.starts;
    if (m_story) {
        hearing.teller = person;
        if (m_tellers == Tellers::Named &&
            (hearing.source == Source::Friend || hearing.source == Source::Reward)) {
            hearing.teller =
                std::upper_bound(starts.begin(), starts.end(), link) - starts.begin() - 1;
        }
        m_story->push_back(hearing);
    }
    if (!talks) return;
    if (m_spreaders == Spreaders::Fixed) {
        bundle.willingness = static_cast<float>(m_random.uniform());
        const double share = m_campaign.scenario.spreaderShare;
        if (bundle.willingness >= share * (1 + m_schedule->peakWordOfMouth)) return;
    }
    const std::uint32_t end = starts[person + 1];
    for (bundle.first = starts[person]; bundle.first < end; bundle.first += bundleWidth) {
        bundle.count = std::min(end - bundle.first, bundleWidth);
        m_bundles.push_back(bundle);
    }
    if (const double stopRate = m_campaign.scenario.stopRate; stopRate > 0) {
        m_silentFrom.resize(m_bundles.size(), hearing.time + m_random.exponential() / stopRate);
    }
}

/// Without this, a message that has reached everyone, or died out, would go on costing attempts.
void Spread::dropSpentBundles(double time) {
    const auto knows = [this](Person contact) { return m_state[contact] == informed; };
    std::size_t kept = 0;
    for (std::size_t i = 0; i < m_bundles.size(); ++i) {
        const Person* first = &m_graph.contacts[m_bundles[i].first];
        if (hasStopped(i, time) || std::all_of(first, first + m_bundles[i].count, knows)) continue;
        if (!m_silentFrom.empty()) m_silentFrom[kept] = m_silentFrom[i];
        m_bundles[kept++] = m_bundles[i];
    }
    m_bundles.resize(kept);
    if (!m_silentFrom.empty()) m_silentFrom.resize(kept);
    m_attemptsSinceSweep = 0;
}

}  // namespace groundswell

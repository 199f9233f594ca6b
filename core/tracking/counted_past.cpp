#include "core/tracking/counted_past.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/model/conditions.h"
#include "core/scenario/edges.h"
#include "core/tracking/fixed_fit.h"

namespace groundswell {
namespace {

constexpr double daysOfAPeriod = 7;

/// The variance of a count's logarithm that comes from the days of the week, if it covers half of
/// one.
constexpr double weekdayVariance = 0.25;
/// Likewise from one source's own ups and downs, and from a guess at what an event brings.
constexpr double sourceVariance = 0.05 * 0.05;
constexpr double eventVariance = 0.7 * 0.7;

/// No inflow is turned off altogether, so that its exposure can still be measured.
constexpr double faintest = 1e-6;

/// Whole weeks, or twelfths of a campaign of under four. A long campaign has longer periods.
std::vector<double> periodEdgesOf(const Scenario& scenario) {
    constexpr double mostPeriods = 40;
    const double weeks = scenario.display.days / daysOfAPeriod;
    const double length = weeks < 4
                              ? scenario.duration / 12
                              : scenario.timeOfDay(daysOfAPeriod * std::ceil(weeks / mostPeriods));
    std::vector<double> edges;
    for (int count = 0; count * length < scenario.duration * (1 - sameTime); ++count) {
        edges.push_back(count * length);
    }
    edges.push_back(scenario.duration);
    return edges;
}

/// A channel for each, and the reward for talk.
std::optional<Lever> leverOfInflow(std::size_t inflow) {
    if (inflow >= FirstChannel) return Lever::channel(inflow - FirstChannel);
    return inflow == ByTalk ? std::optional(Lever::reward()) : std::nullopt;
}

bool countsTheSame(const SourceCounts& one, const SourceCounts& other) {
    const auto levers = leversWith(mostChannels);
    return std::all_of(levers.begin(), levers.end(), [&](Lever lever) {
        return one.of(lever).has_value() == other.of(lever).has_value();
    });
}

}  // namespace

CountedPast::CountedPast(const Campaign& campaign)
    : m_campaign(campaign),
      m_scenario(campaign.scenario),
      m_inflows(FirstChannel + campaign.channelCount()),
      m_periodEdges(periodEdgesOf(m_scenario)),
      m_edges(conditionEdges(campaign, {})) {
    const std::vector<Count>& counts = m_scenario.progress->observed;
    const double rounding = sameTime * m_scenario.duration;
    m_edges.insert(m_edges.end(), m_periodEdges.begin(), m_periodEdges.end());
    for (const Count& count : counts) m_edges.push_back(count.time);
    sortAndMerge(m_edges, m_scenario.duration);
    std::erase_if(m_edges, [&](double time) { return time > counts.back().time + rounding; });

    std::size_t period = 0;
    std::size_t first = 0;
    double before = 0;
    for (const Count& count : counts) {
        while (m_slices.size() + 1 < m_edges.size() &&
               m_edges[m_slices.size()] < count.time - rounding) {
            while (m_periodEdges[period + 1] <= m_edges[m_slices.size()] + rounding) ++period;
            m_slices.push_back({period, std::vector<Flow>(m_inflows)});
            m_slices.back().flows[FromOutside].factor =
                faintest * counts.back().share / m_scenario.duration;
        }
        if (m_slices.size() > first) m_spans.push_back({first, m_slices.size(), before, &count});
        first = m_slices.size();
        before = count.share;
    }
    // Fitted day by day, a quiet Sunday would read as lost interest.
    std::size_t start = 0;
    for (std::size_t end = 1; end <= m_spans.size(); ++end) {
        if (end < m_spans.size() &&
            m_slices[m_spans[end].firstSlice].period ==
                m_slices[m_spans[start].firstSlice].period &&
            countsTheSame(m_spans[start].count->sources, m_spans[end].count->sources)) {
            continue;
        }
        m_pools.emplace_back(&m_spans[start], end - start);
        start = end;
    }
}

std::vector<Spell> CountedPast::spells() const {
    std::vector<Spell> spells;
    spells.reserve(m_slices.size());
    for (std::size_t i = 0; i < m_slices.size(); ++i) {
        spells.push_back(spellOf(m_edges[i], m_campaign.channelCount(), [&](std::size_t inflow) {
            return m_slices[i].flows[inflow].factor;
        }));
    }
    return spells;
}

void CountedPast::observe(const Trajectory& moments) {
    m_atStart = moments.front().reach();
    for (std::size_t i = 0; i < m_slices.size(); ++i) {
        const Moment& from = moments[i];
        const Moment& to = moments[i + 1];
        const auto rise = [&](auto part) {
            return std::max(to.total(part) - from.total(part), 0.0);
        };
        std::vector<Flow>& flows = m_slices[i].flows;
        for (const Lever channel : m_campaign.levers.channels()) {
            Flow& flow = flows[FirstChannel + channel.index];
            flow.exposure = std::max(to.people(channel) - from.people(channel), 0.0) / flow.factor;
        }
        const double unpaid = rise(&GroupState::unpaidReferrals);
        const double extra = rise(&GroupState::byRewards);
        flows[ByTalk].exposure = (unpaid + extra) / flows[ByTalk].factor;
        const double claimed = m_scenario.reward().claimed * unpaid + extra;
        // Where nobody can claim anything, a count of referrals must be one of all.
        m_slices[i].claimed = claimed > 0 ? claimed / (unpaid + extra) : 1;

        const std::vector<double> events =
            conditionsAt(m_campaign, {}, (from.time + to.time) / 2).outside;
        flows[FromOutside].exposure = flows[ByEvents].exposure = 0;
        for (std::size_t m = 0; m < events.size(); ++m) {
            const double unaware = m_campaign.audience.groups[m].share -
                                   (from.groups[m].informed + to.groups[m].informed) / 2;
            const double exposure = std::max(unaware, faintest * faintest) * (to.time - from.time);
            flows[FromOutside].exposure += exposure;
            flows[ByEvents].exposure += events[m] * exposure;
        }
        // Those are only nearly the parts of the rise in reach, and must add up to it.
        double all = 0;
        for (const Flow& flow : flows) all += flow.share();
        const double risen = rise(&GroupState::informed);
        if (!(risen > 0)) continue;
        for (Flow& flow : flows) flow.exposure *= risen / all;
    }
}

std::optional<double> CountedPast::countOf(const Span& span, std::size_t inflow) const {
    const std::optional<Lever> lever = leverOfInflow(inflow);
    for (std::size_t i = span.firstSlice; lever && i < span.endSlice; ++i) {
        if (m_slices[i].flows[inflow].exposure > 0) return span.count->sources.of(*lever);
    }
    return {};
}

Prior CountedPast::prior() const {
    Prior prior{m_scenario.uncertainty.value_or(Uncertainty{}), m_periodEdges,
                m_campaign.channelCount(), m_scenario.progress->hasSources()};
    const Span& last = m_pools.front().back();
    double ads = 0;
    double counted = last.count->share - m_atStart;
    double exposure = 0;
    for (std::size_t i = 0; i < last.endSlice; ++i) {
        const std::vector<Flow>& flows = m_slices[i].flows;
        for (std::size_t inflow = FirstChannel; inflow < m_inflows; ++inflow) {
            ads += flows[inflow].exposure;
        }
        counted -= flows[ByEvents].exposure;
        exposure += flows[FromOutside].exposure;
    }
    prior.openingRate = std::max({ads, counted, 1 / m_scenario.display.population}) / exposure;
    prior.periodsCounted =
        std::min(static_cast<double>(m_pools.size()), m_edges.back() / m_periodEdges[1]);
    return prior;
}

void CountedPast::addHeadcounts(std::span<const Span> pool,
                                std::vector<Headcount>& headcounts) const {
    const double population = m_scenario.display.population;
    // One for each inflow that was counted apart, and the last for all the rest.
    std::vector<Headcount> made(m_inflows + 1);
    Headcount& rest = made.back();
    double fromEvents = 0;
    double inAll = 0;
    for (const Span& span : pool) {
        rest.people +=
            population * (span.count->share - (span.before > 0 ? span.before : m_atStart));
        for (std::size_t inflow = 0; inflow < m_inflows; ++inflow) {
            const std::optional<double> counted = countOf(span, inflow);
            made[inflow].people += population * counted.value_or(0);
            rest.people -= population * counted.value_or(0);
            for (std::size_t i = span.firstSlice; i < span.endSlice; ++i) {
                const Slice& slice = m_slices[i];
                const double people = population * slice.flows[inflow].exposure;
                const double apart = !counted ? 0 : people * (inflow == ByTalk ? slice.claimed : 1);
                if (apart > 0) made[inflow].parts.push_back({inflow, slice.period, apart});
                if (people > apart) rest.parts.push_back({inflow, slice.period, people - apart});
                if (inflow == ByEvents) fromEvents += people;
                if (inflow != FromOutside) inAll += people - apart;
            }
        }
    }
    const double weeks =
        m_scenario.days(m_edges[pool.back().endSlice] - m_edges[pool.front().firstSlice]) /
        daysOfAPeriod;
    const double weekdays =
        weekdayVariance * std::max(1 / std::max(weeks, 1 / daysOfAPeriod) - 1, 0.0);
    const double noise = std::pow(m_scenario.uncertainty.value_or(Uncertainty{}).counts, 2) +
                         weekdays + (pool.front().count->sources.isEmpty() ? 0 : sourceVariance);
    if (fromEvents > 0) rest.variance = eventVariance * std::pow(fromEvents / inAll, 2);
    for (Headcount& headcount : made) {
        if (headcount.parts.empty()) continue;
        headcount.people = std::max(headcount.people, 0.0);
        headcount.variance += noise + 1 / (headcount.people + 1);
        headcounts.push_back(std::move(headcount));
    }
}

std::vector<Headcount> CountedPast::headcounts() const {
    std::vector<Headcount> headcounts;
    for (const std::span<const Span> pool : m_pools) addHeadcounts(pool, headcounts);
    return headcounts;
}

std::vector<Headcount::Part> CountedPast::partsOf(std::size_t first, std::size_t last) const {
    std::vector<Headcount::Part> parts;
    for (const Slice& slice : m_slices) {
        for (std::size_t inflow = first; inflow <= last; ++inflow) {
            parts.push_back({inflow, slice.period, slice.flows[inflow].exposure});
        }
    }
    return parts;
}

double CountedPast::brought(std::size_t inflow) const {
    double share = 0;
    for (const Slice& slice : m_slices) share += slice.flows[inflow].share();
    return share;
}

std::vector<std::vector<double>> CountedPast::sharedOut(const Span& span, double total,
                                                        const Posterior& posterior) const {
    std::vector<std::vector<double>> shares(span.endSlice - span.firstSlice,
                                            std::vector<double>(m_inflows));
    const auto scale = [&](std::size_t inflow, double factor) {
        for (std::vector<double>& ofSlice : shares) ofSlice[inflow] *= factor;
    };
    std::vector<std::size_t> uncounted;
    double expectedOfUncounted = 0;
    // The channels come first, since their counts say just how many they brought.
    for (std::size_t inflow = m_inflows; inflow-- > 0;) {
        double expected = 0;
        double countable = 0;
        for (std::size_t i = 0; i < shares.size(); ++i) {
            const Slice& slice = m_slices[span.firstSlice + i];
            expected += shares[i][inflow] =
                slice.flows[inflow].exposure *
                posterior.factor(posterior.likeliest(), inflow, slice.period);
            countable += shares[i][inflow] * (inflow == ByTalk ? slice.claimed : 1);
        }
        if (const std::optional<double> counted = countOf(span, inflow)) {
            const double factor = std::min(*counted / countable, total / expected);
            scale(inflow, factor);
            total = std::max(total - factor * expected, 0.0);
        } else {
            uncounted.push_back(inflow);
            expectedOfUncounted += expected;
        }
    }
    for (const std::size_t inflow : uncounted) scale(inflow, total / expectedOfUncounted);
    return shares;
}

double CountedPast::follow(const Posterior& posterior, double margin) {
    const double strongest = believableFactor(std::numeric_limits<double>::infinity());
    double off = 0;
    double reached = m_atStart;
    for (const Span& span : m_spans) {
        const double total = std::max(std::min(span.count->share, 1 - faintest) - reached, 0.0);
        reached += total;
        std::vector<std::vector<double>> shares = sharedOut(span, (1 + margin) * total, posterior);
        for (std::size_t i = 0; i < shares.size(); ++i) {
            std::vector<Flow>& flows = m_slices[span.firstSlice + i].flows;
            // Those whom no believable factor explains came from outside.
            for (std::size_t inflow = 0; inflow < m_inflows; ++inflow) {
                Flow& flow = flows[inflow];
                if (inflow == FromOutside || flow.exposure == 0) continue;
                const double wanted =
                    std::clamp(shares[i][inflow] / flow.exposure, faintest, strongest);
                shares[i][FromOutside] += std::max(shares[i][inflow] - wanted * flow.exposure, 0.0);
                off += std::abs(wanted - flow.factor) * flow.exposure;
                flow.factor *= std::pow(wanted / flow.factor, inflow == ByTalk ? m_talkStep : 1);
            }
            Flow& outside = flows[FromOutside];
            const double length = m_edges[span.firstSlice + i + 1] - m_edges[span.firstSlice + i];
            const double wanted = std::min(shares[i][FromOutside] / outside.exposure,
                                           -2 * std::log(faintest) / length);
            off += std::abs(wanted - outside.factor) * outside.exposure;
            outside.factor = wanted;
        }
    }
    constexpr double shortestStep = 0.1;
    if (off >= std::exchange(m_lastOff, off)) m_talkStep = std::max(0.7 * m_talkStep, shortestStep);
    return off / std::max(reached - m_atStart, 1 / m_scenario.display.population);
}

}  // namespace groundswell

#include "core/simulation/mean_course.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "core/simulation/spread.h"
#include "core/support/parallel.h"

namespace groundswell {
namespace {

constexpr std::uint64_t courseSeed = 0x5eed;
/// Each lane sums its own runs in order, so no sum depends on the threads. More would cost memory.
constexpr std::size_t laneCount = 4;
/// A run takes about a nanosecond for each end of a link, and eight for each person.
constexpr std::size_t workOfASecond = 1'200'000'000;
constexpr std::size_t workOfAPerson = 8;
/// Enough to judge their spread: few where each is slow and sums many people, and else more.
constexpr std::size_t fewestSlowRuns = 20;
constexpr std::size_t fewestQuickRuns = 200;
constexpr std::size_t mostCourseRuns = 40'000;

/// Plays some of the runs, and sums what happens between each two times, in people and prices.
class Lane {
public:
    Lane(const Campaign& campaign, const Population& population, const std::vector<double>& times,
         const std::stop_token& stop)
        : m_population(population),
          m_times(times),
          m_groups(campaign.groupCount()),
          m_spread(campaign, population, Spreaders::PerContact, stop),
          m_sums(times.size() * m_groups, GroupState(campaign.channelCount())),
          m_timesHeard(population.size()) {}

    RunOutcome play(const Schedule& schedule, std::size_t run) {
        m_story.clear();
        RunOutcome outcome = m_spread.play(schedule, courseSeed, run, &m_story, Tellers::Unnamed);
        std::size_t moment = 0;
        for (const Hearing& hearing : m_story) {
            while (m_times[moment] < hearing.time) ++moment;
            add(hearing, &m_sums[moment * m_groups]);
        }
        return outcome;
    }

    void addTo(MeanCourse& course) const {
        for (std::size_t i = 0; i < m_sums.size(); ++i) {
            course.moments[i / m_groups].groups[i % m_groups].add(m_sums[i]);
        }
        for (Person person = 0; person < m_timesHeard.size(); ++person) {
            course.timesHeard[person] += m_timesHeard[person];
        }
    }

private:
    void add(const Hearing& hearing, GroupState* groups) {
        ++m_timesHeard[hearing.person];
        GroupState& hearer = groups[m_population.groupOf[hearing.person]];
        GroupState& teller = groups[hearing.tellersGroup];
        const bool owed = hearing.source == Source::Reward;
        hearer.informed += 1;
        hearer.fromOutside += hearing.source == Source::Outside ? 1 : 0;
        hearer.levers.channel(hearing.channel).people +=
            hearing.source == Source::Advertising ? 1 : 0;
        hearer.levers.reward().people += owed ? 1 : 0;
        teller.unpaidReferrals += hearing.source == Source::Friend ? 1 : 0;
        teller.everyReferralSpend += hearing.reward;
        teller.levers.reward().spend += hearing.isPaid ? hearing.reward : 0;
    }

    const Population& m_population;
    const std::vector<double>& m_times;
    std::size_t m_groups;
    Spread m_spread;
    std::vector<Hearing> m_story;
    std::vector<GroupState> m_sums;  // by time, then group
    std::vector<std::uint32_t> m_timesHeard;
};

/// How many times as many runs would bring an estimate to the precision.
double shortfallOf(const Estimate& estimate, double precision) {
    if (estimate.standardError == 0) return 0;
    return std::pow(estimate.standardError / (precision * estimate.mean), 2);
}

/// From sums between times over all runs, to mean totals since the start.
void accumulateMeans(Trajectory& moments, double peopleInAllRuns) {
    std::vector<GroupState> means(moments.front().groups.size());
    for (Moment& moment : moments) {
        for (std::size_t m = 0; m < means.size(); ++m) {
            means[m].add(moment.groups[m], 1 / peopleInAllRuns);
        }
        moment.groups = means;
    }
}

}  // namespace

MeanCourse simulateCourse(const Campaign& campaign, const Plan& plan,
                          const std::vector<double>& times, const CourseOptions& options) {
    assert(std::is_sorted(times.begin(), times.end()) && times.back() >= plan.duration);
    const Population population = makePopulation(campaign);
    const auto people = static_cast<double>(population.size());
    const Schedule schedule = makeSchedule(campaign, plan, 2);
    const std::size_t work = population.graph->contacts.size() + workOfAPerson * population.size();
    const std::size_t most = std::clamp(workOfASecond / work, fewestSlowRuns, mostCourseRuns);

    MeanCourse course{.timesHeard = std::vector<std::uint32_t>(population.size())};
    std::array<std::optional<Lane>, laneCount> lanes;
    std::vector<double> reaches;
    std::vector<double> spends;
    for (std::size_t runs = std::clamp(most / 10, fewestSlowRuns, fewestQuickRuns);
         runs > course.runs;) {
        reaches.resize(runs);
        spends.resize(runs);
        forEachInParallel(laneCount, [&](std::size_t index) {
            std::optional<Lane>& slot = lanes[index];
            Lane& lane = slot ? *slot : slot.emplace(campaign, population, times, options.stop);
            for (std::size_t run = course.runs + index; run < runs; run += laneCount) {
                const RunOutcome outcome = lane.play(schedule, run);
                reaches[run] = outcome.informed.back() / people;
                spends[run] = schedule.fees + schedule.directSpend + outcome.wordOfMouthSpend;
            }
        });
        course.runs = runs;
        course.reach = estimateOf(reaches);
        const Estimate spend = estimateOf(spends);
        course.rewardsError = spend.standardError;
        const double shortfall = std::max(shortfallOf(course.reach, options.precision),
                                          shortfallOf(spend, options.precision));
        // In round numbers, and with a little to spare, so that one more batch is mostly enough.
        constexpr double spare = 1.1;
        const double batches =
            std::ceil(spare * shortfall * static_cast<double>(runs) / fewestSlowRuns);
        if (shortfall > 1) {
            runs = static_cast<std::size_t>(std::min<double>(
                       batches, std::floor(static_cast<double>(most) / fewestSlowRuns))) *
                   fewestSlowRuns;
        }
    }

    for (const double time : times) {
        course.moments.push_back({time, std::vector<GroupState>(plan.groups)});
    }
    for (const std::optional<Lane>& lane : lanes) {
        if (lane) lane->addTo(course);
    }
    accumulateMeans(course.moments, people * static_cast<double>(course.runs));
    return course;
}

}  // namespace groundswell

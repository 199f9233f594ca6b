#include <algorithm>
#include <chrono>
#include <thread>

#include <gmock/gmock.h>

#include "core/network/communities.h"
#include "core/planning/solve.h"
#include "core/studies/sweep.h"
#include "core/support/cancellation.h"
#include "core/support/crew.h"
#include "tests/support/planners_scenario.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

/// Stops `work` from another thread, later each time, until it gets through. Returns how often it
/// was cancelled.
int cancelEverLater(const std::function<void(const std::stop_token&)>& work) {
    int cancelled = 0;
    for (std::chrono::microseconds delay(50);; delay += delay / 2, ++cancelled) {
        std::stop_source source;
        if (cancelled == 0) source.request_stop();
        const std::jthread stopper([&] {
            std::this_thread::sleep_for(delay);
            source.request_stop();
        });
        try {
            work(source.get_token());
            return cancelled;
        } catch (const Cancelled&) {
            // The next try gets longer.
        }
    }
}

TEST(Crew, DoesEachPieceOnceWhetherItsHelpersAreAwakeOrAsleep) {
    Crew crew(4);
    for (std::size_t round = 0; round < 2000; ++round) {
        std::vector<int> done(round % 9);
        crew.forEach(done.size(), [&](std::size_t index) { ++done[index]; });
        ASSERT_THAT(done, testing::Each(1));
        if (round % 100 == 0) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

TEST(Cancelling, TheSearchForCommunitiesLeavesItAbleToRunAgain) {
    const Links links = clusteredLinks(20'000, 1);
    const FileNetwork list = contactList(20'000, links);
    EXPECT_GT(cancelEverLater([&](const auto& stop) { communitiesOf(list.graph, stop); }), 0);
    EXPECT_EQ(communitiesOf(list.graph)->of, communitiesOf(contactList(20'000, links).graph)->of);
}

TEST(Cancelling, APlanOnPeopleChangesNoLaterResult) {
    Scenario scenario = onPeople(launch(), contactList(300, clusteredLinks(300, 2)));
    scenario.groups = GroupCount{2};
    scenario.ambassadors.count = 2;
    scenario.initialReach = 0.3;
    double reach = 0;
    const auto plan = [&](const std::stop_token& stop) {
        reach = solve(scenario, {.stop = stop, .baselines = false, .people = true}).reach();
    };
    EXPECT_GT(cancelEverLater(plan), 0);
    EXPECT_EQ(reach, solve(scenario, {.baselines = false}).reach());
}

TEST(Cancelling, ASweepReportsNoPointTwice) {
    const Scenario scenario = launch();
    const SweepAxis axis = makeAxis(fileVariable(scenario, "budget"), {0.01, 0.2}, 8);
    const auto study = [&](const std::stop_token& stop) {
        std::vector<int> reports(axis.values.size());
        sweep(scenario, axis, {stop, [&](std::size_t index, const StudyPoint&) {
                                   EXPECT_EQ(++reports[index], 1);
                               }});
        EXPECT_THAT(reports, testing::Each(1));
    };
    EXPECT_GT(cancelEverLater(study), 0);
}

}  // namespace
}  // namespace groundswell

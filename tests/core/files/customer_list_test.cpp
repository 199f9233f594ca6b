#include "core/files/counts/customer_list.h"

#include <queue>
#include <random>

#include <gmock/gmock.h>

#include "core/scenario/rules_of_thumb.h"
#include "core/support/date_text.h"
#include "tests/support/fixtures.h"
#include "tests/support/planners_scenario.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

/// The first 6,000 customers of a business that grows, so that many have joined lately.
std::string growingBusiness(double brings, double talkDays, unsigned seed) {
    std::mt19937 random(seed);
    using Arrival = std::pair<double, int>;  // the day, and who referred them or 0
    std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> coming;
    for (double day = 0; day < 150;
         day += std::exponential_distribution(std::exp(day / 25))(random)) {
        coming.emplace(day, 0);
    }
    std::string table = "id,city,referrer_id,created_at\n";
    for (int id = 1; id <= 6000; ++id) {
        const auto [day, referrer] = coming.top();
        coming.pop();
        const auto date = std::chrono::sys_days(std::chrono::year(2026) / 1 / 1) +
                          std::chrono::days(static_cast<int>(day));
        table += std::to_string(id) + ",Leeds," + (referrer > 0 ? std::to_string(referrer) : "") +
                 ',' + isoDateText(date) + '\n';
        for (int friends = std::poisson_distribution(brings)(random); friends > 0; --friends) {
            coming.emplace(day + std::exponential_distribution(1 / talkDays)(random), id);
        }
    }
    return table;
}

TEST(CustomerList, RecoversTheWordOfMouthAlthoughManyJoinedLately) {
    for (const auto& [brings, talkDays] : {std::pair(0.4, 14.0), {0.7, 21.0}, {0.25, 5.0}}) {
        const CustomerList list = parseCustomers(growingBusiness(brings, talkDays, 1));
        EXPECT_EQ(list.customers, 6000U);
        EXPECT_LT(static_cast<double>(list.referred) / 6000, 0.9 * brings)
            << "a plain ratio is too low";
        EXPECT_NEAR(list.learnt.brings / brings, 1, 0.1);
        EXPECT_NEAR(list.learnt.talkDays.value_or(0) / talkDays, 1, 0.15);
    }
}

TEST(CustomerList, FindsReferrersByTheirCodesAndKeepsTheirColumns) {
    const CustomerList list = parseCustomers(
        "Email,Tier,Code,Referred "
        "by\na@x.org,Gold,K1,N/A\nb@x.org,,K2,k1\nc@x.org,,K3,K1\nd@x.org,,,K3\n");
    EXPECT_EQ(list.customers, 4U);
    EXPECT_EQ(list.referred, 3U);
    EXPECT_EQ(list.learnt.brings, 0.75);
    EXPECT_FALSE(list.learnt.talkDays);
    ASSERT_EQ(list.referrers.size(), 3U);
    EXPECT_EQ(list.referrers[1], (std::vector<Cell>{2.0, "a@x.org", "Gold", "K1", "N/A"}));
}

TEST(CustomerList, ReadsDatesThatHaveLostTheirFormat) {
    const auto talkDaysOf = [](const char* rows) {
        return parseCustomers(std::string("Name,Referred by,Joined\n") + rows).learnt.talkDays;
    };
    const auto days =
        talkDaysOf("Ann,,2026-01-01\nBob,Ann,2026-01-05\nCy,Ann,2026-01-09\nDi,,2026-03-01\n");
    ASSERT_TRUE(days);
    EXPECT_EQ(talkDaysOf("Ann,,46023\nBob,Ann,46027\nCy,Ann,46031\nDi,,46082\n"), days);
}

TEST(CustomerList, AsksOrRefusesWhereItCannotTell) {
    const std::string unnamed = "A,B\nAna,Ben\nBen,Cy\nCy,Di\n";
    EXPECT_THAT(refusalOf([&] { parseCustomers(unnamed); }), HasSubstr("Who referred whom?"));
    EXPECT_EQ(parseCustomers(unnamed, {0}).referred, 3U);
    EXPECT_THAT(refusalOf([] { parseCustomers("Name,City,Age\nAna,Leeds,3\nBen,York,4\n"); }),
                HasSubstr("No column says who referred whom"));
    EXPECT_THAT(
        refusalOf([] { parseCustomers("Name,Referrer,Joined\nAna,,2026-01-02\nBen,Ana,soon\n"); }),
        HasSubstr("Row 3"));
}

TEST(CustomerList, SetsTheWordOfMouthAndKeepsTheMarket) {
    Scenario scenario = mealKits();
    applyWordOfMouth(scenario, {0.3, 21, 0.25}, 3000);
    EXPECT_EQ(scenario.network, mealKits().network);
    EXPECT_EQ(scenario.display, mealKits().display);
    EXPECT_NEAR(othersBroughtByEach(makeCampaign(scenario)), 0.3, 1e-8);
    EXPECT_NEAR(scenario.days(1 / scenario.stopRate), 21, 1e-8);
    EXPECT_NEAR(scenario.display.people(scenario.initialReach), 3000, 1e-8);
}

}  // namespace
}  // namespace groundswell

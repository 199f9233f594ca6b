#include "ui/words/rule_text.h"

#include <QLocale>

#include <gmock/gmock.h>

#include "core/planning/solve.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

using testing::HasSubstr;
using testing::MatchesRegex;

/// Six weeks, in which a unit of time is a week and a unit of spend is $100,000.
class RuleTextTest : public testing::Test {
protected:
    RuleTextTest() {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        scenario.duration = 6;
        scenario.step = 1;
        scenario.spreadingRate = RateCurve::steady(0.02);
        scenario.budget = 0.1;
        scenario.channel(0).weights = {1000};
        scenario.reward().relativeCost = 20;
        scenario.display = {.population = 100'000, .days = 42, .moneyPerUnit = 1};
    }

    std::string sentence(const Rule& rule, Units units = Units::Planner) const {
        const Audience audience = makeAudience(scenario);
        return ruleSentence(rule, scenario, &audience, units).toStdString();
    }

    Scenario scenario = pl3();
};

TEST_F(RuleTextTest, SaysEveryKindOfBound) {
    EXPECT_EQ(sentence({.lever = LeverKind::Reward, .max = 0.05}), "At most $5,000 on rewards");
    EXPECT_EQ(sentence({.groups = {2}, .min = 0.02}), "At least $2,000 on 22+ contacts");
    EXPECT_EQ(sentence({.each = 1, .max = 0.04}), "At most $4,000 each week");
    EXPECT_EQ(sentence({.min = 0.03, .max = 0.03}), "Exactly $3,000 in all");
    EXPECT_EQ(sentence({.groups = {0}, .max = 0}), "No spending on 13–15 contacts");
    EXPECT_EQ(sentence({LeverKind::Ads, {2, 0}, 1, 3, 3.0 / 7, 0.001, 0.01}),
              "Between $100 and $1,000 on advertising for 13–15 contacts and 22+ contacts in each "
              "stretch of 3 days in weeks 2 to 3");
}

TEST_F(RuleTextTest, NamesAPeriodByItsFirstAndLastDay) {
    const Rule thirdWeek{.lever = LeverKind::Ads, .from = 2, .to = 3, .max = 0};
    EXPECT_EQ(sentence(thirdWeek), "No advertising in week 3");
    EXPECT_EQ(sentence({.from = 1, .to = 10.0 / 7, .max = 0}), "No spending from day 8 to day 10");
    EXPECT_EQ(sentence({.to = 1.0 / 7, .max = 0}), "No spending on day 1");
    EXPECT_EQ(sentence({.from = 4, .max = 0}), "No spending from week 5 on");
    EXPECT_EQ(sentence({.from = 0.5, .to = 1.25, .max = 0}),
              "No spending from 3.5 to 8.75 days after the start");
    EXPECT_EQ(sentence(thirdWeek, Units::Paper), "No direct recruitment from t = 2 to t = 3");

    scenario.display.startDate = std::chrono::year(2027) / 3 / 1;
    EXPECT_EQ(sentence(thirdWeek), "No advertising from 15 March to 21 March");
}

TEST_F(RuleTextTest, ARuleThatIsNotValidIsStillSaidTruly) {
    EXPECT_EQ(sentence({.groups = {1, 8}, .min = 0.02}), "At least $2,000 on groups 2 and 9");
    EXPECT_EQ(sentence({.min = 0.02, .max = 0}), "Between $2,000 and $0 in all");
}

TEST_F(RuleTextTest, SaysWhichRulesBindAndWhatTheyCost) {
    scenario.rules = {{.each = 1, .max = 0.02}, {.max = 0.5}, {.from = 7, .max = 0}};
    const Result result = solve(scenario);
    const auto status = [&](std::size_t rule) {
        return ruleStatus(result, rule, Units::Planner).toStdString();
    };
    EXPECT_THAT(status(0), MatchesRegex("It binds.* to \\$2,000 each time\\."));
    EXPECT_EQ(status(1), "It does not bind. The plan spends $10,000.");
    EXPECT_THAT(status(2), HasSubstr("after the deadline"));
    const Wording words(Units::Planner, scenario);
    EXPECT_THAT(
        rulesCost(result, Units::Planner).toStdString(),
        HasSubstr("The rules cost " +
                  words.reachText(*result.reachWithoutRules - result.reach()).toStdString()));

    scenario.rules = {{.max = 0.5}};
    EXPECT_EQ(rulesCost(solve(scenario), Units::Planner).toStdString(), "The rule costs no reach.");
}

}  // namespace
}  // namespace groundswell

#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "core/scenario/real_prices.h"
#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"

namespace groundswell {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

/// On a launch with one channel.
class TheAnswer : public WindowTest {
protected:
    TheAnswer() { openScenario(releasedLaunch()); }

    const Summary& shown() {
        settle();
        return window->findChild<SummaryPanel*>()->summary();
    }
    double peopleWith(const QString& key, const QString& typed) {
        typeValue(key, typed);
        const Result& result = settledResult();
        return result.scenario().display.people(result.reach() - result.reachWithoutCampaign);
    }
};

TEST_F(TheAnswer, TheAdviceAndTheChartsGiveThePlansOwnMoney) {
    const Result& result = settledResult();
    const Display& display = result.scenario().display;
    const Unit money{Notation::Money, "$"};
    const std::vector<Series>& ads = chart("Advertising").chartData().series;
    ASSERT_EQ(ads.size(), 3);
    for (std::size_t m = 0; m < ads.size(); ++m) {
        ASSERT_EQ(ads[m].points.size(), 12);  // both ends of six steps
        double spent = 0;
        for (qsizetype i = 0; i < 12; i += 2) {
            spent += 7 * (ads[m].points[i].y() - ads[m].base.value(i));
        }
        EXPECT_NEAR(spent, display.money(result.outcome.groups[m].adSpend()), 0.01);
    }
    const double firstWeek = 7 * (ads[2].points[0].y() - ads[2].base[0]);
    EXPECT_THAT(shown().advice.toStdString(),
                StartsWith("Week 1: put " + money.text(firstWeek).toStdString() + " into ads"));
    const double offer = chart("Referral rewards").chartData().series[2].points[0].y();
    EXPECT_NEAR(std::remainder(offer, 0.5), 0, 1e-9);
    EXPECT_THAT(shown().advice.toStdString(), HasSubstr(money.text(offer).toStdString()));
}

TEST_F(TheAnswer, UsesDatesOnceThereIsAStart) {
    document().edit("Date", [](Project& project) {
        project.scenario.display.startDate = std::chrono::year(2027) / 3 / 1;
    });
    EXPECT_THAT(shown().advice.toStdString(), StartsWith("Week 1 (1–7 Mar): "));
    EXPECT_EQ(chart("Advertising").chartData().x.firstDay, QDate(2027, 3, 1));
}

TEST_F(TheAnswer, APlannersSecondQuestionsGetSensibleAnswers) {
    const double usual = peopleWith("budget", "20000");
    EXPECT_LT(peopleWith("word_of_mouth.max", "1"), usual);
    document().undo();
    EXPECT_GT(peopleWith("display.days", "12 weeks"), 1.1 * usual);
    EXPECT_LT(peopleWith("display.days", "1"), 0.1 * usual);
    typeValue("display.days", "42");
    EXPECT_LT(peopleWith("budget", "1"), 10);
    EXPECT_THAT(shown().comparison.toStdString(), StartsWith("Most would hear anyway."));
}

TEST_F(TheAnswer, OffersRealPricesToAFileWithThePapers) {
    EXPECT_TRUE(std::none_of(shown().notes.begin(), shown().notes.end(), [](const Note& note) {
        return note.text.contains("As in the paper");
    }));
    openScenario(pl3());
    ASSERT_EQ(shown().notes.size(), 1);
    EXPECT_THAT(shown().notes[0].text.toStdString(), HasSubstr("the first ads are free"));
    button("Use real prices").click();
    settle();
    EXPECT_FALSE(hasFreeFirstAds(document().scenario()));
    EXPECT_FALSE(paysOnlyExtraReferrals(document().scenario()));
    EXPECT_THROW(button("Use real prices"), std::runtime_error);
    document().undo();
    EXPECT_EQ(document().scenario(), pl3());
}

TEST_F(TheAnswer, SaysWhatALeastRewardWouldCost) {
    typeValue("word_of_mouth.min", "5");
    typeValue("budget", "100");
    ASSERT_EQ(shown().notes.size(), 1);
    EXPECT_EQ(shown().notes[0].tone, Note::Tone::Warning);
    EXPECT_THAT(shown().notes[0].text.toStdString(),
                testing::ContainsRegex("smallest reward would cost \\$[0-9,]+, but the budget"));
}

TEST_F(TheAnswer, ShowsTheEnginesNotices) {
    openScenario({.network = PoissonNetwork{2, 2, 3}, .groups = GroupCount{5}});
    const std::vector<std::string>& notices = settledResult().notices;
    ASSERT_FALSE(notices.empty());
    EXPECT_EQ(shown().notes.back().text, qText(notices.back()));
}

TEST_F(TheAnswer, TwoDragsOfOneNameAreTwoUndoSteps) {
    const QObject first;
    const QObject second;
    document().drag(&first, "Drag", [](Project& project) { project.scenario.budget = 0.01; });
    document().drag(&second, "Drag", [](Project& project) { project.scenario.value = {3}; });
    document().endDrag();
    EXPECT_EQ(document().scenario().budget, 0.01);
    document().undo();
    EXPECT_EQ(document().scenario().budget, 0.01);
    EXPECT_NE(document().scenario().value.shared, 3);
}

}  // namespace
}  // namespace groundswell

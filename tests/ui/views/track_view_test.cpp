#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

#include <gmock/gmock.h>

#include "tests/support/archives.h"
#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary.h"
#include "ui/tables/table_widget.h"

namespace groundswell {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

/// The opening story, just started.
class Tracking : public WindowTest {
protected:
    Tracking() {
        openScenario(releasedLaunch());
        view = &showView("track");
        firstReach = settledResult().reach();
        button("Start the campaign").click();
        settle();
    }

    void record(const QString& when, const QString& count) {
        namedIn<QComboBox>(*view, "When the count was taken").setEditText(when);
        auto& box = namedIn<QLineEdit>(*view, "Count so far");
        box.setText(count);
        QTest::keyClick(&box, Qt::Key_Return);
        settle();
    }
    TableWidget& log() const { return namedIn<TableWidget>(*view, "Record of the campaign"); }
    void typeIntoLog(int row, int column, const QString& text) {
        log().model()->setData(log().model()->index(row, column), text);
        settle();
    }
    QString cell(int row, int column) const { return log().table().rows.at(row).at(column).text; }
    std::size_t countsRecorded() { return document().scenario().progress->observed.size(); }

    void press(QDialog& dialog, const QString& text) {
        settle();
        findIn<QPushButton>(dialog, text, [&](const QPushButton& each) {
            return !each.isHidden() && each.text().contains(text);
        }).click();
    }

    View* view = nullptr;
    double firstReach = 0;
};

TEST_F(Tracking, TheUndoKeyTakesBackTheCountAndNotTheTyping) {
    auto& box = namedIn<QLineEdit>(*view, "Count so far");
    box.setFocus();
    QTest::keyClicks(&box, "3000");
    QTest::keyClick(&box, Qt::Key_Return);
    settle();
    ASSERT_EQ(countsRecorded(), 1);
    QTest::keyClick(&box, Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(countsRecorded(), 0);
    EXPECT_EQ(box.text(), "");
}

TEST_F(Tracking, ACountBehindThePlanLowersTheForecastAndCanBeUndone) {
    record("Week 2", "5,200");
    EXPECT_LT(settledResult().reach(), 0.95 * firstReach);
    EXPECT_THAT(textOf(*view), ContainsRegex("You are [0-9]+% behind.*do not show why"));
    EXPECT_THAT(textOf(*view), HasSubstr("after all, add about $"));
    EXPECT_THAT(summarise(workspace()).advice.toStdString(), HasSubstr("Week 3"));
    EXPECT_EQ(chart("Counts and forecasts").chartData().series.back().points,
              (QList<QPointF>{{14, 5200}}));

    document().undo();
    EXPECT_NEAR(settledResult().reach(), firstReach, 1e-9);
    document().undo();
    settle();
    EXPECT_FALSE(document().scenario().progress);
    EXPECT_TRUE(button("Start the campaign").isVisible());
}

TEST_F(Tracking, TakesSharesAndDaysAndRefusesWhatIsInDoubt) {
    record("day 10", "2.4%");
    EXPECT_EQ(cell(1, 2), "6,000");
    for (const auto& [when, count, cause] : {std::tuple{"Week 2", "9.000", "is not a count"},
                                             {"Week 2", "5000", "is fewer than"},
                                             {"2", "9000", "two ways"},
                                             {"soon", "9000", "is not a day"},
                                             {"Week 9", "9000", "in the future"}}) {
        record(when, count);
        EXPECT_THAT(textOf(*view), HasSubstr(cause));
    }
    EXPECT_EQ(countsRecorded(), 1);
}

TEST_F(Tracking, TheTableCorrectsWhatWasDone) {
    record("Week 1", "4000");
    typeIntoLog(0, 3, "$1,500");
    typeIntoLog(0, 5, "1 / 1.5 / 2");
    typeIntoLog(0, 6, "700");
    EXPECT_EQ(cell(0, 3), "$1,500");
    EXPECT_EQ(cell(0, 5), "$1.00 / $1.50 / $2.00");
    EXPECT_EQ(cell(0, 6), "$700");
    EXPECT_THAT(textOf(*view), HasSubstr("$17,800"));

    typeIntoLog(0, 6, "");
    EXPECT_TRUE(cell(0, 6).startsWith("≈"));
    typeIntoLog(0, 2, "");
    EXPECT_EQ(countsRecorded(), 0);
    action("Take back the last count").trigger();
    EXPECT_EQ(settledResult().campaign->today(), 0);
}

TEST_F(Tracking, PastedCountsAreShownBeforeTheyAreRecorded) {
    QApplication::clipboard()->setText("Week\tSign-ups\n1\t4,000\n2\t4,500\n");
    onDialog([this](QDialog& dialog) {
        press(dialog, "new since");
        settle();
        EXPECT_THAT(textOf(dialog), HasSubstr("added to the 500 who were there"));
        press(dialog, "Record");
    });
    action("Paste counts…").trigger();
    settle();
    EXPECT_EQ(cell(1, 2), "9,000");
}

TEST_F(Tracking, ASheetWithAFallingCountIsRefusedByRow) {
    chooseFile(
        scratch.write("counts.xlsx", workbookOf({{"North", "Day,Reached\n7,2000\n"},
                                                 {"South", "Day,Reached\n7,4500\n14,4000\n"}})));
    onDialog([this](QDialog& dialog) {
        press(dialog, "South");
        press(dialog, "Record");
        EXPECT_THAT(textOf(dialog), HasSubstr("Row 3: 4,000 is fewer"));
        dialog.reject();
    });
    action("Load counts from a file…").trigger();
    settle();
    EXPECT_EQ(countsRecorded(), 0);
}

TEST_F(Tracking, SaysWhenNoFitExplainsTheCounts) {
    record("Week 1", "60,000");
    record("Week 2", "60,001");
    record("Week 3", "60,002");
    EXPECT_THAT(textOf(*view), HasSubstr("No believable fit"));
}

TEST_F(Tracking, ACountBySourceSaysWhatChangedAndWhy) {
    record("Week 1", "2,000");
    typeIntoLog(0, 4, "700");
    typeIntoLog(0, 7, "800");
    EXPECT_EQ(cell(0, 4), "700");
    EXPECT_THAT(textOf(*view), ContainsRegex("fewer people for the money.*What changed, and "
                                             "why.*each person has cost \\$[0-9.]+, not \\$"));
    typeIntoLog(0, 7, "900");
    EXPECT_THAT(textOf(*view), HasSubstr("add up to 1,600, but only 1,500 are new"));
    EXPECT_EQ(cell(0, 7), "800");
}

TEST_F(Tracking, AFinishedCampaignHandsOnItsFit) {
    record("Week 6", "14,000");
    const Scenario finished = document().scenario();
    const double fitted = settledResult().campaign->calibration.findings.talk.value;
    button("Plan the next campaign from this fit").click();
    settle();
    EXPECT_FALSE(document().scenario().progress);
    EXPECT_NEAR(document().scenario().spreadingRate.peak(), fitted * finished.spreadingRate.peak(),
                1e-12);
    document().undo();
    EXPECT_EQ(document().scenario(), finished);
}

}  // namespace
}  // namespace groundswell

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <QToolBar>
#include <cmath>

#include <gmock/gmock.h>

#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"
#include "ui/editors/value_editor.h"
#include "ui/tables/table_widget.h"

namespace groundswell {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Editing : public WindowTest {
protected:
    double plottedReach() {
        return chart("People reached").chartData().series[0].points.back().y();
    }
    double fact(const char* key) { return parameter(key).planner.get(document().scenario()); }
    QSlider& slider(const QString& key) {
        return *window->findChild<ValueEditor*>(key)->findChild<QSlider*>();
    }
    const Summary& summary() { return window->findChild<SummaryPanel*>()->summary(); }

    /// What is said beneath an input.
    std::string problemAt(const QString& key) {
        for (const QLabel* label : window->findChild<ValueEditor*>(key)->findChildren<QLabel*>()) {
            if (label->property("style") == "problem" && label->isVisible()) {
                return label->text().toStdString();
            }
        }
        return {};
    }

    void choose(const QString& menu, const QString& item) {
        for (QComboBox* box : window->findChildren<QComboBox*>()) {
            if (box->accessibleName() == menu) emit box->activated(box->findText(item));
        }
        settle();
    }

    void typeIntoGroups(int row, int column, const QString& text) {
        auto* table = showView("audience").findChild<TableWidget*>();
        table->edit(table->model()->index(row, column));
        auto* editor = table->viewport()->findChildren<QLineEdit*>().back();
        editor->setText(text);
        QTest::keyClick(editor, Qt::Key_Return);
        settle();
    }

    std::vector<int> lastDegrees() {
        std::vector<int> degrees;
        for (const Group& group : settledResult().campaign->audience.groups) {
            degrees.push_back(group.maxDegree());
        }
        return degrees;
    }
};

TEST_F(Editing, PlotsTheEnginesResultForATypedValue) {
    typeValue("budget", "90k");
    settle();
    Scenario expected = pl3();
    expected.budget = 0.0036;
    EXPECT_EQ(document().scenario(), expected);
    const Result result = solve(expected);
    EXPECT_NEAR(plottedReach(), 100'000 * result.reach(), 0.01);
    button("Paper units").click();
    const ChartData& ads = chart("Direct recruitment").chartData();
    for (std::size_t m = 0; m < 3; ++m) {
        for (std::size_t i = 0; i < 51; ++i) {
            EXPECT_EQ(ads.series[m].points[i].y(), result.plan().at(Lever::channel(0), m, i));
        }
    }
}

TEST_F(Editing, SaysTheAnswerInWords) {
    EXPECT_EQ(summary().headline, "This plan reaches 18,900 of 100,000 people.");
    EXPECT_EQ(summary().comparison,
              "That is 1,370 more than the best steady plan, and 13,100 more than no campaign.");
    EXPECT_EQ(summary().figures[3].label, "Top target: 22+ contacts");
    EXPECT_EQ(summary().figures[3].value, "65%");
    Scenario richer = pl3();
    richer.budget += richer.display.spend(1000);
    EXPECT_EQ(summary().figures[2].label, "Next $1,000 buys");
    EXPECT_NEAR(summary().figures[2].value.toDouble(),
                100'000 * (solve(richer).reach() - solve(pl3()).reach()), 0.51);

    button("Paper units").click();
    EXPECT_EQ(summary().headline, "The optimal control reaches J = 0.1886.");
    EXPECT_EQ(chart("Direct recruitment").chartData().x.high, 1);
}

TEST_F(Editing, ShowsTheLastOf200RapidEditsAndNoStaleOne) {
    int shown = 0;
    QObject::connect(&workspace().planner, &Planner::changed, window.get(), [&] {
        ++shown;
        EXPECT_EQ(workspace().planner.result()->scenario(), document().scenario());
    });
    for (int i = 1; i <= 200; ++i) {
        typeValue("budget", QString::number(1000 * i));
        if (i % 3 == 0) QTest::qWait(i % 4);
    }
    settle();
    EXPECT_GT(shown, 0);
    EXPECT_DOUBLE_EQ(fact("planner.budget"), 200'000);
    EXPECT_NEAR(plottedReach(), 100'000 * solve(document().scenario()).reach(), 0.01);
}

TEST_F(Editing, MakesOneUndoStepOfASliderDrag) {
    QSlider& budget = slider("budget");
    const double before = plottedReach();
    const double knob = 7 + (budget.width() - 14.0) * budget.value() / budget.maximum();
    dragThrough(budget, {{knob, 9}, {knob + 20, 9}, {knob + 40, 9}, {knob + 60, 9}});
    settle();
    const Scenario dragged = document().scenario();
    EXPECT_GT(plottedReach(), before + 1000);
    QTest::keyClick(window.get(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().scenario(), pl3());
    EXPECT_FALSE(document().isModified());
    document().redo();
    EXPECT_EQ(document().scenario(), dragged);
    button("Reset Budget").click();
    EXPECT_NEAR(document().scenario().budget, 0.0018, 1e-15);
}

TEST_F(Editing, HoldsTheAxesStillDuringADrag) {
    ChartWidget& reach = chart("People reached");
    const QPointF before = reach.positionOf({30, 10'000});
    document().drag(window.get(), "Budget", [](Project& project) { project.scenario.budget = 0; });
    settle();
    EXPECT_EQ(reach.positionOf({30, 10'000}).y() - reach.positionOf({30, 0}).y(),
              before.y() - reach.positionOf({30, 0}).y());
    document().endDrag();
    settle();
    EXPECT_LT(reach.positionOf({30, 10'000}).y(), before.y() - 20);
}

TEST_F(Editing, KeepsTheSumsOfMoneyWhenThePopulationChanges) {
    typeValue("display.population", "250,000");
    EXPECT_EQ(document().scenario().display.population, 250'000);
    EXPECT_DOUBLE_EQ(fact("planner.budget"), 45'000);
    EXPECT_DOUBLE_EQ(fact("planner.full_ad_price"), 30);
    EXPECT_DOUBLE_EQ(fact("planner.largest_reward"), 31.25);
}

TEST_F(Editing, TakesAFactInThePlannersOwnTerms) {
    typeValue("initial_reach", "50 people");
    EXPECT_DOUBLE_EQ(document().scenario().initialReach, 0.0005);
    typeValue("initial_reach", "2,000");
    EXPECT_DOUBLE_EQ(document().scenario().initialReach, 0.02);
    typeValue("stop_rate", "2 weeks");
    EXPECT_DOUBLE_EQ(document().scenario().stopRate, 30.0 / 14);
    typeValue("stop_rate", "until the end");
    EXPECT_EQ(document().scenario().stopRate, 0);
    typeValue("step", "Weekly");
    EXPECT_DOUBLE_EQ(fact("planner.step_days"), 7);
    typeValue("word_of_mouth.paid_for", "all");
    EXPECT_EQ(document().scenario().reward().claimed, 1);

    const auto calculate = [&](const QString& key, const QString& first, const QString& second) {
        onDialog([&](QDialog& dialog) {
            const auto boxes = dialog.findChildren<QLineEdit*>();
            boxes.at(0)->setText(first);
            boxes.at(1)->setText(second);
            dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
        });
        auto* menu = window->findChild<ValueEditor*>(key)->findChild<QMenu*>();
        emit menu->aboutToShow();
        menu->actions().back()->trigger();
    };
    calculate("direct.base_price", "$8", "0.4%");
    EXPECT_DOUBLE_EQ(fact("planner.ad_price"), 2);
    calculate("word_of_mouth.relative_cost", "$5", "20%");
    EXPECT_DOUBLE_EQ(fact("planner.reward_response"), 20);  // this response is quadratic

    namedIn<QDateEdit>(*window, "First day").parentWidget()->findChild<QCheckBox*>()->click();
    auto& date = namedIn<QDateEdit>(*window, "First day");
    date.setDate({2026, 12, 28});
    date.setFocus();
    QTest::keyClick(&date, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&date, "1 Mar 2027");
    QTest::keyClick(&date, Qt::Key_Return);
    EXPECT_EQ(document().scenario().display.startDate, std::chrono::year(2027) / 3 / 1);
}

TEST_F(Editing, SaysWhereALargerRewardStopsHelping) {
    typeValue("word_of_mouth.max", "500");
    settle();
    EXPECT_EQ(problemAt("word_of_mouth.max"), "");
    EXPECT_DOUBLE_EQ(fact("planner.largest_reward"), 500);
    EXPECT_THAT(textOf(*window->findChild<ValueEditor*>("word_of_mouth.max")),
                HasSubstr("Everyone talks for $125"));
}

TEST_F(Editing, ExplainsImpossibleInputBesideItsFieldAndKeepsThePlan) {
    const double before = plottedReach();
    typeValue("budget", "lots");
    EXPECT_THAT(problemAt("budget"), HasSubstr("not a number"));
    typeValue("initial_reach", "120%");
    EXPECT_EQ(problemAt("initial_reach"), "It must be at most 100%.");
    EXPECT_EQ(document().scenario(), pl3());

    typeValue("word_of_mouth.min", "40");
    settle();
    EXPECT_THAT(problemAt("word_of_mouth.min"), HasSubstr("cannot be more than the largest"));
    EXPECT_TRUE(summary().notes.at(0).text.startsWith("Out of date."));
    EXPECT_EQ(plottedReach(), before);
    document().undo();
    settle();
    EXPECT_EQ(problemAt("word_of_mouth.min"), "");
    EXPECT_EQ(summary().notes.at(0).tone, Note::Tone::Quiet);
}

TEST_F(Editing, RegroupsByADividerAsOneUndoStep) {
    showView("audience");
    ChartWidget& people = chart("How many contacts people have");
    const auto at = [&](double degree) { return people.positionOf({degree, 0.05}); };
    dragThrough(people, {at(21.5), at(30.5), at(50.5), at(40.5)});
    EXPECT_THAT(lastDegrees(), ElementsAre(15, 40, 300));
    document().undo();
    EXPECT_EQ(document().scenario(), pl3());
    settle();

    QTest::mouseDClick(&people, Qt::LeftButton, {}, at(30.5).toPoint());
    EXPECT_THAT(lastDegrees(), ElementsAre(15, 21, 30, 300));
    QTest::mouseDClick(&people, Qt::LeftButton, {}, at(15.5).toPoint());
    EXPECT_THAT(lastDegrees(), ElementsAre(21, 30, 300));
    QTest::keyClick(&people, Qt::Key_Space);
    QTest::keyClick(&people, Qt::Key_Right);
    const std::vector<int> nudged = lastDegrees();
    EXPECT_EQ(nudged[0] + nudged[1], 21 + 30 + 1);
}

TEST_F(Editing, TakesRangesAndCostsTypedIntoTheTable) {
    typeIntoGroups(2, 0, "50+");
    EXPECT_THAT(lastDegrees(), ElementsAre(15, 49, 300));
    typeIntoGroups(2, 4, "$5");
    EXPECT_THAT(document().scenario().channel(0).basePrice.each, ElementsAre(0, 0, 0.02));
    const Scenario good = document().scenario();
    typeIntoGroups(0, 0, "few");
    typeIntoGroups(0, 0, "1-5");
    typeIntoGroups(0, 4, "-1");
    EXPECT_EQ(document().scenario(), good);

    choose("Network", "Everyone much alike");
    EXPECT_EQ(settledResult().scenario().network, er().network);
    EXPECT_THAT(settledResult().scenario().channel(0).basePrice.each, ElementsAre(0, 0, 0.02));
}

TEST_F(Editing, ComesBackToTheNetworkThatItLeft) {
    typeValue("network.exponent", "2.7");
    const NetworkSpec mine = document().scenario().network;
    choose("Network", "Everyone much alike");
    choose("Network", "A few big hubs");
    EXPECT_EQ(document().scenario().network, mine);
}

TEST_F(Editing, ShapesInterestOverTime) {
    button("MORE ABOUT THE MESSAGE").click();
    choose("Interest over time", "Fading");
    EXPECT_EQ(document().scenario().spreadingRate, RateCurve::fading(0.12));
    ChartWidget& curve = chart("Interest over time");
    curve.grab();
    dragThrough(curve, {curve.positionOf({30, 0}), curve.positionOf({30, 0.004})});
    EXPECT_NEAR(settledResult().scenario().spreadingRate.at(1), 0.12, 0.005);
    QTest::mouseDClick(&curve, Qt::LeftButton, {}, curve.positionOf({15, 0.002}).toPoint());
    EXPECT_NEAR(settledResult().scenario().spreadingRate.at(0.5), 0.06, 0.01);
}

TEST_F(Editing, TakesAPastedDegreeTable) {
    onDialog([](QDialog& dialog) {
        auto* text = dialog.findChild<QPlainTextEdit*>();
        QPushButton* accept = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        EXPECT_EQ(dialog.focusWidget(), text);
        text->setPlainText("5\tmany");
        EXPECT_FALSE(accept->isEnabled());
        text->setPlainText("degree\tcount\n0\t50\n8\t700\n40\t240\n");
        accept->click();
    });
    choose("Network", "A table that I type");
    EXPECT_EQ(settledResult().scenario().network,
              NetworkSpec(TableNetwork{{0, 8, 40}, {50, 700, 240}}));
    EXPECT_EQ(document().scenario().model, ModelKind::EdgeBased);
}

TEST_F(Editing, TurnsALeverOffAndOnAgain) {
    auto* used = window->findChild<QAbstractButton*>("word_of_mouth");
    used->click();
    EXPECT_EQ(settledResult().outcome.total(&GroupState::rewardSpend), 0);
    EXPECT_EQ(chart("Referral rewards").chartData().message, "This lever is turned off.");
    used->click();
    EXPECT_EQ(document().scenario(), pl3());
}

TEST_F(Editing, PinsComparesAndRestores) {
    onDialog([](QDialog& dialog) { dialog.accept(); });
    action("Pin for comparison…").trigger();
    typeValue("budget", "90000");
    settle();
    const Series& faint = chart("People reached").chartData().series.back();
    EXPECT_EQ(faint.name, "Baseline");
    EXPECT_NEAR(faint.points.back().y(), 100'000 * solve(pl3()).reach(), 0.01);

    const Table table = showView("compare").table();
    ASSERT_EQ(table.size(), 7U);
    EXPECT_EQ(table[2][0], Cell("Against now"));
    EXPECT_THAT(table.back(), ElementsAre(Cell("Budget"), Cell("$90,000"), Cell("$45,000")));
    button("Restore").click();
    EXPECT_EQ(document().scenario(), pl3());
    button("Unpin").click();
    settle();
    EXPECT_TRUE(workspace().planner.pinned().empty());
    EXPECT_NE(showView("compare").table().at(2)[0], Cell("Against now"));
}

TEST_F(Editing, ChecksWithThePapersMethod) {
    int snapshots = 0;
    QObject::connect(&workspace().planner, &Planner::changed, window.get(), [&] {
        const SharedResult& check = workspace().planner.paperCheck();
        snapshots += check && check->status == Status::Running ? 1 : 0;
    });
    button("Check with the paper's method").click();
    settle();
    EXPECT_GT(snapshots, 0);
    EXPECT_NEAR(workspace().planner.paperCheck()->reach(), settledResult().reach(), 1e-4);
    EXPECT_EQ(chart("Advertising").chartData().series.back().name, "Paper's method");

    choose("Model", "Refined (edge-based)");
    EXPECT_EQ(workspace().planner.paperCheck(), nullptr);
    button("Check with the paper's method").click();
    settle();
    EXPECT_THAT(paperCheckNote(workspace().planner, Units::Planner).toStdString(),
                HasSubstr("only with the paper's own model"));
}

TEST_F(Editing, ShowsOneCursorAcrossThePlansCharts) {
    ChartWidget& rewards = chart("Referral rewards");
    const QImage before = rewards.grab().toImage();
    emit chart("Advertising").cursorMoved(*rewards.chartData().x.high / 2);
    EXPECT_NE(rewards.grab().toImage(), before);
    emit chart("Advertising").cursorMoved({});
    EXPECT_EQ(rewards.grab().toImage(), before);
}

TEST_F(Editing, EnlargesAChartAndPresents) {
    ChartWidget& ads = chart("Advertising");
    const QRect before = ads.geometry();
    QTest::mouseDClick(&ads, Qt::LeftButton);
    EXPECT_EQ(ads.size(), window->views().current().size());
    QTest::keyClick(&ads, Qt::Key_Escape);
    settle();
    EXPECT_EQ(ads.geometry(), before);

    QTest::keyClick(window.get(), Qt::Key_F11);
    settle();
    QStringList shown;
    for (const ValueEditor* each : window->findChildren<ValueEditor*>()) {
        if (each->isVisible()) shown << each->objectName();
    }
    EXPECT_EQ(shown, QStringList({"budget", "spreading_rate"}));
    EXPECT_GT(workspace().appearance.zoom(), 1);
    const View* first = &window->views().current();
    QTest::keyClick(window.get(), Qt::Key_PageDown);
    EXPECT_NE(&window->views().current(), first);
    QTest::keyClick(window.get(), Qt::Key_PageUp);
    EXPECT_EQ(&window->views().current(), first);
    QTest::keyClick(window.get(), Qt::Key_Escape);
    EXPECT_TRUE(slider("stop_rate").isVisible());
}

TEST_F(Editing, ASmallWindowKeepsEveryToolAndReadableCharts) {
    window->resize(960, 540);
    settle();
    const auto& bar = *window->findChild<QToolBar*>();
    for (QAction* action : bar.actions()) {
        EXPECT_TRUE(bar.widgetForAction(action)->isVisible()) << action->text().toStdString();
    }
    EXPECT_GE(chart("Advertising").height(), 150);
}

}  // namespace
}  // namespace groundswell

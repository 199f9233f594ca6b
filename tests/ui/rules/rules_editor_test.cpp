#include "ui/rules/rules_editor.h"

#include <QDateEdit>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTest>

#include <gmock/gmock.h>

#include "core/scenario/regrouping.h"
#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"
#include "ui/widgets/card.h"

namespace groundswell {
namespace {

using testing::HasSubstr;
using testing::Not;

/// On the product launch: $20,000, six weeks and 250,000 people, in which a week is a unit of time.
class RulesEditorTest : public WindowTest {
protected:
    RulesEditorTest() {
        scenario.uncertainty.reset();
        openScenario(scenario);
        emit workspace().rulesRequested();
    }

    RulesEditor& editor() { return *window->findChild<RulesEditor*>(); }
    Card& row(int index) { return *editor().findChildren<Card*>().at(index); }
    const std::vector<Rule>& rules() { return document().scenario().rules; }
    std::string headline() {
        const SummaryPanel& panel = *window->findChild<SummaryPanel*>();
        return (panel.accessibleName() + ' ' + panel.accessibleDescription()).toStdString();
    }
    double spendOf(double money) const { return scenario.display.spend(money); }

    void openWith(std::vector<Rule> stated) {
        scenario.rules = std::move(stated);
        openScenario(scenario);
    }

    /// Picks a kind of rule from the menu, and lets `fillIn` deal with the dialog.
    void addRule(const QString& kind, const std::function<void(QDialog&)>& fillIn) {
        emit editor().findChild<QMenu*>()->aboutToShow();
        onDialog(fillIn);
        action(kind).trigger();
        settle();
    }
    static void choose(QDialog& dialog, const QString& menu, const QString& start) {
        auto& box = namedIn<QComboBox>(dialog, menu);
        const int index = box.findText(start, Qt::MatchStartsWith);
        ASSERT_GE(index, 0) << start;
        box.setCurrentIndex(index);
    }
    static void typeSum(QDialog& dialog, const QString& box, const QString& text) {
        namedIn<QLineEdit>(dialog, box).selectAll();
        QTest::keyClicks(&namedIn<QLineEdit>(dialog, box), text);
    }
    static bool canAccept(QDialog& dialog) {
        return dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled();
    }

    Scenario scenario = releasedLaunch();
};

TEST_F(RulesEditorTest, AClientsBriefIsBuiltFromMenusAndKept) {
    scenario.display.startDate = std::chrono::year(2027) / 3 / 1;
    openScenario(scenario);
    addRule("At most a sum…", [](QDialog& dialog) {
        typeSum(dialog, "Sum", "5k");
        dialog.accept();
    });
    addRule("No spending for a time…", [](QDialog& dialog) {
        choose(dialog, "When", "Week 3");
        dialog.accept();
    });
    EXPECT_THAT(textOf(editor()), HasSubstr("At most $5,000 on rewards\nIt binds"));
    EXPECT_THAT(textOf(editor()), HasSubstr("No advertising from 15 March to 21 March"));
    EXPECT_THAT(headline(), HasSubstr("The rules cost"));

    const Result& result = settledResult();
    EXPECT_LE(result.outcome.total(&GroupState::rewardSpend), spendOf(5000) * (1 + 1e-4));
    for (std::size_t m = 0; m < result.plan().groups; ++m) {
        EXPECT_EQ(result.plan().valueAt(Lever::channel(0), m, 2.5), 0);
    }
    for (const char* title : {"People reached", "Advertising"}) {
        const std::vector<Shade>& shades = chart(title).chartData().shades;
        ASSERT_EQ(shades.size(), 1) << title;
        EXPECT_DOUBLE_EQ(shades[0].from, 14);
        EXPECT_DOUBLE_EQ(shades[0].to, 21);
    }
    EXPECT_TRUE(chart("Referral rewards").chartData().shades.empty());
    EXPECT_THAT(workspace().exportCaption().toStdString(), HasSubstr("At most $5,000 on rewards"));
}

TEST_F(RulesEditorTest, ARuleThatOnlyBarsARoundOfferIsNotCalledIdle) {
    scenario.step = scenario.duration;
    openWith({{.lever = LeverKind::Reward, .max = spendOf(5000)}});
    EXPECT_THAT(headline(), testing::ContainsRegex("The rule costs [0-9]"));
    EXPECT_THAT(textOf(editor()), HasSubstr("if offers were not rounded"));
}

TEST_F(RulesEditorTest, DatesAndSeveralGroupsAreReadAsTheyAreShown) {
    scenario.display.startDate = std::chrono::year(2027) / 3 / 1;
    openScenario(scenario);
    addRule("At least a sum…", [](QDialog& dialog) {
        choose(dialog, "Spend", "Between");
        typeSum(dialog, "Sum", "100");
        typeSum(dialog, "Upper sum", "$900");
        choose(dialog, "For", "Several");
        EXPECT_FALSE(canAccept(dialog));
        for (const int group : {0, 2}) {
            dialog.findChild<QListWidget*>()->item(group)->setCheckState(Qt::Checked);
        }
        choose(dialog, "When", "Other dates");
        namedIn<QDateEdit>(dialog, "First day").setDate({2027, 3, 8});
        namedIn<QDateEdit>(dialog, "Last day").setDate({2027, 3, 21});
        choose(dialog, "Counted", "Each week");
        EXPECT_TRUE(canAccept(dialog));
        dialog.accept();
    });
    ASSERT_EQ(rules().size(), 1);
    EXPECT_EQ(rules()[0], (Rule{{}, {0, 2}, 1, 3, 1, spendOf(100), spendOf(900)}));
}

TEST_F(RulesEditorTest, WhatCannotBeARuleIsExplainedAndNotAdded) {
    addRule("At most a sum…", [](QDialog& dialog) {
        const auto expectRefusal = [&](const char* words) {
            EXPECT_THAT(textOf(dialog), HasSubstr(words));
            EXPECT_FALSE(canAccept(dialog)) << words;
        };
        typeSum(dialog, "Sum", "lots");
        expectRefusal("is not a number");
        typeSum(dialog, "Sum", "-5");
        expectRefusal("at least $0");
        typeSum(dialog, "Sum", "500");
        choose(dialog, "Spend", "Between");
        typeSum(dialog, "Upper sum", "100");
        expectRefusal("cannot be more than");
        choose(dialog, "Spend", "At most");
        choose(dialog, "When", "Other days");
        namedIn<QDoubleSpinBox>(dialog, "First day").setValue(9);
        namedIn<QDoubleSpinBox>(dialog, "Last day").setValue(3);
        expectRefusal("must end after it starts");
        dialog.reject();
    });
    EXPECT_TRUE(rules().empty());
}

TEST_F(RulesEditorTest, TheKeyboardChangesAndRemovesRulesAndUndoBringsThemBack) {
    const Rule fine{.lever = LeverKind::Ads, .from = 0.123, .to = 2.7, .max = 0.0312345678};
    openWith({fine, {.max = 1}});
    editor().focusRule();
    ASSERT_TRUE(row(0).hasFocus());
    onDialog([](QDialog& dialog) {
        choose(dialog, "On", "Referral rewards");
        dialog.accept();
    });
    QTest::keyClick(&row(0), Qt::Key_Return);
    Rule changed = fine;
    changed.lever = LeverKind::Reward;
    EXPECT_EQ(rules()[0], changed);

    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    QTest::keyClick(&row(0), Qt::Key_Tab);
    EXPECT_TRUE(row(1).hasFocus());
    QTest::keyClick(&row(1), Qt::Key_Tab);
    EXPECT_TRUE(button("Add a rule").hasFocus());

    QTest::keyClick(&row(0), Qt::Key_Delete);
    EXPECT_EQ(rules(), std::vector<Rule>{{.max = 1}});
    document().undo();
    document().undo();
    EXPECT_EQ(rules(), scenario.rules);
}

TEST_F(RulesEditorTest, RulesThatClashAreMarkedAndThePlanIsWithdrawn) {
    openWith({{.max = 1}, {.lever = LeverKind::Ads, .max = spendOf(1000)}});
    addRule("At least a sum…", [](QDialog& dialog) {
        namedIn<QComboBox>(dialog, "On").setCurrentIndex(1);
        dialog.accept();
    });
    EXPECT_FALSE(row(0).needsUser());
    EXPECT_TRUE(row(1).needsUser() && row(2).needsUser());
    EXPECT_THAT(textOf(editor()), HasSubstr("$2,000 to keep rule 3, but under rule 2 only $1,000"));
    EXPECT_THAT(headline(), HasSubstr("No plan keeps all the rules."));
    EXPECT_FALSE(workspace().planner.result());
    for (const ViewKind& kind : viewKinds()) EXPECT_FALSE(showView(kind.key).isVisible());
    action("Save as PNG…").trigger();  // a dialog would fail the test

    document().undo();
    EXPECT_TRUE(showView("plan").isVisible());
    EXPECT_THAT(headline(), HasSubstr("This plan reaches"));
}

TEST_F(RulesEditorTest, AnOldPlanStaysUpOnlyIfItWasMadeUnderTheSameRules) {
    openWith({{.max = 1}});
    document().edit("Break", [](Project& project) { project.scenario.initialReach = 2; });
    settle();
    EXPECT_TRUE(workspace().planner.result());
    document().edit("Rule", [](Project& project) { project.scenario.rules[0].max = 0.001; });
    settle();
    EXPECT_FALSE(workspace().planner.result());
}

TEST_F(RulesEditorTest, ARuleAboutDaysGivesASmoothPlanSteps) {
    scenario.step.reset();
    scenario.reward().roundTo = 0;
    openScenario(scenario);
    addRule("No spending for a time…", [](QDialog& dialog) {
        EXPECT_THAT(textOf(dialog), HasSubstr("steps of 7 days"));
        dialog.accept();
    });
    EXPECT_EQ(settledResult().scenario().step, 1);

    document().edit("Smooth", [](Project& project) { project.scenario.step.reset(); });
    settle();
    EXPECT_THAT(textOf(editor()), HasSubstr("changes smoothly"));
    button("Change the plan in steps").click();
    EXPECT_EQ(settledResult().scenario().step, 1);
}

TEST_F(RulesEditorTest, TheUserIsAskedWhenARuleCannotFollowItsGroup) {
    openWith({{.groups = {2}, .min = spendOf(2000)}});
    const std::string stated = row(0).accessibleName().section(": ", 1).toStdString();
    const auto makeGroups = [this](GroupSpec groups) {
        document().edit("Groups", [&](Project& project) { regroup(project.scenario, groups); });
        settle();
    };
    makeGroups(withDividerAdded(makeAudience(scenario), 8));
    EXPECT_EQ(rules()[0].groups, std::vector<std::size_t>{3});
    EXPECT_FALSE(row(0).needsUser());

    makeGroups(GroupCount{1});
    EXPECT_THAT(textOf(editor()), HasSubstr("covers other people. It was “" + stated));
    EXPECT_THAT(headline(), HasSubstr("altered rule 1"));
    document().undo();
    EXPECT_FALSE(row(0).needsUser());

    // The old groups are back, but the rule has meanwhile spread to all of them.
    makeGroups(GroupCount{1});
    makeGroups(scenario.groups);
    EXPECT_TRUE(row(0).needsUser());
    button("Keep it so").click();
    EXPECT_FALSE(row(0).needsUser());
    EXPECT_THAT(headline(), Not(HasSubstr("altered")));
}

TEST_F(RulesEditorTest, TheUserIsToldWhenDatesMoveWithTheStart) {
    scenario.display.startDate = std::chrono::year(2027) / 3 / 1;
    openWith({{.from = 2, .to = 3, .max = 0}, {.max = 1}});
    document().edit("Start", [](Project& project) {
        project.scenario.display.startDate = std::chrono::year(2027) / 3 / 8;
    });
    EXPECT_THAT(textOf(row(0)), HasSubstr("It was “No spending from 15 March to 21 March”"));
    EXPECT_FALSE(row(1).needsUser());
}

}  // namespace
}  // namespace groundswell

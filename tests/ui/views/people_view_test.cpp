#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QTest>
#include <cmath>

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "tests/support/club.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary.h"
#include "ui/charts/chart_widget.h"
#include "ui/document/examples.h"
#include "ui/views/people/people_table_widget.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class PeopleTest : public WindowTest {
protected:
    Scenario club(const std::string& keys = {}) {
        return openProject(writeClub(scratch, keys)).project.scenario;
    }
    PeopleTableWidget& people() { return namedIn<PeopleTableWidget>(*window, "People"); }
    QString nameInRow(int row) { return people().model()->index(row, 0).data().toString(); }

    void press(int row, PeopleField field, Qt::Key key) {
        people().setCurrentIndex(people().model()->index(row, static_cast<int>(field)));
        QTest::keyClick(&people(), key);
        settle();
    }

    void groupBy(const QString& way) {
        auto& ways = namedIn<QComboBox>(*window, "Group people by");
        emit ways.activated(ways.findText(way));
        settle();
    }
};

TEST_F(PeopleTest, ADragShowsAnEstimateWhichSimulationThenReplaces) {
    openScenario(club());
    std::vector<QString> marks;
    QObject listener;
    QObject::connect(&workspace().planner, &Planner::changed, &listener,
                     [&] { marks.push_back(summarise(workspace()).range); });
    document().drag(window.get(), "Budget", [](Project& project) { project.scenario.budget *= 2; });
    const Result& result = settledResult();
    EXPECT_THAT(marks, ElementsAre("An estimate, until simulated.", ""));
    EXPECT_EQ(result.reach(), solve(document().scenario()).reach());
    EXPECT_TRUE(workspace().caveat().text.isEmpty());

    showView("reality");
    settle();
    EXPECT_EQ(workspace().realityChecker.check()->equations.size(), 3);
}

TEST_F(PeopleTest, RulesOutEveryoneWhomASearchFindsAndOffersTheBestNumber) {
    Scenario town = loadExample({"synthetic-town.groundswell"}).scenario;
    town.ambassadors.count = 1;
    openScenario(town);
    showView("people");
    settle();
    namedIn<QLineEdit>(*window, "Search the people").setText("district = orchards");
    settle();
    QMenu& menu = *static_cast<QPushButton&>(button("Rule out")).menu();
    emit menu.aboutToShow();
    menu.actions().front()->trigger();
    const Result& result = settledResult();
    EXPECT_EQ(result.campaign->excluded.size(), 270);
    for (const Person person : result.campaign->ambassadors) {
        EXPECT_NE(
            result.campaign->audience.groups[result.campaign->audience.groupOfPerson[person]].name,
            "Orchards");
    }
    findIn<QPushButton>(*window, "the best number", [](const QPushButton& each) {
        return each.text().contains(QRegularExpression("^Use [0-9]+$"));
    }).click();
    EXPECT_GT(document().scenario().ambassadors.count, 3);
}

TEST_F(PeopleTest, TicksSignPeopleUpOrRuleThemOut) {
    openScenario(club(R"("ambassadors": {"count": 2},)"));
    showView("people");
    EXPECT_EQ(nameInRow(0), "Hana");
    EXPECT_EQ(nameInRow(1), "Sol");
    press(0, PeopleField::Ambassador, Qt::Key_Space);
    EXPECT_THAT(document().scenario().ambassadors.exclude, ElementsAre("Hana"));
    EXPECT_EQ(nameInRow(0), "Hugo");
    EXPECT_EQ(nameInRow(people().currentIndex().row()), "Hana");

    namedIn<QLineEdit>(*window, "Search the people").setText("007");
    settle();
    ASSERT_EQ(people().model()->rowCount(), 1);
    press(0, PeopleField::Ambassador, Qt::Key_Space);
    EXPECT_THAT(document().scenario().ambassadors.names, ElementsAre("007"));
    EXPECT_EQ(settledResult().campaign->ambassadors.size(), 2);

    namedIn<QLineEdit>(*window, "Search the people").clear();
    settle();
    press(0, PeopleField::Name, Qt::Key_Return);
    EXPECT_EQ(nameInRow(1), "=1+1");
}

TEST_F(PeopleTest, AnOlderScenarioKeepsItsModelAndIsOfferedThisOne) {
    Scenario older = club();
    older.model = ModelKind::EdgeBased;
    openScenario(older);
    EXPECT_THAT(textOf(showView("people")), HasSubstr("Plan person by person"));
    EXPECT_EQ(settledResult().scenario().model, ModelKind::EdgeBased);
    button("Plan person by person").click();
    EXPECT_EQ(settledResult().scenario().model, ModelKind::Network);
    EXPECT_EQ(people().model()->rowCount(), 26);
}

TEST_F(PeopleTest, ATableOfPeopleSaysWhoMatchedAndGivesGroups) {
    Scenario scenario = club();
    std::get<FileNetwork>(scenario.network).peopleTable.reset();
    std::get<FileNetwork>(scenario.network).joined.reset();
    openScenario(scenario);
    groupBy("Community");
    EXPECT_EQ(settledResult().campaign->audience.groups[0].name, "Community 1");

    chooseFile(scratch.path("people.csv"));
    onDialog([this](QDialog& dialog) {
        workspace().activity.waitUntilIdle();
        EXPECT_THAT(textOf(dialog), HasSubstr("15 of the 26 people"));
        dialog.accept();
    });
    groupBy("A column of another table…");
    EXPECT_EQ(std::get<std::string>(showView("audience").table()[1][0]), "Gold");
}

TEST_F(PeopleTest, AFileThatHasGoneCanBeFound) {
    saveProject({club(R"("ambassadors": {"names": ["Sol"]},)")}, scratch.path("saved.groundswell"));
    std::filesystem::rename(scratch.path("links.csv"), scratch.path("moved.csv"));
    openScenario(openProject(scratch.path("saved.groundswell")).project.scenario);
    EXPECT_EQ(summarise(workspace()).headline, "There is no plan yet.");
    for (const ViewKind& kind : viewKinds()) EXPECT_FALSE(showView(kind.key).isVisible());

    chooseFile(scratch.path("moved.csv"));
    answerMessage();
    button("Find the file…").click();
    EXPECT_EQ(settledResult().campaign->ambassadors.size(), 1);
    EXPECT_TRUE(showView("people").isVisible());
    EXPECT_EQ(nameInRow(0), "Sol");
}

/// The "redmean" distance, which follows the eye better than plain RGB. Black to white is 765.
double colourDistance(const QColor& one, const QColor& other) {
    const double red = (one.red() + other.red()) / 512.0;
    return std::hypot(std::sqrt(2 + red) * (one.red() - other.red()),
                      2.0 * (one.green() - other.green()),
                      std::sqrt(3 - red) * (one.blue() - other.blue()));
}

TEST(GroupColours, TellNeighboursApartAndGroupsWithNoOrderFromAllOthers) {
    for (const Theme* theme : {&Theme::light(), &Theme::dark()}) {
        Audience audience;
        const auto distance = [&](std::size_t one, std::size_t other) {
            return colourDistance(theme->colour(groupColour(audience, one)),
                                  theme->colour(groupColour(audience, other)));
        };
        for (std::size_t count = 2; count <= 20; ++count) {
            audience.groups.resize(count);
            for (std::size_t m = 1; m < count; ++m) EXPECT_GT(distance(m - 1, m), 60) << count;
        }
        audience.ordered = false;
        for (std::size_t m = 1; m < 20; ++m) {
            EXPECT_GT(distance(m - 1, m), 150) << m;
            for (std::size_t other = 0; other < m; ++other) EXPECT_GT(distance(other, m), 60) << m;
        }
    }
}

TEST_F(PeopleTest, GroupsWithNoOrderKeepTheirColoursInTheCalendar) {
    openScenario(club());
    groupBy("Community");
    showView("calendar");
    const auto& groups = chart("Spend by period").chartData().series;
    ASSERT_GT(groups.size(), 1);
    for (const Series& group : groups) EXPECT_EQ(group.colour.kind, ThemeColour::Distinct);
}

TEST_F(PeopleTest, TheMoneySpentIncludesTheAmbassadorsFees) {
    Scenario scenario = club();
    scenario.ambassadors = {.count = 2, .price = scenario.budget};
    openScenario(scenario);
    const Result& result = settledResult();
    const ChartData& money = chart("Money spent so far").chartData();
    const Display& display = result.scenario().display;
    EXPECT_GT(money.series.front().points.front().y(), 0);
    EXPECT_NEAR(money.series.back().points.back().y(), display.money(result.spend()), 0.01);
}

}  // namespace
}  // namespace groundswell

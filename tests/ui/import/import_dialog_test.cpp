#include "ui/import/import_dialog.h"

#include <QPushButton>
#include <QTest>

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "tests/support/archives.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"

namespace groundswell {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ImportDialogTest : public WindowTest {
protected:
    /// Opens a file of this text, and hands the dialog to `use` once the file has been read.
    void openText(const std::string& text, const std::function<void()>& use) {
        whenRead(use);
        window->files().open(qText(scratch.write("people.csv", text)));
    }

    void whenRead(const std::function<void()>& use) {
        onDialog([this, use](QDialog& opened) {
            dialog = &opened;
            settle();
            use();
            if (opened.isVisible()) opened.reject();
        });
    }

    template <typename Widget>
    Widget& part(const QString& name) const {
        return namedIn<Widget>(*dialog, name);
    }

    void pick(const QString& menuName, const QString& item) {
        auto& menu = part<QComboBox>(menuName);
        menu.showPopup();
        menu.view()->setCurrentIndex(menu.model()->index(menu.findText(item), 0));
        QTest::keyClick(menu.view(), Qt::Key_Return);
        settle();
    }

    QStringList counts() const {
        QStringList values;
        for (const auto& row : part<TableWidget>("What was found").table().rows) {
            values << row[1].text;
        }
        return values;
    }

    QString roleOf(const QString& column) const {
        return part<QComboBox>("Role of " + column).currentText();
    }

    void answer(const QString& meaning) {
        button(meaning).click();
        settle();
    }

    std::string shownText() const { return textOf(*dialog); }
    QAbstractButton& useButton() { return button("Use this network"); }
    const FileNetwork& network() { return std::get<FileNetwork>(document().scenario().network); }

    QDialog* dialog = nullptr;
};

TEST_F(ImportDialogTest, AsksWhoTellsWhomAndTakesStrengthsForWords) {
    openText("Ego,Alter,Frequency\nAna,Ben,Daily\nBen,Cy,Monthly\nCy,Di,Weekly\n", [&] {
        EXPECT_THAT(shownText(), HasSubstr("Ana named Ben. Who tells whom?"));
        EXPECT_THAT(shownText(), HasSubstr("have a direction, which is not used"));
        pick("Who tells whom", "Ben tells Ana");
        EXPECT_THAT(shownText(), HasSubstr("Ben can tell Ana."));
        pick("How strong a link is", "As “Frequency” says");
        EXPECT_FALSE(useButton().isEnabled());
        answer("Use these strengths, where 0 is no link (Daily = 30, Monthly = 1, Weekly = 4)");
        auto& daily = part<QLineEdit>("Strength of Daily");
        daily.selectAll();
        QTest::keyClicks(&daily, "10");
        settle();
        useButton().click();
    });
    EXPECT_EQ(network().choices.direction, Direction::Backward);
    EXPECT_THAT(network().graph->weights, ElementsAre(2.0F, 0.2F, 0.8F));
    EXPECT_GT(settledResult().reach(), 0);
}

TEST_F(ImportDialogTest, SaysWhatWasFoundAndPlansOnIt) {
    chooseFile(scratch.write("people.csv", "Friends\n\nFrom;To\na;b\nb;a\nb;c\nd;d\n"));
    whenRead([&] {
        EXPECT_THAT(counts(), ElementsAre("4", "2", "1", "1", "1", "1"));
        EXPECT_EQ(part<QComboBox>("Separator").currentText(), "Semicolon");
        EXPECT_THAT(shownText(), HasSubstr("Line 1 was skipped as a title"));
        useButton().click();
    });
    action("Import a network…").trigger();
    EXPECT_EQ(network().graph->linkCount(), 2);
    EXPECT_EQ(network().choices, ImportChoices{});
    EXPECT_EQ(settledResult().scenario().model, ModelKind::Network);
    EXPECT_EQ(settledResult().scenario().display.population, 4);
    EXPECT_DOUBLE_EQ(parameter("planner.budget").planner.get(document().scenario()), 45'000);
    document().undo();
    EXPECT_EQ(document().scenario(), pl3());
}

TEST_F(ImportDialogTest, ATableOfDegreesCanStandForAnAudienceOfAnotherSize) {
    openText("degree,count\n2,30\n5,10\n", [&] {
        button("Plan for these 40 people").click();
        useButton().click();
    });
    EXPECT_EQ(document().scenario().display.population, 100'000);
    EXPECT_EQ(document().scenario().model, ModelKind::EdgeBased);
}

TEST_F(ImportDialogTest, OffersABudgetThatSuitsTheAudience) {
    openText("from,to\na,b\nc,d\n", [&] {
        EXPECT_THAT(shownText(),
                    HasSubstr("$45,000 would be $11,250 a person here, where it was $0.45"));
        findIn<QCheckBox>(*dialog, "offer", [](const QCheckBox& each) {
            return each.text() == "Change the budget to $1.80";
        }).click();
        useButton().click();
    });
    EXPECT_DOUBLE_EQ(parameter("planner.budget").planner.get(document().scenario()), 1.8);
}

TEST_F(ImportDialogTest, AnExamplesWordsGoAndTheUsersStay) {
    const auto wordsAfterImport = [&](const Scenario& scenario) {
        openScenario(scenario);
        chooseFile(scratch.write("people.csv", "from,to\na,b\nb,c\n"));
        whenRead([&] { useButton().click(); });
        action("Import a network…").trigger();
        return std::vector{document().scenario().name, document().scenario().notes};
    };
    Scenario scenario = loadExample(examples().front()).scenario;
    EXPECT_THAT(wordsAfterImport(scenario), ElementsAre("", ""));
    document().undo();
    EXPECT_EQ(document().scenario(), scenario);

    scenario.name = "Spring";
    EXPECT_THAT(wordsAfterImport(scenario), ElementsAre("Spring", ""));
    scenario.notes = "Ask the board.";
    EXPECT_THAT(wordsAfterImport(scenario), ElementsAre("Spring", "Ask the board."));
}

TEST_F(ImportDialogTest, ADoubtIsSettledByChoosingAndTheChoiceIsSaved) {
    const std::string text = "shop,town,owner\nA,Ely,7\nB,Rye,7\n";
    openText(text, [&] {
        EXPECT_THAT(shownText(), HasSubstr("Choose the columns"));
        EXPECT_FALSE(useButton().isEnabled());
        pick("First row", "Names the columns");
        pick("Role of owner", "Contact or referrer");
        EXPECT_FALSE(useButton().isEnabled());
        pick("Role of shop", "Person");
        EXPECT_EQ(counts().first(2), (QStringList{"3", "2"}));
        useButton().click();
    });
    saveProject(document().project(), scratch.path("s.groundswell"));
    document().reset(openProject(scratch.path("s.groundswell")).project);
    EXPECT_THAT(network().choices.columns, ElementsAre("shop", "owner"));

    openText(text, [&] {
        EXPECT_EQ(roleOf("owner"), "Contact or referrer");
        button("Work it out from the file again").click();
        settle();
        EXPECT_FALSE(useButton().isEnabled());
    });
}

TEST_F(ImportDialogTest, ShowsEachColumnsRoleAndWhoIsBestConnected) {
    openText(
        "Referred "
        "by,Name,Email,Followers\nN/A,Ann,a@x.org,8\nAnn,Bob,b@x.org,30\nAnn,Cy,c@x.org,2\n",
        [&] {
            EXPECT_EQ(roleOf("Name"), "Person");
            EXPECT_EQ(roleOf("Referred by"), "Contact or referrer");
            EXPECT_EQ(roleOf("Email"), "Also names them");
            EXPECT_EQ(roleOf("Followers"), "Not used");
            const auto best = [&] {
                return part<TableWidget>("The best connected").table().rows.at(0)[0].text;
            };
            EXPECT_EQ(best(), "Ann");
            EXPECT_THAT(shownText(), HasSubstr("Ann knows Bob and Cy."));

            answer("Read every value as a name");
            EXPECT_EQ(counts().first(2), (QStringList{"4", "3"}));
            pick("Role of Followers", "Number of contacts");
            EXPECT_EQ(roleOf("Referred by"), "Not used");
            EXPECT_EQ(counts().first(2), (QStringList{"3", "20"}));
            EXPECT_EQ(best(), "Bob");
            useButton().click();
        });
    EXPECT_EQ(network().choices.layout, TableLayout::Counts);
}

TEST_F(ImportDialogTest, CustomersSetTheWordOfMouthAndLeaveTheMarket) {
    openText(
        "Name,Referred "
        "by,Joined\nAnn,,2026-01-01\nBob,Ann,2026-01-09\nCy,,2026-01-20\nDi,,2026-03-01\n",
        [&] {
            EXPECT_FALSE(useButton().isEnabled());
            onDialog([&](QDialog& learning) {
                settle();
                EXPECT_THAT(textOf(learning), HasSubstr("Customers: 4. Referred: 1."));
                learning.accept();
            });
            answer("Yes: learn from them");
        });
    EXPECT_EQ(document().scenario().network, pl3().network);
    EXPECT_NEAR(document().scenario().days(1 / document().scenario().stopRate), 8, 1);
}

TEST_F(ImportDialogTest, AQuestionIsAnsweredByAClick) {
    const std::string book =
        workbookOf({{"Spring", "from,to\na,b\n"}, {"Autumn", "from,to\na,b|c\nb,c\n"}});
    openText(book, [&] {
        EXPECT_FALSE(useButton().isEnabled());
        answer("Read \"Spring\"");
        EXPECT_EQ(counts().first(2), (QStringList{"2", "1"}));
        EXPECT_FALSE(part<QComboBox>("Separator").isVisible());
        pick("Sheet or part", "Autumn");
        EXPECT_EQ(counts().first(2), (QStringList{"3", "3"}));
        EXPECT_EQ(part<QComboBox>("Between names in a cell").currentText(), "Bar |");
        QTest::keyClicks(&part<QLineEdit>("Words for no one, between commas"), "x, a");
        settle();
        EXPECT_EQ(counts().first(2), (QStringList{"2", "1"}));
        useButton().click();
    });
    EXPECT_EQ(network().choices,
              (ImportChoices{.sheet = "Autumn", .nobody = std::vector<std::string>{"x", "a"}}));
}

TEST_F(ImportDialogTest, AJsonFileThatHoldsANetworkIsImported) {
    whenRead([&] { useButton().click(); });
    window->files().open(
        qText(scratch.write("map.json", R"({"links": [{"source": "a", "target": "b"}]})")));
    EXPECT_EQ(network().graph->linkCount(), 1);
}

TEST_F(ImportDialogTest, TheSeparatorAndTheLayoutCanBeChanged) {
    openText("2:30\n4:10\n", [&] {
        EXPECT_FALSE(useButton().isEnabled());
        pick("Separator", "Colon");
        EXPECT_EQ(counts().first(2), (QStringList{"4", "2"}));
        pick("Each row is", "Contacts, and how many people");
        EXPECT_EQ(counts().first(2), (QStringList{"40", "50"}));
    });
    EXPECT_EQ(document().scenario(), pl3());
}

TEST_F(ImportDialogTest, ADroppedOldWorkbookIsRefusedByName) {
    bool seen = false;
    whenRead([&] {
        seen = true;
        EXPECT_THAT(shownText(), HasSubstr("save it as CSV"));
        EXPECT_FALSE(part<QComboBox>("Separator").isVisible());
    });
    dropFile(scratch.write("book.xls", "\xD0\xCF\x11\xE0..."));
    EXPECT_TRUE(QTest::qWaitFor([&] { return seen; }, 60'000));
}

TEST_F(ImportDialogTest, CancelStopsTheReadingAndChangesNothing) {
    ImportDialog reading(window.get(), workspace(), qText(scratch.write("people.csv", "a,b\n")));
    reading.show();
    EXPECT_FALSE(workspace().activity.isIdle());
    EXPECT_TRUE(reading.findChild<QProgressBar*>()->isVisible());
    reading.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Cancel)->click();
    EXPECT_TRUE(workspace().activity.isIdle());
    EXPECT_FALSE(document().isModified());
}

TEST_F(ImportDialogTest, AFileWithTheSameDegreesButOtherLinksIsANewNetwork) {
    openText("1,2\n2,3\n3,4\n4,5\n5,6\n6,1\n", [&] { useButton().click(); });
    const auto ring = network().graph;
    openText("1,2\n2,3\n3,1\n4,5\n5,6\n6,4\n", [&] { useButton().click(); });
    EXPECT_NE(network().graph->contacts, ring->contacts);
}

}  // namespace
}  // namespace groundswell

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QStandardPaths>
#include <QTest>

#include <gmock/gmock.h>

#include "core/files/csv_writer.h"
#include "core/files/scenario_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/chart.h"
#include "ui/report/report.h"

namespace groundswell {
namespace {

using testing::HasSubstr;
using testing::Not;

using Documents = WindowTest;

TEST_F(Documents, SaveAndOpenGiveBackAnEqualProject) {
    typeValue("spreading_rate", "17.3");
    typeValue("display.population", "12345");
    document().edit("More", [](Project& project) {
        project.scenario.name = "Größe <b>&";
        project.pinned = {er()};
        project.myPlan = Sketch{adsAndRewards({{0, 1}}, {{0.5, 0.25}})};
    });
    const Project saved = document().project();
    chooseFile(scratch.path("mine"));
    action("Save").trigger();
    EXPECT_FALSE(window->isWindowModified());
    EXPECT_EQ(DocumentFiles::recentFiles(), QStringList{qText(scratch.path("mine.groundswell"))});

    action("New").trigger();
    EXPECT_NE(document().project(), saved);
    chooseFile(scratch.path("mine.groundswell"));
    action("Open…").trigger();
    settle();
    EXPECT_EQ(document().project(), saved);
}

TEST_F(Documents, ABadFileOrAFailedSaveLosesNothing) {
    typeValue("budget", "1000");
    const Project before = document().project();
    answerMessage();
    window->files().open(qText(scratch.write("bad.json", R"({"format": 1, "netwrk": {}})")));
    settle();
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("netwrk"));
    EXPECT_EQ(document().project(), before);

    document().reset(before, qText(scratch.path("gone/mine.groundswell")), true);
    answerMessage();
    action("Save").trigger();
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("not saved"));
    EXPECT_TRUE(document().isModified());
}

TEST_F(Documents, SavesWhatIsStillBeingTyped) {
    document().reset({pl3()}, qText(scratch.path("mine.groundswell")));
    auto* box = window->findChild<QWidget*>("budget")->findChild<QLineEdit*>();
    box->setFocus();
    box->selectAll();
    QTest::keyClicks(box, "90000");
    QTest::keyClick(box, Qt::Key_S, Qt::ControlModifier);
    EXPECT_DOUBLE_EQ(openProject(scratch.path("mine.groundswell")).project.scenario.budget, 0.0036);
}

TEST_F(Documents, AsksBeforeWorkIsLost) {
    typeValue("budget", "1000");
    answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(window->close());
    answerMessage(QMessageBox::Cancel);
    action("Crowdfunding").trigger();
    EXPECT_TRUE(document().isModified());
    answerMessage(QMessageBox::Discard);
    action("Crowdfunding").trigger();
    EXPECT_EQ(document().scenario().name, "Crowdfunding");
}

TEST_F(Documents, OpensADroppedFile) {
    saveProject({er()}, scratch.path("er.groundswell"));
    dropFile(scratch.path("er.groundswell"));
    EXPECT_EQ(settledResult().scenario(), er());
}

TEST_F(Documents, RecoversWhatACrashLeftButNotALiveWindowsWork) {
    typeValue("budget", "1000");
    const Project unsaved = document().project();
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                      "/recovery");
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return !folder.entryList({"*.groundswell"}).isEmpty(); }, 60'000));
    EXPECT_FALSE(Recovery::findOrphan());

    // What a crash leaves: the copy, with no living program that holds its lock.
    QFile::copy(folder.filePath(folder.entryList({"*.groundswell"}).front()),
                folder.filePath("dead.groundswell"));
    window = std::make_unique<MainWindow>();
    answerMessage(QMessageBox::Open);
    window->files().offerRecovery();
    settle();
    EXPECT_EQ(document().project(), unsaved);
    EXPECT_TRUE(document().isModified());
    EXPECT_FALSE(Recovery::findOrphan());
}

TEST_F(Documents, RemembersTheLayout) {
    showView("calendar");
    action("Dark theme").trigger();
    button("Paper units").click();
    window->close();
    window = std::make_unique<MainWindow>();
    EXPECT_EQ(window->views().currentKey(), "calendar");
    EXPECT_TRUE(workspace().appearance.isDark());
    EXPECT_EQ(workspace().appearance.units(), Units::Paper);
}

TEST_F(Documents, CancelsAndClosesInMidSolve) {
    Scenario slow{
        .network = PowerLawNetwork{2, 1, 1'000'000}, .groups = GroupCount{100}, .timePoints = 2001};
    settle();
    document().edit("Slow", [&](Project& project) { project.scenario = slow; });
    workspace().activity.cancelAll();
    EXPECT_TRUE(workspace().planner.problem());
    EXPECT_EQ(settledResult().scenario(), pl3());
    document().reset({slow});
    workspace().activity.cancelAll();
    EXPECT_FALSE(workspace().planner.result());
    action("Optimise again").trigger();
    EXPECT_FALSE(workspace().activity.isIdle());
    EXPECT_TRUE(window->close());
    window.reset();
}

TEST_F(Documents, EveryExampleSolvesAndSaysWhatToTry) {
    EXPECT_GE(examples().size(), 9U);
    for (const Example& example : examples()) {
        action(example.title).trigger();
        EXPECT_EQ(settledResult().scenario().name, example.title.toStdString());
        EXPECT_EQ(settledResult().status, Status::Converged) << example.title;
        EXPECT_THAT(document().scenario().notes, HasSubstr("illustrative"));
    }
}

using Exports = WindowTest;

TEST_F(Exports, APictureHoldsTheCurves) {
    button("Lines").click();
    const ChartData data = chart("Advertising").chartData();
    Chart painted(data);
    const Picture picture{{}, {720, 450}, {[&](const Canvas& canvas, const QRectF& box) {
                              painted.paint(canvas, box);
                          }}};
    const QImage image = renderPicture(picture);
    for (const Series& line : data.series) {
        const QPoint pixel = (2 * painted.frame().toPixel(line.points[5])).toPoint();
        EXPECT_EQ(image.pixelColor(pixel).rgb(), Theme::light().colour(line.colour).rgb())
            << line.name;
    }
    EXPECT_EQ(renderPicture(chartPicture(data, {})), image);

    savePicture(window->views().current().picture(), qText(scratch.path("plan.svg")));
    const std::string svg = contentsOf(scratch.path("plan.svg"));
    EXPECT_THAT(svg, HasSubstr("stroke=\"" + Theme::light().ordered.back().name().toStdString()));
    EXPECT_THAT(svg, HasSubstr(">Best steady plan<"));
    EXPECT_THAT(svg, Not(HasSubstr("<image")));
}

TEST_F(Exports, TheMenuSavesAndCopies) {
    onDialog([](QDialog& dialog) { dialog.accept(); });
    chooseFile(scratch.path("view.png"));
    action("Save as PNG…").trigger();
    const QImage saved(qText(scratch.path("view.png")));
    EXPECT_EQ(saved.size(), QSize(2240, 1400));
    action("Copy image").trigger();
    EXPECT_EQ(QApplication::clipboard()->image(), saved);

    chooseFile(scratch.path("report.pdf"));
    action("Report as PDF…").trigger();
    EXPECT_THAT(contentsOf(scratch.path("report.pdf")), HasSubstr("/Type /Pages"));
}

TEST_F(Exports, WhatAUserTypedStaysText) {
    document().edit("Names", [](Project& project) {
        project.scenario.name = "<b>Bold</b> & co";
        project.pinned.emplace_back(er()).name = "=1+1";
    });
    showView("compare");
    savePicture(reportPicture(workspace()), qText(scratch.path("report.svg")));
    EXPECT_THAT(contentsOf(scratch.path("report.svg")),
                HasSubstr("&lt;b&gt;Bold&lt;/b&gt; &amp; co"));
    chooseFile(scratch.path("table.csv"));
    action("Save data as CSV…").trigger();
    EXPECT_THAT(contentsOf(scratch.path("table.csv")), HasSubstr(",'=1+1"));
}

}  // namespace
}  // namespace groundswell

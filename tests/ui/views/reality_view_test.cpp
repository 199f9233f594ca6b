#include <QTest>

#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/answer/summary_panel.h"
#include "ui/tables/table_widget.h"
#include "ui/views/reality/film_player.h"
#include "ui/window/view_export.h"
#include "ui/words/verdict.h"

namespace groundswell {
namespace {

using testing::HasSubstr;

class RealityViewTest : public WindowTest {
protected:
    static Scenario town() {
        return openProject(sourcePath("tests/data/smooth-town.groundswell")).project.scenario;
    }
    static Scenario village() { return {.display = {.population = 1000}}; }

    const SharedCheck& check() { return workspace().realityChecker.check(); }
    std::string warning() {
        const std::vector<Note>& notes = window->findChild<SummaryPanel*>()->summary().notes;
        const bool warns = !notes.empty() && notes.front().tone == Note::Tone::Warning;
        return warns ? notes.front().text.toStdString() : "";
    }
    template <typename Widget>
    Widget& named(const QString& name) {
        return namedIn<Widget>(*window, name);
    }
    View& watch(const Scenario& scenario) {
        openScenario(scenario);
        View& view = showView("reality");
        QTest::mouseClick(&button("Watch it spread"), Qt::LeftButton);
        settle();
        return view;
    }
};

TEST_F(RealityViewTest, AnImportedGraphIsCheckedUnaskedAndAgainAfterEachEdit) {
    settle();
    EXPECT_EQ(check(), nullptr) << "a formula is checked only on request";
    EXPECT_EQ(warning(), "");

    openScenario(town());
    ASSERT_NE(check(), nullptr);
    const double reach = check()->ensembles[Strategy::Optimal].reach().mean;
    EXPECT_THAT(warning(),
                HasSubstr("reaches " + workspace().wording().reachText(reach).toStdString()));
    EXPECT_THAT(warning(), HasSubstr("% too high"));

    std::string betweenChecks;
    QObject context;
    QObject::connect(&workspace().planner, &Planner::changed, &context,
                     [&] { betweenChecks = warning(); });
    typeValue("budget", "600");
    settle();
    EXPECT_THAT(betweenChecks, HasSubstr("can be far too hopeful"));
    EXPECT_EQ(check()->forecast, workspace().planner.result());
    EXPECT_LT(check()->ensembles[Strategy::Optimal].reach().mean, reach);

    openScenario(village());
    EXPECT_EQ(warning(), "");
}

TEST_F(RealityViewTest, DrawsTheRunsOverTheForecastAndFollowsTheChoices) {
    openScenario(town());
    const View& view = showView("reality");
    EXPECT_THAT(textOf(view), HasSubstr("too high. This plan still wins."));
    EXPECT_THAT(textOf(view), HasSubstr("of a budget of $1,800"));

    QTest::keyClick(&named<QComboBox>("Strategy to follow over time"), Qt::Key_End);
    QTest::keyClick(&named<QComboBox>("Number of runs"), Qt::Key_Down);
    QTest::keyClick(&named<QComboBox>("Who talks"), Qt::Key_Down);
    settle();
    EXPECT_THAT(textOf(view), HasSubstr("100 runs on the imported network of 2,000 people"));
    const Result& result = settledResult();
    const Estimate expected =
        simulate(*result.campaign, *check()->population, {result.plans[Strategy::None].plan},
                 {.runs = 100, .spreaders = Spreaders::Fixed})[0]
            .reach();
    const std::vector<Series>& series = chart("No campaign, day by day").chartData().series;
    EXPECT_DOUBLE_EQ(series[0].base.back(), 2000 * expected.low);
    EXPECT_DOUBLE_EQ(series[0].points.back().y(), 2000 * expected.high);
    EXPECT_EQ(series[1].points.back(), QPointF(30, 2000 * expected.mean));
    EXPECT_NEAR(series[2].points.back().y(), 2000 * result.reach(Strategy::None), 0.01);
    EXPECT_EQ(view.findChild<TableWidget*>()->table().rows[2][2].number, 2000 * expected.mean);
}

TEST_F(RealityViewTest, SaysWhenThereIsNoCheck) {
    Scenario scenario = town();
    auto& file = std::get<FileNetwork>(scenario.network);
    file.graph.reset();
    file.missing = true;
    openScenario(scenario);
    EXPECT_THAT(warning(), HasSubstr("has gone"));
    EXPECT_THAT(textOf(showView("reality")), HasSubstr("The forecast is unchecked."));
    EXPECT_EQ(check(), nullptr);

    openScenario(town());
    QTest::keyClick(&named<QComboBox>("Number of runs"), Qt::Key_End);
    workspace().activity.cancelAll();
    settle();
    EXPECT_THAT(warning(), HasSubstr("is unchecked. The simulation was cancelled"));
}

TEST_F(RealityViewTest, TheVerdictFollowsTheEvidence) {
    RealityCheck made{.forecast = std::make_shared<Result>(solve(pl3())),
                      .population = std::make_shared<Population>()};
    const double forecast = made.forecast->reach();
    const auto headline = [&](double ours, double steady, double noise) {
        for (const Strategy strategy : allStrategies) {
            const bool optimal = strategy == Strategy::Optimal;
            const double mean = optimal ? ours : strategy == Strategy::BestSteady ? steady : 0.01;
            const double step = optimal ? noise : 0;
            const std::vector runs{mean - step, mean + step};
            made.ensembles[strategy] = {.curve = {estimateOf(runs)}, .reachByRun = runs};
        }
        return verdictOn(made, {Units::Planner, pl3()}).headline;
    };
    EXPECT_EQ(headline(forecast, 0.1, 0.001), "The forecast holds. This plan still wins.");
    EXPECT_EQ(headline(forecast / 1.5, 0.15, 0.001),
              "The forecast is 50% too high. This plan loses to the best steady plan.");
    EXPECT_EQ(headline(forecast / 0.8, forecast / 0.8, 0),
              "The forecast is 20% too low. This plan does the same as the best steady plan.");
    EXPECT_EQ(
        headline(0.17, 0.15, 0.05),
        "More runs are needed to judge the forecast. This plan and the best steady plan are too "
        "close to call.");
}

TEST_F(RealityViewTest, TheFilmPlaysPausesAndScrubsBothWays) {
    const View& view = watch(village());
    EXPECT_THAT(textOf(view), HasSubstr("A typical run on a random network of 1,000 people"));
    auto& scrubber = named<QSlider>("Time in the campaign");
    ASSERT_TRUE(QTest::qWaitFor([&] { return scrubber.value() > 0; }, 60'000));
    QTest::mouseClick(&named<QToolButton>("Pause"), Qt::LeftButton);
    EXPECT_TRUE(named<QToolButton>("Play").isVisible());

    auto& screen = named<QWidget>("The spread on the network");
    const auto frameAfter = [&](Qt::Key key) {
        QTest::keyClick(&scrubber, key);
        return screen.grab().toImage();
    };
    const QImage start = frameAfter(Qt::Key_Home);
    const QImage end = frameAfter(Qt::Key_End);
    EXPECT_NE(start, end);
    EXPECT_EQ(frameAfter(Qt::Key_Home), start);
    for (int step = 0; step < 9; ++step) frameAfter(Qt::Key_PageUp);
    EXPECT_EQ(frameAfter(Qt::Key_PageUp), end) << "frames built up step by step are the same";

    QTest::keyClick(&named<QComboBox>("Strategy on the left"), Qt::Key_End);
    QTest::keyClick(&named<QComboBox>("Strategy on the right"), Qt::Key_Home);
    EXPECT_NE(screen.grab().toImage(), end);
    QTest::keyClick(&named<QComboBox>("Strategy on the left"), Qt::Key_Home);
    QTest::keyClick(&named<QComboBox>("Strategy on the right"), Qt::Key_Down);
    EXPECT_EQ(screen.grab().toImage(), end) << "nothing of another strategy stays behind";

    const std::size_t columns = sources.size() - 1;  // no event brings anyone
    EXPECT_EQ(view.table().front().size(), 1 + 2 * columns);
    QTest::keyClick(&named<QComboBox>("Strategy on the right"), Qt::Key_End);
    EXPECT_EQ(view.table().front().size(), 1 + columns);
    QTest::mouseClick(&button("Another run"), Qt::LeftButton);
    settle();
    EXPECT_THAT(textOf(view), HasSubstr("One run on"));
}

TEST_F(RealityViewTest, TheFilmFollowsAnEditAndExportsTheFrameOnScreen) {
    const View& view = watch(town());
    QTest::keyClick(&named<QSlider>("Time in the campaign"), Qt::Key_End);
    typeValue("budget", "600");
    settle();
    const SharedFilm film = view.findChild<FilmPlayer*>()->film();
    ASSERT_NE(film, nullptr);
    EXPECT_EQ(film->forecast, workspace().planner.result());

    savePicture(view.picture(), qText(scratch.path("frame.svg")));
    const std::string svg = contentsOf(scratch.path("frame.svg"));
    EXPECT_THAT(svg, HasSubstr("Day 30"));
    EXPECT_THAT(svg, HasSubstr(std::to_string(film->runs[Strategy::Optimal].hearings.size()) +
                               " have heard"));
}

TEST_F(RealityViewTest, EveryExportOfAnImportedGraphCarriesTheSimulatedReach) {
    for (const QString& view : exportableViews()) {
        exportView({town()}, {qText(scratch.path("view.svg")), view});
        const std::string svg = contentsOf(scratch.path("view.svg"));
        EXPECT_TRUE(svg.find("Simulated on the network itself") != std::string::npos) << view;
        if (view == "reality") {
            EXPECT_TRUE(svg.find("This plan still wins") != std::string::npos);
        }
    }
}

}  // namespace
}  // namespace groundswell

#include "ui/report/report.h"

#include <QPaintEngine>
#include <cmath>

#include <gmock/gmock.h>

#include "tests/support/planners_scenario.h"
#include "tests/ui/window_fixture.h"

namespace groundswell {
namespace {

using testing::HasSubstr;
using testing::Not;

/// A page that keeps only its words, and how they were set.
class PageReader : public QPaintDevice, private QPaintEngine {
public:
    PageReader(const groundswell::Picture& picture, std::size_t page) : QPaintEngine(AllFeatures) {
        QPainter painter(this);
        picture.pages.at(page)({painter, Theme::light()}, QRectF({0, 0}, picture.size));
    }
    std::string text;
    double smallestType = HUGE_VAL;
    double lowest = 0;

    QPaintEngine* paintEngine() const override { return const_cast<PageReader*>(this); }

private:
    int metric(PaintDeviceMetric which) const override {
        if (which == PdmWidth || which == PdmHeight) return 2000;
        if (which == PdmDevicePixelRatioScaled) return qRound(devicePixelRatioFScale());
        return which == PdmDevicePixelRatio ? 1 : 96;
    }
    void drawTextItem(const QPointF& where, const QTextItem& item) override {
        text += item.text().trimmed().toStdString() + ' ';
        const QTransform place = painter()->transform();
        smallestType =
            std::min(smallestType, item.font().pixelSize() * std::hypot(place.m11(), place.m12()));
        lowest = std::max(lowest, place.map(where).y());
    }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/,
                    const QRectF& /*from*/) override {}
    Type type() const override { return User; }
    using QPaintEngine::drawPolygon;
};

class Report : public WindowTest {
protected:
    Picture reportOn(const Scenario& scenario) {
        openScenario(scenario);
        settle();
        return reportPicture(workspace());
    }
};

TEST_F(Report, StatesTheMoneyTheRangeAndTheRulesOnItsFirstPage) {
    Scenario scenario = launch();
    scenario.uncertainty = Uncertainty();
    scenario.rules = {{.max = scenario.display.spend(15'000)}};
    const std::string page = PageReader(reportOn(scenario), 0).text;
    EXPECT_THAT(page, HasSubstr("$5,000 of the budget is left over"));
    EXPECT_THAT(page, HasSubstr("In 8 cases out of 10"));
    EXPECT_THAT(page, HasSubstr("1. At most $15,000"));
    EXPECT_THAT(PageReader(reportOn(pl3()), 0).text, HasSubstr("pay only for the extra referrals"));
}

TEST_F(Report, HasNoModelTermsInPlannerUnits) {
    for (const Scenario& scenario : {launch(), pl3(), er()}) {
        const Picture report = reportOn(scenario);
        for (std::size_t page = 0; page < report.pages.size(); ++page) {
            const QString text = qText(PageReader(report, page).text).toLower();
            for (const char* term : {"model", "mean-field", "edge-based", "paper", "bang", "static",
                                     "degree", "converge", "β"}) {
                EXPECT_THAT(text.toStdString(), Not(HasSubstr(term)));
            }
        }
    }
}

TEST_F(Report, TakesMorePagesAndKeepsItsType) {
    const Picture report = reportOn(
        changed(launch(), {"planner.days=90", "planner.step_days=1", "planner.groups=20"}));
    std::string text;
    for (std::size_t page = 0; page < report.pages.size(); ++page) {
        const PageReader read(report, page);
        EXPECT_GE(read.smallestType, 10) << page;
        EXPECT_LT(read.lowest, report.size.height()) << page;
        text += read.text;
    }
    for (int day = 1; day <= 90; ++day) {
        EXPECT_THAT(text, HasSubstr("Day " + std::to_string(day) + ' '));
    }
    EXPECT_THAT(text, HasSubstr("Ad money by group, continued"));
}

TEST_F(Report, IsOfMyPlanWhileThatIsShown) {
    openScenario(launch());
    document().edit("Mine", [](Project& project) {
        project.myPlan = Timetable{{0, 42}, adsAndRewards({{0}, {0}, {21'000}}, {{0}, {0}, {0}})};
    });
    const View& view = showView("calendar");
    EXPECT_EQ(view.ownPlan(), nullptr);
    button("My plan").click();
    settle();
    const std::string page = PageReader(reportPicture(workspace(), view.ownPlan().get()), 0).text;
    EXPECT_THAT(page, HasSubstr("put $3,500 into ads"));
    EXPECT_THAT(page, HasSubstr("It is $1,000 over the budget of $20,000."));
}

TEST_F(Report, SignsCanBeCopiedFromAPdf) {
    const auto paint = [](const Canvas& canvas, const QRectF& box) {
        canvas.text(box, 0, "19+ 8–14 (A)", {12});
    };
    savePicture({"Signs", {200, 100}, {paint}}, qText(scratch.path("signs.pdf")));
    // The font's map from glyphs to characters is not compressed.
    const std::string pdf = contentsOf(scratch.path("signs.pdf"));
    const std::string map = pdf.substr(pdf.find("beginbfrange"));
    for (const char* code : {"<002B>", "<2013>", "<0029>"}) {
        EXPECT_THAT(map.substr(0, map.find("endcmap")), HasSubstr(code));
    }
}

}  // namespace
}  // namespace groundswell

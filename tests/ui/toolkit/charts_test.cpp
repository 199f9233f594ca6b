#include <gmock/gmock.h>

#include "ui/charts/scale.h"

namespace groundswell {
namespace {

using testing::ElementsAre;

TEST(Axes, EndOnRoundNumbersAndSkipWhatTheyCannotShow) {
    ChartData chart{.x = {.spacing = Spacing::Log}};
    chart.series.push_back(
        {.points = {{0, 5}, {0.03, 18'857}, {7, std::numeric_limits<double>::quiet_NaN()}}});
    const PlotFrame frame = fitFrame(chart, nullptr);
    EXPECT_THAT(frame.y.ticks(5, false), ElementsAre(0, 5000, 10'000, 15'000, 20'000));
    EXPECT_THAT((Scale{0, 42}.ticks(7, false)), ElementsAre(0, 7, 14, 21, 28, 35, 42));
    EXPECT_DOUBLE_EQ(frame.x.low, 0.02);
    EXPECT_DOUBLE_EQ(frame.x.high, 10);

    chart.series[0].points[1].setY(900);
    EXPECT_EQ(fitFrame(chart, &frame).y.high, 20'000);
    chart.series[0].points[1].setY(21'000);
    EXPECT_EQ(fitFrame(chart, &frame).y.high, 25'000);
}

TEST(ChartTable, GivesEachLayerOfAStackItsOwnHeight) {
    ChartData chart{.x = {.title = "Day"}, .y = {.title = "Spend"}};
    chart.stack({.name = "A", .points = {{0, 1}, {1, 2}}});
    chart.stack({.name = "B", .points = {{0, 10}, {1, 20}}});
    EXPECT_EQ(chart.series[1].points[1].y(), 22);
    EXPECT_EQ(chartTable(chart),
              (Table{{"Day", "A: Spend", "B: Spend"}, {0.0, 1.0, 10.0}, {1.0, 2.0, 20.0}}));
}

}  // namespace
}  // namespace groundswell

#include <QXmlStreamReader>

#include <gmock/gmock.h>

#include "tests/ui/window_fixture.h"
#include "ui/charts/chart_grid.h"
#include "ui/tables/text_table.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

std::string svgOfChartTitled(const QString& title, const PictureOptions& options = {}) {
    const ChartData chart{.title = title,
                          .x = {.title = "Time"},
                          .series = {{.name = "Line", .points = {{0, 0}, {1, 1}}}}};
    const ScratchFolder folder;
    savePicture(chartPicture(chart, {}), qText(folder.path("chart.svg")), options);
    return contentsOf(folder.path("chart.svg"));
}

TEST(SavedPicture, IsWellFormedWhateverItsTextHolds) {
    const QString title = QString("A\001B\013<C>&") + QChar(0xd800) + QChar(0xffff) + "D";
    QXmlStreamReader reader(QByteArray::fromStdString(svgOfChartTitled(title)));
    QString shown;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::Characters) shown += reader.text();
    }
    EXPECT_FALSE(reader.hasError()) << reader.errorString();
    EXPECT_THAT(shown.toStdString(), testing::HasSubstr("A B <C>&"));
}

TEST(SavedPicture, NamesFontsToFallBackOn) {
    const std::string svg = svgOfChartTitled("Controls");
    EXPECT_THAT(svg, testing::HasSubstr("sans-serif\""));
    EXPECT_THAT(svg, testing::Not(testing::HasSubstr("font-family=\"Inter\"")));
}

TEST(PaintedText, JoinsArabicLetters) {
    const QString word = QString::fromUtf8("\u062A\u062C\u0645\u0639");
    const TextStyle style{20};
    double apart = 0;
    for (const QChar letter : word) apart += style.width(letter);
    EXPECT_LT(style.width(word), 0.85 * apart);
}

TEST(PaintedChart, LeavesNoLineBehindWhenAnAreaArrives) {
    const ChartData first{.series = {{.points = {{0, 0}, {1, 1}}}}};
    const ChartData second{
        .series = {{.points = {{0, 1}, {1, 0}}},
                   {.points = {{0, 0.2}, {1, 0.2}}, .shape = Shape::Area, .base = {0, 0}}}};
    const auto imageOf = [](Chart& chart) {
        const auto paint = [&](const Canvas& canvas, const QRectF& box) {
            chart.paint(canvas, box);
        };
        return renderPicture({.size = {400, 300}, .pages = {paint}});
    };
    Chart reused(first);
    imageOf(reused);
    reused.setData(second, false);
    Chart fresh(second);
    EXPECT_EQ(imageOf(reused), imageOf(fresh));
}

TEST(SavedPicture, CanBeBare) {
    using testing::HasSubstr;
    const auto hasCard = testing::ContainsRegex(" C[0-9]");  // whose corners are the only curves
    EXPECT_THAT(svgOfChartTitled("Controls"), testing::AllOf(HasSubstr("Controls"), hasCard));
    const std::string bare = svgOfChartTitled("Controls", {.bare = true});
    EXPECT_THAT(bare, testing::AllOf(HasSubstr("Time"), HasSubstr("Line")));
    EXPECT_THAT(bare, testing::Not(testing::AnyOf(HasSubstr("Controls"), hasCard)));
}

TEST(CopiedCell, StaysOneCellAndStartsNoFormula) {
    EXPECT_EQ(clipboardText({" =SUM(A1)"}), "'=SUM(A1)");
    EXPECT_EQ(clipboardText({"a\t=1\n@b"}), "a =1 @b");
    EXPECT_EQ(clipboardText({R"("=1")"}), R"("""=1""")");
    EXPECT_EQ(clipboardText({"+12%", 0.12}), "+12%");
}

TEST(FileName, ComesBackByteForByte) {
    for (const std::filesystem::path name :
         {"/a/caf\xe9.csv", "/Zoë 😀/\xed\xb2\x80\xff\xf0\x9f", "\xef\xbb\xbfmark"}) {
        EXPECT_EQ(nativePath(pathText(name)), name);
    }
    EXPECT_EQ(pathText(std::filesystem::path("/Zoë 😀")), "/Zoë 😀");
    EXPECT_EQ(nativePath(pathText(QUrl::fromEncoded("file:///caf%E9%20%25.csv"))),
              "/caf\xe9 %.csv");
}

}  // namespace
}  // namespace groundswell

#include "ui/views/explore/paper_charts.h"

#include "core/files/csv_writer.h"
#include "core/files/scenario_file.h"
#include "core/support/input_error.h"
#include "core/support/text_file.h"
#include "ui/charts/chart_widget.h"
#include "ui/widgets/file_names.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

Series figureSeries(const FigureLine& line, const std::vector<double>& x) {
    Series series{
        .name = qText(line.name), .colour = groupColour(line.member, line.members), .width = 2.2};
    if (line.strategy) series = strategySeries(*line.strategy, series.name, {});
    for (std::size_t i = 0; i < x.size(); ++i) series.points.append({x[i], line.y[i]});
    series.onRightAxis = line.onRightAxis;
    if (line.simulated) {
        series.shape = Shape::Dots;
        series.colour = {ThemeColour::Text};
        series.width = 2.4;
    } else if (line.lever.isReward()) {
        series.dash = Qt::DashLine;
    } else if (line.onRightAxis) {
        // What is read on the second axis stands back, so that it is not taken for a reach.
        series.dash = Qt::SolidLine;
        series.colour = series.colour.faded(0.55);
        series.width = 1.5;
    }
    if (line.onRightAxis) series.name = QString("%1 (right)").arg(series.name);
    return series;
}

}  // namespace

ChartData figureChart(const PaperFigure& figure, const FigureData& data) {
    const auto spacing = [](bool logarithmic) {
        return logarithmic ? Spacing::Log : Spacing::Linear;
    };
    ChartData chart{.title = qText(figure.title()),
                    .x = {.title = qText(data.xTitle),
                          .spacing = spacing(data.logarithmicX),
                          .low = data.x.front(),
                          .high = data.x.back()},
                    .y = {.title = qText(data.yTitle), .spacing = spacing(data.logarithmicY)}};
    if (!data.rightTitle.empty()) chart.right = {.title = qText(data.rightTitle)};
    if (chart.right && data.rightExtent) {
        chart.right->low = -*data.rightExtent;
        chart.right->high = *data.rightExtent;
    }
    for (const FigureLine& line : data.lines) chart.series.push_back(figureSeries(line, data.x));
    return chart;
}

Picture figurePicture(const PaperFigure& figure, const FigureData& data) {
    return chartPicture(figureChart(figure, data), qText(data.finding + '\n' + figure.settings));
}

void exportPaper(const QString& folder) {
    if (folder.isEmpty()) throw InputError("The folder for the figures needs a name.");
    std::error_code error;
    std::filesystem::create_directories(nativePath(folder), error);
    if (error) {
        throw NoResult(QString("Cannot make the folder \"%1\".").arg(folder).toStdString());
    }
    for (const PaperFigure& figure : paperFigures()) {
        const FigureData data = figure.compute({});
        const QString stem = folder + '/' + qText(figure.id);
        savePicture(figurePicture(figure, data), stem + ".png");
        writeFile(nativePath(stem + ".csv"), csvText(figureTable(data)));
        saveProject({figure.scenario}, nativePath(stem + ".groundswell"));
    }
}

}  // namespace groundswell

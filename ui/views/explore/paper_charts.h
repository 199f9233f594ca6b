#pragma once

#include <QString>

#include "core/studies/paper_figures.h"
#include "ui/charts/chart_data.h"
#include "ui/pictures/picture.h"

namespace groundswell {

ChartData figureChart(const PaperFigure& figure, const FigureData& data);

/// The chart over its finding and its settings.
Picture figurePicture(const PaperFigure& figure, const FigureData& data);

/// Writes a PNG, a CSV and a scenario for each of the paper's figures into a folder, which it makes
/// if need be. Throws InputError for an empty name, and NoResult.
void exportPaper(const QString& folder);

}  // namespace groundswell

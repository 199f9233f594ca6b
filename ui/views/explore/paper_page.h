#pragma once

#include <QListWidget>

#include "core/studies/paper_figures.h"
#include "ui/charts/chart_grid.h"
#include "ui/views/explore/study_page.h"

namespace groundswell {

/// The gallery of the paper's figures. They do not depend on the scenario, so each is computed
/// once.
class PaperPage : public StudyPage {
    Q_OBJECT

public:
    explicit PaperPage(Workspace& workspace);

    /// The chosen figure under its own caption.
    Picture picture() const;
    /// Its number, its finding and its settings.
    ViewHeading heading() const;
    PaintFunction paint() const override { return picture().pages.front(); }
    Table table() const override;
    QString caveat() const override { return {}; }

signals:
    void figureShown();
    /// `figure` lives as long as this page.
    void openRequested(const groundswell::PaperFigure& figure);

private:
    class FigureWidget;

    void begin() override;
    void draw() override;
    std::size_t chosen() const;

    std::vector<PaperFigure> m_figures;
    std::vector<std::optional<FigureData>> m_data;  ///< Parallel to `m_figures`.
    QComboBox* m_groups = makeComboBox("Groups in the figure");
    const Theme* m_thumbnailTheme = nullptr;

    QListWidget* m_list = new QListWidget;
    ChartWidget* m_chart;
};

}  // namespace groundswell

#pragma once

#include <QStackedWidget>

#include "ui/charts/chart_grid.h"
#include "ui/tables/table_widget.h"
#include "ui/views/reality/film_player.h"
#include "ui/views/view.h"

namespace groundswell {

/// Simulated runs against the forecast, and the spread played on a picture of the network.
class RealityView : public View {
public:
    explicit RealityView(Workspace& workspace);

    /// The frame on screen while watching, and otherwise the verdict, the charts and the table.
    Picture picture() const override;
    Table table() const override;

protected:
    void refresh(const SharedResult& result) override;
    void suspend() override;

private:
    QLayout* makeToolbar();
    QWidget* makeRunsPage();
    void applySettings();
    bool isWatching() const { return m_page->current() == 1; }

    SegmentedButtons* m_page =
        new SegmentedButtons("What to show", {"Forecast and runs", "Watch it spread"});
    QComboBox* m_strategy = makeComboBox("Strategy to follow over time");
    QComboBox* m_spreaders = makeComboBox("Who talks");
    QComboBox* m_runs = makeComboBox("Number of runs");
    QToolButton* m_saveFrame = new QToolButton;
    QStackedWidget* m_pages = new QStackedWidget;
    QLabel* m_verdict = plainLabel({}, LabelStyle::Strong);
    QLabel* m_detail = plainLabel();
    QLabel* m_basis = plainLabel({}, LabelStyle::Muted);
    ChartGrid* m_charts;
    TableWidget* m_table;
    FilmPlayer* m_player;
};

}  // namespace groundswell

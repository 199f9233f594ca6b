#pragma once

#include <QPushButton>

#include "ui/charts/chart_widget.h"
#include "ui/tables/table_widget.h"
#include "ui/views/track/changes_panel.h"
#include "ui/views/track/count_form.h"
#include "ui/views/track/standing.h"
#include "ui/views/view.h"

namespace groundswell {

/// Starts the campaign, takes its counts, and shows how it is doing against its first forecast.
class TrackView : public View {
public:
    explicit TrackView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override;

protected:
    void refresh(const SharedResult& result) override;
    void suspend() override { m_studyRunner.stop(); }
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeStartPage();
    QWidget* makeRecordPage();
    QToolButton* makeMoreButton();

    void showStanding(CampaignStanding standing);
    void fitLog();

    /// Says why, above the form, if the edit cannot be made.
    void apply(const std::function<LogEdit()>& makeEdit);
    void recordTable(std::string bytes);
    void pasteCounts();
    void loadCounts();
    void takeBackLastCount();
    void planNextCampaign();

    CampaignStanding m_standing;  ///< Without a result before the start.
    QLabel* m_verdict = plainLabel({}, LabelStyle::Strong);
    QLabel* m_outlook = plainLabel();
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QWidget* m_controls = new QWidget;
    QPushButton* m_next = new QPushButton("Plan the next campaign from this fit");
    CountForm* m_form;
    ChartWidget* m_chart;
    ChangesPanel* m_changes;
    TableWidget* m_log;
    QWidget* m_startPage;
    QWidget* m_recordPage;
    JobRunner m_studyRunner;
    JobRunner m_editRunner;
};

}  // namespace groundswell

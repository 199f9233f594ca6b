#pragma once

#include <QStackedWidget>

#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

class PaperPage;
class StudyPage;
class SweepPage;
struct PaperFigure;

/// What-if questions, a page for each. Only the page that is shown does any work.
class ExploreView : public View {
public:
    explicit ExploreView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override;

private:
    void refresh(const SharedResult& result) override;
    void suspend() override;

    StudyPage& page() const;
    void showPage(int index);
    /// The paper's figures have nothing to do with the plan, so they take over its headline.
    void postHeading();
    void open(const PaperFigure& figure);

    SegmentedButtons* m_choice;
    QLabel* m_question = plainLabel({}, LabelStyle::Muted);
    QStackedWidget* m_pages = new QStackedWidget;
    SweepPage* m_sweep;
    PaperPage* m_paper;
    const PaperFigure* m_opening = nullptr;  ///< Its sweep is set up once its scenario is solved.
};

}  // namespace groundswell

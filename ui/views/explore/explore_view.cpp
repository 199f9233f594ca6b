#include "ui/views/explore/explore_view.h"

#include <array>

#include "ui/views/explore/goal_page.h"
#include "ui/views/explore/paper_page.h"
#include "ui/views/explore/profit_page.h"
#include "ui/views/explore/sweep_pages.h"
#include "ui/views/explore/tornado_page.h"

namespace groundswell {
namespace {

struct PageWords {
    const char* title;
    const char* question;
};

constexpr std::array<PageWords, 6> explorePages{
    {{"Sweep", "What if one number were different?"},
     {"Map", "Where does optimising pay?"},
     {"Goal", "What does a target cost?"},
     {"Profit", "What should you spend?"},
     {"What matters most", "Which input should you know best?"},
     {"The paper's figures", "They do not follow your inputs."}}};

QStringList pageTitles() {
    QStringList titles;
    for (const PageWords& each : explorePages) titles << each.title;
    return titles;
}

}  // namespace

ExploreView::ExploreView(Workspace& workspace)
    : View(workspace),
      m_choice(new SegmentedButtons("Study", pageTitles())),
      m_sweep(new SweepPage(workspace)),
      m_paper(new PaperPage(workspace)) {
    auto* tornado = new TornadoPage(workspace);
    for (QWidget* each : std::array<QWidget*, explorePages.size()>{
             m_sweep, new MapPage(workspace), new GoalPage(workspace), new ProfitPage(workspace),
             tornado, m_paper}) {
        m_pages->addWidget(each);
    }
    m_question->setWordWrap(true);
    QHBoxLayout* top = rowLayout(nullptr, 12);
    top->addWidget(m_choice);
    top->addWidget(m_question, 1);
    QVBoxLayout* column = columnLayout(this, 6);
    column->addLayout(top);
    column->addWidget(m_pages, 1);

    connect(m_choice, &SegmentedButtons::chosen, this, &ExploreView::showPage);
    connect(tornado, &TornadoPage::inputChosen, this, [this](const std::string& key) {
        m_sweep->choose(key, {});
        showPage(m_pages->indexOf(m_sweep));
    });
    connect(m_paper, &PaperPage::openRequested, this, &ExploreView::open);
    connect(m_paper, &PaperPage::figureShown, this, &ExploreView::postHeading);
    showPage(0);
}

StudyPage& ExploreView::page() const {
    return static_cast<StudyPage&>(*m_pages->currentWidget());
}

void ExploreView::showPage(int index) {
    page().suspend();
    // Otherwise the focus would jump to the first control of the next page.
    if (page().isAncestorOf(focusWidget())) m_pages->setFocus();
    m_choice->setCurrent(index);
    m_pages->setCurrentIndex(index);
    m_question->setText(explorePages.at(index).question);
    refreshIfActive();
}

void ExploreView::postHeading() {
    const bool showsPaper = isActive() && &page() == m_paper;
    if (showsPaper) {
        workspace().setHeading(m_paper->heading());
    } else if (workspace().heading()) {
        workspace().setHeading({});
    }
}

void ExploreView::open(const PaperFigure& figure) {
    emit workspace().openRequested(figure.scenario);
    // The user may have chosen to keep unsaved work.
    if (workspace().document.scenario() != figure.scenario) return;
    if (figure.sweptKey.empty()) {
        emit workspace().viewRequested(figure.id.starts_with("degrees")      ? "audience"
                                       : figure.id.starts_with("validation") ? "reality"
                                                                             : "plan");
        return;
    }
    // The figures sweep numbers such as the cost weights, which only paper units have.
    workspace().appearance.setUnits(Units::Paper);
    m_opening = &figure;
    showPage(m_pages->indexOf(m_sweep));
}

void ExploreView::refresh(const SharedResult& result) {
    if (m_opening && result->scenario() == m_opening->scenario) {
        m_sweep->choose(m_opening->sweptKey, m_opening->sweptSpan);
        m_opening = nullptr;
    }
    page().follow(result);
    postHeading();
}

void ExploreView::suspend() {
    page().suspend();
    postHeading();
}

Picture ExploreView::picture() const {
    if (&page() == m_paper) return m_paper->picture();
    const QString caveat = page().caveat();
    return framed(explorePages.at(m_pages->currentIndex()).title,
                  caveat.isEmpty() ? page().paint() : overNote(page().paint(), caveat));
}

Table ExploreView::table() const {
    return page().table();
}

}  // namespace groundswell

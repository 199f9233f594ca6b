#include "ui/views/track/track_view.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>

#include "core/files/counts/counts_table.h"
#include "core/studies/campaign_log.h"
#include "core/studies/log_edits.h"
#include "core/support/text_file.h"
#include "ui/views/track/counts_dialog.h"
#include "ui/views/track/log_table.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {

TrackView::TrackView(Workspace& workspace)
    : View(workspace),
      m_form(new CountForm(workspace.appearance)),
      m_chart(new ChartWidget(workspace)),
      m_changes(new ChangesPanel(workspace.appearance)),
      m_log(new TableWidget(workspace.appearance, "Record of the campaign")),
      m_startPage(makeStartPage()),
      m_recordPage(makeRecordPage()),
      m_studyRunner(workspace.activity),
      m_editRunner(workspace.activity) {
    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_problem);
    column->addWidget(m_startPage, 1);
    column->addWidget(m_recordPage, 1);
    m_problem->hide();
    m_recordPage->hide();

    connect(&m_editRunner, &JobRunner::failed, this,
            [this](const QString& message) { showText(*m_problem, message); });
    connect(&workspace.document, &Document::changed, m_problem, &QWidget::hide);
    connect(&workspace.document, &Document::replaced, this, [this] {
        m_editRunner.stop();
        m_form->clearCount();
    });
    connect(&workspace.document, &Document::dragEnded, this, [this] { refreshIfActive(); });
}

QWidget* TrackView::makeStartPage() {
    QLabel* invitation = plainLabel(
        "Start the campaign to fix this forecast, then enter your counts to learn how it is going "
        "and what to do next.");
    invitation->setWordWrap(true);
    invitation->setAlignment(Qt::AlignCenter);
    auto* start = new QPushButton("Start the campaign");
    start->setDefault(true);
    connect(start, &QPushButton::clicked, this, [this] {
        apply([] { return LogEdit{"Start the campaign", startedCampaign}; });
    });

    auto* page = new QWidget;
    QVBoxLayout* column = columnLayout(page, 14);
    column->addStretch(2);
    column->addWidget(invitation);
    column->addWidget(start, 0, Qt::AlignHCenter);
    column->addStretch(3);
    return page;
}

QWidget* TrackView::makeRecordPage() {
    m_verdict->setWordWrap(true);
    m_outlook->setWordWrap(true);
    m_next->setDefault(true);
    m_log->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(m_form, &CountForm::submitted, this,
            [this] { apply([this] { return m_form->edit(); }); });
    connect(m_next, &QPushButton::clicked, this, &TrackView::planNextCampaign);
    connect(m_log, &TableWidget::edited, this, [this](int row, int column, const QString& typed) {
        if (!m_standing.result || row >= std::ssize(m_log->table().rows)) return;
        apply([&] {
            return editOfCell(*m_standing.result, workspace().appearance.units(), row, column,
                              typed);
        });
    });

    QHBoxLayout* controls = rowLayout(m_controls);
    controls->addWidget(m_form);
    controls->addWidget(m_next);
    controls->addStretch();
    controls->addWidget(makeMoreButton());

    auto* page = new QWidget;
    QVBoxLayout* column = columnLayout(page, 4);
    column->addWidget(m_controls);
    column->addSpacing(2);
    column->addWidget(m_verdict);
    column->addWidget(m_outlook);
    QHBoxLayout* middle = rowLayout(nullptr, 10);
    middle->addWidget(m_chart, 6);
    middle->addWidget(m_changes, 5);
    column->addLayout(middle, 1);
    column->addWidget(m_log);
    return page;
}

QToolButton* TrackView::makeMoreButton() {
    auto* menu = new QMenu(this);
    menu->addAction("&Paste counts…", this, &TrackView::pasteCounts);
    menu->addAction("&Load counts from a file…", this, &TrackView::loadCounts);
    menu->addSeparator();
    QAction* takeBack =
        menu->addAction("&Take back the last count", this, &TrackView::takeBackLastCount);
    menu->addAction("&Forget the whole record", this, [this] {
        workspace().document.edit("Forget the record",
                                  [](Project& project) { project.scenario.progress.reset(); });
    });
    connect(menu, &QMenu::aboutToShow, this,
            [this, takeBack] { takeBack->setEnabled(!m_log->table().rows.empty()); });

    auto* button = new QToolButton;
    button->setText("Paste, load, remove ▾");
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void TrackView::refresh(const SharedResult& result) {
    m_studyRunner.stop();
    const std::optional<Progress>& progress = result->scenario().progress;
    const bool hadFocus = m_startPage->isAncestorOf(QApplication::focusWidget());
    m_recordPage->setVisible(progress.has_value());
    if (!progress) {
        m_startPage->show();
        m_standing = {};
        return;
    }
    if (hadFocus) m_form->setFocus();
    m_startPage->hide();
    const bool over = isFinished(result->scenario());
    m_form->follow(result);
    m_form->setVisible(!over);
    m_next->setVisible(over);
    m_controls->setVisible(!workspace().appearance.isPresenting());

    if (result == m_standing.result) {
        showStanding(m_standing);
    } else {
        showStanding({result, progress->firstForecast});
    }
    if (m_standing.catchUp || workspace().isDragging()) return;
    m_studyRunner.start("Comparing with the first forecast", [this, result](const Job& job) {
        CampaignStanding standing{result, firstForecastOf(result->scenario(), job.stop())};
        standing.changes = changesOf(standing, job.stop());
        job.deliver([this, standing] { showStanding(standing); });
        standing.catchUp = catchUpOf(standing, job.stop());
        if (standing.catchUp) job.deliver([this, standing] { showStanding(standing); });
    });
}

void TrackView::showStanding(CampaignStanding standing) {
    m_standing = std::move(standing);
    const Units units = workspace().appearance.units();
    m_verdict->setText(standingSentences(m_standing, units));
    m_outlook->setText(outlookSentences(m_standing, units));
    m_chart->setData(standingChart(m_standing, units));
    m_changes->showChanges(m_standing, units);
    TextTable log = logTable(m_standing, units);
    const bool grew = log.rows.size() > m_log->table().rows.size();
    m_log->setTable(std::move(log));
    m_log->setVisible(!m_log->table().rows.empty() && !workspace().appearance.isPresenting());
    fitLog();
    if (grew) QTimer::singleShot(0, m_log, &TableWidget::scrollToBottom);
}

/// The chart comes first, and a long record scrolls.
void TrackView::fitLog() {
    constexpr int headingAndRow = 52;
    constexpr int keptForTheRest = 240;
    m_log->setMaximumHeight(std::max(headingAndRow, (height() - keptForTheRest) / 2));
}

void TrackView::resizeEvent(QResizeEvent* /*event*/) {
    fitLog();
}

void TrackView::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Paste)) return View::keyPressEvent(event);
    pasteCounts();
}

void TrackView::apply(const std::function<LogEdit()>& makeEdit) {
    m_problem->hide();
    LogEdit edit;
    try {
        edit = makeEdit();
    } catch (const InputError& error) {
        return showText(*m_problem, qText(error.plain()));
    }
    m_editRunner.start("Recording", [this, edit, shown = workspace().planner.result(),
                                     scenario = workspace().document.scenario()](const Job& job) {
        const bool isInForce = shown && shown->status != Status::Running && !shown->isEstimate() &&
                               shown->scenario() == scenario;
        const SolveOptions options{
            .curves = true, .stop = job.stop(), .baselines = false, .range = false};
        const Scenario edited =
            edit.change(isInForce ? *shown : solve(scenario, options), job.stop());
        job.deliver([this, edit, scenario, edited] {
            Document& document = workspace().document;
            if (document.scenario() != scenario) return apply([&] { return edit; });
            if (edited.progress && scenario.progress &&
                edited.progress->observed != scenario.progress->observed) {
                m_form->clearCount();
            }
            document.edit(edit.name, [&](Project& project) { project.scenario = edited; });
        });
    });
}

void TrackView::recordTable(std::string bytes) {
    if (const auto entries = askToRecordCounts(this, workspace(), std::move(bytes))) {
        apply([&] { return recordingOf("Record counts", *entries); });
    }
}

void TrackView::pasteCounts() {
    recordTable(QApplication::clipboard()->text().toStdString());
}

void TrackView::loadCounts() {
    const QString path = askForOpenPath(this, "Load counts",
                                        "Tables (*.csv *.tsv *.txt *.xlsx *.zip);;All files (*)");
    if (path.isEmpty()) return;
    attempt(this, "The counts could not be loaded",
            [&] { recordTable(readFile(path.toStdString(), largestCountsFile)); });
}

void TrackView::takeBackLastCount() {
    apply([] { return LogEdit{"Take back the last count", withoutLastCount}; });
}

void TrackView::planNextCampaign() {
    apply([] {
        return LogEdit{"Plan the next campaign", [](const Result& last, const std::stop_token&) {
                           return nextCampaign(*last.campaign);
                       }};
    });
    emit workspace().announced(
        "The fit is now in the inputs. Save under a new name to keep the old campaign's record.");
}

Picture TrackView::picture() const {
    if (!m_standing.result) {
        return framed("Track", overNote([](const Canvas&, const QRectF&) {},
                                        "The campaign has not started."));
    }
    PaintFunction body = [chart = m_chart->chartData()](const Canvas& canvas, const QRectF& box) {
        Chart(chart).paint(canvas, box);
    };
    constexpr std::size_t mostRows = 8;
    TextTable latest = m_log->table();
    auto& rows = latest.rows;
    rows.erase(rows.begin(), rows.end() - static_cast<int>(std::min(rows.size(), mostRows)));
    if (!rows.empty()) body = overTable(body, latest);
    return framed("Track", overNote(body, paragraphOf({m_verdict->text(), m_outlook->text(),
                                                       m_standing.changes
                                                           ? m_changes->text().replace('\n', ' ')
                                                           : QString()})));
}

Table TrackView::table() const {
    return m_standing.result ? m_log->table().csv() : Table{};
}

}  // namespace groundswell

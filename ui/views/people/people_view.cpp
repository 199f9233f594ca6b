#include "ui/views/people/people_view.h"

#include <QShortcut>
#include <numeric>

#include "core/files/csv_writer.h"
#include "core/files/people_file.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "ui/answer/people_notes.h"
#include "ui/charts/chart_grid.h"
#include "ui/document/examples.h"
#include "ui/document/export_dialogs.h"
#include "ui/editors/people_table_dialog.h"
#include "ui/jobs/pause.h"
#include "ui/views/people/gains_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

/// How many are shown beyond the plan's own ambassadors.
constexpr std::size_t nextInLine = 10;

}  // namespace

PeopleView::PeopleView(Workspace& workspace)
    : View(workspace),
      m_table(new PeopleTableWidget(workspace)),
      m_chart(new ChartWidget(workspace)),
      m_invitation(makeInvitation()),
      m_controls(makeControls()),
      m_lister(workspace.activity),
      m_measurer(workspace.activity),
      m_saver(workspace.activity) {
    m_verdict->setWordWrap(true);
    m_verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout* gains = columnLayout(m_gains);
    gains->addWidget(m_chart, 1);
    gains->addWidget(m_verdict);
    m_bestCount->setWordWrap(true);
    QHBoxLayout* best = rowLayout();
    best->addWidget(m_bestCount, 1);
    best->addWidget(m_useBestCount);
    gains->addLayout(best);
    showBestCount({});
    connect(m_useBestCount, &QPushButton::clicked, this, [this] {
        this->workspace().document.edit("Ambassadors", [this](Project& project) {
            project.scenario.ambassadors.count = m_offeredCount;
        });
    });
    QHBoxLayout* pages = rowLayout();
    pages->addWidget(m_table, 2);
    pages->addWidget(m_gains, 1);
    QVBoxLayout* content = columnLayout(m_content);
    content->addWidget(m_controls);
    content->addLayout(pages, 1);
    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_content);
    column->addWidget(m_invitation);
    m_content->hide();
    m_invitation->hide();

    connect(m_table, &PeopleTableWidget::orderChanged, this, &PeopleView::list);
    connect(&m_lister, &JobRunner::failed, m_count, &QLabel::setText);
    connect(&m_lister, &JobRunner::cancelled, this,
            [this] { m_count->setText("Cancelled. Press F5 to start again."); });
    const auto explain = [this](const QString& message) {
        m_chart->setData({.message = message});
        m_verdict->clear();
    };
    connect(&m_measurer, &JobRunner::failed, this, explain);
    connect(&m_measurer, &JobRunner::cancelled, this,
            [explain] { explain("Cancelled. Press F5 to start again."); });
    connect(&m_saver, &JobRunner::failed, this, [this](const QString& message) {
        showMessage(this, QMessageBox::Warning, "The file was not saved", message);
    });
}

QWidget* PeopleView::makeInvitation() {
    m_invitationText->setWordWrap(true);
    m_invitationText->setAlignment(Qt::AlignCenter);
    connect(m_usePeople, &QPushButton::clicked, this, [this] { planPersonByPerson(workspace()); });
    connect(m_import, &QPushButton::clicked, this,
            [this] { emit workspace().importRequested({}); });
    connect(m_example, &QPushButton::clicked, this, [this] {
        attempt(this, "The example was not opened", [this] {
            emit workspace().openRequested(loadExample({"synthetic-town.groundswell"}).scenario);
        });
    });
    QHBoxLayout* buttons = rowLayout();
    buttons->addStretch();
    for (QPushButton* button : {m_usePeople, m_import, m_example}) buttons->addWidget(button);
    buttons->addStretch();
    auto* invitation = new QWidget;
    QVBoxLayout* column = columnLayout(invitation, 14);
    column->setContentsMargins(60, 0, 60, 0);
    column->addStretch();
    column->addWidget(m_invitationText);
    column->addLayout(buttons);
    column->addStretch();
    return invitation;
}

QWidget* PeopleView::makeControls() {
    m_search->setAccessibleName("Search the people");
    m_search->setPlaceholderText("Search");
    m_search->setToolTip(
        "Finds part of any name or value, or one whole value, as in Status=Cancelled.");
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(260);
    connect(m_search, &QLineEdit::textChanged, this, &PeopleView::list);
    connect(new QShortcut(QKeySequence::Find, m_search), &QShortcut::activated, m_search,
            qOverload<>(&QWidget::setFocus));
    m_count->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(m_page, &SegmentedButtons::chosen, this, &PeopleView::arrange);
    auto* ruleOut = new QPushButton("Rule out");
    ruleOut->setToolTip("Keeps many people at once from being picked as ambassadors.");
    auto* whom = new QMenu(ruleOut);
    connect(whom, &QMenu::aboutToShow, this, [this, whom] { fillRuleOutMenu(*whom); });
    ruleOut->setMenu(whom);

    auto* columns = new QPushButton("Add columns from a file…");
    columns->setToolTip("Joins a table with a row for each person, such as their city or status.");
    connect(columns, &QPushButton::clicked, this, [this] { editPeopleTable(this, workspace()); });
    auto* saveAs = new QPushButton("Save as");
    saveAs->setToolTip("Saves the people who are listed, in this order.");
    auto* formats = new QMenu(saveAs);
    formats->addAction("A workbook…", this, [this] { save("xlsx"); });
    formats->addAction("A CSV table…", this, [this] { save("csv"); });
    saveAs->setMenu(formats);

    auto* controls = new QWidget;
    QHBoxLayout* row = rowLayout(controls);
    row->addWidget(m_page);
    row->addWidget(m_search, 1);
    row->addWidget(m_count, 1);
    row->addWidget(ruleOut);
    row->addWidget(columns);
    row->addWidget(saveAs);
    return controls;
}

void PeopleView::fillRuleOutMenu(QMenu& menu) {
    constexpr std::size_t mostValuesOffered = 30;
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    const SharedRows rows = m_table->rows();
    if (!rows || !m_table->takesTicks()) {
        menu.addAction("The ambassadors can no longer be changed")->setEnabled(false);
        return;
    }
    const auto label = [](std::string_view text) {
        return qText(excerpt(text)).replace("&", "&&");
    };
    menu.addAction(
            QString("Everyone whom the search finds (%1)").arg(formatCount(rows->people.size())),
            this, [this, rows] { setStandingOf(rows->people, Standing::RuledOut); })
        ->setEnabled(!rows->people.empty() && rows->people.size() < rows->list->size());
    for (const auto& column : rows->list->columns()) {
        if (column->values.size() > mostValuesOffered) continue;
        QMenu* values = menu.addMenu(QString("Everyone whose %1 is").arg(label(column->name)));
        for (std::uint32_t value = 0; value < column->values.size(); ++value) {
            values->addAction(label(column->values[value]), this, [this, column, value] {
                std::vector<Person> people(column->valueOf.size());
                std::iota(people.begin(), people.end(), 0);
                std::erase_if(people, [&](Person each) { return column->valueOf[each] != value; });
                setStandingOf(people, Standing::RuledOut);
            });
        }
    }
    menu.addSeparator();
    const std::vector<Person>& excluded = rows->list->campaign().excluded;
    menu.addAction(
            QString("Let back in all who are ruled out (%1)").arg(formatCount(excluded.size())),
            this, [this, excluded] { setStandingOf(excluded, Standing::Open); })
        ->setEnabled(!excluded.empty());
}

void PeopleView::setStandingOf(const std::vector<Person>& people, Standing standing) {
    workspace().document.edit(
        "Rule out", [&](Project& project) { setStanding(project.scenario, people, standing); });
    if (standing == Standing::RuledOut) {
        emit workspace().announced(QString("People ruled out: %1").arg(formatCount(people.size())));
    }
}

void PeopleView::showBestCount(const std::optional<AmbassadorCount>& best) {
    const int today = workspace().document.scenario().ambassadors.count;
    // Less than that is within the chance of the simulation.
    const bool isOffered =
        best && m_result &&
        best->gain >= std::max(1.0, 0.005 * m_result->scenario().display.people(m_result->reach()));
    m_offeredCount = isOffered ? best->count : today;
    showText(
        *m_bestCount,
        !best ? QString()
              : QString(isOffered ? "The best number of ambassadors for this budget is %1."
                                  : "No other number of ambassadors does clearly better than %1.")
                    .arg(formatCount(m_offeredCount)));
    m_useBestCount->setText(QString("Use %1").arg(formatCount(m_offeredCount)));
    m_useBestCount->setVisible(isOffered);
}

void PeopleView::invite(const Scenario& scenario) {
    const bool hasList = contactListOf(scenario.network) != nullptr;
    m_invitationText->setText(
        hasList ? "This scenario's model knows only how many contacts people have. Plan person by "
                  "person to see who has most influence, and to pick ambassadors."
                : "With a list of who knows whom, such as an export of your referrals, this tab "
                  "names the people with most influence, and picks the ambassadors to call.");
    m_usePeople->setVisible(hasList);
    m_import->setVisible(!hasList);
    m_example->setVisible(!hasList);
}

void PeopleView::refresh(const SharedResult& result) {
    const bool onPeople = plansOnPeople(result->scenario());
    m_invitation->setVisible(!onPeople);
    m_content->setVisible(onPeople);
    if (!onPeople) {
        suspend();
        return invite(result->scenario());
    }
    arrange();
    if (result->status == Status::Running) return;
    if (std::exchange(m_result, result) != result) m_list.reset();
    list();
    measureGains();
}

void PeopleView::suspend() {
    m_lister.stop();
    m_measurer.stop();
    m_result.reset();
}

void PeopleView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PeopleView::arrange() {
    constexpr double roomForBoth = 1000;
    const Appearance& appearance = workspace().appearance;
    const bool both = width() >= roomForBoth * appearance.zoom();
    m_page->setVisible(!both);
    m_table->setVisible(both || m_page->current() == 0);
    m_gains->setVisible(both || m_page->current() == 1);
}

void PeopleView::list() {
    if (!m_result) return;
    PeopleQuery query = m_table->order();
    query.search = m_search->text().toStdString();
    m_lister.start("Listing the people", [this, result = m_result, known = m_list, query,
                                          dragging = workspace().isDragging()](const Job& job) {
        if (dragging) waitForEditingToPause(job.stop());
        const auto people = known ? known : std::make_shared<PeopleList>(*result, job.stop());
        job.deliver([this, people] { m_list = people; });
        // The column that the table was sorted by may have gone with its table of people.
        const bool sortable =
            query.sortBy != PeopleField::Column || query.column < people->columns().size();
        const SharedRows rows = std::make_shared<PeopleRows>(PeopleRows{
            people,
            selectPeople(*people, sortable ? query : PeopleQuery{query.search}, job.stop())});
        job.deliver([this, rows] { showRows(rows); });
    });
}

void PeopleView::showRows(const SharedRows& rows) {
    m_table->setRows(rows);
    const QString everyone = formatCount(rows->list->size());
    m_count->setText(
        rows->people.size() == rows->list->size()
            ? QString("%1 people").arg(everyone)
            : QString("%1 of %2 people").arg(formatCount(rows->people.size()), everyone));
}

void PeopleView::measureGains() {
    if (m_chart->chartData().series.empty()) m_chart->setData({.message = "Weighing ambassadors"});
    m_useBestCount->setEnabled(false);
    m_measurer.start("Weighing ambassadors", [this, result = m_result](const Job& job) {
        waitForEditingToPause(job.stop());
        const bool started = result->campaign->today() > 0;
        job.deliver(
            [this, result, gains = ambassadorGains(*result, started ? 0 : nextInLine, job.stop())] {
                m_chart->setData(gains.picked.people.empty()
                                     ? ChartData{.message = "This campaign has no ambassadors."}
                                     : gainsChart(gains, *result->campaign));
                m_verdict->setText(gainsVerdict(gains, *result->campaign, workspace().wording()));
            });
        job.deliver([this, best = bestAmbassadorCount(*result, job.stop())] {
            showBestCount(best);
            m_useBestCount->setEnabled(true);
        });
    });
}

void PeopleView::save(const QString& format) {
    const SharedRows rows = m_table->rows();
    if (!rows) return;
    const QString path =
        askForSavePath(this, "People", format, QString("%1 files").arg(format.toUpper()));
    if (path.isEmpty()) return;
    m_saver.start("Saving the people", [this, rows, path, asWorkbook = format == "xlsx",
                                        mark = spreadsheetMark()](const Job& job) {
        Table table = peopleTable(*rows->list, rows->people, job.stop());
        if (asWorkbook) {
            writeWorkbook(nativePath(path), peopleWorkbook(std::move(table)), job.stop());
        } else {
            writeFile(nativePath(path), csvText(table, mark));
        }
        job.deliver([this, path] { emit workspace().announced(QString("Saved %1").arg(path)); });
    });
}

Table PeopleView::table() const {
    const SharedRows& rows = m_table->rows();
    return m_result && rows ? peopleTable(*rows->list, rows->people) : Table{};
}

Picture PeopleView::picture() const {
    if (!m_result || !m_table->rows()) {
        return framed("People", [text = m_invitationText->text()](const Canvas& canvas,
                                                                  const QRectF& box) {
            canvas.text(box, Qt::AlignCenter | Qt::TextWordWrap, text, {13}, {ThemeColour::Muted});
        });
    }
    constexpr int rowsInAPicture = 18;
    return framed("People",
                  [rows = m_table->firstRows(rowsInAPicture),
                   gains = overNote(paintCharts({m_chart->chartData()}, 1), m_verdict->text())](
                      const Canvas& canvas, const QRectF& box) {
                      const double split = 0.58 * box.width();
                      rows.paint(canvas, box.adjusted(0, 0, split - box.width() - 10, 0));
                      gains(canvas, box.adjusted(split, 0, 0, 0));
                  });
}

}  // namespace groundswell

#include "ui/import/import_dialog.h"

#include <QFileInfo>
#include <QPushButton>
#include <QScreen>
#include <algorithm>
#include <utility>

#include "core/files/counts/customer_list.h"
#include "core/scenario/parameters.h"
#include "core/support/text_file.h"
#include "ui/document/examples.h"
#include "ui/editors/distribution_chart.h"
#include "ui/editors/network_chooser.h"
#include "ui/import/customers_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

/// The choices that the scenario has for this file already, if it is the same one.
ImportChoices earlierChoices(const Scenario& scenario, const QString& path) {
    const auto* file = std::get_if<FileNetwork>(&scenario.network);
    return file && file->path == absolutePath(nativePath(path)) ? file->choices : ImportChoices{};
}

ChartData importedDegreesChart(const FileNetwork& network, const Wording& words) {
    ChartData chart = distributionChart(splitAudience(degreeDistribution(network), GroupCount{1}),
                                        words, DistributionStyle::Automatic);
    chart.hint.clear();
    chart.handles.clear();
    for (Series& series : chart.series) {
        series.colour = {ThemeColour::Accent};
        series.listing = Listing::Readout;
    }
    return chart;
}

}  // namespace

ImportDialog::ImportDialog(QWidget* parent, Workspace& workspace, QString path)
    : QDialog(parent),
      m_workspace(workspace),
      m_path(std::move(path)),
      m_choices(new TableChoices(earlierChoices(workspace.document.scenario(), m_path))),
      m_table(new RoleTable(workspace.appearance)),
      m_remarks(new RemarkList(qRound(170 * workspace.appearance.zoom()))),
      m_result(new ImportResult(workspace.appearance)),
      m_chart(new ChartWidget(workspace)),
      m_buttons(acceptButtons(*this, "Use this network")),
      m_reader(workspace.activity) {
    setWindowTitle("Import a network");
    layOut();
    connect(m_choices, &TableChoices::changed, this, &ImportDialog::read);
    connect(m_table, &RoleTable::chosen, m_choices, &TableChoices::chooseColumns);
    connect(m_links, &LinkChoices::changed, m_choices, &TableChoices::replace);
    connect(m_remarks, &RemarkList::answered, m_choices, &TableChoices::take);
    connect(&m_reader, &JobRunner::failed, this,
            [this](const QString& message) { showOutcome(message); });
    connect(&m_reader, &JobRunner::cancelled, this, &QDialog::reject);
    read();
}

QWidget* ImportDialog::makeCustomersQuestion() {
    auto* question = new QWidget;
    auto* customers = new QPushButton("Yes: learn from them");
    customers->setToolTip(
        "Keeps your market, learns the word of mouth, and lists the best referrers.");
    auto* audience = new QPushButton("No: they are the audience");
    audience->setToolTip("Plans a campaign to reach these very people, and nobody else.");
    connect(customers, &QPushButton::clicked, this, [this] { done(areCustomers); });
    connect(audience, &QPushButton::clicked, this, [this] {
        m_isAudience = true;
        m_customersQuestion->hide();
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(m_imported.has_value());
    });
    QHBoxLayout* row = rowLayout(question);
    row->addWidget(
        plainLabel("This is a list of referrals. Are these people already your customers?",
                   LabelStyle::Note),
        1);
    row->addWidget(customers);
    row->addWidget(audience);
    return question;
}

void ImportDialog::layOut() {
    const double zoom = m_workspace.appearance.zoom();
    QLabel* name = plainLabel(QFileInfo(m_path).fileName(), LabelStyle::Strong);
    name->setFont(paintFont(16 * zoom, QFont::DemiBold));
    name->setWordWrap(true);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName("Share of the file that has been read");
    m_progress->setFixedWidth(qRound(200 * zoom));
    m_chart->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    QHBoxLayout* heading = rowLayout();
    heading->addWidget(name, 1);
    heading->addWidget(m_format);
    heading->addWidget(m_progress);
    QVBoxLayout* file = columnLayout(nullptr, 8);
    file->addWidget(m_choices);
    file->addWidget(m_links);
    file->addWidget(m_table, 1);
    file->addWidget(m_chart, 1);

    file->addWidget(m_remarks);
    QHBoxLayout* middle = rowLayout(nullptr, 14);
    middle->addLayout(file, 1);
    middle->addWidget(m_result);
    QHBoxLayout* foot = rowLayout();
    foot->addWidget(m_resize, 1);
    foot->addWidget(m_buttons, 0, Qt::AlignBottom);

    QVBoxLayout* column = columnLayout(this, 10);
    column->setContentsMargins(16, 14, 16, 14);
    column->addLayout(heading);
    column->addWidget(m_customersQuestion);
    m_customersQuestion->hide();
    column->addLayout(middle, 1);
    column->addLayout(foot);
    m_choices->hide();
    m_table->hide();
    resize((QSize(1060, 620) * zoom).boundedTo(screen()->availableSize() * 0.95));
}

void ImportDialog::read() {
    m_imported.reset();
    m_progress->setValue(0);
    showOutcome();
    m_reader.start("Reading the network", [this, path = nativePath(m_path),
                                           choices = m_choices->choices()](const Job& job) {
        job.deliver(
            [this, preview = previewFile(path, {choices, job.stop()})] { showPreview(preview); });
        int shown = 0;
        const auto onProgress = [&](double share) {
            const int percent = static_cast<int>(100 * share);
            if (std::exchange(shown, percent) == percent) return;
            job.setProgress(share);
            job.deliver([this, percent] { m_progress->setValue(percent); });
        };
        try {
            job.deliver([this, imported = importNetwork(path, {choices, job.stop(), onProgress})] {
                m_imported = imported;
                m_choices->showNetworks(imported.networks);
                showOutcome();
            });
        } catch (const ImportQuestion& question) {
            job.deliver([this, question] { showOutcome(question.what(), question.answers()); });
        }
    });
}

void ImportDialog::showPreview(const FilePreview& preview) {
    m_choices->showReading(preview);
    m_customersQuestion->setVisible(
        !m_isAudience && preview.table && preview.table->layout == TableLayout::Links &&
        std::any_of(preview.table->header.begin(), preview.table->header.end(), namesReferrer));
    if (preview.table) m_table->showReading(*preview.table);
    m_table->setVisible(preview.table.has_value());
    // Where there are no names to judge by, the shape of the network has to do.
    m_chart->setVisible(!preview.table || preview.table->layout == TableLayout::Degrees);
}

void ImportDialog::showOutcome(const QString& problem, const std::vector<Answer>& answers) {
    const Wording words = m_workspace.wording();
    const bool reading = !m_imported && problem.isEmpty();
    QString format = m_imported ? qText(m_imported->format) : reading ? "Reading" : "Not read";
    format[0] = format[0].toUpper();
    m_format->setText(format);
    m_progress->setVisible(reading);
    m_result->showNetwork(m_imported, words);
    m_links->show(m_choices->choices(), m_imported);
    m_chart->setData(
        m_imported ? importedDegreesChart(m_imported->network, words)
                   : ChartData{.message = reading ? "Reading the file" : "No network to show"});
    if (problem.isEmpty()) {
        ImportNotes notes = m_imported ? m_imported->notes : ImportNotes();
        for (ImportNote& note : notes) {
            // The menu offers both directions, and by name.
            if (note.undo && note.undo->choices.direction != Direction::Both) note.undo.reset();
        }
        m_remarks->showNotes(notes);
    } else {
        m_remarks->showProblem(problem, answers);
    }

    m_resize->offer(m_workspace.document.scenario(),
                    m_imported ? m_imported->people.value_or(0) : 0,
                    m_imported && m_imported->network.graph);
    m_buttons->button(QDialogButtonBox::Ok)
        ->setEnabled(m_imported && m_customersQuestion->isHidden());
}

void ImportDialog::done(int result) {
    m_reader.stop();
    if (result == Accepted && m_imported) {
        m_workspace.document.edit("Import", [&](Project& project) {
            changeNetwork(project.scenario, m_imported->network);
            dropExampleWords(project.scenario);
            m_resize->apply(project.scenario);
        });
    }
    QDialog::done(result);
}

void offerImport(QWidget* parent, Workspace& workspace, QString path) {
    if (path.isEmpty()) {
        path = askForOpenPath(parent, "Import a network",
                              "Networks (*.csv *.xlsx *.zip *.json *.dl *.tsv *.txt *.edges "
                              "*.edgelist *.adjlist *.sif *.mtx *.net *.paj *.gml *.graphml *.gexf "
                              "*.xgmml *.xml *.gz out.*);;All files (*)");
    }
    if (!path.isEmpty() &&
        ImportDialog(parent, workspace, path).exec() == ImportDialog::areCustomers) {
        offerToLearn(parent, workspace, path);
    }
}

}  // namespace groundswell

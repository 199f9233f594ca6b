#include "ui/import/import_dialog.h"

#include <QFileInfo>
#include <QPushButton>
#include <algorithm>

#include "core/scenario/parameters.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "ui/document/examples.h"
#include "ui/editors/distribution_chart.h"
#include "ui/editors/network_chooser.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

/// The choices that the scenario has for this file already, if it is the same one.
ImportChoices earlierChoices(const Scenario& scenario, const QString& path) {
    const auto* file = std::get_if<FileNetwork>(&scenario.network);
    return file && file->path == absolutePath(path.toStdString()) ? file->choices : ImportChoices{};
}

TextTable firstRowsTable(const TablePreview& preview) {
    const std::size_t width = preview.columnCount();
    const auto cellsOf = [&](const std::vector<std::string>& row) {
        std::vector<TextCell> cells(width);
        for (std::size_t i = 0; i < std::min(width, row.size()); ++i) {
            cells[i].text = qText(excerpt(row[i]));
        }
        return cells;
    };
    TextTable table{.header = cellsOf(preview.header), .textColumns = static_cast<int>(width)};
    for (std::size_t i = 0; i < width && preview.header.empty(); ++i) {
        table.header[i].text = QString("Column %1").arg(i + 1);
    }
    for (const auto& row : preview.rows) table.rows.push_back(cellsOf(row));
    for (const std::size_t column : preview.columns) {
        if (column >= width) continue;
        table.header[column].swatch = ThemeColour{ThemeColour::Accent};
        for (auto& row : table.rows) row[column].strong = true;
    }
    return table;
}

TextTable foundTable(const std::optional<ImportedNetwork>& imported, const Wording& words) {
    TextTable table{.header = {{"In the file"}, {"Found"}}};
    const auto add = [&](const QString& label, std::optional<double> value, bool strong = false) {
        table.rows.push_back({{.text = label, .strong = strong},
                              {.text = value ? formatNumber(*value) : "–", .strong = strong}});
    };
    const auto ifRead = [&](auto member) {
        return imported ? std::optional<double>((*imported).*member) : std::nullopt;
    };
    const bool countsDrops = imported && imported->network.graph;
    add(words.pick("People", "Nodes"), ifRead(&ImportedNetwork::people), true);
    add(words.pick("Links between them", "Edges"), ifRead(&ImportedNetwork::links), true);
    add(words.pick("Contacts on average", "Mean degree"), ifRead(&ImportedNetwork::meanDegree));
    add(words.pick("Most contacts", "Largest degree"), ifRead(&ImportedNetwork::maxDegree));
    add(words.pick("People with no contacts, kept", "Isolated nodes, kept"),
        ifRead(&ImportedNetwork::isolated));
    add(words.pick("Repeated links, merged", "Repeated edges, merged"),
        countsDrops ? ifRead(&ImportedNetwork::duplicates) : std::nullopt);
    add(words.pick("Links to oneself, dropped", "Self-loops, dropped"),
        countsDrops ? ifRead(&ImportedNetwork::selfLoops) : std::nullopt);
    return table;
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
      m_rows(new TableWidget(workspace.appearance, "First rows of the file")),
      m_counts(new TableWidget(workspace.appearance, "What was found")),
      m_chart(new ChartWidget(workspace)),
      m_buttons(acceptButtons(*this, "Use this network")),
      m_reader(workspace.activity) {
    setWindowTitle("Import a network");
    layOut();
    connect(m_choices, &TableChoices::changed, this, &ImportDialog::read);
    connect(&m_reader, &JobRunner::failed, this,
            [this](const QString& message) { showOutcome(message); });
    connect(&m_reader, &JobRunner::cancelled, this, &QDialog::reject);
    read();
}

void ImportDialog::layOut() {
    const double zoom = m_workspace.appearance.zoom();
    QLabel* name = plainLabel(QFileInfo(m_path).fileName(), LabelStyle::Strong);
    name->setFont(paintFont(16 * zoom, QFont::DemiBold));
    name->setWordWrap(true);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName("Share of the file that has been read");
    m_progress->setFixedWidth(qRound(200 * zoom));
    m_problem->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_rows->setMinimumHeight(qRound(100 * zoom));
    m_rows->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_counts->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Minimum);
    m_counts->setFixedWidth(qRound(300 * zoom));
    m_chart->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    QHBoxLayout* heading = rowLayout();
    heading->addWidget(name, 1);
    heading->addWidget(m_format);
    heading->addWidget(m_progress);
    QHBoxLayout* found = rowLayout(nullptr, 10);
    found->addWidget(m_counts);
    found->addWidget(m_chart, 1);
    QHBoxLayout* foot = rowLayout();
    foot->addWidget(m_resize, 1);
    foot->addWidget(m_buttons, 0, Qt::AlignBottom);

    QVBoxLayout* column = columnLayout(this, 10);
    column->setContentsMargins(16, 14, 16, 14);
    column->addLayout(heading);
    column->addWidget(m_choices);
    column->addWidget(m_rows, 100);
    column->addWidget(m_problem);
    column->addLayout(found, 1);
    column->addWidget(m_notes);
    column->addLayout(foot);
    m_choices->hide();
    m_rows->hide();
    resize(QSize(860, 360) * zoom);
}

void ImportDialog::read() {
    m_imported.reset();
    m_progress->setValue(0);
    showOutcome();
    m_reader.start("Reading the network", [this, path = m_path.toStdString(),
                                           choices = m_choices->choices()](const Job& job) {
        job.deliver([this, preview = previewFile(path, {choices, job.stop()}).table] {
            showRows(preview);
        });
        int shown = 0;
        const auto onProgress = [&](double share) {
            const int percent = static_cast<int>(100 * share);
            if (std::exchange(shown, percent) == percent) return;
            job.setProgress(share);
            job.deliver([this, percent] { m_progress->setValue(percent); });
        };
        job.deliver([this, imported = importNetwork(path, {choices, job.stop(), onProgress})] {
            m_imported = imported;
            showOutcome();
        });
    });
}

void ImportDialog::showRows(const std::optional<TablePreview>& preview) {
    if (!preview) return;
    m_choices->showReading(*preview);
    m_rows->setTable(firstRowsTable(*preview));
    if (!m_rows->isHidden()) return;
    // Only a table needs this room. The dialog grows about its middle, so it stays on the screen.
    const int growth = qRound(250 * m_workspace.appearance.zoom());
    setGeometry(geometry().adjusted(0, -growth / 2, 0, growth / 2));
    m_choices->show();
    m_rows->show();
}

void ImportDialog::showOutcome(const QString& problem) {
    const Wording words = m_workspace.wording();
    const bool reading = !m_imported && problem.isEmpty();
    QString format = m_imported ? qText(m_imported->format) : reading ? "Reading" : "Not read";
    format[0] = format[0].toUpper();
    m_format->setText(format);
    m_progress->setVisible(reading);
    showText(*m_problem, problem);
    m_counts->setTable(foundTable(m_imported, words));
    m_chart->setData(
        m_imported ? importedDegreesChart(m_imported->network, words)
                   : ChartData{.message = reading ? "Reading the file" : "No network to show"});
    QStringList notes;
    for (const ImportNote& note : m_imported ? m_imported->notes : ImportNotes())
        notes << qText(note.text);
    showText(*m_notes, notes.join('\n'));

    m_resize->offer(m_workspace.document.scenario(),
                    m_imported ? m_imported->people.value_or(0) : 0);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(m_imported.has_value());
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
        path =
            askForOpenPath(parent, "Import a network",
                           "Networks (*.csv *.xlsx *.zip *.json *.dl *.tsv *.txt *.edges "
                           "*.edgelist *.adjlist *.sif *.mtx *.net "
                           "*.paj *.gml *.graphml *.gexf *.xgmml *.xml *.gz out.*);;All files (*)");
    }
    if (!path.isEmpty()) ImportDialog(parent, workspace, path).exec();
}

}  // namespace groundswell

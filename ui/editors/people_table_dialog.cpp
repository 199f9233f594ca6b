#include "ui/editors/people_table_dialog.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <algorithm>

#include "core/import/people_table.h"
#include "core/network/grouping.h"
#include "core/scenario/people_edits.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

QString askForPeopleTable(QWidget* parent) {
    return askForOpenPath(parent, "A table with a row for each person",
                          "Tables (*.csv *.xlsx *.tsv *.txt *.zip *.gz);;All files (*)");
}

/// Under a heading, a name on each line. Empty if there are none.
template <typename NameAt>
QString listedNames(const QString& heading, std::size_t count, NameAt nameAt) {
    // More would make the box slow, and nobody would read them.
    constexpr std::size_t mostListed = 5000;
    if (count == 0) return {};
    QStringList lines{heading.arg(formatCount(count))};
    for (std::size_t i = 0; i < std::min(count, mostListed); ++i) {
        lines << "    " + qText(std::string(nameAt(i)));
    }
    if (count > mostListed) {
        lines << QString("    and %1 more").arg(formatCount(count - mostListed));
    }
    return lines.join('\n');
}

QString unmatchedText(const FileNetwork& network) {
    const JoinedTable& table = *network.joined;
    QStringList parts{
        listedNames("In the network, but without a row (%1):", table.withoutRow.size(),
                    [&](std::size_t i) { return nameOf(network, table.withoutRow[i]); }),
        listedNames("In the table, but not in the network, so left out of the plan (%1):",
                    table.strangers.size(), [&](std::size_t i) { return table.strangers[i]; })};
    if (table.repeatedRows > 0) {
        parts << QString("Later rows of the same person, which were left aside: %1.")
                     .arg(formatCount(table.repeatedRows));
    }
    parts.removeAll(QString());
    return parts.join("\n\n");
}

class PeopleTableDialog : public QDialog {
public:
    PeopleTableDialog(QWidget* parent, Workspace& workspace, FileNetwork network, PeopleTable table)
        : QDialog(parent),
          m_workspace(workspace),
          m_network(std::move(network)),
          m_reader(workspace.activity) {
        setWindowTitle("Table of people");
        layOut();
        connect(m_id, &QComboBox::activated, this, [this] {
            read({m_table.path, m_id->currentText().toStdString(), m_table.sheet});
        });
        connect(&m_reader, &JobRunner::failed, this, &PeopleTableDialog::showOutcome);
        connect(&m_reader, &JobRunner::cancelled, this, &QDialog::reject);
        read(std::move(table));
    }

    void done(int result) override {
        m_reader.stop();
        if (result == Accepted && m_joined) {
            m_workspace.document.edit(windowTitle(), [&](Project& project) {
                changeColumns(project.scenario, *m_joined);
                if (const QVariant column = m_groupBy->currentData(); column.isValid()) {
                    groupPeopleBy(project.scenario,
                                  GroupsByColumn{column.toString().toStdString()});
                }
            });
        }
        QDialog::done(result);
    }

private:
    void layOut() {
        m_file->setWordWrap(true);
        m_unmatched->setReadOnly(true);
        m_unmatched->setTabChangesFocus(true);
        m_unmatched->setAccessibleName("Those who did not match");
        m_unmatched->setPlaceholderText("Anyone who does not match is listed here.");
        connect(m_buttons->addButton("Another file…", QDialogButtonBox::ResetRole),
                &QPushButton::clicked, this, [this] {
                    const QString path = askForPeopleTable(this);
                    if (path.isEmpty()) return;
                    m_id->clear();
                    read({path.toStdString()});
                });
        if (m_network.peopleTable) {
            connect(m_buttons->addButton("Use no table", QDialogButtonBox::ResetRole),
                    &QPushButton::clicked, this, &PeopleTableDialog::useNoTable);
        }
        auto* form = new QFormLayout;
        form->addRow("People are &named in", m_id);
        form->addRow("&Group people by", m_groupBy);
        QVBoxLayout* column = columnLayout(this, 10);
        column->setContentsMargins(16, 14, 16, 14);
        column->addWidget(m_file);
        column->addLayout(form);
        column->addWidget(m_matched);
        column->addWidget(m_problem);
        column->addWidget(m_unmatched, 1);
        column->addWidget(m_buttons);
        resize(QSize(560, 400) * m_workspace.appearance.zoom());
    }

    void useNoTable() {
        m_joined = m_network;
        m_joined->peopleTable.reset();
        m_joined->joined.reset();
        m_groupBy->clear();
        accept();
    }

    void read(PeopleTable table) {
        m_table = std::move(table);
        m_joined.reset();
        m_file->setText(QFileInfo(qText(m_table.path)).fileName());
        showOutcome({});
        m_reader.start("Reading the table of people",
                       [this, network = m_network, wanted = m_table](const Job& job) {
                           const ImportOptions options{
                               {}, job.stop(), [&](double share) { job.setProgress(share); }};
                           job.deliver([this, joined = withPeopleTable(network, wanted, options)] {
                               m_joined = joined;
                               showOutcome({});
                           });
                       });
    }

    void showOutcome(const QString& problem) {
        showText(*m_problem, problem);
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(m_joined.has_value());
        m_groupBy->clear();
        m_unmatched->setPlainText(m_joined ? unmatchedText(*m_joined) : QString());
        if (!m_joined) return showText(*m_matched, problem.isEmpty() ? "Reading the table" : "");

        const JoinedTable& table = *m_joined->joined;
        const std::size_t everyone = m_joined->graph->personCount();
        showText(*m_matched,
                 QString("%1 of the %2 people in the network matched a row.")
                     .arg(formatCount(everyone - table.withoutRow.size()), formatCount(everyone)));
        m_id->clear();
        m_id->addItems(qTexts(table.headings));
        m_id->setCurrentText(qText(m_joined->peopleTable->id));
        m_groupBy->addItem("Leave the groups as they are");
        for (const auto& column : table.columns) {
            const std::size_t groups = groupCountOf(*column);
            if (groups < 2 || groups > mostGroups) continue;
            m_groupBy->addItem(
                QString("%1 (%2 groups)").arg(qText(column->name), formatCount(groups)),
                qText(column->name));
        }
        // Whoever brings a first table wants its groups.
        if (!m_network.peopleTable && m_groupBy->count() > 1) m_groupBy->setCurrentIndex(1);
    }

    Workspace& m_workspace;
    FileNetwork m_network;
    PeopleTable m_table;
    std::optional<FileNetwork> m_joined;
    QLabel* m_file = plainLabel({}, LabelStyle::Strong);
    QComboBox* m_id = makeComboBox("The column that names people");
    QComboBox* m_groupBy = makeComboBox("The column to group by");
    QLabel* m_matched = plainLabel();
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QPlainTextEdit* m_unmatched = new QPlainTextEdit;
    QDialogButtonBox* m_buttons = acceptButtons(*this, "Use this table");
    JobRunner m_reader;
};

}  // namespace

void editPeopleTable(QWidget* parent, Workspace& workspace) {
    const FileNetwork* list = contactListOf(workspace.document.scenario().network);
    if (!list) return;
    const FileNetwork network = *list;
    const PeopleTable table = network.peopleTable
                                  ? *network.peopleTable
                                  : PeopleTable{askForPeopleTable(parent).toStdString()};
    if (!table.path.empty()) PeopleTableDialog(parent, workspace, network, table).exec();
}

}  // namespace groundswell

#include "ui/views/track/counts_dialog.h"

#include <QPushButton>

#include "core/files/counts/counts_table.h"
#include "ui/tables/table_widget.h"
#include "ui/views/track/log_edit.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

TextTable previewOf(const std::vector<LogEntry>& entries, const Scenario& scenario) {
    const Wording words(Units::Planner, scenario);
    TextTable table{
        .header = {{"Row"}, {"By the end of"}, {words.reachTitle("People so far", {})}, {"Share"}},
        .textColumns = 2};
    for (const LogEntry& entry : entries) {
        const double share = entry.counted.value_or(0);
        table.rows.push_back({{formatCount(entry.row)},
                              {entry.to > 0 ? words.dayEnding(entry.to) : "the start"},
                              TextCell::of(words.reached(share), words.reachUnit()),
                              {formatShare(share)}});
    }
    return table;
}

class CountsDialog : public QDialog {
public:
    CountsDialog(QWidget* parent, Workspace& workspace, std::string bytes)
        : QDialog(parent),
          m_bytes(std::move(bytes)),
          m_campaign(workspace.planner.result()->campaign),
          m_preview(new TableWidget(workspace.appearance, "Counts as they were read")),
          m_runner(workspace.activity) {
        setWindowTitle("Record counts");
        QDialogButtonBox* buttons = acceptButtons(*this, "Record");
        m_record = buttons->button(QDialogButtonBox::Ok);
        m_back = buttons->addButton("Back", QDialogButtonBox::ResetRole);
        m_back->setAutoDefault(false);
        connect(m_back, &QPushButton::clicked, this, [this] {
            m_answers.pop_back();
            read();
        });
        connect(&m_runner, &JobRunner::failed, this, [this](const QString& message) {
            m_heading->setText("These counts cannot be recorded.");
            showText(*m_problem, message);
        });
        m_heading->setWordWrap(true);

        auto* column = new QVBoxLayout(this);
        column->addWidget(m_heading);
        column->addLayout(m_options);
        column->addWidget(m_problem);
        column->addWidget(m_notes);
        column->addWidget(m_preview, 1);
        column->addStretch();
        column->addWidget(buttons);
        resize(520, 340);
        read();
    }

    const std::vector<LogEntry>& entries() const { return m_entries; }

private:
    void read() {
        m_heading->setText("Reading the counts");
        for (QWidget* each : std::initializer_list<QWidget*>{m_problem, m_notes, m_preview}) {
            each->hide();
        }
        while (const std::unique_ptr<QLayoutItem> item{m_options->takeAt(0)}) {
            item->widget()->hide();
            item->widget()->deleteLater();
        }
        m_record->setEnabled(false);
        m_back->setVisible(!m_answers.empty());
        m_runner.start(
            "Reading the counts", [this, bytes = m_bytes, campaign = m_campaign,
                                   answers = m_answers, today = dateToday()](const Job& job) {
                try {
                    const CountsTable table = parseCounts(bytes, campaign->scenario, answers);
                    job.deliver([this, table] { preview(table); });
                    checkedCounts(*campaign, table.entries, today);
                    job.deliver([this] { offerToRecord(); });
                } catch (const CountsQuestion& question) {
                    job.deliver([this, question] { ask(question); });
                }
            });
    }

    void ask(const CountsQuestion& question) {
        m_heading->setText(question.what());
        for (std::size_t i = 0; i < question.options().size(); ++i) {
            auto* option = new QPushButton(qText(question.options()[i]).replace('&', "&&"));
            connect(option, &QPushButton::clicked, this, [this, i] {
                m_answers.push_back(i);
                read();
            });
            m_options->addWidget(option);
            option->show();
            if (i == 0) option->setFocus();
        }
    }

    void preview(const CountsTable& table) {
        m_entries = table.entries;
        showText(*m_notes, paragraphOf(qTexts(table.notes)));
        m_preview->setTable(previewOf(m_entries, m_campaign->scenario));
        m_preview->show();
    }

    void offerToRecord() {
        m_heading->setText("Is this what you counted?");
        m_record->setEnabled(true);
        m_record->setFocus();
    }

    std::string m_bytes;
    std::shared_ptr<const Campaign> m_campaign;
    std::vector<std::size_t> m_answers;
    std::vector<LogEntry> m_entries;
    QLabel* m_heading = plainLabel({}, LabelStyle::Strong);
    QVBoxLayout* m_options = columnLayout();
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QLabel* m_notes = plainLabel({}, LabelStyle::Note);
    TableWidget* m_preview;
    QPushButton* m_record = nullptr;
    QPushButton* m_back = nullptr;
    JobRunner m_runner;
};

}  // namespace

std::optional<std::vector<LogEntry>> askToRecordCounts(QWidget* parent, Workspace& workspace,
                                                       std::string bytes) {
    CountsDialog dialog(parent, workspace, std::move(bytes));
    if (dialog.exec() != QDialog::Accepted) return {};
    return dialog.entries();
}

}  // namespace groundswell

#include "ui/import/interview_dialog.h"

#include "ui/widgets/dialogs.h"

namespace groundswell {

InterviewDialog::InterviewDialog(QWidget* parent, Workspace& workspace, const Words& words)
    : QDialog(parent),
      m_reading(words.reading),
      m_preview(new TableWidget(workspace.appearance, "What was read")),
      m_buttons(acceptButtons(*this, words.accept)),
      m_offered{m_buttons->button(QDialogButtonBox::Ok)},
      m_back(m_buttons->addButton("Back", QDialogButtonBox::ResetRole)),
      m_runner(workspace.activity) {
    setWindowTitle(words.title);
    m_back->setAutoDefault(false);
    connect(m_back, &QPushButton::clicked, this, [this] {
        m_answers.pop_back();
        read();
    });
    connect(&m_runner, &JobRunner::failed, this,
            [this, refusal = words.refusal](const QString& message) {
                m_heading->setText(refusal);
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
    column->addWidget(m_buttons);
    resize(720, 420);
}

void InterviewDialog::start(Reader reader) {
    m_reader = std::move(reader);
    read();
}

QPushButton& InterviewDialog::addButton(const QString& text) {
    m_offered << m_buttons->addButton(text, QDialogButtonBox::ActionRole);
    m_offered.back()->setAutoDefault(false);
    return *m_offered.back();
}

void InterviewDialog::read() {
    m_heading->setText(m_reading);
    for (QWidget* each : std::initializer_list<QWidget*>{m_problem, m_notes, m_preview}) {
        each->hide();
    }
    while (const std::unique_ptr<QLayoutItem> item{m_options->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (QPushButton* button : m_offered) button->setEnabled(false);
    m_back->setVisible(!m_answers.empty());
    m_runner.start(m_reading, [this, reader = m_reader, answers = m_answers](const Job& job) {
        try {
            reader(answers, job);
        } catch (const CountsQuestion& question) {
            job.deliver([this, question] { ask(question); });
        }
    });
}

void InterviewDialog::ask(const CountsQuestion& question) {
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

void InterviewDialog::preview(TextTable table, const std::vector<std::string>& notes) {
    showText(*m_notes, paragraphOf(qTexts(notes)));
    m_preview->setTable(std::move(table));
    m_preview->show();
}

void InterviewDialog::offer(const QString& heading) {
    m_heading->setText(heading);
    for (QPushButton* button : m_offered) button->setEnabled(true);
    m_offered.front()->setFocus();
}

}  // namespace groundswell

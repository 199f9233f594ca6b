#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <functional>

#include "core/files/counts/interview.h"
#include "ui/document/workspace.h"
#include "ui/tables/table_widget.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Reads a table in the background, puts the reader's questions as buttons, and shows what it made
/// of the table before anything is changed.
class InterviewDialog : public QDialog {
public:
    struct Words {
        QString title;
        QString accept;
        QString reading;
        QString refusal;
    };
    /// It runs on another thread, and delivers `preview` and then `offer`, or throws.
    using Reader = std::function<void(const std::vector<std::size_t>& answers, const Job& job)>;

    InterviewDialog(QWidget* parent, Workspace& workspace, const Words& words);

    void start(Reader reader);
    void preview(TextTable table, const std::vector<std::string>& notes);
    /// Lets the user accept.
    void offer(const QString& heading);
    /// It is enabled together with the button that accepts.
    QPushButton& addButton(const QString& text);

private:
    void read();
    void ask(const CountsQuestion& question);

    Reader m_reader;
    QString m_reading;
    std::vector<std::size_t> m_answers;
    QLabel* m_heading = plainLabel({}, LabelStyle::Strong);
    QVBoxLayout* m_options = columnLayout();
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QLabel* m_notes = plainLabel({}, LabelStyle::Note);
    TableWidget* m_preview;
    QDialogButtonBox* m_buttons;
    QList<QPushButton*> m_offered;
    QPushButton* m_back;
    JobRunner m_runner;
};

}  // namespace groundswell

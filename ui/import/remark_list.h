#pragma once

#include <QScrollArea>

#include "core/import/reading/question.h"

namespace groundswell {

/// What an import has to say: a problem with its likely answers, or notes with the way to undo
/// each. An answer is a button. It is as tall as its contents up to a limit, and then scrolls.
class RemarkList : public QScrollArea {
    Q_OBJECT

public:
    explicit RemarkList(int tallest);

    void showProblem(const QString& problem, const std::vector<Answer>& answers);
    /// Hides the list if there are none.
    void showNotes(const ImportNotes& notes);

signals:
    void answered(const Answer& answer);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* buttonFor(const Answer& answer);
    void replaceContents(QWidget* contents);
    void fitHeight();

    int m_tallest;
};

/// Puts the question in a dialog of its own. Empty if the user cancels.
std::optional<Answer> askForAnswer(QWidget* parent, const ImportQuestion& question);

}  // namespace groundswell

#pragma once

#include <QPushButton>

#include "ui/widgets/controls.h"

namespace groundswell {

/// A card for one rule, event or channel. A click, Enter or Space asks to change it, and Delete to
/// remove it.
class Card : public QFrame {
    Q_OBJECT

public:
    /// `name` is as in "Rule 2", and `removal` as in "Remove rule 2". `mark` stands before the
    /// sentence.
    Card(QString name, const QString& removal, const QString& mark);

    /// Shows a dot of this colour as the mark.
    void setDot(const QColor& colour);
    void setSentence(const QString& sentence);
    /// `question` comes with a button that keeps the rule as it is.
    void setOutcome(const QString& status, const QString& question, bool atFault);
    bool needsUser() const { return property("atFault").toBool() || !m_question->isHidden(); }

signals:
    void changeRequested();
    void removalRequested();
    void kept();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QString m_name;
    QLabel* m_mark = plainLabel({}, LabelStyle::Muted);
    QLabel* m_sentence = plainLabel();
    QLabel* m_status = plainLabel({}, LabelStyle::Muted);
    QLabel* m_question = plainLabel({}, LabelStyle::Problem);
    QPushButton* m_keep = new QPushButton("Keep it so");
};

}  // namespace groundswell

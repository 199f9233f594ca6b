#pragma once

#include <QPushButton>

#include "ui/widgets/controls.h"

namespace groundswell {

/// A card for one rule. A click, Enter or Space asks to change it, and Delete to remove it.
class RuleRow : public QFrame {
    Q_OBJECT

public:
    /// `number` counts from 1, as messages do.
    explicit RuleRow(std::size_t number);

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
    std::size_t m_number;
    QLabel* m_sentence = plainLabel();
    QLabel* m_status = plainLabel({}, LabelStyle::Muted);
    QLabel* m_question = plainLabel({}, LabelStyle::Problem);
    QPushButton* m_keep = new QPushButton("Keep it so");
};

}  // namespace groundswell

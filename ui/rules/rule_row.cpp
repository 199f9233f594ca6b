#include "ui/rules/rule_row.h"

#include <QKeyEvent>
#include <QStyle>

#include "ui/style/theme.h"

namespace groundswell {

RuleRow::RuleRow(std::size_t number) : m_number(number) {
    setProperty("rule", true);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setToolTip(
        "Click a rule to change it. With the keyboard, Enter changes it and Delete removes it.");
    for (QLabel* label : {m_sentence, m_status, m_question}) {
        label->setWordWrap(true);
        // The long name of a group must not widen the sidebar.
        QSizePolicy policy = label->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        label->setSizePolicy(policy);
    }
    m_status->setFont(paintFont(12));
    m_question->setFont(paintFont(12));
    m_keep->setProperty("link", true);
    QToolButton* remove = iconButton("remove", QString("Remove rule %1").arg(number));
    remove->setFocusPolicy(Qt::NoFocus);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 5, 4, 5);
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    grid->addWidget(plainLabel(QString::number(number), LabelStyle::Muted), 0, 0, Qt::AlignTop);
    grid->addWidget(m_sentence, 0, 1);
    grid->addWidget(remove, 0, 2, Qt::AlignTop);
    grid->addWidget(m_status, 1, 1, 1, 2);
    grid->addWidget(m_question, 2, 1, 1, 2);
    grid->addWidget(m_keep, 3, 1, 1, 2, Qt::AlignLeft);
    connect(remove, &QToolButton::clicked, this, &RuleRow::removalRequested);
    connect(m_keep, &QPushButton::clicked, this, [this] {
        setFocus();
        emit kept();
    });
    setTabOrder(this, m_keep);
}

void RuleRow::setSentence(const QString& sentence) {
    m_sentence->setText(sentence);
    setAccessibleName(QString("Rule %1: %2").arg(QString::number(m_number), sentence));
}

void RuleRow::setOutcome(const QString& status, const QString& question, bool atFault) {
    showText(*m_status, status);
    showText(*m_question, question);
    m_keep->setVisible(!question.isEmpty());
    setAccessibleDescription(question.isEmpty() ? status : question);
    if (property("atFault").toBool() == atFault) return;
    setProperty("atFault", atFault);
    style()->polish(this);
    update();
}

void RuleRow::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
        case Qt::Key_Return:
        case Qt::Key_Enter:
        case Qt::Key_Space: emit changeRequested(); break;
        case Qt::Key_Delete: emit removalRequested(); break;
        default: QFrame::keyPressEvent(event);
    }
}

void RuleRow::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->pos())) emit changeRequested();
}

}  // namespace groundswell

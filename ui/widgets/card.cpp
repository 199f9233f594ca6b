#include "ui/widgets/card.h"

#include <QKeyEvent>
#include <QStyle>

#include "ui/style/theme.h"

namespace groundswell {

Card::Card(QString name, const QString& removal, const QString& mark) : m_name(std::move(name)) {
    setProperty("rule", true);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setToolTip("Click to change it. With the keyboard, Enter changes it and Delete removes it.");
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
    QToolButton* remove = iconButton("remove", removal);
    remove->setFocusPolicy(Qt::NoFocus);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 5, 4, 5);
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    m_mark->setText(mark);
    grid->addWidget(m_mark, 0, 0, Qt::AlignTop);
    grid->addWidget(m_sentence, 0, 1);
    grid->addWidget(remove, 0, 2, Qt::AlignTop);
    grid->addWidget(m_status, 1, 1, 1, 2);
    grid->addWidget(m_question, 2, 1, 1, 2);
    grid->addWidget(m_keep, 3, 1, 1, 2, Qt::AlignLeft);
    setOutcome({}, {}, false);
    connect(remove, &QToolButton::clicked, this, &Card::removalRequested);
    connect(m_keep, &QPushButton::clicked, this, [this] {
        setFocus();
        emit kept();
    });
    setTabOrder(this, m_keep);
}

void Card::setDot(const QColor& colour) {
    const QString rule = "color: " + colour.name();
    if (m_mark->styleSheet() == rule) return;
    m_mark->setStyleSheet(rule);
    m_mark->setText("●");
}

void Card::setSentence(const QString& sentence) {
    m_sentence->setText(sentence);
    setAccessibleName(QString("%1: %2").arg(m_name, sentence));
}

void Card::setOutcome(const QString& status, const QString& question, bool atFault) {
    showText(*m_status, status);
    showText(*m_question, question);
    m_keep->setVisible(!question.isEmpty());
    setAccessibleDescription(question.isEmpty() ? status : question);
    if (property("atFault").toBool() == atFault) return;
    setProperty("atFault", atFault);
    style()->polish(this);
    update();
}

void Card::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
        case Qt::Key_Return:
        case Qt::Key_Enter:
        case Qt::Key_Space: emit changeRequested(); break;
        case Qt::Key_Delete: emit removalRequested(); break;
        default: QFrame::keyPressEvent(event);
    }
}

void Card::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->pos())) emit changeRequested();
}

}  // namespace groundswell

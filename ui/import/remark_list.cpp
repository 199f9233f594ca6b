#include "ui/import/remark_list.h"

#include <QDialog>
#include <QPushButton>
#include <algorithm>

#include "ui/numbers/numbers.h"
#include "ui/widgets/controls.h"

namespace groundswell {

RemarkList::RemarkList(int tallest) : m_tallest(tallest) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    hide();
}

void RemarkList::showProblem(const QString& problem, const std::vector<Answer>& answers) {
    auto* contents = new QWidget;
    QVBoxLayout* column = columnLayout(contents, 5);
    QLabel* label = plainLabel(problem, LabelStyle::Problem);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    column->addWidget(label);
    for (const Answer& answer : answers) column->addWidget(buttonFor(answer), 0, Qt::AlignLeft);
    replaceContents(contents);
}

void RemarkList::showNotes(const ImportNotes& notes) {
    auto* contents = new QWidget;
    QVBoxLayout* column = columnLayout(contents, 5);
    for (const ImportNote& note : notes) {
        QHBoxLayout* row = rowLayout();
        row->addWidget(plainLabel(qText(note.text), LabelStyle::Note), 1);
        if (note.undo) row->addWidget(buttonFor(*note.undo));
        column->addLayout(row);
    }
    replaceContents(contents);
}

QWidget* RemarkList::buttonFor(const Answer& answer) {
    constexpr int mostLetters = 60;
    const QString meaning = qText(answer.meaning);
    QString shown = fontMetrics().elidedText(meaning, Qt::ElideMiddle,
                                             mostLetters * fontMetrics().averageCharWidth());
    auto* button = new QPushButton(shown.replace("&", "&&"));
    button->setAccessibleName(meaning);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, answer] { emit answered(answer); });
    return button;
}

void RemarkList::replaceContents(QWidget* contents) {
    // The click of a button in the old contents may be what has led here.
    if (QWidget* old = takeWidget()) old->deleteLater();
    setWidget(contents);
    setVisible(contents->layout()->count() > 0);
    fitHeight();
}

void RemarkList::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fitHeight();
}

void RemarkList::fitHeight() {
    if (widget()) setFixedHeight(std::clamp(widget()->heightForWidth(width()), 0, m_tallest));
}

std::optional<Answer> askForAnswer(QWidget* parent, const ImportQuestion& question) {
    constexpr QSize size(440, 300);
    QDialog dialog(parent);
    dialog.setWindowTitle("Read a table");
    dialog.setMinimumWidth(size.width());
    auto* list = new RemarkList(size.height());
    auto* cancel = new QPushButton("Cancel");
    QVBoxLayout* column = columnLayout(&dialog, 10);
    column->setContentsMargins(16, 14, 16, 14);
    column->addWidget(list);
    column->addWidget(cancel, 0, Qt::AlignRight);
    list->showProblem(question.what(), question.answers());
    std::optional<Answer> given;
    QObject::connect(list, &RemarkList::answered, &dialog, [&](const Answer& answer) {
        given = answer;
        dialog.accept();
    });
    QObject::connect(cancel, &QPushButton::clicked, &dialog, &QDialog::reject);
    dialog.exec();
    return given;
}

}  // namespace groundswell

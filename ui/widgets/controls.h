#pragma once

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>

#include "ui/style/appearance.h"

// Small widgets in the house style.

namespace groundswell {

enum class LabelStyle { Plain, Muted, Strong, Note, Problem };

/// A label that never reads its text as markup. Notes and problems wrap.
QLabel* plainLabel(const QString& text = {}, LabelStyle style = LabelStyle::Plain);

/// Sets a label's text, and hides it while there is none.
void showText(QLabel& label, const QString& text);

/// A small button with an icon of resources/icons. `name` is its tool tip and its accessible name.
QToolButton* iconButton(const QString& iconName, const QString& name);

// These two leave the mouse wheel to a scroll area around them, until they have the focus.
QSlider* makeSlider();
QComboBox* makeComboBox(const QString& accessibleName);

/// Gives a widget a fixed width, which grows with the type when presenting.
void keepWidth(QWidget* box, int pixels, const Appearance& appearance);

/// Makes the box that has the focus take what was typed into it, as Enter would. A shortcut or a
/// tool button leaves the focus where it is, and would act on the value from before.
void finishTyping();

/// While nothing has been typed into the box, Undo and Redo belong to the document.
void leaveUndoToDocument(QLineEdit& box);

/// Box layouts without margins.
QHBoxLayout* rowLayout(QWidget* parent = nullptr, int spacing = 8);
QVBoxLayout* columnLayout(QWidget* parent = nullptr, int spacing = 8);

/// A row of joined buttons, of which one is chosen.
class SegmentedButtons : public QWidget {
    Q_OBJECT

public:
    SegmentedButtons(const QString& accessibleName, const QStringList& choices);

    int current() const { return m_buttons.checkedId(); }
    /// Does not emit `chosen`.
    void setCurrent(int index);
    void setText(int index, const QString& text);

signals:
    void chosen(int index);

private:
    QButtonGroup m_buttons;
};

/// A heading that folds its contents away, and remembers whether it did.
class Section : public QWidget {
public:
    Section(const QString& key, bool open);

    void setTitle(const QString& title) { m_heading->setText(title.toUpper()); }
    void add(QWidget* widget) { m_contents->layout()->addWidget(widget); }
    void open() { m_heading->setChecked(true); }

private:
    QToolButton* m_heading = new QToolButton;
    QWidget* m_contents = new QWidget;
};

/// A new widget comes last in the order of the Tab key, wherever it stands. This puts it and all
/// within it before `next`.
void tabBefore(QWidget& added, QWidget& next);

}  // namespace groundswell

#include "ui/widgets/controls.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QStyledItemDelegate>
#include <QWheelEvent>
#include <utility>

#include "ui/style/theme.h"

namespace groundswell {
namespace {

template <typename Widget>
class Calm : public Widget {
public:
    Calm() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus()) {
            Widget::wheelEvent(event);
        } else {
            event->ignore();
        }
    }
};

template <typename Layout>
Layout* withoutMargins(Layout* layout, int spacing) {
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

}  // namespace

QLabel* plainLabel(const QString& text, LabelStyle style) {
    constexpr std::array names{"plain", "muted", "strong", "note", "problem"};
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("style", names[static_cast<std::size_t>(style)]);
    label->setWordWrap(style == LabelStyle::Note || style == LabelStyle::Problem);
    return label;
}

void showText(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

QToolButton* iconButton(const QString& iconName, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(icon(iconName));
    button->setIconSize({14, 14});
    button->setProperty("small", true);
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

QSlider* makeSlider() {
    auto* slider = new Calm<QSlider>;
    slider->setOrientation(Qt::Horizontal);
    return slider;
}

QComboBox* makeComboBox(const QString& accessibleName) {
    auto* box = new Calm<QComboBox>;
    box->setAccessibleName(accessibleName);
    box->setItemDelegate(new QStyledItemDelegate(box));
    box->setMaxVisibleItems(24);
    return box;
}

void keepWidth(QWidget* box, int pixels, const Appearance& appearance) {
    const auto fit = [box, pixels, &appearance] {
        box->setFixedWidth(qRound(pixels * appearance.zoom()));
    };
    QObject::connect(&appearance, &Appearance::changed, box, fit);
    fit();
}

void leaveUndoToDocument(QLineEdit& box) {
    class Filter : public QObject {
    public:
        using QObject::QObject;

        bool eventFilter(QObject* watched, QEvent* event) override {
            if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
                return false;
            }
            const auto* key = static_cast<QKeyEvent*>(event);
            return !static_cast<QLineEdit*>(watched)->isModified() &&
                   (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        }
    };
    box.installEventFilter(new Filter(&box));
}

void finishTyping() {
    auto* box = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    if (box && box->isModified()) emit box->editingFinished();
}

QHBoxLayout* rowLayout(QWidget* parent, int spacing) {
    return withoutMargins(new QHBoxLayout(parent), spacing);
}

QVBoxLayout* columnLayout(QWidget* parent, int spacing) {
    return withoutMargins(new QVBoxLayout(parent), spacing);
}

SegmentedButtons::SegmentedButtons(const QString& accessibleName, const QStringList& choices) {
    setAccessibleName(accessibleName);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QHBoxLayout* row = rowLayout(this, 0);
    for (int i = 0; i < choices.size(); ++i) {
        auto* button = new QPushButton(choices[i]);
        button->setCheckable(true);
        button->setAutoDefault(false);
        button->setFocusPolicy(Qt::TabFocus);
        button->setProperty("segment", i == 0                    ? "first"
                                       : i + 1 == choices.size() ? "last"
                                                                 : "middle");
        m_buttons.addButton(button, i);
        row->addWidget(button);
    }
    setCurrent(0);
    connect(&m_buttons, &QButtonGroup::idToggled, this, [this](int index, bool checked) {
        if (checked) emit chosen(index);
    });
}

void SegmentedButtons::setCurrent(int index) {
    const QSignalBlocker quiet(this);
    m_buttons.button(index)->setChecked(true);
}

void SegmentedButtons::setText(int index, const QString& text) {
    m_buttons.button(index)->setText(text);
}

Section::Section(const QString& key, bool open) {
    m_heading->setProperty("heading", true);
    m_heading->setCheckable(true);
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_heading->setIconSize({13, 13});
    QFont font = paintFont(11, QFont::DemiBold);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.6);
    m_heading->setFont(font);
    columnLayout(m_contents, 5);
    QVBoxLayout* column = columnLayout(this, 0);
    column->addWidget(m_heading);
    column->addWidget(m_contents);

    const QString setting = "sections/" + key;
    const auto show = [this](bool shown) {
        m_heading->setIcon(icon(shown ? "expanded" : "collapsed"));
        m_contents->setVisible(shown);
    };
    m_heading->setChecked(QSettings().value(setting, open).toBool());
    show(m_heading->isChecked());
    connect(m_heading, &QToolButton::toggled, this, [show, setting](bool shown) {
        show(shown);
        QSettings().setValue(setting, shown);
    });
}

void tabBefore(QWidget& added, QWidget& next) {
    const auto takesTab = [](const QWidget* each) {
        return (each->focusPolicy() & Qt::TabFocus) != 0;
    };
    QWidget* before = next.previousInFocusChain();
    while (!takesTab(before) || before == &added || added.isAncestorOf(before)) {
        before = before->previousInFocusChain();
    }
    for (QWidget* each : QList<QWidget*>{&added} + added.findChildren<QWidget*>()) {
        if (takesTab(each) && each->window() == added.window()) {
            QWidget::setTabOrder(std::exchange(before, each), each);
        }
    }
}

}  // namespace groundswell

#include "ui/widgets/tool_bar.h"

#include <algorithm>

#include "ui/style/theme.h"

namespace groundswell {

ToolBar::ToolBar() : QToolBar("Tools") {
    setMovable(false);
    setIconSize({17, 17});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void ToolBar::addButton(QAction* action, const QString& iconName, const QString& text, Word word) {
    action->setIcon(icon(iconName));
    action->setIconVisibleInMenu(false);
    action->setIconText(text);
    addAction(action);
    auto* button = static_cast<QToolButton*>(widgetForAction(action));
    button->setPopupMode(QToolButton::InstantPopup);
    if (word == Word::Spare) m_withSpareWords.push_back(button);
}

void ToolBar::resizeEvent(QResizeEvent* event) {
    m_fullWidth = std::max(m_fullWidth, sizeHint().width());
    for (QToolButton* button : m_withSpareWords) {
        button->setToolButtonStyle(width() < m_fullWidth ? Qt::ToolButtonIconOnly
                                                         : Qt::ToolButtonTextBesideIcon);
    }
    QToolBar::resizeEvent(event);
}

}  // namespace groundswell

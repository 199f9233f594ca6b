#pragma once

#include <QToolBar>
#include <QToolButton>
#include <vector>

namespace groundswell {

/// Buttons with an icon and a word. Where it is too narrow, those whose icon is plain enough drop
/// their word, so that none is pushed off the end.
class ToolBar : public QToolBar {
public:
    enum class Word { Needed, Spare };

    ToolBar();

    void addButton(QAction* action, const QString& iconName, const QString& text, Word word);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::vector<QToolButton*> m_withSpareWords;
    int m_fullWidth = 0;
};

}  // namespace groundswell

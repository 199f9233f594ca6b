#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// "How sure are you?": a menu of levels, over what the chosen one means.
class CertaintyEditor : public QWidget {
public:
    explicit CertaintyEditor(Workspace& workspace);

private:
    void refresh();
    void choose(int index);

    Workspace& m_workspace;
    QComboBox* m_level = makeComboBox("How sure are you?");
    QLabel* m_meaning = plainLabel({}, LabelStyle::Muted);
};

}  // namespace groundswell

#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// What the people of a contact list are grouped by. It hides itself while there is no such list.
class GroupChooser : public QWidget {
public:
    explicit GroupChooser(Workspace& workspace);

private:
    void refresh();
    void choose(int index);
    void useGroups(const GroupSpec& groups);

    Workspace& m_workspace;
    QComboBox* m_ways = makeComboBox("Group people by");
    std::vector<GroupSpec> m_specs;  ///< One for each item but the last, which asks for a table.
    JobRunner m_finder;
};

}  // namespace groundswell

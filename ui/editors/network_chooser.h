#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Gives the scenario another network. The groups are mended to fit, and the model
/// becomes the network's default if it changes between a formula and a table.
void changeNetwork(Scenario& scenario, NetworkSpec network);

/// The menu of networks: the paper's three, a typed table, and a file.
class NetworkChooser : public QWidget {
public:
    explicit NetworkChooser(Workspace& workspace);

private:
    void choose(int index);
    void refresh();

    Workspace& m_workspace;
    /// What the first three items stand for: each as the document last had it, or as in the paper.
    std::array<NetworkSpec, 3> m_formulas;
    QComboBox* m_kinds = makeComboBox("Network");
    QLabel* m_file = plainLabel({}, LabelStyle::Muted);
};

/// Lets the user type or paste people by their number of contacts, and makes that the network.
void editDegreeTable(QWidget* parent, Workspace& workspace);

}  // namespace groundswell

#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// The spreading rate over time: steady, fading, rising, or a curve with points to drag.
class InterestEditor : public QWidget {
public:
    explicit InterestEditor(Workspace& workspace);

private:
    class Curve;
    void choose(int shape);
    void refresh();

    Workspace& m_workspace;
    QLabel* m_name = plainLabel();
    QComboBox* m_shapes = makeComboBox("Interest over time");
    Curve* m_curve;
};

}  // namespace groundswell

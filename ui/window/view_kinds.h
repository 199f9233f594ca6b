#pragma once

#include <vector>

#include "ui/views/view.h"

namespace groundswell {

struct ViewKind {
    QString key;  ///< Its name after --view, and in the settings.
    QString title;
    View* (*make)(Workspace&);
};

/// Every view, in the order of the tabs.
const std::vector<ViewKind>& viewKinds();

}  // namespace groundswell

#pragma once

#include <QAction>

namespace groundswell {

class MainWindow;

/// The actions that other parts of the window show too.
struct SharedActions {
    QAction* paperCheck = nullptr;
};

/// Gives the window its actions, its menu bar and its tool bar.
SharedActions addMenus(MainWindow& window);

}  // namespace groundswell

#pragma once

#include <QWidget>

namespace groundswell {

/// Shows resources/help/idea.md in a window that can stay open beside the work.
void showHelp(QWidget* parent);

void showAbout(QWidget* parent);

}  // namespace groundswell

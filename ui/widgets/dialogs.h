#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <functional>

namespace groundswell {

/// Shows plain text, and returns the button that was chosen.
QMessageBox::StandardButton showMessage(QWidget* parent, QMessageBox::Icon icon,
                                        const QString& heading, const QString& text,
                                        QMessageBox::StandardButtons buttons = QMessageBox::Ok);

/// Runs `action`. If it throws, says why under this heading and returns false.
bool attempt(QWidget* parent, const QString& heading, const std::function<void()>& action);

// Both start in the folder that was used last, and return an empty path if cancelled.
QString askForOpenPath(QWidget* parent, const QString& title, const QString& filters);
/// Suggests a file name made from `name`. The path that it returns ends in `suffix`.
QString askForSavePath(QWidget* parent, const QString& name, const QString& suffix,
                       const QString& kind);

/// Cancel and a default button that accepts the dialog, wired up. A layout must take them.
QDialogButtonBox* acceptButtons(QDialog& dialog, const QString& accept);

}  // namespace groundswell

#pragma once

#include <QMenu>

#include "core/files/csv_writer.h"
#include "ui/document/workspace.h"
#include "ui/export/picture.h"

// The questions and messages around an export.

namespace groundswell {

/// Asks for a size and a file. `format` is "png", "svg" or "pdf".
void askToSavePicture(QWidget* parent, Workspace& workspace, const Picture& picture,
                      const QString& format);

/// Asks for a file, and writes the report as PDF. Does nothing while there is no plan.
void askToSaveReport(QWidget* parent, Workspace& workspace);

/// Asks for a file, and writes CSV with the decimal mark that the user's spreadsheet expects.
void askToSaveTable(QWidget* parent, Workspace& workspace, const Table& table,
                    const QString& title);

/// Adds "Copy image", "Save as PNG…" and so on. The functions are called when an item is chosen,
/// and only while there is a plan.
void addExportActions(QMenu& menu, QWidget* parent, Workspace& workspace,
                      const std::function<Picture()>& picture, const std::function<Table()>& table);

}  // namespace groundswell

#pragma once

#include <QMenu>

#include "core/files/csv_writer.h"
#include "ui/document/workspace.h"
#include "ui/pictures/picture.h"

// The questions and messages around an export.

namespace groundswell {

/// Asks for a file of this format, has `save` write it, and says how that went.
void saveWhereAsked(QWidget* parent, Workspace& workspace, const QString& title,
                    const QString& format, const std::function<void(const QString&)>& save);

/// Asks for a size and a file. `format` is "png", "svg" or "pdf".
void askToSavePicture(QWidget* parent, Workspace& workspace, const Picture& picture,
                      const QString& format);

/// The one that the user's spreadsheet expects.
DecimalMark spreadsheetMark();

/// Asks for a file, and writes CSV with that decimal mark.
void askToSaveTable(QWidget* parent, Workspace& workspace, const Table& table,
                    const QString& title);

/// Waits until the plan on screen is the document's and has settled, so that an export lacks
/// nothing. False if there is no plan, or the user gives up.
bool waitForWholeAnswer(QWidget* parent, Workspace& workspace);

}  // namespace groundswell

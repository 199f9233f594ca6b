#pragma once

#include <QSize>
#include <QStringList>

#include "core/scenario/parameters.h"
#include "core/scenario/project.h"

namespace groundswell {

struct ViewExport {
    QString path;
    QString view = "plan";
    QSize size;  ///< Empty for the usual size.
    Units units = Units::Planner;
    bool dark = false;
    bool bare = false;  ///< Without cards, charts' titles and the caption.
};

/// What `ViewExport::view` may be.
QStringList exportableViews();

/// Saves a picture of a view without showing a window. Returns what the user should know about the
/// plan. Throws InputError and NoResult.
QStringList exportView(const Project& project, const ViewExport& request);

}  // namespace groundswell

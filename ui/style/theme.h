#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QList>

#include "ui/style/theme_colour.h"

namespace groundswell {

/// The colours of resources/themes/*.json.
struct Theme {
    QColor window, surface, border, grid, text, muted, accent, accentSoft, warning, warningSoft;
    QColor faint;  ///< A dot that is not marked.
    QList<QColor> categories;
    QList<QColor> marks;
    QList<QColor> ordered;  ///< Stops of a scale whose lightness falls steadily.
    QList<QColor> distinct;
    QList<QColor> heat;

    static const Theme& light();
    static const Theme& dark();

    QColor colour(const ThemeColour& role) const;
};

/// Styles every widget of the application, with type `zoom` times its usual size.
void applyTheme(const Theme& theme, double zoom);

/// The font for anything that we paint. It is unhinted, so it measures the same at every scale.
QFont paintFont(double pixels, QFont::Weight weight = QFont::Normal);

/// An icon of resources/icons.
QIcon icon(const QString& name);

}  // namespace groundswell

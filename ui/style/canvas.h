#pragma once

#include <QPainter>

#include "ui/style/theme.h"

namespace groundswell {

/// A size and a weight of type, in pixels.
struct TextStyle {
    double pixels = 11;
    QFont::Weight weight = QFont::Normal;

    /// The width of one line, and the height of text that is wrapped to a width.
    double width(const QString& text) const;
    double height(const QString& text, double width) const;
};

/// Where something is painted: the screen, a picture or a page. Zooming is the painter's transform.
struct Canvas {
    QPainter& painter;
    const Theme& theme;
    bool bare = false;  ///< Without cards and charts' titles, as a journal wants a figure.

    /// Plain text, which is never clipped. `flags` are Qt's alignments, and Qt::TextWordWrap.
    void text(const QRectF& box, int flags, const QString& words, TextStyle style,
              ThemeColour colour = {}) const;
    void card(const QRectF& box) const;
    QPen pen(const ThemeColour& colour, double width = 1, Qt::PenStyle dash = Qt::SolidLine) const;
};

}  // namespace groundswell

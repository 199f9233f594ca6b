#include "ui/style/canvas.h"

#include <QFontMetricsF>
#include <map>

namespace groundswell {
namespace {

/// Looking a font up takes longer than drawing a label with it.
const QFont& cachedFont(const TextStyle& style) {
    // Never destroyed, because a font must not outlive the application that made it.
    static auto& fonts = *new std::map<std::pair<int, int>, QFont>;
    const std::pair<int, int> key(qRound(style.pixels), style.weight);
    if (!fonts.contains(key)) fonts.emplace(key, paintFont(style.pixels, style.weight));
    return fonts.at(key);
}

}  // namespace

double TextStyle::width(const QString& text) const {
    return QFontMetricsF(cachedFont(*this)).horizontalAdvance(text);
}

double TextStyle::height(const QString& text, double width) const {
    if (text.isEmpty()) return 0;
    return QFontMetricsF(cachedFont(*this))
        .boundingRect({0, 0, width, 1e6}, Qt::TextWordWrap, text)
        .height();
}

void Canvas::text(const QRectF& box, int flags, const QString& words, TextStyle style,
                  ThemeColour colour) const {
    if (words.isEmpty()) return;
    painter.setFont(cachedFont(style));
    painter.setPen(theme.colour(colour));
    painter.drawText(box, flags | Qt::TextDontClip, words);
}

void Canvas::card(const QRectF& box) const {
    painter.setPen(theme.border);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

QPen Canvas::pen(const ThemeColour& colour, double width, Qt::PenStyle dash) const {
    QPen result(theme.colour(colour), width, dash, Qt::FlatCap, Qt::BevelJoin);
    if (dash == Qt::DashDotLine) result.setDashPattern({5, 1.5, 1.2, 1.5});
    if (dash == Qt::DotLine) result.setDashPattern({1.2, 1.5});
    return result;
}

}  // namespace groundswell

#include "ui/style/canvas.h"

#include <QFontMetricsF>
#include <map>
#include <utility>

namespace groundswell {
namespace {

/// Looking a font up takes longer than drawing a label with it.
const QFont& cachedFont(const TextStyle& style) {
    // Never destroyed, because a font must not outlive the application that made it.
    static auto& fonts = *new std::map<std::pair<int, int>, QFont>;
    const std::pair<int, int> key(qRound(style.pixels), style.weight);
    if (!fonts.contains(key)) {
        QFont font = paintFont(style.pixels, style.weight);
        // Shaping swaps + – ) for glyphs that stand for no character, so they cannot be copied from
        // a PDF. Qt still shapes the scripts that need it.
        font.setStyleStrategy(QFont::PreferNoShaping);
        fonts.emplace(key, font);
    }
    return fonts.at(key);
}

/// Control characters have no picture, and an SVG that holds one cannot be read at all.
QString printable(QString text) {
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar letter = std::as_const(text)[at];
        if (letter.isHighSurrogate() && text.mid(at, 2).isValidUtf16()) {
            ++at;
        } else if (letter.isSurrogate() || letter.isNonCharacter() ||
                   (letter.category() == QChar::Other_Control && letter != '\n')) {
            text[at] = ' ';
        }
    }
    return text;
}

}  // namespace

double TextStyle::width(const QString& text) const {
    return QFontMetricsF(cachedFont(*this)).horizontalAdvance(printable(text));
}

double TextStyle::height(const QString& text, double width) const {
    if (text.isEmpty()) return 0;
    return QFontMetricsF(cachedFont(*this))
        .boundingRect({0, 0, width, 1e6}, Qt::TextWordWrap, printable(text))
        .height();
}

void Canvas::text(const QRectF& box, int flags, const QString& words, TextStyle style,
                  ThemeColour colour) const {
    if (words.isEmpty()) return;
    painter.setFont(cachedFont(style));
    painter.setPen(theme.colour(colour));
    painter.drawText(box, flags | Qt::TextDontClip, printable(words));
}

void Canvas::card(const QRectF& box) const {
    if (bare) return;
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

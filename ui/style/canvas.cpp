#include "ui/style/canvas.h"

#include <QFontMetricsF>
#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace groundswell {
namespace {

/// Whether some letter changes with its neighbours, as in Arabic or the scripts of India.
bool needsShaping(const QString& text) {
    return std::any_of(text.begin(), text.end(), [](QChar letter) {
        return letter.script() != QChar::Script_Common && letter.script() != QChar::Script_Latin &&
               letter.script() != QChar::Script_Greek;
    });
}

/// Looking a font up takes longer than drawing a label with it.
const QFont& cachedFont(const TextStyle& style, const QString& text) {
    // Never destroyed, because a font must not outlive the application that made it.
    static auto& fonts = *new std::map<std::tuple<int, int, bool>, QFont>;
    const bool shaped = needsShaping(text);
    const std::tuple<int, int, bool> key(qRound(style.pixels), style.weight, shaped);
    if (!fonts.contains(key)) {
        QFont font = paintFont(style.pixels, style.weight);
        // Shaping swaps + – ) for glyphs that stand for no character, so they cannot be copied from
        // a PDF.
        if (!shaped) font.setStyleStrategy(QFont::PreferNoShaping);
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
    return QFontMetricsF(cachedFont(*this, text)).horizontalAdvance(printable(text));
}

double TextStyle::height(const QString& text, double width) const {
    if (text.isEmpty()) return 0;
    return QFontMetricsF(cachedFont(*this, text))
        .boundingRect({0, 0, width, 1e6}, Qt::TextWordWrap, printable(text))
        .height();
}

void Canvas::text(const QRectF& box, int flags, const QString& words, TextStyle style,
                  ThemeColour colour) const {
    if (words.isEmpty()) return;
    painter.setFont(cachedFont(style, words));
    painter.setPen(theme.colour(colour));
    painter.drawText(box, flags | Qt::TextDontClip | Qt::TextForceLeftToRight, printable(words));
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

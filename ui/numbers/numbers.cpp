#include "ui/numbers/numbers.h"

#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr QChar minusSign(0x2212);
constexpr QChar unbreakableSpace(0xa0);

QString withMinus(double value, const QString& magnitude) {
    return value < 0 ? minusSign + magnitude : magnitude;
}

QString withCurrency(const QString& amount, const QString& currency) {
    if (currency.isEmpty()) return amount;
    if (!QLocale().toCurrencyString(1, "¤").startsWith("¤")) {
        return amount + unbreakableSpace + currency;
    }
    return currency.back().isLetter() ? currency + unbreakableSpace + amount : currency + amount;
}

QString abbreviated(double size, double largest) {
    if (size >= 1e15 || size < (largest >= 1e4 ? 1e3 : 1e4)) return formatNumber(size, 6);
    if (size >= 1e9) return formatNumber(size / 1e9, 6) + "bn";
    if (size >= 1e6) return formatNumber(size / 1e6, 6) + "M";
    return formatNumber(size / 1e3, 6) + "k";
}

std::optional<double> localNumber(QString text) {
    const QLocale locale;
    const QString group = QRegularExpression::escape(locale.groupSeparator());
    const QString point = QRegularExpression::escape(locale.decimalPoint());
    const QRegularExpression grouped(
        QString(R"(^-?[1-9]\d{0,2}(%1\d{2,3})*%1\d{3}(%2\d*)?$)").arg(group, point));
    if (grouped.match(text).hasMatch()) text.remove(locale.groupSeparator());
    for (QChar& each : text) {
        if (each.isDigit()) each = QChar('0' + each.digitValue());
    }
    // A point that cannot be separating thousands is a decimal point in any locale.
    return parseNumber(text.replace(locale.decimalPoint(), ".").toStdString());
}

}  // namespace

double roundedTo(double value, int significantDigits) {
    return QString::number(value, 'e', significantDigits - 1).toDouble();
}

QString formatNumber(double value, int digits) {
    if (!std::isfinite(value)) return "–";
    if (value == 0) return QLocale().toString(0);
    const double size = std::abs(value);
    if (size < 1e-6 || size >= 1e15) {
        return withMinus(value, QLocale().toString(size, 'g', digits).toLower());
    }
    const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
    const double shown = QString::number(size, 'f', decimals).toDouble();
    return withMinus(value, QLocale().toString(shown, 'f', QLocale::FloatingPointShortest));
}

QString formatDate(QDate date) {
    return QLocale().toString(date, "d MMM");
}

QString Unit::text(double value, int digits) const {
    if (!std::isfinite(value)) return formatNumber(value);
    const double size = std::abs(value);
    switch (notation) {
        case Notation::Percent: return formatNumber(100 * value, digits) + '%';
        case Notation::Count: return formatNumber(value, 1);
        case Notation::Days: return formatNumber(value, digits) + (value == 1 ? " day" : " days");
        case Notation::Times: return formatNumber(value, digits) + "×";
        case Notation::Money: {
            const bool cents =
                size >= 0.095 && size < 100 && std::round(100 * size) != 100 * std::round(size);
            const QString amount = cents ? QLocale().toString(size, 'f', 2) : formatNumber(size, 2);
            return withMinus(value, withCurrency(amount, currency));
        }
        case Notation::Plain: break;
    }
    return formatNumber(value, digits);
}

QString Unit::priceText(double value) const {
    if (!(value >= 0.01 && value < 100)) return text(value);
    return withCurrency(QLocale().toString(value, 'f', 2), currency);
}

QString Unit::signedText(double value, int digits) const {
    return value > 0 ? '+' + text(value, digits) : text(value, digits);
}

QString Unit::tick(double value, double largest) const {
    // On an axis of a few coins some ticks need their cents, so all get them.
    if (notation == Notation::Money && largest >= 0.5 && largest < 5) return priceText(value);
    if (notation == Notation::Percent || (notation == Notation::Money && std::abs(value) < 100)) {
        return text(value, 6);
    }
    const QString size = abbreviated(std::abs(value), largest);
    return withMinus(value, notation == Notation::Money ? withCurrency(size, currency) : size);
}

std::optional<double> Unit::parse(QString typed) const {
    if (notation == Notation::Money) typed.remove(currency);
    if (notation == Notation::Days) typed.remove("days").remove("day");
    if (notation == Notation::Times) typed.remove("×").remove("times").remove('x');
    static const QRegularExpression spaces(R"([\s\x{a0}\x{202f}])");
    typed.remove(spaces).replace(minusSign, '-');

    double divisor = notation == Notation::Percent ? 100 : 1;
    double factor = 1;
    const auto drops = [&](const QString& ending) {
        const bool found = typed.endsWith(ending);
        if (found) typed.chop(ending.size());
        return found;
    };
    if ((notation == Notation::Percent || notation == Notation::Plain) && drops("%")) {
        divisor = 100;
    } else if (notation == Notation::Days && (drops("weeks") || drops("week"))) {
        factor = 7;
    } else if (drops("k") || drops("K")) {
        factor = 1e3;
    } else if (drops("M")) {
        factor = 1e6;
    } else if (drops("bn")) {
        factor = 1e9;
    }
    const std::optional<double> number = localNumber(typed);
    if (!number || !std::isfinite(*number * factor)) return {};
    return roundedTo(*number * factor / divisor, 15);
}

}  // namespace groundswell

#include "ui/numbers/numbers.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

#include "ui/numbers/typed_number.h"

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

/// Where a locale leaves four digits together, Qt 6.4 does so in millions too: "1125.000".
QString withEvenGroups(QString text) {
    const QString separator = QLocale().groupSeparator();
    if (!separator.isEmpty() && text.indexOf(separator) == 4 && text.front().isDigit()) {
        text.insert(1, separator);
    }
    return text;
}

/// The days in a word for a span of time. Months and years are of average length.
std::optional<double> daysInWord(const QString& word) {
    static const QHash<QString, double> days{{"hour", 1.0 / 24},
                                             {"h", 1.0 / 24},
                                             {"day", 1},
                                             {"d", 1},
                                             {"week", 7},
                                             {"wk", 7},
                                             {"w", 7},
                                             {"fortnight", 14},
                                             {"month", 365.0 / 12},
                                             {"mo", 365.0 / 12},
                                             {"quarter", 365.0 / 4},
                                             {"year", 365},
                                             {"yr", 365},
                                             {"y", 365}};
    const auto found = days.find(word.endsWith('s') ? word.chopped(1) : word);
    return found == days.end() ? std::nullopt : std::optional(*found);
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
        // Locales have their own signs for the exponent, but few people could type them.
        const QStringList parts = QString::number(size, 'e', digits - 1).split('e');
        return withMinus(value, formatNumber(parts[0].toDouble(), digits) + 'e' + parts[1]);
    }
    const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
    const double shown = QString::number(size, 'f', decimals).toDouble();
    return withMinus(
        value, withEvenGroups(QLocale().toString(shown, 'f', QLocale::FloatingPointShortest)));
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
    if (notation == Notation::Times) typed.remove("×").remove("times").remove('x');
    typed = withoutSpaces(typed);
    if (notation == Notation::Days) {
        static const QRegularExpression lastWord("[A-Za-z]+$");
        const QString word = lastWord.match(typed).captured();
        if (const std::optional<double> days = daysInWord(word.toLower())) {
            const std::optional<double> count = Unit{}.parse(typed.chopped(word.size()));
            if (!count) return {};
            // Nobody who types "3 months" means 91.25 days.
            return *days > 28 ? std::round(*count * *days) : roundedTo(*count * *days, 15);
        }
    }

    double divisor = notation == Notation::Percent ? 100 : 1;
    double factor = 1;
    const auto drops = [&](const QString& ending) {
        const bool found = typed.endsWith(ending);
        if (found) typed.chop(ending.size());
        return found;
    };
    if ((notation == Notation::Percent || notation == Notation::Plain) && drops("%")) {
        divisor = 100;
    } else if (drops("k") || drops("K")) {
        factor = 1e3;
    } else if (drops("M")) {
        factor = 1e6;
    } else if (drops("bn")) {
        factor = 1e9;
    }
    const std::optional<double> number = typedNumber(typed);
    if (!number || !std::isfinite(*number * factor)) return {};
    return roundedTo(*number * factor / divisor, 15);
}

}  // namespace groundswell

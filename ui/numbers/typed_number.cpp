#include "ui/numbers/typed_number.h"

#include <QLocale>
#include <QRegularExpression>

#include "core/support/text.h"

namespace groundswell {
namespace {

/// Some scripts' digits lie beyond a single QChar.
QString withPlainDigits(const QString& text) {
    QList<uint> letters = text.toUcs4();
    for (uint& letter : letters) {
        if (QChar::isDigit(letter)) letter = '0' + QChar::digitValue(letter);
    }
    const std::u32string plain(letters.begin(), letters.end());
    return QString::fromStdU32String(plain);
}

bool matches(const QString& text, const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch();
}

}  // namespace

QString withoutSpaces(QString text) {
    static const QRegularExpression spaces(R"([\s\p{Z}\p{Cf}])");
    return text.remove(spaces);
}

std::optional<double> typedNumber(const QString& text) {
    const QLocale locale;
    QString plain = withPlainDigits(text).replace(QChar(0x2212), '-');
    const QString separator = locale.groupSeparator();
    if (separator == "’") plain.replace('\'', separator);  // which no keyboard has
    const QString group = QRegularExpression::escape(separator);
    const QString point = QRegularExpression::escape(locale.decimalPoint());
    // The first group may be of any length, since a digit may have been typed in front of it.
    if (matches(plain, QString(R"(-?[1-9]\d*(%1\d{2,3})*%1\d{3}(%2\d*)?)").arg(group, point))) {
        plain.remove(separator);
    } else if (matches(plain, QString(R"(-?([1-9]\d*%1\d{4,}|0\d+%1\d{3}))").arg(group))) {
        return {};  // "20.0000" and "00.000" are thousands that were edited, and not decimals
    }
    // A point that cannot be separating thousands is a decimal point in any locale.
    return parseNumber(plain.replace(locale.decimalPoint(), ".").toStdString());
}

}  // namespace groundswell

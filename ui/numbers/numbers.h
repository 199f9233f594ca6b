#pragma once

#include <QDate>
#include <QStringList>
#include <optional>
#include <string>
#include <vector>

// Numbers as the user's locale writes them.

namespace groundswell {

inline QString qText(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

inline QStringList qTexts(const std::vector<std::string>& utf8) {
    QStringList texts;
    for (const std::string& each : utf8) texts << qText(each);
    return texts;
}

double roundedTo(double value, int significantDigits);

/// With at most this many significant digits, but never fewer than those before the point.
QString formatNumber(double value, int digits = 3);

inline QString formatCount(std::size_t count) {
    return formatNumber(static_cast<double>(count));
}

/// "8 Mar"
QString formatDate(QDate date);

enum class Notation {
    Plain,
    Percent,  ///< 0.25 reads "25%".
    Money,
    Count,  ///< Without decimals, from one up.
    Days,
    Times,  ///< 2 reads "2×".
};

/// How one kind of number is written.
struct Unit {
    Notation notation = Notation::Plain;
    QString currency;

    /// "$45,000", "18.9%" or "30 days".
    QString text(double value, int digits = 3) const;
    /// A sum of money as on a price tag, with its cents below 100: "$2.00".
    QString priceText(double value) const;
    /// With a sign, for a change.
    QString signedText(double value, int digits = 3) const;
    /// Short enough for an axis that goes up to `largest`: "$45k".
    QString tick(double value, double largest = 0) const;

    /// Reads what `text` writes, with or without the unit, "45k" and "3 months". Empty if it is no
    /// number, or has separators in places that leave its size in doubt.
    std::optional<double> parse(QString typed) const;

    bool operator==(const Unit&) const = default;
};

inline QString formatShare(double share, int digits = 3) {
    return Unit{Notation::Percent}.text(share, digits);
}

}  // namespace groundswell

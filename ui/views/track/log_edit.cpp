#include "ui/views/track/log_edit.h"

#include <QDate>
#include <QLocale>

#include "core/studies/log_edits.h"
#include "core/support/input_error.h"

namespace groundswell {

std::chrono::year_month_day dateToday() {
    const QDate date = QDate::currentDate();
    return std::chrono::year(date.year()) / date.month() / date.day();
}

LogEdit recordingOf(QString name, std::vector<LogEntry> entries) {
    return {std::move(name), [entries = std::move(entries), today = dateToday()](
                                 const Result& inForce, const std::stop_token& stop) {
                return withEntries(inForce, entries, today, stop);
            }};
}

double typedCount(const QString& typed, const Wording& words) {
    const QString text = QString(typed).remove(words.many()).trimmed();
    if (text.isEmpty()) {
        throw InputError(
            words
                .byOutcome(
                    QString("Type how many new %1 there have been so far.").arg(words.many()),
                    "Type how many people have heard so far.")
                .toStdString());
    }
    const std::optional<double> number = Unit{}.parse(text);
    if (number && (words.isPaper() || text.endsWith('%'))) return *number;
    // Nobody counts a part of a person: "9.000" has foreign thousands, and "3.6" lacks its sign.
    if (number && (text.back().isLetter() || !text.contains(QLocale().decimalPoint()))) {
        return words.shareOfReached(*number);
    }
    constexpr double example = 0.036;
    throw InputError(QString("“%1” is not a count. Write it like %2 or %3.")
                         .arg(typed.left(40), words.reachText(example), formatShare(example))
                         .toStdString());
}

}  // namespace groundswell

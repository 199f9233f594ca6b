#pragma once

#include <QString>
#include <functional>
#include <stop_token>

#include "core/planning/result.h"
#include "core/studies/log_entry.h"
#include "ui/words/wording.h"

namespace groundswell {

/// A change to the record of the campaign. It needs the plan in force and may fit the counts, so it
/// runs in the background.
struct LogEdit {
    QString name;  ///< Completes "Undo …".
    std::function<Scenario(const Result&, const std::stop_token&)> change;
};

std::chrono::year_month_day dateToday();

LogEdit recordingOf(QString name, std::vector<LogEntry> entries);

/// The share that a typed count means: "9,000", "9k" or "3.6%", and in paper units "0.036".
/// Throws InputError.
double typedCount(const QString& typed, const Wording& words);

}  // namespace groundswell

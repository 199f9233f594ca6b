#include "ui/words/days.h"

#include <cmath>

namespace groundswell {

std::optional<int> wholeDays(const Scenario& scenario, double time) {
    // A file gives times to some six digits, and no calendar goes on for thousands of years.
    constexpr double rounding = 1e-4;
    constexpr double mostDays = 1e6;
    const double days = scenario.days(time);
    const double nearest = std::round(days);
    const bool whole = std::abs(days - nearest) <= (nearest == 0 ? 0 : rounding);
    if (!whole || std::abs(nearest) > mostDays) return {};
    return static_cast<int>(nearest);
}

QDate firstDate(const Display& display) {
    if (!display.startDate) return {};
    const std::chrono::year_month_day& start = *display.startDate;
    return {static_cast<int>(start.year()), static_cast<int>(static_cast<unsigned>(start.month())),
            static_cast<int>(static_cast<unsigned>(start.day()))};
}

}  // namespace groundswell

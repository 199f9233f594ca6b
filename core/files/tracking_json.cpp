#include "core/files/tracking_json.h"

#include <cmath>

#include <nlohmann/json.hpp>

#include "core/support/json_syntax.h"

namespace groundswell {

std::string countsJson(const std::vector<LogEntry>& entries, const Scenario& scenario) {
    // Without what the way through shares has left in the last digits.
    const auto tidy = [](double number) { return jsonNumber(std::round(1e6 * number) / 1e6); };
    Json counts = Json::array();
    for (const LogEntry& entry : entries) {
        counts.push_back({{"day", tidy(scenario.days(entry.to))},
                          {"reached", tidy(scenario.display.people(entry.counted.value_or(0)))}});
    }
    return jsonText({{"counts", counts}});
}

std::string customersJson(const CustomerList& list) {
    const std::optional<double>& days = list.learnt.talkDays;
    return jsonText({{"customers", list.customers},
                     {"referred", list.referred},
                     {"brings", list.learnt.brings},
                     {"talk_days", days ? Json(*days) : Json()}});
}

}  // namespace groundswell

#include "core/scenario/money_text.h"

#include <cmath>

#include <fmt/format.h>

namespace groundswell {

std::string countText(double count) {
    std::string digits = fmt::format("{:.0f}", std::abs(count));
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
    return std::round(count) < 0 ? '-' + digits : digits;
}

std::string moneyText(const Display& display, double spend) {
    constexpr double centsMatterBelow = 100;
    const double money = std::abs(display.money(spend));
    const double cents = std::round(100 * money);
    const bool whole = money >= centsMatterBelow || std::fmod(cents, 100) == 0;
    return fmt::format("{}{}{}", spend < 0 && cents > 0 ? "-" : "", display.currency,
                       whole ? countText(money) : fmt::format("{:.2f}", money));
}

std::string moneyText(const Display& display, double spend, int decimals) {
    const std::string digits = fmt::format("{:.{}f}", std::abs(display.money(spend)), decimals);
    const std::size_t point = digits.find('.');
    return fmt::format("{}{}{}{}", spend < 0 ? "-" : "", display.currency,
                       countText(std::stod(digits.substr(0, point))), digits.substr(point));
}

std::string outcomeText(const Display& display, double share) {
    const OutcomeWords words = display.outcome.value_or(OutcomeWords{"person", "people"});
    const std::string count = countText(display.people(share));
    return fmt::format("{} {}", count, count == "1" ? words.one : words.many);
}

std::string dayNumber(const Scenario& scenario, double time) {
    // Rounding must not move the start of a day into the day before.
    return countText(std::floor(scenario.days(time) * (1 + sameTime)) + 1);
}

}  // namespace groundswell

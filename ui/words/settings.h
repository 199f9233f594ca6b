#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "ui/words/wording.h"

namespace groundswell {

/// One input of a scenario in words, with the values behind them.
struct Setting {
    using Numbers = std::vector<double>;

    QString name;
    QString value;               ///< Empty if the scenario has no such input.
    std::size_t listLength = 0;  ///< How many values it lists, where groups differ in this input.
    /// What `value` stands for. Numbers are in the units shown.
    std::variant<std::monostate, Numbers, FileNetwork, GroupSpec, Ambassadors> fact;
    std::optional<Unit> unit;      ///< Set if `value` is nothing but the numbers in this unit.
    bool isAboutTheModel = false;  ///< It would mean nothing to a client.

    bool isStated() const { return !std::holds_alternative<std::monostate>(fact); }
    /// Whether the facts are the same, but for the rounding of conversions.
    bool isSameAs(const Setting& other) const;
    /// `value`, with as many digits as it takes to tell it from each of `others` that differs.
    QString valueBeside(const std::vector<Setting>& others) const;
};

/// Every input but the rules. The names are the same, in the same order, for all scenarios.
std::vector<Setting> settingsOf(const Campaign& campaign, Units units);

/// Whether two numbers that may have been converted between units stand for the same value.
bool isSameSetting(double left, double right);

}  // namespace groundswell

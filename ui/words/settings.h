#pragma once

#include <vector>

#include "ui/words/wording.h"

namespace groundswell {

/// One input of a scenario in words.
struct Setting {
    QString name;
    QString value;               ///< Empty if the scenario has no such input.
    std::size_t listLength = 0;  ///< How many values it lists, where groups differ in this input.
};

/// Every input. The names are the same, in the same order, for all scenarios.
std::vector<Setting> settingsOf(const Campaign& campaign, Units units);

}  // namespace groundswell

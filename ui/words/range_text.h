#pragma once

#include <array>

#include "ui/words/wording.h"

// How sure the user is, and what follows for the forecast, in words.

namespace groundswell {

/// The deviations are those of `Uncertainty`.
struct CertaintyLevel {
    const char* name;
    double spreadingRate;
    double direct;
};

inline constexpr std::array certaintyLevels{
    CertaintyLevel{"Very sure", 0.05, 0.1}, CertaintyLevel{"Quite sure", 0.1, 0.2},
    CertaintyLevel{"An informed guess", 0.2, 0.3}, CertaintyLevel{"A rough guess", 0.4, 0.5}};

/// Its place in `certaintyLevels`, if it is one of them.
std::optional<std::size_t> certaintyLevelOf(const std::optional<Uncertainty>& uncertainty);
QString certaintyName(const std::optional<Uncertainty>& uncertainty);

/// How far off the scenario takes its inputs to be.
QString certaintyMeaning(const Scenario& scenario, Units units);

/// The chance that the money runs out early, and the likely day. Empty unless it is a real one.
QString runsOutWarning(const Result& result, Units units);

/// The chance that the money runs out early. The inputs' spread is itself a guess, so it is rounded
/// coarsely.
QString runsOutChance(const ForecastRange& range);

}  // namespace groundswell

#include "ui/words/range_text.h"

#include <cmath>

namespace groundswell {
namespace {

/// The 90th percentile of a standard normal, which is where the range ends.
constexpr double rangeDeviations = 1.2816;

/// A smaller chance lies outside the 8 cases in 10 that the range speaks of.
constexpr double realChance = 0.1;

}  // namespace

std::optional<std::size_t> certaintyLevelOf(const std::optional<Uncertainty>& uncertainty) {
    for (std::size_t i = 0; uncertainty && i < certaintyLevels.size(); ++i) {
        if (uncertainty->spreadingRate == certaintyLevels[i].spreadingRate &&
            uncertainty->direct == certaintyLevels[i].direct) {
            return i;
        }
    }
    return {};
}

QString certaintyName(const std::optional<Uncertainty>& uncertainty) {
    if (!uncertainty) return "Not stated";
    if (const auto level = certaintyLevelOf(uncertainty)) return certaintyLevels[*level].name;
    return QString("Deviations of %1 and %2")
        .arg(formatNumber(uncertainty->spreadingRate), formatNumber(uncertainty->direct));
}

QString certaintyMeaning(const Scenario& scenario, Units units) {
    if (!hasRange(scenario)) return "Choose a level, and the headline says how far off it may be.";
    const Uncertainty spread = scenario.uncertainty.value_or(Uncertainty{});
    if (units == Units::Paper) {
        return QString(
                   "The logarithms of the factors on β and on the effect of u have standard "
                   "deviations of %1 and %2. The range is the 10th to the 90th percentile of J.")
            .arg(formatNumber(spread.spreadingRate), formatNumber(spread.direct));
    }
    const auto factor = [](double deviation) {
        return formatShare(std::round(100 * std::exp(rangeDeviations * deviation)) / 100);
    };
    return QString(
               "In 8 cases of 10, the message is %1 to %2 as catchy as you think, and ads work "
               "%3 to %4 as well.")
        .arg(factor(-spread.spreadingRate), factor(spread.spreadingRate), factor(-spread.direct),
             factor(spread.direct));
}

QString runsOutChance(const ForecastRange& range) {
    const double steps = range.runsOut < realChance ? 100 : 20;
    return formatShare(std::round(steps * range.runsOut) / steps);
}

QString runsOutWarning(const Result& result, Units units) {
    if (!result.mayRunOut() || result.range->runsOut < realChance) return {};
    const Wording words(units, result.scenario());
    const QString chance = runsOutChance(*result.range);
    const double time = *result.range->runsOutAt;
    if (words.isPaper()) {
        return QString("With probability %1, the budget runs out early, typically at t = %2.")
            .arg(chance, formatNumber(time, 2));
    }
    return QString(
               "Rewards are paid by result, so the money may run out early: the chance is %1, "
               "most likely around %2.")
        .arg(chance, words.dayEnding(time));
}

}  // namespace groundswell

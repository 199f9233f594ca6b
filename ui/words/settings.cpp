#include "ui/words/settings.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "ui/words/range_text.h"

namespace groundswell {
namespace {

using Numbers = Setting::Numbers;

/// A fact that is kept through an edit of another comes back with fewer digits than a double has.
constexpr int settingDigits = 9;

QString listText(const Numbers& numbers, const Unit& unit, int digits) {
    QStringList parts;
    for (const double number : numbers) parts << unit.text(number, digits);
    return parts.join(" / ");
}

Setting numberSetting(const QString& name, const Numbers& numbers, const Unit& unit, int digits) {
    return {name, listText(numbers, unit, digits), numbers.size() > 1 ? numbers.size() : 0, numbers,
            unit};
}

Setting settingOf(const Parameter& parameter, const Scenario& scenario, const Wording& words) {
    const Input& input = parameter.input(words.units());
    const QString name = qText(input.name);
    if (!isWorthStating(parameter, scenario, words.units())) return {name};
    Numbers numbers{input.get(scenario)};
    if (input.named(numbers.front())) return {name, words.value(parameter, scenario), 0, numbers};
    if (input.differsByGroup(scenario)) {
        const Numbers each = input.getEach(scenario).each;
        const auto isLargest = [&](double value) { return isSameSetting(value, numbers.front()); };
        if (!std::all_of(each.begin(), each.end(), isLargest)) numbers = each;
    }
    return numberSetting(name, numbers, words.unit(input.quantity), words.isPaper() ? 5 : 3);
}

Setting eventsSetting(const Campaign& campaign, const Wording& words) {
    QStringList names;
    Numbers numbers;
    for (const Event& event : campaign.scenario.events) {
        names << (event.name.empty() ? "An event" : qText(event.name));
        numbers.insert(numbers.end(),
                       {words.time(event.from.value_or(0)), words.time(event.to.value_or(0)),
                        event.outside.largest(), event.spreadingRate, event.price});
    }
    return {"Events", names.join(", "), 0, numbers};
}

Setting networkSetting(const NetworkSpec& network, const Wording& words) {
    Setting setting{"Network", words.network(network)};
    if (const auto* file = std::get_if<FileNetwork>(&network)) {
        setting.fact = *file;
        return setting;
    }
    // A formula's numbers are settings of their own.
    Numbers numbers{static_cast<double>(network.index())};
    if (const TableNetwork* table = tableOf(network)) {
        numbers.insert(numbers.end(), table->degrees.begin(), table->degrees.end());
        numbers.insert(numbers.end(), table->weights.begin(), table->weights.end());
    }
    setting.fact = numbers;
    return setting;
}

Setting groupsSetting(const Campaign& campaign, const Wording& words) {
    const Audience& audience = campaign.audience;
    QStringList groups;
    Numbers ends;
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        groups << (audience.byContacts ? words.degrees(audience, m) : words.group(audience, m));
        for (const DegreeRange& range : audience.rangesOf(m)) {
            ends.insert(ends.end(), {static_cast<double>(m), 1.0 * range.first, 1.0 * range.last});
        }
    }
    // The top group reads "22+" wherever it ends, and one group is everyone.
    ends.pop_back();
    if (groups.size() == 1) return {"Groups", formatNumber(1), 0, Numbers{}};
    Setting setting{"Groups", groups.join(" / "), 0, ends};
    if (groups.size() > 4) {
        const QString count = formatCount(campaign.groupCount());
        setting.value = audience.ordered
                            ? QString("%1 groups, the top one %2").arg(count, groups.back())
                            : QString("%1 groups").arg(count);
    }
    if (!audience.byContacts) setting.fact = campaign.scenario.groups;
    return setting;
}

Setting interestSetting(const RateCurve& curve, const Wording& words) {
    // Only the shape: the mean is a setting of its own.
    Numbers shape;
    const RateCurve relative = curve.withMean(1);
    for (const RateCurve::Corner& corner : relative.corners) {
        shape.insert(shape.end(), {corner.when, corner.rate});
    }
    Setting setting{words.pick("Interest over time", "β over time"), words.interest(curve), 0,
                    shape};
    if (interestShapeOf(curve) != InterestShape::Drawn) return setting;
    const auto peak = std::max_element(
        curve.corners.begin(), curve.corners.end(),
        [](const auto& left, const auto& right) { return left.rate < right.rate; });
    setting.value =
        QString("Drawn, peak %1× at %2")
            .arg(formatNumber(peak->rate / curve.mean(), 2), formatShare(peak->when, 2));
    return setting;
}

Setting startDateSetting(const Wording& words) {
    const QDate date = words.timeAxis().firstDay;
    if (!date.isValid()) return {"Start date"};
    return {"Start date", QLocale().toString(date, "d MMM yyyy"), 0,
            Numbers{static_cast<double>(date.toJulianDay())}};
}

Setting uncertaintySetting(const std::optional<Uncertainty>& doubt, const Wording& words) {
    const QString name = words.pick("How sure", "Uncertainty of β / u");
    if (!doubt) return {name};
    const Numbers deviations{doubt->spreadingRate, doubt->direct};
    if (words.isPaper()) return numberSetting(name, deviations, {}, 3);
    return {name, certaintyName(doubt), 0, deviations};
}

Setting progressSetting(const Scenario& scenario, const Wording& words) {
    const QString name = "Already run";
    if (!scenario.progress) return {name};
    const Progress& progress = *scenario.progress;
    Numbers numbers{words.time(progress.until), words.spend(progress.spent.value_or(0))};
    for (const Count& count : progress.observed) {
        numbers.insert(numbers.end(), {words.time(count.time), words.reach(count.share)});
    }
    QString value = words.isPaper() ? QString("To t = %1").arg(formatNumber(progress.until))
                                    : words.unit(Quantity::Days).text(numbers.front());
    if (!progress.observed.empty()) {
        value = QString("%1, last count %2")
                    .arg(value, words.reachedText(progress.observed.back().share));
    }
    return {name, value, 0, numbers};
}

Setting chosenPeopleSetting(const Ambassadors& ambassadors) {
    const QString name = "Ambassadors chosen / ruled out";
    if (ambassadors.names.empty() && ambassadors.exclude.empty()) return {name};
    return {name,
            QString("%1 / %2").arg(formatCount(ambassadors.names.size()),
                                   formatCount(ambassadors.exclude.size())),
            0, Ambassadors{.names = ambassadors.names, .exclude = ambassadors.exclude}};
}

}  // namespace

bool isSameSetting(double left, double right) {
    if (!std::isfinite(left) || !std::isfinite(right)) {
        return left == right || (std::isnan(left) && std::isnan(right));
    }
    return std::abs(left - right) <= std::pow(10.0, -settingDigits) * std::abs(left + right);
}

bool Setting::isSameAs(const Setting& other) const {
    const auto* mine = std::get_if<Numbers>(&fact);
    const auto* theirs = std::get_if<Numbers>(&other.fact);
    if (!mine || !theirs) return fact == other.fact;
    // The same number is another sum in another currency.
    const bool isMoney = unit && other.unit && unit->notation == Notation::Money;
    if (isMoney && unit != other.unit) return false;
    return std::equal(mine->begin(), mine->end(), theirs->begin(), theirs->end(), isSameSetting);
}

QString Setting::valueBeside(const std::vector<Setting>& others) const {
    if (!unit) return value;
    const auto& mine = std::get<Numbers>(fact);
    constexpr int usualDigits = 3;
    int digits = usualDigits;
    for (const Setting& other : others) {
        const auto* theirs = std::get_if<Numbers>(&other.fact);
        for (std::size_t i = 0; theirs && i < std::min(mine.size(), theirs->size()); ++i) {
            const double their = (*theirs)[i];
            while (!isSameSetting(mine[i], their) && digits <= settingDigits &&
                   roundedTo(mine[i], digits) == roundedTo(their, digits)) {
                ++digits;
            }
        }
    }
    // Paper units have five digits to begin with, which must not become fewer.
    return digits == usualDigits ? value : listText(mine, *unit, std::max(digits, 5));
}

std::vector<Setting> settingsOf(const Campaign& campaign, Units units) {
    const Scenario& scenario = campaign.scenario;
    const Wording words(units, scenario);
    std::vector<Setting> settings{networkSetting(scenario.network, words)};
    for (const Parameter& each : parameters()) {
        if (each.key == "groups.count" || !each.input(units).exists()) continue;
        settings.push_back(settingOf(withChannelName(scenario, each), scenario, words));
        settings.back().isAboutTheModel =
            each.key == "network.exponent" || each.key == "time_points";
        if (each.key == "value" && scenario.value.largest() == 0) settings.back().value.clear();
    }
    settings.insert(
        settings.end(),
        {startDateSetting(words),
         numberSetting(words.pick("Mean contacts", "Mean degree"),
                       {campaign.audience.distribution.meanDegree}, {}, 3),
         groupsSetting(campaign, words),
         interestSetting(scenario.spreadingRate, words),
         eventsSetting(campaign, words),
         chosenPeopleSetting(scenario.ambassadors),
         uncertaintySetting(scenario.uncertainty, words),
         progressSetting(scenario, words),
         {"Model", words.model(scenario.model), 0, Numbers{static_cast<double>(scenario.model)}}});
    settings.back().isAboutTheModel = true;
    return settings;
}

}  // namespace groundswell

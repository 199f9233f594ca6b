#include "ui/words/settings.h"

#include <algorithm>

namespace groundswell {
namespace {

Setting settingOf(const Parameter& parameter, const Scenario& scenario, const Wording& words) {
    const Input& input = parameter.input(words.units());
    const QString name = qText(input.name);
    if (!isWorthStating(parameter, scenario, words.units())) return {name};
    if (!input.differsByGroup(scenario)) return {name, words.value(parameter, scenario)};
    const PerGroup values = input.getEach(scenario);
    QStringList parts;
    for (const double value : values.each)
        parts << words.unit(input.quantity).text(value, words.isPaper() ? 5 : 3);
    return {name, parts.join(" / "), values.each.size()};
}

QString interestValue(const RateCurve& curve, const Wording& words) {
    if (interestShapeOf(curve) != InterestShape::Drawn) return words.interest(curve);
    const auto peak = std::max_element(
        curve.corners.begin(), curve.corners.end(),
        [](const auto& left, const auto& right) { return left.rate < right.rate; });
    return QString("Drawn, peak %1× at %2")
        .arg(formatNumber(peak->rate / curve.mean(), 2), formatShare(peak->when, 2));
}

}  // namespace

std::vector<Setting> settingsOf(const Campaign& campaign, Units units) {
    const Scenario& scenario = campaign.scenario;
    const Wording words(units, scenario);
    std::vector<Setting> settings{{"Network", words.network(scenario.network)}};
    for (const Parameter& each : parameters()) {
        if (each.key == "groups.count" || !each.input(units).exists()) continue;
        settings.push_back(settingOf(each, scenario, words));
    }
    QStringList groups;
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        groups << words.degrees(campaign.audience, m);
    }
    if (groups.size() == 1) groups = QStringList{"1"};
    settings.push_back({words.pick("Mean contacts", "Mean degree"),
                        formatNumber(campaign.audience.distribution.meanDegree)});
    settings.push_back(
        {"Groups",
         groups.size() <= 4
             ? groups.join(" / ")
             : QString("%1 groups, the top one %2").arg(groups.size()).arg(groups.back())});
    settings.push_back({words.pick("Interest over time", "β over time"),
                        interestValue(scenario.spreadingRate, words)});
    settings.push_back({"Model", words.model(scenario.model)});
    return settings;
}

}  // namespace groundswell

#include "ui/answer/chart_overlays.h"

#include <algorithm>

#include "ui/words/colours.h"

namespace groundswell {
namespace {

QString blackoutLabel(const Rule& rule, std::size_t groups, const Wording& words) {
    if (rule.channel) return QString("No %1").arg(words.lever(Lever::channel(*rule.channel)));
    const bool forAll = rule.groups.empty() || rule.groups.size() == groups;
    if (rule.lever == LeverKind::Ads) {
        return forAll ? words.pick("No ads", "u = 0")
                      : words.pick("No ads for some", "Some uₘ = 0");
    }
    if (rule.lever == LeverKind::Reward) {
        return forAll ? words.pick("No rewards", "v = 0")
                      : words.pick("No rewards for some", "Some vₘ = 0");
    }
    return forAll ? words.pick("No spending", "u = v = 0")
                  : words.pick("Nothing for some", "Some uₘ = vₘ = 0");
}

}  // namespace

void shadeBlackouts(ChartData& chart, const Campaign& campaign, Units units,
                    std::optional<Lever> lever) {
    const Scenario& scenario = campaign.scenario;
    const Wording words(units, scenario);
    for (const Rule& rule : scenario.rules) {
        if (!rule.isBlackout() || (lever && rule.lever && rule.lever != lever->kind)) continue;
        const double from = rule.from.value_or(0);
        const double to = std::min(rule.to.value_or(scenario.duration), scenario.duration);
        // A shade over the whole chart would mark nothing out.
        if (from >= to || to - from >= scenario.duration * (1 - sameTime)) continue;
        chart.shades.push_back(
            {words.time(from), words.time(to), blackoutLabel(rule, campaign.groupCount(), words)});
    }
}

void markEvents(ChartData& chart, const Scenario& scenario, Units units) {
    const Wording words(units, scenario);
    for (const Event& event : scenario.events) {
        // One that is there from the start is part of the landscape.
        const double from = event.from.value_or(0);
        if (from == 0 || from >= scenario.duration) continue;
        chart.markers.push_back(
            {.x = words.time(from), .label = event.name.empty() ? "Event" : qText(event.name)});
    }
}

void addRangeBand(ChartData& chart, const Result& result, Units units) {
    if (!hasRange(result.scenario())) return;
    const Wording words(units, result.scenario());
    Series band{.name = words.pick("Likely range", "10th to 90th percentile"),
                .colour = strategyColour(Strategy::Optimal).faded(0.14),
                .shape = Shape::Area,
                .listing = Listing::SharedLegend};
    if (result.range) {
        for (const ForecastRange::Point& point : result.range->band) {
            band.points.append({words.time(point.time), words.reached(point.high)});
            band.base.append(words.reached(point.low));
        }
    }
    chart.series.push_back(std::move(band));
}

}  // namespace groundswell

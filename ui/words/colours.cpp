#include "ui/words/colours.h"

namespace groundswell {

ThemeColour strategyColour(Strategy strategy) {
    // No chart shows both kinds of steady plan.
    if (strategy == Strategy::BestSteady) strategy = Strategy::Static;
    return {ThemeColour::Category, static_cast<double>(strategy)};
}

ThemeColour groupColour(std::size_t index, std::size_t count) {
    // Dark enough to read alone, on either background.
    constexpr double loneGroup = 0.75;
    if (count < 2) return {ThemeColour::Ordered, loneGroup};
    // With more, two neighbours on the scale look alike.
    constexpr std::size_t mostPlainSteps = 7;
    const bool shaded = count > mostPlainSteps && (count - index) % 2 == 0;
    return {shaded ? ThemeColour::Shaded : ThemeColour::Ordered,
            static_cast<double>(index) / static_cast<double>(count - 1)};
}

ThemeColour groupColour(const Audience& audience, std::size_t index) {
    if (audience.ordered) return groupColour(index, audience.groups.size());
    return {ThemeColour::Distinct, static_cast<double>(index)};
}

ThemeColour leverColour(Lever lever) {
    return {ThemeColour::Distinct,
            static_cast<double>(lever.isChannel() ? lever.index : mostChannels)};
}

Series strategySeries(Strategy strategy, QString name, QList<QPointF> points) {
    const ByStrategy<Qt::PenStyle> dashes{
        {Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine, Qt::DashLine}};
    return {.name = std::move(name),
            .colour = strategyColour(strategy),
            .points = std::move(points),
            .dash = dashes[strategy],
            .width = strategy == Strategy::Optimal ? 2.8 : 1.7};
}

}  // namespace groundswell

#include "ui/views/people/gains_text.h"

#include <algorithm>

namespace groundswell {
namespace {

QString peopleCount(double people) {
    return formatNumber(people, people < 10 ? 2 : 1);
}

QString rivalVerdict(const AmbassadorGains& gains, const Wording& words) {
    // A smaller lead is within what the equations can tell.
    constexpr double clearLead = 1.02;
    const bool planned = gains.signedUp > 1;
    const std::size_t count = planned ? gains.signedUp : gains.picked.people.size();
    const double ours = gains.picked.gainOfFirst(count);
    const double theirs = gains.bestConnected.gainOfFirst(count);
    if (count < 2) return {};
    const QString first = QString(planned ? "The %1 ambassadors add about %2 %3."
                                          : "%1 ambassadors would add about %2 %3.")
                              .arg(formatCount(count), peopleCount(ours), words.many());
    if (ours < clearLead * theirs && theirs < clearLead * ours) {
        return paragraphOf({first, "Those with the most contacts would do about as well."});
    }
    return paragraphOf(
        {first, QString(ours > theirs ? "The %1 with the most contacts would add only %2, since "
                                        "their friends overlap, or would come anyway."
                                      : "The %1 with the most contacts would add %2.")
                    .arg(formatCount(count), peopleCount(theirs))});
}

}  // namespace

ChartData gainsChart(const AmbassadorGains& gains, const Campaign& campaign) {
    const Wording words(Units::Planner, campaign.scenario);
    const std::size_t count = gains.picked.people.size();
    ChartData chart{.title = "What each further ambassador adds",
                    .x = {.title = "Ambassador, in the order of signing up",
                          .low = 0.4,
                          .high = static_cast<double>(count) + 0.6,
                          .whole = true},
                    .y = {.title = words.byOutcome(QString("More %1").arg(words.many()),
                                                   "More people who hear")}};
    Series own{.name = "In the plan", .colour = {ThemeColour::Accent}, .shape = Shape::Bars};
    Series next{.name = "Next in line", .colour = own.colour.faded(0.35), .shape = Shape::Bars};
    Series rivals{.name = "If picked by contacts",
                  .colour = {ThemeColour::Category, 2},
                  .shape = Shape::Dots,
                  .width = 3};
    for (std::size_t i = 0; i < count; ++i) {
        const auto place = static_cast<double>(i + 1);
        (i < gains.signedUp ? own : next).points.append({place, gains.picked.gains[i]});
        rivals.points.append({place, gains.bestConnected.gains[i]});
    }
    for (const Series& series : {own, next, rivals}) {
        if (!series.points.isEmpty()) chart.series.push_back(series);
    }

    return chart;
}

QString gainsVerdict(const AmbassadorGains& gains, const Campaign& campaign, const Wording& words) {
    const bool lacksFee = campaign.today() == 0 && campaign.scenario.ambassadors.price == 0;
    return paragraphOf({rivalVerdict(gains, words),
                        lacksFee ? "Give a fee for each, to see how many are worth it." : ""});
}

}  // namespace groundswell

#include "ui/views/calendar/calendar_text.h"

#include <algorithm>
#include <cmath>

#include "core/studies/coins.h"
#include "ui/views/calendar/step_table.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

/// One way in which people hear, or all of them.
struct TallyLine {
    QString name;
    std::function<double(const Tally&)> spend;  ///< Null where it costs nothing.
    std::function<double(const Tally&)> people;
};

TallyLine leverSource(Lever lever, const Wording& words) {
    return {words.lever(lever), [lever](const Tally& tally) { return tally.spend(lever); },
            [lever](const Tally& tally) { return tally.people(lever); }};
}

class CalendarWriter {
public:
    CalendarWriter(const Campaign& campaign, const Wording& words, CalendarMeasure measure)
        : m_words(words), m_measure(measure) {
        m_table.header = {{"When"},
                          {"How"},
                          {words.reachTitle("People\nreached", "Informed\nfraction")},
                          {"Spend"}};
        const std::size_t groups = campaign.groupCount();
        for (std::size_t m = 0; m < groups && groups > 1; ++m) {
            m_table.header.push_back(groupHeading(campaign, m, words));
        }

        m_table.textColumns = 2;
        // The groups' columns follow the total that they add up to.
        if (measure == CalendarMeasure::People) std::swap(m_table.header[2], m_table.header[3]);
    }

    void add(const QString& when, const CalendarRow& row, const TallyLine& source,
             bool strong = false) {
        std::vector<TextCell> cells{
            {when}, {source.name}, people(source, row.total()), money(source, row.total())};
        for (std::size_t m = 0; m < row.groups.size() && row.groups.size() > 1; ++m) {
            cells.push_back(m_measure == CalendarMeasure::Money ? money(source, row.groups[m])
                                                                : people(source, row.groups[m]));
        }

        if (m_measure == CalendarMeasure::People) std::swap(cells[2], cells[3]);
        for (TextCell& cell : cells) {
            cell.strong = strong;
            cell.muted = row.done;
        }
        cells.front().strong = true;
        m_table.rows.push_back(std::move(cells));
    }

    TextTable finished() { return std::move(m_table); }

private:
    TextCell money(const TallyLine& source, const Tally& tally) const {
        if (!source.spend) return {"–"};
        return TextCell::of(m_words.spend(source.spend(tally)), m_words.spendUnit(), 4);
    }
    TextCell people(const TallyLine& source, const Tally& tally) const {
        const double value = m_words.reach(source.people(tally));
        return TextCell::of(m_words.isPaper() ? value : std::round(value), m_words.reachUnit());
    }

    const Wording& m_words;
    CalendarMeasure m_measure;
    TextTable m_table;
};

}  // namespace

TextTable calendarText(const Calendar& exact, const Campaign& campaign, Units units,
                       CalendarMeasure measure) {
    const Wording words(units, campaign.scenario);
    const Display& display = campaign.scenario.display;
    const Calendar calendar =
        words.isPaper() ? exact : inCoins(exact, display, usualCoin(exact, display));
    const TallyLine all{"All", [](const Tally& tally) { return tally.spend(); },
                        [&](const Tally& tally) {
                            return tally.people() - (words.countsOutcomes() ? tally.atStart : 0);
                        }};
    const TallyLine events{campaign.calibration.spells.empty() ? "Events" : "By themselves",
                           nullptr, &Tally::fromOutside};
    const bool hasOutside = calendar.whole.total().fromOutside > 0;
    // Where they claim the reward too, the rewards' own line has only those whom it adds.
    const bool isClaimed = campaign.scenario.reward().claimed > 0;
    const TallyLine unpaid{isClaimed ? "Referrals that come anyway" : "Unpaid word of mouth",
                           nullptr, &Tally::unpaid};
    std::vector<TallyLine> sources;
    for (const Lever lever : campaign.levers.all()) {
        if (campaign.scenario.levers[lever].max.largest() > 0) {
            sources.push_back(leverSource(lever, words));
        }
    }

    CalendarWriter writer(campaign, words, measure);
    writer.add("In total", calendar.whole, all, true);
    for (const TallyLine& source : sources) writer.add({}, calendar.whole, source);
    writer.add({}, calendar.whole, unpaid);
    if (hasOutside) writer.add({}, calendar.whole, events);
    if (!words.countsOutcomes()) {
        writer.add({}, calendar.start,
                   {words.pick("Knew at the start", "Seeds"), nullptr, &Tally::atStart});
    }
    if (calendar.start.otherSpend > 0) {
        writer.add({}, calendar.start,
                   {qText(otherSpendName(campaign)), &Tally::otherSpend,
                    [](const Tally& /*tally*/) { return 0.0; }});
    }
    if (measure == CalendarMeasure::People) sources.push_back(unpaid);
    if (measure == CalendarMeasure::People && hasOutside) sources.push_back(events);
    for (const CalendarRow& period : calendar.periods) {
        QString when = periodName(period, campaign.scenario, words);
        for (const TallyLine& source : sources) writer.add(std::exchange(when, {}), period, source);
    }
    return writer.finished();
}

ChartData calendarChart(const Calendar& calendar, const Campaign& campaign, Units units,
                        CalendarMeasure measure) {
    const Wording words(units, campaign.scenario);
    const bool money = measure == CalendarMeasure::Money;
    // Rules and today can cut a period in two, and the bars then no longer count days or weeks.
    const bool even = std::all_of(
        calendar.periods.begin(), calendar.periods.end() - 1,
        [&](const CalendarRow& row) { return row.endDay - row.startDay == calendar.periodDays; });
    const QString period = even && calendar.periodDays == 1   ? "day"
                           : even && calendar.periodDays == 7 ? "week"
                                                              : "period";
    ChartData chart{.title = (money ? "Spend by " : "Newly reached by ") + period,
                    .x = {.title = period.front().toUpper() + period.mid(1),
                          .low = 0.4,
                          .high = calendar.periods.size() + 0.6,
                          .whole = true},
                    .y = money ? words.spendAxis() : words.reachAxis()};
    if (money && campaign.scenario.hasNamedChannels()) {
        for (const Lever lever : campaign.levers.all()) {
            Series bars{.name = words.lever(lever),
                        .colour = leverColour(lever),
                        .shape = Shape::Bars,
                        .barWidth = 0.8,
                        .listing = Listing::SharedLegend};
            for (const CalendarRow& row : calendar.periods) {
                bars.points.append(
                    {bars.points.size() + 1.0, words.spend(row.total().spend(lever))});
            }
            chart.stack(std::move(bars));
        }
        return chart;
    }
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        Series bars{.name = words.group(campaign.audience, m),
                    .colour = groupColour(campaign.audience, m),
                    .shape = Shape::Bars,
                    .barWidth = 0.8,
                    .listing = Listing::SharedLegend};
        for (const CalendarRow& row : calendar.periods) {
            bars.points.append(
                {bars.points.size() + 1.0,
                 money ? words.spend(row.groups[m].spend()) : words.reach(row.groups[m].people())});
        }
        chart.stack(std::move(bars));
    }
    return chart;
}

}  // namespace groundswell

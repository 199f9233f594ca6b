#include "ui/views/calendar/step_table.h"

#include <algorithm>

#include "core/studies/coins.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

bool isInUse(const Campaign& campaign, Lever lever) {
    return campaign.scenario.levers[lever].max.largest() > 0;
}

StepColumn columnOf(Lever lever, std::optional<std::size_t> group = {}) {
    return {lever.isChannel() ? StepColumn::Ads : StepColumn::Offer, group, lever.index};
}

class StepCells {
public:
    StepCells(const Calendar& exact, const Campaign& campaign, Units units)
        : m_campaign(campaign),
          m_words(units, campaign.scenario),
          m_coin(usualCoin(exact, campaign.scenario.display)),
          m_calendar(m_words.isPaper() ? exact
                                       : inCoins(exact, campaign.scenario.display, m_coin)) {}

    const Calendar& calendar() const { return m_calendar; }
    const Wording& words() const { return m_words; }

    TextCell heading(const StepColumn& column) const {
        const Lever channel = Lever::channel(column.channel);
        const bool isNamed =
            column.kind == StepColumn::Ads && m_campaign.scenario.hasNamedChannels();
        if (!column.group && isNamed) {
            return {.text = m_words.lever(channel), .swatch = leverColour(channel)};
        }
        if (!column.group) return {headingForAll(column.kind)};
        TextCell cell = groupHeading(m_campaign, *column.group, m_words);
        if (isNamed) {
            return {.text = m_words.lever(channel) + '\n' + cell.text,
                    .swatch = leverColour(channel)};
        }
        cell.text.prepend(column.kind == StepColumn::Ads ? m_words.pick("Ads\n", "Direct spend\n")
                          : m_calendar.followsSteps      ? "Reward\n"
                                                         : "Mean reward\n");
        return cell;
    }

    TextCell cell(const CalendarRow& row, const StepColumn& column) const {
        const Tally tally = column.group ? row.groups[*column.group] : row.total();
        switch (column.kind) {
            case StepColumn::Ads: return sum(tally.spend(Lever::channel(column.channel)));
            case StepColumn::Offer: return offers(row, column.group);
            case StepColumn::Payout: return sum(tally.rewardSpend());
            case StepColumn::Spend: return sum(tally.spend());
            case StepColumn::Reached: return {m_words.reachedText(row.reached)};
            case StepColumn::Counted: break;
        }
        if (!row.counted) return {};
        return TextCell::of(m_words.reached(*row.counted), m_words.reachUnit());
    }

private:
    QString headingForAll(StepColumn::Kind kind) const {
        switch (kind) {
            case StepColumn::Ads: return m_words.pick("Ads", "Direct\nspend");
            case StepColumn::Offer:
                return m_calendar.followsSteps ? "Reward\non offer" : "Mean\nreward";
            case StepColumn::Payout: return m_words.pick("Expected\npayout", "Reward\nspend");
            case StepColumn::Spend: return "Spend\nin all";
            case StepColumn::Reached:
                return m_words.byOutcome(QString("New %1\nso far").arg(m_words.many()),
                                         m_words.pick("Reached\nby its end", "i(t) at\nits end"));
            case StepColumn::Counted: break;
        }
        return "Counted";
    }

    TextCell sum(double spend) const {
        if (spend == 0) return {"–"};
        const bool inCents = !m_words.isPaper() && m_coin < 1;
        return {inCents ? m_words.spendUnit().priceText(m_words.spend(spend))
                        : m_words.spendText(spend)};
    }

    QString price(double offer) const {
        if (m_words.isPaper()) return formatNumber(offer);
        return m_words.spendUnit().priceText(offer * m_campaign.scenario.display.moneyPerUnit);
    }

    TextCell offers(const CalendarRow& row, std::optional<std::size_t> group) const {
        if (row.offers.empty()) return {};
        const auto ends = std::minmax_element(row.offers.begin(), row.offers.end());
        const double least = group ? row.offers[*group] : *ends.first;
        const double most = group ? least : *ends.second;
        if (most == 0) return {"–"};
        if (least == 0) return {QString("up to %1").arg(price(most))};
        if (price(least) == price(most)) return {price(most)};
        return {QString("%1 to %2").arg(price(least), price(most))};
    }

    const Campaign& m_campaign;
    Wording m_words;
    double m_coin;
    Calendar m_calendar;
};

}  // namespace

std::optional<Lever> StepColumn::lever() const {
    if (kind == Ads) return Lever::channel(channel);
    if (kind == Offer) return Lever::reward();
    return {};
}

StepColumns groupColumns(const Campaign& campaign, Lever lever) {
    StepColumns columns;
    if (!isInUse(campaign, lever) || !campaign.scenario.levers[lever].targeted) return columns;
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        columns.push_back(columnOf(lever, m));
    }
    return columns;
}

StepColumns totalColumns(const Campaign& campaign) {
    StepColumns columns;
    for (const Lever lever : campaign.levers.all()) {
        if (isInUse(campaign, lever)) columns.push_back(columnOf(lever));
    }
    if (isInUse(campaign, Lever::reward())) columns.push_back({StepColumn::Payout});
    columns.insert(columns.end(), {{StepColumn::Spend}, {StepColumn::Reached}});
    const std::optional<Progress>& progress = campaign.scenario.progress;
    if (progress && !progress->observed.empty()) columns.push_back({StepColumn::Counted});
    return columns;
}

StepColumns allColumns(const Campaign& campaign) {
    StepColumns columns = totalColumns(campaign);
    if (campaign.groupCount() == 1) return columns;
    const bool few = campaign.groupCount() <= fewGroups;
    for (const Lever lever : campaign.levers.all()) {
        const StepColumns byGroup = groupColumns(campaign, lever);
        auto place = columns.end();
        if (few && !byGroup.empty()) {
            place = columns.erase(std::ranges::find(columns, lever, &StepColumn::lever));
        }
        columns.insert(place, byGroup.begin(), byGroup.end());
    }
    return columns;
}

TextTable stepTable(const Calendar& calendar, const Campaign& campaign, Units units,
                    const StepColumns& columns, StepEditing editing) {
    const StepCells cells(calendar, campaign, units);
    TextTable table{.header = {{"When"}}};
    for (const StepColumn& column : columns) table.header.push_back(cells.heading(column));
    const auto addRow = [&](const QString& name, const CalendarRow& row, bool strong) {
        std::vector<TextCell>& line = table.rows.emplace_back(1, TextCell{name});
        for (const StepColumn& column : columns) {
            line.push_back(cells.cell(row, column));
            line.back().editable = editing == StepEditing::On && calendar.followsSteps &&
                                   column.lever() && !row.done && !row.offers.empty();
        }
        for (TextCell& cell : line) {
            cell.strong = strong;
            cell.muted = row.done;
        }
    };
    bool followsThePast = false;
    for (const CalendarRow& row : cells.calendar().periods) {
        const QString name = periodName(row, campaign.scenario, cells.words());
        const bool isNow = followsThePast && !row.done;
        addRow(row.done ? QString("%1, done").arg(name) : name, row, isNow);
        followsThePast = row.done;
    }
    if (const double other = cells.calendar().start.otherSpend; other > 0) {
        std::vector<TextCell>& line =
            table.rows.emplace_back(1, TextCell{qText(otherSpendName(campaign))});
        for (const StepColumn& column : columns) {
            line.push_back(column.kind == StepColumn::Spend
                               ? cells.cell(cells.calendar().start, column)
                               : TextCell());
        }
    }
    addRow("In total", cells.calendar().whole, true);
    return table;
}

TextTable groupsTable(const Calendar& calendar, const Campaign& campaign, Units units,
                      StepColumns columns) {
    const StepCells cells(calendar, campaign, units);
    const std::vector<CalendarRow>& periods = cells.calendar().periods;
    const auto isIdle = [](const CalendarRow& row, const StepColumn& column) {
        const std::size_t group = column.group.value_or(0);
        return (column.kind == StepColumn::Ads
                    ? row.groups[group].spend(Lever::channel(column.channel))
                    : row.offers[group]) == 0;
    };
    std::erase_if(columns, [&](const StepColumn& column) {
        return std::all_of(periods.begin(), periods.end(),
                           [&](const CalendarRow& row) { return isIdle(row, column); });
    });
    TextTable all = stepTable(calendar, campaign, units, columns);
    TextTable table{.header = all.header};
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const bool idle =
            std::all_of(columns.begin(), columns.end(),
                        [&](const StepColumn& column) { return isIdle(periods[i], column); });
        if (!idle) table.rows.push_back(std::move(all.rows[i]));
    }
    return table;
}

bool offersDifferByGroup(const Calendar& calendar) {
    // As a share of the offer: a difference that no price tag shows.
    constexpr double unseen = 1e-4;
    return std::any_of(
        calendar.periods.begin(), calendar.periods.end(), [](const CalendarRow& row) {
            const auto ends = std::minmax_element(row.offers.begin(), row.offers.end());
            return *ends.first < *ends.second * (1 - unseen);
        });
}

QString periodName(const CalendarRow& row, const Scenario& scenario, const Wording& words) {
    const double from = scenario.timeOfDay(row.startDay);
    const double to = scenario.timeOfDay(row.endDay);
    if (!words.isPaper()) return words.period(from, to);
    return QString("t = %1–%2").arg(formatNumber(from), formatNumber(to));
}

TextCell groupHeading(const Campaign& campaign, std::size_t group, const Wording& words) {
    constexpr qsizetype longest = 28;
    QString name = words.group(campaign.audience, group).simplified();
    if (name.size() > longest) name = name.left(longest / 2) + "…" + name.right(longest / 2 - 1);
    return {.text = name, .swatch = groupColour(campaign.audience, group)};
}

QString meanOffersNote(const Calendar& calendar, const Wording& words) {
    if (calendar.followsSteps || words.isPaper()) return {};
    return "This plan changes smoothly, so each reward is its mean over those days.";
}

}  // namespace groundswell

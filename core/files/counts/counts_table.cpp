#include "core/files/counts/counts_table.h"

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "core/files/counts/counts_layout.h"
#include "core/files/counts/day_column.h"
#include "core/files/counts/share_column.h"
#include "core/import/reading/question.h"
#include "core/scenario/money_text.h"

namespace groundswell {
namespace {

/// Rising figures prove nothing, since each week of a growing campaign brings more than the last.
bool holdsNewPeople(const CountsColumn& column, bool bySource, bool oftenFalls,
                    Interview& interview) {
    const CountsHeading& heading = column.heading;
    const bool running = heading.hasAny({"cumulative", "cum", "running", "far", "date"});
    const bool fresh = heading.hasAny({"new", "newly", "added", "daily", "weekly", "per", "this"});
    if (running != fresh) return fresh;
    const bool hasPlus = column.cells.back().text.starts_with('+');
    if (!fresh && !hasPlus &&
        // "Total users" are those of one day.
        ((!bySource && (heading.hasAny({"reached", "heard", "aware", "counted"}) ||
                        (heading.hasAny({"total"}) &&
                         heading.hasOnly({"total", "people", "count", "reach"})))) ||
         column.cells.size() == 1)) {
        return false;
    }
    if (bySource && oftenFalls) return true;
    const ColumnCell& cell = column.cells.back();
    return interview.ask(
               heading.text.empty() || bySource
                   ? fmt::format("Whom does {} in row {} count?", inQuotes(cell.text), cell.row)
                   : fmt::format("Whom does {} in row {} count, under {}?", inQuotes(cell.text),
                                 cell.row, inQuotes(heading.text)),
               {"Everyone up to then", "Only those who were new since the last count"}) == 1;
}

/// No running total does that. One fall may be a slip. `shares` are of the figures that count
/// people.
bool fallsOften(const std::vector<CountsFigure>& figures, const std::vector<double>& days,
                const std::vector<double>& shares) {
    std::map<std::pair<std::string, double>, double> bySourceAndDay;
    for (std::size_t i = 0, share = 0; i < figures.size(); ++i) {
        if (figures[i].kind != CountsFigure::Spend) {
            bySourceAndDay[{figures[i].source, days[i]}] = shares[share++];
        }
    }
    int falls = 0;
    for (auto each = bySourceAndDay.begin(), next = each;
         each != bySourceAndDay.end() && ++next != bySourceAndDay.end(); ++each) {
        falls += next->first.first == each->first.first && next->second < each->second ? 1 : 0;
    }
    return falls > 1;
}

/// Turns new people into running totals, from what is known of the time before the first entry.
void addUp(std::vector<LogEntry>& entries, const Scenario& scenario, bool mayHaveGaps,
           Interview& interview) {
    const double rounding = sameTime * scenario.duration;
    Count base{0, scenario.initialReach};
    if (scenario.progress) {
        for (const Count& count : scenario.progress->observed) {
            if (count.time < entries[0].to - rounding) base = count;
        }
    }
    const auto day = [&](double time) { return fmt::format("{:.6g}", scenario.days(time)); };
    double longest = entries.size() > 1 ? 0 : scenario.step.value_or(scenario.duration);
    for (std::size_t i = 1; i < entries.size(); ++i) {
        longest = std::max(longest, entries[i].to - entries[i - 1].to);
    }
    if (!mayHaveGaps && entries[0].to - base.time > longest + rounding) {
        throw InputError(
            fmt::format("Row {}: New people can only be added to the count before them, and there "
                        "is none between day {} and day {}.",
                        entries[0].row, day(base.time), day(entries[0].to)));
    }
    const std::string people = countText(scenario.display.people(base.share));
    interview.tell(
        base.time == 0
            ? fmt::format("New people are added to the {} who were there at the start.", people)
            : fmt::format("New people are added to the {} of day {}.", people, day(base.time)));
    double total = base.share;
    double before = base.time;
    for (LogEntry& entry : entries) {
        entry.counted = total += entry.counted.value_or(0);
        entry.from = std::exchange(before, entry.to);
    }
}

void addTo(std::vector<LeverFigure>& figures, Lever lever, double value) {
    const auto same = std::find_if(figures.begin(), figures.end(),
                                   [&](const LeverFigure& each) { return each.lever == lever; });
    if (same == figures.end()) return figures.push_back({lever, value});
    same->value = same->value.value_or(0) + value;
}

/// Gathers a table's figures into an entry for each day.
class DayBook {
public:
    DayBook(const Scenario& scenario, bool ofPeople) : m_scenario(scenario), m_ofPeople(ofPeople) {}

    /// The figures must come in order of time. `value` is a share of the audience, or money.
    void add(double time, const CountsFigure& figure, double value) {
        const bool isNewDay = m_entries.empty() || m_entries.back().to != time;
        if (isNewDay) m_entries.push_back({.from = time, .to = time, .row = figure.cell.row});
        if (isNewDay && !m_ofPeople) m_seen.clear();
        if (isNewDay) m_hasTotal = false;
        LogEntry& entry = m_entries.back();
        if (const auto [first, isNew] = m_seen.emplace(figure.source, figure.cell.row); !isNew) {
            m_repeats += m_ofPeople ? 1 : 0;
            if (m_ofPeople) return;
            throw InputError(fmt::format("Row {}: Day {:.6g} has another count in row {}.",
                                         figure.cell.row, m_scenario.days(time), first->second));
        }
        if (figure.kind == CountsFigure::Spend) {
            return addSpend(entry, figure, m_scenario.display.spend(value));
        }
        if (figure.kind == CountsFigure::Everyone && !std::exchange(m_hasTotal, true)) {
            entry.counted = 0;
        }
        if (figure.kind == CountsFigure::Everyone || !m_hasTotal) {
            entry.counted = entry.counted.value_or(0) + value;
        }
        if (figure.kind == CountsFigure::Source && figure.lever) {
            addTo(entry.brought, *figure.lever, value);
        }
    }

    std::vector<LogEntry> entries(Interview& interview) {
        if (m_repeats > 0) {
            interview.tell(fmt::format(
                "Rows that repeat someone's address are left out: {} in all.", m_repeats));
        }
        // A source that has no row on one day brought nobody then.
        std::vector<LeverFigure> sources;
        for (const LogEntry& entry : m_entries) {
            for (const LeverFigure& figure : entry.brought) addTo(sources, figure.lever, 0);
        }
        for (LogEntry& entry : m_entries) {
            for (const LeverFigure& source : sources) {
                if (m_ofPeople || !m_hasTotal) addTo(entry.brought, source.lever, 0);
            }
        }
        return std::move(m_entries);
    }

private:
    static void addSpend(LogEntry& entry, const CountsFigure& figure, double spend) {
        if (figure.lever == Lever::reward()) {
            entry.rewardSpend = entry.rewardSpend.value_or(0) + spend;
        } else if (figure.lever) {
            addTo(entry.channelSpends, *figure.lever, spend);
        }
    }

    const Scenario& m_scenario;
    bool m_ofPeople;
    std::vector<LogEntry> m_entries;
    std::map<std::string, std::size_t> m_seen;  // the row of each source
    bool m_hasTotal = false;
    std::size_t m_repeats = 0;
};

/// Makes running totals mean what the scenario's do, and their sources new people.
void takeRunningTotals(std::vector<LogEntry>& entries, const Scenario& scenario, bool hasTotals,
                       Interview& interview) {
    const double start = hasTotals ? scenario.countedFrom() : scenario.initialReach;
    const std::string before = countText(scenario.display.people(start));
    const bool leavesThemOut =
        start > 0 &&
        (!hasTotals || entries[0].counted < start ||
         interview.ask(
             fmt::format("Do the totals include the {} who were there before the campaign?",
                         before),
             {"They include them", "They count only the new ones"}) == 1);
    if (leavesThemOut) {
        interview.tell(
            fmt::format("The totals are added to the {} who were there at the start.", before));
    }
    std::vector<LeverFigure> soFar;
    bool hasMoney = false;
    for (LogEntry& entry : entries) {
        if (leavesThemOut) entry.counted = entry.counted.value_or(0) + start;
        const std::vector<LeverFigure> earlier = std::exchange(soFar, entry.brought);
        for (const LeverFigure& figure : earlier) {
            addTo(entry.brought, figure.lever, -figure.value.value_or(0));
        }
        hasMoney = hasMoney || entry.rewardSpend || !entry.channelSpends.empty();
        entry.rewardSpend.reset();
        entry.channelSpends.clear();
    }
    if (hasMoney) {
        interview.tell(
            "Beside running totals, sums of money may be running totals too, and are not read.");
    }
}

}  // namespace

CountsTable parseCounts(std::string_view bytes, const Scenario& scenario,
                        const std::vector<std::size_t>& answers) {
    Interview interview(answers);
    const CountsLayout layout = findCounts(bytes, scenario, interview);
    const std::vector<CountsFigure>& figures = layout.figures;
    const std::vector<double> days = readDays(layout.days, scenario.display, interview);
    CountsColumn people{layout.heading};
    for (const CountsFigure& figure : figures) {
        if (figure.kind != CountsFigure::Spend) people.cells.push_back(figure.cell);
    }
    const std::vector<double> shares = readShares(people, scenario, interview);
    const auto has = [&](CountsFigure::Kind kind) {
        return std::any_of(figures.begin(), figures.end(),
                           [kind](const CountsFigure& each) { return each.kind == kind; });
    };
    const bool areNew = holdsNewPeople(people, has(CountsFigure::Source),
                                       fallsOften(figures, days, shares), interview);

    std::multimap<double, std::pair<const CountsFigure*, double>> byDay;
    std::size_t early = 0;
    for (std::size_t i = 0, share = 0; i < figures.size(); ++i) {
        const double value =
            figures[i].kind == CountsFigure::Spend ? readSum(figures[i].cell) : shares[share++];
        if (days[i] < 0 || (days[i] == 0 && areNew)) {
            early += i == 0 || figures[i].cell.row != figures[i - 1].cell.row ? 1 : 0;
        } else {
            byDay.emplace(days[i], std::pair(&figures[i], value));
        }
    }
    if (byDay.empty()) {
        throw InputError("Every row is from before the campaign started. Check its start date.");
    }
    if (early > 0) {
        interview.tell(
            fmt::format("Rows from before the campaign started are left out: {} in all.", early));
    }
    DayBook book(scenario, layout.days.holdsMoments);
    for (const auto& [day, figure] : byDay) {
        book.add(scenario.timeOfDay(day), *figure.first, figure.second);
    }
    std::vector<LogEntry> entries = book.entries(interview);
    if (areNew) {
        addUp(entries, scenario, layout.days.holdsMoments, interview);
    } else {
        takeRunningTotals(entries, scenario, has(CountsFigure::Everyone), interview);
    }
    return {std::move(entries), interview.notes()};
}

}  // namespace groundswell

#include "core/files/counts/counts_table.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/files/counts/counts_layout.h"
#include "core/files/counts/day_column.h"
#include "core/files/counts/share_column.h"
#include "core/import/reading/question.h"
#include "core/scenario/money_text.h"

namespace groundswell {
namespace {

/// Rising figures prove nothing, since each week of a growing campaign brings more than the last.
bool holdsNewPeople(const CountsColumn& column, Interview& interview) {
    const CountsHeading& heading = column.heading;
    const bool running = heading.hasAny({"cumulative", "cum", "running", "far", "date"});
    const bool fresh = heading.hasAny({"new", "newly", "added", "daily", "weekly", "per", "this"});
    if (running != fresh) return fresh;
    const bool hasPlus = column.cells.back().text.starts_with('+');
    if (!fresh && !hasPlus &&
        (heading.hasAny({"total", "reached", "heard", "aware", "counted"}) ||
         column.cells.size() == 1)) {
        return false;
    }
    const ColumnCell& cell = column.cells.back();
    return interview.ask(
               fmt::format("Whom does {} in row {} count?", inQuotes(cell.text), cell.row),
               {"Everyone who had heard by then",
                "Only those who were new since the last count"}) == 1;
}

/// Turns new people into running totals, from what is known of the time before the first entry.
void addUp(std::vector<LogEntry>& entries, const Scenario& scenario, Interview& interview) {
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
        const double gap = entries[i].to - entries[i - 1].to;
        if (gap <= rounding) {
            throw InputError(fmt::format("Row {}: Day {} has another count in row {}.",
                                         entries[i].row, day(entries[i].to), entries[i - 1].row));
        }
        longest = std::max(longest, gap);
    }
    if (entries[0].to - base.time > longest + rounding) {
        throw InputError(
            fmt::format("Row {}: New people can only be added to the count before them, and there "
                        "is none between day {} and day {}.",
                        entries[0].row, day(base.time), day(entries[0].to)));
    }
    const std::string people = countText(scenario.display.people(base.share));
    interview.tell(
        base.time == 0
            ? fmt::format("New people are added to the {} who knew at the start.", people)
            : fmt::format("New people are added to the {} who had heard by day {}.", people,
                          day(base.time)));
    double total = base.share;
    for (LogEntry& entry : entries) entry.counted = total += *entry.counted;
}

}  // namespace

CountsTable parseCounts(std::string_view bytes, const Scenario& scenario,
                        const std::vector<std::size_t>& answers) {
    Interview interview(answers);
    const CountsLayout layout = findCounts(bytes, scenario.display, interview);
    const std::vector<double> days = readDays(layout.days, scenario.display, interview);
    const std::vector<double> shares = readShares(layout.counts, scenario, interview);
    std::vector<LogEntry> entries;
    for (std::size_t i = 0; i < days.size(); ++i) {
        const double time = scenario.timeOfDay(days[i]);
        entries.push_back(
            {.from = time, .to = time, .counted = shares[i], .row = layout.days.cells[i].row});
    }
    std::stable_sort(
        entries.begin(), entries.end(),
        [](const LogEntry& left, const LogEntry& right) { return left.to < right.to; });
    if (holdsNewPeople(layout.counts, interview)) addUp(entries, scenario, interview);
    return {std::move(entries), interview.notes()};
}

}  // namespace groundswell

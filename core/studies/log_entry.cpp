#include "core/studies/log_entry.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/scenario/money_text.h"
#include "core/support/date_text.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

using CalendarDay = std::chrono::year_month_day;

/// Finds the entries that cannot be true, each with a sentence that says why.
class EntryChecker {
public:
    EntryChecker(const Campaign& campaign, std::optional<CalendarDay> today)
        : m_scenario(campaign.scenario), m_groups(campaign.groupCount()), m_today(today) {}

    /// The recorded counts together with those of the entries. Throws InputError.
    std::vector<Count> mergedCounts(const std::vector<LogEntry>& entries) {
        if (m_scenario.progress) {
            for (const Count& count : m_scenario.progress->observed) {
                m_counts[count.time] = {count, nullptr, true};
            }
        }
        for (const LogEntry& entry : entries) add(entry);
        checkRising();
        throwIfAnyFault();
        shareSources();
        for (const LogEntry& entry : entries) addSources(entry);
        throwIfAnyFault();
        std::vector<Count> counts;
        for (const auto& each : m_counts) counts.push_back(each.second.count);
        return counts;
    }

private:
    struct SourcedCount {
        Count count;
        const LogEntry* entry = nullptr;  ///< Null if it stands as it was recorded.
        bool wasRecorded = false;
    };

    std::string day(double time) const { return fmt::format("{:.6g}", m_scenario.days(time)); }
    std::string people(double share) const { return countText(m_scenario.display.people(share)); }

    /// Empty if the entry is sound by itself.
    std::string faultOf(const LogEntry& entry) const {
        const Display& display = m_scenario.display;
        if (!(entry.to >= 0)) return "That day is before the campaign started.";
        if (entry.to > m_scenario.duration * (1 + sameTime)) {
            return fmt::format("Day {} lies in the future: the campaign ends on day {}.",
                               day(entry.to), day(m_scenario.duration));
        }
        const double recorded = m_scenario.progress ? m_scenario.progress->until : 0;
        if (m_today && display.startDate && entry.to > recorded) {
            const std::chrono::days gone =
                std::chrono::sys_days(*m_today) - std::chrono::sys_days(*display.startDate);
            // Before the start date, every count is a rehearsal.
            if (gone.count() >= 0 && m_scenario.days(entry.to) * (1 - sameTime) >
                                         static_cast<double>(gone.count() + 1)) {
                return fmt::format(
                    "Day {} lies in the future: the campaign's start date is {}, and today is {}. "
                    "To rehearse, move the start date ahead.",
                    day(entry.to), isoDateText(*display.startDate), isoDateText(*m_today));
            }
        }
        if (entry.counted && !(*entry.counted > 0)) return "A count must be more than nobody.";
        if (entry.counted > 1.0) {
            return fmt::format("{} people are more than the whole audience of {}.",
                               people(*entry.counted), people(1));
        }
        const auto isNegative = [](const LeverFigure& figure) {
            return figure.value.value_or(0) < 0;
        };
        if (std::any_of(entry.brought.begin(), entry.brought.end(), isNegative)) {
            return "A source cannot bring fewer than nobody.";
        }
        if (std::any_of(entry.channelSpends.begin(), entry.channelSpends.end(), isNegative) ||
            entry.adSpend.value_or(0) < 0 || entry.rewardSpend.value_or(0) < 0 ||
            std::any_of(entry.offers.begin(), entry.offers.end(),
                        [](double offer) { return offer < 0; })) {
            return "A sum of money cannot be negative.";
        }
        if (entry.offers.size() > 1 && entry.offers.size() != m_groups) {
            return fmt::format("Give one reward for everyone, or one for each group: {} in all.",
                               m_groups);
        }
        return {};
    }

    void add(const LogEntry& entry) {
        if (std::string fault = faultOf(entry); !fault.empty()) {
            return blame(entry, std::move(fault));
        }
        if (!entry.counted) return;
        const double rounding = sameTime * m_scenario.duration;
        auto same = m_counts.lower_bound(entry.to - rounding);
        if (same == m_counts.end() || same->first > entry.to + rounding) {
            same = m_counts.insert(same, {entry.to, {}});
        } else if (same->second.entry && same->second.count.share != *entry.counted) {
            return blame(entry, fmt::format("Day {} has another count in row {}.", day(entry.to),
                                            same->second.entry->row));
        }
        same->second.count.time = same->first;
        same->second.count.share = *entry.counted;
        same->second.entry = &entry;
    }

    void shareSources() {
        double start = m_scenario.initialReach;
        std::vector<Count*> sharers;
        for (auto& each : m_counts) {
            Count& count = each.second.count;
            sharers.push_back(&count);
            if (!each.second.wasRecorded) continue;
            const SourceCounts whole = count.sources;
            double before = start;
            for (Count* sharer : sharers) {
                if (sharers.size() == 1 || !(count.share > start)) break;
                sharer->sources = whole;
                sharer->sources.scale(std::max(sharer->share - before, 0.0) /
                                      (count.share - start));
                before = std::max(before, sharer->share);
            }
            sharers.clear();
            start = count.share;
        }
    }

    void addSources(const LogEntry& entry) {
        if (entry.brought.empty()) return;
        const double rounding = sameTime * m_scenario.duration;
        const auto same = m_counts.lower_bound(entry.to - rounding);
        if (same == m_counts.end() || same->first > entry.to + rounding) {
            return blame(entry, "Enter the total first, and then where they came from.");
        }
        for (const LeverFigure& figure : entry.brought) {
            same->second.count.sources.set(figure.lever, figure.value);
        }
    }

    void checkRising() {
        const SourcedCount* before = nullptr;
        for (const auto& each : m_counts) {
            const SourcedCount& now = each.second;
            if (before && now.count.share < before->count.share) {
                const SourcedCount& fresh = now.entry ? now : *before;
                const Count& other = now.entry ? before->count : now.count;
                blame(
                    *fresh.entry,
                    fmt::format(fmt::runtime(now.entry ? "{} is fewer than the {} who had heard by "
                                                         "day {}. A count includes everyone so far."
                                                       : "{} is more than the {} who had heard by "
                                                         "day {}, which is later."),
                                people(fresh.count.share), people(other.share), day(other.time)));
            }
            before = &now;
        }
    }

    void blame(const LogEntry& entry, std::string fault) {
        m_faults.emplace(entry.row, std::move(fault));
    }

    void throwIfAnyFault() const {
        constexpr std::size_t mostListed = 4;
        if (m_faults.empty()) return;
        std::vector<std::string> lines;
        for (const auto& [row, fault] : m_faults) {
            if (lines.size() == mostListed) {
                lines.push_back(fmt::format("In all, {} rows are refused.", m_faults.size()));
                break;
            }
            lines.push_back(row > 0 ? fmt::format("Row {}: {}", row, fault) : fault);
        }
        throw InputError(fmt::format("{}", fmt::join(lines, "\n")));
    }

    const Scenario& m_scenario;
    std::size_t m_groups;
    std::optional<CalendarDay> m_today;
    std::map<double, SourcedCount> m_counts;      ///< By time.
    std::map<std::size_t, std::string> m_faults;  ///< By row.
};

}  // namespace

std::vector<Count> checkedCounts(const Campaign& campaign, const std::vector<LogEntry>& entries,
                                 std::optional<CalendarDay> today) {
    return EntryChecker(campaign, today).mergedCounts(entries);
}

}  // namespace groundswell

#pragma once

#include <string_view>

#include "core/files/counts/interview.h"
#include "core/studies/log_entry.h"

namespace groundswell {

constexpr std::size_t largestCountsFile = 32 << 20;

struct CountsTable {
    /// In order of time, each with its row and the share that had heard by then. They have yet to
    /// pass `checkedCounts`.
    std::vector<LogEntry> entries;
    std::vector<std::string> notes;  ///< Sentences on what was assumed or left out.
};

/// Reads a campaign's counts from pasted text or a file's bytes, as `readSmallTable` takes them:
/// people or shares, running totals or new people, by day, week or date.
///
/// Throws InputError, which is a CountsQuestion where the table can be read in several ways. Call
/// again with the index of the user's choice added to `answers`.
CountsTable parseCounts(std::string_view bytes, const Scenario& scenario,
                        const std::vector<std::size_t>& answers = {});

}  // namespace groundswell

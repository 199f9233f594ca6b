#pragma once

#include "core/import/tables/column_pairs.h"

// Tables that give numbers of contacts, and not links.

namespace groundswell {

/// Numbers under a heading such as "Followers".
bool countsContacts(const ColumnProfile& column);

/// If the table holds degrees or counts, sets its layout and columns and returns true. `links` is
/// the best reading as links, or null if there is none.
bool guessCounts(const TableProfile& profile, const ColumnPair* links,
                 std::optional<TableLayout> chosen, TableShape& shape);

/// The readings as degrees or counts that a table allows, though its header does not say so.
std::vector<Answer> answersAsCounts(const TableProfile& profile, const TableShape& shape);

}  // namespace groundswell

#pragma once

#include "core/import/tables/column_pairs.h"

// From the evidence of column_pairs.h to a reading, or to a question.

namespace groundswell {

/// Sets the layout and the columns, or else a doubt with its likely answers. Returns false if more
/// rows might show something else.
bool guessColumns(const TableProfile& profile, SampleRows body, const ImportChoices& choices,
                  TableShape& shape);

/// The same where the user has chosen the columns, which `shape.columns` holds.
void followChosenColumns(const TableProfile& profile, const ImportChoices& choices,
                         TableShape& shape);

/// Once `shape.ends` are set: whether the table is a roster, whether its cells hold several names
/// or are to be filled down, and which column holds weights. What is assumed gets a note.
void shapeLinkDetails(const TableProfile& profile, const ImportChoices& choices, TableShape& shape);

}  // namespace groundswell

#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/files/workbook_writer.h"
#include "core/studies/people_list.h"

// A list of people for programs and spreadsheets. docs/command-line.md defines the keys.

namespace groundswell {

std::string peopleJson(const PeopleList& list, std::span<const Person> people,
                       std::optional<int> bestCount = {});

/// The keys of the JSON with their figures rounded, then the name of the group, the user's own
/// columns, and the ids by which to join it to their files. Throws Cancelled.
Table peopleTable(const PeopleList& list, std::span<const Person> people,
                  const std::stop_token& stop = {});

/// That table, which goes on over further sheets if one cannot hold it.
std::vector<Worksheet> peopleWorkbook(Table table);

}  // namespace groundswell

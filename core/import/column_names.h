#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What people and programs call the columns of a network's table.

namespace groundswell {

/// How far down a header is looked for.
constexpr std::size_t lowestHeaderRow = 30;

/// Small letters and digits only, so that "Source ID" and "source_id" are one name.
std::string bareName(std::string_view cell);

struct NamedEnds {
    std::size_t from = 0;
    std::size_t to = 0;
    /// As with source and target. Others, such as user1 and user2, could be people's names.
    bool certain = false;
    /// What the two names share if only a number or a letter tells them apart, such as "user".
    std::optional<std::string> stem;
};

/// The columns that a header names as the two ends of a link.
std::optional<NamedEnds> namedEnds(const std::vector<std::string>& header);

/// Degree and count; or degree alone, in a table with a row for each person; or none.
std::vector<std::size_t> namedDegreeColumns(const std::vector<std::string>& header);

// These take a bare name.
bool namesShare(std::string_view name);
bool namesPerson(std::string_view name);     ///< Such as "employee" or "node id".
bool namesAttribute(std::string_view name);  ///< Of a link, such as "weight".
bool namesRowNumber(std::string_view name);
bool namesTotal(std::string_view name);
bool namesRelation(std::string_view name);  ///< Between the two ends, as in Cytoscape's "a pp b".

}  // namespace groundswell

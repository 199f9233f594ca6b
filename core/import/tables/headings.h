#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/tables/vocabulary.h"

// What a table's header says about its columns.

namespace groundswell {

/// How far down a header is looked for.
constexpr std::size_t lowestHeaderRow = 30;
/// No table of links is wider, and the search for a pair of columns is quadratic.
constexpr std::size_t mostNamedColumns = 200;

/// Small letters and digits only, so that "Source ID" and "source_id" are one name.
std::string bareName(std::string_view cell);

/// Whom a column is about.
enum class Role {
    Unknown,
    Person,     ///< The one whose row it is: "Name", "Customer ID".
    Referrer,   ///< Who brought them, or stands above them: "Referred by", "Manager".
    Contact,    ///< Whom they know or brought: "Friend 2", "Referee".
    Attribute,  ///< Nobody: "Signup date", "Referrer bonus".
};

struct Heading {
    explicit Heading(std::string_view cell = {});

    bool says(std::uint32_t anyOf) const { return (meanings & anyOf) != 0; }
    bool namesPeople() const { return role != Role::Unknown && role != Role::Attribute; }
    /// Whether numbers under it would be numbers of contacts, as under "Followers".
    bool mayCountContacts() const;

    std::string bare;
    std::string stem;  ///< Without numbers, so that "Friend 1" and "2nd friend" have the same.
    std::uint32_t meanings = 0;  ///< Of all its words.
    Role role = Role::Unknown;
};

std::vector<Heading> headingsOf(const std::vector<std::string>& header);

/// Two columns that a header names as the ends of a link, with a pair such as source and target.
struct NamedEnds {
    std::size_t from = 0;
    std::size_t to = 0;
    int rank = 0;  ///< The lowest is the likeliest, where a header has several pairs.
    /// As with source and target. Others, such as user1 and user2, could be people's names.
    bool certain = false;
    bool alsoSpans = false;  ///< As with start and end.
    /// What the two names share if only a number or a letter tells them apart, such as "user".
    std::optional<std::string> stem;
};

std::vector<NamedEnds> allNamedEnds(const std::vector<std::string>& header);
/// The likeliest of them.
std::optional<NamedEnds> namedEnds(const std::vector<std::string>& header);

struct DegreeColumns {
    std::size_t degree = 0;
    std::size_t count = 0;
};
/// Where a header names a number of contacts, and how many people have it.
std::optional<DegreeColumns> namedDegreeColumns(const std::vector<std::string>& header);

bool namesShare(std::string_view cell);  ///< Such as "Share of people" or "%".
// These take a bare name.
bool namesRowNumber(std::string_view name);
bool namesTotal(std::string_view name);
/// Of the column by which a survey tool ties the rows of a repeated question to their respondents.
bool namesParentRow(std::string_view name);
bool namesRelation(std::string_view name);  ///< Between the two ends, as in Cytoscape's "a pp b".

}  // namespace groundswell

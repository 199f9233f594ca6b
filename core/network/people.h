#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/network/network_spec.h"
#include "core/support/name_list.h"

// Who the people of a contact list are. Names and values are text, whatever they look like.

namespace groundswell {

/// One fact about each person, such as their city.
struct PeopleColumn {
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    /// Looking up every value of a column such as addresses would slow the import for nothing.
    static constexpr std::size_t mostToldApart = 1000;

    std::string name;
    NameList values;                     ///< None is empty. Past `mostToldApart`, they may repeat.
    std::vector<std::uint32_t> valueOf;  ///< By person: a place in `values`, or `none`.

    std::string_view at(Person person) const {
        return valueOf[person] == none ? std::string_view() : values[valueOf[person]];
    }
    bool operator==(const PeopleColumn&) const = default;
};

using PeopleColumns = std::vector<std::shared_ptr<const PeopleColumn>>;

/// What the network's own file says about its people.
struct People {
    NameList names;  ///< By person. All differ, and none is empty.
    /// By person, where the file's links call them something else than their names. Else empty.
    NameList ids;
    std::string idHeading;  ///< Of the column that has the ids, or else the names. May be empty.
    PeopleColumns columns;
};

/// A table of people, joined to a network.
struct JoinedTable {
    PeopleColumns columns;
    std::shared_ptr<const PeopleColumn> ids;  ///< The column that names them, as it spells them.
    bool hasSheetDetails = false;             ///< Merged cells or padded numbers had a part.
    std::vector<std::string> headings;  ///< Of the whole table, with the one that names people.
    std::vector<Person> withoutRow;     ///< In the network, but not in the table.
    NameList strangers;                 ///< In the table, but not in the network.
    std::size_t repeatedRows = 0;       ///< Later rows of someone, which were left aside.
};

/// The contact list that a network was read from, or null if it has none or the file has gone.
const FileNetwork* contactListOf(const NetworkSpec& network);

// These need a network with a graph. One without `people` has their numbers, from 1, for names.

std::string nameOf(const FileNetwork& network, Person person);

/// The columns of the table of people, and then those of the file that it does not replace.
PeopleColumns columnsOf(const FileNetwork& network);

/// The columns by which a list of these people can be joined to the files that they came from.
PeopleColumns idColumnsOf(const FileNetwork& network);

/// Throws an InputError for `key` that gives the nearest column, if there is none of this name.
const PeopleColumn& columnNamed(const FileNetwork& network, const std::string& name,
                                const std::string& key);

/// Who has each of these names, or else has it for an id.
std::vector<std::optional<Person>> findPeople(const FileNetwork& network,
                                              const std::vector<std::string>& names);

std::string nearestName(const FileNetwork& network, const std::string& name);

/// Throws an InputError for `key` that gives the nearest name, if one is not in the network.
std::vector<Person> peopleNamed(const FileNetwork& network, const std::vector<std::string>& names,
                                const std::string& key);

}  // namespace groundswell

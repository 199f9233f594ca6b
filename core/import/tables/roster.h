#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "core/import/reading/reading.h"
#include "core/import/tables/oddity.h"
#include "core/import/tables/table_shape.h"

namespace groundswell {

/// The people of a table that has a row for each. Once all are known, it finds the row of each
/// referrer or contact, by any of the person's names and in any spelling.
class Roster {
public:
    /// The shape has a roster. It refers to its arguments.
    Roster(Reading& reading, const TableShape& shape, NobodyFilter& nobody);

    /// The name by which the row's person is linked: `own`, unless that is empty or a namesake's.
    /// It lasts until the next row. Empty if the row names nobody.
    std::string_view nameOf(Cells cells, std::string_view own);
    /// Call once for each row that has a name, after adding its links.
    void declare(Cells cells, std::string_view name);

    /// Throws an ImportQuestion where a referrer may be a word for no one.
    void matchReferences();

private:
    struct Stranger {
        Person person = 0;
        std::uint32_t links = 0;
        Person row = noPerson;  ///< Whose row it was matched to.
    };

    std::vector<Stranger> findStrangers();
    void matchToRows(std::vector<Stranger>& strangers);
    void reportStrangers(std::vector<Stranger> strangers);

    Reading& m_reading;
    const TableShape& m_shape;
    const RosterShape& m_roster;
    NobodyFilter& m_nobody;
    std::vector<std::size_t> m_otherColumns;  ///< They become the people's own.
    NameList m_aliases;  ///< For each declared row, one for each of the shape's.
    std::unordered_map<std::size_t, std::size_t> m_identities;  ///< Hashes, by the name's.
    std::string m_name;
    std::string m_joined;
    Oddity m_namesake{
        "is a second person called \"{}\", and a link to that name goes to the first"};
};

}  // namespace groundswell

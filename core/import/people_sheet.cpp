#include "core/import/people_sheet.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include <fmt/format.h>

#include "core/import/people_rows.h"
#include "core/import/tables/cell_names.h"
#include "core/import/tables/headings.h"
#include "core/import/tables/vocabulary.h"

namespace groundswell {
namespace {

class SheetJoiner {
public:
    SheetJoiner(const TablePreview& table, Reading& reading) : m_links(reading.links) {
        const std::size_t first = table.columns.front();
        m_byParentRow =
            first < table.header.size() && namesParentRow(bareName(table.header[first]));
    }

    bool mayNamePeople(const std::string& heading) const {
        return m_byParentRow ? isOneOf(bareName(heading), "index key")
                             : Heading(heading).role == Role::Person;
    }

    /// Returns whether the rows are those of the links' people.
    bool join(const RowsOfPeople& rows) {
        const NameList& names = m_links.names();
        for (auto person = static_cast<Person>(m_named.empty() ? 0 : names.size());
             person < names.size(); ++person) {
            m_named.emplace(looseSpelling(names[person]), person);
        }
        const PeopleColumn* key = nullptr;
        std::size_t most = 0;
        for (const std::string& heading : rows.headings) {
            const PeopleColumn* column = rows.cells.find(heading);
            const Role role = Heading(heading).role;
            const bool ofOthers = role == Role::Contact || role == Role::Referrer;
            if (!column || (!ofOthers && !mayNamePeople(heading))) continue;
            const Matches matches = matchesOf(*column);
            if (ofOthers && matches.people > 1) return false;  // It is another sheet of links.
            if (ofOthers || matches.people <= most || 10 * matches.rows > 11 * matches.people) {
                continue;
            }
            key = column;
            most = matches.people;
        }
        if (!key) return false;
        const PeopleColumn* label = labelIn(rows, *key);
        if (!m_byParentRow && 2 * (most + (label ? matchesOf(*label).people : 0)) <= names.size()) {
            return false;
        }
        declare(rows, *key, label);
        return true;
    }

private:
    struct Matches {
        std::size_t rows = 0;
        std::size_t people = 0;
    };

    static std::string_view cellOf(const PeopleColumn* column, std::size_t row) {
        return column && row < column->valueOf.size() ? column->at(row) : std::string_view();
    }

    Person personCalled(std::string_view name) const {
        const auto found = name.empty() ? m_named.end() : m_named.find(looseSpelling(name));
        return found == m_named.end() ? noPerson : found->second;
    }

    Matches matchesOf(const PeopleColumn& column) const {
        Matches matches;
        std::unordered_set<Person> people;
        for (std::size_t row = 0; row < column.valueOf.size(); ++row) {
            const Person person = personCalled(column.at(row));
            if (person == noPerson) continue;
            ++matches.rows;
            people.insert(person);
        }
        matches.people = people.size();
        return matches;
    }

    /// The column of whole names, unless the links go by names already.
    const PeopleColumn* labelIn(const RowsOfPeople& rows, const PeopleColumn& key) const {
        if (Heading(key.name).says(PersonsName)) return nullptr;
        for (const std::string& name : rows.headings) {
            const Heading heading(name);
            const bool names = heading.says(PersonsName) ||
                               (m_byParentRow && heading.says(Someone) && !heading.says(Key));
            if (heading.role == Role::Person && names && !heading.says(Given | Family)) {
                return rows.cells.find(name);
            }
        }
        return nullptr;
    }

    void declare(const RowsOfPeople& rows, const PeopleColumn& key, const PeopleColumn* label) {
        std::vector<const PeopleColumn*> others;
        for (const std::string& heading : rows.headings) {
            const PeopleColumn* column = rows.cells.find(heading);
            if (column && column != &key && column != label) others.push_back(column);
        }
        const NameList names = m_links.names();
        std::vector<bool> isTaken(names.size());
        std::vector<Person> byLabel;
        for (std::size_t row = 0; row < key.valueOf.size(); ++row) {
            if (key.at(row).empty() || namesTotal(bareName(key.at(row)))) continue;
            for (const PeopleColumn* column : others) {
                m_links.describeNext(column->name, cellOf(column, row));
            }
            const Person person = personCalled(key.at(row));
            if (person != noPerson) isTaken[person] = true;
            m_links.declare(person == noPerson ? key.at(row) : names[person], cellOf(label, row));
            byLabel.push_back(personCalled(cellOf(label, row)));
        }
        // A link may have a person's id at one end, and their name at the other.
        const std::span<const Person> declared = std::span(m_links.declared()).last(byLabel.size());
        for (std::size_t row = 0; row < byLabel.size(); ++row) {
            if (byLabel[row] == noPerson || isTaken[byLabel[row]]) continue;
            isTaken[byLabel[row]] = true;
            m_links.merge(byLabel[row], declared[row]);
        }
        m_links.setIdHeading(key.name);
    }

    LinkCollector& m_links;
    bool m_byParentRow = false;
    std::unordered_map<std::string, Person> m_named;
};

}  // namespace

bool addSheetOfPeople(const FileParts& file, const FilePart& ofLinks, const TablePreview& table,
                      const ImportOptions& options, Reading& reading) {
    constexpr std::size_t mostSearched = 50;
    if (file.parts.size() > mostSearched) return false;
    SheetJoiner joiner(table, reading);
    const auto namesPeople = [&](const std::vector<std::string>& headings) {
        return std::any_of(headings.begin(), headings.end(),
                           [&](const std::string& each) { return joiner.mayNamePeople(each); });
    };
    for (const FilePart& part : file.parts) {
        if (&part == &ofLinks || part.hidden) continue;
        RowsOfPeople rows;
        try {
            rows = readPeopleRows(part, {}, {{}, options.stop}, namesPeople);
        } catch (const InputError&) {
            continue;  // It need not be a table at all.
        }
        if (!joiner.join(rows)) continue;
        reading.notes.push_back(
            {fmt::format("The people and their columns were read from {}.", inQuotes(part.name)),
             Answer{"Read the links alone", {.bareSheet = true}}});
        return true;
    }
    return false;
}

}  // namespace groundswell

#include "core/import/reading/column_collector.h"

#include <algorithm>

namespace groundswell {
namespace {

/// Each column takes four bytes a person, so those of a file that has endless ones are left aside.
constexpr std::size_t mostPeopleColumns = 256;

}  // namespace

std::uint32_t ColumnCollector::Column::placeOf(std::string_view value) {
    const auto next = static_cast<std::uint32_t>(cells.values.size());
    if (next <= PeopleColumn::mostToldApart) {
        if (const auto known = places.find(value); known != places.end()) return known->second;
        places.emplace(value, next);
    }
    cells.values.add(value);
    return next;
}

void ColumnCollector::set(std::string_view column, std::size_t record, std::string_view value) {
    if (column.empty() || value.empty()) return;
    // Records tend to give their columns in one order, so the search begins after the last.
    std::size_t tried = 0;
    for (; tried < m_columns.size(); ++tried) {
        if (++m_last == m_columns.size()) m_last = 0;
        if (m_columns[m_last].cells.name == column) break;
    }
    if (tried == m_columns.size()) {
        if (tried == mostPeopleColumns) return;
        m_last = tried;
        m_columns.emplace_back().cells.name = column;
    }
    Column& found = m_columns[m_last];
    if (record < found.cells.valueOf.size()) return;
    found.cells.valueOf.resize(record, PeopleColumn::none);
    found.cells.valueOf.push_back(found.placeOf(value));
}

const PeopleColumn* ColumnCollector::find(std::string_view column) const {
    const auto found = std::find_if(m_columns.begin(), m_columns.end(),
                                    [&](const Column& each) { return each.cells.name == column; });
    return found == m_columns.end() ? nullptr : &found->cells;
}

PeopleColumns ColumnCollector::byPerson(std::span<const std::uint32_t> recordOf) const {
    constexpr std::uint32_t none = PeopleColumn::none;
    PeopleColumns columns;
    for (const Column& column : m_columns) {
        const PeopleColumn& records = column.cells;

        // The values are gathered afresh, since those that nobody has must not make groups.
        Column people{{.name = records.name}};
        people.cells.valueOf.reserve(recordOf.size());
        std::vector<std::uint32_t> moved(records.values.size(), none);
        for (const std::uint32_t record : recordOf) {
            const std::uint32_t old =
                record < records.valueOf.size() ? records.valueOf[record] : none;
            if (old != none && moved[old] == none) moved[old] = people.placeOf(records.values[old]);
            people.cells.valueOf.push_back(old == none ? none : moved[old]);
        }
        if (people.cells.values.size() == 0) continue;
        columns.push_back(std::make_shared<const PeopleColumn>(std::move(people.cells)));
    }
    return columns;
}

}  // namespace groundswell

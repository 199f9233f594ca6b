#include "core/import/tables/column_profile.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/import/tables/written_numbers.h"
#include "core/support/name_list.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t mostProfiledCells = 2'000'000;
/// Enough to tell a column's form, and the sign between its names.
constexpr std::size_t mostInspectedCells = 300;

using Hashes = std::vector<std::uint64_t>;

std::uint64_t hashOf(std::string_view value) {
    return std::hash<std::string>()(looseSpelling(value)) | 1;
}

Hashes distinctOf(Hashes hashes) {
    std::erase(hashes, 0);
    std::sort(hashes.begin(), hashes.end());
    hashes.erase(std::unique(hashes.begin(), hashes.end()), hashes.end());
    return hashes;
}

Overlap overlapOfSets(const Hashes& left, const Hashes& right) {
    std::size_t count = 0;
    for (auto a = left.begin(), b = right.begin(); a != left.end() && b != right.end();) {
        const std::uint64_t least = std::min(*a, *b);
        count += *a == *b ? 1 : 0;
        if (*a == least) ++a;
        if (*b == least) ++b;
    }
    if (count == 0) return {};
    return {count,
            static_cast<double>(count) / static_cast<double>(std::min(left.size(), right.size()))};
}

/// Adds a column for each first name that has a last name with the same other words.
void addJoinedColumns(std::vector<ColumnProfile>& columns) {
    const std::size_t plain = columns.size();
    constexpr std::uint32_t whose = Someone | Bringer | Brought | By | Acquaintance;
    for (std::size_t first = 0; first < plain; ++first) {
        const Heading given = columns[first].heading;
        if (!given.says(Given) || !given.says(PersonsName)) continue;
        // French and German call the last name simply the name.
        const auto completes = [&](const ColumnProfile& other, bool strictly) {
            const Heading& heading = other.heading;
            return !other.isPartOfName && !other.column.surname && heading.says(PersonsName) &&
                   !heading.says(Given) && (heading.meanings & whose) == (given.meanings & whose) &&
                   (strictly ? heading.says(Family)
                             : heading.bare.starts_with("nom") ||
                                   (heading.bare == "name" && given.bare == "vorname"));
        };
        for (const bool strictly : {true, false}) {
            const auto last = std::find_if(columns.begin(), columns.end(), [&](const auto& other) {
                return completes(other, strictly);
            });
            if (last == columns.end()) continue;
            last->isPartOfName = columns[first].isPartOfName = true;
            columns.push_back({.column = {first, last->index()}, .heading = given});
            break;
        }
    }
}

class Profiler {
public:
    Profiler(const TableShape& shape, const ImportChoices& choices)
        : m_shape(shape), m_choices(choices), m_nobody(choices.nobody) {}

    TableProfile profile(std::string_view body, bool ended, std::size_t mostRows) {
        std::size_t width = m_shape.header.size();
        for (const auto& row : m_shape.rows) width = std::max(width, row.size());
        std::vector<Heading> headings = headingsOf(m_shape.header);
        headings.resize(std::clamp<std::size_t>(width, 2, mostNamedColumns));
        for (std::size_t column = 0; column < headings.size(); ++column) {
            // One heading may stand for several columns of contacts.
            if (column > 0 && headings[column].bare.empty() &&
                headings[column - 1].role == Role::Contact) {
                headings[column] = headings[column - 1];
            }
            m_table.columns.push_back({.column = {column}, .heading = headings[column]});
        }
        addJoinedColumns(m_table.columns);
        gather(body, ended, std::min(mostRows, mostProfiledCells / m_table.columns.size()));
        for (std::size_t place = 0; place < m_cells.size(); ++place) measure(place);
        // A sign is told by the names in the other columns, so those come first.
        for (std::size_t place = 0; place < m_cells.size(); ++place) {
            m_table.columns[place].split = signIn(place);
            if (!m_table.columns[place].split.empty()) measure(place);
        }
        settleRoles();
        return std::move(m_table);
    }

private:
    void gather(std::string_view body, bool ended, std::size_t mostRows) {
        m_cells.resize(m_table.columns.size());
        CellSplitter splitter(m_shape.separator, m_shape.hashNames);
        std::string joined;
        while (m_table.rows < mostRows) {
            const std::size_t length = splitter.takeRow(body);
            if (length == 0) break;
            body.remove_prefix(length);
            if (withoutEmptyEnd(splitter.cells()).empty()) continue;
            ++m_table.rows;
            for (std::size_t place = 0; place < m_cells.size(); ++place) {
                const ColumnProfile& column = m_table.columns[place];
                const std::string_view cell = column.column.in(splitter.cells(), joined);
                m_cells[place].add(cell);
                m_someoneIsZero =
                    m_someoneIsZero || (column.heading.role == Role::Person && cell == "0");
            }
        }
        m_table.whole = ended && body.empty();
    }

    void measure(std::size_t place) {
        ColumnProfile& old = m_table.columns[place];
        ColumnProfile column{.column = old.column,
                             .heading = old.heading,
                             .split = old.split,
                             .isPartOfName = old.isPartOfName};
        const bool ofReferrers = column.heading.role == Role::Referrer;
        const bool mayCount = column.heading.mayCountContacts();
        const auto isNobody = [&](std::string_view name) {
            return m_nobody.includes(name) || (ofReferrers && m_nobody.includesAsReferrer(name) &&
                                               !(m_someoneIsZero && name == "0"));
        };
        std::array<std::size_t, static_cast<std::size_t>(Form::Words) + 1> forms{};
        std::size_t spaced = 0;
        for (std::size_t row = 0; row < m_table.rows; ++row) {
            splitNames(m_cells[place][row], column.split, m_names);
            column.blank += m_names.empty() ? 1 : 0;
            const bool inspected = column.filled < mostInspectedCells && !m_names.empty();
            if (inspected && ofReferrers && namesChannel(m_names[0])) column.hasChannels = true;
            std::erase_if(m_names, isNobody);
            for (const std::string_view name : m_names) column.values.push_back(hashOf(name));
            column.byRow.push_back(
                m_names.empty() ? 0 : column.values[column.values.size() - m_names.size()]);
            if (m_names.empty()) continue;
            ++column.filled;
            if (inspected) {
                const bool count = mayCount && isWrittenCount(m_names[0]);
                ++forms[static_cast<std::size_t>(count ? Form::Whole : formOf(m_names[0]))];
                spaced += m_names[0].find(' ') != std::string_view::npos ? 1 : 0;
            }
            addNumber(column, m_names[0]);
        }
        column.values = distinctOf(std::move(column.values));
        column.form = commonestForm(forms);
        column.hasSpaces = 2 * spaced > std::min(column.filled, mostInspectedCells);
        column.namesEachRow = m_table.rows > 1 && column.split.empty() &&
                              5 * column.filled >= 4 * m_table.rows &&
                              10 * column.values.size() >= 9 * column.filled;
        old = std::move(column);
    }

    /// The values may show what a heading leaves open.
    void settleRoles() {
        auto& columns = m_table.columns;
        const bool rowForEachPerson =
            std::any_of(columns.begin(), columns.end(), [](const ColumnProfile& each) {
                return each.heading.role == Role::Person && each.namesEachRow;
            });
        for (std::size_t place = 0; place < columns.size(); ++place) {
            const ColumnProfile& column = columns[place];
            Heading& heading = columns[place].heading;
            const bool unknown = heading.role == Role::Unknown;
            const bool plural = heading.says(Several) || (unknown && heading.bare.ends_with('s'));
            if (plural && column.holdsNumbers() && column.split.empty() &&
                (unknown || (heading.role == Role::Contact && rowForEachPerson))) {
                // Numbers under a plural, such as "Visits" or "Friends", count things.
                heading.role = Role::Attribute;
            } else if (unknown && heading.says(Referral) && heading.says(Key) &&
                       column.values.size() < column.filled) {
                // A referral code that several people have is the one that brought them.
                heading.role = Role::Referrer;
                measure(place);
            } else if (heading.role == Role::Person && isOneOfNamed(column)) {
                heading.role = Role::Contact;
            }
        }
    }

    /// A link has two ends, so "Name 1" to "Name 3" are whom someone names, if those have rows.
    bool isOneOfNamed(const ColumnProfile& column) const {
        const auto& columns = m_table.columns;
        const auto isSibling = [&](const ColumnProfile& other) {
            return other.heading.stem == column.heading.stem;
        };
        const auto first = std::find_if(columns.begin(), columns.end(), isSibling);
        return std::count_if(first, columns.end(), isSibling) > 2 &&
               std::any_of(columns.begin(), first, [&](const ColumnProfile& owner) {
                   return owner.namesEachRow && owner.heading.role == Role::Person &&
                          (first->holdsText() || owner.heading.says(Someone)) &&
                          2 * overlapOf(owner, *first).share > 1;
               });
    }

    static void addNumber(ColumnProfile& column, std::string_view cell) {
        const auto number = parseNumber(cell);
        if (!number) return;
        column.neverFalls = column.neverFalls && *number >= column.largest;
        column.smallest = std::min(column.smallest, *number);
        column.largest = std::max(column.largest, *number);
        if (std::abs(*number) < 1e15) {
            column.step = std::gcd(column.step, static_cast<std::uint64_t>(std::abs(*number)));
        }
    }

    static Form commonestForm(std::span<std::size_t> forms) {
        const auto count = [&](Form form) -> std::size_t& {
            return forms[static_cast<std::size_t>(form)];
        };
        // One fraction makes a column of measures, and a few names make a column of names.
        if (count(Form::Fraction) > 0) {
            count(Form::Fraction) += std::exchange(count(Form::Whole), 0);
        }
        if (count(Form::Words) > 0) count(Form::Words) += std::exchange(count(Form::YesOrNo), 0);
        const auto commonest = std::max_element(forms.rbegin(), forms.rend());
        return *commonest == 0 ? Form::Empty : static_cast<Form>(forms.rend() - commonest - 1);
    }

    /// Whether a name fills a cell, in any column but `except`.
    bool standsAlone(std::string_view name, const ColumnProfile* except = nullptr) const {
        const std::uint64_t hash = hashOf(name);
        const auto& columns = m_table.columns;
        return std::any_of(columns.begin(), columns.end(), [&](const ColumnProfile& other) {
            return &other != except &&
                   std::binary_search(other.values.begin(), other.values.end(), hash);
        });
    }

    bool hasPartsOfNames() const { return m_table.columns.back().column.surname.has_value(); }

    /// The sign that parts the names in a column's cells, if any does.
    std::string signIn(std::size_t place) {
        const ColumnProfile& column = m_table.columns[place];
        // Numbers with a comma between them are a fraction, unless they stand for people.
        if (column.form == Form::Date || column.column.surname ||
            (column.form == Form::Fraction && !column.heading.namesPeople())) {
            return {};
        }
        for (const std::string_view sign : {"\n", "|", ";", ",", "/", " & ", " and ", " "}) {
            const std::string_view tried = m_choices.split ? *m_choices.split : sign;
            if (!tried.empty() && partsNames(tried, place)) return std::string(tried);
            if (m_choices.split) break;
        }
        return {};
    }

    /// A sign parts names if the pieces are known as people and the whole cells are not.
    bool partsNames(std::string_view sign, std::size_t place) {
        const ColumnProfile& column = m_table.columns[place];
        std::size_t cells = 0;
        std::size_t knownCells = 0;
        std::size_t pieces = 0;
        std::size_t knownPieces = 0;
        bool thousands = column.heading.mayCountContacts();
        for (std::size_t row = 0; row < m_table.rows && cells < mostInspectedCells; ++row) {
            const std::string_view cell = m_cells[place][row];
            if (sign != "\n" && cell.find(sign) == cell.npos) continue;
            splitNames(cell, sign, m_names);
            if (m_names.size() < 2 || m_nobody.includes(cell)) continue;
            ++cells;
            knownCells += standsAlone(cell, &column) ? 1 : 0;
            pieces += m_names.size();
            thousands = thousands && isWrittenCount(cell);
            for (const std::string_view name : m_names) {
                const bool known = isAddress(name) ? sign != "/" : standsAlone(name);
                knownPieces += known ? 1 : 0;
            }
        }
        if (cells == 0 || m_choices.split) return cells > 0;
        if (4 * knownCells > cells) return false;
        // 1,200 is a count, unless people are numbered in the hundreds, as in 101,102.
        if (thousands && (knownPieces < pieces || column.smallest < 100)) return false;
        const bool listsContacts = column.heading.role == Role::Contact;
        // A full name also falls into pieces that stand in other columns.
        if (sign == " ") return listsContacts && knownPieces == pieces && !hasPartsOfNames();
        // These signs have little other use in a name.
        const bool plainSign = sign == "\n" || sign == "|" || sign == ";";
        return 2 * knownPieces > pieces || (plainSign && (knownPieces > 0 || listsContacts)) ||
               (sign == "," && listsContacts && (knownPieces > 0 || column.heading.says(Several)));
    }

    const TableShape& m_shape;
    const ImportChoices& m_choices;
    NobodyWords m_nobody;
    TableProfile m_table;
    std::vector<NameList> m_cells;  ///< For each of the table's columns.
    std::vector<std::string_view> m_names;
    bool m_someoneIsZero = false;
};

}  // namespace

Form formOf(std::string_view cell) {
    switch (kindOf(cell)) {
        case CellKind::Empty: return Form::Empty;
        case CellKind::Whole: return Form::Whole;
        case CellKind::Fraction: return Form::Fraction;
        case CellKind::Date: return Form::Date;
        case CellKind::Text: break;
    }
    if (isAddress(cell)) return Form::Address;
    if (cell.size() > 1 && matrixEntry(cell)) return Form::YesOrNo;
    const bool code = cell.find(' ') == cell.npos && cell.find_first_of("0123456789") != cell.npos;
    return code ? Form::Code : Form::Words;
}

TableProfile profileTable(std::string_view body, bool ended, std::size_t mostRows,
                          const TableShape& shape, const ImportChoices& choices) {
    return Profiler(shape, choices).profile(body, ended, mostRows);
}

Overlap overlapOf(const ColumnProfile& left, const ColumnProfile& right) {
    const Overlap overlap = overlapOfSets(left.values, right.values);
    if (overlap.count == 0) return {};
    Hashes differing;
    std::size_t copies = 0;
    const bool leftIsFuller = left.values.size() >= right.values.size();
    for (std::size_t row = 0; row < left.byRow.size(); ++row) {
        if (left.byRow[row] != right.byRow[row]) {
            differing.push_back(leftIsFuller ? right.byRow[row] : left.byRow[row]);
        } else if (left.byRow[row] != 0) {
            ++copies;
        }
    }
    if (2 * copies <= std::min(left.filled, right.filled)) return overlap;
    return overlapOfSets(distinctOf(std::move(differing)),
                         leftIsFuller ? left.values : right.values);
}

bool areTwins(const ColumnProfile& left, const ColumnProfile& right) {
    Hashes combinations;
    for (std::size_t row = 0; row < left.byRow.size(); ++row) {
        if (left.byRow[row] != 0 && right.byRow[row] != 0) {
            combinations.push_back(3 * left.byRow[row] ^ right.byRow[row] >> 1);
        }
    }
    // Namesakes and slips leave a few more combinations than values.
    const std::size_t most = std::max(left.values.size(), right.values.size());
    return 10 * distinctOf(std::move(combinations)).size() <= 11 * most &&
           4 * std::min(left.values.size(), right.values.size()) > most;
}

}  // namespace groundswell

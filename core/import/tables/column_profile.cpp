#include "core/import/tables/column_profile.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/import/reading/written_numbers.h"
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
    std::ranges::sort(hashes);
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
            const auto last = std::ranges::find_if(
                columns, [&](const auto& other) { return completes(other, strictly); });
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
        for (ColumnProfile& column : m_table.columns) measure(column);
        // A sign is told by the names in the other columns, so those come first.
        for (ColumnProfile& column : m_table.columns) {
            column.split = signIn(column);
            if (!column.split.empty()) measure(column);
        }
        settleRoles();
        return std::move(m_table);
    }

private:
    void gather(std::string_view body, bool ended, std::size_t mostRows) {
        CellSplitter splitter(m_shape.separator, m_shape.hashNames);
        std::string joined;
        while (m_table.rows < mostRows) {
            const std::size_t length = splitter.takeRow(body);
            if (length == 0) break;
            body.remove_prefix(length);
            if (withoutEmptyEnd(splitter.cells()).empty()) continue;
            ++m_table.rows;
            for (ColumnProfile& column : m_table.columns) {
                const std::string_view cell = column.column.in(splitter.cells(), joined);
                column.cells.add(cell);
                m_someoneIsZero = m_someoneIsZero || (column.is(Role::Person) && cell == "0");
            }
        }
        m_table.whole = ended && body.empty();
    }

    void measure(ColumnProfile& column) {
        column = {.column = column.column,
                  .heading = column.heading,
                  .split = column.split,
                  .isPartOfName = column.isPartOfName,
                  .cells = std::move(column.cells)};
        const bool ofReferrers = column.is(Role::Referrer);
        const bool mayCount = column.heading.mayCountContacts();
        const auto isNobody = [&](std::string_view name) {
            return m_nobody.includes(name) || (ofReferrers && m_nobody.includesAsReferrer(name) &&
                                               !(m_someoneIsZero && name == "0"));
        };
        std::array<std::size_t, cellKinds> forms{};
        std::size_t spaced = 0;
        for (std::size_t row = 0; row < m_table.rows; ++row) {
            splitNames(column.cells[row], column.split, m_names);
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
                ++forms[static_cast<std::size_t>(count ? CellKind::Whole : formOf(m_names[0]))];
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
    }

    /// The values may show what a heading leaves open.
    void settleRoles() {
        auto& columns = m_table.columns;
        const bool rowForEachPerson = std::ranges::any_of(columns, [](const ColumnProfile& each) {
            return each.is(Role::Person) && each.namesEachRow;
        });
        for (ColumnProfile& column : columns) {
            Heading& heading = column.heading;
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
                measure(column);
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
        const auto first = std::ranges::find_if(columns, isSibling);
        return std::count_if(first, columns.end(), isSibling) > 2 &&
               std::any_of(columns.begin(), first, [&](const ColumnProfile& owner) {
                   return owner.namesEachRow && owner.is(Role::Person) &&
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

    static CellKind commonestForm(std::span<std::size_t> forms) {
        const auto count = [&](CellKind form) -> std::size_t& {
            return forms[static_cast<std::size_t>(form)];
        };
        // One fraction makes a column of measures, and a few names make a column of names.
        if (count(CellKind::Fraction) > 0) {
            count(CellKind::Fraction) += std::exchange(count(CellKind::Whole), 0);
        }
        if (count(CellKind::Text) > 0) {
            count(CellKind::Text) += std::exchange(count(CellKind::YesOrNo), 0);
        }
        const auto commonest = std::max_element(forms.rbegin(), forms.rend());
        return *commonest == 0 ? CellKind::Empty
                               : static_cast<CellKind>(forms.rend() - commonest - 1);
    }

    /// The sign that parts the names in a column's cells, if any does.
    std::string signIn(const ColumnProfile& column) {
        // Numbers with a comma between them are a fraction, unless they stand for people.
        if (column.form == CellKind::Date || column.column.surname ||
            (column.form == CellKind::Fraction && !column.heading.namesPeople())) {
            return {};
        }
        for (const std::string_view sign : {"\n", "|", ";", ",", "/", " & ", " and ", " "}) {
            const std::string_view tried = m_choices.split ? *m_choices.split : sign;
            if (!tried.empty() && partsNames(tried, column)) return std::string(tried);
            if (m_choices.split) break;
        }
        return {};
    }

    /// A sign parts names if the pieces are known as people and the whole cells are not.
    bool partsNames(std::string_view sign, const ColumnProfile& column) {
        const auto& columns = m_table.columns;
        std::size_t cells = 0;
        std::size_t knownCells = 0;
        std::size_t pieces = 0;
        std::size_t knownPieces = 0;
        std::vector<std::size_t> knownIn(columns.size());
        bool thousands = column.heading.mayCountContacts();
        for (std::size_t row = 0; row < m_table.rows && cells < mostInspectedCells; ++row) {
            const std::string_view cell = column.cells[row];
            if (sign != "\n" && sign != " " && cell.find(sign) == cell.npos) continue;
            splitNames(cell, sign, m_names);
            if (m_names.size() < 2 || m_nobody.includes(cell) ||
                (sign == " " && cell.ends_with('>'))) {
                continue;
            }
            ++cells;
            knownCells += std::ranges::any_of(columns, [&, hash = hashOf(cell)](const auto& other) {
                return &other != &column && other.has(hash);
            });
            pieces += m_names.size();
            thousands = thousands && isWrittenCount(cell);
            for (const std::string_view name : m_names) {
                const std::uint64_t hash = hashOf(name);
                bool known = false;
                for (std::size_t other = 0; other < columns.size(); ++other) {
                    known = known || columns[other].has(hash);
                    knownIn[other] += columns[other].has(hash) || column.has(hash);
                }
                knownPieces += isAddress(name) ? sign != "/" : known;
            }
        }
        if (cells == 0 || m_choices.split) return cells > 0;
        if (4 * knownCells > cells) return false;
        // 1,200 is a count, unless people are numbered in the hundreds, as in 101,102.
        if (thousands && (knownPieces < pieces || column.smallest < 100)) return false;
        const bool listsContacts = column.is(Role::Contact);
        // The pieces of a full name may be known too, but not both in one column.
        if (sign == " ") {
            return !columns.back().column.surname &&
                   ((listsContacts && knownPieces == pieces) ||
                    (!column.is(Role::Attribute) && 3 * std::ranges::max(knownIn) > 2 * pieces));
        }
        // These signs have little other use in a name.
        const bool plainSign = sign == "\n" || sign == "|" || sign == ";";
        return 2 * knownPieces > pieces || (plainSign && (knownPieces > 0 || listsContacts)) ||
               (sign == "," && listsContacts && (knownPieces > 0 || column.heading.says(Several)));
    }

    const TableShape& m_shape;
    const ImportChoices& m_choices;
    NobodyWords m_nobody;
    TableProfile m_table;

    std::vector<std::string_view> m_names;
    bool m_someoneIsZero = false;
};

}  // namespace

CellKind formOf(std::string_view cell) {
    if (const CellKind kind = kindOf(cell); kind != CellKind::Text) return kind;
    if (isAddress(cell)) return CellKind::Address;
    if (cell.size() > 1 && matrixEntry(cell)) return CellKind::YesOrNo;
    const bool code = cell.find(' ') == cell.npos && cell.find_first_of("0123456789") != cell.npos;
    return code ? CellKind::Code : CellKind::Text;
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

std::size_t combinationsOf(const ColumnProfile& left, const ColumnProfile& right) {
    Hashes combinations;
    for (std::size_t row = 0; row < left.byRow.size(); ++row) {
        if (left.byRow[row] != 0 && right.byRow[row] != 0) {
            combinations.push_back(3 * left.byRow[row] ^ right.byRow[row] >> 1);
        }
    }
    return distinctOf(std::move(combinations)).size();
}

bool areTwins(const ColumnProfile& left, const ColumnProfile& right) {
    // Namesakes and slips leave a few more combinations than values.
    const std::size_t most = std::max(left.values.size(), right.values.size());
    return 10 * combinationsOf(left, right) <= 11 * most &&
           4 * std::min(left.values.size(), right.values.size()) > most;
}

}  // namespace groundswell

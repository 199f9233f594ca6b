#include <algorithm>

#include <fmt/format.h>

#include "core/import/tables/column_guess.h"
#include "core/import/tables/leftover_columns.h"

namespace groundswell {
namespace {

class LinkDetails {
public:
    LinkDetails(const TableProfile& profile, const ImportChoices& choices, TableShape& shape)
        : m_profile(profile),
          m_choices(choices),
          m_shape(shape),
          m_ends{profile.find(shape.ends[0]), profile.find(shape.ends[1])} {}

    void settle() {
        m_shape.split = m_choices.split.value_or("");
        m_shape.fillDown = m_choices.fillDown.value_or(false);
        if (!m_ends[0] || !m_ends[1]) return;
        if (!m_choices.split) findSplit();
        if (!m_choices.fillDown) findFillDown();
        findRoster();
        // Source and Target say nothing, since programs write them over any links.
        if (m_shape.roster || m_shape.ends.size() > 2 || m_ends[0]->is(Role::Referrer) ||
            isOneOf(m_ends[0]->heading.bare, "sender follower ego caller citing")) {
            m_shape.way = Way::OneWay;
        }
        weighLeftovers(m_profile, *m_ends[0], *m_ends[1], m_choices, m_shape);
    }

private:
    void findSplit() {
        for (const ColumnProfile& column : m_profile.columns) {
            if (!m_shape.reads(column.index()) || column.split.empty()) continue;
            m_shape.split = column.split;
            const std::string title = m_shape.titleOf(column.index());
            m_shape.notes.push_back(
                {column.split == "\n"
                     ? fmt::format("A cell in {} may hold several names, one to a line.", title)
                     : fmt::format("A cell in {} may hold several names, with \"{}\" between them.",
                                   title, column.split),
                 Answer{"Read each cell as one name", {.split = ""}}});
            return;
        }
    }

    /// A name that is written once for several rows leaves gaps in its column, and in no other.
    void findFillDown() {
        const bool turned = m_ends[1]->index() < m_ends[0]->index();
        const ColumnProfile& left = *m_ends[turned ? 1 : 0];
        const ColumnProfile& right = *m_ends[turned ? 0 : 1];
        // Gaps among someone's friends mean that they named fewer.
        if (left.is(Role::Contact) && right.namesEachRow) return;
        const bool hasGaps =
            left.blank >= 2 && 10 * left.blank >= m_profile.rows && left.byRow[0] != 0;
        bool pairsGaps = false;
        for (std::size_t row = 0; hasGaps && row < m_profile.rows; ++row) {
            pairsGaps = pairsGaps || (left.byRow[row] == 0 && right.byRow[row] == 0);
        }
        if (!hasGaps || pairsGaps || 10 * left.values.size() < 9 * left.filled ||
            right.is(Role::Referrer) || left.heading.says(By)) {
            return;
        }
        const std::string title = m_shape.titleOf(left.index());
        const Answer leave{"Read an empty cell as no one", {.fillDown = false}};
        if (left.is(Role::Referrer) && right.namesEachRow) {
            m_shape.doubt = ImportQuestion(
                fmt::format("An empty cell in {} may mean that there was no referrer, or the same "
                            "one as above.",
                            title),
                {leave, {"Read an empty cell as the name above it", {.fillDown = true}}});
            return;
        }
        m_shape.fillDown = true;
        m_shape.notes.push_back(
            {fmt::format("An empty cell in {} was read as the name above it.", title), leave});
    }

    void findRoster() {
        const auto ends = namedEnds(m_shape.header);
        const bool pairOfEnds = ends && m_shape.ends.size() == 2 &&
                                std::minmax(ends->from, ends->to) ==
                                    std::minmax(m_shape.columns[0], m_shape.columns[1]);
        if (m_shape.header.empty() || pairOfEnds || namesParentRow(m_ends[0]->heading.bare)) return;
        const auto claim = [](const ColumnProfile* each) {
            return std::tuple(!each->is(Role::Referrer), each->is(Role::Person),
                              each->namesEachRow);
        };
        const std::size_t own =
            m_shape.ends.size() == 2 && claim(m_ends[1]) > claim(m_ends[0]) ? 1 : 0;
        const ColumnProfile& person = *m_ends[own];
        RosterShape roster{.ofReferrers = m_ends[1 - own]->heading.role == Role::Referrer};
        if (!person.split.empty() || (!person.namesEachRow && !roster.ofReferrers)) return;
        m_shape.person = own;

        const ColumnProfile* label = nullptr;
        const ColumnProfile* identity = nullptr;
        for (const ColumnProfile& column : m_profile.columns) {
            if (!describes(column, person)) continue;
            if (column.holdsText() && !column.isPartOfName &&
                2 * column.values.size() > column.filled) {
                roster.aliases.push_back(column.column);
            }
            if (meritAsLabel(column) > meritAsLabel(label ? *label : person)) label = &column;
            if (!identity && tellsApart(column, person)) identity = &column;
        }
        if (label) roster.label = label->column;
        if (identity) roster.identity = identity->column;
        m_shape.roster = std::move(roster);
    }

    /// Whether a column may be another name of the row's own person.
    bool describes(const ColumnProfile& column, const ColumnProfile& person) const {
        const auto isOwn = [](Role role) { return role == Role::Person || role == Role::Unknown; };
        const Role role = column.heading.role;
        const bool inUse = m_shape.reads(column.index()) &&
                           (column.index() != person.index() || &column == &person);
        return !inUse && (column.holdsText() || column.form == CellKind::Whole) &&
               (role != Role::Unknown || column.namesEachRow) &&
               (role == person.heading.role || (isOwn(role) && isOwn(person.heading.role)));
    }

    static int meritAsLabel(const ColumnProfile& column) {
        if (column.form == CellKind::Address) return 1;
        if (column.form != CellKind::Text) {
            return column.heading.says(PersonsName) && column.holdsText() ? 2 : 0;
        }
        if (column.heading.says(Key)) return 0;
        if (column.isPartOfName || column.is(Role::Unknown)) return 2;
        return 3;
    }

    /// Only names are shared by two people. A bare id may number referrals, and not people.
    static bool tellsApart(const ColumnProfile& column, const ColumnProfile& person) {
        const Heading& heading = column.heading;
        return person.form == CellKind::Text && !person.heading.says(Key) &&
               (column.form == CellKind::Address || column.column.surname ||
                (column.namesEachRow && heading.says(Key) && heading.namesPeople() &&
                 (heading.says(Someone) || person.namesEachRow)));
    }

    const TableProfile& m_profile;
    const ImportChoices& m_choices;
    TableShape& m_shape;
    /// The first two of the shape's ends. Null beyond the profiled columns.
    std::array<const ColumnProfile*, 2> m_ends;
};

}  // namespace

void shapeLinkDetails(const TableProfile& profile, const ImportChoices& choices,
                      TableShape& shape) {
    LinkDetails(profile, choices, shape).settle();
}

}  // namespace groundswell

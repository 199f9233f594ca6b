#include "core/import/tables/column_pairs.h"

#include <algorithm>
#include <tuple>

namespace groundswell {
namespace {

/// The share of a column's values that must stand in the other for that to be more than chance:
/// with no help from the header, with its help, and against a heading such as "City".
constexpr double tellingShare = 1.0 / 3;
constexpr double supportedShare = 0.05;
constexpr double overwhelmingShare = 0.8;
constexpr double mostlyShare = 0.5;
/// Any small number is among ids that count from 1. Where fewer than this share of the numbers up
/// to the largest are ids, a match is no accident.
constexpr double sparseIds = 0.05;
constexpr int pointsForReferring = 2;

/// What decides between pairs of equal points, short of asking. More is better.
auto standingOf(const ColumnPair& pair) {
    // Small numbers match any column of ids, so the heading must say whose they are.
    const auto saysWhose = [](const ColumnProfile* column) {
        if (!column->holdsNumbers()) return 2;
        return column->heading.says(Someone) || column->namesOthers() ? 2
               : column->heading.namesPeople()                        ? 1
                                                                      : 0;
    };
    return std::tuple(pair.enough, pair.points, pair.named ? -pair.named->rank : -100,
                      saysWhose(pair.from) + saysWhose(pair.to),
                      !pair.from->isPartOfName && !pair.to->isPartOfName);
}

class PairRanker {
public:
    PairRanker(const TableProfile& profile, SampleRows body, const std::vector<std::string>& header)
        : m_profile(profile),
          m_body(body),
          m_hasHeader(!header.empty()),
          m_named(allNamedEnds(header)),
          m_listed(listedPeople(profile)) {
        findCandidates();
    }

    std::vector<ColumnPair> ranked() {
        const auto& columns = m_profile.columns;
        for (auto left = columns.begin(); left != columns.end(); ++left) {
            for (auto right = left + 1; right != columns.end(); ++right) consider(*left, *right);
        }
        for (ColumnPair& pair : m_pairs) pair.enough = isEnough(pair);
        const auto key = [](const ColumnPair& pair) {
            return std::tuple(standingOf(pair), pair.overlap.count, pair.inPlace,
                              pair.peopleCount());
        };
        std::ranges::stable_sort(
            m_pairs, [&](const auto& left, const auto& right) { return key(left) > key(right); });
        return m_pairs;
    }

private:
    bool mayHoldPeople(const ColumnProfile& column) const {
        if (column.holdsText()) return true;
        if (!column.holdsNumbers() || column.is(Role::Attribute)) return false;
        // Ids with decimals come in two columns, and weights in one.
        const auto isFraction = [&](std::size_t index) {
            return index < m_profile.columns.size() &&
                   m_profile.columns[index].form == CellKind::Fraction;
        };
        return column.form == CellKind::Whole ||
               (column.index() < 2 && isFraction(1 - column.index()));
    }

    /// The columns that count for a pair in place.
    void findCandidates() {
        for (const ColumnProfile& column : m_profile.columns) {
            if (mayHoldPeople(column) && !column.is(Role::Attribute) && !column.isPartOfName &&
                (column.index() == 0 || column.heading.meanings != Tally)) {
                m_candidates.push_back(&column);
            }
        }
        if (m_candidates.size() > 2 && (numbersRows() || isClock())) {
            m_candidates.erase(m_candidates.begin());
        }
        if (m_candidates.size() > 2) {
            const NameSet middle = namesIn(m_body, m_candidates[1]->index());
            const auto isRelation = [](std::string_view cell) {
                return namesRelation(bareName(cell));
            };
            if (std::ranges::all_of(middle, isRelation)) {
                m_candidates.erase(m_candidates.begin() + 1);
            }
        }
        if (m_candidates.size() < 2 && !m_hasHeader) {
            m_candidates = {&m_profile.columns[0], &m_profile.columns[1]};
        }
    }

    bool numbersRows() const {
        const ColumnProfile& first = *m_candidates[0];
        if (first.form != CellKind::Whole || !areAlike(*m_candidates[1], *m_candidates[2])) {
            return false;
        }
        const std::string& name = first.heading.bare;
        return m_candidates[1]->holdsText() || (m_hasHeader && namesRowNumber(name)) ||
               (name == "id" && countsRows(m_body, first.index()) &&
                overlapOf(*m_candidates[1], *m_candidates[2]).count > 0);
    }

    /// Times rise in steps that ids do not, or are far larger than the ids beside them, which then
    /// have more in common with each other.
    bool isClock() const {
        const ColumnProfile& first = *m_candidates[0];
        const ColumnProfile& second = *m_candidates[1];
        const ColumnProfile& third = *m_candidates[2];
        if (first.form != CellKind::Whole || second.form != CellKind::Whole ||
            third.form != CellKind::Whole) {
            return false;
        }
        const bool sinceEpoch = ((first.largest > 1e9 && first.largest < 2e9) ||
                                 (first.largest > 1e12 && first.largest < 2e12)) &&
                                second.largest < 1e7 && third.largest < 1e7;
        return sinceEpoch || (first.neverFalls && first.values.size() > 2 && first.step > 1 &&
                              second.step == 1 && overlapOf(second, third).share >= tellingShare);
    }

    void consider(const ColumnProfile& left, const ColumnProfile& right) {
        if (left.form == CellKind::Date || right.form == CellKind::Date) return;
        ColumnPair pair{&left, &right};
        for (const NamedEnds& ends : m_named) {
            if (pair.named || left.column.surname || right.column.surname) break;
            if (std::minmax(ends.from, ends.to) !=
                std::minmax(left.column.index, right.column.index)) {
                continue;
            }
            pair.named = ends;
            if (ends.from != left.index()) std::swap(pair.from, pair.to);
        }
        pair.inPlace =
            m_candidates.size() > 1 && pair.uses(*m_candidates[0]) && pair.uses(*m_candidates[1]);
        const bool oneName = (left.isPartOfName && right.isPartOfName) ||
                             left.index() == right.index() || right.column.surname == left.index();
        if (oneName ||
            !(pair.named || pair.inPlace || (mayHoldPeople(left) && mayHoldPeople(right)))) {
            return;
        }
        pair.overlap = overlapOf(left, right);
        pair.header = headerOn(pair);
        pair.sharing = sharingOf(pair);
        pair.points = pointsOf(pair);
        if (pair.points > 0 || pair.inPlace) m_pairs.push_back(pair);
    }

    HeaderSays headerOn(const ColumnPair& pair) const {
        // With no header, two columns in place that share anything are as good as named.
        if (!m_hasHeader) {
            return pair.inPlace && pair.overlap.count > 0 ? HeaderSays::NamesBothEnds
                                                          : HeaderSays::Nothing;
        }
        if (pair.named && pair.named->stem) return headerOnNumbered(pair);
        if (pair.named) {
            return pair.named->alsoSpans ? HeaderSays::OneRefers : HeaderSays::NamesBothEnds;
        }
        const Heading& from = pair.from->heading;
        const Heading& to = pair.to->heading;
        if (pair.from->namesOthers() && pair.to->namesOthers()) {
            return from.role != to.role ? HeaderSays::NamesBothEnds : HeaderSays::Nothing;
        }
        const ColumnProfile& person = pair.to->namesOthers() ? *pair.from : *pair.to;
        const bool fits = person.is(Role::Person) ||
                          (person.is(Role::Unknown) && (person.namesEachRow || pair.inPlace));
        if ((pair.from->namesOthers() || pair.to->namesOthers()) && fits) {
            return HeaderSays::OneRefers;
        }
        return from.namesPeople() && to.namesPeople() ? HeaderSays::BothArePeople
                                                      : HeaderSays::Nothing;
    }

    /// "Friend 1" and "Friend 2" are the two ends of a link, unless they are someone's friends.
    HeaderSays headerOnNumbered(const ColumnPair& pair) const {
        // "Phone 1" and "Phone 2" are two of someone's own, and "Person 1" may be whom they name.
        const bool ofListed =
            m_listed && !pair.uses(*m_listed) &&
            (pair.overlap.count == 0 || overlapOf(*m_listed, *pair.from).count > 0);
        if (!pair.from->is(Role::Contact)) {
            return ofListed ? HeaderSays::Nothing : HeaderSays::NamesBothEnds;
        }
        const auto& columns = m_profile.columns;
        const auto owner = std::ranges::find_if(columns, [&](const ColumnProfile& each) {
            return each.index() < pair.from->index() && each.is(Role::Person);
        });
        if (owner == columns.end()) return HeaderSays::NamesBothEnds;
        const auto numbered = std::ranges::count_if(
            columns, [&](const auto& each) { return areNumberedAlike(each, *pair.from); });
        // An id may as well number the links.
        const bool mayNumberLinks = !owner->heading.says(Someone | PersonsName | Mail) &&
                                    numbered == 1 && pair.to->filled == pair.from->filled;
        return mayNumberLinks ? HeaderSays::OneRefers : HeaderSays::Nothing;
    }

    /// No count or price begins just where ids do that run from 1001, say, and stays among them.
    static bool startsWhereIdsDo(const ColumnPair& pair) {
        constexpr double smallNumber = 100;
        constexpr std::size_t fewestMatches = 3;
        const auto starts = std::minmax(pair.from->smallest, pair.to->smallest);
        const double span = std::max(pair.from->largest, pair.to->largest) - starts.first;
        return pair.from->namesEachRow != pair.to->namesEachRow && starts.first >= smallNumber &&
               5 * (starts.second - starts.first) <= span && pair.overlap.count >= fewestMatches &&
               pair.overlap.share >= overwhelmingShare;
    }

    static bool mayMatchByChance(const ColumnPair& pair) {
        if (!pair.from->holdsNumbers() || !pair.to->holdsNumbers()) return false;
        if (startsWhereIdsDo(pair)) return false;
        const auto ids =
            static_cast<double>(std::max(pair.from->values.size(), pair.to->values.size()));
        return pair.overlap.count < 2 ||
               ids > sparseIds * std::min(pair.from->largest, pair.to->largest);
    }

    static Sharing sharingOf(const ColumnPair& pair) {
        if (pair.overlap.count == 0) return Sharing::None;
        const double share = pair.overlap.share;
        bool real = false;
        if (pair.header == HeaderSays::NamesBothEnds) {
            real = true;
        } else if (pair.header == HeaderSays::OneRefers) {
            // Two columns of ids, each of which names every row, match as any two counts do.
            real = share >= supportedShare &&
                   !(mayMatchByChance(pair) && pair.from->namesEachRow && pair.to->namesEachRow);
        } else if (pair.from->is(Role::Attribute) || pair.to->is(Role::Attribute)) {
            real = share >= overwhelmingShare && pair.overlap.count > 1;
        } else {
            const bool addresses =
                pair.from->form == CellKind::Address && pair.to->form == CellKind::Address;
            real = addresses || (share >= tellingShare && !mayMatchByChance(pair));
        }
        return real ? Sharing::Real : Sharing::MayBeChance;
    }

    static int pointsOf(const ColumnPair& pair) {
        // Source and Target may also be a channel and a segment.
        if (pair.sharing == Sharing::None && pair.from->isCategory() && pair.to->isCategory()) {
            return std::min(static_cast<int>(pair.header), 1);
        }
        const bool refers =
            pair.sharing == Sharing::Real && pair.namesEachRow() && !mayMatchByChance(pair);
        return static_cast<int>(pair.header) + static_cast<int>(pair.sharing) +
               (refers ? pointsForReferring : 0);
    }

    bool isEnough(const ColumnPair& pair) const {
        const ColumnProfile& from = *pair.from;
        const ColumnProfile& to = *pair.to;
        if (pair.header == HeaderSays::NamesBothEnds) {
            if (pair.sharing == Sharing::Real) return true;
            if (m_listed && from.isCategory() && to.isCategory()) return false;
            if (pair.named && pair.named->certain) return from.filled + to.filled > 0;
            // V1 and V2 of many such are no two ends.
            const auto isThird = [&](const ColumnProfile& each) {
                return !pair.uses(each) && each.holdsText() && areNumberedAlike(each, from) &&
                       !each.isCategory();
            };
            return areAlike(from, to) && from.filled > 0 && to.filled > 0 &&
                   std::ranges::none_of(m_profile.columns, isThird);
        }
        // In a list of people, two of their attributes may match, as two cities do.
        const bool attributes = from.is(Role::Attribute) && to.is(Role::Attribute);
        if (m_listed && !pair.uses(*m_listed) &&
            (attributes ||
             !(pair.namesEachRow() || from.heading.namesPeople() || to.heading.namesPeople()))) {
            return false;
        }
        if (pair.header == HeaderSays::OneRefers) {
            if (pair.named) return pair.sharing != Sharing::None || pair.inPlace || !m_listed;
            return pair.sharing == Sharing::Real || refersToOutsiders(pair);
        }
        if (pair.inPlace) return pair.sharing == Sharing::Real || isEnoughInPlace(pair);
        // Without a header, further numbers are weights and times.
        // And there are more people than there are of any category.
        const auto isRicher = [&](const ColumnPair& other) {
            return other.inPlace && !other.namesEachRow() &&
                   2 * pair.peopleCount() <= other.peopleCount();
        };
        return pair.sharing == Sharing::Real && !attributes && (m_hasHeader || from.holdsText()) &&
               (pair.namesEachRow() || std::ranges::none_of(m_pairs, isRicher));
    }

    /// The header says that one column names referrers or contacts, but hardly any has a row.
    bool refersToOutsiders(const ColumnPair& pair) const {
        const ColumnProfile& others = pair.to->namesOthers() ? *pair.to : *pair.from;
        const ColumnProfile& person = &others == pair.to ? *pair.from : *pair.to;
        const auto isSibling = [&](const ColumnProfile* each) {
            return areNumberedAlike(*each, others);
        };
        const auto siblings = std::ranges::count_if(m_candidates, isSibling);
        const auto sameForm = [&](const ColumnProfile* each) { return each->form == others.form; };
        const bool alone = std::ranges::count_if(m_candidates, sameForm) == 2;
        if (person.form != others.form || person.hasSpaces != others.hasSpaces ||
            others.hasChannels) {
            return false;
        }
        if (siblings > 0 || !others.split.empty()) return true;
        // One contact for each row is as likely the row's own, as in "Company, Contact".
        if (others.is(Role::Contact) && !others.heading.says(Brought)) {
            return person.namesEachRow ? alone && pair.overlap.count > 0
                                       : alone || others.form != CellKind::Text;
        }
        // A list of customers may also name the staff who look after them.
        return !others.heading.says(Superior) || (alone && m_candidates.size() == 2) ||
               others.form == CellKind::Whole;
    }

    /// Whether two columns that have little but their place give no sign of being anything else.
    bool isEnoughInPlace(const ColumnPair& pair) const {
        const ColumnProfile& from = *pair.from;
        const ColumnProfile& to = *pair.to;
        const bool alone = m_candidates.size() == 2;
        if (m_hasHeader) {
            if (areNumberedAlike(from, to) && areAlike(from, to) &&
                (!m_listed || pair.uses(*m_listed))) {
                return true;
            }
            if (pair.namesEachRow()) return !m_listed && isNumberedTree(pair);
            return pair.sharing != Sharing::None || alone ||
                   (pair.header == HeaderSays::BothArePeople && areAlike(from, to));
        }
        if (from.namesEachRow && !areAlike(from, to) && to.filled > 0) return false;
        // First and last names, or any two lists side by side, pair everyone off.
        constexpr std::size_t fewestTellingRows = 5;
        if (from.holdsText() && from.namesEachRow && to.namesEachRow && m_profile.whole &&
            m_profile.rows >= fewestTellingRows) {
            return false;
        }
        if (alone || !to.holdsText() || !m_candidates[2]->holdsText()) return true;
        // A third column of text may hold further people, unless it is plainly about the link.
        constexpr std::size_t fewestRowsEach = 4;
        const ColumnProfile& third = *m_candidates[2];
        return third.filled >= fewestRowsEach * third.values.size() || third.namesEachRow ||
               third.form != to.form || m_body[0].at(third.index()).starts_with('{');
    }

    /// One column of a tree names each row, and the other has numbers from all over its range. In a
    /// few rows, so may a count of anything beside a person's id.
    bool isNumberedTree(const ColumnPair& pair) const {
        constexpr std::size_t fewestTellingRows = 30;
        const auto range = std::minmax(pair.from->largest, pair.to->largest);
        const bool ofPersons = pair.from->heading.namesPeople() != pair.to->heading.namesPeople();
        return pair.from->holdsNumbers() && pair.overlap.share >= mostlyShare &&
               range.second <= 3 * range.first &&
               (!ofPersons || m_profile.rows >= fewestTellingRows);
    }

    const TableProfile& m_profile;
    SampleRows m_body;
    bool m_hasHeader;
    std::vector<NamedEnds> m_named;
    const ColumnProfile* m_listed;
    std::vector<const ColumnProfile*> m_candidates;
    std::vector<ColumnPair> m_pairs;
};

}  // namespace

std::vector<ColumnPair> rankedPairs(const TableProfile& profile, SampleRows body,
                                    const std::vector<std::string>& header) {
    return PairRanker(profile, body, header).ranked();
}

bool isRival(const ColumnPair& best, const ColumnPair& other) {
    if (other.points < best.points || !other.enough) return false;
    // Numbered columns rank high by their names, which is what is in doubt.
    const bool doubted = best.named && best.named->stem && best.header == HeaderSays::OneRefers;
    if (!doubted &&
        (standingOf(other) < standingOf(best) || 2 * other.peopleCount() <= best.peopleCount())) {
        return false;
    }
    const auto same = [](const ColumnProfile* left, const ColumnProfile* right) {
        return left == right || areTwins(*left, *right);
    };
    return doubted || !((same(best.from, other.from) && same(best.to, other.to)) ||
                        (same(best.from, other.to) && same(best.to, other.from)));
}

const ColumnProfile* listedPeople(const TableProfile& profile) {
    for (const ColumnProfile& column : profile.columns) {
        const Heading& heading = column.heading;
        const bool named = heading.role == Role::Person && heading.says(Someone | PersonsName) &&
                           column.holdsText();
        if (column.namesEachRow && (named || column.form == CellKind::Address)) return &column;
    }
    return nullptr;
}

bool areAlike(const ColumnProfile& left, const ColumnProfile& right) {
    return left.holdsNumbers() == right.holdsNumbers() &&
           (left.form == CellKind::Address) == (right.form == CellKind::Address);
}

bool areNumberedAlike(const ColumnProfile& left, const ColumnProfile& right) {
    return left.index() != right.index() && !left.heading.stem.empty() && !left.isPartOfName &&
           !right.isPartOfName && left.heading.stem == right.heading.stem;
}

}  // namespace groundswell

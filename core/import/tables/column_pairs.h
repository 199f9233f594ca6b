#pragma once

#include <vector>

#include "core/import/tables/column_profile.h"

// A link joins two things of the same kind, so two columns are read as links only on evidence that
// they hold the same kind. There are three sorts of it. The values of one column turn up in the
// other, more than small numbers do by chance. One column names each row once, and the other refers
// to it. And the header's words name both ends, as Source and Target do, or one, as "Referred by"
// does. The pair with the most evidence is taken if it has enough, and if no other reading has as
// much; otherwise the user is asked. Only where a table gives no sign of being anything else do its
// first two columns count as a pair by their place, as is the custom in lists of links. Even then
// the user is asked if a column that is left over could change the meaning.

namespace groundswell {

/// What the header says of a pair. Each is worth its number in points.
enum class HeaderSays { Nothing, BothArePeople, OneRefers, NamesBothEnds };
/// What the values say. Each is worth its number in points.
enum class Sharing { None, MayBeChance, Real };

struct ColumnPair {
    const ColumnProfile* from = nullptr;
    const ColumnProfile* to = nullptr;
    std::optional<NamedEnds> named;
    HeaderSays header = HeaderSays::Nothing;
    Overlap overlap;
    Sharing sharing = Sharing::None;
    bool inPlace = false;  ///< They are the first two columns that could hold people.
    int points = 0;
    bool enough = false;  ///< To be read as links, if no other reading is as good.

    bool uses(const ColumnProfile& column) const { return &column == from || &column == to; }
    bool namesEachRow() const { return from->namesEachRow || to->namesEachRow; }
    std::size_t peopleCount() const {
        return from->values.size() + to->values.size() - overlap.count;
    }
};

/// The pairs that have anything to be said for them, the best first. They point into the profile.
std::vector<ColumnPair> rankedPairs(const TableProfile& profile, SampleRows body,
                                    const std::vector<std::string>& header);

/// Whether `other` is as good as `best`, and is not the same people under their other names.
bool isRival(const ColumnPair& best, const ColumnPair& other);

/// A column that surely holds people, each once, as in a list of customers. Null if there is none.
const ColumnProfile* listedPeople(const TableProfile& profile);

/// Whether both hold numbers, both addresses, or both other text.
bool areAlike(const ColumnProfile& left, const ColumnProfile& right);

/// Whether the headings differ only in a number, as "Friend 1" and "Friend 2" do.
bool areNumberedAlike(const ColumnProfile& left, const ColumnProfile& right);

}  // namespace groundswell

#include <algorithm>

#include "core/import/tables/column_guess.h"
#include "core/import/tables/count_guess.h"

namespace groundswell {
namespace {

/// What the rows are, where the user has said which columns to read but not how.
TableLayout layoutOfChosen(const TableProfile& profile, const TableShape& shape) {
    const ColumnProfile* first = profile.find({shape.columns.front()});
    const ColumnProfile* last = profile.find({shape.columns.back()});
    if (shape.columns.size() > 2 || !first || !last) return TableLayout::Links;
    if (first == last ? last->holdsNumbers() : first->holdsText() && countsContacts(*last)) {
        return TableLayout::Counts;
    }
    const bool namesEnds = namedEnds(shape.header).value_or(NamedEnds{}).certain;
    const bool namesDegrees = namedDegreeColumns(shape.header) || first->heading.says(Degree);
    return namesDegrees && !namesEnds ? TableLayout::Degrees : TableLayout::Links;
}

/// A first name stands for the whole name, unless the other column has first names alone.
NameColumn wholeName(const TableProfile& profile, std::size_t column, std::size_t otherColumn) {
    const ColumnProfile* other = profile.find({otherColumn});
    for (const ColumnProfile& joined : profile.columns) {
        const auto surname = joined.column.surname;
        if (!other || !surname || surname == otherColumn || joined.index() != column) continue;
        if (other->isPartOfName ||
            overlapOf(joined, *other).count > overlapOf(profile.columns[column], *other).count) {
            return joined.column;
        }
    }
    return {column};
}

}  // namespace

void followChosenColumns(const TableProfile& profile, const ImportChoices& choices,
                         TableShape& shape) {
    std::vector<std::size_t>& columns = shape.columns;
    shape.layout = choices.layout.value_or(layoutOfChosen(profile, shape));
    shape.evident = true;
    if (shape.layout == TableLayout::Counts && columns.size() <= 2) {
        const ColumnProfile* last = profile.find({columns.back()});
        if (last && last->holdsText()) std::swap(columns.front(), columns.back());
        if (columns.size() == 2) shape.ends = {{columns[0]}};
    } else if (shape.layout != TableLayout::Links) {
        if (columns.size() == 2) return;
        shape.doubt = ImportQuestion(
            "Choose two columns: the number of contacts, and who or how many have it.");
    } else if (columns.size() < 2) {
        shape.doubt = ImportQuestion(
            "Choose at least two different columns: the people, and their contacts or referrers.");
    } else {
        for (std::size_t end = 0; end < columns.size(); ++end) {
            shape.ends.push_back(wholeName(profile, columns[end], columns[end == 0 ? 1 : 0]));
        }
        shapeLinkDetails(profile, choices, shape);
    }
}

}  // namespace groundswell

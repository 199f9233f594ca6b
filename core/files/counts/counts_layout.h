#pragma once

#include "core/files/counts/column.h"
#include "core/files/counts/interview.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// One cell of a table of counts, and what it stands for.
struct CountsFigure {
    enum Kind {
        Everyone,  ///< The people of a day.
        Source,    ///< Some of them. A day's sources add up.
        Spend,
    };
    Kind kind = Everyone;
    ColumnCell cell;
    std::string source;  ///< Tells a day's figures apart.
    std::optional<Lever> lever;
};

/// A table's figures, whether it has a column or a row for each source, or a row for each person.
struct CountsLayout {
    std::vector<CountsFigure> figures;
    CountsColumn days;      ///< A cell for each figure.
    CountsHeading heading;  ///< Of the people.
};

/// Throws InputError and CountsQuestion.
CountsLayout findCounts(std::string_view bytes, const Scenario& scenario, Interview& interview);

}  // namespace groundswell

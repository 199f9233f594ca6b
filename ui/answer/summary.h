#pragma once

#include <optional>
#include <vector>

#include "ui/document/workspace.h"

namespace groundswell {

struct KeyFigure {
    QString label;
    QString value;
    QString note;  ///< Follows the value, in small type.
};

/// The answer in words, all computed from a result.
struct Summary {
    QString headline;
    QString range;  ///< Beside the headline: how far off it may be. Empty if nothing is uncertain.
    QString comparison;
    QString advice;
    std::vector<Note> notes;
    std::vector<KeyFigure> figures;
};

Summary summarise(const Result& result, const std::optional<NextSum>& nextSum, Units units);

/// Of the plan on screen, with the workspace's caveat or the planner's problem as the first note.
Summary summarise(const Workspace& workspace);

/// How the paper's method is doing against ours, or empty if it has not been asked.
QString paperCheckNote(const Planner& planner, Units units);

/// "Converged in 0.4 ms · all of the budget used"
QString solverStatus(const Result& result, const Wording& words);

}  // namespace groundswell

#pragma once

#include <string>
#include <vector>

#include "core/files/csv_writer.h"
#include "core/studies/goal.h"
#include "core/studies/sweep.h"
#include "core/studies/tornado.h"

// Studies as JSON and as tables, in the model's units. docs/command-line.md has the keys.

namespace groundswell {

std::string sweepJson(const SweepAxis& axis, const std::vector<StudyPoint>& points);
Table sweepTable(const SweepAxis& axis, const std::vector<StudyPoint>& points);

std::string mapJson(const SweepAxis& x, const SweepAxis& y, const std::vector<StudyPoint>& points);
Table mapTable(const SweepAxis& x, const SweepAxis& y, const std::vector<StudyPoint>& points);

/// The result with a few more keys; or, for a target out of reach, the most and the limits.
std::string goalJson(const Goal& goal);

std::string tornadoJson(const Tornado& tornado);
Table tornadoTable(const Tornado& tornado);

}  // namespace groundswell

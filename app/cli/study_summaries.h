#pragma once

#include <string>
#include <vector>

#include "core/studies/goal.h"
#include "core/studies/sweep.h"
#include "core/studies/tornado.h"

// What the studies print for a person to read.

namespace groundswell::cli {

std::string sweepSummary(const SweepAxis& axis, const std::vector<StudyPoint>& points);
std::string mapSummary(const SweepAxis& x, const SweepAxis& y,
                       const std::vector<StudyPoint>& points);
std::string goalSummary(const Goal& goal);
std::string outOfReachText(const Goal& goal);
std::string profitSummary(const Result& result);
std::string tornadoSummary(const Tornado& tornado, const Display& display);

}  // namespace groundswell::cli

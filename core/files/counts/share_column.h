#pragma once

#include "core/files/counts/column.h"
#include "core/files/counts/interview.h"
#include "core/scenario/scenario.h"

namespace groundswell {

/// Each cell as a share of the audience, whether it holds people, a share or a percentage, with a
/// decimal point or a decimal comma. Throws InputError and CountsQuestion.
std::vector<double> readShares(const CountsColumn& column, const Scenario& scenario,
                               Interview& interview);

/// A sum of money, perhaps with its currency. Three digits after a mark are thousands.
double readSum(const ColumnCell& cell);

}  // namespace groundswell

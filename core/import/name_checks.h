#pragma once

#include "core/import/reading/reading.h"

namespace groundswell {

/// Names are text, so "Ann" and "@ann" are two people, and 1.29403E+18 is one. This notes where
/// that looks like a slip, and throws InputError where a spreadsheet has rounded most of the ids.
void checkNames(Reading& reading);

}  // namespace groundswell

#pragma once

#include <string_view>

#include "core/network/network_spec.h"

namespace groundswell {

/// Reads degrees and their counts or shares, as typed or pasted from a spreadsheet. The header is
/// optional. The degrees come back ascending. Throws an InputError that gives the line.
TableNetwork parseDegreeTable(std::string_view text);

}  // namespace groundswell

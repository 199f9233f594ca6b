#pragma once

#include "core/import/reading/file_parts.h"

namespace groundswell {

/// The sheet or file that holds the network: the one that the user chose, or else the only one that
/// looks like one. `options` keeps its choice of sheet only if that is meant for a network inside
/// the part. Throws an ImportQuestion if the choice is open.
std::size_t choosePart(const FileParts& file, ImportOptions& options);

}  // namespace groundswell

#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace groundswell {

/// The bytes of a file. Throws InputError if it cannot be read or is larger than `limit`.
std::string readFile(const std::filesystem::path& path, std::size_t limit);

/// From the root, through the real folders. The file need not exist, and may itself be a link.
std::filesystem::path absolutePath(const std::filesystem::path& path);

/// The same, but a link to a file is followed.
std::filesystem::path realPath(const std::filesystem::path& path);

/// Replaces the file in one step, so that a failure leaves the old one whole. A stream, such as
/// /dev/stdout, is written on from where it is. Throws NoResult.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace groundswell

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

/// Replaces the file in one step, so that a failure leaves the old one whole. Throws NoResult.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace groundswell

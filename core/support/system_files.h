#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>

// The few things about files that each operating system does in its own way.

namespace groundswell {

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// As `fopen`, for a path in any script. Null on failure, with the cause in `errno`.
OpenFile openFile(const std::filesystem::path& path, const char* mode);

/// If the path stands for a stream that the program has open, as /dev/stdout does, a way to write
/// on from where that stream is. Otherwise null.
OpenFile openOwnStream(const std::filesystem::path& path);

/// Waits until what was flushed is on the disk. False on failure, with the cause in `errno`.
bool syncToDisk(std::FILE* file);

/// Makes a write beyond the limit on a file's size fail, where it would end the program.
void surviveFileSizeLimit();

}  // namespace groundswell

#include "core/support/text_file.h"

#include <cerrno>
#include <cstdio>
#include <random>

#include <fmt/format.h>

#include "core/support/input_error.h"
#include "core/support/system_files.h"

namespace groundswell {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

std::error_code writeBytes(const OpenFile& file, std::string_view bytes, bool toDisk) {
    const bool written = file &&
                         std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
                         std::fflush(file.get()) == 0 && (!toDisk || syncToDisk(file.get()));
    return written ? std::error_code() : lastError();
}

std::error_code replace(const fs::path& path, std::string_view bytes) {
    if (const OpenFile stream = openOwnStream(path)) return writeBytes(stream, bytes, false);
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    // A device or a pipe cannot be replaced, only written to.
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        return writeBytes(openFile(path, "wb"), bytes, false);
    }
    // Renaming would get round a file's own write protection.
    if (fs::exists(old) && !openFile(path, "ab")) return lastError();

    const fs::path target = realPath(path);
    const fs::path draft =
        target.parent_path() / fmt::format(".groundswell-{:08x}", std::random_device()());
    std::error_code error = writeBytes(openFile(draft, "wb"), bytes, true);
    if (!error && fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
    if (!error) fs::rename(draft, target, error);
    if (error) fs::remove(draft, ignored);
    return error;
}

}  // namespace

std::string readFile(const fs::path& path, std::size_t limit) {
    const auto fail = [&](const std::string& cause) {
        return InputError(fmt::format("Cannot read {}: {}.", path.string(), cause));
    };
    const OpenFile file = openFile(path, "rb");
    if (!file) throw fail(lastError().message());

    constexpr std::size_t block = 1 << 16;
    std::string bytes;
    while (std::feof(file.get()) == 0) {
        const std::size_t size = bytes.size();
        bytes.resize(size + block);
        bytes.resize(size + std::fread(&bytes[size], 1, block, file.get()));
        if (std::ferror(file.get()) != 0) throw fail(lastError().message());
        if (bytes.size() > limit) {
            throw fail(fmt::format("it is larger than the limit of {} MB", limit >> 20));
        }
    }
    return bytes;
}

fs::path absolutePath(const fs::path& path) {
    std::error_code error;
    const fs::path full = fs::absolute(path, error);
    const fs::path folder = fs::weakly_canonical(full.parent_path(), error);
    return error ? full : folder / full.filename();
}

fs::path realPath(const fs::path& path) {
    std::error_code error;
    const fs::path real = fs::canonical(path, error);
    return error || !fs::is_regular_file(real, error) ? absolutePath(path) : real;
}

void writeFile(const fs::path& path, std::string_view bytes) {
    if (const std::error_code error = replace(path, bytes)) {
        throw NoResult(fmt::format("Cannot write {}: {}.", path.string(), error.message()));
    }
}

}  // namespace groundswell

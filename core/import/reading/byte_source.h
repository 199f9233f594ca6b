#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string_view>

namespace groundswell {

constexpr std::size_t blockSize = 128 << 10;

/// Bytes, a block at a time. Reading throws InputError.
class ByteSource {
public:
    ByteSource() = default;
    ByteSource(const ByteSource&) = delete;
    ByteSource& operator=(const ByteSource&) = delete;
    virtual ~ByteSource() = default;

    /// It lasts until the next call. A block that is shorter than `blockSize` is the last.
    virtual std::string_view nextBlock() = 0;
    virtual double shareRead() const = 0;
    /// Whether the source came to its end before its file did.
    virtual bool leftBytesUnread() const { return false; }
    /// Whether a merged cell has been repeated so far, or a number padded as its format says.
    virtual bool hasSheetDetails() const { return false; }
};

std::unique_ptr<ByteSource> fileBytes(const std::filesystem::path& path);
/// The bytes must outlive the source.
std::unique_ptr<ByteSource> memoryBytes(std::string_view bytes);

constexpr std::string_view gzipMark = "\x1F\x8B";
/// Unzips a source that has just given `firstBlock`.
std::unique_ptr<ByteSource> gunzippedBytes(std::unique_ptr<ByteSource> source,
                                           std::string_view firstBlock);

/// Throws InputError if so few bytes have unzipped to more than any real table would.
void checkSwelling(std::uint64_t zipped, std::uint64_t unzipped);

/// From 0 to 1, and 1 if the size is unknown or was wrong.
double shareOfSize(std::uint64_t read, std::uint64_t size);

}  // namespace groundswell

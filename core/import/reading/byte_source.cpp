#include "core/import/reading/byte_source.h"

#include <cerrno>
#include <cstdio>
#include <string>

#include <fmt/format.h>

#define ZLIB_CONST
#include <zlib.h>

#include "core/support/input_error.h"
#include "core/support/system_files.h"

namespace groundswell {
namespace {

class FileBytes : public ByteSource {
public:
    explicit FileBytes(const std::filesystem::path& path)
        : m_path(path.string()), m_file(openFile(path, "rb")) {
        if (!m_file) refuseFile();
        std::error_code unknown;
        m_size = std::filesystem::file_size(path, unknown);
    }

    std::string_view nextBlock() override {
        const std::size_t length = std::fread(m_block.data(), 1, blockSize, m_file.get());
        if (std::ferror(m_file.get()) != 0) refuseFile();
        m_read += length;
        return {m_block.data(), length};
    }

    double shareRead() const override { return shareOfSize(m_read, m_size); }

private:
    [[noreturn]] void refuseFile() const {
        const std::string cause = std::generic_category().message(errno);
        throw InputError(fmt::format("Cannot read {}: {}.", m_path, cause));
    }

    std::string m_block = std::string(blockSize, '\0');
    std::string m_path;
    OpenFile m_file;
    std::uint64_t m_size = 0;
    std::uint64_t m_read = 0;
};

class MemoryBytes : public ByteSource {
public:
    explicit MemoryBytes(std::string_view bytes) : m_bytes(bytes) {}

    std::string_view nextBlock() override {
        const std::string_view block = m_bytes.substr(m_read, blockSize);
        m_read += block.size();
        return block;
    }

    double shareRead() const override { return shareOfSize(m_read, m_bytes.size()); }

private:
    std::string_view m_bytes;
    std::size_t m_read = 0;
};

class GunzippedBytes : public ByteSource {
public:
    GunzippedBytes(std::unique_ptr<ByteSource> source, std::string_view firstBlock)
        : m_source(std::move(source)) {
        if (inflateInit2(&m_zip, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
        feed(firstBlock);
    }

    ~GunzippedBytes() override { inflateEnd(&m_zip); }

    std::string_view nextBlock() override {
        m_zip.next_out = reinterpret_cast<Bytef*>(m_block.data());
        m_zip.avail_out = blockSize;
        while (m_zip.avail_out > 0 && (!m_betweenMembers || findNextMember())) {
            if (!hasInput()) throw InputError("The gzip file is cut short.");
            const int status = inflate(&m_zip, Z_NO_FLUSH);
            m_betweenMembers = status == Z_STREAM_END;
            if (m_betweenMembers) inflateReset(&m_zip);
            if (!m_betweenMembers && status != Z_OK) throw InputError("The gzip file is damaged.");
        }
        const std::size_t length = blockSize - m_zip.avail_out;
        checkSwelling(m_fed - m_zip.avail_in, m_unzipped += length);
        return {m_block.data(), length};
    }

    double shareRead() const override { return m_source->shareRead(); }
    bool leftBytesUnread() const override { return m_leftBytes; }

private:
    void feed(std::string_view block) {
        m_zip.next_in = reinterpret_cast<const Bytef*>(block.data());
        m_zip.avail_in = block.size();
        m_fed += block.size();
    }

    bool hasInput() {
        if (m_zip.avail_in == 0) feed(m_source->nextBlock());
        return m_zip.avail_in > 0;
    }

    /// Several zipped files may be joined, and tapes pad with zeros.
    bool findNextMember() {
        for (; hasInput() && *m_zip.next_in == 0; --m_zip.avail_in) ++m_zip.next_in;
        const std::string_view rest(reinterpret_cast<const char*>(m_zip.next_in), m_zip.avail_in);
        m_leftBytes = !gzipMark.starts_with(rest.substr(0, gzipMark.size()));
        return !rest.empty() && !m_leftBytes;
    }

    std::unique_ptr<ByteSource> m_source;
    std::string m_block = std::string(blockSize, '\0');
    z_stream m_zip{};
    std::uint64_t m_fed = 0;
    std::uint64_t m_unzipped = 0;
    bool m_betweenMembers = false;
    bool m_leftBytes = false;
};

}  // namespace

std::unique_ptr<ByteSource> fileBytes(const std::filesystem::path& path) {
    return std::make_unique<FileBytes>(path);
}

std::unique_ptr<ByteSource> memoryBytes(std::string_view bytes) {
    return std::make_unique<MemoryBytes>(bytes);
}

std::unique_ptr<ByteSource> gunzippedBytes(std::unique_ptr<ByteSource> source,
                                           std::string_view firstBlock) {
    return std::make_unique<GunzippedBytes>(std::move(source), firstBlock);
}

void checkSwelling(std::uint64_t zipped, std::uint64_t unzipped) {
    // Networks shrink 3 to 30 times, while mere filler can shrink a thousand times.
    if (unzipped > (256 << 20) + 100 * zipped) {
        throw InputError(
            "The file swells more than 100 times as it is unzipped, which is past the limit. If it "
            "is a real table, unpack it first or save it as CSV.");
    }
}

double shareOfSize(std::uint64_t read, std::uint64_t size) {
    return read < size ? static_cast<double>(read) / static_cast<double>(size) : 1;
}

}  // namespace groundswell

#include "core/import/text_stream.h"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <limits>

#include <fmt/core.h>

#define ZLIB_CONST
#include <zlib.h>

#include "core/support/cancellation.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t blockSize = 128 << 10;
constexpr std::size_t longestItem = 8 << 20;
constexpr std::string_view gzipMark = "\x1F\x8B";

void refuseIfNotText(std::string_view start) {
    constexpr auto archive = "The file is an archive of a kind other than gzip. Unpack it first.";
    const auto hasAt = [&](std::size_t at, std::string_view mark) {
        return start.size() > at && start.substr(at).starts_with(mark);
    };
    const auto mentions = [&](std::string_view text) { return start.find(text) != start.npos; };
    const bool zip = hasAt(0, "PK\x03\x04");
    if (hasAt(0, "\xD0\xCF\x11\xE0") ||
        (zip && (mentions("xl/") || mentions("[Content_Types]") || mentions("spreadsheet")))) {
        throw InputError("The file is a workbook. Open it in its program and save it as CSV.");
    }
    if (zip) {
        throw InputError(
            "The file is a zip archive. Unpack it first or, if it is a workbook, save it as CSV.");
    }
    if (hasAt(0, gzipMark)) throw InputError("The file is gzipped twice. Unpack it first.");
    for (const std::string_view mark : {"\xFD\x37zXZ"sv, "\x28\xB5\x2F\xFD"sv, "7z\xBC\xAF"sv}) {
        if (hasAt(0, mark)) throw InputError(archive);
    }
    if ((hasAt(0, "BZh") && hasAt(4, "1AY&SY")) || hasAt(257, "ustar\0"sv) ||
        hasAt(257, "ustar  \0"sv)) {
        throw InputError(archive);
    }
    if (hasAt(0, "%PDF-")) throw InputError("The file is a PDF document, not a network.");
}

}  // namespace

/// The bytes of a file or of memory, unzipped.
class TextStream::Source {
public:
    explicit Source(std::string_view bytes) : m_memory(bytes), m_size(bytes.size()) {}

    explicit Source(const std::filesystem::path& path)
        : m_path(path.string()), m_file(std::fopen(m_path.c_str(), "rb"), std::fclose) {
        if (!m_file) refuseFile();
        std::error_code unknown;
        m_size = std::filesystem::file_size(path, unknown);
        m_raw.resize(blockSize);
    }

    ~Source() {
        if (m_gzipped) inflateEnd(&m_zip);
    }
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    /// Empty at the end.
    std::string_view nextBlock() {
        if (m_gzipped) return unzipBlock();
        const bool first = m_read == 0;
        std::string_view block = readBlock();
        if (first && block.starts_with(gzipMark)) {
            if (inflateInit2(&m_zip, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
            m_gzipped = true;
            m_unzipped.resize(blockSize);
            feed(block);
            block = unzipBlock();
        }
        if (first) refuseIfNotText(block);
        return block;
    }

    bool gzipped() const { return m_gzipped; }
    double shareRead() const {
        return m_read < m_size ? static_cast<double>(m_read) / static_cast<double>(m_size) : 1;
    }

private:
    [[noreturn]] void refuseFile() const {
        const std::string cause = std::generic_category().message(errno);
        throw InputError(fmt::format("Cannot read {}: {}.", m_path, cause));
    }

    std::string_view readBlock() {
        std::string_view block;
        if (m_file) {
            block = {m_raw.data(), std::fread(m_raw.data(), 1, blockSize, m_file.get())};
            if (std::ferror(m_file.get()) != 0) refuseFile();
        } else {
            block = m_memory.substr(m_read, blockSize);
        }
        m_read += block.size();
        return block;
    }

    void feed(std::string_view block) {
        m_zip.next_in = reinterpret_cast<const Bytef*>(block.data());
        m_zip.avail_in = block.size();
    }

    std::string_view unzipBlock() {
        m_zip.next_out = reinterpret_cast<Bytef*>(m_unzipped.data());
        m_zip.avail_out = blockSize;
        while (m_zip.avail_out > 0) {
            if (m_zip.avail_in == 0) feed(readBlock());
            if (m_zip.avail_in == 0 && m_betweenMembers) break;
            if (m_zip.avail_in == 0) throw InputError("The gzip file is cut short.");
            // Several zipped files may be joined, and tapes pad with zeros.
            if (m_betweenMembers && *m_zip.next_in == 0) {
                ++m_zip.next_in;
                --m_zip.avail_in;
                continue;
            }
            const int status = inflate(&m_zip, Z_NO_FLUSH);
            m_betweenMembers = status == Z_STREAM_END;
            if (m_betweenMembers) inflateReset(&m_zip);
            if (!m_betweenMembers && status != Z_OK) throw InputError("The gzip file is damaged.");
        }
        const std::size_t length = blockSize - m_zip.avail_out;
        // Networks shrink 3 to 30 times, while gzip can shrink mere filler a thousand times.
        if ((m_unzippedSize += length) > (256 << 20) + 100 * (m_read - m_zip.avail_in)) {
            throw InputError(
                "The file swells more than 100 times as it is unzipped, which is past the limit. "
                "If it is a real network, unpack it first.");
        }
        return {m_unzipped.data(), length};
    }

    std::string_view m_memory;
    std::string m_path;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_file{nullptr, std::fclose};
    std::uint64_t m_size = 0;
    std::uint64_t m_read = 0;
    std::uint64_t m_unzippedSize = 0;
    std::string m_raw;
    std::string m_unzipped;
    z_stream m_zip{};
    bool m_gzipped = false;
    bool m_betweenMembers = false;
};

TextStream::TextStream(std::unique_ptr<Source> source, const ImportOptions& options)
    : m_source(std::move(source)), m_options(options) {}

TextStream::~TextStream() = default;

TextStream TextStream::ofFile(const std::filesystem::path& path, const ImportOptions& options) {
    return {std::make_unique<Source>(path), options};
}

TextStream TextStream::ofBytes(std::string_view bytes, const ImportOptions& options) {
    return {std::make_unique<Source>(bytes), options};
}

bool TextStream::gzipped() const {
    return m_source->gzipped();
}

bool TextStream::readMore() {
    if (m_ended) return false;
    pass(0);
    if (text().size() > longestItem) {
        refuse("runs on past the limit of 8 MB, or opens a quote that is never closed.");
    }
    line();
    m_text.erase(0, m_next);
    m_current = m_next = m_counted = 0;

    // Doubling keeps the work linear for a caller who starts again on a long row.
    const std::size_t known = m_text.size();
    do {
        throwIfCancelled(m_options.stop);
        const std::string_view block = m_source->nextBlock();
        m_ended = block.size() < blockSize;
        m_decoder.decode(block, m_ended, m_text);
    } while (!m_ended && m_text.size() < 2 * known);
    if (m_ended && !m_text.ends_with('\n')) m_text += '\n';

    if (const std::size_t zero = m_text.find('\0', known); zero != std::string::npos) {
        pass(zero);
        refuse("holds a zero byte, so the file is damaged or is not text.");
    }
    if (m_options.onProgress) m_options.onProgress(m_source->shareRead());
    return true;
}

std::string_view TextStream::take(std::size_t length) {
    m_current = m_next;
    m_next += length;
    return {m_text.data() + m_current, length};
}

std::optional<std::string_view> TextStream::nextLine() {
    std::size_t end = 0;
    while ((end = text().find('\n')) == std::string_view::npos) {
        if (!readMore()) return {};
    }
    return take(end + 1).substr(0, end);
}

bool TextStream::nextRow(CellSplitter& splitter) {
    std::size_t length = 0;
    while ((length = splitter.takeRow(text())) == 0) {
        if (readMore()) continue;
        if (text().empty()) return false;
        pass(0);
        refuse("opens a quote that is never closed.");
    }
    take(length);
    if (splitter.hasStrayQuote()) refuse("opens a quote that does not close at the end of a cell.");
    return true;
}

std::size_t TextStream::line() {
    m_line += std::count(m_text.data() + m_counted, m_text.data() + m_current, '\n');
    m_counted = m_current;
    return m_line;
}

void TextStream::refuse(const std::string& complaint, const std::string& key) {
    throw InputError(fmt::format("Line {} {}", line(), complaint), key);
}

std::string_view takeWord(std::string_view& line) {
    const auto isBlank = [](unsigned char letter) { return letter <= ' '; };
    std::size_t first = 0;
    while (first < line.size() && isBlank(line[first])) ++first;
    std::size_t end = first;
    while (end < line.size() && !isBlank(line[end])) ++end;
    const std::string_view word = line.substr(first, end - first);
    line.remove_prefix(end);
    return word;
}

std::optional<std::uint64_t> parseCount(std::string_view word) {
    std::uint64_t count = 0;
    const auto parsed = std::from_chars(word.data(), word.data() + word.size(), count);
    if (parsed.ec == std::errc() && parsed.ptr == word.data() + word.size()) return count;
    // R writes 100000 as 1e+05.
    const auto number = parseNumber(word);
    if (!number || *number < 0 || *number != std::floor(*number)) return {};
    return *number < 1e18 ? static_cast<std::uint64_t>(*number)
                          : std::numeric_limits<std::uint64_t>::max();
}

}  // namespace groundswell

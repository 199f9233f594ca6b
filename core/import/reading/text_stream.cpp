#include "core/import/reading/text_stream.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "core/import/reading/zip_archive.h"
#include "core/support/cancellation.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t longestItem = 8 << 20;

void refuseIfNotText(std::string_view start) {
    constexpr auto archive =
        "The file is an archive of a kind other than zip or gzip. Unpack it first.";
    const auto hasAt = [&](std::size_t at, std::string_view mark) {
        return start.size() > at && start.substr(at).starts_with(mark);
    };
    if (hasAt(0, "\xD0\xCF\x11\xE0")) {
        throw InputError(
            "The file is an old .xls workbook, or one with a password. Open it in its program and "
            "save it as CSV, or as .xlsx with no password.");
    }
    if (beginsZip(start)) {
        throw InputError(
            "A zip file or workbook cannot be read from a pipe or from inside another archive. "
            "Save it as a file of its own.");
    }
    if (hasAt(0, gzipMark)) throw InputError("The file is gzipped twice. Unpack it first.");
    for (const std::string_view mark : {"\xFD\x37zXZ"sv, "\x28\xB5\x2F\xFD"sv, "7z\xBC\xAF"sv}) {
        if (hasAt(0, mark)) throw InputError(archive);
    }
    if ((hasAt(0, "BZh") && hasAt(4, "1AY&SY")) || hasAt(257, "ustar\0"sv) ||
        hasAt(257, "ustar  \0"sv)) {
        throw InputError(archive);
    }
    if (hasAt(0, "%PDF-")) {
        throw InputError("The file is a PDF document, not a table or a network.");
    }
}

}  // namespace

TextStream::TextStream(std::unique_ptr<ByteSource> source, const ImportOptions& options,
                       bool worksheet)
    : m_source(std::move(source)), m_options(options), m_worksheet(worksheet) {}

void TextStream::appendBlock() {
    throwIfCancelled(m_options.stop);
    std::string_view block = m_source->nextBlock();
    if (!std::exchange(m_started, true) && !m_worksheet) {
        m_gzipped = block.starts_with(gzipMark);
        if (m_gzipped) {
            m_source = gunzippedBytes(std::move(m_source), block);
            block = m_source->nextBlock();
        }
        refuseIfNotText(block);
    }
    m_ended = block.size() < blockSize;
    if (m_worksheet) {
        m_text += block;
    } else {
        m_decoder.decode(block, m_ended, m_text);
    }
}

bool TextStream::readMore() {
    if (m_ended) return false;
    pass(0);
    if (text().size() > longestItem) {
        refuse("runs on past the limit of 8 MB, or opens a quote that is never closed.");
    }
    // Doubling keeps the work linear for a caller who starts again on a long row.
    readAhead(2 * text().size() + 1);
    return true;
}

void TextStream::readAhead(std::size_t length) {
    if (m_ended) return;
    pass(0);
    line();
    m_text.erase(0, m_next);
    m_current = m_next = m_counted = 0;

    const std::size_t known = m_text.size();
    while (!m_ended && m_text.size() < length) appendBlock();
    if (m_ended && !m_text.ends_with('\n')) m_text += '\n';

    if (const std::size_t zero = m_text.find('\0', known); zero != std::string::npos) {
        pass(zero);
        refuse("holds a zero byte, so the file is damaged or is not text.");
    }
    if (m_options.onProgress) m_options.onProgress(m_source->shareRead());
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

void TextStream::refuse(const std::string& complaint) {
    throw InputError(fmt::format("Line {} {}", line(), complaint));
}

void TextStream::ask(const std::string& complaint, std::vector<Answer> answers) {
    throw ImportQuestion(fmt::format("Line {} {}", line(), complaint), std::move(answers));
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

bool isOneOf(std::string_view word, std::string_view words) {
    for (auto each = takeWord(words); !each.empty(); each = takeWord(words)) {
        if (word == each) return true;
    }
    return false;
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

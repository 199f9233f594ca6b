#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/import/reading/byte_source.h"
#include "core/import/reading/import_options.h"
#include "core/import/reading/question.h"
#include "core/import/reading/sheet.h"
#include "core/support/encoding.h"

namespace groundswell {

/// A window that slides over a file of any size, unzipped and decoded. The text ends with a line
/// end. Views of it last until the next call that reads on. Reading throws InputError or Cancelled.
class TextStream {
public:
    /// The options must outlive the stream. A worksheet's text is taken as it comes.
    TextStream(std::unique_ptr<ByteSource> source, const ImportOptions& options,
               bool worksheet = false);

    /// What has been read and not yet passed.
    std::string_view text() const { return {m_text.data() + m_next, m_text.size() - m_next}; }
    /// Adds to `text()`, or returns false at the end of the file.
    bool readMore();
    /// Reads until `text()` is this long, or the file ends.
    void readAhead(std::size_t length);
    bool ended() const { return m_ended; }
    void pass(std::size_t length) { m_current = m_next += length; }

    /// Passes the next `length` bytes, which become the current item.
    std::string_view take(std::size_t length);
    std::optional<std::string_view> nextLine();
    bool nextRow(CellSplitter& splitter);

    /// The line on which the current item begins, from 1.
    std::size_t line();
    /// Throws "Line N " + `complaint`.
    [[noreturn]] void refuse(const std::string& complaint);
    /// The same, where other choices may help.
    [[noreturn]] void ask(const std::string& complaint, std::vector<Answer> answers = {});

    bool isWorksheet() const { return m_worksheet; }
    bool gzipped() const { return m_gzipped; }
    bool leftBytesUnread() const { return m_source->leftBytesUnread(); }
    bool hasSheetDetails() const { return m_source->hasSheetDetails(); }
    Encoding encoding() const { return m_decoder.encoding(); }

private:
    void appendBlock();

    std::unique_ptr<ByteSource> m_source;
    const ImportOptions& m_options;
    bool m_worksheet;
    bool m_started = false;
    bool m_gzipped = false;
    TextDecoder m_decoder;
    std::string m_text;
    std::size_t m_current = 0;
    std::size_t m_next = 0;
    std::size_t m_counted = 0;  ///< The place that `m_line` refers to.
    std::size_t m_line = 1;
    bool m_ended = false;
};

/// Takes the first word off a line. Empty if there is none.
std::string_view takeWord(std::string_view& line);

/// Whether `word` is one of some words between spaces.
bool isOneOf(std::string_view word, std::string_view words);

/// A number of people or links, or one of their numbers. Too large a value gives the largest.
std::optional<std::uint64_t> parseCount(std::string_view word);

}  // namespace groundswell

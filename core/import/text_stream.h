#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/import/network_file.h"
#include "core/import/sheet.h"
#include "core/support/encoding.h"

namespace groundswell {

/// A window that slides over a file of any size, unzipped and decoded. The text ends with a line
/// end. Views of it last until the next call that reads on. Reading throws InputError or Cancelled.
class TextStream {
public:
    /// The options, and the bytes, must outlive the stream.
    static TextStream ofFile(const std::filesystem::path& path, const ImportOptions& options);
    static TextStream ofBytes(std::string_view bytes, const ImportOptions& options);
    ~TextStream();

    /// What has been read and not yet passed.
    std::string_view text() const { return {m_text.data() + m_next, m_text.size() - m_next}; }
    /// Adds to `text()`, or returns false at the end of the file.
    bool readMore();
    bool ended() const { return m_ended; }
    void pass(std::size_t length) { m_current = m_next += length; }

    /// Passes the next `length` bytes, which become the current item.
    std::string_view take(std::size_t length);
    std::optional<std::string_view> nextLine();
    bool nextRow(CellSplitter& splitter);

    /// The line on which the current item begins, from 1.
    std::size_t line();
    /// Throws "Line N " + `complaint`.
    [[noreturn]] void refuse(const std::string& complaint, const std::string& key = {});

    bool gzipped() const;
    Encoding encoding() const { return m_decoder.encoding(); }

private:
    class Source;
    TextStream(std::unique_ptr<Source> source, const ImportOptions& options);

    std::unique_ptr<Source> m_source;
    const ImportOptions& m_options;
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

/// A number of people or links, or one of their numbers. Too large a value gives the largest.
std::optional<std::uint64_t> parseCount(std::string_view word);

}  // namespace groundswell

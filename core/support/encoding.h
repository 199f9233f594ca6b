#pragma once

#include <string>
#include <string_view>

namespace groundswell {

enum class Encoding { Utf8, Utf16Little, Utf16Big, Windows1252 };

/// Turns a file, block by block, into valid UTF-8 with no byte-order mark and "\n" for line ends.
/// It goes by the mark, then by the pattern of zero bytes that UTF-16 leaves in plain letters. Any
/// other byte that is not valid UTF-8 is taken for the Western Windows code page.
class TextDecoder {
public:
    /// Appends to `text`. Throws InputError if UTF-16 is broken.
    void decode(std::string_view bytes, bool last, std::string& text);

    /// As far as the bytes so far have shown.
    Encoding encoding() const { return m_encoding; }

private:
    // These return how many bytes they used.
    std::size_t decodeNarrow(std::string_view bytes, bool last, std::string& text);
    std::size_t decodeWide(std::string_view bytes, std::string& text) const;
    void unifyLineEnds(std::string& text, std::size_t start);

    Encoding m_encoding = Encoding::Utf8;
    std::string m_held;  ///< A letter that the end of a block may have cut.
    bool m_started = false;
    bool m_afterReturn = false;
};

// `TextDecoder` for a whole file at once.
Encoding detectEncoding(std::string_view bytes);
std::string decodeText(std::string_view bytes);

/// One spelling for names that look alike: Unicode's composed form (NFC), and ordinary spaces.
std::string plainSpelling(std::string_view name);

/// The name with case and width evened out, so that "ANN", "Ann" and "Ａｎｎ" give the same.
std::string foldedSpelling(std::string_view name);
/// The same without accents, so that "Prénom" gives "prenom".
std::string unaccentedSpelling(std::string_view name);

}  // namespace groundswell

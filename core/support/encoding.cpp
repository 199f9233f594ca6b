#include "core/support/encoding.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <vector>

#include <utf8proc.h>

#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr const char* brokenUtf16 = "The file is UTF-16 text, but is damaged or cut short.";

char32_t byteAt(std::string_view bytes, std::size_t at) {
    return static_cast<unsigned char>(bytes[at]);
}

bool isSurrogate(char32_t code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

/// The number of ASCII bytes at the front.
std::size_t asciiRun(std::string_view bytes) {
    std::size_t at = 0;
    for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
        std::memcpy(&word, &bytes[at], sizeof word);
        if ((word & 0x8080808080808080) != 0) break;
    }
    while (at < bytes.size() && byteAt(bytes, at) < 0x80) ++at;
    return at;
}

/// The length of the UTF-8 letter at the front, or 0 if there is none.
std::size_t letterLength(std::string_view bytes, utf8proc_int32_t& code) {
    const auto* first = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
    return std::max<utf8proc_ssize_t>(0, utf8proc_iterate(first, std::ssize(bytes), &code));
}

void appendUtf8(std::string& text, char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    text.append(bytes.begin(),
                bytes.begin() + utf8proc_encode_char(static_cast<int>(code), bytes.data()));
}

char32_t fromWindows1252(char32_t byte) {
    // Bytes 0x80 to 0x9F. All others stand for the code point of their own number.
    constexpr std::u32string_view special = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    static_assert(special.size() == 32);
    return byte >= 0x80 && byte < 0xA0 ? special[byte - 0x80] : byte;
}

Encoding encodingAtStart(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) return Encoding::Utf16Little;
    if (bytes.starts_with("\xFE\xFF")) return Encoding::Utf16Big;
    const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 512);
    std::size_t little = 0;
    std::size_t big = 0;
    for (std::size_t pair = 0; pair < pairs; ++pair) {
        little += bytes[2 * pair] != 0 && bytes[2 * pair + 1] == 0 ? 1 : 0;
        big += bytes[2 * pair] == 0 && bytes[2 * pair + 1] != 0 ? 1 : 0;
    }
    if (little > pairs / 2) return Encoding::Utf16Little;
    if (big > pairs / 2) return Encoding::Utf16Big;
    return Encoding::Utf8;
}

/// utf8proc's own steps, but for its sorting of accents, which is quadratic in a run of them.
std::string normalised(std::string_view text, int extraOptions = 0) {
    const auto options =
        static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | extraOptions);
    std::vector<utf8proc_int32_t> codes;
    codes.reserve(text.size());
    std::array<utf8proc_int32_t, 32> parts{};  // The longest decomposition has 18.
    for (std::size_t at = 0; at < text.size();) {
        utf8proc_int32_t code = 0;
        const std::size_t length = letterLength(text.substr(at), code);
        if (length == 0) return std::string(text);
        at += length;
        int boundary = 0;
        const auto count =
            utf8proc_decompose_char(code, parts.data(), parts.size(), options, &boundary);
        if (count < 0 || count > std::ssize(parts)) return std::string(text);
        codes.insert(codes.end(), parts.begin(), parts.begin() + count);
    }
    const auto classOf = [](utf8proc_int32_t code) {
        return utf8proc_get_property(code)->combining_class;
    };
    for (auto run = codes.begin(); run != codes.end();) {
        const auto end =
            std::find_if(run + 1, codes.end(), [&](auto code) { return classOf(code) == 0; });
        if (end - run > 1) {
            std::stable_sort(run, end,
                             [&](auto left, auto right) { return classOf(left) < classOf(right); });
        }
        run = end;
    }
    codes.resize(utf8proc_normalize_utf32(codes.data(), std::ssize(codes), options));
    std::string result;
    for (const utf8proc_int32_t code : codes) appendUtf8(result, code);
    return result;
}

/// Whether all letters are Latin, Cyrillic, Chinese or Korean ones that NFC leaves as they are.
bool isSurelyComposed(std::string_view text) {
    utf8proc_int32_t code = 0;
    for (std::size_t at = asciiRun(text); at < text.size();) {
        at += std::max<std::size_t>(1, letterLength(text.substr(at), code));
        const auto within = [code](int first, int last) { return code >= first && code <= last; };
        if (!within(0, 0x2FF) && !within(0x400, 0x482) && !within(0x4E00, 0x9FFF) &&
            !within(0xAC00, 0xD7A3)) {
            return false;
        }
    }
    return true;
}

constexpr int foldingOptions = UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE;

}  // namespace

void TextDecoder::decode(std::string_view bytes, bool last, std::string& text) {
    const std::size_t start = text.size();
    if (!m_started) {
        m_encoding = encodingAtStart(bytes);
        if (bytes.starts_with(utf8Mark)) bytes.remove_prefix(utf8Mark.size());
    }
    if (!m_held.empty()) bytes = m_held.append(bytes);
    const bool wide = m_encoding == Encoding::Utf16Little || m_encoding == Encoding::Utf16Big;
    const std::size_t used = wide ? decodeWide(bytes, text) : decodeNarrow(bytes, last, text);
    if (last && used < bytes.size()) throw InputError(brokenUtf16);
    m_held = std::string(bytes.substr(used));
    if (!m_started && text.compare(start, utf8Mark.size(), utf8Mark) == 0) {
        text.erase(start, utf8Mark.size());
    }
    m_started = true;
    unifyLineEnds(text, start);
}

std::size_t TextDecoder::decodeNarrow(std::string_view bytes, bool last, std::string& text) {
    constexpr std::size_t longestLetter = 4;
    std::size_t copied = 0;
    std::size_t at = 0;
    while ((at += asciiRun(bytes.substr(at))) < bytes.size()) {
        if (!last && bytes.size() - at < longestLetter) break;
        utf8proc_int32_t code = 0;
        if (const std::size_t length = letterLength(bytes.substr(at), code)) {
            at += length;
            continue;
        }
        m_encoding = Encoding::Windows1252;
        text += bytes.substr(copied, at - copied);
        appendUtf8(text, fromWindows1252(byteAt(bytes, at)));
        copied = ++at;
    }
    text += bytes.substr(copied, at - copied);
    return at;
}

std::size_t TextDecoder::decodeWide(std::string_view bytes, std::string& text) const {
    const std::size_t high = m_encoding == Encoding::Utf16Big ? 0 : 1;
    const auto unitAt = [&](std::size_t at) {
        return byteAt(bytes, at + high) << 8 | byteAt(bytes, at + 1 - high);
    };
    std::size_t at = 0;
    for (; at + 2 <= bytes.size(); at += 2) {
        char32_t code = unitAt(at);
        if (code < 0x80) {
            text.push_back(static_cast<char>(code));
            continue;
        }
        if (isSurrogate(code)) {
            if (at + 4 > bytes.size()) break;
            const char32_t low = unitAt(at += 2);
            if (code >= 0xDC00 || low < 0xDC00 || !isSurrogate(low)) throw InputError(brokenUtf16);
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        }
        appendUtf8(text, code);
    }
    return at;
}

void TextDecoder::unifyLineEnds(std::string& text, std::size_t start) {
    std::size_t kept = m_afterReturn ? start : text.find('\r', start);
    if (kept == std::string::npos) return;
    for (const char letter : std::string_view(text).substr(kept)) {
        if (letter != '\n' || !m_afterReturn) text[kept++] = letter == '\r' ? '\n' : letter;
        m_afterReturn = letter == '\r';
    }
    text.resize(kept);
}

Encoding detectEncoding(std::string_view bytes) {
    TextDecoder decoder;
    std::string text;
    decoder.decode(bytes, true, text);
    return decoder.encoding();
}

std::string decodeText(std::string_view bytes) {
    std::string text;
    TextDecoder().decode(bytes, true, text);
    return text;
}

std::string plainSpelling(std::string_view name) {
    std::string text = isSurelyComposed(name) ? std::string(name) : normalised(name);
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool noBreakSpace = text[at] == '\xC2' && text[at + 1] == '\xA0';
        text[kept++] = noBreakSpace ? ' ' : text[at];
        if (noBreakSpace) ++at;
    }
    text.resize(kept);
    return text;
}

std::string foldedSpelling(std::string_view name) {
    return asciiRun(name) == name.size() ? lowered(name) : normalised(name, foldingOptions);
}

std::string unaccentedSpelling(std::string_view name) {
    return asciiRun(name) == name.size() ? lowered(name)
                                         : normalised(name, foldingOptions | UTF8PROC_STRIPMARK);
}

}  // namespace groundswell

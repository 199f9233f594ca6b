#include "core/support/encoding.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>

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

std::string normalised(const std::string& text,
                       utf8proc_uint8_t* (*form)(const utf8proc_uint8_t*)) {
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> result(
        form(reinterpret_cast<const utf8proc_uint8_t*>(text.c_str())), std::free);
    return result ? reinterpret_cast<const char*>(result.get()) : text;
}

/// Whether a letter may join the one before it, as a separate accent does.
bool hasJoiningLetter(std::string_view text) {
    utf8proc_int32_t code = 0;
    for (std::size_t at = asciiRun(text); at < text.size();) {
        at += std::max<std::size_t>(1, letterLength(text.substr(at), code));
        const bool hangulPart = code >= 0x1100 && code < 0x1200;
        if (hangulPart || (code >= 0x300 && utf8proc_get_property(code)->combining_class != 0)) {
            return true;
        }
    }
    return false;
}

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
    std::string text(name);
    if (hasJoiningLetter(name)) text = normalised(text, utf8proc_NFC);
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool noBreakSpace = text[at] == '\xC2' && text[at + 1] == '\xA0';
        text[kept++] = noBreakSpace ? ' ' : text[at];
        if (noBreakSpace) ++at;
    }
    text.resize(kept);
    return text;
}

std::string foldedSpelling(const std::string& name) {
    return asciiRun(name) == name.size() ? lowered(name) : normalised(name, utf8proc_NFKC_Casefold);
}

}  // namespace groundswell

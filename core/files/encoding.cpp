#include "core/files/encoding.h"

#include <algorithm>

#include "core/support/input_error.h"

namespace groundswell {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

char32_t byteAt(std::string_view bytes, std::size_t at) {
    return static_cast<unsigned char>(bytes[at]);
}

bool isSurrogate(char32_t code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

bool isUtf8(std::string_view bytes) {
    for (std::size_t at = 0; at < bytes.size();) {
        const char32_t lead = byteAt(bytes, at++);
        if (lead < 0x80) continue;
        const int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
        if (lead < 0xC2 || lead > 0xF4 || at + following > bytes.size()) return false;
        char32_t code = lead & (0x3F >> following);
        for (int i = 0; i < following; ++i, ++at) {
            if ((byteAt(bytes, at) & 0xC0) != 0x80) return false;
            code = code << 6 | (byteAt(bytes, at) & 0x3F);
        }
        const char32_t least = following == 3 ? 0x10000 : following == 2 ? 0x800 : 0x80;
        if (code < least || code > 0x10FFFF || isSurrogate(code)) return false;
    }
    return true;
}

void appendUtf8(std::string& text, char32_t code) {
    const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    const char32_t lead = following == 0 ? 0 : 0xFF80 >> following;
    text.push_back(static_cast<char>(lead | code >> 6 * following));
    for (int i = following - 1; i >= 0; --i)
        text.push_back(static_cast<char>(0x80 | (code >> 6 * i & 0x3F)));
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    std::size_t at = 0;
    const auto broken = [] {
        return InputError("The file is UTF-16 text, but is damaged or cut short.");
    };
    const auto nextUnit = [&] {
        if (at + 2 > bytes.size()) throw broken();
        at += 2;
        return byteAt(bytes, at - (bigEndian ? 2 : 1)) << 8 |
               byteAt(bytes, at - (bigEndian ? 1 : 2));
    };
    std::string text;
    text.reserve(bytes.size() / 2);
    while (at < bytes.size()) {
        char32_t code = nextUnit();
        if (isSurrogate(code)) {
            const char32_t low = nextUnit();
            if (code >= 0xDC00 || low < 0xDC00 || !isSurrogate(low)) throw broken();
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        }
        appendUtf8(text, code);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    // Bytes 0x80 to 0x9F. All others stand for the code point of their own number.
    constexpr std::u32string_view special = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    static_assert(special.size() == 32);
    std::string text;
    text.reserve(bytes.size());
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const char32_t code = byteAt(bytes, at);
        appendUtf8(text, code >= 0x80 && code < 0xA0 ? special[code - 0x80] : code);
    }
    return text;
}

}  // namespace

Encoding detectEncoding(std::string_view bytes) {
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
    return isUtf8(bytes) ? Encoding::Utf8 : Encoding::Windows1252;
}

std::string decodeText(std::string_view bytes) {
    const Encoding encoding = detectEncoding(bytes);
    if (bytes.starts_with(utf8Mark)) bytes.remove_prefix(utf8Mark.size());
    if (encoding == Encoding::Utf8) return std::string(bytes);
    if (encoding == Encoding::Windows1252) return fromWindows1252(bytes);
    std::string text = fromUtf16(bytes, encoding == Encoding::Utf16Big);
    if (text.starts_with(utf8Mark)) text.erase(0, utf8Mark.size());
    return text;
}

}  // namespace groundswell

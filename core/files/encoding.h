#pragma once

#include <string>
#include <string_view>

namespace groundswell {

enum class Encoding { Utf8, Utf16Little, Utf16Big, Windows1252 };

/// Goes by the byte-order mark, then by the pattern of zero bytes that UTF-16 leaves in plain
/// letters. What is left and is not valid UTF-8 is taken for the Western Windows code page.
Encoding detectEncoding(std::string_view bytes);

/// The text in UTF-8, without a byte-order mark. Throws InputError if UTF-16 is broken.
std::string decodeText(std::string_view bytes);

}  // namespace groundswell

#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/import/reading/reading.h"
#include "core/import/reading/text_stream.h"

// What the formats share that declare how many people there are, and number them. Each of these
// refuses with the stream's line.

namespace groundswell {

/// `wanted` is what should have stood in the word's place, such as "a number".
[[noreturn]] void refuseWord(TextStream& text, std::string_view word, const std::string& wanted);

std::uint64_t declaredCount(TextStream& text, std::string_view word, const std::string& things,
                            std::uint64_t limit);
Person numberedPerson(TextStream& text, std::string_view word, std::uint64_t people,
                      std::uint64_t first = 1);
/// The strength of a matrix's entry, which must be a number.
float strengthOfEntry(Reading& reading, std::string_view word);

void checkEntries(TextStream& text, std::uint64_t found, std::uint64_t declared);
[[noreturn]] void refuseSurplus(TextStream& text, std::uint64_t declared);

}  // namespace groundswell

#include "core/import/graphs/numbered_words.h"

#include <fmt/format.h>

#include "core/support/text.h"

namespace groundswell {

void refuseWord(TextStream& text, std::string_view word, const std::string& wanted) {
    text.refuse(word.empty() ? fmt::format("ends where it needs {}.", wanted)
                             : fmt::format("has \"{}\" where it needs {}.", excerpt(word), wanted));
}

std::uint64_t declaredCount(TextStream& text, std::string_view word, const std::string& things,
                            std::uint64_t limit) {
    const auto count = parseCount(word);
    if (!count) refuseWord(text, word, "the number of " + things);
    if (*count > limit) {
        text.refuse(fmt::format("declares {} {}, but the limit is {} million.", excerpt(word),
                                things, limit / 1'000'000));
    }
    return *count;
}

Person numberedPerson(TextStream& text, std::string_view word, std::uint64_t people,
                      std::uint64_t first) {
    const auto number = parseCount(word);
    if (!number || *number < first || *number - first >= people) {
        refuseWord(text, word,
                   fmt::format("a number from {} to {}, as declared", first, first + people - 1));
    }
    return static_cast<Person>(*number - first);
}

float strengthOfEntry(Reading& reading, std::string_view word) {
    if (word == "0") return 0;
    const auto value = sheetNumber(word);
    if (!value) refuseWord(reading.text, word, "a number");
    return *value == 0 ? 0 : reading.strengths.ofValue(word);
}

void checkEntries(TextStream& text, std::uint64_t found, std::uint64_t declared) {
    if (found == declared) return;
    throw InputError(fmt::format(
        "The file is cut short: by line {} it has only {} of the {} entries that it declares.",
        text.line(), found, declared));
}

void refuseSurplus(TextStream& text, std::uint64_t declared) {
    text.refuse(fmt::format("goes beyond the {} entries that the file declares.", declared));
}

}  // namespace groundswell

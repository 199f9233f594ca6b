#include "core/import/choice_words.h"

#include <array>

#include "core/support/text.h"

namespace groundswell {
namespace {

struct NamedSeparator {
    std::string_view word;
    char sign;
};
constexpr auto namedSeparators = std::to_array<NamedSeparator>({{"comma", ','},
                                                                {"semicolon", ';'},
                                                                {"tab", '\t'},
                                                                {"space", ' '},
                                                                {"pipe", '|'},
                                                                {"\\t", '\t'}});

}  // namespace

std::vector<std::string> layoutWords() {
    return {"links", "lists", "matrix", "degrees"};
}

std::string separatorWord(char separator) {
    for (const NamedSeparator& each : namedSeparators) {
        if (each.sign == separator) return std::string(each.word);
    }
    return {separator};
}

std::optional<char> parseSeparator(std::string_view word) {
    for (const NamedSeparator& each : namedSeparators) {
        if (each.word == lowered(word)) return each.sign;
    }
    const bool usable = word.size() == 1 && word[0] != '"' &&
                        (word[0] == '\t' || (word[0] >= ' ' && word[0] <= '~'));
    return usable ? std::optional(word[0]) : std::nullopt;
}

}  // namespace groundswell

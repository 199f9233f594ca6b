#include "core/import/choice_words.h"

#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/tables/cell_names.h"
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

std::string shellWord(const std::string& text) {
    constexpr const char* safe =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_,./-";
    if (!text.empty() && text.find_first_not_of(safe) == text.npos) return text;
    if (text.find_first_of("\"$`\\!") == text.npos) return '"' + text + '"';
    std::string word = "'";
    for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string{letter};
    return word + '\'';
}

}  // namespace

std::vector<std::string> layoutWords() {
    return {"links", "lists", "matrix", "degrees", "counts"};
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

std::string parseSplit(std::string_view word) {
    if (word == "line" || word == "\\n") return "\n";
    const auto sign = parseSeparator(word);
    return sign ? std::string{*sign} : std::string(word);
}

std::vector<std::string> parseNobody(std::string_view words) {
    std::vector<std::string_view> each;
    splitNames(words, ",", each);
    return {each.begin(), each.end()};
}

std::string choiceFlags(const ImportChoices& choices) {
    std::vector<std::string> flags;
    const auto add = [&](const char* flag, const std::string& value) {
        // A value that begins with a dash would pass for a flag.
        flags.push_back(flag + ((value.starts_with('-') ? "=" : " ") + shellWord(value)));
    };
    const auto listed = [](const auto& words) { return fmt::to_string(fmt::join(words, ",")); };
    if (!choices.sheet.empty()) add("--sheet", choices.sheet);
    if (choices.separator) add("--separator", separatorWord(*choices.separator));
    if (choices.header) add("--header", *choices.header ? "yes" : "no");
    if (choices.layout) add("--layout", layoutWords()[static_cast<std::size_t>(*choices.layout)]);
    if (!choices.columns.empty()) add("--columns", listed(choices.columns));
    if (choices.split) add("--split", *choices.split == "\n" ? "line" : *choices.split);
    if (choices.fillDown) add("--fill-down", *choices.fillDown ? "yes" : "no");
    if (choices.nobody) add("--nobody", listed(*choices.nobody));
    if (choices.keepZeros) flags.emplace_back("--keep-zeros");
    return fmt::to_string(fmt::join(flags, " "));
}

std::string answerText(const Answer& answer) {
    return fmt::format("{}: {}", answer.meaning, choiceFlags(answer.choices));
}

std::string noteText(const ImportNote& note) {
    return note.undo ? fmt::format("{} ({})", note.text, answerText(*note.undo)) : note.text;
}

}  // namespace groundswell

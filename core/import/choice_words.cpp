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

std::vector<std::string> directionWords() {
    return {"both", "forward", "backward"};
}

std::optional<std::map<std::string, double>> parseStrengths(std::string_view text) {
    std::map<std::string, double> strengths;
    while (!trimmed(text).empty()) {
        // A word may have a comma in it, and a number may not.
        const std::size_t sign = text.find('=');
        if (sign == text.npos) return {};
        const std::size_t end = std::min(text.find(',', sign), text.size());
        const auto number = parseNumber(trimmed(text.substr(sign + 1, end - sign - 1)));
        if (!number || !strengthBounds.contains(*number)) return {};
        strengths[std::string(trimmed(text.substr(0, sign)))] = *number;
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return strengths;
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
    if (!choices.within.empty()) add("--within", choices.within);
    if (!choices.only.empty()) add("--only", choices.only);
    if (choices.bareSheet == true) flags.emplace_back("--bare-sheet");
    if (choices.direction != Direction::Both) {
        add("--direction", directionWords()[static_cast<std::size_t>(choices.direction)]);
    }
    if (!choices.weight.empty()) add("--weight", choices.weight);
    std::vector<std::string> strengths;
    strengths.reserve(choices.strengths.size());
    for (const auto& each : choices.strengths) {
        strengths.push_back(each.first + '=' + numberText(each.second));
    }
    if (!strengths.empty()) add("--strengths", listed(strengths));
    return fmt::to_string(fmt::join(flags, " "));
}

std::string answerText(const Answer& answer) {
    return fmt::format("{}: {}", answer.meaning, choiceFlags(answer.choices));
}

std::string noteText(const ImportNote& note) {
    return note.undo ? fmt::format("{} ({})", note.text, answerText(*note.undo)) : note.text;
}

}  // namespace groundswell

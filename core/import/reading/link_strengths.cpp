#include "core/import/reading/link_strengths.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/reading/text_stream.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr auto unnamedValue = "weight";
constexpr double strongestLink = 1e25;
constexpr double weakestLink = 1e-25;
constexpr std::size_t mostAttributes = 50;
constexpr std::size_t mostStrengthWords = 12;

constexpr auto timesAMonth =
    std::to_array<std::pair<std::string_view, double>>({{"never", 0},
                                                        {"not at all", 0},
                                                        {"yearly", 0.1},
                                                        {"rarely", 0.3},
                                                        {"monthly", 1},
                                                        {"once a month", 1},
                                                        {"sometimes", 1},
                                                        {"weekly", 4},
                                                        {"once a week", 4},
                                                        {"often", 4},
                                                        {"daily", 30},
                                                        {"every day", 30}});

bool meansUnknown(std::string_view word) {
    return word == emptyCellWord || isOneOf(lowered(word), "na n/a nan null none unknown ? . -");
}

}  // namespace

std::optional<double> tickOf(std::string_view cell) {
    constexpr std::size_t longestTick = 6;
    if (cell.size() > longestTick) return {};
    const std::string word = foldedSpelling(cell);
    if (isOneOf(word, "true yes y x ✓ ✔ ja wahr oui vrai sí si sì sim tak да")) return 1;
    if (isOneOf(word, "false no n nein falsch non faux não nee nie нет")) return 0;
    return {};
}

std::optional<double> matrixEntry(std::string_view cell) {
    if (cell == "0" || cell.empty()) return 0;
    if (const auto number = sheetNumber(cell)) return number;
    if (cell.size() < 5 && isOneOf(lowered(cell), "- – — . na n/a nan null none")) return 0;
    return tickOf(cell);
}

std::optional<double> likelyStrengthOf(std::string_view cell) {
    if (const auto number = sheetNumber(cell)) return number;
    const std::string word = lowered(cell);
    for (const auto& each : timesAMonth) {
        if (each.first == word) return each.second;
    }
    return tickOf(cell);
}

std::string attributeAmong(Cells cells, std::string_view name) {
    std::string text = fmt::to_string(fmt::join(cells, " "));
    std::replace_if(
        text.begin(), text.end(),
        [](char sign) { return sign == '"' || sign == '\'' || sign == '{'; }, ',');
    for (std::size_t at = 0; (at = text.find(name, at + 1)) != text.npos;) {
        const std::size_t colon = text.find_first_not_of(", ", at + name.size());
        if (text[at - 1] != ',' || colon == text.npos || text[colon] != ':') continue;
        const std::size_t start = std::min(text.find_first_not_of(", ", colon + 1), text.size());
        return std::string(trimmed(text.substr(start, text.find_first_of(",}", start) - start)));
    }
    return {};
}

LinkStrengths::LinkStrengths(const ImportChoices& choices, std::function<std::size_t()> line)
    : m_choices(choices),
      m_line(std::move(line)),
      m_wanted(!choices.weight.empty() && choices.weight != repeatsWeight) {
    for (const auto& each : choices.strengths) m_given[foldedSpelling(each.first)] = each.second;
}

LinkStrengths::Attribute* LinkStrengths::see(std::string_view attribute, std::string_view value) {
    for (Attribute& each : m_attributes) {
        if (each.name != attribute) continue;
        each.varies = each.varies || each.firstValue != value;
        return &each;
    }
    const bool wanted = m_wanted && foldedSpelling(attribute) == foldedSpelling(m_choices.weight);
    if (attribute.empty() || (m_attributes.size() >= mostAttributes && !wanted)) return nullptr;
    return &m_attributes.emplace_back(
        Attribute{std::string(attribute), std::string(value), wanted});
}

bool LinkStrengths::isWanted(std::string_view attribute, std::string_view value) {
    const Attribute* seen = see(attribute, value);
    return seen && seen->isWanted;
}

bool LinkStrengths::isWantedWeight(std::string_view name, std::string_view value) {
    if (Attribute* seen = see(name, value)) {
        seen->isWanted = m_wanted;
        seen->isWeight = true;
    }
    return m_wanted;
}

float LinkStrengths::ofValue(std::string_view value) {
    if (!value.empty()) isWantedWeight(unnamedValue, value);
    return ofWanted(value);
}

float LinkStrengths::of(std::string_view text) {
    if (text.empty()) text = emptyCellWord;
    if (!m_given.empty()) {
        const auto given = m_given.find(foldedSpelling(text));
        if (given != m_given.end()) return static_cast<float>(given->second);
    }
    const std::optional<WrittenNumber> number = m_marks.read(text);
    if (!number) return ofWord(text);
    const double value = number->smaller();
    if (value < 0 || value > strongestLink) {
        throw InputError(fmt::format(
            value < 0
                ? fmt::runtime("Line {} has the weight {}, but a link cannot be weaker than none. "
                               "Mend the line, or read all links alike.")
                : fmt::runtime("Line {} has the weight {}, which is above the limit of 10^25."),
            m_line(), excerpt(text)));
    }
    if (value == number->larger()) {
        return value > 0 ? static_cast<float>(std::max(value, weakestLink)) : 0;
    }
    if (!m_doubtful) m_doubtful = {{m_line(), std::string(text)}, *number};
    const bool hasComma = number->withPoint > number->withComma;
    if (hasComma != (m_doubtful->second.withPoint > m_doubtful->second.withComma)) {
        refuseAmbiguous(m_line(), text, *number);
    }
    return static_cast<float>(-value);
}

float LinkStrengths::ofWord(std::string_view text) {
    if (const auto tick = tickOf(text)) return static_cast<float>(*tick);
    const std::string folded = foldedSpelling(text);
    const auto isSame = [&](const Seen& each) { return foldedSpelling(each.text) == folded; };
    if (std::any_of(m_words.begin(), m_words.end(), isSame)) return 1;
    m_words.push_back({m_line(), std::string(text)});
    if (beginsWithSheetError(text) || m_words.size() > mostStrengthWords || excerpt(text) != text) {
        const Seen& word = m_words.size() > mostStrengthWords ? m_words.front() : m_words.back();
        throw InputError(
            fmt::format("Line {} has {} for the strength of a link, which must be a "
                        "number or one of a few words.",
                        word.line, inQuotes(word.text)));
    }
    return 1;
}

void LinkStrengths::askAboutWords() const {
    std::vector<Answer> answers;
    for (const double ofUnknown : {0, 1}) {
        Answer answer;
        std::vector<std::string> parts;
        for (const Seen& word : m_words) {
            const double strength =
                meansUnknown(word.text) ? ofUnknown : likelyStrengthOf(word.text).value_or(1);
            answer.choices.strengths[word.text] = strength;
            parts.push_back(fmt::format("{} = {}", word.text, strength));
        }
        answer.meaning =
            fmt::format("Use these strengths, where 0 is no link ({})", fmt::join(parts, ", "));
        if (answers.empty() || answers[0].choices != answer.choices) {
            answers.push_back(std::move(answer));
        }
    }
    const Seen& first = m_words.front();
    throw ImportQuestion(
        first.text == emptyCellWord
            ? fmt::format("Line {} gives its link no weight. Say how strong such links are.",
                          first.line)
            : fmt::format(
                  "Line {} has {} for the strength of a link. Say what each such word counts as.",
                  first.line, inQuotes(first.text)),
        answers);
}

float LinkStrengths::finish() const {
    const auto isWanted = [](const Attribute& each) { return each.isWanted; };
    if (m_wanted && std::none_of(m_attributes.begin(), m_attributes.end(), isWanted)) {
        std::vector<Answer> answers;
        for (const Attribute& each : m_attributes) {
            if (!each.varies || !likelyStrengthOf(each.firstValue)) continue;
            answers.push_back({fmt::format("Take the strengths from {}", inQuotes(each.name)),
                               {.weight = each.name}});
        }
        answers.push_back({"Count how often each link is listed", {.weight = repeatsWeight}});
        throw ImportQuestion(
            fmt::format("No link in the file has a value called {}.", inQuotes(m_choices.weight)),
            answers);
    }
    if (!m_words.empty()) askAboutWords();
    if (!m_doubtful) return -1;
    const WrittenNumber number = m_doubtful->second;
    if (m_marks.showsBoth()) {
        refuseAmbiguous(m_doubtful->first.line, m_doubtful->first.text, number);
    }
    const double usual =
        isUsualForThousands(number, m_separator) ? number.larger() : number.smaller();
    return static_cast<float>(-m_marks.shownValueOf(number).value_or(usual) / number.smaller());
}

std::vector<std::string> LinkStrengths::attributes() const {
    std::vector<std::string> names;
    names.reserve(m_attributes.size());
    for (const Attribute& each : m_attributes) names.push_back(each.name);
    return names;
}

std::string LinkStrengths::likelyWeight() const {
    for (const Attribute& each : m_attributes) {
        const bool isWeight =
            each.isWeight || isOneOf(lowered(each.name), "weight value strength count frequency");
        if (each.varies && isWeight) return each.name;
    }
    return {};
}

}  // namespace groundswell

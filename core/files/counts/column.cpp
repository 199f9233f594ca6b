#include "core/files/counts/column.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/reading/question.h"
#include "core/support/text.h"

namespace groundswell {

std::vector<std::string> wordsIn(std::string_view text) {
    enum class Kind { Other, Letter, Digit, Percent };
    std::vector<std::string> words;
    Kind before = Kind::Other;
    for (const char letter : lowered(text)) {
        Kind kind = letter == '%' ? Kind::Percent : Kind::Other;
        if (letter >= 'a' && letter <= 'z') kind = Kind::Letter;
        if (letter >= '0' && letter <= '9') kind = Kind::Digit;
        if (kind != Kind::Other) {
            if (kind != before) words.emplace_back();
            words.back() += letter;
        }
        before = kind;
    }
    return words;
}

bool CountsHeading::hasAny(std::initializer_list<std::string_view> words) const {
    const std::vector<std::string> own = wordsIn(text);
    return std::find_first_of(own.begin(), own.end(), words.begin(), words.end()) != own.end();
}

bool CountsHeading::hasOnly(std::initializer_list<std::string_view> words) const {
    const std::vector<std::string> own = wordsIn(text);
    return !own.empty() && std::all_of(own.begin(), own.end(), [&](const std::string& word) {
        return std::find(words.begin(), words.end(), word) != words.end();
    });
}

void ColumnCell::refuse(std::string_view complaint) const {
    const std::string sentence = fmt::format("{} {}", inQuotes(text), complaint);
    throw InputError(row > 0 ? fmt::format("Row {}: {}", row, sentence) : sentence);
}

}  // namespace groundswell

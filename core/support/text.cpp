#include "core/support/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace groundswell {
namespace {

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string numberText(double value) {
    return fmt::format("{}", value);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value)) return {};
    return value;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::size_t characterCount(std::string_view text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return result;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t length = std::min(text.size(), longest);
    const auto continuesLetter = [&](std::size_t at) { return (text[at] & 0xC0) == 0x80; };
    while (length > 0 && length < text.size() && continuesLetter(length)) --length;
    std::string result(text.substr(0, length));
    std::replace_if(
        result.begin(), result.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
    return length < text.size() ? result + "..." : result;
}

std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates) {
    const std::string wanted = lowered(excerpt(word));
    // "min" is nearer to "min_degree" than to "kind", whatever the count of edits says.
    const auto distance = [&](const std::string& candidate) {
        const bool related = wanted.size() >= 3 && (candidate.find(wanted) != std::string::npos ||
                                                    wanted.find(candidate) != std::string::npos);
        const std::size_t edits = editDistance(wanted, candidate);
        return related ? std::min<std::size_t>(2 * edits, 3) : 2 * edits;
    };
    return *std::min_element(
        candidates.begin(), candidates.end(),
        [&](const auto& left, const auto& right) { return distance(left) < distance(right); });
}

}  // namespace groundswell

#include "core/import/reading/written_numbers.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/import/reading/sheet.h"
#include "core/import/reading/text_stream.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// Whether `mark` stands between thousands all through a whole number, as in 1,200,000.
bool isGroupedBy(std::string_view text, char mark) {
    const std::size_t lead = text.find(mark);
    if (lead == 0 || lead > 3 || text[0] == '0' || (text.size() - lead) % 4 != 0) return false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool markPlace = at >= lead && (at - lead) % 4 == 0;
        if (markPlace ? text[at] != mark : text[at] < '0' || text[at] > '9') return false;
    }
    return true;
}

/// The cell without the spaces and apostrophes that some countries put between thousands.
std::string withoutSpacing(std::string_view cell) {
    std::string text(cell);
    for (const std::string_view gap : {" ", "\u00A0", "\u202F", "\u2009", "'", "\u2019"}) {
        for (std::size_t at = 1; (at = text.find(gap, at)) != text.npos; ++at) {
            const std::size_t digits = at + gap.size();
            if (std::min(text.find_first_not_of("0123456789", digits), text.size()) == digits + 3) {
                text.erase(at, gap.size());
            }
        }
    }
    return text;
}

/// The number that `text` is where `decimal` is the decimal mark. The other mark parts thousands.
std::optional<double> numberWith(std::string text, char decimal) {
    const char thousands = decimal == '.' ? ',' : '.';
    if (text.find(thousands) != text.npos) {
        const std::string_view whole = std::string_view(text).substr(0, text.find(decimal));
        if (!isGroupedBy(whole, thousands) || text.rfind(thousands) > whole.size()) return {};
        std::erase(text, thousands);
    }
    return sheetNumber(text);
}

}  // namespace

std::optional<WrittenNumber> DecimalMarks::read(std::string_view cell) {
    constexpr std::size_t longestNumber = 400;
    if (cell.size() > longestNumber) return {};
    // Most cells have no mark that could part thousands.
    if (const auto plain =
            cell.size() > 4 && cell[cell.size() - 4] == '.' ? std::nullopt : parseNumber(cell)) {
        m_sawPoint = m_sawPoint || cell.find('.') != cell.npos;
        return WrittenNumber{*plain, *plain};
    }
    const std::string text = withoutSpacing(cell);
    const auto withPoint = numberWith(text, '.');
    const auto withComma = numberWith(text, ',');
    if (!withPoint && !withComma) return {};
    m_sawPoint = m_sawPoint || !withComma;
    m_sawComma = m_sawComma || !withPoint;
    return WrittenNumber{withPoint ? *withPoint : *withComma, withComma ? *withComma : *withPoint};
}

std::optional<double> DecimalMarks::shownValueOf(WrittenNumber number) const {
    if (number.withPoint != number.withComma && m_sawPoint == m_sawComma) return {};
    return m_sawPoint ? number.withPoint : number.withComma;
}

void refuseAmbiguous(std::size_t line, std::string_view text, WrittenNumber number) {
    throw InputError(fmt::format(
        "Line {} has \"{}\", which could mean {} or {}. Write it without a thousands separator.",
        line, text, number.withPoint, number.withComma));
}

std::optional<double> shortenedCount(std::string_view cell) {
    const std::size_t unit = cell.empty() ? cell.npos : std::string_view("kKmM").find(cell.back());
    const auto number =
        unit == cell.npos ? std::nullopt : sheetNumber(cell.substr(0, cell.size() - 1));
    if (!number) return {};
    return std::round(*number * (unit < 2 ? 1e3 : 1e6));
}

bool isWrittenCount(std::string_view cell) {
    constexpr std::size_t longestCount = 30;
    if (cell.size() > longestCount) return false;
    return shortenedCount(cell) || isGroupedBy(cell, ',') || isGroupedBy(cell, '.') ||
           parseCount(withoutSpacing(cell));
}

}  // namespace groundswell

#include "core/files/csv_writer.h"

#include <algorithm>
#include <cmath>

#include "core/support/date_text.h"
#include "core/support/safe_text.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

std::string cellText(std::string text, DecimalMark /*mark*/) {
    text = withoutFormula(std::move(text));
    if (text.find_first_of("\",;\t\r\n") == std::string::npos) return text;
    std::string quoted = "\"";
    for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
}

std::string cellText(double number, DecimalMark mark) {
    if (!std::isfinite(number)) return {};
    std::string text = numberText(number);
    if (mark == DecimalMark::Comma) std::replace(text.begin(), text.end(), '.', ',');
    return text;
}

std::string cellText(std::chrono::year_month_day date, DecimalMark /*mark*/) {
    return isoDateText(date);
}

std::string cellText(std::chrono::sys_seconds time, DecimalMark /*mark*/) {
    return isoTimeText(time);
}

}  // namespace

std::string csvText(const Table& table, DecimalMark mark) {
    std::string text;
    for (const auto& row : table) {
        for (const Cell& cell : row) {
            if (&cell != &row.front()) text += mark == DecimalMark::Comma ? ';' : ',';
            text += std::visit([mark](const auto& value) { return cellText(value, mark); }, cell);
        }
        text += '\n';
    }
    const bool ascii =
        std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
    return ascii ? text : "\xEF\xBB\xBF" + text;
}

}  // namespace groundswell

#include "core/import/reading/worksheet_values.h"

#include <charconv>
#include <chrono>
#include <cmath>

#include <fmt/format.h>

#include "core/import/reading/sheet.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr double lastSerialDay = 2'957'003;  // In the year 9999, whichever day is the first.
constexpr long long secondsInDay = 86'400;

std::string serialDateText(double serial, NumberStyle::Kind style, bool from1904) {
    using namespace std::chrono;
    const long long seconds = std::llround(serial * secondsInDay);
    const long long clock = seconds % secondsInDay;
    const long long hour = (style == NumberStyle::Time ? seconds : clock) / 3600;
    std::string time = fmt::format("{:02}:{:02}:{:02}", hour, clock / 60 % 60, clock % 60);
    if (style == NumberStyle::Time) return time;
    // The count from 1900 includes a 29 February that never was, as day 60.
    const sys_days zero = from1904      ? sys_days(1904y / January / 1)
                          : serial < 60 ? sys_days(1899y / December / 31)
                                        : sys_days(1899y / December / 30);
    const year_month_day date = zero + days(seconds / secondsInDay);
    const std::string text =
        fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                    static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
    return clock == 0 ? text : text + ' ' + time;
}

/// The ASCII sign that an escape at the front stands for. Writers escape no others.
std::optional<char> escapedSign(std::string_view text) {
    if (text.size() < 7 || !text.starts_with("_x00") || text[6] != '_') return {};
    unsigned code = 0;
    const bool whole = std::from_chars(&text[4], &text[6], code, 16).ptr == &text[6];
    return whole && code < 0x80 ? std::optional(static_cast<char>(code)) : std::nullopt;
}

NumberStyle::Kind kindOfFormat(int id, std::string_view code) {
    if (code.empty()) {
        // The numbers of ECMA-376 part 1, section 18.8.30, with those for East Asia.
        const auto within = [id](int first, int last) { return id >= first && id <= last; };
        if (within(18, 21) || within(32, 33) || within(45, 47)) return NumberStyle::Time;
        return within(14, 22) || within(27, 36) || within(50, 58) ? NumberStyle::Date
                                                                  : NumberStyle::Plain;
    }
    std::string letters;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (code[at] == '"' || code[at] == '[') {
            at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            ++at;
        } else {
            letters += code[at];
        }
    }
    letters = lowered(letters);
    const auto has = [&](const char* any) { return letters.find_first_of(any) != letters.npos; };
    if (has("#?") || (has("0") && !has(":"))) return NumberStyle::Plain;
    if (has("dy")) return NumberStyle::Date;
    if (has("hs")) return NumberStyle::Time;
    return has("m") ? NumberStyle::Date : NumberStyle::Plain;
}

}  // namespace

NumberStyle numberStyleOf(int id, std::string_view code) {
    constexpr std::size_t widestPadding = 30;
    const bool pads =
        code.size() > 1 && code.size() <= widestPadding && code.find_first_not_of('0') == code.npos;
    return {kindOfFormat(id, code), pads ? code.size() : 0};
}

std::string numberCellText(std::string_view value, NumberStyle::Kind style, bool from1904) {
    // Programs other than spreadsheets write long ids in full, and no digit may be lost.
    if (style == NumberStyle::Plain && value.find_first_not_of("0123456789") == value.npos) {
        return std::string(value);
    }
    const auto number = parseNumber(trimmed(value));
    if (!number) return std::string(value);
    if (style != NumberStyle::Plain && *number >= 0 && *number <= lastSerialDay) {
        return serialDateText(*number, style, from1904);
    }
    return fmt::format("{:.15G}", *number);
}

std::string isoCellText(std::string_view value) {
    const std::size_t mark = std::min(value.find('T'), value.size());
    const std::string date(value.substr(0, mark));
    const std::string time(value.substr(std::min(mark + 1, value.size()), 8));
    return time.empty() || time == "00:00:00" ? date : date + ' ' + time;
}

void appendCellText(std::string& row, std::string_view text) {
    const auto has = [&](char sign) { return text.find(sign) != text.npos; };
    // XML itself lets no other control sign through.
    if (!has('_') && !has('\n') && !has('\r')) {
        row += text;
        return;
    }
    for (std::size_t at = 0; at < text.size(); ++at) {
        char sign = text[at];
        if (const auto escaped = sign == '_' ? escapedSign(text.substr(at)) : std::nullopt) {
            sign = *escaped;
            at += 6;
        }
        if (sign == '\n' || sign == '\r') {
            if (!row.ends_with(worksheetLineBreak)) row += worksheetLineBreak;
        } else {
            row += sign == '\0' || sign == worksheetSeparator ? ' ' : sign;
        }
    }
}

}  // namespace groundswell

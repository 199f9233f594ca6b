#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

// Large numbers as people and spreadsheets write them.

namespace groundswell {

/// A cell's value under each decimal mark. They differ for 1,200 and for 1.200.
struct WrittenNumber {
    double withPoint = 0;
    double withComma = 0;

    double smaller() const { return std::min(withPoint, withComma); }
    double larger() const { return std::max(withPoint, withComma); }
};

/// Reads the numbers of one table, and learns from them which mark is its decimal one.
class DecimalMarks {
public:
    /// Empty if the cell is no number under either mark.
    std::optional<WrittenNumber> read(std::string_view cell);

    /// Once all have been read: its value, if it or the others show which mark is meant.
    std::optional<double> shownValueOf(WrittenNumber number) const;
    bool showsBoth() const { return m_sawPoint && m_sawComma; }

private:
    bool m_sawPoint = false;
    bool m_sawComma = false;
};

/// Whether the number's mark parts thousands in the countries that use this separator.
inline bool isUsualForThousands(WrittenNumber number, char separator) {
    return (number.withPoint > number.withComma) != (separator == ';');
}

[[noreturn]] void refuseAmbiguous(std::size_t line, std::string_view text, WrittenNumber number);

/// A count as social networks show it, such as 1.2K or 3M.
std::optional<double> shortenedCount(std::string_view cell);

/// Whether the cell is a count that is shortened, or has marks or spaces between its thousands.
bool isWrittenCount(std::string_view cell);

}  // namespace groundswell

#include "core/files/sheet.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// Also drops the no-break spaces that come with text copied from a web page.
std::string_view withoutPadding(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    while (true) {
        text = trimmed(text);
        if (text.starts_with(noBreakSpace)) {
            text.remove_prefix(noBreakSpace.size());
        } else if (text.ends_with(noBreakSpace)) {
            text.remove_suffix(noBreakSpace.size());
        } else {
            return text;
        }
    }
}

/// Takes one cell off the front of `text`, and leaves what ends it.
std::string takeCell(std::string_view& text, char separator, std::size_t row) {
    std::string cell;
    while (text.starts_with(' ')) text.remove_prefix(1);
    while (text.starts_with('"')) {
        const std::size_t close = text.find('"', 1);
        if (close == std::string_view::npos)
            throw InputError(fmt::format("Row {} opens a quote that is never closed.", row));
        cell += text.substr(1, close - 1);
        text.remove_prefix(close + 1);
        if (text.starts_with('"')) cell += '"';
    }
    const std::size_t end =
        std::min(text.find_first_of(std::string{separator, '\r', '\n'}), text.size());
    cell += text.substr(0, end);
    text.remove_prefix(end);
    return std::string(withoutPadding(cell));
}

}  // namespace

std::vector<SheetRow> splitSheet(std::string_view text, char separator) {
    std::vector<SheetRow> rows;
    for (std::size_t number = 1; !text.empty(); ++number) {
        SheetRow row{number, {}};
        if (text.starts_with('#'))
            text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
        row.cells.push_back(takeCell(text, separator, number));
        while (text.starts_with(separator)) {
            text.remove_prefix(1);
            row.cells.push_back(takeCell(text, separator, number));
        }
        if (!text.empty()) text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
        while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
        if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    return rows;
}

std::optional<double> sheetNumber(std::string_view cell) {
    const bool percent = cell.ends_with('%');
    std::string text(withoutPadding(cell.substr(0, cell.size() - (percent ? 1 : 0))));
    std::replace(text.begin(), text.end(), ',', '.');
    const auto value = parseNumber(text);
    if (value && percent) return *value / 100;
    return value;
}

}  // namespace groundswell

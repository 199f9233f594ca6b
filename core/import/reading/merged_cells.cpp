#include "core/import/reading/merged_cells.h"

#include <algorithm>

#include "core/import/reading/text_stream.h"
#include "core/support/cancellation.h"

namespace groundswell {

std::uint64_t columnOfCell(std::string_view reference) {
    std::uint64_t column = 0;
    for (const char letter : reference.substr(0, 4)) {
        if (letter < 'A' || letter > 'Z') break;
        column = 26 * column + (letter - 'A' + 1);
    }
    return column;
}

// Parsing the XML twice would double the time of an import, and the tags are easy to find.
MergedCells::MergedCells(ByteSource& xml, const std::stop_token& stop) {
    constexpr std::string_view tag = "mergeCell ";
    constexpr std::size_t longestTag = 200;
    std::string text;
    for (bool more = true; more;) {
        throwIfCancelled(stop);
        const std::string_view block = xml.nextBlock();
        more = block.size() == blockSize;
        text.erase(0, text.size() - std::min(text.size(), longestTag)).append(block);
        for (std::size_t at = 0; (at = text.find(tag, at + 1)) != text.npos;) {
            const std::string_view rest = std::string_view(text).substr(at, longestTag);
            const std::size_t close = rest.find('>');
            const std::size_t range = rest.substr(0, close).find("ref=");
            if ((text[at - 1] == '<' || text[at - 1] == ':') && close != rest.npos &&
                range != rest.npos) {
                add(rest.substr(range + std::string_view("ref=\"").size()));
            }
        }
    }
}

void MergedCells::add(std::string_view range) {
    constexpr std::size_t mostMerged = 1 << 21;
    const auto placeOf = [](std::string_view cell) {
        const std::size_t digits = std::min(cell.find_first_of("0123456789"), cell.size());
        const std::size_t end = cell.find_first_not_of("0123456789", digits);
        return Place(parseCount(cell.substr(digits, end - digits)).value_or(0), columnOfCell(cell));
    };
    const Place first = placeOf(range);
    const Place last = placeOf(range.substr(range.find(':') + 1));
    if (first.second == last.second && m_lastRows.size() < mostMerged) {
        m_lastRows[first] = last.first;
    }
}

void MergedCells::startRow(std::uint64_t row) {
    m_row = row;
    std::erase_if(m_open, [row](const auto& each) { return each.second.first < row; });
    m_fromAbove.clear();
    for (const auto& each : m_open) m_fromAbove.emplace(each.first, each.second.second);
}

void MergedCells::see(std::uint64_t column, const std::string& text) {
    const auto merged = m_lastRows.find({m_row, column});
    if (merged != m_lastRows.end()) m_open[column] = {merged->second, text};
}

}  // namespace groundswell

#pragma once

#include <cstdint>
#include <map>
#include <stop_token>
#include <string>
#include <string_view>

#include "core/import/reading/byte_source.h"

namespace groundswell {

/// From 1 for "A7". 0 if the text does not begin with a column.
std::uint64_t columnOfCell(std::string_view reference);

/// A sheet's cells that are merged down a column, each of which stands for a value in every one of
/// its rows. Those that are merged across columns are titles, and are left alone.
class MergedCells {
public:
    MergedCells() = default;
    /// A sheet lists them after its rows, so this takes a pass of its own through the XML.
    MergedCells(ByteSource& xml, const std::stop_token& stop);

    /// Rows and columns count from 1, and must come in order.
    void startRow(std::uint64_t row);
    void see(std::uint64_t column, const std::string& text);

    /// By column: what the merged cells that began above this row hold.
    const std::map<std::uint64_t, std::string>& fromAbove() const { return m_fromAbove; }

private:
    using Place = std::pair<std::uint64_t, std::uint64_t>;  // row and column

    void add(std::string_view range);

    std::map<Place, std::uint64_t> m_lastRows;  // by their first cells
    std::uint64_t m_row = 0;
    std::map<std::uint64_t, std::pair<std::uint64_t, std::string>> m_open;  // last row and text
    std::map<std::uint64_t, std::string> m_fromAbove;
};

}  // namespace groundswell

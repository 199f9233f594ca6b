#include "core/import/tables/table_preview.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/reading/question.h"
#include "core/import/tables/headings.h"
#include "core/support/text.h"

namespace groundswell {

std::size_t TablePreview::columnCount() const {
    std::size_t widest = header.size();
    for (const auto& row : rows) widest = std::max(widest, row.size());
    return std::min(widest, mostNamedColumns);
}

std::string TablePreview::titleOf(std::size_t column) const {
    return column < header.size() && !header[column].empty() ? inQuotes(header[column])
                                                             : fmt::format("column {}", column + 1);
}

std::string TablePreview::choiceFor(std::size_t column) const {
    const std::string name = column < header.size() ? header[column] : "";
    const auto isSame = [&](const std::string& each) { return lowered(each) == lowered(name); };
    // The command line parts columns at commas.
    const bool usable = !name.empty() && !parseNumber(name) && name == excerpt(name) &&
                        name.find_first_of(",[") == name.npos &&
                        std::ranges::count_if(header, isSame) == 1;
    return usable ? name : std::to_string(column + 1);
}

}  // namespace groundswell

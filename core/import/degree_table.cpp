#include "core/import/degree_table.h"

#include "core/import/network_file.h"

namespace groundswell {

TableNetwork parseDegreeTable(std::string_view text) {
    return parseNetwork(text, {.choices = {.layout = TableLayout::Degrees}}).network.table;
}

}  // namespace groundswell

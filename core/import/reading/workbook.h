#pragma once

#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/import/reading/worksheet_values.h"
#include "core/import/reading/zip_archive.h"
#include "core/support/name_list.h"

namespace groundswell {

/// An .xlsx workbook. Everything here throws InputError or Cancelled.
class Workbook {
public:
    struct Sheet {
        std::string name;
        bool hidden = false;
        std::size_t member = 0;  ///< Of the archive.
    };

    /// What the sheets' cells refer to.
    struct Lookups {
        NameList strings;
        std::vector<NumberStyle> styles;
        bool from1904 = false;
        bool awaitsCalculation = false;  ///< The program that wrote it left the formulas undone.
    };

    static bool isOne(const ZipArchive& archive);
    Workbook(ZipArchive archive, const std::stop_token& stop);

    /// Those that hold cells, not charts.
    const std::vector<Sheet>& sheets() const { return m_sheets; }

    /// The sheet as UTF-8 text, with a line for each row and `worksheetSeparator` between cells.
    /// A formula gives the value that was saved with it. Unless `bare`, a merged cell stands in
    /// each of its rows, and a number has the zeros in front that its format gives it.
    std::unique_ptr<ByteSource> open(const Sheet& sheet, bool bare,
                                     const std::stop_token& stop) const;

private:
    ZipArchive m_archive;
    std::vector<Sheet> m_sheets;
    std::shared_ptr<Lookups> m_lookups = std::make_shared<Lookups>();
};

}  // namespace groundswell

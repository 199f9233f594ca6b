#include "core/import/reading/workbook.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "core/import/reading/merged_cells.h"
#include "core/import/reading/sheet.h"
#include "core/import/reading/text_stream.h"
#include "core/import/reading/xml_parser.h"
#include "core/support/cancellation.h"
#include "core/support/text.h"

// The parts of a workbook are described in ECMA-376 part 1, chapter 18.

namespace groundswell {
namespace {

constexpr std::string_view usualWorkbookPath = "xl/workbook.xml";
constexpr std::uint64_t mostSheetColumns = 16'384;
constexpr std::uint64_t mostSheetRows = 1'048'576;

/// One XML file of a workbook. It gathers the text of <v> and <t> elements.
class WorkbookPart : public XmlParser {
public:
    using XmlParser::attribute;

    std::function<void(std::string_view element)> onStart = [](std::string_view) {};
    std::function<void(std::string_view element)> onEnd = [](std::string_view) {};
    std::string value;

    std::uint64_t count(std::string_view name) const {
        return parseCount(attribute(name)).value_or(0);
    }

    /// Does nothing if the archive has no such file.
    void readAll(const ZipArchive& archive, std::string_view path, const std::stop_token& stop) {
        const auto member = archive.find(path);
        if (!member) return;
        const auto source = archive.open(*member);
        while (readBlock(*source, stop)) {
        }
    }

    /// Returns whether there is more.
    bool readBlock(ByteSource& source, const std::stop_token& stop) {
        throwIfCancelled(stop);
        const std::string_view block = source.nextBlock();
        feed(block, block.size() < blockSize);
        return block.size() == blockSize;
    }

    [[noreturn]] void refuse(const std::string& complaint) const override {
        throw InputError(fmt::format("The workbook is damaged: a part of it {}", complaint));
    }

private:
    void start(std::string_view element) override {
        // <rPh> holds the pronunciation of Japanese text.
        if (element == "rPh") m_inPronunciation = true;
        m_inValue = !m_inPronunciation && (element == "v" || element == "t");
        onStart(element);
    }

    void end(std::string_view element) override {
        if (element == "rPh") m_inPronunciation = false;
        m_inValue = false;
        onEnd(element);
    }

    void characters(std::string_view text) override {
        if (m_inValue) value += text;
    }

    bool m_inValue = false;
    bool m_inPronunciation = false;
};

struct Relation {
    std::string kind;  ///< Such as "worksheet" or "styles".
    std::string path;
};

/// Those of the file at `owner`, or with an empty path those of the archive.
std::map<std::string, Relation> readRelations(const ZipArchive& archive,
                                              const std::filesystem::path& owner,
                                              const std::stop_token& stop) {
    std::map<std::string, Relation> relations;
    WorkbookPart part;
    part.onStart = [&](std::string_view element) {
        if (element != "Relationship") return;
        const std::string_view type = part.attribute("Type");
        const auto path = "/" / owner.parent_path() / part.attribute("Target");
        relations[std::string(part.attribute("Id"))] = {
            std::string(type.substr(type.rfind('/') + 1)),
            path.lexically_normal().relative_path().generic_string()};
    };
    const auto list = owner.parent_path() / "_rels" / (owner.filename().string() + ".rels");
    part.readAll(archive, list.generic_string(), stop);
    return relations;
}

/// Empty if the archive is no workbook.
std::string workbookPathIn(const ZipArchive& archive) {
    if (archive.find(usualWorkbookPath)) return std::string(usualWorkbookPath);
    for (const auto& each : readRelations(archive, {}, {})) {
        const std::string& path = each.second.path;
        if (each.second.kind != "officeDocument" || !path.ends_with(".xml")) continue;
        for (const auto& own : readRelations(archive, path, {})) {
            if (own.second.kind == "worksheet") return path;
        }
    }
    return {};
}

NameList readStrings(const ZipArchive& archive, std::string_view path,
                     const std::stop_token& stop) {
    NameList strings;
    WorkbookPart part;
    part.onEnd = [&](std::string_view element) {
        if (element != "si") return;
        strings.add(part.value);
        part.value.clear();
    };
    part.readAll(archive, path, stop);
    return strings;
}

std::vector<NumberStyle> readStyles(const ZipArchive& archive, std::string_view path,
                                    const std::stop_token& stop) {
    std::map<std::uint64_t, NumberStyle> custom;
    std::vector<NumberStyle> styles;
    bool ofCells = false;
    WorkbookPart part;
    part.onStart = [&](std::string_view element) {
        const std::uint64_t id = part.count("numFmtId");
        if (element == "numFmt") {
            custom.emplace(id, numberStyleOf(0, part.attribute("formatCode")));
        } else if (element == "cellXfs") {
            ofCells = true;
        } else if (element == "xf" && ofCells) {
            styles.push_back(custom.contains(id) ? custom[id]
                                                 : numberStyleOf(static_cast<int>(id), {}));
        }
    };
    part.onEnd = [&](std::string_view element) { ofCells = ofCells && element != "cellXfs"; };
    part.readAll(archive, path, stop);
    return styles;
}

class WorksheetText : public ByteSource {
public:
    WorksheetText(std::unique_ptr<ByteSource> xml, std::uint64_t archiveSize,
                  std::shared_ptr<const Workbook::Lookups> lookups,
                  std::optional<MergedCells> merged, std::stop_token stop)
        : m_xml(std::move(xml)),
          m_archiveSize(archiveSize),
          m_lookups(std::move(lookups)),
          m_isBare(!merged),
          m_merged(std::move(merged).value_or(MergedCells())),
          m_stop(std::move(stop)) {
        m_part.onStart = [this](std::string_view element) {
            if (element == "c") startCell();
            if (element == "row") startRow();
            if (element == "f") m_hasFormula = true;
        };
        m_part.onEnd = [this](std::string_view element) {
            if (element == "c") endCell();
            if (element == "row") endRow();
        };
    }

    std::string_view nextBlock() override {
        if (m_text.size() - m_given < blockSize) {
            m_erased += m_given;
            m_text.erase(0, std::exchange(m_given, 0));
            while (m_hasMore && m_text.size() < blockSize) {
                m_hasMore = m_part.readBlock(*m_xml, m_stop);
            }
        }
        const std::string_view block = std::string_view(m_text).substr(m_given, blockSize);
        m_given += block.size();
        return block;
    }

    double shareRead() const override { return m_xml->shareRead(); }
    bool hasSheetDetails() const override { return m_hasDetails; }

private:
    /// Rows that are left out become empty lines, so that a line's number is its row's.
    void startRow() {
        const std::uint64_t row = std::min(m_part.count("r"), mostSheetRows);
        for (++m_row; m_row < row; ++m_row) m_text += '\n';
        m_column = m_written = 0;
        m_merged.startRow(m_row);
    }

    void startCell() {
        const std::uint64_t column = columnOfCell(m_part.attribute("r"));
        m_column = column > 0 ? column : m_column + 1;
        if (m_column > mostSheetColumns || m_column <= m_written) {
            m_part.refuse(fmt::format("has a cell out of place in row {}.", m_row));
        }
        m_type = m_part.attribute("t");
        m_style = m_part.count("s");
        m_hasFormula = false;
        m_part.value.clear();
    }

    void endCell() {
        // Only a spreadsheet calculates. Other programs save a formula with no value, or with 0.
        const bool uncalculated =
            m_hasFormula &&
            (m_part.value.empty() ? m_type != "str"
                                  : m_lookups->awaitsCalculation && m_part.value == "0");
        if (m_merged.fromAbove().contains(m_column) || (m_part.value.empty() && !uncalculated)) {
            return;
        }
        repeatMergedBefore(m_column);
        const std::string text = uncalculated ? uncalculatedCell : cellText();
        m_merged.see(m_column, text);
        padTo(m_column);
        appendCellText(m_text, text);
    }

    void repeatMergedBefore(std::uint64_t column) {
        const auto& above = m_merged.fromAbove();
        for (auto each = above.upper_bound(m_written); each != above.end() && each->first < column;
             ++each) {
            padTo(each->first);
            appendCellText(m_text, each->second);
            m_hasDetails = true;
        }
    }

    std::string cellText() {
        const std::string& value = m_part.value;
        if (m_type == "s") {
            const auto place = parseCount(trimmed(value));
            if (!place || *place >= m_lookups->strings.size()) {
                m_part.refuse(fmt::format("refers to a text that is missing, in row {}.", m_row));
            }
            return std::string(m_lookups->strings[*place]);
        }
        if (m_type == "b") return value == "0" || value == "false" ? "FALSE" : "TRUE";
        if (m_type == "d") return isoCellText(value);
        if (m_type == "e" && !beginsWithSheetError(value)) return "#VALUE!";
        if (!m_type.empty() && m_type != "n") return value;
        const auto& styles = m_lookups->styles;
        const NumberStyle style = m_style < styles.size() ? styles[m_style] : NumberStyle();
        std::string text = numberCellText(value, style.kind, m_lookups->from1904);
        if (!m_isBare && text.size() < style.digits &&
            text.find_first_not_of("0123456789") == text.npos) {
            text.insert(0, style.digits - text.size(), '0');
            m_hasDetails = true;
        }
        return text;
    }

    /// A row has as many cells as the widest above it, as it would in a CSV file.
    void endRow() {
        repeatMergedBefore(mostSheetColumns + 1);
        m_widest = std::max(m_widest, m_written);
        if (m_written > 0) padTo(m_widest);
        m_text += '\n';
    }

    void padTo(std::uint64_t column) {
        checkSwelling(m_archiveSize, m_erased + m_text.size());
        for (m_written = std::max<std::uint64_t>(m_written, 1); m_written < column; ++m_written) {
            m_text += worksheetSeparator;
        }
    }

    std::unique_ptr<ByteSource> m_xml;
    std::uint64_t m_archiveSize;
    std::shared_ptr<const Workbook::Lookups> m_lookups;
    bool m_isBare;
    MergedCells m_merged;
    bool m_hasDetails = false;
    std::stop_token m_stop;
    WorkbookPart m_part;
    bool m_hasMore = true;

    std::string m_text;
    std::size_t m_given = 0;
    std::uint64_t m_erased = 0;

    // Rows and columns count from 1.
    std::uint64_t m_row = 0;
    std::uint64_t m_column = 0;
    std::uint64_t m_written = 0;  ///< The last column of this row that has text.
    std::uint64_t m_widest = 0;
    std::string m_type;
    std::uint64_t m_style = 0;
    bool m_hasFormula = false;
};

}  // namespace

bool Workbook::isOne(const ZipArchive& archive) {
    return !workbookPathIn(archive).empty();
}

Workbook::Workbook(ZipArchive archive, const std::stop_token& stop)
    : m_archive(std::move(archive)) {
    constexpr std::size_t mostSheets = 1000;
    const std::string workbookPath = workbookPathIn(m_archive);
    const auto relations = readRelations(m_archive, workbookPath, stop);
    std::size_t listed = 0;
    WorkbookPart part;
    part.onStart = [&](std::string_view element) {
        const auto says = [&](const char* flag) { return isOneOf(part.attribute(flag), "1 true"); };
        if (element == "workbookPr" && says("date1904")) m_lookups->from1904 = true;
        if (element == "calcPr" && says("fullCalcOnLoad")) m_lookups->awaitsCalculation = true;
        if (element != "sheet") return;
        if (++listed > mostSheets) {
            throw InputError("The workbook has more sheets than the limit of 1,000.");
        }
        const auto relation = relations.find(std::string(part.attribute("id")));
        if (relation == relations.end() || relation->second.kind != "worksheet") return;
        const auto member = m_archive.find(relation->second.path);
        if (!member) part.refuse("names a sheet that is missing.");
        const std::string_view state = part.attribute("state");
        m_sheets.push_back(
            {std::string(part.attribute("name")), !state.empty() && state != "visible", *member});
    };
    part.readAll(m_archive, workbookPath, stop);
    if (m_sheets.empty()) throw InputError("The workbook has no sheet of cells.");

    const auto pathOf = [&](std::string_view kind) {
        const auto found = std::find_if(relations.begin(), relations.end(),
                                        [&](const auto& each) { return each.second.kind == kind; });
        return found == relations.end() ? fmt::format("xl/{}.xml", kind) : found->second.path;
    };
    m_lookups->strings = readStrings(m_archive, pathOf("sharedStrings"), stop);
    m_lookups->styles = readStyles(m_archive, pathOf("styles"), stop);
}

std::unique_ptr<ByteSource> Workbook::open(const Sheet& sheet, bool bare,
                                           const std::stop_token& stop) const {
    std::optional<MergedCells> merged;
    if (!bare) merged.emplace(*m_archive.open(sheet.member), stop);
    return std::make_unique<WorksheetText>(m_archive.open(sheet.member), m_archive.size(),
                                           m_lookups, std::move(merged), stop);
}

}  // namespace groundswell

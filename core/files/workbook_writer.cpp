#include "core/files/workbook_writer.h"

#include <algorithm>
#include <array>
#include <clocale>
#include <cmath>
#include <limits>
#include <memory>
#include <random>

#include <fmt/format.h>
#include <xlsxwriter.h>

#include "core/import/reading/xml_parser.h"
#include "core/import/reading/zip_archive.h"
#include "core/support/cancellation.h"
#include "core/support/date_text.h"
#include "core/support/input_error.h"
#include "core/support/safe_text.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

// Widths are in characters.
constexpr std::size_t narrowestColumn = 10;
constexpr std::size_t widestColumn = 60;
constexpr std::size_t headingWrapsAt = 16;
constexpr std::size_t columnMargin = 3;  // which also makes room for a filter's button
constexpr double pointsPerLine = 15;

/// libxlsxwriter prints numbers in the C library's locale, and "1,5" would ruin the file.
class DecimalPoints {
public:
    DecimalPoints() = default;
    ~DecimalPoints() {
        uselocale(m_before);
        freelocale(m_plain);
    }
    DecimalPoints(const DecimalPoints&) = delete;
    DecimalPoints& operator=(const DecimalPoints&) = delete;

private:
    locale_t m_plain = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t m_before = uselocale(m_plain);
};

/// libxlsxwriter 1.1.4 writes only to a named file, so it gets a private folder to do that in.
class DraftFolder {
public:
    DraftFolder()
        : m_path(std::filesystem::temp_directory_path() /
                 fmt::format("groundswell-{:08x}", std::random_device()())) {
        if (!std::filesystem::create_directory(m_path)) {
            throw std::system_error(std::make_error_code(std::errc::file_exists));
        }
        std::filesystem::permissions(m_path, std::filesystem::perms::owner_all);
    }
    ~DraftFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(m_path, ignored);
    }
    DraftFolder(const DraftFolder&) = delete;
    DraftFolder& operator=(const DraftFolder&) = delete;

    const std::filesystem::path& path() const { return m_path; }

private:
    std::filesystem::path m_path;
};

void require(lxw_error error) {
    if (error != LXW_NO_ERROR) throw std::runtime_error(lxw_strerror(error));
}

/// libxlsxwriter ignores failed writes to its temporary files, which leave a part cut short.
void checkWhole(std::string bytes) {
    class Part : public XmlParser {
        void start(std::string_view /*element*/) override {}
        [[noreturn]] void refuse(const std::string& complaint) const override {
            throw InputError(complaint);
        }
    };
    try {
        const ZipArchive archive = ZipArchive::ofBytes(std::move(bytes));
        for (std::size_t member = 0; member < archive.names().size(); ++member) {
            Part part;
            const auto source = archive.open(member);
            for (bool last = false; !last;) {
                const std::string_view block = source->nextBlock();
                last = block.size() < blockSize;
                part.feed(block, last);
            }
        }
    } catch (const InputError&) {
        throw std::runtime_error(
            "there is no room for its draft in the folder for temporary files.");
    }
}

std::size_t shownWidth(const Cell& cell, NumberFormat format) {
    if (const auto* text = std::get_if<std::string>(&cell)) return characterCount(*text);
    if (const auto* time = std::get_if<std::chrono::sys_seconds>(&cell)) {
        return isoTimeText(*time).size();
    }
    const auto* number = std::get_if<double>(&cell);
    if (!number || format == NumberFormat::General) return narrowestColumn;
    const std::size_t digits = fmt::formatted_size("{:.0f}", *number);
    return digits + digits / 3 + (format == NumberFormat::Whole ? 0 : 3);
}

class WorkbookDraft {
public:
    /// If `streamed`, each row goes to the disk when the next is begun.
    WorkbookDraft(const std::filesystem::path& folder, bool streamed)
        : m_file(folder / "draft.xlsx") {
        std::string scratch = folder.string();
        lxw_workbook_options options{.constant_memory = static_cast<std::uint8_t>(streamed),
                                     .tmpdir = scratch.data()};
        m_book.reset(workbook_new_opt(m_file.string().c_str(), &options));
        if (!m_book) throw std::bad_alloc();
        m_plain = addStyles(false);
        m_bold = addStyles(true);
        m_heading = workbook_add_format(m_book.get());
        format_set_bold(m_heading);
        format_set_text_wrap(m_heading);
        format_set_align(m_heading, LXW_ALIGN_CENTER);
        format_set_align(m_heading, LXW_ALIGN_VERTICAL_TOP);
        format_set_bottom(m_heading, LXW_BORDER_THIN);
    }

    void add(const Worksheet& sheet, const std::stop_token& stop) {
        require(workbook_validate_sheet_name(m_book.get(), sheet.name.c_str()));
        lxw_worksheet* target = workbook_add_worksheet(m_book.get(), sheet.name.c_str());
        if (!target) throw std::bad_alloc();
        const Table& table = sheet.table;
        if (table.empty() || table.front().empty()) return;
        fitColumns(target, sheet);
        for (std::size_t row = 0; row < table.size(); ++row) {
            throwIfCancelled(stop);
            for (std::size_t column = 0; column < table[row].size(); ++column) {
                write(target, sheet, row, column);
            }
        }
        worksheet_freeze_panes(target, 1, 0);
        worksheet_set_landscape(target);
        worksheet_repeat_rows(target, 0, 0);
        const std::size_t lastRow = table.size() - (sheet.endsWithTotal ? 2 : 1);
        require(worksheet_autofilter(target, 0, 0, lastRow, table.front().size() - 1));
    }

    std::string bytes() {
        require(workbook_close(m_book.release()));
        return readFile(m_file, std::numeric_limits<std::size_t>::max());
    }

private:
    struct Styles {
        std::array<lxw_format*, 4> numbers{};  ///< By `NumberFormat`.
        lxw_format* date = nullptr;
        lxw_format* time = nullptr;
        lxw_format* text = nullptr;
    };

    static NumberFormat formatOf(const Worksheet& sheet, std::size_t column) {
        return column < sheet.formats.size() ? sheet.formats[column] : NumberFormat::General;
    }

    Styles addStyles(bool bold) {
        const auto style = [&](const char* code) {
            lxw_format* format = workbook_add_format(m_book.get());
            format_set_num_format(format, code);
            if (bold) format_set_bold(format);
            return format;
        };
        return {{style("General"), style("#,##0"), style("#,##0.00"), style("0.0%")},
                style("yyyy-mm-dd"),
                style("yyyy-mm-dd hh:mm:ss"),
                style("@")};
    }

    void write(lxw_worksheet* target, const Worksheet& sheet, std::size_t row, std::size_t column) {
        const bool isTotal = sheet.endsWithTotal && row + 1 == sheet.table.size();
        const Styles& styles = isTotal ? m_bold : m_plain;
        const auto writeText = [&](const std::string& text) {
            if (text.empty()) return;
            require(worksheet_write_string(target, row, column, fitForXml(text).c_str(),
                                           row == 0 ? m_heading : styles.text));
        };
        const Cell& cell = sheet.table[row][column];
        if (const auto* text = std::get_if<std::string>(&cell)) return writeText(*text);
        if (const auto* number = std::get_if<double>(&cell)) {
            if (!std::isfinite(*number)) return;
            const auto format = static_cast<std::size_t>(formatOf(sheet, column));
            return require(
                worksheet_write_number(target, row, column, *number, styles.numbers[format]));
        }
        using namespace std::chrono;
        const auto* timed = std::get_if<sys_seconds>(&cell);
        const sys_seconds time = timed ? *timed : sys_days(std::get<year_month_day>(cell));
        // Spreadsheets count days from 1900, and disagree on that year's.
        if (time < sys_days(1901y / January / 1)) {
            return writeText(timed ? isoTimeText(time) : isoDateText(floor<days>(time)));
        }
        const duration<double, days::period> serial = time - sys_days(1899y / December / 30);
        require(worksheet_write_number(target, row, column, serial.count(),
                                       timed ? styles.time : styles.date));
    }

    static void fitColumns(lxw_worksheet* target, const Worksheet& sheet) {
        const Table& table = sheet.table;
        std::size_t headingLines = 1;
        for (std::size_t column = 0; column < table.front().size(); ++column) {
            const NumberFormat format = formatOf(sheet, column);
            const std::size_t heading = shownWidth(table.front()[column], format);
            std::size_t width = std::clamp(heading, narrowestColumn, headingWrapsAt);
            for (auto row = table.begin() + 1; row != table.end(); ++row) {
                if (column < row->size()) {
                    width = std::max(width, shownWidth((*row)[column], format));
                }
            }
            width = std::min(width, widestColumn);
            headingLines = std::max(headingLines, (heading + width - 1) / width);
            require(worksheet_set_column(target, column, column,
                                         static_cast<double>(width + columnMargin), nullptr));
        }
        // One more line keeps the filters' buttons off the words.
        require(worksheet_set_row(target, 0, pointsPerLine * static_cast<double>(headingLines + 1),
                                  nullptr));
    }

    std::filesystem::path m_file;
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> m_book{nullptr, lxw_workbook_free};
    Styles m_plain;
    Styles m_bold;
    lxw_format* m_heading = nullptr;
};

std::string workbookBytes(const std::vector<Worksheet>& sheets, const std::stop_token& stop) {
    // Kept in memory, a cell takes some 200 bytes.
    constexpr std::size_t mostRowsKept = 20'000;
    const auto isLong = [](const Worksheet& sheet) { return sheet.table.size() > mostRowsKept; };
    const DecimalPoints decimalPoints;
    const DraftFolder folder;
    WorkbookDraft draft(folder.path(), std::any_of(sheets.begin(), sheets.end(), isLong));
    for (const Worksheet& sheet : sheets) draft.add(sheet, stop);
    std::string bytes = draft.bytes();
    checkWhole(bytes);
    return bytes;
}

}  // namespace

void writeWorkbook(const std::filesystem::path& path, const std::vector<Worksheet>& sheets,
                   const std::stop_token& stop) {
    std::string bytes;
    try {
        bytes = workbookBytes(sheets, stop);
    } catch (const std::runtime_error& error) {
        throw NoResult(fmt::format("Cannot write {}: {}", path.string(), error.what()));
    }
    writeFile(path, bytes);
}

}  // namespace groundswell

#include "core/import/reading/sheet.h"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t incomplete = std::string_view::npos;

}  // namespace

std::string_view withoutPadding(std::string_view text) {
    constexpr std::array<std::string_view, 4> unseen{"\u00A0", "\u200B", "\uFEFF", "\x1A"};
    const auto isPlain = [](unsigned char letter) { return letter > ' ' && letter < 0x80; };
    std::size_t before = 0;
    while (text.size() != before && !text.empty() &&
           !(isPlain(text.front()) && isPlain(text.back()))) {
        before = text.size();
        text = trimmed(text);
        for (const std::string_view padding : unseen) {
            if (text.starts_with(padding)) text.remove_prefix(padding.size());
            if (text.ends_with(padding)) text.remove_suffix(padding.size());
        }
    }
    return text;
}

bool beginsWithSheetError(std::string_view text) {
    if (text.starts_with("Err:5")) return true;  // LibreOffice's
    if (!text.starts_with('#')) return false;
    // In every language they are capitals, and all but a few end in a mark.
    const std::size_t end =
        std::min(text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/_0", 1), text.size());
    const std::string_view word = text.substr(1, end - 1);
    return word == "N/A" || word == "NV" || word == "N/D" || word == "N/B" ||
           word == "GETTING_DATA" ||
           (word.size() > 2 && end < text.size() && (text[end] == '!' || text[end] == '?'));
}

CellSplitter::CellSplitter(char separator, bool hashNames)
    : m_separator(separator), m_hashNames(hashNames) {}

std::size_t CellSplitter::takeRow(std::string_view text) {
    m_cells.clear();
    if (!m_unescaped.empty()) m_unescaped.clear();
    m_comment = {};
    m_strayQuote = false;
    std::size_t at = skipBlanks(text, 0);
    if (beginsComment(text.substr(at))) {
        const std::size_t end = text.find('\n', at);
        if (end == incomplete) return 0;
        m_comment = text.substr(at, end - at);
        return end + 1;
    }
    while (at < text.size()) {
        if (m_separator == ' ' && text[at] == '\n') return at + 1;
        const bool quoted = text[at] == '"' && m_separator != worksheetSeparator;
        at = quoted ? takeQuoted(text, at) : takeBare(text, at);
        if (at >= text.size()) return 0;
        if (text[at] == '\n') return at + 1;
        at = skipBlanks(text, at + 1);
    }
    return 0;
}

bool CellSplitter::beginsComment(std::string_view text) const {
    if (text.size() < 2) return false;
    if (m_separator == worksheetSeparator) return text.starts_with("# ") || text.starts_with("% ");
    switch (text[0]) {
        case '#':
            return text[1] == ' ' || text[1] == '\n' ||
                   !(m_hashNames || beginsWithSheetError(text));
        case '%': return true;
        case '/': return text[1] == '/';
        case '`': return text.starts_with("```");
        default: return false;
    }
}

bool CellSplitter::endsCell(char letter) const {
    return letter == m_separator || letter == '\n' || (letter == '\t' && m_separator == ' ');
}

std::size_t CellSplitter::skipBlanks(std::string_view text, std::size_t at) const {
    while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && m_separator != '\t'))) ++at;
    return at;
}

std::size_t CellSplitter::takeBare(std::string_view text, std::size_t start) {
    std::size_t end = start;
    while (end < text.size() && !endsCell(text[end])) ++end;
    const std::string_view cell = withoutPadding({&text[start], end - start});
    m_cells.emplace_back(cell.data(), cell.size());
    return end;
}

std::size_t CellSplitter::takeQuoted(std::string_view text, std::size_t open) {
    const auto endAfter = [&](std::size_t quote) {
        return m_separator == ' ' ? quote + 1 : skipBlanks(text, quote + 1);
    };
    std::string* unescaped = nullptr;
    bool inBackslashedPair = false;
    std::size_t from = open + 1;
    while (true) {
        const std::size_t quote = text.find('"', from);
        if (quote == incomplete || endAfter(quote) + 1 > text.size()) return incomplete;
        const bool closes = endsCell(text[endAfter(quote)]);
        std::string_view piece = text.substr(from, quote - from);
        // R and Python may write a quote as \", while "C:\" merely ends in a backslash.
        const bool backslashed = piece.ends_with('\\') && (inBackslashedPair || !closes);
        if (backslashed || text[quote + 1] == '"') {
            if (backslashed) piece.remove_suffix(1);
            inBackslashedPair = inBackslashedPair != backslashed;
            if (!unescaped) unescaped = &m_unescaped.emplace_back();
            unescaped->append(piece).push_back('"');
            from = quote + (backslashed ? 1 : 2);
        } else if (closes) {
            m_cells.push_back(withoutPadding(unescaped ? unescaped->append(piece) : piece));
            return endAfter(quote);
        } else {
            // As in `"Weird Al" Yankovic`, unless the quote has swallowed a separator or a line.
            const std::size_t end = takeBare(text, open);
            m_strayQuote = m_strayQuote || end < quote;
            return end;
        }
    }
}

std::vector<SheetRow> splitSheet(std::string_view text, char separator) {
    const std::string lines = std::string(text) + '\n';
    text = lines;
    CellSplitter splitter(separator);
    std::vector<SheetRow> rows;
    std::string comments;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::size_t length = splitter.takeRow(text);
        if (length == 0) {
            throw InputError(fmt::format("Row {} opens a quote that is never closed.", number));
        }
        text.remove_prefix(length);
        const Cells cells = withoutEmptyEnd(splitter.cells());
        if (!splitter.comment().empty()) comments.append(splitter.comment()).push_back('\n');
        if (!cells.empty()) {
            rows.push_back({number, {cells.begin(), cells.end()}, std::exchange(comments, {})});
        }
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

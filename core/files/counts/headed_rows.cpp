#include "core/files/counts/headed_rows.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/reading/question.h"
#include "core/support/text.h"

namespace groundswell {

bool hasDigit(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

std::string_view cellOf(const SheetRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

HeadedRows inChosenSheet(const std::function<HeadedRows(const std::string&)>& read,
                         Interview& interview) {
    try {
        return read({});
    } catch (const ImportQuestion& question) {
        std::vector<std::string> options;
        for (const Answer& answer : question.answers()) {
            if (answer.choices.sheet.empty()) throw;
            options.push_back(answer.meaning);
        }
        if (options.empty()) throw;
        return read(question.answers()[interview.ask(question.what(), options)].choices.sheet);
    }
}

Candidates::Candidates(const HeadedRows& table) : m_table(table) {
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        if (!firstFigure(column).empty()) m_columns.push_back(column);
    }
}

std::string Candidates::name(std::size_t column) const {
    const std::string& text = m_table.headings[column];
    return text.empty() ? fmt::format("column {}", column + 1) : inQuotes(text);
}

std::string_view Candidates::firstFigure(std::size_t column) const {
    for (const SheetRow& row : m_table.rows) {
        if (hasDigit(cellOf(row, column))) return cellOf(row, column);
    }
    return {};
}

void Candidates::prefer(const std::function<bool(std::size_t)>& isLikely) {
    if (std::any_of(m_columns.begin(), m_columns.end(), isLikely)) drop(std::not_fn(isLikely));
}

std::vector<std::string> Candidates::options() const {
    constexpr std::size_t mostOffered = 12;
    std::vector<std::string> options;
    for (std::size_t i = 0; i < std::min(m_columns.size(), mostOffered); ++i) {
        options.push_back(fmt::format("Read {}, which begins with {}", name(m_columns[i]),
                                      excerpt(firstFigure(m_columns[i]))));
    }
    return options;
}

std::size_t Candidates::choose(const std::string& question, Interview& interview) const {
    return m_columns.at(m_columns.size() == 1 ? 0 : interview.ask(question, options()));
}

}  // namespace groundswell

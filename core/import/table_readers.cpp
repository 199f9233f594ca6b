#include <algorithm>
#include <unordered_map>

#include <fmt/core.h>

#include "core/import/column_names.h"
#include "core/import/readers.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// Rows of one unusual sort, which earn one note between them.
class Oddity {
public:
    /// The note reads "Line N " + `what`, in which {} stands for the example.
    explicit Oddity(const char* what) : m_what(what) {}

    void see(TextStream& text, std::string_view example = {}) {
        if (m_count++ > 0) return;
        m_note = fmt::format("Line {} {}", text.line(),
                             fmt::format(fmt::runtime(m_what), excerpt(example)));
    }

    bool seen() const { return m_count > 0; }

    void report(std::vector<std::string>& notes) const {
        if (m_count == 1) notes.push_back(m_note + '.');
        if (m_count > 1) {
            notes.push_back(fmt::format("{} ({} lines are like this).", m_note, m_count));
        }
    }

private:
    const char* m_what;
    std::string m_note;
    std::uint64_t m_count = 0;
};

std::string_view cellAt(Cells cells, std::size_t column) {
    return column < cells.size() ? cells[column] : std::string_view();
}

/// Names are text, so "Ann" and "ann." are two people, as are 7 and 7.0. That may be a slip.
void noteLookalikes(Reading& reading) {
    constexpr std::size_t mostCompared = 20'000;  // Beyond this, nobody has typed the names.
    const std::vector<std::string> names = reading.links.names(mostCompared);
    std::unordered_map<std::string, std::string_view> spellings;
    std::string example;
    std::size_t count = 0;
    for (const std::string& name : names) {
        std::string folded = foldedSpelling(name);
        if (folded.ends_with('.')) folded.pop_back();
        // Zeros in front, as in 007, are meant.
        const auto number =
            folded.find_first_of(".e") != folded.npos ? parseCount(folded) : std::nullopt;
        if (number && *number < 1'000'000'000) folded = std::to_string(*number);
        const auto entry = spellings.emplace(std::move(folded), name);
        if (!entry.second && count++ == 0) {
            example = fmt::format(R"("{}" and "{}")", excerpt(entry.first->second), excerpt(name));
        }
    }
    if (count == 0) return;
    reading.notes.push_back(
        fmt::format("{} look alike, but were read as two people{}.", example,
                    count > 1 ? fmt::format(" ({} names are like this)", count) : ""));
}

class LinkRowReader {
public:
    LinkRowReader(Reading& reading, const TableShape& shape)
        : m_reading(reading),
          m_text(reading.text),
          m_shape(shape),
          m_lastEnd(std::max(shape.columns[0], shape.columns[1])),
          m_width(shape.width.value_or(-1)) {}

    void read() {
        CellSplitter splitter(m_shape.separator, m_shape.hashNames);
        while (m_text.nextRow(splitter)) {
            const Cells cells = splitter.cells();
            if (cells.size() > m_width) checkSurplus(withoutEmptyEnd(cells));
            const std::string_view from = cellAt(cells, m_shape.columns[0]);
            const std::string_view to = cellAt(cells, m_shape.columns[1]);
            if (from.empty() || to.empty()) {
                readShortRow(splitter, from.empty() ? to : from);
            } else if ((isDigit(from[0]) && isDigit(to[0])) || isLink(from, to)) {
                addLink(from, to);
            }
        }
        if (m_links == 0 && m_alone.seen()) {
            m_text.refuse("ends the table, in which no row names two people. Choose the columns.",
                          importChoicesKey);
        }
        report();
    }

private:
    static bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

    /// More cells than usual may mean that the names have slipped into other columns.
    void checkSurplus(Cells cells) {
        if (cells.size() <= m_width) return;
        const std::string_view extra = cells[m_width];
        const std::string_view next = cells[m_lastEnd + 1 < cells.size() ? m_lastEnd + 1 : m_width];
        const bool named = !m_shape.header.empty();
        const auto isRemark = [](std::string_view cell) {
            return cell.starts_with('{') || cell.starts_with('#') || cell.starts_with('%');
        };
        if (isRemark(next) || isRemark(extra)) return;
        const bool nextIsText = kindOf(next) == CellKind::Text;
        const bool harmless = m_shape.numberedPeople ? nextIsText || cells.size() == m_width + 1 ||
                                                           (named && m_shape.separator == ' ')
                                                     : !nextIsText && !next.empty();
        const bool splitNumber = m_shape.numberedPeople && named && m_shape.separator == ',' &&
                                 extra.size() == 3 && m_width == m_lastEnd + 1 && !nextIsText;
        if (harmless && !splitNumber) {
            m_wider.see(m_text);
            return;
        }
        m_text.refuse(
            fmt::format("has {} values, where {} {}. If a name holds the separator, put it in "
                        "quotes. If a row is a person and all their contacts, choose that layout. "
                        "Otherwise choose the columns.",
                        cells.size(), named ? "the header has" : "other lines have", m_width),
            importChoicesKey);
    }

    void readShortRow(const CellSplitter& splitter, std::string_view name) {
        const Cells cells = splitter.cells();
        if (const std::string_view comment = splitter.comment(); comment.size() > 1) {
            if (comment[1] > ' ' && comment[1] != comment[0] && m_shape.separator != ' ' &&
                comment.find(m_shape.separator) != comment.npos) {
                m_hidden.see(m_text, comment);
            }
        } else if (withoutEmptyEnd(cells).empty() || cells[0].starts_with("# ")) {
            return;
        } else if (name.empty() || namesTotal(bareName(name)) || namesTotal(bareName(cells[0]))) {
            m_nameless.see(m_text);
        } else if (cells.size() <= m_lastEnd) {
            m_text.refuse(fmt::format("has \"{}\" but no second name, and a link needs two. Mend "
                                      "the line, or choose another separator or layout.",
                                      excerpt(name)),
                          importChoicesKey);
        } else {
            m_alone.see(m_text, name);
            m_reading.links.addPerson(plainName(name));
        }
    }

    bool isLink(std::string_view from, std::string_view to) {
        const auto& header = m_shape.header;
        const auto isHeading = [&](std::string_view cell, std::size_t end) {
            return m_shape.columns[end] < header.size() && cell == header[m_shape.columns[end]];
        };
        if (isHeading(from, 0) && isHeading(to, 1)) {
            m_headerAgain.see(m_text);
            return false;
        }
        for (const std::string_view name : {from, to}) {
            if (!beginsWithSheetError(name)) continue;
            m_text.refuse(
                fmt::format("has the spreadsheet error {} in place of a name.", excerpt(name)));
        }
        const auto isGap = [](std::string_view name) {
            return name == "NA" || name == "NaN" || name == "NULL";
        };
        if (isGap(from) || isGap(to)) {
            m_gapName.see(m_text, isGap(from) ? from : to);
        } else if (m_shape.numberedPeople) {
            if (namesTotal(bareName(from)) || (bareName(from).empty() && bareName(to).empty())) {
                m_nameless.see(m_text);
                return false;
            }
            const std::string_view odd = isDigit(from[0]) ? to : from;
            if (odd[0] != '-') m_wordAmongNumbers.see(m_text, odd);
        }
        return true;
    }

    std::string_view plainName(std::string_view name) const {
        if (m_shape.pointZeroColumn && name.size() > 2 && name.ends_with(".0")) {
            name.remove_suffix(2);
        }
        return name;
    }

    void addLink(std::string_view from, std::string_view to) {
        ++m_links;
        if (m_shape.twoKinds) to = m_otherKind.assign(1, '\n').append(to);
        m_reading.links.addLink(plainName(from), plainName(to));
    }

    void report() {
        auto& notes = m_reading.notes;
        for (const Oddity* each : {&m_wider, &m_hidden, &m_nameless, &m_alone, &m_headerAgain,
                                   &m_gapName, &m_wordAmongNumbers}) {
            each->report(notes);
        }
        if (m_shape.twoKinds) {
            notes.emplace_back(
                "The file is marked \"bip\", so 1 in the first column and 1 in the "
                "second are two people.");
        }
        if (m_shape.pointZeroColumn) {
            notes.push_back(fmt::format("In column {}, numbers such as 7.0 were read as 7.",
                                        *m_shape.pointZeroColumn + 1));
        }
        if (m_links < m_shape.announcedLinks) {
            notes.push_back(
                fmt::format("A comment announces {} links, but the file lists {}. It "
                            "may be cut short.",
                            m_shape.announcedLinks, m_links));
        }
    }

    Reading& m_reading;
    TextStream& m_text;
    const TableShape& m_shape;
    std::size_t m_lastEnd;
    std::size_t m_width;
    std::uint64_t m_links = 0;
    std::string m_otherKind;  ///< A name, behind a sign that no name begins with.
    Oddity m_wider{"has more values than other lines, and the surplus was ignored"};
    Oddity m_hidden{"was skipped as a comment. If \"{}\" is a link, put its first name in quotes"};
    Oddity m_nameless{"names no people, and was skipped"};
    Oddity m_alone{"names only \"{}\", who was kept as a person"};
    Oddity m_headerAgain{"repeats the header, and was skipped"};
    Oddity m_gapName{"has \"{}\", which was read as a name, not as a missing value"};
    Oddity m_wordAmongNumbers{"has \"{}\" among numbers, which was read as a name"};
};

/// The column of each label, from 0.
std::unordered_map<std::string, Person> columnsByLabel(const TableShape& shape) {
    std::unordered_map<std::string, Person> columns;
    if (!shape.rowLabels) return columns;
    for (std::size_t i = 1; i < shape.header.size(); ++i) {
        if (!columns.emplace(plainSpelling(shape.header[i]), i - 1).second) {
            throw InputError(fmt::format("The matrix's header has two columns labelled \"{}\".",
                                         excerpt(shape.header[i])));
        }
    }
    return columns;
}

}  // namespace

void readLinkRows(Reading& reading, const TableShape& shape) {
    LinkRowReader(reading, shape).read();
    noteLookalikes(reading);
}

void readListRows(Reading& reading, const TableShape& shape) {
    CellSplitter splitter(shape.separator, shape.hashNames);
    while (reading.text.nextRow(splitter)) {
        const Cells cells = withoutEmptyEnd(splitter.cells());
        if (cells.empty()) continue;
        if (cells[0].empty()) reading.text.refuse("lists contacts, but not whose they are.");
        reading.links.addPerson(cells[0]);
        for (const std::string_view contact :
             cells.subspan(std::min(shape.firstContact, cells.size()))) {
            if (contact.starts_with('{')) {
                reading.text.refuse(
                    "has a link's attributes among the contacts. Save the network "
                    "as an edge list or as GraphML.");
            }
            if (!contact.empty()) reading.links.addLink(cells[0], contact);
        }
    }
}

void readMatrixRows(Reading& reading, const TableShape& shape) {
    TextStream& text = reading.text;
    const std::size_t first = shape.rowLabels ? 1 : 0;
    const std::size_t size = *shape.width - first;
    const auto columns = columnsByLabel(shape);
    std::vector<bool> seen(size);
    reading.links.setPersonCount(size);
    CellSplitter splitter(shape.separator, shape.hashNames);
    Person rows = 0;
    std::vector<std::string_view> picked(shape.matrixColumns.size());
    while (text.nextRow(splitter)) {
        for (std::size_t i = 0; i < picked.size(); ++i) {
            picked[i] = cellAt(splitter.cells(), shape.matrixColumns[i]);
        }
        const Cells all = picked.empty() ? splitter.cells() : picked;
        const Cells cells = withoutEmptyEnd(all);
        // Without labels, a row of bare separators is someone who has no contacts.
        if (cells.empty() && (shape.rowLabels || all.size() < size || rows == size)) continue;
        if (rows == size) {
            if (namesTotal(bareName(cells[0]))) continue;
            text.refuse(fmt::format("is a row too many for a matrix of {} columns.", size));
        }
        Person person = rows++;
        if (!columns.empty()) {
            const auto found = columns.find(plainSpelling(cells[0]));
            if (found == columns.end() && !shape.labelsInOrder) {
                text.refuse(
                    fmt::format("is labelled \"{}\", but no column is. A network's matrix "
                                "has the same people in its rows and columns.",
                                excerpt(cells[0])));
            }
            if (found != columns.end() && !shape.labelsInOrder) person = found->second;
            if (seen[person]) {
                text.refuse(fmt::format("is a second row for \"{}\".", excerpt(cells[0])));
            }
            seen[person] = true;
        }
        const std::size_t values = all.size() - first;
        const bool triangle = values == person || values == person + 1;
        if (cells.size() > first + size || (values < size && !triangle)) {
            text.refuse(fmt::format("has {} values, but the matrix has {} columns.", values, size));
        }
        for (std::size_t i = first; i < cells.size(); ++i) {
            const auto value = matrixEntry(cells[i]);
            if (!value) {
                text.refuse(fmt::format("has \"{}\" in column {}, but a matrix holds numbers.",
                                        excerpt(cells[i]), i + 1));
            }
            if (*value != 0) reading.links.addLink(person, static_cast<Person>(i - first));
        }
    }
    if (rows < size) {
        throw InputError(fmt::format(
            "The matrix is cut short or not square: by line {} it has {} rows, but {} columns.",
            text.line(), rows, size));
    }
}

}  // namespace groundswell

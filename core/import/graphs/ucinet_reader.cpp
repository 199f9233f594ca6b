#include <algorithm>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "core/import/graphs/graph_readers.h"
#include "core/import/graphs/numbered_words.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

// UCINET's DL: keywords and lists of labels, then "data:" and one or more matrices or lists. igraph
// reads only a part of it, and not the files that UCINET itself writes.

namespace groundswell {
namespace {

/// Words stand between spaces or commas, or in quotes.
class DlWords {
public:
    explicit DlWords(TextStream& text) : m_text(text) {}

    /// Empty at the end of the line. In the header, = and : part words too.
    std::string_view nextOnLine(bool inHeader = false) {
        const std::string_view gaps = inHeader ? " \t,=\x1A" : " \t,\x1A";
        m_line.remove_prefix(std::min(m_line.find_first_not_of(gaps), m_line.size()));
        m_quoted = m_line.starts_with('"');
        const std::size_t start = m_quoted ? 1 : 0;
        std::size_t end = m_quoted ? m_line.find('"', 1) : m_line.find_first_of(gaps);
        if (m_quoted && end == m_line.npos) m_text.refuse("opens a quote that is never closed.");
        if (const std::size_t colon = m_line.substr(0, end).find(':');
            inHeader && !m_quoted && colon != m_line.npos) {
            end = colon + 1;
        }
        const std::string_view word = m_line.substr(start, end - start);
        m_line.remove_prefix(std::min(start + word.size() + start, m_line.size()));
        return m_quoted && word.empty() ? "\"\"" : word;
    }

    /// Empty at the end of the file.
    std::string_view next(bool inHeader = false) {
        std::string_view word;
        while ((word = nextOnLine(inHeader)).empty()) {
            const auto line = m_text.nextLine();
            if (!line) break;
            m_line = *line;
        }
        return word;
    }

    bool wasQuoted() const { return m_quoted; }
    /// Whether the last word was a keyword that its colon is still to follow.
    bool comesBeforeColon() const { return trimmed(m_line).starts_with(':'); }

private:
    TextStream& m_text;
    std::string_view m_line;
    bool m_quoted = false;
};

/// The rows or the columns. Labels are the same in any letter case.
struct DlSide {
    std::uint64_t count = 0;
    bool embedded = false;  ///< The data names its people, and does not number them.
    std::vector<std::string> labels;
    std::unordered_map<std::string, Person> places;

    void addLabel(std::string_view label) {
        places.emplace(foldedSpelling(label), labels.size());
        labels.emplace_back(label);
    }
};

class DlReader {
public:
    explicit DlReader(Reading& reading)
        : m_reading(reading), m_text(reading.text), m_words(reading.text) {}

    void read() {
        readHeader();
        for (std::uint64_t matrix = 0; matrix < m_matrices; ++matrix) {
            if (m_format == Format::CountedLists) {
                readCountedLists();
            } else if (m_format == Format::Pairs || m_format == Format::Lists) {
                readLines();
            } else {
                readMatrix();
            }
            declarePeople();
            m_reading.endNetwork(matrix < m_levels.labels.size() ? m_levels.labels[matrix] : "");
        }
        if (!m_words.next().empty()) {
            m_text.refuse("goes beyond the data that the header declares.");
        }
        if (m_zeros > 0) {
            m_reading.notes.push_back(
                {fmt::format("Links whose weight is 0 or not known were dropped ({} in all).",
                             m_zeros),
                 Answer{"Keep them", {.keepZeros = true}}});
        }
    }

private:
    enum class Format { Full, Lower, Upper, Pairs, Lists, CountedLists };

    DlSide& columns() { return m_twoModes ? m_columns : m_rows; }
    Person firstColumn() const { return m_twoModes ? m_rows.count : 0; }

    void readHeader() {
        m_words.next(true);
        std::string side;  // The word before "labels", as in "row labels".
        while (true) {
            std::string word = lowered(m_words.next(true));
            if (word.empty()) m_text.refuse("ends the file before \"data:\".");
            if (word.ends_with(':')) word.pop_back();
            if (word == "data") break;
            if (word == "row" || word == "col" || word == "column" || word == "level" ||
                word == "matrix") {
                side = word;
            } else if (word == "labels" || word == "label") {
                if (readLabels(std::exchange(side, {}))) break;
            } else {
                readSetting(word);
            }
        }
        if (m_words.comesBeforeColon()) m_words.next(true);
        if (m_rows.count == 0) {
            m_text.refuse("begins the data before N has said how many there are.");
        }
        // NR and NC may both be given for one kind of people, if the format says so.
        if (m_saysOneMode && m_columns.count == m_rows.count) m_twoModes = false;
        if (!m_twoModes && m_rows.labels.empty()) {
            for (const std::string& label : m_columns.labels) m_rows.addLabel(label);
        }
        if (m_twoModes && (m_format == Format::Lower || m_format == Format::Upper)) {
            m_text.refuse("begins half a matrix that is not square.");
        }
    }

    void readSetting(const std::string& word) {
        const auto count = [&](const char* things) {
            return declaredCount(m_text, m_words.next(true), things, mostImportedPeople / 2);
        };
        if (word == "n" || word == "nr") {
            m_rows.count = count("people");
        } else if (word == "nc") {
            m_columns.count = count("columns");
            m_twoModes = true;
        } else if (word == "nm" || word == "nmat") {
            m_matrices = count("matrices");
        } else if (word == "format") {
            const std::string name = lowered(m_words.next(true));
            m_format = formatNamed(name);
            m_saysOneMode = name.find('1') != name.npos;
        } else if (word == "absent" || word == "no") {
            m_hasDiagonal = false;
        } else if (word != "diagonal" && word != "present" && word != "yes" && !word.empty()) {
            refuseWord(m_text, word, "a keyword of UCINET DL");
        }
    }

    Format formatNamed(const std::string& name) {
        if (name.starts_with("full") || name == "fm") return Format::Full;
        if (name.starts_with("lower") || name == "lh") return Format::Lower;
        if (name.starts_with("upper") || name == "uh") return Format::Upper;
        if (name.starts_with("edgelist") || name == "el1" || name == "el2") return Format::Pairs;
        if (name == "nodelist1b" || name == "nl1b") return Format::CountedLists;
        if (name == "nodelist1" || name == "nodelist2" || name == "nodelist" || name == "nl1" ||
            name == "nl2") {
            return Format::Lists;
        }
        refuseWord(m_text, name, "fullmatrix, lowerhalf, upperhalf, edgelist1 or nodelist1");
    }

    /// Returns whether the list was cut short by "data:".
    bool readLabels(const std::string& side) {
        DlSide& list = side.starts_with("col")         ? m_columns
                       : side.empty() || side == "row" ? m_rows
                                                       : m_levels;
        const std::uint64_t count = &list == &m_levels                  ? m_matrices
                                    : &list == &m_columns && m_twoModes ? m_columns.count
                                                                        : m_rows.count;
        if (m_words.comesBeforeColon()) m_words.next(true);
        while (list.labels.size() < count) {
            const std::string_view label = m_words.next();
            const std::string keyword = m_words.wasQuoted() ? "" : lowered(label);
            if (label.empty()) m_text.refuse("ends the file in the middle of its labels.");
            if (keyword == "data:") return true;
            if (list.labels.empty() && (keyword == "embedded" || keyword == "embedded:")) break;
            list.addLabel(label);
            if (list.labels.size() == count) return false;
        }
        if (list.labels.size() < count || lowered(m_words.next(true)).starts_with("embedded")) {
            list.embedded = true;
            if (side.empty()) m_columns.embedded = true;
            return false;
        }
        m_text.refuse("has more labels than the header declares.");
    }

    Person personIn(DlSide& side, bool embedded, std::string_view word) {
        if (!embedded) return numberedPerson(m_text, word, side.count);
        if (word.empty()) refuseWord(m_text, word, "a label");
        const std::string key = foldedSpelling(word);
        if (!side.places.contains(key)) {
            if (side.labels.size() >= side.count) {
                m_text.refuse(fmt::format("names {}, who is one more than the {} declared.",
                                          inQuotes(word), side.count));
            }
            side.addLabel(word);
        }
        return side.places[key];
    }

    /// A list ends at the end of the file, or at a line with ! alone.
    void readLines() {
        for (auto word = m_words.next(); !word.empty() && word != "!"; word = m_words.next()) {
            const Person from = personIn(m_rows, m_rows.embedded, word);
            const auto contact = [&](std::string_view name) {
                return firstColumn() + personIn(columns(), m_columns.embedded, name);
            };
            word = m_words.nextOnLine();
            for (; m_format == Format::Lists && !word.empty(); word = m_words.nextOnLine()) {
                m_reading.links.addLink(from, contact(word), {1, Way::OneWay});
            }
            if (word.empty()) continue;
            const Person to = contact(word);
            // The format takes a link with no value for 1.
            const std::string_view value = m_words.nextOnLine();
            const bool zero =
                (isMissing(value) || parseNumber(value) == 0.0) && !m_reading.choices.keepZeros;
            m_zeros += zero ? 1 : 0;
            if (!zero) {
                m_reading.links.addLink(from, to,
                                        {m_reading.strengths.ofValue(value.empty()      ? "1"
                                                                     : isMissing(value) ? "NA"
                                                                                        : value),
                                         Way::OneWay});
            }
            while (!m_words.nextOnLine().empty()) {
            }
        }
    }

    /// Everyone in turn has a number of contacts, and then those.
    void readCountedLists() {
        for (Person from = 0; from < m_rows.count; ++from) {
            for (auto left = declaredCount(m_text, m_words.next(), "contacts", mostLinks); left > 0;
                 --left) {
                const Person to =
                    firstColumn() + personIn(columns(), m_columns.embedded, m_words.next());
                m_reading.links.addLink(from, to, {1, Way::OneWay});
            }
        }
    }

    void readMatrix() {
        const std::uint64_t width = columns().count;
        std::vector<Person> across;
        while (m_columns.embedded && across.size() < width) {
            across.push_back(personIn(columns(), true, m_words.next()));
        }
        for (Person row = 0; row < m_rows.count && width > 0; ++row) {
            const Person from = m_rows.embedded ? personIn(m_rows, true, m_words.next()) : row;
            const std::uint64_t end = m_format == Format::Lower ? row + 1 : width;
            for (Person column = m_format == Format::Upper ? row : 0; column < end; ++column) {
                if (column == row && !m_hasDiagonal && !m_twoModes) continue;
                const std::string_view word = m_words.next();
                if (word.empty()) m_text.refuse("ends the file, whose matrix is cut short.");
                const float strength = isMissing(word) ? 0 : strengthOfEntry(m_reading, word);
                if (strength == 0) continue;
                m_reading.links.addLink(
                    from, firstColumn() + (across.empty() ? column : across[column]),
                    {strength, m_format == Format::Full ? Way::OneWay : Way::BothWays});
            }
        }
    }

    /// UCINET writes 1E38 for a value that is not known.
    static bool isMissing(std::string_view word) {
        return word.size() > 1 ? parseNumber(word) >= 1e37 || lowered(word) == "na" : word == ".";
    }

    void declarePeople() {
        LinkCollector& links = m_reading.links;
        links.setPersonCount(firstColumn() + columns().count);
        for (Person row = 0; row < std::min(m_rows.labels.size(), m_rows.count); ++row) {
            links.declare(row, m_rows.labels[row]);
        }
        const std::size_t others =
            m_twoModes ? std::min(m_columns.labels.size(), m_columns.count) : 0;
        for (Person column = 0; column < others; ++column) {
            links.declare(firstColumn() + column, m_columns.labels[column]);
        }
    }

    Reading& m_reading;
    TextStream& m_text;
    DlWords m_words;
    DlSide m_rows;
    DlSide m_columns;
    DlSide m_levels;
    std::uint64_t m_matrices = 1;
    Format m_format = Format::Full;
    bool m_twoModes = false;  ///< The columns are other people than the rows.
    bool m_saysOneMode = false;
    bool m_hasDiagonal = true;
    std::uint64_t m_zeros = 0;
};

}  // namespace

void readUcinet(Reading& reading) {
    DlReader(reading).read();
}

}  // namespace groundswell

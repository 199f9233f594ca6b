#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/import/graphs/graph_readers.h"
#include "core/import/graphs/numbered_words.h"
#include "core/support/text.h"

// Matrix Market and Pajek, which declare how many people there are and number them from 1.

namespace groundswell {
namespace {

/// The next line that is neither empty nor a comment.
std::optional<std::string_view> nextStatement(TextStream& text) {
    while (auto line = text.nextLine()) {
        std::string_view rest = *line;
        const std::string_view word = takeWord(rest);
        if (!word.empty() && word[0] != '%' && word[0] != '#') return line;
    }
    return {};
}

void readCoordinates(Reading& reading, std::uint64_t people, std::uint64_t declared, Way way) {
    std::uint64_t found = 0;
    while (auto line = nextStatement(reading.text)) {
        if (++found > declared) refuseSurplus(reading.text, declared);
        const Person from = numberedPerson(reading.text, takeWord(*line), people);
        const Person to = numberedPerson(reading.text, takeWord(*line), people);
        reading.links.addLink(from, to, {reading.strengths.ofValue(takeWord(*line)), way});
    }
    checkEntries(reading.text, found, declared);
}

/// Every value, column by column. A symmetric matrix gives only its lower triangle.
void readArray(Reading& reading, std::uint64_t people, const std::string& banner, Way way) {
    const auto says = [&](const char* word) { return banner.find(word) != std::string::npos; };
    const bool triangle = way == Way::BothWays;
    const Person belowDiagonal = says("skew") ? 1 : 0;
    const bool complex = says("complex");
    const std::uint64_t declared =
        triangle ? people * (people + 1) / 2 - belowDiagonal * people : people * people;
    std::uint64_t found = 0;
    Person column = 0;
    Person row = belowDiagonal;
    while (auto line = nextStatement(reading.text)) {
        for (auto word = takeWord(*line); !word.empty(); word = takeWord(*line)) {
            if (++found > declared) refuseSurplus(reading.text, declared);
            float strength = strengthOfEntry(reading, word);
            const float imaginary = complex ? strengthOfEntry(reading, takeWord(*line)) : 0;
            if (strength == 0) strength = imaginary;
            if (strength != 0) reading.links.addLink(row, column, {strength, way});
            if (++row < people) continue;
            ++column;
            row = triangle ? column + belowDiagonal : 0;
        }
    }
    checkEntries(reading.text, found, declared);
}

class PajekReader {
public:
    explicit PajekReader(Reading& reading)
        : m_reading(reading), m_text(reading.text), m_links(reading.links) {}

    void read() {
        while (auto line = nextStatement(m_text)) {
            std::string_view rest = *line;
            const std::string_view first = takeWord(rest);
            if (first[0] == '*') {
                endSection();
                beginSection(lowered(first.size() > 1 ? first.substr(1) : takeWord(rest)), rest);
                continue;
            }
            switch (m_section) {
                case Section::Other: break;
                case Section::Vertices: readVertex(first, trimmed(rest)); break;
                case Section::Pairs: readPair(first, rest); break;
                case Section::Lists: readList(first, rest); break;
                case Section::Matrix: readMatrixLine(*line); break;
            }
        }
        endSection();
        endNetwork();
    }

private:
    enum class Section { Other, Vertices, Pairs, Lists, Matrix };

    void beginSection(const std::string& name, std::string_view rest) {
        m_way = name.starts_with("edges") ? Way::BothWays : Way::OneWay;
        // A project file follows the network with data on it, each under its own *Vertices.
        for (const char* data : {"partition", "vector", "permutation", "cluster", "hierarchy"}) {
            if (name != data) continue;
            m_inData = true;
            m_section = Section::Other;
            return;
        }
        if (name == "network" || name == "description") {
            if (name == "network") m_nextName = trimmed(rest);
            m_inData = false;
            m_section = Section::Other;
        } else if (name == "vertices") {
            if (!m_inData) declarePeople(rest);
        } else if (!m_people) {
            m_text.refuse("begins a section before *Vertices has said how many there are.");
        } else if (name == "arcs" || name == "edges") {
            m_section = Section::Pairs;
        } else if (name == "arcslist" || name == "edgeslist") {
            m_section = Section::Lists;
        } else if (name == "matrix") {
            m_section = Section::Matrix;
            m_entries = 0;
        } else {
            m_text.refuse(fmt::format("begins an unknown section, *{}.", excerpt(name)));
        }
    }

    void endSection() {
        if (m_section == Section::Matrix) checkEntries(m_text, m_entries, matrixSize());
    }

    void endNetwork() {
        if (m_people) m_reading.endNetwork(m_name);
    }

    void declarePeople(std::string_view rest) {
        endNetwork();
        m_name = std::exchange(m_nextName, {});
        m_firstNumber = 1;
        m_vertexLines = 0;
        m_people = declaredCount(m_text, takeWord(rest), "vertices", mostImportedPeople);
        m_firstMode = parseCount(takeWord(rest)).value_or(0);
        if (m_firstMode >= *m_people) m_firstMode = 0;
        m_links.setPersonCount(*m_people);
        m_section = Section::Vertices;
    }

    Person person(std::string_view word) {
        return numberedPerson(m_text, word, *m_people, m_firstNumber);
    }

    void readVertex(std::string_view number, std::string_view rest) {
        if (++m_vertexLines == 1 && number == "0") m_firstNumber = 0;
        m_links.declare(person(number), rest.starts_with('"')
                                            ? rest.substr(1, rest.find('"', 1) - 1)
                                            : takeWord(rest));
        if (m_vertexLines > *m_people) refuseSurplus(m_text, *m_people);
    }

    void readPair(std::string_view first, std::string_view rest) {
        // "2:" names the relation that the link belongs to.
        const Person from = person(first.ends_with(':') ? takeWord(rest) : first);
        const Person to = person(takeWord(rest));
        // A link may go on to its colour and the like with no value, which the format takes for 1.
        const std::string_view value = takeWord(rest);
        m_links.addLink(from, to,
                        {m_reading.strengths.ofValue(
                             value.empty() || isOneOf(value, "c p w l s a") ? "1" : value),
                         m_way});
    }

    void readList(std::string_view first, std::string_view rest) {
        const Person from = person(first);
        for (auto word = takeWord(rest); !word.empty(); word = takeWord(rest)) {
            m_links.addLink(from, person(word.substr(word.starts_with('-') ? 1 : 0)), {1, m_way});
        }
    }

    /// In a two-mode network the rows are the first mode, and the columns the second.
    std::uint64_t matrixWidth() const { return *m_people - m_firstMode; }
    std::uint64_t matrixSize() const {
        return (m_firstMode > 0 ? m_firstMode : *m_people) * matrixWidth();
    }

    void readMatrixLine(std::string_view line) {
        for (auto word = takeWord(line); !word.empty(); word = takeWord(line), ++m_entries) {
            if (m_entries == matrixSize()) refuseSurplus(m_text, m_entries);
            const float strength = strengthOfEntry(m_reading, word);
            if (strength == 0) continue;
            m_links.addLink(static_cast<Person>(m_entries / matrixWidth()),
                            static_cast<Person>(m_firstMode + m_entries % matrixWidth()),
                            {strength, m_way});
        }
    }

    Reading& m_reading;
    TextStream& m_text;
    LinkCollector& m_links;
    std::string m_name;
    std::string m_nextName;
    Section m_section = Section::Other;
    Way m_way = Way::Unsaid;
    bool m_inData = false;
    std::optional<std::uint64_t> m_people;
    std::uint64_t m_firstMode = 0;
    std::uint64_t m_firstNumber = 1;
    std::uint64_t m_vertexLines = 0;
    std::uint64_t m_entries = 0;
};

}  // namespace

void readMatrixMarket(Reading& reading) {
    TextStream& text = reading.text;
    const std::string start = lowered(text.text().substr(0, 4096));
    const std::size_t bannerAt = std::min(start.find("matrixmarket"), start.size());
    const std::string banner = start.substr(bannerAt, start.find('\n', bannerAt) - bannerAt);

    auto sizes = nextStatement(text);
    if (!sizes) text.refuse("ends the file before the line that gives the size of the matrix.");
    const std::uint64_t rows = declaredCount(text, takeWord(*sizes), "rows", mostImportedPeople);
    const std::uint64_t columns =
        declaredCount(text, takeWord(*sizes), "columns", mostImportedPeople);
    if (rows != columns) {
        text.refuse(fmt::format(
            "declares {} rows and {} columns, but a network's matrix is square.", rows, columns));
    }
    reading.links.setPersonCount(rows);
    const auto says = [&](const char* word) { return banner.find(word) != std::string::npos; };
    const Way way = says("symmetric") || says("hermitian") ? Way::BothWays
                    : says("general")                      ? Way::OneWay
                                                           : Way::Unsaid;
    if (says("array")) {
        readArray(reading, rows, banner, way);
    } else {
        readCoordinates(reading, rows, declaredCount(text, takeWord(*sizes), "links", mostLinks),
                        way);
    }
}

void readPajek(Reading& reading) {
    PajekReader(reading).read();
}

}  // namespace groundswell

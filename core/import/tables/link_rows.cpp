#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/import/tables/headings.h"
#include "core/import/tables/roster.h"
#include "core/import/tables/table_readers.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

class LinkRowReader {
public:
    LinkRowReader(Reading& reading, const TableShape& shape)
        : m_reading(reading),
          m_text(reading.text),
          m_shape(shape),
          m_lastEnd(shape.columns.empty() ? 0 : std::ranges::max(shape.columns)),
          m_width(shape.width.value_or(-1)),
          m_nobody(reading.choices),
          m_joined(shape.ends.size()),
          m_ends(shape.ends.size()) {
        if (shape.roster) m_roster.emplace(reading, shape, m_nobody);
        if (m_lastEnd > 0 && shape.columns[0] < shape.header.size()) {
            m_firstHeading = shape.header[shape.columns[0]];
        }
        if (shape.weightColumn) {
            m_weightName = reading.strengths.areWanted() ? reading.choices.weight
                           : shape.header.empty()        ? "weight"
                                                         : shape.choiceFor(*shape.weightColumn);
        }
        const std::string& only = reading.choices.only;
        m_onlyValue =
            foldedSpelling(trimmed(only.substr(std::min(only.find('='), only.size() - 1) + 1)));
    }

    void read() {
        const bool plain = m_shape.ends.size() == 2 && !m_roster && m_shape.split.empty() &&
                           !m_shape.fillDown && !m_shape.ends[0].surname &&
                           !m_shape.ends[1].surname && !m_shape.withinColumn && !m_shape.onlyColumn;
        CellSplitter splitter(m_shape.separator, m_shape.hashNames);
        while (m_text.nextRow(splitter)) {
            const Cells cells = splitter.cells();
            if (m_shape.layout == TableLayout::Lists) {
                readList(withoutEmptyEnd(cells));
                continue;
            }
            if (cells.size() > m_width) checkSurplus(withoutEmptyEnd(cells));
            const std::string_view from = cellAt(cells, m_shape.columns[0]);
            const std::string_view to = cellAt(cells, m_shape.columns[1]);
            // Nearly every row of a long list needs no more than this.
            if (plain && isOrdinary(from) && isOrdinary(to) && from != m_firstHeading) {
                addLink(from, to, traitsOf(cells));
            } else {
                readRow(splitter);
            }
        }
        if (m_links == 0 && m_shape.layout != TableLayout::Lists) askForLinks();
        if (m_roster) m_roster->matchReferences();
        report();
    }

private:
    static bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }
    static Answer keepZeros() { return {"Read such rows as links too", {.keepZeros = true}}; }

    [[noreturn]] void askForLinks() {
        if (m_zero.seen()) {
            m_text.ask("ends the table, in which every link has the weight 0.", {keepZeros()});
        }
        if (m_nobody.dropped().empty()) {
            m_text.ask("ends the table, in which no row names two people. Choose the columns.");
        }
        m_text.ask(fmt::format("ends the table, which has no links once {} is read as no one.",
                               inQuotes(m_nobody.dropped()[0])),
                   {NobodyFilter::undo()});
    }

    void readList(Cells cells) {
        if (cells.empty()) return;
        if (cells[0].empty()) m_text.refuse("lists contacts, but not whose they are.");
        m_people.clear();
        m_contacts.clear();
        addNames(cells[0], m_people, true);
        for (const std::string_view cell :
             cells.subspan(std::min(m_shape.firstContact, cells.size()))) {
            if (cell.starts_with('{')) {
                m_text.refuse(
                    "has a link's attributes among the contacts. Save it as an edge list.");
            }
            addNames(cell, m_contacts, false);
        }
        linkAll(m_people, m_contacts, cells);
    }

    bool isOrdinary(std::string_view name) const {
        return !name.empty() && (m_shape.numberedPeople ? isDigit(name[0]) : name[0] != '#') &&
               !m_nobody.words().mayInclude(name);
    }

    LinkTraits traitsOf(Cells cells) {
        LinkTraits traits{.way = m_shape.way};
        const std::string_view type = m_shape.wayColumn ? cellAt(cells, *m_shape.wayColumn) : "";
        if (type == "Undirected" || type == "undirected") traits.way = Way::BothWays;
        if (type == "Directed" || type == "directed") traits.way = Way::OneWay;
        if (!m_shape.weightColumn) return traits;
        std::string_view weight = cellAt(cells, *m_shape.weightColumn);
        if (weight.starts_with('{')) weight = m_attribute = attributeAmong(cells, m_weightName);
        LinkStrengths& strengths = m_reading.strengths;
        if (strengths.areWanted()) {
            traits.strength = strengths.of(weight);
        } else if (m_shape.dropsZeros && !weight.empty() && (weight[0] < '1' || weight[0] > '9') &&
                   likelyStrengthOf(weight) == 0.0) {
            traits.strength = 0;
            m_zero.see(m_text);
        }
        if (traits.strength != 0) strengths.isWantedWeight(m_weightName, weight);
        return traits;
    }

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
        const std::vector<std::string> ends{m_shape.choiceFor(m_shape.columns[0]),
                                            m_shape.choiceFor(m_shape.columns[1])};
        m_text.ask(
            fmt::format(
                "has {} values, where {} {}. If a name holds the separator, put it in quotes.",
                cells.size(), named ? "the header has" : "other lines have", m_width),
            {{"Read each row as a person and all their contacts",
              {.header = named, .layout = TableLayout::Lists}},
             {"Ignore the surplus", {.columns = ends}}});
    }

    void readRow(const CellSplitter& splitter) {
        const Cells cells = splitter.cells();
        if (const std::string_view comment = splitter.comment(); comment.size() > 1) {
            if (comment[1] > ' ' && comment[1] != comment[0] && m_shape.separator != ' ' &&
                comment.find(m_shape.separator) != comment.npos) {
                m_hidden.see(m_text, comment);
            }
        }
        if (withoutEmptyEnd(cells).empty()) {
            m_lastGap = m_text.line();
            return;
        }
        if (isFootnote(cells)) {
            m_footnote.see(m_text, cells[0]);
            m_lastGap = m_text.line();
            return;
        }
        for (std::size_t end = 0; end < m_ends.size(); ++end) {
            m_ends[end] = m_shape.ends[end].in(cells, m_joined[end]);
        }
        if (!namesPeople(cells)) return;
        if (m_shape.fillDown) fillDown();
        if (m_shape.onlyColumn &&
            foldedSpelling(cellAt(cells, *m_shape.onlyColumn)) != m_onlyValue) {
            std::fill(m_ends.begin() + 1, m_ends.end(), "");
        }
        if (m_shape.withinColumn) m_scope = cellAt(cells, *m_shape.withinColumn);

        const std::size_t own = m_shape.person;
        m_people.clear();
        m_contacts.clear();
        for (std::size_t end = 0; end < m_ends.size(); ++end) {
            addNames(m_ends[end], end == own ? m_people : m_contacts, m_roster && end == own);
        }
        if (m_roster) {
            const std::string_view name =
                m_roster->nameOf(cells, m_people.empty() ? "" : m_people[0]);
            m_people.assign(name.empty() ? 0 : 1, name);
            if (name.empty() && m_contacts.empty()) m_nameless.see(m_text);
        }
        // People are numbered as they are mentioned.
        linkAll(own == 0 ? m_people : m_contacts, own == 0 ? m_contacts : m_people, cells);
        if (m_roster && !m_people.empty()) m_roster->declare(cells, plainName(m_people[0]));
    }

    /// A phrase alone in a wider table, which is set off by a gap or begins with "Total".
    bool isFootnote(Cells cells) const {
        if (withoutEmptyEnd(cells).size() > 1 || m_shape.header.empty() || m_ends.size() > 2) {
            return false;
        }
        std::string_view rest = cells[0];
        const std::string first = bareName(takeWord(rest));
        if (rest.empty()) return false;
        const bool setOff = m_lastGap + 1 == m_text.line() && m_links > 0;
        const bool isNoName = m_shape.header.size() > 2 ||
                              cells[0].find_first_of(":0123456789") != std::string_view::npos;
        return isNoName && (setOff || namesTotal(first));
    }

    /// False for a row that is to be skipped, such as a total. Refuses one that is broken.
    bool namesPeople(Cells cells) {
        const std::string_view from = m_ends[0];
        const std::string_view to = m_ends[1];
        const auto isHeading = [&](std::size_t end) {
            const std::size_t column = m_shape.columns[end];
            return column < m_shape.header.size() &&
                   cellAt(cells, column) == m_shape.header[column];
        };
        if (!from.empty() && !to.empty() && isHeading(0) && isHeading(1)) {
            m_headerAgain.see(m_text);
            return false;
        }
        if (!from.empty() && !to.empty()) {
            const bool signsAlone =
                m_shape.numberedPeople && bareName(from).empty() && bareName(to).empty();
            const bool total =
                namesTotal(bareName(from)) && (m_shape.numberedPeople || sheetNumber(to));
            if (!total && !signsAlone) return true;
            m_nameless.see(m_text);
            return false;
        }
        if (cells[0].starts_with("# ")) return false;
        const std::string_view name = from.empty() ? to : from;
        const auto filled = cells.size() - std::ranges::count(cells, "");
        if ((name.empty() && !m_roster) || namesTotal(bareName(name)) ||
            namesTotal(bareName(cells[0]))) {
            m_nameless.see(m_text);
            return false;
        }
        // In a roster or a survey it is usual to name nobody.
        const bool mayStandAlone = m_roster || m_ends.size() > 2;
        if (!mayStandAlone && cells.size() <= m_lastEnd) {
            m_text.ask(fmt::format("has {} but no second name, and a link needs two. Mend the "
                                   "line, or choose another separator or layout.",
                                   inQuotes(name)),
                       {{"Read each row as a person and all their contacts",
                         {.layout = TableLayout::Lists}}});
        }
        const bool lacksDetails =
            m_roster && filled == 1 && !name.empty() && !m_shape.roster->aliases.empty();
        if ((!mayStandAlone && !m_shape.fillDown) || lacksDetails) m_alone.see(m_text, name);
        return true;
    }

    void fillDown() {
        std::string_view& left = m_ends[m_shape.columns[1] < m_shape.columns[0] ? 1 : 0];
        if (left.empty()) {
            left = m_above;
        } else {
            m_above = left;
        }
    }

    void addNames(std::string_view cell, std::vector<std::string_view>& names, bool whole) {
        if (cell.empty() || m_nobody.drops(cell)) return;
        splitNames(cell, whole ? std::string_view() : m_shape.split, m_pieces);
        for (const std::string_view name : m_pieces) {
            if (m_nobody.drops(name)) continue;
            // A roster decides about these once it knows who has a row.
            const bool mayBeNobody = m_roster && m_shape.roster->ofReferrers && !whole &&
                                     m_nobody.words().includesAsReferrer(name);
            if (beginsWithSheetError(name) && (name == uncalculatedCell || !mayBeNobody) &&
                m_reading.choices.bareSheet != true) {
                if (name == uncalculatedCell) {
                    m_text.refuse(
                        "has a formula that was never calculated. Open the workbook in a "
                        "spreadsheet, and save it again.");
                }
                m_text.ask(
                    fmt::format("has the spreadsheet error {} in place of a name.", excerpt(name)),
                    {{"Read it as no one", {.nobody = std::vector{std::string(name)}}}});
            }
            if (m_shape.numberedPeople && !isDigit(name[0]) && name[0] != '-' && !m_roster) {
                m_wordAmongNumbers.see(m_text, name);
            }
            names.push_back(name);
        }
    }

    void linkAll(const std::vector<std::string_view>& these,
                 const std::vector<std::string_view>& those, Cells cells) {
        if (these.empty() || those.empty()) {
            for (const std::string_view name : these) m_reading.links.addPerson(plainName(name));
            for (const std::string_view name : those) m_reading.links.addPerson(plainName(name));
            return;
        }
        const LinkTraits traits = traitsOf(cells);
        for (const std::string_view from : these) {
            for (const std::string_view to : those) addLink(from, to, traits);
        }
    }

    /// The result lasts until the next call for the same end of a link.
    std::string_view plainName(std::string_view name, std::size_t end = 0) {
        if (m_shape.pointZeroColumn && name.size() > 2 && name.ends_with(".0")) {
            name.remove_suffix(2);
        }
        if (m_shape.twoKinds && end == 1) return m_spelt[end].assign(1, '\n').append(name);
        if (m_shape.withinColumn) return m_spelt[end] = fmt::format("{} ({})", name, m_scope);
        const bool lacksZeros = name.size() < m_shape.paddedDigits && parseCount(name) > 0;
        return lacksZeros
                   ? m_spelt[end].assign(m_shape.paddedDigits - name.size(), '0').append(name)
                   : name;
    }

    void addLink(std::string_view from, std::string_view to, LinkTraits traits) {
        m_links += traits.strength != 0 ? 1 : 0;
        m_reading.links.addLink(plainName(from), plainName(to, 1), traits);
    }

    void report() {
        auto& notes = m_reading.notes;
        m_nobody.report(notes);
        for (const Oddity* each : {&m_zero, &m_wider, &m_hidden, &m_nameless, &m_footnote, &m_alone,
                                   &m_headerAgain, &m_wordAmongNumbers}) {
            each->report(notes);
        }
        if (m_shape.twoKinds) {
            notes.push_back(
                {"The file is marked \"bip\", so 1 in the first column and 1 in the "
                 "second are two people."});
        }
        if (m_shape.pointZeroColumn) {
            notes.push_back({fmt::format("In column {}, numbers such as 7.0 were read as 7.",
                                         *m_shape.pointZeroColumn + 1)});
        }
        if (m_links < m_shape.announcedLinks) {
            notes.push_back(
                {fmt::format("A comment announces {} links, but the file lists {}. It "
                             "may be cut short.",
                             m_shape.announcedLinks, m_links)});
        }
    }

    Reading& m_reading;
    TextStream& m_text;
    const TableShape& m_shape;
    std::size_t m_lastEnd;
    std::size_t m_width;
    std::string_view m_firstHeading;
    std::string m_weightName;
    std::string m_onlyValue;
    NobodyFilter m_nobody;
    std::optional<Roster> m_roster;
    std::uint64_t m_links = 0;
    std::size_t m_lastGap = 0;  ///< The last line that was empty or a footnote.

    // Of the row that is being read. They are members so that their memory is used again.
    std::vector<std::string> m_joined;
    std::vector<std::string_view> m_ends;
    std::vector<std::string_view> m_pieces;
    std::vector<std::string_view> m_people;
    std::vector<std::string_view> m_contacts;
    std::string m_above;  ///< The name to fill down.
    std::array<std::string, 2> m_spelt;
    std::string m_scope;
    std::string m_attribute;

    Oddity m_zero{"has the weight 0, so its two people were kept but not linked", keepZeros()};
    Oddity m_wider{"has more values than other lines, and the surplus was ignored"};
    Oddity m_hidden{"was skipped as a comment. If \"{}\" is a link, put its first name in quotes"};
    Oddity m_nameless{"names no people, and was skipped"};
    Oddity m_footnote{"was skipped as a footnote: \"{}\""};
    Oddity m_alone{"names only \"{}\", who was kept as a person"};
    Oddity m_headerAgain{"repeats the header, and was skipped"};
    Oddity m_wordAmongNumbers{"has \"{}\" among numbers, which was read as a name"};
};

}  // namespace

void readLinkRows(Reading& reading, const TableShape& shape) {
    LinkRowReader(reading, shape).read();
}

}  // namespace groundswell

#include "core/import/tables/column_guess.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/tables/column_pairs.h"
#include "core/support/text.h"

// Turns the evidence of column_pairs.h into a reading, or into a question.

namespace groundswell {
namespace {

using Profiles = std::vector<const ColumnProfile*>;

/// Why a table that does not name the ends of its links is surely no list of links, or empty.
std::string troubleWith(SampleRows body) {
    const auto holdsBits = [](const SampleRow& row) {
        return row.width() > 2 &&
               std::all_of(row.cells.begin(), row.cells.end(), [](const std::string& each) {
                   const auto value = matrixEntry(each);
                   return value == 0.0 || value == 1.0;
               });
    };
    if (body.size() > 2 && std::all_of(body.begin(), body.end(), holdsBits)) {
        return fmt::format(
            "Line {} begins a table of zeros and ones that is not square. Give a matrix as many "
            "rows as columns, or choose the columns.",
            body[0].line);
    }
    const std::string_view cell = body[0].at(0);
    if ((cell.starts_with('(') && cell.find(')') == cell.npos) ||
        (cell.ends_with(':') && body.back().at(0).ends_with(':'))) {
        return fmt::format(
            "Line {} begins with {}, which looks like program code. Save one link to a line, as in "
            "Ann,Bob, or choose the columns.",
            body[0].line, inQuotes(cell));
    }
    return {};
}

class ColumnGuess {
public:
    ColumnGuess(const TableProfile& profile, SampleRows body, const ImportChoices& choices,
                TableShape& shape)
        : m_profile(profile), m_body(body), m_choices(choices), m_shape(shape) {}

    bool settle() {
        if (!m_shape.columns.empty()) return followChosenColumns();
        m_pairs = rankedPairs(m_profile, m_body, m_shape.header);
        if (m_choices.layout != TableLayout::Links && findNumbersOfContacts()) return true;
        if (const std::string trouble = m_body.empty() ? "" : troubleWith(m_body);
            !trouble.empty() && !namedEnds(m_shape.header)) {
            m_shape.columns = {0, 1};
            m_shape.doubt = ImportQuestion(trouble);
            return true;
        }
        if (!hasLinks()) {
            askWithoutEvidence();
            return false;
        }
        return takeBestPair();
    }

private:
    /// Where the user says that the rows are links, two columns have nothing else to be.
    bool hasLinks() const {
        return !m_pairs.empty() && (m_pairs[0].enough || (m_choices.layout == TableLayout::Links &&
                                                          m_shape.columnCount() == 2));
    }

    const ColumnProfile* profileOf(std::size_t column) const {
        const auto& columns = m_profile.columns;
        return column < columns.size() && !columns[column].column.surname ? &columns[column]
                                                                          : nullptr;
    }

    // ---- Degrees and counts

    /// Numbers under a heading such as "Followers", where 1.2K is a number too.
    bool countsContacts(const ColumnProfile& column) const {
        if (!column.heading.mayCountContacts()) return false;
        const auto isCount = [&](const SampleRow& row) {
            return shortenedCount(row.at(column.index()));
        };
        return column.heading.says(Degree) ? !column.holdsText() || m_shape.header.size() == 1
                                           : (column.holdsNumbers() && column.split.empty()) ||
                                                 std::any_of(m_body.begin(), m_body.end(), isCount);
    }

    const ColumnProfile* columnOfCounts() const {
        const ColumnProfile* found = nullptr;
        for (const ColumnProfile& column : m_profile.columns) {
            const bool plainer = !found || (isOneOf(column.heading.bare, "degree totaldegree"));
            if (plainer && countsContacts(column)) found = &column;
        }
        return found;
    }

    /// Whom a row of counts is about. Null if it does not say.
    const ColumnProfile* columnOfNames(const ColumnProfile* counts) const {
        const ColumnProfile* found = nullptr;
        const auto merit = [](const ColumnProfile& each) {
            return std::tuple(each.heading.role == Role::Person, each.holdsText(),
                              !each.isPartOfName);
        };
        for (const ColumnProfile& column : m_profile.columns) {
            const bool fits =
                column.heading.role == Role::Person || (column.holdsText() && column.namesEachRow);
            if (&column != counts && fits && (!found || merit(column) > merit(*found)))
                found = &column;
        }
        return found;
    }

    bool findNumbersOfContacts() {
        const auto named = namedDegreeColumns(m_shape.header);
        const ColumnProfile* counts = columnOfCounts();
        const auto layout = m_choices.layout;
        if (!layout && hasLinks() && outweighsCounts(m_pairs[0], counts, named.has_value()))
            return false;
        if (layout != TableLayout::Counts && named &&
            (layout || !profileOf(named->degree)->holdsText() ||
             profileOf(named->degree)->heading.says(Degree) ||
             !profileOf(named->count)->holdsText())) {
            return takeDegrees({named->degree, named->count});
        }
        const ColumnProfile* names = columnOfNames(counts);
        const bool rises =
            counts && counts->index() == 0 && counts->neverFalls && counts->namesEachRow;
        if (layout == TableLayout::Degrees && !(counts && (names || m_shape.header.size() == 1))) {
            return takeDegrees({0, 1});
        }
        if (!layout && rises && !names && m_shape.columnCount() == 2 &&
            m_profile.columns[1].holdsNumbers()) {
            return takeDegrees({0, 1});
        }
        if (!counts && layout == TableLayout::Counts) {
            counts = lastNumbers();
            names = columnOfNames(counts);
            if (!counts) {
                m_shape.doubt =
                    ImportQuestion("No column holds numbers of contacts. Choose the columns.");
                return true;
            }
        }
        if (!counts) return false;
        m_shape.layout = TableLayout::Counts;
        if (names) use({names});
        m_shape.columns.push_back(counts->index());
        return true;
    }

    /// Whether links are the better reading of a table that also has a heading such as "Friends".
    static bool outweighsCounts(const ColumnPair& best, const ColumnProfile* counts, bool tallied) {
        if (best.named && best.named->certain) return true;
        if (tallied) return false;
        if (!counts) return true;
        if (best.sharing != Sharing::Real)
            return best.header == HeaderSays::NamesBothEnds && !best.namesEachRow() &&
                   counts->heading.bare != "follower";
        const ColumnProfile& other = best.from == counts ? *best.to : *best.from;
        return !best.uses(*counts) || !other.namesEachRow || !counts->heading.says(Several);
    }

    /// The only column of numbers, or the second of two.
    const ColumnProfile* lastNumbers() const {
        Profiles numbers;
        for (const ColumnProfile& column : m_profile.columns) {
            if (column.holdsNumbers()) numbers.push_back(&column);
        }
        return numbers.size() == 1 || (numbers.size() == 2 && numbers[0]->index() == 0)
                   ? numbers.back()
                   : nullptr;
    }

    bool takeDegrees(std::vector<std::size_t> columns) {
        m_shape.layout = TableLayout::Degrees;
        m_shape.columns = std::move(columns);
        return true;
    }

    // ---- The user's columns

    bool followChosenColumns() {
        std::vector<std::size_t>& columns = m_shape.columns;
        const ColumnProfile* first = profileOf(columns.front());
        const ColumnProfile* last = profileOf(columns.back());
        if (!m_choices.layout && columns.size() <= 2 && first && last) {
            const bool certain = namedEnds(m_shape.header).value_or(NamedEnds{}).certain;
            if (columns.size() == 1 ? last->holdsNumbers()
                                    : first->holdsText() && countsContacts(*last)) {
                m_shape.layout = TableLayout::Counts;
            } else if (!certain &&
                       (namedDegreeColumns(m_shape.header) || first->heading.says(Degree))) {
                m_shape.layout = TableLayout::Degrees;
            }
        }
        if (m_shape.layout == TableLayout::Counts) {
            if (columns.size() > 2)
                m_shape.doubt = ImportQuestion(
                    "Choose the column of the person and that of their number of contacts, and no "
                    "more.");
            if (first && last && first->holdsNumbers() && last->holdsText())
                std::reverse(columns.begin(), columns.end());
            if (columns.size() == 2) m_shape.ends = {{columns[0]}};
        } else if (m_shape.layout == TableLayout::Degrees) {
            if (columns.size() != 2)
                m_shape.doubt = ImportQuestion(
                    "Choose two columns: the number of contacts, and how many people have it.");
        } else if (columns.size() < 2) {
            m_shape.doubt = ImportQuestion(
                "Choose at least two different columns: the people, and whom they are linked to.");
        } else {
            for (const std::size_t column : columns) m_shape.ends.push_back({column});
            joinChosenNames();
            shapeLinkDetails(m_profile, m_choices, m_shape);
        }
        m_shape.evident = true;
        return true;
    }

    /// A first name stands for the whole name, unless the other column has first names alone.
    void joinChosenNames() {
        for (const std::size_t end : {0, 1}) {
            const ColumnProfile* other = profileOf(m_shape.columns[1 - end]);
            for (const ColumnProfile& joined : m_profile.columns) {
                if (!other || !joined.column.surname || joined.index() != m_shape.columns[end] ||
                    joined.column.surname == other->index())
                    continue;
                if (other->isPartOfName ||
                    overlapOf(joined, *other).count >
                        overlapOf(*profileOf(joined.index()), *other).count) {
                    m_shape.ends[end] = joined.column;
                }
            }
        }
    }

    // ---- Links

    /// The pair, and any further columns that name contacts of the same person, who comes first.
    Profiles columnsOf(const ColumnPair& pair) const {
        if (pair.header == HeaderSays::NamesBothEnds || pair.named) return {pair.from, pair.to};
        const auto isOwner = [](const ColumnProfile* each) {
            return std::pair(each->heading.role == Role::Person, each->namesEachRow);
        };
        const bool turned = isOwner(pair.to) > isOwner(pair.from);
        const ColumnProfile* person = turned ? pair.to : pair.from;
        const ColumnProfile* contacts = turned ? pair.from : pair.to;
        Profiles columns{person};
        for (const ColumnProfile& column : m_profile.columns) {
            const auto isAsGood = [&](const ColumnPair& other) {
                const bool asGood =
                    other.points >= pair.points || contacts->heading.role != Role::Referrer;
                return other.uses(*person) && other.uses(column) && other.enough && asGood &&
                       other.sharing == Sharing::Real && !column.isPartOfName &&
                       (column.holdsText() || column.heading.role == contacts->heading.role);
            };
            const bool referredTo = person->namesEachRow || contacts->heading.role == Role::Contact;
            if (&column == contacts ||
                (&column != person && !column.column.surname == !contacts->column.surname &&
                 (areNumberedAlike(column, *contacts) ||
                  (referredTo && std::any_of(m_pairs.begin(), m_pairs.end(), isAsGood))))) {
                columns.push_back(&column);
            }
        }
        return columns.size() == 2 ? Profiles{pair.from, pair.to} : columns;
    }

    Answer answerFor(const Profiles& columns) const {
        Answer answer;
        std::vector<std::string> titles;
        for (const ColumnProfile* column : columns) {
            answer.choices.columns.push_back(m_shape.choiceFor(column->index()));
            titles.push_back(m_shape.titleOf(column->index()));
        }
        answer.meaning = fmt::format("Link {} to {}", titles[0],
                                     fmt::join(titles.begin() + 1, titles.end(), ", "));
        return answer;
    }

    void use(const Profiles& columns) {
        for (const ColumnProfile* column : columns) {
            m_shape.columns.push_back(column->index());
            m_shape.ends.push_back(column->column);
        }
    }

    bool takeBestPair() {
        const ColumnPair& best = m_pairs[0];
        const Profiles columns = columnsOf(best);
        use(columns);
        const auto isUsed = [&](const ColumnProfile* column) {
            return std::find(columns.begin(), columns.end(), column) != columns.end();
        };
        const auto rival =
            std::find_if(m_pairs.begin() + 1, m_pairs.end(), [&](const ColumnPair& other) {
                return !(isUsed(other.from) && isUsed(other.to)) && isRival(best, other);
            });
        if (rival != m_pairs.end()) {
            askBetween(columns, columnsOf(*rival));
            return false;
        }
        if (!best.named && best.inPlace && mayNumberRows(best)) {
            askBetween({best.to, profileOf(best.to->index() + 1)}, columns);
            return true;
        }
        m_shape.evident = best.sharing == Sharing::Real || best.header >= HeaderSays::OneRefers;
        noteAssumptions(best, columns);
        shapeLinkDetails(m_profile, m_choices, m_shape);
        return best.sharing == Sharing::Real || best.header == HeaderSays::NamesBothEnds ||
               m_shape.header.empty();
    }

    /// Whether the first of three columns may number the rows, as pandas and R do, with the people
    /// in the other two. It may also be people who each name one other, with a weight.
    bool mayNumberRows(const ColumnPair& pair) const {
        constexpr std::size_t fewestRows = 10;
        constexpr std::size_t mostRatings = 5;
        const ColumnProfile* third = profileOf(pair.to->index() + 1);
        // Along a path or a ring, nobody stands in the second column twice.
        return third && third->form == Form::Whole && third->heading.role != Role::Attribute &&
               pair.to->heading.role != Role::Referrer && pair.to->heading.role != Role::Contact &&
               m_body.size() >= fewestRows && countsRows(m_body, pair.from->index()) &&
               pair.to->values.size() < m_profile.rows && third->values.size() > mostRatings &&
               3 * overlapOf(*pair.to, *third).share >= 1;
    }

    void noteAssumptions(const ColumnPair& best, const Profiles& columns) {
        const std::string from = m_shape.titleOf(best.from->index());
        const std::string to = m_shape.titleOf(best.to->index());
        if (best.sharing == Sharing::None && m_profile.whole && !best.named && m_profile.rows > 2 &&
            best.from->holdsText() && best.header < HeaderSays::OneRefers) {
            m_shape.notes.push_back({fmt::format(
                "Nobody stands in both {} and {}. Check that both hold people.", from, to)});
        }
        const ColumnProfile& first = m_profile.columns[0];
        if (m_shape.header.empty() && first.form == Form::Whole && best.from->holdsNumbers() &&
            !best.uses(first)) {
            m_shape.notes.push_back(
                {"Column 1 was read as times, and not as people.", answerFor({&first, best.from})});
        }
        for (const ColumnPair& other : m_pairs) {
            const ColumnProfile* further = best.uses(*other.from) ? other.to : other.from;
            if (columns.size() > 2 || other.sharing != Sharing::Real || !further->holdsText() ||
                best.uses(*other.from) == best.uses(*other.to) || further->isPartOfName ||
                areTwins(*further, *best.from) || areTwins(*further, *best.to)) {
                continue;
            }
            const bool turned = best.to->namesEachRow && !best.from->namesEachRow;
            m_shape.notes.push_back(
                {fmt::format("The same people also stand in {}, which was not read.",
                             m_shape.titleOf(further->index())),
                 answerFor({turned ? best.to : best.from, turned ? best.from : best.to, further})});
            break;
        }
    }

    // ---- Questions

    void askBetween(const Profiles& likelier, const Profiles& other) {
        m_shape.doubt = ImportQuestion(
            "The table can be read in two ways, and nothing in it shows which is meant. Choose the "
            "columns.",
            {answerFor(likelier), answerFor(other)});
    }

    std::vector<Answer> likelyAnswers() const {
        constexpr std::size_t mostPairsOffered = 3;
        std::vector<Answer> answers;
        const ColumnProfile* numbers = lastNumbers();
        const ColumnProfile* names = columnOfNames(numbers);
        const auto& columns = m_profile.columns;
        if (m_shape.columnCount() == 2 && columns[0].holdsNumbers() && columns[1].holdsNumbers() &&
            !names) {
            answers.push_back({"Read each row as a number of contacts and how many people have it",
                               {.layout = TableLayout::Degrees}});
        }
        if (numbers && names && numbers->heading.role == Role::Unknown) {
            answers.push_back({fmt::format("Read {} as each person's number of contacts",
                                           m_shape.titleOf(numbers->index())),
                               {.columns = {m_shape.choiceFor(names->index()),
                                            m_shape.choiceFor(numbers->index())},
                                .layout = TableLayout::Counts}});
        }
        if (m_shape.header.empty() && columns.size() > 2 && columns[0].holdsText() &&
            columns[2].holdsText()) {
            answers.push_back({"Read each row as a person and all their contacts",
                               {.layout = TableLayout::Lists}});
        }
        std::size_t offered = 0;
        for (const ColumnPair& pair : m_pairs) {
            const bool plausible =
                pair.sharing != Sharing::None ||
                (areAlikeInForm(pair) && (pair.header >= HeaderSays::OneRefers ||
                                          (pair.inPlace && !listedPeople(m_profile)))) ||
                m_shape.header.empty();
            if (plausible && offered++ < mostPairsOffered)
                answers.push_back(answerFor(columnsOf(pair)));
        }
        return answers;
    }

    static bool areAlikeInForm(const ColumnPair& pair) { return pair.from->form == pair.to->form; }

    void askWithoutEvidence() {
        const auto has = [&](const char* name) {
            return std::any_of(
                m_profile.columns.begin(), m_profile.columns.end(),
                [&](const ColumnProfile& each) { return each.heading.bare == name; });
        };
        const ColumnProfile* listed = listedPeople(m_profile);
        std::string message =
            "Neither the table's headings nor its values show two columns that hold the same kind "
            "of people, "
            "so it is not clear which two hold the ends of a link. Choose the columns.";
        if (has("sharedname")) {
            message =
                "This is a Cytoscape table with no source and target columns. Export the network "
                "as GraphML or SIF.";
        } else if (listed) {
            message = fmt::format(
                "This is a list of people with no links: {} names each person once, and no other "
                "column "
                "refers to them. Use a table that says who knows or referred whom, or choose the "
                "columns.",
                m_shape.titleOf(listed->index()));
        } else if (has("source") != has("target")) {
            message =
                "The header names only one end of a link. Name both Source and Target, or choose "
                "the columns.";
        }
        m_shape.doubt = ImportQuestion(message, likelyAnswers());
    }

    const TableProfile& m_profile;
    SampleRows m_body;
    const ImportChoices& m_choices;
    TableShape& m_shape;
    std::vector<ColumnPair> m_pairs;
};

}  // namespace

bool guessColumns(const TableProfile& profile, SampleRows body, const ImportChoices& choices,
                  TableShape& shape) {
    return ColumnGuess(profile, body, choices, shape).settle();
}

}  // namespace groundswell

#include "core/import/tables/column_guess.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/import/tables/count_guess.h"
#include "core/support/text.h"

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
        m_pairs = rankedPairs(m_profile, m_body, m_shape.header);
        // Where the user says that the rows are links, two columns have nothing else to be.
        const bool told = m_choices.layout == TableLayout::Links && m_shape.columnCount() == 2;
        const bool hasLinks = !m_pairs.empty() && (m_pairs[0].enough || told);
        if (guessCounts(m_profile, hasLinks ? m_pairs.data() : nullptr, m_choices.layout,
                        m_shape)) {
            return std::none_of(
                m_profile.columns.begin(), m_profile.columns.end(),
                [](const ColumnProfile& each) { return each.heading.role == Role::Referrer; });
        }
        if (const std::string trouble = m_body.empty() ? "" : troubleWith(m_body);
            !trouble.empty() && !namedEnds(m_shape.header)) {
            m_shape.doubt = ImportQuestion(trouble);
            return true;
        }
        if (hasLinks) return takeBestPair();
        askWithoutEvidence();
        return false;
    }

private:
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

    bool takeBestPair() {
        const ColumnPair& best = m_pairs[0];
        const Profiles columns = columnsOf(best);
        for (const ColumnProfile* column : columns) {
            m_shape.columns.push_back(column->index());
            m_shape.ends.push_back(column->column);
        }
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
            askBetween({best.to, m_profile.find(best.to->index() + 1)}, columns);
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
        const ColumnProfile* third = m_profile.find(pair.to->index() + 1);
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
        if (const ColumnProfile* further = peopleLeftOut(best, columns)) {
            Profiles more = columns;
            if (more.size() == 2 && best.to->namesEachRow && !best.from->namesEachRow) {
                std::swap(more[0], more[1]);
            }
            more.push_back(further);
            m_shape.notes.push_back(
                {fmt::format("There may be further contacts in {}, which was not read.",
                             m_shape.titleOf(further->index())),
                 answerFor(more)});
        }
    }

    /// A column that is not read, though it has the same people or is headed as contacts.
    const ColumnProfile* peopleLeftOut(const ColumnPair& best, const Profiles& columns) const {
        for (const ColumnPair& other : m_pairs) {
            if (best.uses(*other.from) == best.uses(*other.to)) continue;
            const ColumnProfile* further = best.uses(*other.from) ? other.to : other.from;
            const auto isRead = [&](const ColumnProfile* each) {
                return each == further ||
                       (each->form != further->form && areTwins(*each, *further));
            };
            const bool headed = best.header == HeaderSays::OneRefers &&
                                further->heading.role == Role::Contact &&
                                further->form == columns.back()->form &&
                                columns.back()->heading.role == Role::Contact;
            if ((headed || other.sharing == Sharing::Real) && further->holdsText() &&
                !further->isPartOfName && std::none_of(columns.begin(), columns.end(), isRead)) {
                return further;
            }
        }
        return nullptr;
    }

    void askBetween(const Profiles& likelier, const Profiles& other) {
        m_shape.doubt = ImportQuestion(
            "The table can be read in two ways, and nothing in it shows which is meant. Choose the "
            "columns.",
            {answerFor(likelier), answerFor(other)});
    }

    std::vector<Answer> likelyAnswers() const {
        constexpr std::size_t mostPairsOffered = 3;
        std::vector<Answer> answers = answersAsCounts(m_profile, m_shape);
        const auto& columns = m_profile.columns;
        if (m_shape.header.empty() && columns.size() > 2 && columns[0].holdsText() &&
            columns[2].holdsText()) {
            answers.push_back({"Read each row as a person and all their contacts",
                               {.layout = TableLayout::Lists}});
        }
        std::size_t offered = 0;
        for (const ColumnPair& pair : m_pairs) {
            const bool plausible = pair.sharing != Sharing::None ||
                                   (pair.from->form == pair.to->form &&
                                    (pair.header >= HeaderSays::OneRefers ||
                                     (pair.inPlace && !listedPeople(m_profile)))) ||
                                   m_shape.header.empty();
            if (!plausible) continue;
            Answer answer = answerFor(columnsOf(pair));
            const auto isSame = [&](const Answer& each) { return each.meaning == answer.meaning; };
            if (std::none_of(answers.begin(), answers.end(), isSame)) {
                answers.push_back(std::move(answer));
            }
            if (++offered == mostPairsOffered) break;
        }
        return answers;
    }

    void askWithoutEvidence() {
        const auto has = [&](const char* name) {
            return std::any_of(
                m_profile.columns.begin(), m_profile.columns.end(),
                [&](const ColumnProfile& each) { return each.heading.bare == name; });
        };
        const ColumnProfile* listed = listedPeople(m_profile);
        std::string message =
            "Neither the table's headings nor its values show two columns that hold the same kind "
            "of people, so it is not clear which two hold the ends of a link. Choose the columns.";
        if (has("sharedname")) {
            message =
                "This is a Cytoscape table with no source and target columns. Export the network "
                "as GraphML or SIF.";
        } else if (listed) {
            message = fmt::format(
                "This is a list of people with no links: {} names each person once, and no other "
                "column refers to them. Use a table that says who knows or referred whom, or "
                "choose the columns.",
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

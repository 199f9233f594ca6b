#include "core/files/counts/counts_layout.h"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/files/counts/counts_finder.h"
#include "core/files/counts/counts_headings.h"
#include "core/files/counts/day_column.h"
#include "core/import/reading/question.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

bool isBlankFigure(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "–";
}

/// "4,500" or "9k", but not "p4@example.org" or "Spring 2027".
bool startsAsNumber(std::string_view cell) {
    const std::size_t digit = cell.find_first_of("0123456789");
    return digit <= 3 && wordsIn(cell.substr(0, digit)).empty() &&
           cell.find('@') == std::string_view::npos;
}

class LayoutFinder {
public:
    LayoutFinder(std::string_view bytes, const Scenario& scenario, Interview& interview)
        : m_scenario(scenario),
          m_interview(interview),
          m_table(findCountsTable(bytes, interview)) {}

    CountsLayout find() {
        dropSums();
        chooseDays();
        m_layout.days = {.heading = heading(m_days), .comments = m_table.comments};
        if (listsPeople()) {
            readPeople();
        } else {
            chooseFigures();
            readFigures();
        }
        if (std::all_of(
                m_layout.figures.begin(), m_layout.figures.end(),
                [](const CountsFigure& each) { return each.kind == CountsFigure::Spend; })) {
            throw InputError("No row has both a day and a count.");
        }
        std::sort(m_leftOut.begin(), m_leftOut.end());
        if (m_leftOut.size() == 1) {
            m_interview.tell(
                fmt::format("Row {} holds no day's count, and is left out.", m_leftOut[0]));
        } else if (!m_leftOut.empty()) {
            m_interview.tell(
                fmt::format("{} rows hold no day's count and are left out, from row {} on.",
                            m_leftOut.size(), m_leftOut[0]));
        }
        return std::move(m_layout);
    }

private:
    CountsHeading heading(std::size_t column) const { return {m_table.headings[column]}; }

    void dropSums() {
        std::erase_if(m_table.rows, [&](const SheetRow& row) {
            const bool isSum =
                row.cells == m_table.headings ||
                CountsHeading{row.cells[0]}.hasAny({"total", "totals", "sum"}) ||
                std::any_of(row.cells.begin(), row.cells.end(),
                            [](const std::string& cell) { return namesSum({cell}); });
            if (isSum) m_leftOut.push_back(row.number);
            if (isSum || row.cells.size() <= m_table.headings.size()) return isSum;
            throw InputError(
                fmt::format("Row {} has {} cells, but the table has {} columns. Write 9,000 as "
                            "9000, or in quotes.",
                            row.number, row.cells.size(), m_table.headings.size()));
        });
    }

    void chooseDays() {
        Candidates days(m_table);
        if (days.columns().empty()) throw InputError("No column holds the days.");
        const auto holdsDates = [&](std::size_t at) { return looksLikeDate(days.firstFigure(at)); };
        days.prefer([&](std::size_t at) { return namesDays(heading(at)) || holdsDates(at); });
        days.prefer([&](std::size_t at) { return !heading(at).hasAny({"from", "start"}); });
        days.prefer([&](std::size_t at) {
            return holdsDates(at) == m_scenario.display.startDate.has_value();
        });
        days.prefer([&](std::size_t at) { return !heading(at).hasAny({"week", "wk"}); });
        const std::size_t first = days.columns()[0];
        const bool isPlainPair = days.columns().size() == 2 && !namesDays(heading(first)) &&
                                 !namesCounts(heading(first)) && !holdsDates(days.columns()[1]);
        m_days = isPlainPair ? first : days.choose("Which column holds the days?", m_interview);

        std::set<std::string_view> seen;
        for (const SheetRow& row : m_table.rows) {
            const std::string_view day = cellOf(row, m_days);
            m_hasTimes = m_hasTimes || day.find(':') != std::string_view::npos;
            m_repeatsDays =
                m_repeatsDays ||
                (!day.empty() &&
                 !seen.insert(day.substr(0, m_hasTimes ? day.find_last_of(" T", day.find(':'))
                                                       : day.size()))
                      .second);
        }
        const Candidates all(m_table);
        for (std::size_t at = 0; at < m_table.headings.size(); ++at) {
            const std::string_view figure = all.firstFigure(at);
            if (at == m_days || namesDays(heading(at)) || looksLikeDate(figure)) continue;
            // One bad cell must not hide a column, so that it can be refused by its row.
            std::ptrdiff_t lead = 0;
            for (const SheetRow& row : m_table.rows) {
                if (!isBlankFigure(cellOf(row, at))) {
                    lead += startsAsNumber(cellOf(row, at)) ? 1 : -1;
                }
            }
            // A source's name may begin with a number.
            const bool namesSources =
                heading(at).hasOnly({"source", "channel", "campaign", "name"});
            const bool isFigure =
                !figure.empty() && !namesSources && (lead >= 0 || namesMoney(heading(at)));
            (isFigure ? m_figureColumns : m_labelColumns).push_back(at);
        }
    }

    /// Addresses settle it. Anything else that speaks for a row for each person raises the
    /// question.
    bool listsPeople() {
        if (m_table.rows.empty() || !looksLikeDate(Candidates(m_table).firstFigure(m_days))) {
            return false;
        }
        bool namesSomeone = false;
        for (std::size_t at = 0; at < m_table.headings.size(); ++at) {
            const auto hasAddress = [at](const SheetRow& row) {
                return cellOf(row, at).find('@') != std::string_view::npos;
            };
            if (2 * std::count_if(m_table.rows.begin(), m_table.rows.end(), hasAddress) >
                    std::ssize(m_table.rows) &&
                !m_address) {
                m_address = at;
            }
            namesSomeone = namesSomeone ||
                           (heading(at).hasAny({"name", "id", "phone"}) &&
                            !heading(at).hasAny({"campaign", "channel", "source", "ad", "event"}));
        }
        const bool hasCounts =
            std::any_of(m_figureColumns.begin(), m_figureColumns.end(),
                        [&](std::size_t at) { return namesCounts(heading(at)); });
        if (m_address && !hasCounts) return true;
        if (!m_address && !namesSomeone && !m_figureColumns.empty() &&
            !(m_hasTimes && m_repeatsDays)) {
            return false;
        }
        if (m_figureColumns.empty()) {
            return m_interview.ask("No column holds counts. What is a row?", {"One new person"}) ==
                   0;
        }
        return m_interview.ask("What is a row?", {"One new person", "The figures of a day"}) == 0;
    }

    void add(const SheetRow& row, CountsFigure figure) {
        const std::string day(cellOf(row, m_days));
        if (day.empty()) figure.cell.refuse("has no day beside it.");
        m_layout.days.cells.push_back({row.number, day});
        m_layout.figures.push_back(std::move(figure));
    }

    void readPeople() {
        m_layout.heading = {"new"};
        m_layout.days.holdsMoments = true;
        const auto source =
            std::find_if(m_labelColumns.begin(), m_labelColumns.end(), [&](std::size_t at) {
                return heading(at).hasAny({"source", "channel"});
            });
        for (const SheetRow& row : m_table.rows) {
            if (cellOf(row, m_days).empty()) {
                m_leftOut.push_back(row.number);
                continue;
            }
            const std::string address = m_address ? lowered(cellOf(row, *m_address)) : "";
            add(row, {CountsFigure::Source,
                      {row.number, "1"},
                      address.empty() ? std::to_string(row.number) : address,
                      source == m_labelColumns.end()
                          ? std::nullopt
                          : leverNamed({std::string(cellOf(row, *source))}, m_scenario)});
        }
        m_interview.tell(fmt::format("Each row is one new person, on the day in {}.",
                                     Candidates(m_table).name(m_days)));
    }

    std::vector<std::string> namesOf(const std::vector<std::size_t>& columns) const {
        std::vector<std::string> names(columns.size());
        std::transform(columns.begin(), columns.end(), names.begin(),
                       [all = Candidates(m_table)](std::size_t at) { return all.name(at); });
        return names;
    }

    void chooseFigures() {
        Candidates counts(m_table);
        counts.drop([&](std::size_t at) {
            return std::find(m_figureColumns.begin(), m_figureColumns.end(), at) ==
                       m_figureColumns.end() ||
                   namesMoney(heading(at)) || namesSomethingElse(heading(at));
        });
        if (counts.columns().empty()) throw InputError("No column holds the counts.");
        const std::vector<std::size_t> possible = counts.columns();
        std::vector<std::size_t> sources;
        std::copy_if(possible.begin(), possible.end(), std::back_inserter(sources),
                     [&](std::size_t at) {
                         return namesSource(heading(at), m_scenario) &&
                                !heading(at).hasAny({"clicks", "impressions", "views", "sessions"});
                     });
        if (sources.size() == possible.size() && sources.size() > 1) {
            m_sources = sources;
        } else {
            counts.prefer([&](std::size_t at) {
                return std::find(sources.begin(), sources.end(), at) == sources.end();
            });
            counts.prefer([&](std::size_t at) { return namesCounts(heading(at)); });
            chooseTotal(counts, possible, sources);
        }
        std::vector<std::size_t> unread;
        for (const std::size_t at : m_figureColumns) {
            // Beside a plain total, money is read only if it says on what it was spent.
            const bool bySource =
                !m_sources.empty() || m_repeatsDays || m_scenario.hasNamedChannels();
            if (bySource && namesMoney(heading(at)) && !namesSomethingElse(heading(at)) &&
                !heading(at).hasAny({"total"}) &&
                (m_repeatsDays || leverNamed(heading(at), m_scenario))) {
                m_spends.push_back(at);
            } else if (at != m_total &&
                       std::find(m_sources.begin(), m_sources.end(), at) == m_sources.end()) {
                unread.push_back(at);
            }
        }
        if (!m_total) {
            m_interview.tell(
                fmt::format("The counts are the sum of {}.", fmt::join(namesOf(m_sources), ", ")));
        }
        if (!unread.empty()) {
            m_interview.tell(
                fmt::format("These figures are not read: {}.", fmt::join(namesOf(unread), ", ")));
        }
        m_layout.heading = heading(m_sources.empty() ? *m_total : m_sources[0]);
    }

    /// Beside sources, a column may be their total or one more of them.
    void chooseTotal(const Candidates& counts, const std::vector<std::size_t>& possible,
                     const std::vector<std::size_t>& sources) {
        std::size_t chosen = 0;
        const CountsHeading first = heading(counts.columns()[0]);
        if (counts.columns().size() > 1 ||
            (possible.size() > 1 &&
             !(sources.empty() ? namesCounts(first) : first.hasAny({"total", "all"})))) {
            std::vector<std::string> options = counts.options();
            options.push_back(fmt::format("Add up {}", fmt::join(namesOf(possible), ", ")));
            chosen = m_interview.ask("Which column holds the counts?", options);
            if (chosen + 1 == options.size()) {
                m_sources = possible;
                return;
            }
        }
        m_total = counts.columns()[chosen];
        m_sources = sources;
        std::erase(m_sources, *m_total);
    }

    void readFigures() {
        for (const SheetRow& row : m_table.rows) {
            // Where a day has several rows, their words tell them apart.
            std::string label;
            for (const std::size_t at : m_labelColumns) {
                if (m_repeatsDays) label.append(label.empty() ? "" : " ").append(cellOf(row, at));
            }
            const std::size_t before = m_layout.figures.size();
            const auto read = [&](std::size_t at, CountsFigure::Kind kind) {
                if (isBlankFigure(cellOf(row, at))) return;
                const bool byLabel = m_repeatsDays && !m_labelColumns.empty();
                const std::string source =
                    byLabel && m_sources.empty() ? label : m_table.headings[at];
                std::optional<Lever> lever = leverNamed({source}, m_scenario);
                if (kind == CountsFigure::Spend && !lever &&
                    m_scenario.levers.channelCount() == 1) {
                    lever = Lever::channel(0);
                }
                if (kind == CountsFigure::Everyone && byLabel && m_sources.empty()) {
                    kind = CountsFigure::Source;
                }
                add(row, {kind,
                          {row.number, std::string(cellOf(row, at))},
                          fmt::format("{} {}", at, label),
                          lever});
            };
            if (m_total) read(*m_total, CountsFigure::Everyone);
            for (const std::size_t at : m_sources) read(at, CountsFigure::Source);
            if (m_layout.figures.size() == before) {
                m_leftOut.push_back(row.number);
                if (!m_repeatsDays) continue;
            }
            for (const std::size_t at : m_spends) read(at, CountsFigure::Spend);
        }
    }

    const Scenario& m_scenario;
    Interview& m_interview;
    HeadedRows m_table;
    CountsLayout m_layout;
    std::vector<std::size_t> m_leftOut;  // rows

    bool m_hasTimes = false;
    bool m_repeatsDays = false;
    // Columns.
    std::size_t m_days = 0;
    std::vector<std::size_t> m_figureColumns;
    std::vector<std::size_t> m_labelColumns;
    std::optional<std::size_t> m_address;
    std::optional<std::size_t> m_total;
    std::vector<std::size_t> m_sources;
    std::vector<std::size_t> m_spends;
};

}  // namespace

CountsLayout findCounts(std::string_view bytes, const Scenario& scenario, Interview& interview) {
    return LayoutFinder(bytes, scenario, interview).find();
}

}  // namespace groundswell

#include "core/files/counts/customer_list.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <unordered_map>

#include <fmt/format.h>

#include "core/files/counts/counts_headings.h"
#include "core/files/counts/day_column.h"
#include "core/files/counts/headed_rows.h"
#include "core/import/reading/question.h"
#include "core/import/small_table.h"
#include "core/support/bounds.h"
#include "core/support/date_text.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

bool meansNoReferrer(std::string_view cell) {
    const CountsHeading words{std::string(cell)};
    return cell.empty() || cell == "-" || cell == "–" || cell == "0" ||
           words.hasOnly({"n", "a", "na", "nan", "null", "none", "nobody", "no", "one", "organic",
                          "direct", "unknown", "false"});
}

/// Capitals, and the ".0" that a data frame gives to whole numbers beside gaps, do not count.
std::string keyOf(std::string_view cell) {
    if (cell.ends_with(".0") && parseNumber(cell)) cell.remove_suffix(2);
    return lowered(cell);
}

class CustomerReader {
public:
    CustomerReader(std::string_view bytes, const std::vector<std::size_t>& answers)
        : m_interview(answers),
          m_table(inChosenSheet([&](const std::string& sheet) { return tableOf(bytes, sheet); },
                                m_interview)) {}

    CustomerList read() {
        chooseColumns();
        gatherCustomers();
        readDates();
        CustomerList list{.customers = m_rows.size()};
        std::unordered_map<std::string, std::size_t> strangers;
        std::vector<std::size_t> brought(m_rows.size());
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const std::string_view cell = cellOf(*m_rows[i], m_referrer);
            const auto known = m_places.find(keyOf(cell));
            if (known == m_places.end() ? meansNoReferrer(cell) : known->second == i) continue;
            ++list.referred;
            if (known == m_places.end()) {
                ++strangers[std::string(cell)];
            } else {
                m_customers[i].referrer = known->second;
                ++brought[known->second];
            }
        }
        if (list.referred == m_rows.size()) {
            list.customers += strangers.size();
            m_interview.tell(
                "Everyone in the list was referred. Such people tend to have more contacts, so the "
                "word of mouth may come out too strong.");
        } else if (!strangers.empty()) {
            m_interview.tell(
                fmt::format("Referrers who have no row of their own, such as {}, are left out of "
                            "the word of mouth: {} in all.",
                            inQuotes(std::min_element(strangers.begin(), strangers.end())->first),
                            strangers.size()));
        }
        list.learnt = learnWordOfMouth(m_customers);
        if (!list.learnt.talkDays) {
            m_interview.tell(
                "Without dates, those who joined lately count as silent, so the word of mouth may "
                "come out too weak.");
        }
        if (list.learnt.isTooEarly) {
            m_interview.tell(
                "The record is too short to show when people stop talking. They may bring more "
                "than this.");
        }
        list.referrers = referrers(brought, strangers);
        list.notes = m_interview.notes();
        return list;
    }

private:
    static HeadedRows tableOf(std::string_view bytes, const std::string& sheet) {
        std::vector<SheetRow> rows = readSmallTable(
            bytes, sheet,
            [](const SheetRow& row) {
                return row.cells.size() > 1 &&
                       std::any_of(row.cells.begin(), row.cells.end(), namesReferrer) &&
                       std::none_of(row.cells.begin(), row.cells.end(),
                                    [](const std::string& cell) {
                                        return cell.find_first_of("\t;") != std::string::npos;
                                    });
            },
            true);
        if (rows.empty()) rows = readSmallTable(bytes, sheet, {}, true);
        if (rows.size() < 2 || rows[0].cells.size() < 2) {
            throw InputError(
                R"(No customers were found. They need a row each, under headings such as "Email" and "Referred by".)");
        }
        for (const SheetRow& row : rows) {
            if (row.cells.size() <= rows[0].cells.size()) continue;
            throw InputError(fmt::format("Row {} has {} cells, but the table has {} columns.",
                                         row.number, row.cells.size(), rows[0].cells.size()));
        }
        return {rows[0].cells, {rows.begin() + 1, rows.end()}};
    }

    /// By their key, the first row that has it in a column.
    std::unordered_map<std::string, std::size_t> placesIn(std::size_t column) const {
        std::unordered_map<std::string, std::size_t> places;
        for (const SheetRow& row : m_table.rows) {
            if (!cellOf(row, column).empty()) {
                places.emplace(keyOf(cellOf(row, column)), places.size());
            }
        }
        return places;
    }

    /// The customers are in the column that has most of the referrers, and tells most rows apart.
    void chooseColumns() {
        struct Pair {
            std::size_t referrer = 0;
            std::size_t customer = 0;
            std::size_t matches = 0;
        };
        const std::vector<std::string>& headings = m_table.headings;
        const bool isNamed = std::any_of(headings.begin(), headings.end(), namesReferrer);
        std::vector<Pair> pairs;
        for (std::size_t customer = 0; customer < headings.size(); ++customer) {
            const auto places = placesIn(customer);
            if (namesReferrer(headings[customer]) || 2 * places.size() < m_table.rows.size() ||
                looksLikeDate(cellOf(m_table.rows[0], customer))) {
                continue;
            }
            for (std::size_t referrer = 0; referrer < headings.size(); ++referrer) {
                if (referrer == customer || (isNamed && !namesReferrer(headings[referrer]))) {
                    continue;
                }
                const auto matches = std::count_if(
                    m_table.rows.begin(), m_table.rows.end(), [&](const SheetRow& row) {
                        return cellOf(row, referrer) != cellOf(row, customer) &&
                               places.contains(keyOf(cellOf(row, referrer)));
                    });
                if (matches > 0 || headings.size() == 2) {
                    pairs.push_back({referrer, customer, static_cast<std::size_t>(matches)});
                }
            }
        }
        if (pairs.empty()) {
            throw InputError(
                R"(No column says who referred whom. It needs a heading such as "Referred by", and the names or ids of other rows.)");
        }
        std::stable_sort(pairs.begin(), pairs.end(),
                         [](const Pair& a, const Pair& b) { return a.matches > b.matches; });
        constexpr std::size_t mostOffered = 6;
        std::vector<std::string> options;
        for (const Pair& pair : pairs) {
            if (options.size() == mostOffered) break;
            options.push_back(fmt::format("The person in {} was referred by the one in {}",
                                          inQuotes(headings[pair.customer]),
                                          inQuotes(headings[pair.referrer])));
        }
        const Pair chosen = pairs[isNamed ? 0 : m_interview.ask("Who referred whom?", options)];
        if (isNamed) m_interview.tell(options[0] + '.');
        m_customer = chosen.customer;
        m_referrer = chosen.referrer;
    }

    void gatherCustomers() {
        std::size_t repeats = 0;
        for (const SheetRow& row : m_table.rows) {
            if (namesSum({row.cells[0]})) {
                m_interview.tell(fmt::format("Row {} holds a total, and is left out.", row.number));
                continue;
            }
            // Someone with no code of their own is a customer all the same.
            const std::string key = keyOf(cellOf(row, m_customer));
            if (key.empty() || m_places.emplace(key, m_rows.size()).second) {
                m_rows.push_back(&row);
            } else {
                ++repeats;
            }
        }
        if (repeats > 0) {
            m_interview.tell(
                fmt::format("Rows that repeat a customer are left out: {} in all.", repeats));
        }
        m_customers.resize(m_rows.size());
    }

    /// A spreadsheet's count of days, which a date becomes when its format is lost.
    static std::string asDate(std::string_view cell, const CountsHeading& heading) {
        using namespace std::chrono;
        constexpr Bounds recentDays{30'000, 60'000};
        const std::optional<double> serial = parseNumber(cell);
        if (!serial || !recentDays.contains(*serial) ||
            !(saysWhenJoined(heading) || heading.hasAny({"date"}))) {
            return std::string(cell);
        }
        return isoDateText(sys_days(1899y / December / 30) + days(static_cast<int>(*serial)));
    }

    static bool saysWhenJoined(const CountsHeading& heading) {
        return heading.hasAny(
            {"joined", "join", "created", "signup", "signed", "sign", "registered", "since"});
    }

    void readDates() {
        Candidates dates(m_table);
        dates.drop([&](std::size_t at) {
            return at == m_customer || at == m_referrer ||
                   !looksLikeDate(asDate(dates.firstFigure(at), dates.heading(at)));
        });
        dates.drop([&](std::size_t at) {
            return dates.heading(at).hasAny(
                {"birth", "birthday", "dob", "last", "updated", "cancelled", "canceled"});
        });
        if (dates.columns().empty()) return;
        dates.prefer([&](std::size_t at) { return saysWhenJoined(dates.heading(at)); });
        const std::size_t column =
            dates.choose("Which column says when each customer joined?", m_interview);
        CountsColumn days{.holdsMoments = true};
        for (const SheetRow* row : m_rows) {
            if (!cellOf(*row, column).empty()) {
                days.cells.push_back(
                    {row->number, asDate(cellOf(*row, column), dates.heading(column))});
            }
        }
        if (days.cells.empty()) return;
        if (days.cells.size() < m_rows.size()) {
            m_interview.tell(fmt::format(
                "Rows without a date count as customers, but not for the word of mouth: {} in all.",
                m_rows.size() - days.cells.size()));
        }
        if (!looksLikeDate(days.cells[0].text)) {
            days.cells[0].refuse("is not a date. Write it like 2027-03-08.");
        }
        const std::vector<double> read = readDays(
            days, {.days = 1e5, .startDate = std::chrono::year(1970) / 1 / 1}, m_interview);
        for (std::size_t i = 0, next = 0; i < m_rows.size(); ++i) {
            if (!cellOf(*m_rows[i], column).empty()) m_customers[i].day = read[next++];
        }
        m_interview.tell(fmt::format("Each customer joined on the day in {}.", dates.name(column)));
    }

    Table referrers(const std::vector<std::size_t>& brought,
                    const std::unordered_map<std::string, std::size_t>& strangers) const {
        std::vector<std::pair<std::size_t, std::vector<std::string>>> all;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            if (brought[i] > 0) all.emplace_back(brought[i], m_rows[i]->cells);
        }
        for (const auto& [name, count] : strangers) {
            all.emplace_back(count, std::vector<std::string>(m_customer + 1)).second.back() = name;
        }
        std::sort(all.begin(), all.end(), [](const auto& a, const auto& b) {
            return std::tie(b.first, a.second) < std::tie(a.first, b.second);
        });
        Table table{{"Brought"}};
        table[0].insert(table[0].end(), m_table.headings.begin(), m_table.headings.end());
        for (auto& [count, cells] : all) {
            cells.resize(m_table.headings.size());
            auto& row = table.emplace_back(1, static_cast<double>(count));
            row.insert(row.end(), cells.begin(), cells.end());
        }
        return table;
    }

    Interview m_interview;
    HeadedRows m_table;
    std::size_t m_customer = 0;
    std::size_t m_referrer = 0;
    std::vector<const SheetRow*> m_rows;  // one for each customer
    std::unordered_map<std::string, std::size_t> m_places;
    std::vector<Customer> m_customers;
};

}  // namespace

bool namesReferrer(const std::string& heading) {
    std::string letters;
    for (const std::string& word : wordsIn(heading)) letters += word;
    constexpr std::array signs{"referrer",  "referer",       "referredby",   "inviter",
                               "invitedby", "recommendedby", "introducedby", "recruitedby",
                               "recruiter", "sponsor",       "advocate"};
    return std::any_of(signs.begin(), signs.end(),
                       [&](const char* sign) { return letters.find(sign) != std::string::npos; });
}

CustomerList parseCustomers(std::string_view bytes, const std::vector<std::size_t>& answers) {
    return CustomerReader(bytes, answers).read();
}

}  // namespace groundswell

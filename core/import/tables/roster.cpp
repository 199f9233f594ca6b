#include "core/import/tables/roster.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/tables/column_profile.h"

namespace groundswell {

Roster::Roster(Reading& reading, const TableShape& shape, NobodyFilter& nobody)
    : m_reading(reading), m_shape(shape), m_roster(*shape.roster), m_nobody(nobody) {
    const NameColumn own = shape.ends[shape.person];
    if (!own.surname && own.index < shape.header.size()) {
        reading.links.setIdHeading(shape.header[own.index]);
    }
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        const auto holds = [column](const NameColumn& names) {
            return names.index == column || names.surname == column;
        };
        if (std::ranges::none_of(shape.ends, holds) &&
            !(m_roster.label && holds(*m_roster.label))) {
            m_otherColumns.push_back(column);
        }
    }
}

std::string_view Roster::nameOf(Cells cells, std::string_view own) {
    for (auto alias = m_roster.aliases.begin(); own.empty() && alias != m_roster.aliases.end();
         ++alias) {
        const std::string_view other = alias->in(cells, m_name);
        if (!other.empty() && !m_nobody.words().includes(other)) return other;
    }
    const std::string_view identity =
        m_roster.identity ? m_roster.identity->in(cells, m_joined) : "";
    if (own.empty() || identity.empty() || m_nobody.words().includes(identity)) return own;
    const std::size_t hash = std::hash<std::string>()(looseSpelling(identity));
    if (m_identities.emplace(std::hash<std::string_view>()(own), hash).first->second == hash) {
        return own;
    }
    m_namesake.see(m_reading.text, own);
    return m_name = fmt::format("{} ({})", own, identity);
}

void Roster::declare(Cells cells, std::string_view name) {
    const std::string_view label = m_roster.label ? m_roster.label->in(cells, m_joined) : "";
    for (const std::size_t column : m_otherColumns) {
        m_reading.links.describeNext(m_shape.header[column], cellAt(cells, column));
    }
    m_reading.links.declare(name, m_nobody.words().includes(label) ? "" : label);
    for (const NameColumn& alias : m_roster.aliases) m_aliases.add(alias.in(cells, m_joined));
}

/// Those who are referred to, but have no row under that very name.
std::vector<Roster::Stranger> Roster::findStrangers() {
    LinkCollector& links = m_reading.links;
    const std::vector<std::uint32_t> mentions = links.linksListed();
    std::vector<bool> hasRow(mentions.size());
    for (const Person person : links.declared()) hasRow[person] = true;
    const NameList& names = links.names();
    std::vector<Stranger> strangers;
    for (Person person = 0; person < mentions.size(); ++person) {
        if (hasRow[person]) continue;
        if ((m_roster.ofReferrers || namesChannel(names[person]) || isPlaceholder(names[person])) &&
            m_nobody.words().includesAsReferrer(names[person])) {
            m_nobody.count(names[person], mentions[person]);
            links.merge(person, noPerson);
        } else {
            strangers.push_back({person, mentions[person]});
        }
    }
    return strangers;
}

void Roster::matchToRows(std::vector<Stranger>& strangers) {
    const NameList& names = m_reading.links.names();
    const std::vector<Person>& rows = m_reading.links.declared();
    std::unordered_map<std::string, Person> rowsBySpelling;
    for (const Stranger& each : strangers) {
        rowsBySpelling.emplace(looseSpelling(names[each.person]), noPerson);
    }
    const auto offer = [&](std::string_view name, Person person) {
        const auto found = rowsBySpelling.find(looseSpelling(name));
        if (found != rowsBySpelling.end() && found->second == noPerson) found->second = person;
    };
    for (const Person person : rows) offer(names[person], person);
    for (std::size_t alias = 0; alias < m_aliases.size(); ++alias) {
        offer(m_aliases[alias], rows[alias / m_roster.aliases.size()]);
    }
    for (Stranger& each : strangers) each.row = rowsBySpelling[looseSpelling(names[each.person])];
}

void Roster::matchReferences() {
    m_namesake.report(m_reading.notes);
    std::vector<Stranger> strangers = findStrangers();
    if (strangers.empty()) return;
    matchToRows(strangers);
    const auto matched =
        std::stable_partition(strangers.begin(), strangers.end(),
                              [](const Stranger& each) { return each.row == noPerson; });
    for (auto each = matched; each != strangers.end(); ++each) {
        m_reading.links.merge(each->person, each->row);
    }
    if (const auto count = strangers.end() - matched; count > 0) {
        const NameList& names = m_reading.links.names();
        m_reading.notes.push_back(
            {fmt::format("{} was read as another name for {}{}.", inQuotes(names[matched->person]),
                         inQuotes(names[matched->row]),
                         count > 1 ? fmt::format(" ({} names are like this)", count) : "")});
    }
    strangers.erase(matched, strangers.end());
    reportStrangers(std::move(strangers));
}

void Roster::reportStrangers(std::vector<Stranger> strangers) {
    if (strangers.empty()) return;
    std::ranges::stable_sort(strangers, [](const Stranger& left, const Stranger& right) {
        return left.links > right.links;
    });
    const NameList& names = m_reading.links.names();
    const std::string busiest(names[strangers[0].person]);
    const auto nobodyAnd = [&](const std::vector<std::string>& more) {
        std::vector<std::string> words = m_reading.choices.nobody.value_or(m_nobody.dropped());
        words.insert(words.end(), more.begin(), more.end());
        return ImportChoices{.nobody = words};
    };
    const Answer drop{fmt::format("Read {} as no one", inQuotes(busiest)), nobodyAnd({busiest})};

    // A word that keeps turning up among addresses, ids or full names is unlikely to be a person.
    constexpr std::uint32_t fewestLinks = 3;
    const auto lookOf = [](std::string_view name) {
        return std::pair(formOf(name), name.find(' ') != name.npos);
    };
    const std::vector<Person>& rows = m_reading.links.declared();
    const auto looksAlike = [&](Person row) { return lookOf(names[row]) == lookOf(busiest); };
    if (!m_reading.choices.nobody && strangers[0].links >= fewestLinks &&
        busiest.find_first_of("0123456789@") == busiest.npos &&
        std::ranges::none_of(rows, looksAlike)) {
        throw ImportQuestion(
            fmt::format("{} is named {} times, but has no row and does not look like the others. "
                        "It may mean no one.",
                        inQuotes(busiest), strangers[0].links),
            {drop, {fmt::format("Read {} as a person", inQuotes(busiest)), nobodyAnd({})}});
    }
    m_reading.notes.push_back(
        {strangers.size() == 1
             ? fmt::format("{} has no row of their own, and was kept as a person.",
                           inQuotes(busiest))
             : fmt::format(
                   "{} people have no row of their own, and were kept. {} is named most often.",
                   strangers.size(), inQuotes(busiest)),
         strangers[0].links >= fewestLinks ? std::optional(drop) : std::nullopt});
}

}  // namespace groundswell

#include "core/studies/people_list.h"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "core/support/cancellation.h"
#include "core/support/encoding.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

std::vector<bool> flagsFor(const std::vector<Person>& people, std::size_t everyone) {
    std::vector<bool> flags(everyone);
    for (const Person person : people) flags[person] = true;
    return flags;
}

std::vector<Person> peopleFound(const PeopleList& list, const std::string& search,
                                const std::stop_token& stop) {
    std::vector<Person> people(list.size());
    std::iota(people.begin(), people.end(), 0);
    const std::string wanted = unaccentedSpelling(trimmed(search));
    if (wanted.empty()) return people;
    const std::size_t sign = wanted.find('=');
    for (const auto& column : list.columns()) {
        if (sign == wanted.npos ||
            unaccentedSpelling(column->name) != trimmed(wanted.substr(0, sign))) {
            continue;
        }
        const std::string value(trimmed(wanted.substr(sign + 1)));
        std::erase_if(people, [&](Person person) {
            throwIfCancelled(stop);
            return unaccentedSpelling(column->at(person)) != value;
        });
        return people;
    }

    const auto fits = [&](std::string_view text) {
        throwIfCancelled(stop);
        return unaccentedSpelling(text).find(wanted) != std::string::npos;
    };
    std::vector<bool> found(list.size());
    for (const auto& column : list.columns()) {
        std::vector<bool> valueFits(column->values.size());
        for (std::size_t i = 0; i < valueFits.size(); ++i) valueFits[i] = fits(column->values[i]);
        for (const Person person : people) {
            const std::uint32_t value = column->valueOf[person];
            if (value != PeopleColumn::none && valueFits[value]) found[person] = true;
        }
    }
    // "22+ contacts" would make a search for person 22 find a whole group.
    const Audience& audience = list.campaign().audience;
    std::vector<bool> groupFits(audience.groups.size());
    for (std::size_t m = 0; m < groupFits.size() && !audience.byContacts; ++m) {
        groupFits[m] = !parseNumber(wanted) && fits(audience.groups[m].name);
    }
    std::erase_if(people, [&](Person person) {
        return !found[person] && !groupFits[list.group(person)] && !fits(list.name(person));
    });
    return people;
}

template <typename KeyOf>
void sortPeople(std::vector<Person>& people, const PeopleList& list, bool descending,
                const std::stop_token& stop, KeyOf keyOf) {
    struct Entry {
        decltype(keyOf(0)) key;
        double influence;
        Person person;
    };
    std::vector<Entry> entries;
    entries.reserve(people.size());
    for (const Person person : people) {
        throwIfCancelled(stop);
        entries.push_back({keyOf(person), list.influence(person), person});
    }
    std::sort(entries.begin(), entries.end(), [&](const Entry& left, const Entry& right) {
        throwIfCancelled(stop);
        if (const auto order = left.key <=> right.key; std::is_neq(order)) {
            return std::is_gt(order) == descending;
        }
        if (left.influence != right.influence) return left.influence > right.influence;
        return left.person < right.person;
    });
    for (std::size_t i = 0; i < people.size(); ++i) people[i] = entries[i].person;
}

/// Numbers come first, by size, then words, and last nothing.
std::tuple<int, double, std::string> textKey(std::string_view text) {
    if (const auto number = parseNumber(text)) return {0, *number, {}};
    return {text.empty() ? 2 : 1, 0, unaccentedSpelling(text)};
}

}  // namespace

void requirePeople(const Scenario& scenario) {
    if (plansOnPeople(scenario)) return;
    throw InputError(
        contactListOf(scenario.network)
            ? fmt::format(R"(A list of people needs "model" to be "network", but it is "{}".)",
                          modelKey(scenario.model))
            : R"(A list of people needs a network file which says who knows whom, and "model" )"
              R"(to be "network".)",
        "model");
}

PeopleList::PeopleList(const Result& result, const std::stop_token& stop)
    : m_campaign(result.campaign),
      m_network(contactListOf(m_campaign->scenario.network)),
      m_outlook(result.people) {
    requirePeople(m_campaign->scenario);
    if (!m_outlook) m_outlook = outlookOf(*m_campaign, result.plan(), stop);
    m_columns = columnsOf(*m_network);
    m_isAmbassador = flagsFor(m_campaign->ambassadors, m_network->graph->personCount());
    m_isRuledOut = flagsFor(m_campaign->excluded, size());
}

std::vector<Person> selectPeople(const PeopleList& list, const PeopleQuery& query,
                                 const std::stop_token& stop) {
    std::vector<Person> people = peopleFound(list, query.search, stop);
    const auto textOf = [&](Person person) {
        return query.sortBy == PeopleField::Name
                   ? textKey(list.name(person))
                   : textKey(list.columns().at(query.column)->at(person));
    };
    const auto numberOf = [&](Person person) -> double {
        switch (query.sortBy) {
            case PeopleField::Ambassador: return list.isAmbassador(person) ? 1 : 0;
            case PeopleField::RuledOut: return list.isRuledOut(person) ? 1 : 0;
            case PeopleField::Group: return static_cast<double>(list.group(person));
            case PeopleField::Contacts: return static_cast<double>(list.contacts(person));
            case PeopleField::Chance: return list.chance(person);
            default: return list.influence(person);
        }
    };
    if (query.sortBy == PeopleField::Name || query.sortBy == PeopleField::Column) {
        sortPeople(people, list, query.descending, stop, textOf);
    } else {
        sortPeople(people, list, query.descending, stop, numberOf);
    }
    return people;
}

}  // namespace groundswell

#include "core/import/name_matcher.h"

#include <unordered_map>

#include "core/import/tables/cell_names.h"
#include "core/support/cancellation.h"

namespace groundswell {

NameMatcher::NameMatcher(const People& people, std::stop_token stop) : m_stop(std::move(stop)) {
    for (const NameList* names : {&people.names, &people.ids}) {
        if (names->size() == 0) continue;
        throwIfCancelled(m_stop);
        Known& known = m_known.emplace_back();
        known.names = names;
        const std::vector<Person> numbers = known.index.numbersOf(*names);
        known.personOfNumber.resize(known.index.names().size());
        for (Person person = numbers.size(); person-- > 0;) {
            known.personOfNumber[numbers[person]] = person;
        }
    }
}

NameMatcher::Exact NameMatcher::matchExactly(const NameList& wanted) {
    Exact best;
    for (Known& known : m_known) {
        throwIfCancelled(m_stop);
        Exact exact{known.names, known.index.numbersOf(wanted),
                    std::vector<bool>(known.names->size())};
        for (Person& each : exact.people) {
            each = each < known.personOfNumber.size() ? known.personOfNumber[each] : noPerson;
            if (each == noPerson || exact.found[each]) continue;
            exact.found[each] = true;
            ++exact.count;
        }
        if (!best.names || exact.count > best.count) best = std::move(exact);
    }
    return best;
}

std::size_t NameMatcher::countExact(const NameList& wanted) {
    return matchExactly(wanted).count;
}

std::vector<Person> NameMatcher::match(const NameList& wanted) {
    Exact exact = matchExactly(wanted);
    if (exact.count == wanted.size()) return std::move(exact.people);
    std::unordered_map<std::string, Person> left;
    for (Person person = 0; person < exact.found.size(); ++person) {
        throwIfCancelled(m_stop);
        if (exact.found[person]) continue;
        const auto added = left.emplace(looseSpelling((*exact.names)[person]), person);
        if (!added.second) added.first->second = noPerson;
    }
    for (std::size_t i = 0; i < wanted.size() && !left.empty(); ++i) {
        throwIfCancelled(m_stop);
        if (exact.people[i] != noPerson) continue;
        const auto loose = left.find(looseSpelling(wanted[i]));
        if (loose != left.end()) exact.people[i] = loose->second;
    }
    return std::move(exact.people);
}

}  // namespace groundswell

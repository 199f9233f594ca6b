#include "core/network/people.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <unordered_map>

#include <fmt/format.h>

#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// How many letters one name has that the other lacks, whatever their order and case. An edit
/// changes it by at most 2, so it picks out the names that are worth comparing properly.
int lettersApart(std::string_view left, std::string_view right) {
    constexpr unsigned bins = 32;  // Both cases of an ASCII letter fall into one.
    std::array<int, bins> surplus{};
    for (const unsigned char letter : left) ++surplus[letter % bins];
    for (const unsigned char letter : right) --surplus[letter % bins];
    int apart = 0;
    for (const int each : surplus) apart += std::abs(each);
    return apart;
}

bool areSame(const PeopleColumns& left, const PeopleColumns& right) {
    return std::equal(
        left.begin(), left.end(), right.begin(), right.end(),
        [](const auto& one, const auto& other) { return one == other || *one == *other; });
}

}  // namespace

bool FileNetwork::operator==(const FileNetwork& other) const {
    return path == other.path && table == other.table && choices == other.choices &&
           peopleTable == other.peopleTable &&
           (graph == other.graph || (graph && other.graph && *graph == *other.graph)) &&
           (people == other.people ||
            (people && other.people && people->names == other.people->names)) &&
           areSame(columnsOf(*this), columnsOf(other));
}

const FileNetwork* contactListOf(const NetworkSpec& network) {
    const auto* file = std::get_if<FileNetwork>(&network);
    return file && file->graph ? file : nullptr;
}

std::string nameOf(const FileNetwork& network, Person person) {
    return network.people ? std::string(network.people->names[person]) : std::to_string(person + 1);
}

PeopleColumns columnsOf(const FileNetwork& network) {
    PeopleColumns columns = network.joined ? network.joined->columns : PeopleColumns();
    if (!network.people) return columns;
    for (const auto& own : network.people->columns) {
        if (std::none_of(columns.begin(), columns.end(),
                         [&](const auto& each) { return each->name == own->name; })) {
            columns.push_back(own);
        }
    }
    return columns;
}

PeopleColumns idColumnsOf(const FileNetwork& network) {
    PeopleColumns columns;
    if (network.joined) columns.push_back(network.joined->ids);
    const People* people = network.people.get();
    if (!people || (people->ids.size() == 0 && people->idHeading.empty())) return columns;
    PeopleColumn own{.name = people->idHeading.empty() ? "id" : people->idHeading,
                     .values = people->ids.size() > 0 ? people->ids : people->names,
                     .valueOf = std::vector<std::uint32_t>(people->names.size())};
    std::iota(own.valueOf.begin(), own.valueOf.end(), 0);
    if (columns.empty() || columns[0]->name != own.name) {
        columns.push_back(std::make_shared<const PeopleColumn>(std::move(own)));
    }
    return columns;
}

const PeopleColumn& columnNamed(const FileNetwork& network, const std::string& name,
                                const std::string& key) {
    std::vector<std::string> names;
    for (const auto& column : columnsOf(network)) {
        if (column->name == name) return *column;
        names.push_back(column->name);
    }
    const std::string value = '"' + excerpt(name) + '"';
    if (names.empty()) {
        refuse(key, value,
               R"(the people have no columns. Name a table of them in "network.people")",
               fmt::format("There is no column {}. Load a table of people that has it.", value));
    }
    const std::string nearest = excerpt(nearestWord(name, names));
    refuse(key, value, fmt::format("there is no such column. The nearest is \"{}\"", nearest),
           fmt::format("There is no column {}. The nearest is \"{}\".", value, nearest));
}

std::vector<std::optional<Person>> findPeople(const FileNetwork& network,
                                              const std::vector<std::string>& names) {
    // One pass looks for all the names, which is quick enough for every edit and needs no index.
    std::unordered_map<std::string_view, std::optional<Person>> found;
    for (const std::string& name : names) found[name];
    std::size_t left = found.size();
    const auto search = [&](std::size_t count, const auto& nameAt) {
        for (Person person = 0; left > 0 && person < count; ++person) {
            const auto entry = found.find(nameAt(person));
            if (entry == found.end() || entry->second) continue;
            entry->second = person;
            --left;
        }
    };
    if (const auto& known = network.people) {
        search(known->names.size(), [&](Person person) { return known->names[person]; });
        search(known->ids.size(), [&](Person person) { return known->ids[person]; });
    } else {
        search(network.graph->personCount(),
               [&](Person person) { return nameOf(network, person); });
    }
    std::vector<std::optional<Person>> people(names.size());
    for (std::size_t i = 0; i < names.size(); ++i) people[i] = found[names[i]];
    return people;
}

std::string nearestName(const FileNetwork& network, const std::string& name) {
    constexpr std::size_t mostCompared = 20'000;
    std::vector<std::pair<int, Person>> ranked;
    for (Person person = 0; person < network.graph->personCount(); ++person) {
        ranked.emplace_back(lettersApart(name, nameOf(network, person)), person);
    }
    const std::size_t kept = std::min(ranked.size(), mostCompared);
    std::partial_sort(ranked.begin(), ranked.begin() + static_cast<std::ptrdiff_t>(kept),
                      ranked.end());
    std::vector<std::string> candidates;
    for (std::size_t i = 0; i < kept; ++i) candidates.push_back(nameOf(network, ranked[i].second));
    return nearestWord(name, candidates);
}

std::vector<Person> peopleNamed(const FileNetwork& network, const std::vector<std::string>& names,
                                const std::string& key) {
    const auto found = findPeople(network, names);
    std::vector<Person> people;
    for (const std::string& name : names) {
        if (const auto person = found[people.size()]) {
            people.push_back(*person);
            continue;
        }
        const std::string nearest = excerpt(nearestName(network, name));
        refuse(fmt::format("{}.{}", key, people.size() + 1), '"' + excerpt(name) + '"',
               fmt::format("nobody in the network has that name. The nearest is \"{}\"", nearest),
               fmt::format(R"(Nobody in the network is called "{}". The nearest name is "{}".)",
                           excerpt(name), nearest));
    }
    return people;
}

}  // namespace groundswell

#include "core/scenario/frozen_people.h"

#include <unordered_map>

#include "core/network/people.h"

namespace groundswell {
namespace {

NameList everyName(const FileNetwork& network) {
    if (network.people) return network.people->names;
    NameList names;
    for (Person person = 0; person < network.graph->personCount(); ++person) {
        names.add(nameOf(network, person));
    }
    return names;
}

}  // namespace

bool FrozenPeople::operator==(const FrozenPeople& other) const {
    return ambassadors == other.ambassadors &&
           (groups == other.groups || (groups && other.groups && *groups == *other.groups));
}

void freezePeople(Progress& progress, const Campaign& planned) {
    if (!plansOnPeople(planned.scenario)) return;
    const auto& network = std::get<FileNetwork>(planned.scenario.network);
    std::vector<std::string>& names = progress.frozen.ambassadors.emplace();
    for (const Person person : planned.ambassadors) names.push_back(nameOf(network, person));

    const Audience& audience = planned.audience;
    FrozenGroups groups{everyName(network),
                        {.groupOfPerson = audience.groupOfPerson, .ordered = audience.ordered}};
    for (const Group& group : audience.groups) groups.grouping.names.push_back(group.name);
    progress.frozen.groups = std::make_shared<const FrozenGroups>(std::move(groups));
}

FrozenGroups groupsOnList(const FrozenGroups& frozen, const FileNetwork& network) {
    FrozenGroups result{everyName(network), frozen.grouping};
    if (result.people == frozen.people) return result;
    std::unordered_map<std::string_view, std::uint8_t> groupOfName(frozen.people.size());
    for (std::size_t i = 0; i < frozen.people.size(); ++i) {
        groupOfName.emplace(frozen.people[i], frozen.grouping.groupOfPerson[i]);
    }
    const std::size_t ofNewcomers = frozen.grouping.ordered ? 0 : frozen.grouping.names.size() - 1;
    result.grouping.groupOfPerson.clear();
    for (std::size_t i = 0; i < result.people.size(); ++i) {
        const auto entry = groupOfName.find(result.people[i]);
        result.grouping.groupOfPerson.push_back(entry == groupOfName.end() ? ofNewcomers
                                                                           : entry->second);
    }
    return result;
}

}  // namespace groundswell

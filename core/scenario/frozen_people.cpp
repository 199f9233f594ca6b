#include "core/scenario/frozen_people.h"

#include <algorithm>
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

GroupsOnList groupsOnList(const FrozenGroups& frozen, const Scenario& scenario) {
    const auto& network = std::get<FileNetwork>(scenario.network);
    const std::vector<std::string>& names = frozen.grouping.names;
    GroupsOnList result{
        {everyName(network), frozen.grouping}, 0, frozen.grouping.ordered ? 0 : names.size() - 1};
    FrozenGroups& groups = result.groups;
    if (groups.people == frozen.people) return result;
    std::unordered_map<std::string_view, std::uint8_t> groupOfName(frozen.people.size());
    for (std::size_t i = 0; i < frozen.people.size(); ++i) {
        groupOfName.emplace(frozen.people[i], frozen.grouping.groupOfPerson[i]);
    }
    std::shared_ptr<const PeopleColumn> column;
    for (const auto& each : columnsOf(network)) {
        if (scenario.groups == GroupSpec(GroupsByColumn{each->name})) column = each;
    }
    groups.grouping.groupOfPerson.clear();
    for (Person person = 0; person < groups.people.size(); ++person) {
        const auto entry = groupOfName.find(groups.people[person]);
        std::size_t group = entry == groupOfName.end() ? names.size() : entry->second;
        if (group == names.size() && column) {
            group = std::ranges::find(names, column->at(person)) - names.begin();
        }
        result.unplaced += group == names.size() ? 1 : 0;
        groups.grouping.groupOfPerson.push_back(group == names.size() ? result.ofUnplaced : group);
    }
    return result;
}

}  // namespace groundswell

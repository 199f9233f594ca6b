#include "core/scenario/people_edits.h"

#include <algorithm>

#include "core/network/people.h"
#include "core/scenario/campaign.h"
#include "core/scenario/facts.h"
#include "core/scenario/regrouping.h"

namespace groundswell {
namespace {

/// `isKept` gets the person whom a name stands for, if there is one.
template <typename Test>
void keepNames(std::vector<std::string>& names, const FileNetwork& list, Test isKept) {
    const auto people = findPeople(list, names);
    std::vector<std::string> kept;
    for (std::size_t i = 0; i < people.size(); ++i) {
        if (isKept(people[i])) kept.push_back(names[i]);
    }
    names = std::move(kept);
}

}  // namespace

void countPeople(Scenario& scenario) {
    const FileNetwork* list = contactListOf(scenario.network);
    if (!list) return;
    const auto people = static_cast<double>(list->graph->personCount());
    const double dilution = scenario.display.population / people;
    if (dilution == 1) return;
    changeKeepingFacts(scenario, [people](Scenario& s) { s.display.population = people; });
    // Those who knew at the start of a running campaign are the first of its counts.
    if (scenario.progress && !scenario.display.outcome) {
        assignTidily(scenario.initialReach, std::min(1.0, scenario.initialReach * dilution));
    }
}

void changeModel(Scenario& scenario, ModelKind model) {
    if (model == ModelKind::Network) {
        scenario.model = model;
        return countPeople(scenario);
    }
    if (!isByContacts(scenario.groups)) {
        regroup(scenario, GroupCount{static_cast<int>(statedGroupCount(scenario))});
    }
    scenario.model = model;
    scenario.ambassadors = {};
    if (scenario.progress) scenario.progress->frozen = {};
}

void fitPeopleToNetwork(Scenario& scenario) {
    if (!plansOnPeople(scenario)) return;
    const FileNetwork* list = contactListOf(scenario.network);
    if (!list) return changeModel(scenario, ModelKind::EdgeBased);
    keepNames(scenario.ambassadors.names, *list,
              [](std::optional<Person> each) { return each.has_value(); });
    countPeople(scenario);
}

void groupPeopleBy(Scenario& scenario, const GroupSpec& groups) {
    if (!isByContacts(groups)) changeModel(scenario, ModelKind::Network);
    regroup(scenario, groups);
}

void changeColumns(Scenario& scenario, FileNetwork network) {
    const Scenario before = scenario;
    scenario.network = std::move(network);
    fitGroupsToNetwork(scenario, before);
}

void setStanding(Scenario& scenario, std::span<const Person> people, Standing standing) {
    const FileNetwork& list = *contactListOf(scenario.network);
    Ambassadors& ambassadors = scenario.ambassadors;
    const bool picksSome = ambassadors.count > std::ssize(ambassadors.names);
    std::vector<bool> isMeant(list.graph->personCount());
    for (const Person person : people) isMeant[person] = true;
    for (auto* names : {&ambassadors.names, &ambassadors.exclude}) {
        keepNames(*names, list,
                  [&](std::optional<Person> each) { return !each || !isMeant[*each]; });
    }
    for (const Person person : people) {
        if (standing == Standing::Chosen) ambassadors.names.push_back(nameOf(list, person));
        if (standing == Standing::RuledOut) ambassadors.exclude.push_back(nameOf(list, person));
    }
    ambassadors.count =
        std::max(picksSome ? ambassadors.count : 0, static_cast<int>(ambassadors.names.size()));
}

}  // namespace groundswell

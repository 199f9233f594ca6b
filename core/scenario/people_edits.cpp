#include "core/scenario/people_edits.h"

#include <algorithm>

#include "core/network/people.h"
#include "core/scenario/campaign.h"
#include "core/scenario/facts.h"
#include "core/scenario/regrouping.h"

namespace groundswell {
namespace {

void countPeople(Scenario& scenario, const FileNetwork& list) {
    const auto people = static_cast<double>(list.graph->personCount());
    if (scenario.display.population == people) return;
    changeKeepingFacts(scenario, [people](Scenario& s) { s.display.population = people; });
}

}  // namespace

void changeModel(Scenario& scenario, ModelKind model) {
    if (plansOnPeople({.model = model})) {
        scenario.model = model;
        if (const FileNetwork* list = contactListOf(scenario.network)) countPeople(scenario, *list);
        return;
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
    for (auto* names : {&scenario.ambassadors.names, &scenario.ambassadors.exclude}) {
        const auto people = findPeople(*list, *names);
        std::vector<std::string> kept;
        for (std::size_t i = 0; i < people.size(); ++i) {
            if (people[i]) kept.push_back((*names)[i]);
        }
        *names = kept;
    }
    countPeople(scenario, *list);
}

void setStanding(Ambassadors& ambassadors, const std::string& name, Standing standing) {
    std::erase(ambassadors.names, name);
    std::erase(ambassadors.exclude, name);
    if (standing == Standing::Chosen) ambassadors.names.push_back(name);
    if (standing == Standing::RuledOut) ambassadors.exclude.push_back(name);
    ambassadors.count = std::max(ambassadors.count, static_cast<int>(ambassadors.names.size()));
}

}  // namespace groundswell

#include "core/scenario/people_inputs.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/network/grouping.h"
#include "core/scenario/frozen_people.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

void refuseWithoutPeople(const Scenario& scenario) {
    const auto refuseKey = [&](const std::string& key, const char* plain) {
        throw InputError(fmt::format(R"("{}" needs "model" to be "network", but it is "{}".)", key,
                                     modelKey(scenario.model)),
                         key, plain);
    };
    if (const auto* file = std::get_if<FileNetwork>(&scenario.network)) {
        if (file->choices.direction != Direction::Both) {
            refuseKey("network.direction",
                      "Only the network model can plan on links that run one way. Choose it, or "
                      "import the file again with links that run both ways.");
        }
        if (!file->choices.weight.empty()) {
            refuseKey("network.weight",
                      "Only the network model can plan on links of different strengths. Choose it, "
                      "or import the file again with all links alike.");
        }
    }
    if (!isByContacts(scenario.groups)) {
        refuseKey("groups.by", "Only the network model can group people by anything but contacts.");
    }
    if (scenario.ambassadors.count != 0 || !scenario.ambassadors.names.empty() ||
        !scenario.ambassadors.exclude.empty()) {
        refuseKey("ambassadors", "Only the network model can plan with ambassadors.");
    }
    if (scenario.progress && scenario.progress->frozen != FrozenPeople{}) {
        refuseKey(scenario.progress->frozen.groups ? "progress.groups" : "progress.ambassadors",
                  "A campaign that began under the network model must keep it.");
    }
}

/// Refuses someone who is in the list twice, or who is in `taken`, to which the list is added.
/// Those who are not in the network are left out.
std::vector<Person> takeEachOnce(const FileNetwork& network, const std::vector<std::string>& names,
                                 const std::string& key, std::set<Person>& taken) {
    const auto found = findPeople(network, names);
    std::vector<Person> people;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::optional<Person> person = found[i];
        if (!person) continue;
        people.push_back(*person);
        if (taken.insert(*person).second) continue;
        const std::string name = '"' + excerpt(names[i]) + '"';
        refuse(fmt::format("{}.{}", key, i + 1), name,
               "a person can be named or ruled out only once",
               fmt::format("{} is named or ruled out twice.", name));
    }
    return people;
}

void checkAmbassadorCount(const Campaign& campaign) {
    const Scenario& scenario = campaign.scenario;
    const std::size_t count = campaign.ambassadorCount;
    const std::string value = std::to_string(count);
    if (count < campaign.ambassadors.size()) {
        refuse("ambassadors.count", value,
               fmt::format("it includes the {} who are named", campaign.ambassadors.size()),
               fmt::format("The number of ambassadors includes the {} whom you have chosen.",
                           campaign.ambassadors.size()));
    }
    const std::size_t free = campaign.audience.groupOfPerson.size() - campaign.excluded.size();
    if (count > free) {
        refuse("ambassadors.count", value, fmt::format("only {} people can be picked", free),
               fmt::format("Only {} people can be ambassadors.", free));
    }
    constexpr double rounding = 1e-12;
    if (campaign.ambassadorFees() > scenario.budget * (1 + rounding)) {
        refuse("ambassadors.price", numberText(scenario.ambassadors.price),
               fmt::format(R"({} ambassadors then take {:.6g}, and "budget" is only {})", count,
                           campaign.ambassadorFees(), numberText(scenario.budget)),
               "The ambassadors' fees are more than the whole budget.");
    }
}

}  // namespace

void checkAsFarAsPossible(const Scenario& scenario, const std::stop_token& stop) {
    try {
        makeCampaign(scenario, stop);
    } catch (const MissingFile&) {
        // Whoever asks for a plan is told.
    }
}

void checkPeopleInputs(const Scenario& scenario) {
    if (!plansOnPeople(scenario)) return refuseWithoutPeople(scenario);
    const auto* file = std::get_if<FileNetwork>(&scenario.network);
    if (file && file->missing) {
        throw MissingFile(fmt::format("The network file {} has gone or cannot be read, and the "
                                      "network model cannot plan without it.",
                                      file->path),
                          "network.path");
    }
    if (!contactListOf(scenario.network)) {
        refuse("model", R"("network")", "that needs a network file which says who knows whom",
               "The network model needs a contact list. Import one, or choose another model.");
    }
}

Audience audienceOfPeople(const Scenario& scenario, const std::stop_token& stop) {
    const auto& network = std::get<FileNetwork>(scenario.network);
    if (!scenario.progress || !scenario.progress->frozen.groups) {
        if (network.peopleTable && !network.joined &&
            std::holds_alternative<GroupsByColumn>(scenario.groups)) {
            throw MissingFile(fmt::format("The table of people {} has gone or cannot be read, and "
                                          "the groups cannot be made without it.",
                                          network.peopleTable->path),
                              "network.people.path");
        }
        return splitPeople(network, scenario.groups, stop);
    }
    Grouping grouping = groupsOnList(*scenario.progress->frozen.groups, scenario).groups.grouping;
    if (isByContacts(scenario.groups)) {
        // While nobody has changed groups, they can still be told by their contacts.
        try {
            Audience audience = splitPeople(network, scenario.groups, stop);
            if (audience.groupOfPerson == grouping.groupOfPerson) return audience;
        } catch (const InputError&) {
            // The list has changed so much that the cuts no longer fit it.
        }
    }
    Audience audience{.distribution = degreeDistribution(network)};
    setGroups(audience, *network.graph, std::move(grouping));
    for (const Group& group : audience.groups) {
        if (group.share > 0) continue;
        throw InputError(fmt::format("The campaign began with the group \"{}\", but none of its "
                                     "people are in the network now.",
                                     excerpt(group.name)),
                         "progress.groups");
    }
    return audience;
}

void nameAmbassadors(Campaign& campaign) {
    const Scenario& scenario = campaign.scenario;
    const auto& network = std::get<FileNetwork>(scenario.network);
    const Ambassadors& stated = scenario.ambassadors;
    std::set<Person> taken;
    if (scenario.progress && scenario.progress->frozen.ambassadors) {
        const auto& names = *scenario.progress->frozen.ambassadors;
        campaign.ambassadors = takeEachOnce(network, names, "progress.ambassadors", taken);
        campaign.ambassadorCount = campaign.ambassadors.size();
        campaign.ambassadorsPaid = names.size();
    } else {
        peopleNamed(network, stated.names, "ambassadors.names");  // refuses a stranger
        campaign.ambassadors = takeEachOnce(network, stated.names, "ambassadors.names", taken);
        campaign.excluded = takeEachOnce(network, stated.exclude, "ambassadors.exclude", taken);
        campaign.ambassadorCount = campaign.ambassadorsPaid = stated.count;
    }
    checkAmbassadorCount(campaign);
}

}  // namespace groundswell

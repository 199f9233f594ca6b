#pragma once

#include <memory>
#include <stop_token>
#include <string>
#include <vector>

#include "core/network/people.h"
#include "core/planning/result.h"

namespace groundswell {

/// Everyone on a contact list, with what a plan means for each. It is cheap to make and to share.
class PeopleList {
public:
    /// Works out the result's `people` if it lacks them. Throws InputError unless the result is of
    /// the network model, and Cancelled.
    explicit PeopleList(const Result& result, const std::stop_token& stop = {});

    const Campaign& campaign() const { return *m_campaign; }
    std::size_t size() const { return m_isAmbassador.size(); }
    /// The user's own, from the network's file and the table of people.
    const PeopleColumns& columns() const { return m_columns; }

    const FileNetwork& network() const { return *m_network; }
    std::string name(Person person) const { return nameOf(*m_network, person); }
    std::size_t group(Person person) const { return m_campaign->audience.groupOfPerson[person]; }
    const std::string& groupName(Person person) const {
        return m_campaign->audience.groups[group(person)].name;
    }
    std::size_t contacts(Person person) const { return m_network->graph->degree(person); }
    double influence(Person person) const { return m_outlook->influence[person]; }
    double chance(Person person) const { return m_outlook->chance[person]; }
    bool isAmbassador(Person person) const { return m_isAmbassador[person]; }
    bool isRuledOut(Person person) const { return m_isRuledOut[person]; }

private:
    std::shared_ptr<const Campaign> m_campaign;
    const FileNetwork* m_network;  ///< In the campaign's scenario.
    std::shared_ptr<const PeopleOutlook> m_outlook;
    PeopleColumns m_columns;
    std::vector<bool> m_isAmbassador;
    std::vector<bool> m_isRuledOut;
};

/// Throws an InputError that says what is lacking, unless the scenario plans on people.
void requirePeople(const Scenario& scenario);

enum class PeopleField { Name, Ambassador, RuledOut, Group, Contacts, Influence, Chance, Column };

struct PeopleQuery {
    /// Part of a name, of a group's name or of a value in a column, in any case and with any
    /// accents. Or a column and one whole value of it, as in "Status=Cancelled".
    std::string search;
    PeopleField sortBy = PeopleField::Ambassador;
    std::size_t column = 0;  ///< Which of the list's, for `PeopleField::Column`.
    bool descending = true;
    bool operator==(const PeopleQuery&) const = default;
};

/// Those whom the search finds, in order. Among equals, the more influential come first, so the
/// default gives everyone: the ambassadors, and then the rest. Throws Cancelled.
std::vector<Person> selectPeople(const PeopleList& list, const PeopleQuery& query = {},
                                 const std::stop_token& stop = {});

}  // namespace groundswell

#pragma once

#include <span>

#include "core/scenario/scenario.h"

// Edits of what a scenario says about single people.

namespace groundswell {

/// Takes the population from the contact list, if there is one, and keeps every sum and count.
void countPeople(Scenario& scenario);

/// Changes the model, and keeps the planner's facts. The network model takes its population from
/// the contact list. Any other goes back to groups by contacts, and has no ambassadors.
void changeModel(Scenario& scenario, ModelKind model);

/// After a change of network, takes the new contact list's population, and forgets the chosen
/// ambassadors who are not on it. Without a list, it leaves the network model.
void fitPeopleToNetwork(Scenario& scenario);

/// Regroups a contact list, under the network model if these groups need it.
void groupPeopleBy(Scenario& scenario, const GroupSpec& groups);

/// Takes the same contact list with another table of people, or none. Groups by a column that has
/// gone or changed too much become groups by contacts.
void changeColumns(Scenario& scenario, FileNetwork network);

/// What the user has said about a person.
enum class Standing { Open, Chosen, RuledOut };

/// The number of ambassadors grows if it must, to take in everyone who is chosen. It shrinks again
/// with them, unless the plan picks some too. The scenario must have a contact list.
void setStanding(Scenario& scenario, std::span<const Person> people, Standing standing);

}  // namespace groundswell

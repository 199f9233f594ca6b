#pragma once

#include <string>

#include "core/scenario/scenario.h"

// Edits of what a scenario says about single people.

namespace groundswell {

/// Changes the model, and keeps the planner's facts. The network model takes its population from
/// the contact list. Any other goes back to groups by contacts, and has no ambassadors.
void changeModel(Scenario& scenario, ModelKind model);

/// After a change of network, takes the new contact list's population, and forgets the ambassadors
/// and exclusions who are not on it. Without a list, it leaves the network model.
void fitPeopleToNetwork(Scenario& scenario);

/// What the user has said about a person.
enum class Standing { Open, Chosen, RuledOut };

/// The number of ambassadors grows if it must, to take in everyone who is chosen.
void setStanding(Ambassadors& ambassadors, const std::string& name, Standing standing);

}  // namespace groundswell

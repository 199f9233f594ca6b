#pragma once

#include <stop_token>

#include "core/scenario/campaign.h"
#include "core/support/input_error.h"

// The parts of `makeCampaign` that concern single people.

namespace groundswell {

/// The scenario may well be right, but a file that it needs cannot be read. It can be opened and
/// saved, though not planned.
class MissingFile : public InputError {
public:
    using InputError::InputError;
};

/// As `makeCampaign`, but lets a scenario pass that waits for a missing file.
void checkAsFarAsPossible(const Scenario& scenario, const std::stop_token& stop = {});

/// Refuses groups and ambassadors that the model cannot have, and a model that lacks its graph.
void checkPeopleInputs(const Scenario& scenario);

/// The audience of a scenario that plans on people.
Audience audienceOfPeople(const Scenario& scenario, const std::stop_token& stop);

/// Fills in the campaign's ambassadors and the people who are ruled out. Its numbers must be valid.
void nameAmbassadors(Campaign& campaign);

}  // namespace groundswell

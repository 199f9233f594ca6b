#pragma once

#include <vector>

#include "ui/document/workspace.h"

// What the headline says and offers about a contact list.

namespace groundswell {

/// "Sign up 10 ambassadors on the first day, for $250 in all." Empty if there are none to sign up.
QString ambassadorsSentence(const Campaign& campaign, const Wording& words);

/// The plan's ambassadors, a file that has gone, or the offer of the network model.
std::vector<Note> peopleNotes(const Result& result, const Wording& words);

/// Adds the offer to find it to a note about a scenario that lacks a file.
void offerToFindFile(Note& note, const Scenario& scenario);

/// One undo step. The scenario must have a contact list.
void planPersonByPerson(Workspace& workspace);

}  // namespace groundswell

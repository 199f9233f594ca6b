#pragma once

#include <QString>

#include "core/network/audience.h"
#include "core/scenario/parameters.h"

namespace groundswell {

/// How many an event brings over its whole period, while few have been won. `audience` is needed
/// only where its rate differs by group.
double peopleOfEvent(const Event& event, const Scenario& scenario, const Audience* audience);

/// "Press brings about 400 orders in week 2." There is a sentence for each thing that it does.
QString eventSentences(const Event& event, const Scenario& scenario, const Audience* audience,
                       Units units);

}  // namespace groundswell

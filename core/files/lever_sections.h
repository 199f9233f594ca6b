#pragma once

// The levers of a scenario file, and what names them: rules, events and curves by lever.

#include "core/scenario/scenario.h"
#include "core/support/json_field.h"

namespace groundswell {

void readIfGiven(const JsonField& object, const std::string& key, double& value);
void readIfGiven(const JsonField& object, const std::string& key, std::optional<double>& value);
void readIfGiven(const JsonField& object, const std::string& key, std::string& value);
void readIfGiven(const JsonField& object, const std::string& key, PerGroup& values);

void writeIfGiven(Json& object, const char* key, const std::optional<double>& value);
void writeUnless(double usual, Json& object, const char* key, double value);
Json perGroupJson(const PerGroup& values);

/// "direct" or "channels", and "word_of_mouth", from a scenario's object.
void readLevers(const JsonField& field, Scenario& scenario);
void writeLevers(const Scenario& scenario, Json& json);

/// "rules" and "events". The scenario's levers must have been read.
void readRulesAndEvents(const JsonField& field, Scenario& scenario);
void writeRulesAndEvents(const Scenario& scenario, Json& json);

/// Under "direct", "channels" and "word_of_mouth". Beside "channels", "direct" is their sum.
ByLever<GroupCurves> readLeverCurves(const JsonField& field);
void writeLeverCurves(const ByLever<GroupCurves>& curves, bool withChannels, Json& json);

/// The strengths of all channels together. Their curves must have one shape.
GroupCurves sumOfChannels(const ByLever<GroupCurves>& curves);

}  // namespace groundswell

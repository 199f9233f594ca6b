#pragma once

#include "core/studies/reality_check.h"
#include "ui/words/wording.h"

namespace groundswell {

/// "200 runs on a random network of 100,000 people"
QString checkDescription(const RealityCheck& check);

/// What the dots of a film are, and which run it shows.
QString filmDescription(const Film& film);

QString sourceName(Source source, const Wording& words);

/// Who a dot is, in a few lines. Empty on a random network, whose people are nobody.
QString dotDescription(const Film& film, Person person, Units units);

}  // namespace groundswell

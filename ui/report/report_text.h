#pragma once

#include "ui/words/wording.h"

// The report's own sentences. In planner units they are for a client, who has not seen the program
// and knows nothing of its models. Each is empty if there is nothing to say.

namespace groundswell {

/// "42 days, from 1 March 2027 to 11 April 2027, with a budget of $20,000."
QString briefSentence(const Scenario& scenario, const Wording& words);

/// Where the money goes, and all that could make the bill differ from the forecast.
QStringList moneyParagraphs(const Result& result, const Wording& words);

/// Of a campaign whose past has cost more than the whole budget.
QString overspentSentence(const Result& result, const Wording& words);

/// What the range of the forecast is, and what it allows for.
QString rangeParagraph(const Result& result, const Wording& words);

/// How far a campaign under way has come, and what its counts have shown.
QString progressParagraph(const Result& result, const Wording& words);

/// How to read the calendar.
QString calendarLegend(const Result& result, const Wording& words);

/// What the inputs with the least obvious names mean.
QString inputsLegend(const Wording& words);

QStringList limitParagraphs(const Result& result, const Wording& words, bool isOptimised);

}  // namespace groundswell

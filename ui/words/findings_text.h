#pragma once

#include <QStringList>

#include "core/studies/what_changed.h"
#include "ui/tables/text_table.h"
#include "ui/words/wording.h"

// What a running campaign's counts have shown, for Track and the report.

namespace groundswell {

/// Only what the counts show clearly, which may be nothing: "The message is about 20% less catchy
/// than you thought."
QString findingsSentences(const Result& result, const Wording& words);

/// One for each cause: "Social ads: each order has cost $61, not $45 (−210)."
QStringList causeSentences(const WhatChanged& changed, const Wording& words);

/// What each lever is still to spend, under the first plan and the new one.
TextTable replanTable(const WhatChanged& changed, const Wording& words);

}  // namespace groundswell

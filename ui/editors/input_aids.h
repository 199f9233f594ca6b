#pragma once

#include "ui/editors/value_editor.h"

namespace groundswell {

/// Gives an editor what helps a planner to choose its value, if there is anything: a note on what
/// the value means, or a way to enter it in other terms.
void addInputAids(ValueEditor& editor, const Document& document);

}  // namespace groundswell

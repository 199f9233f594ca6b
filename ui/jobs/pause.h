#pragma once

#include <stop_token>

namespace groundswell {

/// Lets a moment pass, in which a newer job may replace this one, and then throws Cancelled. The
/// wait is part of the job, not a timer before it, so that an export waits for that job too.
void waitForEditingToPause(const std::stop_token& stop);

}  // namespace groundswell

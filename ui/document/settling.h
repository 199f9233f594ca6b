#pragma once

#include "core/planning/result.h"
#include "ui/jobs/job_runner.h"

// The parts of an answer that are too slow to follow a drag. The quick solve leaves them out, and
// they are added when editing pauses.

namespace groundswell {

/// What the status bar says while the scenario's result settles. Empty if it is whole as solved.
QString settlingTask(const Scenario& scenario);

/// The whole answer, from the quick one. It runs on the job's thread, and throws Cancelled.
Result settled(Result quick, const Job& job);

}  // namespace groundswell

#include "ui/document/settling.h"

namespace groundswell {

QString settlingTask(const Scenario& scenario) {
    return hasRange(scenario) ? "Working out the range" : "";
}

Result settled(Result quick, const Job& job) {
    if (hasRange(quick.scenario())) {
        quick.range = forecastRange(*quick.campaign, quick.plan(), job.stop());
    }
    return quick;
}

}  // namespace groundswell

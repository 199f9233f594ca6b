#include "ui/document/settling.h"

#include "core/planning/settle.h"

namespace groundswell {

QString settlingTask(const Scenario& scenario) {
    if (plansOnPeople(scenario)) return "Simulating the plan";
    return hasRange(scenario) ? "Working out the range" : "";
}

Result settled(Result quick, const Job& job) {
    if (quick.isEstimate()) {
        return settleBySimulation(
            quick,
            {.curves = true, .stop = job.stop(), .people = true, .onSimulation = [&](double share) {
                 job.setProgress(share);
             }});
    }
    if (hasRange(quick.scenario())) {
        quick.range = forecastRange(*quick.campaign, quick.plan(), job.stop());
    }
    return quick;
}

}  // namespace groundswell

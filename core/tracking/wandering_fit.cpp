// What each inflow would bring depends on who came before, and who that was depends on the fit. So
// the past is run, fitted and brought nearer to the counts in turns, until it stands still.

#include "core/tracking/wandering_fit.h"

#include "core/model/model.h"
#include "core/model/plan_bounds.h"
#include "core/tracking/counted_past.h"

namespace groundswell {
namespace {

Findings findingsOf(const CountedPast& past, const Posterior& posterior, std::size_t channels,
                    bool channelsDiffer) {
    const auto factorOf = [&](std::size_t first, std::size_t last) {
        return posterior.factorOver(past.partsOf(first, last), first);
    };
    Findings findings{.talk = factorOf(ByTalk, ByTalk),
                      .ads = factorOf(FirstChannel, FirstChannel + channels - 1),
                      .outside = past.brought(FromOutside),
                      .explainsCounts = posterior.explainsHeadcounts()};
    for (std::size_t inflow = FirstChannel; inflow < FirstChannel + channels; ++inflow) {
        findings.channels.push_back(channelsDiffer ? factorOf(inflow, inflow) : findings.ads);
    }
    return findings;
}

}  // namespace

bool isFittedAsWandering(const Scenario& scenario) {
    const std::optional<Progress>& progress = scenario.progress;
    return progress && !progress->observed.empty() &&
           progress->observed.back().time > 2 * sameTime * scenario.duration &&
           (scenario.uncertainty.value_or(Uncertainty{}).drift > 0 || progress->hasSources());
}

Calibration fitWandering(const Campaign& campaign, const std::stop_token& stop) {
    constexpr int mostTurns = 150;
    CountedPast past(campaign);
    const Plan done = idlePlan(campaign);
    std::shared_ptr<Posterior> posterior;
    for (int turn = 0; turn < mostTurns; ++turn) {
        const auto model = makeModel(campaign, {.spells = past.spells()}, stop);
        past.observe(model->trace(done, past.edges()));
        if (!posterior) posterior = std::make_shared<Posterior>(past.prior());
        posterior->learn(past.headcounts());
        // It aims this much above each count, so as not to end below the last.
        const double closeEnough = model->accuracy().isCostly ? 2e-4 : 1e-6;
        if (past.follow(*posterior, closeEnough) < closeEnough) break;
    }
    Calibration calibration{.spells = past.spells(),
                            .findings = findingsOf(past, *posterior, campaign.channelCount(),
                                                   campaign.scenario.progress->hasSources()),
                            .posterior = posterior};
    const std::vector<Spell> future =
        posterior->spellsFrom(posterior->likeliest(), past.edges().back());
    calibration.spells.insert(calibration.spells.end(), future.begin(), future.end());
    return calibration;
}

Calibration withFutureOf(const Campaign& campaign, const std::vector<Spell>& future) {
    Calibration world{.spells = campaign.calibration.spells,
                      .referralFactors = campaign.calibration.referralFactors};
    for (std::size_t i = 1; i <= future.size(); ++i) {
        Spell& spell = world.spells[world.spells.size() - i];
        const double from = spell.from;
        spell = future[future.size() - i];
        spell.from = from;
    }
    return world;
}

}  // namespace groundswell

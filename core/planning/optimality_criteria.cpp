#include <algorithm>
#include <array>
#include <cmath>

#include "core/planning/search.h"

namespace groundswell {

// Each pass jumps to the local model's best plan. That alone converges in a few passes while the
// costs' own curvature outweighs that of the spread. Near full reach, or with nearly linear costs,
// it would overshoot, so each pass measures the curvature that it missed and damps the next by it
// (a Barzilai–Borwein step). Such steps work best when they may lose ground for a while.
void iterateOptimalityCriteria(Search& search) {
    constexpr int mostPasses = 2000;
    constexpr int patience = 300;  // passes without halving the gap
    const Campaign& campaign = search.campaign();
    const double budget = campaign.scenario.budget;
    if (search.best().gap <= search.wantedGap(search.best().price)) return;

    Iterate current = search.best();
    Iterate trial = current;
    std::array<Score, 10> recent;
    recent.fill(current.score);
    // A nearly linear cost has little curvature of its own, so its steps always need some damping.
    const double leastDamping = campaign.direct.power < 1.2 ? 1e-5 : 0;
    double damping = leastDamping > 0 ? 0.3 : 0;
    double gapToHalve = current.gap;
    int lastHalving = 0;

    LocalModel local(campaign);
    local.centreOn(current.plan, current.score, current.sensitivities);
    for (int pass = 0; pass < mostPasses && pass - lastHalving < patience; ++pass) {
        const double price = local.balance(current.price, damping);
        current.gap = local.gapAt(price);
        if (current.gap <= search.wantedGap(price) && current.score.spend <= budget * (1 + 1e-4)) {
            current.price = price;
            search.submit(current);
            if (search.converged()) return;
        }
        if (current.gap < gapToHalve / 2) {
            gapToHalve = current.gap;
            lastHalving = pass;
        }

        local.move(trial.plan);
        search.differentiate(trial);
        const double seen = local.dampingSeenIn(trial.sensitivities);
        const auto merit = [price](const Score& score) {
            return score.reach - price * score.spend;
        };
        const bool acceptable = std::any_of(
            recent.begin(), recent.end(),
            [&](const Score& earlier) { return merit(trial.score) >= merit(earlier) - 1e-12; });
        if (acceptable) {
            trial.price = price > 1e-100 ? price : current.price;
            std::swap(current, trial);
            recent[pass % recent.size()] = current.score;
            local.centreOn(current.plan, current.score, current.sensitivities);
            damping = std::max(seen, leastDamping);
        } else {
            damping = std::max({seen, 4 * damping, 1e-3});
        }
    }
    search.submit(std::move(current));
}

}  // namespace groundswell

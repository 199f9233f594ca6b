#include "core/scenario/money.h"

#include <cmath>

#include "core/scenario/campaign.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

double costAtMax(const LeverSettings& lever, std::size_t group) {
    return lever.weights.at(group) * std::pow(lever.max.at(group), lever.exponent);
}

/// How many groups the lever's lists tell apart: at least 1, and never more than a list holds.
std::size_t listedGroups(const LeverSettings& lever) {
    const std::size_t limits = lever.max.each.size();
    const std::size_t weights = lever.weights.each.size();
    if (limits > 0 && weights > 0) return std::min(limits, weights);
    return std::max({limits, weights, std::size_t{1}});
}

/// Σ g_m b̂_m u_max^a T, in the model's units.
double fullAdvertisingSpend(const Scenario& scenario) {
    const std::size_t groups = listedGroups(scenario.direct);
    std::vector<double> shares(groups, 1.0 / static_cast<double>(groups));
    if (groups > 1) {
        try {
            const Audience audience = makeAudience(scenario);
            for (std::size_t m = 0; m < std::min(groups, audience.groups.size()); ++m) {
                shares[m] = audience.groups[m].share;
            }
        } catch (const InputError&) {
            // The sums stay editable while the groups are being mended; equal shares stand in.
        }
    }
    double rate = 0;
    for (std::size_t m = 0; m < groups; ++m) rate += shares[m] * costAtMax(scenario.direct, m);
    return rate * scenario.duration;
}

/// The largest ĉ_m v_max^e.
double largestRewardFactor(const Scenario& scenario) {
    double largest = 0;
    for (std::size_t m = 0; m < listedGroups(scenario.wordOfMouth); ++m) {
        largest = std::max(largest, costAtMax(scenario.wordOfMouth, m));
    }
    return largest;
}

/// Leaves `value` as it was typed unless it really changes.
void update(double& value, double wanted) {
    if (std::abs(wanted - value) > 1e-13 * value) value = wanted;
}

}  // namespace

Sums sumsOf(const Scenario& scenario) {
    const Display& display = scenario.display;
    return {.budget = display.money(scenario.budget),
            .fullAdvertising = display.money(fullAdvertisingSpend(scenario)),
            .largestReward =
                scenario.relativeCost * largestRewardFactor(scenario) * display.moneyPerUnit};
}

void setSums(Scenario& scenario, const Sums& sums) {
    Display& display = scenario.display;
    const double rewardPrice = scenario.relativeCost * display.moneyPerUnit;
    const double advertising = fullAdvertisingSpend(scenario);
    if (advertising > 0 && sums.fullAdvertising > 0) {
        update(display.moneyPerUnit, sums.fullAdvertising / (advertising * display.population));
    }
    update(scenario.budget, display.spend(sums.budget));
    const double factor = largestRewardFactor(scenario);
    update(scenario.relativeCost,
           (factor > 0 ? sums.largestReward / factor : rewardPrice) / display.moneyPerUnit);
}

}  // namespace groundswell

#include "core/scenario/progress.h"

#include <algorithm>

namespace groundswell {

void SourceCounts::set(Lever lever, std::optional<double> share) {
    if (lever.isReward()) {
        referrals = share;
        return;
    }
    channels.resize(std::max(channels.size(), lever.index + 1));
    channels[lever.index] = share;
    while (!channels.empty() && !channels.back()) channels.pop_back();
}

void SourceCounts::scale(double factor) {
    if (referrals) *referrals *= factor;
    for (std::optional<double>& share : channels) {
        if (share) *share *= factor;
    }
}

double SourceCounts::total() const {
    double sum = referrals.value_or(0);
    for (const std::optional<double>& share : channels) sum += share.value_or(0);
    return sum;
}

bool Progress::hasSources() const {
    return std::any_of(observed.begin(), observed.end(),
                       [](const Count& count) { return !count.sources.isEmpty(); });
}

}  // namespace groundswell

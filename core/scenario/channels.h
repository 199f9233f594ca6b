#pragma once

// Named channels, as a planner describes them: by three sums of money and a mix of people. Changing
// one of these keeps the others.

#include <functional>
#include <string>
#include <vector>

#include "core/network/audience.h"
#include "core/scenario/project.h"

namespace groundswell {

/// In money. The sums are for a week, with every group at the same share of its limit.
struct ChannelFacts {
    double price = 0;      ///< Of one person, when spending lightly, in the dearest group.
    double doublesAt = 0;  ///< The spend at which a person costs twice that. It may be infinite.
    double most = 0;
};

ChannelFacts channelFacts(const Scenario& scenario, std::size_t channel);

/// Keeps the channel's mix of people, the proportions of its prices, and the ad money of the past.
void setChannelFacts(Scenario& scenario, std::size_t channel, const ChannelFacts& facts);

/// Changes a channel's `LeverSettings`, and keeps `doublesAt` and `most`.
void changeChannel(Scenario& scenario, std::size_t channel,
                   const std::function<void(LeverSettings&)>& change);

/// A mix, by group and with 1 for the largest, that favours people in proportion to their contacts
/// squared: those who follow creators and pass things on.
std::vector<double> wellConnectedMix(const Audience& audience);

/// Something to start from. The prices are multiples of what the scenario's channels cost.
struct ChannelPreset {
    std::string name;
    double relativePrice = 1;
    bool targeted = false;
    bool reachesTheWellConnected = false;
};

const std::vector<ChannelPreset>& channelPresets();

/// Adds a channel under a name that is free, sized to the budget. A plain first channel gets a
/// name. There must be room for it.
void addChannel(Scenario& scenario, const ChannelPreset& preset);

/// Whether money has been spent on it. Removing it would then rewrite the past.
bool hasBeenUsed(const Scenario& scenario, std::size_t channel);

/// The rules and the changes of price that name it go with it. It must not be the only one.
void removeChannel(Project& project, std::size_t channel);

}  // namespace groundswell

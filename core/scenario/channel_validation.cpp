// The rules for channels and events, and for the user's own words.

#include <fmt/format.h>

#include "core/scenario/parameters.h"
#include "core/scenario/validation.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// Beyond it, a factor is a slip of the hand.
constexpr Bounds talkFactorBounds{0, 100};
constexpr Bounds priceFactorBounds{1e-3, 1e3};

void checkEvent(const Scenario& scenario, const Event& event, const std::string& key,
                std::size_t groups) {
    checkPeriod(
        scenario, key, event.from, event.to,
        "A plan that changes smoothly cannot allow for an event. Change the plan in steps.");
    amountBounds.check(key + ".outside", event.outside.shared);
    checkPerGroup(key + ".outside", event.outside, groups);
    checkRate(key + ".outside", event.outside.largest(), scenario.duration);
    talkFactorBounds.check(key + ".spreading_rate", event.spreadingRate);
    priceFactorBounds.check(key + ".price", event.price);
    checkChannelIndex(scenario, key, event.channel);
}

}  // namespace

void checkChannelIndex(const Scenario& scenario, const std::string& key,
                       std::optional<std::size_t> channel) {
    if (!channel || (*channel < scenario.levers.channelCount() && scenario.hasNamedChannels())) {
        return;
    }
    refuse(key + ".channel", std::to_string(*channel + 1), "there is no such channel",
           "Its channel no longer exists.");
}

void checkChannelInputs(const Scenario& scenario) {
    if (const auto& words = scenario.display.outcome;
        words && (trimmed(words->one).empty() || trimmed(words->many).empty())) {
        refuse("display.outcome", "partly empty", "it needs a word for one and a word for many",
               "What counts needs a word for one and a word for many.");
    }
    for (std::size_t j = 0; scenario.hasNamedChannels() && j < scenario.levers.channelCount();
         ++j) {
        const std::string key = fmt::format("channels.{}.name", j + 1);
        const std::string name = lowered(trimmed(scenario.channel(j).name));
        if (name.empty()) {
            refuse(key, "empty", "each channel needs a name", "Each channel needs a name.");
        }
        for (std::size_t earlier = 0; earlier < j; ++earlier) {
            if (lowered(trimmed(scenario.channel(earlier).name)) != name) continue;
            const std::string quoted = '"' + excerpt(scenario.channel(j).name) + '"';
            refuse(key, quoted, fmt::format("channel {} has that name already", earlier + 1),
                   fmt::format("Two channels are called {}. Give each its own name.", quoted));
        }
    }
}

void checkEventInputs(const Scenario& scenario, std::size_t groups) {
    const std::vector<Event>& events = scenario.events;
    if (events.size() > mostKnownEvents) {
        refuse("events", fmt::format("a list of {}", events.size()),
               fmt::format("it may hold at most {}", mostKnownEvents),
               fmt::format("There can be at most {} events.", mostKnownEvents));
    }
    for (std::size_t i = 0; i < events.size(); ++i) {
        checkEvent(scenario, events[i], fmt::format("events.{}", i + 1), groups);
    }
    for (const Event& event : events) {
        double talk = scenario.spreadingRate.peak() * scenario.duration;
        for (const Event& other : events) {
            if (other.holdsAt(event.from.value_or(0))) talk *= std::max(other.spreadingRate, 1.0);
        }
        if (talk <= mostEvents) continue;
        throw InputError("The events multiply word of mouth beyond anything that can be followed.",
                         "events");
    }
}

}  // namespace groundswell

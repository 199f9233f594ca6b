#include "core/files/lever_sections.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/scenario/validation.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

void readLever(const JsonField& field, LeverSettings& settings) {
    readIfGiven(field, "max", settings.max);
    readIfGiven(field, "weights", settings.weights);
    readIfGiven(field, "exponent", settings.exponent);
    readIfGiven(field, "base_price", settings.basePrice);
    readIfGiven(field, "min", settings.min);
    readIfGiven(field, "relative_cost", settings.relativeCost);
    readIfGiven(field, "round_to", settings.roundTo);
    readIfGiven(field, "friends_share", settings.friendsShare);
    if (const auto flag = field.find("saturates")) settings.saturates = flag->truth();
    if (const auto flag = field.find("targeted")) settings.targeted = flag->truth();
    if (const auto flag = field.find("steady")) settings.steady = flag->truth();
    if (const auto paid = field.find("paid_for")) {
        settings.claimed = paid->isText()
                               ? static_cast<double>(paid->choice({"extra", "every"}))
                               : paid->number(R"(it must be "extra", "every" or a share)");
    }
}

Json leverJson(const LeverSettings& lever) {
    Json json = Json::object();
    if (!lever.name.empty()) json["name"] = lever.name;
    json["max"] = perGroupJson(lever.max);
    json["weights"] = perGroupJson(lever.weights);
    json["exponent"] = jsonNumber(lever.exponent);
    if (lever.basePrice != PerGroup{}) json["base_price"] = perGroupJson(lever.basePrice);
    if (lever.min != PerGroup{}) json["min"] = perGroupJson(lever.min);
    if (!lever.targeted) json["targeted"] = false;
    if (lever.steady) json["steady"] = true;
    return json;
}

void refuseManyChannels(const JsonField& list, std::size_t count) {
    if (count > mostChannels) {
        list.refuse(fmt::format("it may hold at most {} channels", mostChannels));
    }
}

std::vector<LeverSettings> readChannels(const JsonField& list) {
    std::vector<LeverSettings> channels = list.list([](const JsonField& field) {
        field.allowKeys({"name", "max", "weights", "exponent", "base_price", "targeted", "steady"});
        LeverSettings channel = Scenario().channel(0);
        channel.name = field.required("name").text();
        if (trimmed(channel.name).empty()) {
            field.required("name").refuse("each channel needs a name");
        }
        readLever(field, channel);
        return channel;
    });
    refuseManyChannels(list, channels.size());
    if (channels.empty()) channels.emplace_back();  // one that is off
    return channels;
}

std::optional<std::size_t> readChannelName(const JsonField& object, const Scenario& scenario) {
    const auto field = object.find("channel");
    if (!field) return {};
    if (!scenario.hasNamedChannels()) field->refuse(R"(the scenario has no "channels")");
    std::vector<std::string> names;
    for (const Lever each : scenario.levers.channels()) {
        if (scenario.levers[each].name == field->text()) return each.index;
        names.push_back(scenario.levers[each].name);
    }
    field->refuse(fmt::format(R"(there is no such channel. The nearest is "{}")",
                              excerpt(nearestWord(field->text(), names))));
}

Rule readRule(const JsonField& field, const Scenario& scenario) {
    field.allowKeys({"lever", "channel", "groups", "from", "to", "each", "min", "max", "reached"});
    Rule rule{.channel = readChannelName(field, scenario)};
    if (const auto lever = field.find("lever")) {
        rule.lever = static_cast<LeverKind>(
            lever->choice({leverKey(LeverKind::Ads), leverKey(LeverKind::Reward)}));
        if (rule.channel && rule.lever == LeverKind::Reward) {
            lever->refuse("the rule names a channel");
        }
    }
    if (rule.channel) rule.lever = LeverKind::Ads;
    if (const auto groups = field.find("groups")) {
        rule.groups = groups->list([](const JsonField& group) {
            return static_cast<std::size_t>(group.whole({1, mostGroups, true}) - 1);
        });
        if (rule.groups.empty()) groups->refuse("it must name a group, or be left out for all");
    }
    readIfGiven(field, "from", rule.from);
    readIfGiven(field, "to", rule.to);
    readIfGiven(field, "each", rule.each);
    readIfGiven(field, "min", rule.min);
    readIfGiven(field, "max", rule.max);
    readIfGiven(field, "reached", rule.reached);
    return rule;
}

Json ruleJson(const Rule& rule, const Scenario& scenario) {
    Json json = Json::object();
    if (rule.channel) {
        json["channel"] = scenario.channel(*rule.channel).name;
    } else if (rule.lever) {
        json["lever"] = leverKey(*rule.lever);
    }
    for (const std::size_t group : rule.groups) json["groups"].push_back(group + 1);
    writeIfGiven(json, "from", rule.from);
    writeIfGiven(json, "to", rule.to);
    writeIfGiven(json, "each", rule.each);
    writeIfGiven(json, "min", rule.min);
    writeIfGiven(json, "max", rule.max);
    writeIfGiven(json, "reached", rule.reached);
    return json;
}

Event readEvent(const JsonField& field, const Scenario& scenario) {
    field.allowKeys({"name", "from", "to", "outside", "spreading_rate", "price", "channel"});
    Event event{.channel = readChannelName(field, scenario)};
    readIfGiven(field, "name", event.name);
    readIfGiven(field, "from", event.from);
    readIfGiven(field, "to", event.to);
    readIfGiven(field, "outside", event.outside);
    readIfGiven(field, "spreading_rate", event.spreadingRate);
    readIfGiven(field, "price", event.price);
    return event;
}

Json eventJson(const Event& event, const Scenario& scenario) {
    Json json = Json::object();
    if (!event.name.empty()) json["name"] = event.name;
    writeIfGiven(json, "from", event.from);
    writeIfGiven(json, "to", event.to);
    if (event.outside != PerGroup{}) json["outside"] = perGroupJson(event.outside);
    writeUnless(1, json, "spreading_rate", event.spreadingRate);
    writeUnless(1, json, "price", event.price);
    if (event.channel) json["channel"] = scenario.channel(*event.channel).name;
    return json;
}

GroupCurves readGroupCurves(const JsonField& field) {
    return field.list([](const JsonField& curve) { return curve.numbers(); });
}

Json curvesJson(const GroupCurves& curves) {
    Json json = Json::array();
    for (const auto& curve : curves) json.push_back(jsonNumbers(curve));
    return json;
}

/// Whether every channel has a number wherever `sum` has one, and they add up to it.
bool addsUpTo(const ByLever<GroupCurves>& curves, const GroupCurves& sum) {
    const auto isAsLong = [](const auto& a, const auto& b) { return a.size() == b.size(); };
    for (const Lever channel : curves.channels()) {
        if (!std::ranges::equal(curves[channel], sum, isAsLong)) return false;
    }
    return std::ranges::equal(sumOfChannels(curves), sum,
                              [](const auto& found, const auto& stated) {
                                  return std::ranges::equal(found, stated, [](double a, double b) {
                                      return std::abs(a - b) <= 1e-4 * std::abs(b);
                                  });
                              });
}

}  // namespace

void readIfGiven(const JsonField& object, const std::string& key, double& value) {
    if (const auto field = object.find(key)) value = field->number();
}

void readIfGiven(const JsonField& object, const std::string& key, std::optional<double>& value) {
    if (const auto field = object.find(key)) value = field->number();
}

void readIfGiven(const JsonField& object, const std::string& key, std::string& value) {
    if (const auto field = object.find(key)) value = field->text();
}

void readIfGiven(const JsonField& object, const std::string& key, PerGroup& values) {
    const auto field = object.find(key);
    if (!field) return;
    const std::string rule = "it must be one number, or a list with one for each group";
    values = field->isList() ? PerGroup{.each = field->numbers()} : PerGroup{field->number(rule)};
    if (field->isList() && values.each.empty()) field->refuse(rule);
}

void writeIfGiven(Json& object, const char* key, const std::optional<double>& value) {
    if (value) object[key] = jsonNumber(*value);
}

void writeUnless(double usual, Json& object, const char* key, double value) {
    if (value != usual) object[key] = jsonNumber(value);
}

Json perGroupJson(const PerGroup& values) {
    return values.each.empty() ? jsonNumber(values.shared) : jsonNumbers(values.each);
}

void readLevers(const JsonField& field, Scenario& scenario) {
    const auto direct = field.find("direct");
    if (const auto channels = field.find("channels")) {
        if (direct) {
            throw InputError(
                R"(A scenario has either "direct" or "channels", and this one has both. Make "direct" one of the channels.)",
                channels->path());
        }
        scenario.levers = {readChannels(*channels), scenario.reward()};
    } else if (direct) {
        direct->allowKeys({"max", "weights", "exponent", "base_price"});
        readLever(*direct, scenario.channel(0));
    }
    if (const auto rewards = field.find("word_of_mouth")) {
        rewards->allowKeys({"max", "weights", "exponent", "relative_cost", "paid_for", "min",
                            "round_to", "saturates", "targeted", "steady", "friends_share"});
        readLever(*rewards, scenario.reward());
    }
}

void writeLevers(const Scenario& scenario, Json& json) {
    if (scenario.hasNamedChannels()) {
        for (const Lever each : scenario.levers.channels()) {
            json["channels"].push_back(leverJson(scenario.levers[each]));
        }
    } else {
        json["direct"] = leverJson(scenario.channel(0));
    }
    const LeverSettings& settings = scenario.reward();
    Json& rewards = json["word_of_mouth"] = leverJson(settings);
    rewards["relative_cost"] = jsonNumber(settings.relativeCost);
    writeUnless(0, rewards, "paid_for", settings.claimed);
    if (settings.claimed == 1) rewards["paid_for"] = "every";
    writeUnless(0, rewards, "round_to", settings.roundTo);
    if (settings.saturates) rewards["saturates"] = true;
    writeUnless(0, rewards, "friends_share", settings.friendsShare);
}

void readRulesAndEvents(const JsonField& field, Scenario& scenario) {
    if (const auto rules = field.find("rules")) {
        std::size_t index = 0;
        scenario.rules = rules->list([&](const JsonField& rule) {
            return inRule(index++, [&] { return readRule(rule, scenario); });
        });
    }
    if (const auto events = field.find("events")) {
        scenario.events =
            events->list([&](const JsonField& each) { return readEvent(each, scenario); });
    }
}

void writeRulesAndEvents(const Scenario& scenario, Json& json) {
    for (const Event& event : scenario.events) json["events"].push_back(eventJson(event, scenario));
    for (const Rule& rule : scenario.rules) json["rules"].push_back(ruleJson(rule, scenario));
}

ByLever<GroupCurves> readLeverCurves(const JsonField& field) {
    const auto channels = field.find("channels");
    std::vector<GroupCurves> ads = channels
                                       ? channels->list(readGroupCurves)
                                       : std::vector(1, readGroupCurves(field.required("direct")));
    if (channels) refuseManyChannels(*channels, ads.size());
    if (channels && ads.empty()) channels->refuse("it needs curves for each channel");
    ByLever<GroupCurves> curves(std::move(ads), readGroupCurves(field.required("word_of_mouth")));
    if (const auto sum = field.find("direct");
        channels && sum && !addsUpTo(curves, readGroupCurves(*sum))) {
        sum->refuse(R"(beside "channels" it must be their sum, or be left out)");
    }
    return curves;
}

void writeLeverCurves(const ByLever<GroupCurves>& curves, bool withChannels, Json& json) {
    json["direct"] = curvesJson(sumOfChannels(curves));
    json["word_of_mouth"] = curvesJson(curves.reward());
    if (!withChannels) return;
    for (const Lever channel : curves.channels()) {
        json["channels"].push_back(curvesJson(curves[channel]));
    }
}

GroupCurves sumOfChannels(const ByLever<GroupCurves>& curves) {
    GroupCurves sum = curves.channel(0);
    for (const Lever channel : curves.channels().subspan(1)) {
        for (std::size_t m = 0; m < sum.size(); ++m) {
            for (std::size_t i = 0; i < sum[m].size(); ++i) {
                sum[m][i] += curves[channel].at(m).at(i);
            }
        }
    }
    return sum;
}

}  // namespace groundswell

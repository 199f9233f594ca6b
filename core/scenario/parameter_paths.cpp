#include "core/scenario/parameter_paths.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "core/scenario/campaign.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/parameter_builders.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

using Indices = std::vector<std::size_t>;  // from 0

/// The members of one list. In `pattern`, each "#" stands for an index.
struct Family {
    std::string pattern;
    std::function<Parameter(const std::string& key, const Indices&)> make;
};

[[noreturn]] void refusePath(const std::string& key, const std::string& reason) {
    throw InputError(fmt::format("This scenario has no \"{}\": {}.", key, reason), key);
}

template <typename List>
auto& memberOf(List& list, std::size_t index, const std::string& key, const char* things) {
    if (index >= list.size()) {
        refusePath(key, fmt::format("{} count from 1, and it has {}", things, list.size()));
    }
    return list[index];
}

/// A parameter that reads the same to both kinds of user. `locate` may first rewrite the scenario
/// in an equivalent form that has the number, so reading takes a copy.
template <typename Locate>
Parameter located(const std::string& key, Input input, Locate locate) {
    input.key = key;
    input.get = [locate](Scenario s) { return static_cast<double>(locate(s)); };
    input.set = [locate](Scenario& s, double value) {
        auto& number = locate(s);
        number = static_cast<std::remove_reference_t<decltype(number)>>(value);
    };
    return {input, input};
}

Span spanOfDegrees(double low, double high) {
    return {low, std::max(high, low + 1), low > 0 && high > 5 * low};
}

Span degreeSpan(const Scenario& scenario) {
    const auto classes = degreeDistribution(scenario.network).classes;
    return spanOfDegrees(classes.front().degree, classes.back().degree);
}

/// One group's member of an input that groups may differ in. Refusals name `key`.
Input groupInput(const Input& whole, std::size_t group, const std::string& key) {
    if (!whole.getEach) return {};
    const auto listOf = [getEach = whole.getEach](const Scenario& s) {
        PerGroup values = getEach(s);
        if (!values.each.empty()) return values;
        return PerGroup{.each = std::vector<double>(makeAudience(s).groups.size(), values.shared)};
    };
    Input input = whole;
    input.key += fmt::format(".{}", group + 1);
    input.name += fmt::format(", group {}", group + 1);
    input.getEach = {};
    input.setEach = {};
    input.get = [=](const Scenario& s) {
        PerGroup values = listOf(s);
        return memberOf(values.each, group, key, "groups");
    };
    input.set = [=, setEach = whole.setEach](Scenario& s, double value) {
        PerGroup values = listOf(s);
        memberOf(values.each, group, key, "groups") = value;
        setEach(s, values);
    };
    input.isStated = [get = input.get, isStated = whole.isStated](const Scenario& s) {
        return isStated(s) && !std::isnan(get(s));
    };
    if (input.whyUnstated.empty()) input.whyUnstated = "that lever costs nothing in that group";
    return input;
}

Parameter groupMember(const Parameter& whole, std::size_t group, const std::string& key) {
    return {groupInput(whole.paper, group, key), groupInput(whole.planner, group, key),
            fmt::format("{}.{}", whole.key, group + 1)};
}

Parameter bothWeights(const std::string& key, const Indices& at) {
    Input input = groupInput(parameter("direct.weights").paper, at[0], key);
    input.key = key;
    input.name = fmt::format("Cost weights b = c, group {}", at[0] + 1);
    input.help = "Multiplies what both levers cost in this group.";
    input.set = [direct = input.set,
                 rewards = groupInput(parameter("word_of_mouth.weights").paper, at[0], key).set](
                    Scenario& s, double weight) {
        direct(s, weight);
        rewards(s, weight);
    };
    return {input};
}

/// Between the cuts on either side.
Span cutSpan(const Scenario& scenario, std::size_t cut) {
    const std::vector<Group> groups = makeAudience(scenario).groups;
    return spanOfDegrees(groups.at(cut).minDegree(), groups.at(cut + 1).maxDegree() - 1);
}

Parameter cutMember(const std::string& key, const Indices& at) {
    Parameter result =
        located(key,
                {.name = fmt::format("Last degree of group {}", at[0] + 1),
                 .help = "People with more contacts than this belong to a later group.",
                 .bounds = degreeBounds,
                 .span = [=](const Scenario& s) { return cutSpan(s, at[0]); }},
                [=](Scenario& s) -> int& {
                    if (const auto* even = std::get_if<GroupCount>(&s.groups)) {
                        s.groups = GroupCuts{evenCuts(makeAudience(s).distribution, even->count)};
                    }
                    auto* spec = std::get_if<GroupCuts>(&s.groups);
                    if (!spec) {
                        refusePath(key, isByContacts(s.groups) ? "its groups are given as ranges"
                                                               : "its groups are not by contacts");
                    }
                    return memberOf(spec->cuts, at[0], key, "cuts");
                });
    result.planner.name = fmt::format("Most contacts in group {}", at[0] + 1);
    return result;
}

/// Whether the last index names the first of a pair.
bool isFirstOfPair(const std::string& key, const Indices& at, const char* meaning) {
    if (at.back() > 1) refusePath(key, fmt::format("the last part must be {}", meaning));
    return at.back() == 0;
}

Parameter rangeMember(const std::string& key, const Indices& at) {
    const bool first = isFirstOfPair(key, at, "1 for the first degree or 2 for the last");
    return located(key,
                   {.name = fmt::format("{} of range {} of group {}", first ? "Start" : "End",
                                        at[1] + 1, at[0] + 1),
                    .help = "One end of a range of degrees.",
                    .bounds = degreeBounds,
                    .span = degreeSpan},
                   [=](Scenario& s) -> int& {
                       auto* spec = std::get_if<GroupRanges>(&s.groups);
                       if (!spec) refusePath(key, "its groups are not given as ranges");
                       auto& ranges = memberOf(spec->ranges, at[0], key, "groups");
                       DegreeRange& range = memberOf(ranges, at[1], key, "a group's ranges");
                       return first ? range.first : range.last;
                   });
}

Parameter cornerMember(const std::string& key, const Indices& at) {
    const bool time = isFirstOfPair(key, at, "1 for the corner's time or 2 for its rate");
    const auto locate = [=](Scenario& s) -> double& {
        auto& corner = memberOf(s.spreadingRate.corners, at[0], key, "corners");
        return time ? corner.when : corner.rate;
    };
    if (time) {
        return located(key,
                       {.name = fmt::format("Time of corner {}", at[0] + 1),
                        .help = "How far into the campaign interest changes course.",
                        .quantity = Quantity::Share,
                        .bounds = {0, 1},
                        .span =
                            [](const Scenario&) {
                                return Span{0.02, 0.98};
                            }},
                       locate);
    }
    const Parameter& whole = parameter("spreading_rate");
    Parameter result = located(key, whole.paper, locate);
    result.planner = converted(whole.planner, result.paper, weeklyChanceOf, rateOfWeeklyChance);
    result.planner.key = key;
    for (Input* input : {&result.paper, &result.planner}) {
        input->name += fmt::format(", corner {}", at[0] + 1);
        input->help = "The height of one corner of the curve of interest over time.";
    }
    return result;
}

template <typename Number>
Family tableFamily(const std::string& column, const Bounds& bounds,
                   std::vector<Number> TableNetwork::*member) {
    return {"network." + column + ".#", [=](const std::string& key, const Indices& at) {
                Parameter result =
                    located(key,
                            {.name = fmt::format("Row {} of the table's {}", at[0] + 1, column),
                             .help = "One cell of the table of people by contacts.",
                             .bounds = bounds},
                            [=](Scenario& s) -> Number& {
                                auto* table = std::get_if<TableNetwork>(&s.network);
                                if (!table) refusePath(key, "its network is not of kind \"table\"");
                                return memberOf(table->*member, at[0], key, "rows");
                            });
                result.paper.span = [get = result.paper.get](const Scenario& s) {
                    return Span{0, std::max(1.0, 2 * get(s))};
                };
                result.planner = result.paper;
                return result;
            }};
}

/// Numbers that only the command line sets by their paths, so they need no names or spans.
template <typename Locate>
Family unlisted(std::string pattern, const Bounds& bounds, Locate locate) {
    return {std::move(pattern), [=](const std::string& key, const Indices& at) {
                return Parameter{
                    located(key, {.name = key, .bounds = bounds}, [=](Scenario& s) -> double& {
                        return locate(s, key, at);
                    }).paper};
            }};
}

template <typename Value>
Value& created(std::optional<Value>& value) {
    return value ? *value : value.emplace();
}

Family ruleFamily(const std::string& name, const Bounds& bounds,
                  std::optional<double> Rule::*member) {
    return unlisted("rules.#." + name, bounds,
                    [member](Scenario& s, const std::string& key, const Indices& at) -> double& {
                        return created(memberOf(s.rules, at[0], key, "rules").*member);
                    });
}

Family eventFamily(const std::string& name, double& (*locate)(Event&)) {
    return unlisted("events.#." + name, amountBounds,
                    [locate](Scenario& s, const std::string& key, const Indices& at) -> double& {
                        return locate(memberOf(s.events, at[0], key, "events"));
                    });
}

Family uncertaintyFamily(const std::string& name, const Bounds& bounds,
                         double Uncertainty::*member) {
    return unlisted("uncertainty." + name, bounds,
                    [member](Scenario& s, const std::string&, const Indices&) -> double& {
                        return created(s.uncertainty).*member;
                    });
}

double& progressNumber(Scenario& scenario, const std::string& key, const Indices& at) {
    if (!scenario.progress) refusePath(key, "its campaign has not started");
    Progress& progress = *scenario.progress;
    if (at.empty()) return key == "progress.until" ? progress.until : created(progress.spent);
    Count& count = memberOf(progress.observed, at[0], key, "rows");
    return isFirstOfPair(key, at, "1 for the count's time or 2 for its share") ? count.time
                                                                               : count.share;
}

const std::vector<Family>& families() {
    static const std::vector<Family> all = [] {
        std::vector<Family> list{
            {"weights.#", bothWeights},
            {"groups.cuts.#", cutMember},
            {"groups.ranges.#.#.#", rangeMember},
            {"spreading_rate.#.#", cornerMember},
            tableFamily("degrees", degreeBounds, &TableNetwork::degrees),
            tableFamily("weights", tableWeightBounds, &TableNetwork::weights),
            ruleFamily("from", amountBounds, &Rule::from),
            ruleFamily("to", amountBounds, &Rule::to),
            ruleFamily("each", positiveBounds, &Rule::each),
            ruleFamily("min", amountBounds, &Rule::min),
            ruleFamily("max", amountBounds, &Rule::max),
            ruleFamily("reached", {0, 1}, &Rule::reached),
            eventFamily("from", [](Event& event) -> double& { return created(event.from); }),
            eventFamily("to", [](Event& event) -> double& { return created(event.to); }),
            eventFamily("price", [](Event& event) -> double& { return event.price; }),
            eventFamily("spreading_rate",
                        [](Event& event) -> double& { return event.spreadingRate; }),
            eventFamily("outside",
                        [](Event& event) -> double& {
                            event.outside = {event.outside.largest()};
                            return event.outside.shared;
                        }),
            uncertaintyFamily("spreading_rate", deviationBounds, &Uncertainty::spreadingRate),
            uncertaintyFamily("direct", deviationBounds, &Uncertainty::direct),
            uncertaintyFamily("counts", countDeviationBounds, &Uncertainty::counts),
            uncertaintyFamily("drift", deviationBounds, &Uncertainty::drift),
            unlisted("progress.until", amountBounds, progressNumber),
            unlisted("progress.spent", amountBounds, progressNumber),
            unlisted("progress.observed.#.#", amountBounds, progressNumber)};
        return list;
    }();
    return all;
}

/// Takes the indices out of a path, and leaves a "#" for each. An index of 0 wraps round to one
/// that no list has.
std::pair<std::string, Indices> splitPath(std::string_view key) {
    std::string pattern;
    Indices indices;
    for (std::size_t start = 0; start <= key.size();) {
        const std::size_t end = std::min(key.find('.', start), key.size());
        std::size_t index = 0;
        const auto parsed = std::from_chars(key.data() + start, key.data() + end, index);
        const bool isIndex = parsed.ec == std::errc() && parsed.ptr == key.data() + end;
        if (isIndex) indices.push_back(index - 1);
        if (start > 0) pattern += '.';
        pattern += isIndex ? "#" : key.substr(start, end - start);
        start = end + 1;
    }
    return {pattern, indices};
}

[[noreturn]] void refuseUnknownPath(const Scenario& scenario, std::string_view key,
                                    const Indices& indices) {
    std::vector<std::string> known;
    for (const Parameter& each : parameters()) {
        for (const Input* input : {&each.paper, &each.planner}) {
            if (!input->appliesTo(scenario)) continue;
            known.push_back(input->key);
            if (input->getEach) {
                known.push_back(
                    fmt::format("{}.{}", input->key, indices.empty() ? 1 : indices.back() + 1));
            }
        }
    }
    for (const Family& family : families()) {
        std::string path = family.pattern;
        for (std::size_t i = 0, mark = 0; (mark = path.find('#')) != std::string::npos; ++i) {
            path.replace(mark, 1, std::to_string(i < indices.size() ? indices[i] + 1 : 1));
        }
        known.push_back(path);
    }
    throw InputError(fmt::format(R"("{}" is not a number in a scenario; did you mean "{}"?)",
                                 excerpt(key), nearestWord(key, known)),
                     std::string(key));
}

Parameter memberAt(const Scenario& scenario, std::string_view key) {
    const auto [pattern, indices] = splitPath(key);
    const std::string_view stem = key.substr(0, key.rfind('.'));
    for (const Parameter& whole : parameters()) {
        const bool isItsKey =
            !stem.empty() && (whole.paper.key == stem || whole.planner.key == stem);
        if (isItsKey && pattern.ends_with(".#") && !key.ends_with('#') &&
            (whole.paper.getEach || whole.planner.getEach)) {
            return groupMember(withChannelName(scenario, whole), indices.back(), std::string(key));
        }
    }
    for (const Family& family : families()) {
        if (family.pattern == pattern && key.find('#') == std::string_view::npos) {
            return family.make(std::string(key), indices);
        }
    }
    refuseUnknownPath(scenario, key, indices);
}

}  // namespace

Parameter parameterAt(const Scenario& scenario, std::string_view key) {
    for (const Parameter& each : parameters()) {
        if (!key.empty() && (each.key == key || each.planner.key == key)) {
            return withChannelName(scenario, each);
        }
    }
    return memberAt(scenario, key);
}

Input inputAt(const Scenario& scenario, std::string_view key, Units units) {
    const Parameter found = parameterAt(scenario, key);
    const Input& input = found.input(units);
    if (!input.exists()) refusePath(std::string(key), "it cannot be set in these units");
    if (!input.appliesTo(scenario)) refusePath(std::string(key), input.whyUnstated);
    input.get(scenario);  // refuses a member that is not there
    return input;
}

std::vector<std::string> keysByGroup(const Scenario& scenario, Units units) {
    std::vector<std::string> keys;
    for (const Lever lever : scenario.levers.all()) {
        const std::string path = leverPath(scenario, lever);
        const bool isNamed = lever.isChannel() && scenario.hasNamedChannels();
        if (units == Units::Paper || !isNamed) keys.push_back(path + ".max");
        keys.push_back(path + (units == Units::Paper ? ".weights"
                               : lever.isChannel()   ? ".base_price"
                                                     : ".relative_cost"));
    }
    if (scenario.value.largest() > 0) keys.emplace_back("value");
    return keys;
}

std::vector<Parameter> parametersOf(const Scenario& scenario, Units units) {
    std::vector<Parameter> list;
    const auto offer = [&](const Parameter& each) {
        if (each.input(units).appliesTo(scenario) && each.input(units).span) list.push_back(each);
    };
    const auto addMembers = [&](const std::string& stem, std::size_t count, const char* tail = "") {
        for (std::size_t i = 1; i <= count; ++i) {
            offer(memberAt(scenario, fmt::format("{}.{}{}", stem, i, tail)));
        }
    };
    for (const Parameter& each : parameters()) {
        if (each.input(units).appliesTo(scenario)) offer(withChannelName(scenario, each));
    }
    if (const std::size_t groups = makeAudience(scenario).groups.size(); groups > 1) {
        addMembers("weights", groups);
        for (const std::string& key : keysByGroup(scenario, units)) addMembers(key, groups);
        if (isByContacts(scenario.groups) &&
            !std::holds_alternative<GroupRanges>(scenario.groups)) {
            addMembers("groups.cuts", groups - 1);
        }
    }
    // A curve with more corners than this was not drawn corner by corner.
    constexpr std::size_t mostCornersOffered = 20;
    const std::size_t corners = scenario.spreadingRate.corners.size();
    if (!scenario.spreadingRate.isSteady() && corners <= mostCornersOffered) {
        addMembers("spreading_rate", corners, ".2");
    }
    return list;
}

}  // namespace groundswell

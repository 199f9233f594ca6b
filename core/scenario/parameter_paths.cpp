#include "core/scenario/parameter_paths.h"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "core/scenario/campaign.h"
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
    input.get = [locate](Scenario s) { return static_cast<double>(locate(s)); };
    input.set = [locate](Scenario& s, double value) {
        auto& number = locate(s);
        number = static_cast<std::remove_reference_t<decltype(number)>>(value);
    };
    return {key, input, input};
}

Span spanOfDegrees(double low, double high) {
    return {low, std::max(high, low + 1), low > 0 && high > 5 * low};
}

Span degreeSpan(const Scenario& scenario) {
    const auto classes = degreeDistribution(scenario.network).classes;
    return spanOfDegrees(classes.front().degree, classes.back().degree);
}

Parameter groupMember(const std::string& key, std::size_t group, Lever lever,
                      PerGroup LeverSettings::*member) {
    const bool limit = member == &LeverSettings::max;
    const Parameter& whole = parameter(leverKey(lever) + (limit ? ".max" : ".weights"));
    Parameter result = located(key, whole.paper, [=](Scenario& s) -> double& {
        PerGroup& values = s.lever(lever).*member;
        if (values.each.empty()) {
            values = {.each = std::vector<double>(makeAudience(s).groups.size(), values.shared)};
        }
        return memberOf(values.each, group, key, "groups");
    });
    result.planner.name = whole.planner.name;
    result.planner.quantity = whole.planner.quantity;
    if (limit && lever == Lever::Direct) result = asChance(key, result.paper, whole.planner);
    for (Input* input : {&result.paper, &result.planner}) {
        input->name += fmt::format(", group {}", group + 1);
    }
    return result;
}

Parameter bothWeights(const std::string& key, const Indices& at) {
    Input input = groupMember(key, at[0], Lever::Direct, &LeverSettings::weights).paper;
    input.help = "Multiplies what both levers cost in this group.";
    input.set =
        [direct = input.set,
         rewards = groupMember(key, at[0], Lever::WordOfMouth, &LeverSettings::weights).paper.set](
            Scenario& s, double weight) {
            direct(s, weight);
            rewards(s, weight);
        };
    Parameter result{key, input, input};
    result.paper.name = fmt::format("Cost weights b = c, group {}", at[0] + 1);
    result.planner.name = fmt::format("Cost factor, group {}", at[0] + 1);
    return result;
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
                        s.groups = GroupCuts{evenCuts(degreeDistribution(s.network), even->count)};
                    }
                    auto* spec = std::get_if<GroupCuts>(&s.groups);
                    if (!spec) refusePath(key, "its groups are given as ranges");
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
    Parameter result = asChance(key, located(key, whole.paper, locate).paper, whole.planner);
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

const std::vector<Family>& families() {
    static const std::vector<Family> all = [] {
        std::vector<Family> list{{"weights.#", bothWeights},
                                 {"groups.cuts.#", cutMember},
                                 {"groups.ranges.#.#.#", rangeMember},
                                 {"spreading_rate.#.#", cornerMember},
                                 tableFamily("degrees", degreeBounds, &TableNetwork::degrees),
                                 tableFamily("weights", tableWeightBounds, &TableNetwork::weights)};
        for (const Lever lever : levers) {
            for (const auto member : {&LeverSettings::max, &LeverSettings::weights}) {
                list.push_back(
                    {leverKey(lever) + (member == &LeverSettings::max ? ".max.#" : ".weights.#"),
                     [=](const std::string& key, const Indices& at) {
                         return groupMember(key, at[0], lever, member);
                     }});
            }
        }
        return list;
    }();
    return all;
}

/// Takes the indices off the end of a path, and leaves a "#" for each. An index of 0 wraps round
/// to one that no list has.
std::pair<std::string, Indices> splitPath(std::string_view key) {
    Indices indices;
    std::string marks;
    for (std::size_t dot = 0; (dot = key.rfind('.')) != std::string_view::npos;) {
        std::size_t index = 0;
        const char* end = key.data() + key.size();
        const auto parsed = std::from_chars(key.data() + dot + 1, end, index);
        if (parsed.ec != std::errc() || parsed.ptr != end) break;
        indices.insert(indices.begin(), index - 1);
        marks += ".#";
        key = key.substr(0, dot);
    }
    return {std::string(key) + marks, indices};
}

[[noreturn]] void refuseUnknownPath(const Scenario& scenario, std::string_view key,
                                    const Indices& indices) {
    std::vector<std::string> known;
    for (const Parameter& each : parameters()) {
        if (each.isStated(scenario)) known.push_back(each.key);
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
    for (const Family& family : families()) {
        if (family.pattern == pattern && key.find('#') == std::string_view::npos) {
            return family.make(std::string(key), indices);
        }
    }
    refuseUnknownPath(scenario, key, indices);
}

/// Any groups can be replaced by a count, but a network cannot borrow another kind's numbers.
bool applies(const Parameter& each, const Scenario& scenario) {
    return each.key == "groups.count" || each.isStated(scenario);
}

}  // namespace

Parameter parameterAt(const Scenario& scenario, std::string_view key) {
    for (const Parameter& each : parameters()) {
        if (each.key != key) continue;
        if (!applies(each, scenario)) refusePath(each.key, "its network is of another kind");
        return each;
    }
    Parameter member = memberAt(scenario, key);
    member.paper.get(scenario);  // refuses a member that is not there
    return member;
}

std::vector<Parameter> parametersOf(const Scenario& scenario) {
    std::vector<Parameter> list;
    for (const Parameter& each : parameters()) {
        if (applies(each, scenario)) list.push_back(each);
    }
    const auto addMembers = [&](const std::string& stem, std::size_t count, const char* tail = "") {
        for (std::size_t i = 1; i <= count; ++i) {
            list.push_back(memberAt(scenario, fmt::format("{}.{}{}", stem, i, tail)));
        }
    };
    if (const std::size_t groups = makeAudience(scenario).groups.size(); groups > 1) {
        addMembers("weights", groups);
        for (const Lever lever : levers) {
            addMembers(leverKey(lever) + ".weights", groups);
            addMembers(leverKey(lever) + ".max", groups);
        }
        if (!std::holds_alternative<GroupRanges>(scenario.groups)) {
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

#include "core/scenario/regrouping.h"

#include <algorithm>

#include "core/network/people.h"
#include "core/scenario/inheritance.h"
#include "core/scenario/people_edits.h"

namespace groundswell {
namespace {

using Membership = std::vector<std::size_t>;  // a group for each class

/// Cuts if they can say it, and ranges otherwise. Groups that have no class are dropped.
GroupSpec specOf(const DegreeDistribution& distribution, const Membership& membership) {
    GroupRanges spec;
    spec.ranges.resize(*std::max_element(membership.begin(), membership.end()) + 1);
    GroupCuts cuts;
    int first = 0;
    for (std::size_t i = 0; i < membership.size(); ++i) {
        const bool last = i + 1 == membership.size();
        if (!last && membership[i + 1] == membership[i]) continue;
        const int degree = last ? largestDegree : distribution.classes[i].degree;
        spec.ranges[membership[i]].push_back({first, degree});
        if (!last) cuts.cuts.push_back(degree);
        first = degree + 1;
    }
    if (std::is_sorted(membership.begin(), membership.end())) return cuts;
    std::erase_if(spec.ranges, [](const auto& ranges) { return ranges.empty(); });
    return spec;
}

/// The index of the first class of each run of one group, and the number of classes at the end.
std::vector<std::size_t> runStarts(const Membership& membership) {
    std::vector<std::size_t> starts{0};
    for (std::size_t i = 1; i < membership.size(); ++i) {
        if (membership[i] != membership[i - 1]) starts.push_back(i);
    }
    starts.push_back(membership.size());
    return starts;
}

std::size_t classesUpTo(const DegreeDistribution& distribution, int degree) {
    const auto& classes = distribution.classes;
    return std::partition_point(
               classes.begin(), classes.end(),
               [degree](const DegreeClass& each) { return each.degree <= degree; }) -
           classes.begin();
}

void assign(Membership& membership, std::size_t begin, std::size_t end, std::size_t group) {
    for (std::size_t i = begin; i < end; ++i) membership[i] = group;
}

/// Groups on `distribution` with the same runs as `old`, each about as large a share as it was.
GroupSpec withSameShares(const Audience& old, const DegreeDistribution& distribution) {
    const auto starts = runStarts(old.groupOfClass);
    const auto& classes = distribution.classes;
    const std::size_t runs = starts.size() - 1;
    if (runs > classes.size()) return GroupCount{static_cast<int>(old.groups.size())};

    Membership membership;
    double shortfall = 0;
    for (std::size_t run = 0; run < runs; ++run) {
        for (std::size_t i = starts[run]; i < starts[run + 1]; ++i) {
            shortfall += old.distribution.classes[i].share;
        }
        const std::size_t end = classes.size() - (runs - 1 - run);
        do {
            shortfall -= classes[membership.size()].share;
            membership.push_back(old.groupOfClass[starts[run]]);
        } while (membership.size() < end &&
                 (run + 1 == runs || classes[membership.size()].share / 2 < shortfall));
    }
    return specOf(distribution, membership);
}

}  // namespace

std::size_t statedGroupCount(const Scenario& scenario) {
    if (const auto* even = std::get_if<GroupCount>(&scenario.groups)) return even->count;
    if (const auto* spec = std::get_if<GroupCuts>(&scenario.groups)) return spec->cuts.size() + 1;
    if (const auto* spec = std::get_if<GroupRanges>(&scenario.groups)) return spec->ranges.size();
    if (const auto* spec = std::get_if<GroupsByInfluence>(&scenario.groups)) return spec->count;
    if (const auto* spec = std::get_if<GroupsByCommunity>(&scenario.groups)) return spec->count;
    const auto audience = audienceIfValid(scenario);
    return audience ? audience->groups.size() : 1;
}

bool hasGroupCount(const GroupSpec& groups) {
    return std::holds_alternative<GroupCount>(groups) ||
           std::holds_alternative<GroupsByInfluence>(groups) ||
           std::holds_alternative<GroupsByCommunity>(groups);
}

GroupSpec withGroupCount(const GroupSpec& groups, int count) {
    if (std::holds_alternative<GroupsByInfluence>(groups)) return GroupsByInfluence{count};
    if (std::holds_alternative<GroupsByCommunity>(groups)) return GroupsByCommunity{count};
    return GroupCount{count};
}

void regroup(Scenario& scenario, GroupSpec groups) {
    if (groups == scenario.groups) return;
    const Scenario before = scenario;
    scenario.groups = std::move(groups);
    if (scenario.progress) scenario.progress->frozen.groups.reset();
    inheritFromGroups(scenario, before);
}

void fitGroupsToNetwork(Scenario& scenario, const Scenario& before) {
    if (!contactListOf(scenario.network) && !isByContacts(scenario.groups)) {
        scenario.groups = GroupCount{static_cast<int>(statedGroupCount(before))};
    }
    fitPeopleToNetwork(scenario);
    if (!hasGroupCount(scenario.groups) && !audienceIfValid(scenario)) {
        const auto whole = audienceIfValid({.network = scenario.network, .groups = GroupCount{1}});
        if (!whole) return;
        const auto old = audienceIfValid(before);
        scenario.groups = old && old->byContacts
                              ? withSameShares(*old, whole->distribution)
                              : GroupCount{static_cast<int>(statedGroupCount(before))};
    }
    inheritFromGroups(scenario, before);
}

std::vector<int> dividersOf(const Audience& audience) {
    if (!audience.byContacts) return {};
    const auto starts = runStarts(audience.groupOfClass);
    std::vector<int> dividers;
    for (std::size_t run = 1; run + 1 < starts.size(); ++run) {
        dividers.push_back(audience.distribution.classes[starts[run] - 1].degree);
    }
    return dividers;
}

GroupSpec withDividerMoved(const Audience& audience, std::size_t divider, int degree) {
    Membership membership = audience.groupOfClass;
    const auto starts = runStarts(membership);
    const std::size_t begin = starts[divider];
    const std::size_t end = starts[divider + 2];
    const std::size_t split =
        std::clamp(classesUpTo(audience.distribution, degree), begin + 1, end - 1);
    assign(membership, begin, split, membership[begin]);
    assign(membership, split, end, membership[end - 1]);
    return specOf(audience.distribution, membership);
}

GroupSpec withDividerAdded(const Audience& audience, int degree) {
    Membership membership = audience.groupOfClass;
    const auto starts = runStarts(membership);
    const std::size_t split = classesUpTo(audience.distribution, degree);
    const std::size_t end = *std::lower_bound(starts.begin(), starts.end(), split);
    if (end > split && audience.groups.size() < mostGroups) {
        const std::size_t parent = membership[split];
        for (std::size_t& group : membership) group += group > parent ? 1 : 0;
        assign(membership, split, end, parent + 1);
    }
    return specOf(audience.distribution, membership);
}

GroupSpec withDividerRemoved(const Audience& audience, std::size_t divider) {
    Membership membership = audience.groupOfClass;
    const auto starts = runStarts(membership);
    assign(membership, starts[divider + 1], starts[divider + 2], membership[starts[divider]]);
    return specOf(audience.distribution, membership);
}

GroupSpec withGroupRanges(const Audience& audience, std::size_t group,
                          const std::vector<DegreeRange>& ranges) {
    // Odd numbers for the groups that exist leave room for a new one on either side of each.
    Membership old = audience.groupOfClass;
    for (std::size_t& each : old) each = 2 * each + 1;
    const std::size_t own = 2 * group + 1;

    Membership membership = old;
    const auto starts = runStarts(old);
    for (std::size_t run = 0; run + 1 < starts.size(); ++run) {
        const std::size_t begin = starts[run];
        const std::size_t end = starts[run + 1];
        std::size_t heir = begin > 0 ? old[begin - 1] : own - 1;
        for (std::size_t i = begin; i < end; ++i) {
            const int degree = audience.distribution.classes[i].degree;
            if (std::any_of(ranges.begin(), ranges.end(), [degree](const DegreeRange& range) {
                    return range.first <= degree && degree <= range.last;
                })) {
                membership[i] = own;
                heir = end < old.size() ? old[end] : own + 1;
            } else if (old[i] == own) {
                membership[i] = heir;
            }
        }
    }
    return specOf(audience.distribution, membership);
}

}  // namespace groundswell

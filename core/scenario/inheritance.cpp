#include "core/scenario/inheritance.h"

#include <algorithm>
#include <numeric>

#include "core/network/people.h"
#include "core/scenario/campaign.h"
#include "core/scenario/lever_prices.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// By new group, then old group: the share of the audience that went from the one to the other.
using Overlap = std::vector<std::vector<double>>;

/// Less than any person's share of an audience, and more than rounding leaves.
constexpr double nobody = 1e-13;

/// Some people of one group, next to each other in rank.
struct Slice {
    std::size_t group = 0;
    double share = 0;
};

std::vector<Slice> slicesOf(const Audience& audience) {
    std::vector<Slice> slices;
    if (!audience.byContacts) {
        for (const Group& group : audience.groups) slices.push_back({slices.size(), group.share});
        return slices;
    }
    for (std::size_t i = 0; i < audience.groupOfClass.size(); ++i) {
        const std::size_t group = audience.groupOfClass[i];
        if (slices.empty() || slices.back().group != group) slices.push_back({group});
        slices.back().share += audience.distribution.classes[i].share;
    }
    return slices;
}

Overlap overlapOf(const std::vector<Slice>& from, std::size_t oldGroups, const Audience& to) {
    Overlap overlap(to.groups.size(), std::vector<double>(oldGroups));
    std::size_t old = 0;
    double oldLeft = from[0].share;
    for (const Slice& slice : slicesOf(to)) {
        std::vector<double>& row = overlap[slice.group];
        double left = slice.share;
        while (left > oldLeft && old + 1 < from.size()) {
            row[from[old].group] += oldLeft;
            left -= oldLeft;
            oldLeft = from[++old].share;
        }
        row[from[old].group] += left;
        oldLeft -= left;
    }
    return overlap;
}

/// For two groupings of one contact list.
Overlap overlapOfPeople(const Audience& from, const Audience& to) {
    Overlap overlap(to.groups.size(), std::vector<double>(from.groups.size()));
    const double share = 1 / static_cast<double>(to.groupOfPerson.size());
    for (std::size_t person = 0; person < to.groupOfPerson.size(); ++person) {
        overlap[to.groupOfPerson[person]][from.groupOfPerson[person]] += share;
    }
    return overlap;
}

double sumOfShares(const std::vector<double>& shares) {
    return std::accumulate(shares.begin(), shares.end(), 0.0);
}

std::size_t indexOfLargest(const std::vector<double>& values) {
    return std::max_element(values.begin(), values.end()) - values.begin();
}

/// The groups on either side of an edit.
struct Succession {
    std::optional<Audience> from;  ///< Absent if the old groups were not valid.
    Audience to;
    bool sameNetwork = true;

    /// For values that were written for this many groups. If those are unknown, equal ones stand
    /// in.
    Overlap overlap(std::size_t oldGroups) const {
        const bool known = from && from->groups.size() == oldGroups;
        if (oldGroups == to.groups.size() && !(known && sameNetwork)) {
            Overlap same(oldGroups, std::vector<double>(oldGroups));
            for (std::size_t m = 0; m < oldGroups; ++m) {
                same[m][m] = (known ? *from : to).groups[m].share;
            }
            return same;
        }
        if (known && sameNetwork && !from->groupOfPerson.empty() && !to.groupOfPerson.empty()) {
            return overlapOfPeople(*from, to);
        }
        if (known) return overlapOf(slicesOf(*from), oldGroups, to);
        std::vector<Slice> equal(oldGroups);
        for (std::size_t m = 0; m < oldGroups; ++m) {
            equal[m] = {m, 1 / static_cast<double>(oldGroups)};
        }
        return overlapOf(equal, oldGroups, to);
    }

    double oldContacts(std::size_t group) const {
        return from && group < from->groups.size() ? from->groups[group].meanDegree + nobody : 1;
    }
};

bool namesGroups(const std::vector<Rule>& rules) {
    return std::any_of(rules.begin(), rules.end(),
                       [](const Rule& rule) { return !rule.groups.empty(); });
}

bool tellsGroupsApart(const Scenario& scenario) {
    const auto values = perGroupValues(scenario);
    return scenario.progress || namesGroups(scenario.rules) ||
           std::any_of(values.begin(), values.end(),
                       [](const PerGroup* each) { return !each->each.empty(); });
}

void inheritList(std::vector<double>& values, const Succession& groups) {
    if (values.empty() || values.size() == groups.to.groups.size()) return;
    std::vector<double> inherited;
    for (const auto& row : groups.overlap(values.size())) {
        inherited.push_back(values[indexOfLargest(row)]);
    }
    values = inherited;
}

/// How much of each old group's outlay goes into that of a new group, whose people came from `row`.
std::vector<double> outlayMix(std::vector<double> row, Lever lever, const Succession& groups,
                              std::size_t group) {
    double total = groups.to.groups[group].share;
    if (lever.isReward()) {
        // Offers are paid by the referral, and people refer in proportion to their contacts.
        for (std::size_t old = 0; old < row.size(); ++old) row[old] *= groups.oldContacts(old);
        total = sumOfShares(row);
    }
    for (double& share : row) share = total > 0 ? share / total : 0;
    return row;
}

void inheritPast(GroupCurves& curves, Lever lever, const Scenario& scenario, const Scenario& before,
                 const Succession& groups) {
    if (curves.empty()) return;
    const Overlap overlap = groups.overlap(curves.size());
    GroupCurves inherited;
    for (std::size_t m = 0; m < overlap.size(); ++m) {
        const std::vector<double> mix = outlayMix(overlap[m], lever, groups, m);
        std::vector<double> curve = curves[indexOfLargest(overlap[m])];
        for (std::size_t i = 0; i < curve.size(); ++i) {
            double outlay = 0;
            for (std::size_t old = 0; old < curves.size(); ++old) {
                if (mix[old] > nobody && i < curves[old].size()) {
                    outlay += mix[old] * outlayAt(before, lever, old, curves[old][i]);
                }
            }
            setOutlay(scenario, lever, m, outlay, curve[i]);
        }
        inherited.push_back(curve);
    }
    curves = inherited;
}

/// For each new group, the share of the audience that is in it and was covered by the rule.
std::vector<double> coveredShares(const Rule& rule, const Overlap& overlap) {
    std::vector<double> covered(overlap.size());
    for (std::size_t m = 0; m < overlap.size(); ++m) {
        for (const std::size_t old : rule.groups) {
            if (old < overlap[m].size()) covered[m] += overlap[m][old];
        }
    }
    return covered;
}

bool splitsAGroup(const Rule& rule, const Overlap& overlap) {
    const std::vector<double> covered = coveredShares(rule, overlap);
    for (std::size_t m = 0; m < overlap.size(); ++m) {
        if (covered[m] > nobody && sumOfShares(overlap[m]) - covered[m] > nobody) return true;
    }
    return false;
}

void inheritRule(Rule& rule, const Overlap& overlap) {
    if (rule.groups.empty()) return;
    // A divider that is dragged leaves the rule with its group, as it does the prices.
    if (overlap.size() == overlap[0].size() && splitsAGroup(rule, overlap)) return;
    const std::vector<double> covered = coveredShares(rule, overlap);
    rule.groups.clear();
    for (std::size_t m = 0; m < overlap.size(); ++m) {
        if (covered[m] > sumOfShares(overlap[m]) / 2) rule.groups.push_back(m);
    }
    if (rule.groups.empty()) rule.groups = {indexOfLargest(covered)};
}

std::optional<Succession> successionOf(const Scenario& before, const Scenario& after) {
    auto to = audienceIfValid(after);
    if (!to) return {};
    const FileNetwork* old = contactListOf(before.network);
    const FileNetwork* now = contactListOf(after.network);
    return Succession{audienceIfValid(before), std::move(*to),
                      (old && now && old->graph == now->graph) || before.network == after.network};
}

}  // namespace

std::optional<Audience> audienceIfValid(const Scenario& scenario) {
    try {
        return makeAudience(scenario);
    } catch (const InputError&) {
        return {};
    }
}

void inheritFromGroups(Scenario& scenario, const Scenario& before) {
    if (!tellsGroupsApart(scenario)) return;
    const auto groups = successionOf(before, scenario);
    if (!groups) return;
    for (PerGroup* values : perGroupValues(scenario)) inheritList(values->each, *groups);
    if (scenario.progress) {
        for (const Lever lever : scenario.progress->plan.levers.all()) {
            inheritPast(scenario.progress->plan.levers[lever], lever, scenario, before, *groups);
        }
    }
    if (!groups->from) return;  // validation names any rule whose group has gone
    const Overlap overlap = groups->overlap(groups->from->groups.size());
    for (Rule& rule : scenario.rules) inheritRule(rule, overlap);
}

std::vector<std::size_t> rulesShiftedByRegrouping(const Scenario& before, const Scenario& after) {
    if (!namesGroups(before.rules)) return {};
    const auto groups = successionOf(before, after);
    if (!groups || !groups->from) return {};
    const Overlap overlap = groups->overlap(groups->from->groups.size());
    std::vector<std::size_t> shifted;
    for (std::size_t i = 0; i < before.rules.size(); ++i) {
        if (splitsAGroup(before.rules[i], overlap)) shifted.push_back(i);
    }
    return shifted;
}

}  // namespace groundswell

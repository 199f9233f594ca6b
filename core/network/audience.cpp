#include "core/network/audience.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// A range of degrees and the group that it belongs to.
struct Claim {
    DegreeRange range;
    std::size_t group = 0;
};

void checkGroupCount(const std::string& key, std::size_t count) {
    if (count < 1 || count > mostGroups) {
        refuse(key, fmt::format("a list that makes {} groups", count),
               fmt::format("there must be from 1 to {}", mostGroups),
               fmt::format("There must be from 1 to {} groups.", mostGroups));
    }
}

std::vector<Claim> claimsOfCuts(const std::vector<int>& cuts) {
    checkGroupCount("groups.cuts", cuts.size() + 1);
    std::vector<Claim> claims;
    int first = 0;
    for (const int cut : cuts) {
        if (cut < first) {
            refuse(fmt::format("groups.cuts.{}", claims.size() + 1), std::to_string(cut),
                   fmt::format("it must be above the cut before it, which is {}", first - 1));
        }
        claims.push_back({{first, cut}, claims.size()});
        first = cut + 1;
    }
    claims.push_back({{first, largestDegree}, claims.size()});
    return claims;
}

std::vector<Claim> claimsOfRanges(const GroupRanges& groups) {
    checkGroupCount("groups.ranges", groups.ranges.size());
    std::vector<Claim> claims;
    for (std::size_t group = 0; group < groups.ranges.size(); ++group) {
        for (const DegreeRange& range : groups.ranges[group]) {
            if (range.last < range.first) {
                refuse(fmt::format("groups.ranges.{}", group + 1),
                       fmt::format("a list with [{}, {}]", range.first, range.last),
                       "a range must give its lower degree first",
                       fmt::format("The range {}–{} runs backwards.", range.first, range.last));
            }
            claims.push_back({range, group});
        }
    }
    std::sort(claims.begin(), claims.end(), [](const Claim& left, const Claim& right) {
        return left.range.first < right.range.first;
    });
    for (std::size_t i = 1; i < claims.size(); ++i) {
        const int degree = claims[i].range.first;
        if (degree <= claims[i - 1].range.last) {
            refuse("groups.ranges", fmt::format("a list that covers degree {} twice", degree),
                   "the ranges must not overlap",
                   fmt::format("People with {} contacts are in two ranges.", degree));
        }
    }
    return claims;
}

void assignClasses(Audience& audience, const std::vector<Claim>& claims) {
    auto claim = claims.begin();
    for (const DegreeClass& each : audience.distribution.classes) {
        while (claim != claims.end() && claim->range.last < each.degree) ++claim;
        if (claim == claims.end() || claim->range.first > each.degree) {
            refuse("groups.ranges", fmt::format("a list that leaves out degree {}", each.degree),
                   "it must cover every degree that someone has",
                   fmt::format("People with {} contacts are in no group.", each.degree));
        }
        Group& group = audience.groups[claim->group];
        if (group.share == 0) group.degrees.first = each.degree;
        group.degrees.last = each.degree;
        group.share += each.share;
        group.meanDegree += each.degree * each.share;
        audience.groupOfClass.push_back(claim->group);
    }
}

[[noreturn]] void refuseEmptyGroup(const GroupSpec& groups, std::size_t group,
                                   const DegreeDistribution& distribution) {
    const int first = distribution.classes.front().degree;
    const int last = distribution.classes.back().degree;
    std::string key = "groups.ranges";
    std::string value = "a list";
    if (const auto* spec = std::get_if<GroupCuts>(&groups)) {
        const std::size_t cut = std::min(group, spec->cuts.size() - 1);
        key = fmt::format("groups.cuts.{}", cut + 1);
        value = fmt::format("{},", spec->cuts[cut]);
    }
    refuse(key, fmt::format("{} which leaves group {} empty", value, group + 1),
           fmt::format("every group needs people, whose degrees run from {} to {}", first, last),
           fmt::format("Nobody is in group {}. People have from {} to {} contacts.", group + 1,
                       first, last));
}

std::string nameByContacts(const Audience& audience, std::size_t group) {
    if (audience.groups.size() == 1) return "Everyone";
    const std::string contacts = contactsText(audience, group);
    return contacts == "1" ? "1 contact" : contacts + " contacts";
}

}  // namespace

std::size_t Audience::groupOfDegree(int degree) const {
    const auto& classes = distribution.classes;
    const auto next =
        std::partition_point(classes.begin(), classes.end() - 1,
                             [degree](const DegreeClass& each) { return each.degree < degree; });
    return groupOfClass[next - classes.begin()];
}

std::vector<DegreeRange> Audience::rangesOf(std::size_t group) const {
    const auto& classes = distribution.classes;
    const DegreeRange& whole = groups[group].degrees;
    if (!byContacts) return {whole};
    std::size_t i =
        std::partition_point(classes.begin(), classes.end(),
                             [&](const DegreeClass& each) { return each.degree < whole.first; }) -
        classes.begin();
    std::vector<DegreeRange> ranges;
    for (; i < classes.size() && classes[i].degree <= whole.last; ++i) {
        if (groupOfClass[i] != group) continue;
        if (ranges.empty() || groupOfClass[i - 1] != group) ranges.push_back({classes[i].degree});
        ranges.back().last = classes[i].degree;
    }
    return ranges;
}

void setGroups(Audience& audience, const Graph& graph, Grouping grouping) {
    const auto& classes = audience.distribution.classes;
    const std::size_t count = grouping.names.size();
    std::vector<std::size_t> classOfDegree(classes.back().degree + 1);
    for (std::size_t i = 0; i < classes.size(); ++i) classOfDegree[classes[i].degree] = i;
    std::vector<std::vector<std::uint32_t>> heads(classes.size(),
                                                  std::vector<std::uint32_t>(count));
    for (Person person = 0; person < graph.personCount(); ++person) {
        ++heads[classOfDegree.at(graph.degree(person))][grouping.groupOfPerson[person]];
    }

    audience.groupOfClass.clear();
    for (const auto& row : heads) {
        audience.groupOfClass.push_back(std::max_element(row.begin(), row.end()) - row.begin());
    }
    audience.groups.clear();
    for (std::size_t m = 0; m < count; ++m) {
        Group group{.name = std::move(grouping.names[m])};
        double people = 0;
        double contacts = 0;
        for (std::size_t i = 0; i < classes.size(); ++i) {
            if (heads[i][m] == 0) continue;
            if (people == 0) group.degrees.first = classes[i].degree;
            group.degrees.last = classes[i].degree;
            people += heads[i][m];
            contacts += static_cast<double>(classes[i].degree) * heads[i][m];
        }
        group.share = people / static_cast<double>(graph.personCount());
        group.meanDegree = people > 0 ? contacts / people : 0;
        audience.groups.push_back(std::move(group));
    }
    audience.groupOfPerson = std::move(grouping.groupOfPerson);
    audience.byContacts = false;
    audience.ordered = grouping.ordered;
    audience.provisional = false;
}

std::string rangesText(const std::vector<DegreeRange>& ranges) {
    std::string text;
    for (const DegreeRange& range : ranges) {
        if (!text.empty()) text += ", ";
        text += std::to_string(range.first);
        if (range.last != range.first) text += "–" + std::to_string(range.last);
    }
    return text;
}

std::string contactsText(const Audience& audience, std::size_t group) {
    std::vector<DegreeRange> ranges = audience.rangesOf(group);
    DegreeRange& top = ranges.back();
    if (top.first == top.last || top.last != audience.distribution.classes.back().degree) {
        return rangesText(ranges);
    }
    top.last = top.first;
    return rangesText(ranges) + '+';
}

std::vector<int> evenCuts(const DegreeDistribution& distribution, int count) {
    const auto& classes = distribution.classes;
    const std::size_t groups = std::min<std::size_t>(count, classes.size());
    std::vector<int> cuts;
    double cumulative = 0;
    std::size_t next = 0;
    for (std::size_t j = 1; j < groups; ++j) {
        const double target = static_cast<double>(j) / static_cast<double>(groups);
        const std::size_t end =
            classes.size() - (groups - j);  // leaves a class for each later group
        do {
            cumulative += classes[next++].share;
        } while (next < end && cumulative + classes[next].share / 2 < target);
        cuts.push_back(classes[next - 1].degree);
    }
    return cuts;
}

Audience splitAudience(DegreeDistribution distribution, const GroupSpec& groups) {
    Audience audience{.distribution = std::move(distribution)};
    std::vector<Claim> claims;
    if (const auto* spec = std::get_if<GroupRanges>(&groups)) {
        claims = claimsOfRanges(*spec);
        audience.groups.resize(spec->ranges.size());
    } else {
        const auto* even = std::get_if<GroupCount>(&groups);
        claims = claimsOfCuts(even ? evenCuts(audience.distribution, even->count)
                                   : std::get<GroupCuts>(groups).cuts);
        audience.groups.resize(claims.size());
    }
    assignClasses(audience, claims);
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        Group& group = audience.groups[m];
        if (group.share == 0) refuseEmptyGroup(groups, m, audience.distribution);
        group.meanDegree /= group.share;
        group.name = nameByContacts(audience, m);
    }
    return audience;
}

}  // namespace groundswell

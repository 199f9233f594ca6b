#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/network/degree_distribution.h"
#include "core/network/group_spec.h"

namespace groundswell {

/// Some people, with a name, who are targeted together. No group is empty. Who is in it is the
/// `Audience`'s to say.
struct Group {
    std::string name;  ///< As a planner would say it: "22+ contacts".
    double share = 0;  ///< g_m
    double meanDegree = 0;
    DegreeRange degrees;  ///< The fewest and the most contacts that one of its people has.

    int minDegree() const { return degrees.first; }
    int maxDegree() const { return degrees.last; }
};

/// A degree distribution, split into groups.
struct Audience {
    DegreeDistribution distribution;
    /// Parallel to `distribution.classes`. Unless `byContacts`, the group that most of a class is
    /// in.
    std::vector<std::size_t> groupOfClass;
    std::vector<Group> groups;
    std::vector<std::uint8_t> groupOfPerson;  ///< Empty except under the network model.
    bool byContacts = true;                   ///< Someone's number of contacts decides their group.
    bool ordered = true;                      ///< The groups run from less to more of something.
    /// The groups are to be by influence, but people are still ranked by their contacts.
    bool provisional = false;

    /// A degree that nobody has belongs with the next one that someone has, or else the last.
    std::size_t groupOfDegree(int degree) const;

    /// The degrees of one group: ascending, each range trimmed to degrees that someone has.
    /// Unless `byContacts`, one range from its fewest contacts to its most.
    std::vector<DegreeRange> rangesOf(std::size_t group) const;
};

/// Who is in which group, on a contact list.
struct Grouping {
    std::vector<std::uint8_t> groupOfPerson;
    std::vector<std::string> names;
    bool ordered = false;
    bool operator==(const Grouping&) const = default;
};

/// Replaces the audience's groups. Its distribution must be that of `graph`.
void setGroups(Audience& audience, const Graph& graph, Grouping grouping);

/// "6–8, 100–300"
std::string rangesText(const std::vector<DegreeRange>& ranges);

/// The same for a group, except that a range which ends at the largest hub reads "100+".
std::string contactsText(const Audience& audience, std::size_t group);

/// For groups by contacts. Throws InputError if they overlap, leave someone out, or one of them is
/// empty.
Audience splitAudience(DegreeDistribution distribution, const GroupSpec& groups);

/// The cuts that `GroupCount` stands for.
std::vector<int> evenCuts(const DegreeDistribution& distribution, int count);

}  // namespace groundswell

#pragma once

#include <string>
#include <variant>
#include <vector>

namespace groundswell {

constexpr int mostGroups = 100;

/// The degrees from `first` to `last`, both included.
struct DegreeRange {
    int first = 0;
    int last = 0;
    bool operator==(const DegreeRange&) const = default;
};

/// Groups as nearly equal in size as the classes allow.
struct GroupCount {
    int count = 3;
    bool operator==(const GroupCount&) const = default;
};

/// The last degree of each group but the final one.
struct GroupCuts {
    std::vector<int> cuts;
    bool operator==(const GroupCuts&) const = default;
};

/// The ranges of each group: any disjoint cover of the degrees that people have.
struct GroupRanges {
    std::vector<std::vector<DegreeRange>> ranges;
    bool operator==(const GroupRanges&) const = default;
};

/// Equal shares, least influential first.
struct GroupsByInfluence {
    int count = 3;
    bool operator==(const GroupsByInfluence&) const = default;
};

/// The largest communities, and last everyone else.
struct GroupsByCommunity {
    int count = 8;
    bool operator==(const GroupsByCommunity&) const = default;
};

/// A group for each value in one of the people's columns, and one for those who have none.
struct GroupsByColumn {
    std::string column;
    bool operator==(const GroupsByColumn&) const = default;
};

/// The groups as a scenario states them. The last three kinds need the network model.
using GroupSpec = std::variant<GroupCount, GroupCuts, GroupRanges, GroupsByInfluence,
                               GroupsByCommunity, GroupsByColumn>;

inline bool isByContacts(const GroupSpec& groups) {
    return std::holds_alternative<GroupCount>(groups) ||
           std::holds_alternative<GroupCuts>(groups) || std::holds_alternative<GroupRanges>(groups);
}

}  // namespace groundswell

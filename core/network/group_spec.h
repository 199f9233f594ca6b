#pragma once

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

/// The groups as a scenario states them.
using GroupSpec = std::variant<GroupCount, GroupCuts, GroupRanges>;

}  // namespace groundswell

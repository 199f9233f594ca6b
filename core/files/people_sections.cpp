#include "core/files/people_sections.h"

#include <unordered_set>

#include <fmt/format.h>

#include "core/network/people.h"
#include "core/scenario/frozen_people.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// A whole number is taken for its digits, since many lists number their people.
std::string personName(const JsonField& field) {
    if (field.isText()) return field.text();
    constexpr auto rule = "it must be a name in quotes";
    constexpr double largestExact = 1e15;
    const double number = field.number(rule);
    if (!Bounds{0, largestExact, true}.contains(number)) field.refuse(rule);
    return fmt::format("{:.0f}", number);
}

FrozenGroups readFrozenGroups(const JsonField& field) {
    field.allowKeys({"ordered", "members"});
    FrozenGroups frozen;
    Grouping& grouping = frozen.grouping;
    if (const auto ordered = field.find("ordered")) grouping.ordered = ordered->truth();
    const JsonField members = field.required("members");
    grouping.names = members.list([&, index = 0](const JsonField& group) mutable {
        group.allowKeys({"name", "people"});
        for (const std::string& name : group.required("people").list(personName)) {
            frozen.people.add(name);
            grouping.groupOfPerson.push_back(index);
        }
        ++index;
        return group.required("name").text();
    });
    if (grouping.names.empty() || grouping.names.size() > mostGroups) {
        members.refuse(fmt::format("it must list from 1 to {} groups", mostGroups));
    }
    std::unordered_set<std::string_view> seen(frozen.people.size());
    for (std::size_t i = 0; i < frozen.people.size(); ++i) {
        if (seen.insert(frozen.people[i]).second) continue;
        refuse(members.path(), fmt::format("a list with \"{}\" twice", excerpt(frozen.people[i])),
               "a person is in only one group");
    }
    return frozen;
}

}  // namespace

GroupSpec readGroupsBy(const JsonField& field) {
    enum Way { Influence, Community, Column };
    const std::size_t way = field.required("by").choice({"influence", "community", "column"});
    field.allowKeys({"by", way == Column ? "column" : "count"});
    if (way == Column) return GroupsByColumn{field.required("column").text()};
    const auto count = field.find("count");
    const auto counted = [&](auto groups) {
        if (count) groups.count = count->whole(parameter("groups.count").paper.bounds);
        return GroupSpec(groups);
    };
    return way == Influence ? counted(GroupsByInfluence{}) : counted(GroupsByCommunity{});
}

Ambassadors readAmbassadors(const JsonField& field) {
    field.allowKeys({"count", "names", "exclude", "price"});
    Ambassadors ambassadors;
    if (const auto names = field.find("names")) ambassadors.names = names->list(personName);
    if (const auto names = field.find("exclude")) ambassadors.exclude = names->list(personName);
    const auto count = field.find("count");
    ambassadors.count = count ? count->whole(parameter("ambassadors.count").paper.bounds)
                              : static_cast<int>(ambassadors.names.size());
    if (const auto price = field.find("price")) ambassadors.price = price->number();
    return ambassadors;
}

Json ambassadorsSection(const Ambassadors& ambassadors) {
    Json json{{"count", ambassadors.count}};
    if (!ambassadors.names.empty()) json["names"] = ambassadors.names;
    if (!ambassadors.exclude.empty()) json["exclude"] = ambassadors.exclude;
    if (ambassadors.price != 0) json["price"] = jsonNumber(ambassadors.price);
    return json;
}

FrozenPeople readFrozenPeople(const JsonField& progress) {
    FrozenPeople frozen;
    if (const auto names = progress.find("ambassadors")) {
        frozen.ambassadors = names->list(personName);
    }
    if (const auto field = progress.find("groups")) {
        frozen.groups = std::make_shared<const FrozenGroups>(readFrozenGroups(*field));
    }
    return frozen;
}

void writeFrozenPeople(const FrozenPeople& frozen, Json& progress) {
    if (frozen.ambassadors) progress["ambassadors"] = *frozen.ambassadors;
    if (!frozen.groups) return;
    const Grouping& grouping = frozen.groups->grouping;
    std::vector<Json> people(grouping.names.size(), Json::array());
    for (std::size_t i = 0; i < grouping.groupOfPerson.size(); ++i) {
        people[grouping.groupOfPerson[i]].push_back(frozen.groups->people[i]);
    }
    Json& groups = progress["groups"];
    groups["ordered"] = grouping.ordered;
    for (std::size_t m = 0; m < people.size(); ++m) {
        groups["members"].push_back(
            {{"name", grouping.names[m]}, {"people", std::move(people[m])}});
    }
}

}  // namespace groundswell

#include "core/network/grouping.h"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "core/network/communities.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

std::string influenceName(std::size_t group, std::size_t groups) {
    if (groups == 1) return "Everyone";
    if (group == 0) return "Least influential";
    if (group + 1 == groups) return "Most influential";
    return groups == 3 ? "Middling influence"
                       : fmt::format("Influence {} of {}", group + 1, groups);
}

/// `ranked` is everyone, in an order that is right at least between the groups.
Grouping equalShares(const std::vector<Person>& ranked, std::size_t groups) {
    Grouping grouping{.groupOfPerson = std::vector<std::uint8_t>(ranked.size()), .ordered = true};
    for (std::size_t rank = 0; rank < ranked.size(); ++rank) {
        grouping.groupOfPerson[ranked[rank]] = rank * groups / ranked.size();
    }
    for (std::size_t m = 0; m < groups; ++m) grouping.names.push_back(influenceName(m, groups));
    return grouping;
}

/// A counting sort, since this is done on every edit.
std::vector<Person> rankedByContacts(const Graph& graph) {
    std::vector<std::uint32_t> next;
    for (Person person = 0; person < graph.personCount(); ++person) {
        const std::size_t degree = graph.degree(person);
        if (degree + 2 > next.size()) next.resize(degree + 2);
        ++next[degree + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Person> ranked(graph.personCount());
    for (Person person = 0; person < graph.personCount(); ++person) {
        ranked[next[graph.degree(person)]++] = person;
    }
    return ranked;
}

/// Numbers come first, by size, and then words, whatever their case.
bool comesBefore(std::string_view left, std::string_view right) {
    const auto keyOf = [](std::string_view value) {
        const auto number = parseNumber(value);
        return std::tuple(!number, number.value_or(0), lowered(value), value);
    };
    return keyOf(left) < keyOf(right);
}

Grouping groupsByCommunity(const FileNetwork& network, int count, const std::stop_token& stop) {
    const auto communities = communitiesOf(network.graph, stop);
    const std::size_t groups = std::min<std::size_t>(count, communities->count);
    const std::size_t apart = groups == communities->count ? groups : groups - 1;
    Grouping grouping;
    for (const std::size_t community : communities->of) {
        grouping.groupOfPerson.push_back(std::min(community, groups - 1));
    }
    for (std::size_t m = 0; m < groups; ++m) {
        grouping.names.push_back(groups == 1 ? "Everyone"
                                 : m < apart ? fmt::format("Community {}", m + 1)
                                             : "Everyone else");
    }
    return grouping;
}

}  // namespace

Grouping groupsByInfluence(std::span<const double> influence, int count) {
    std::vector<Person> ranked(influence.size());
    std::iota(ranked.begin(), ranked.end(), 0);
    std::stable_sort(ranked.begin(), ranked.end(),
                     [&](Person left, Person right) { return influence[left] < influence[right]; });
    return equalShares(ranked, std::min<std::size_t>(count, ranked.size()));
}

std::size_t groupCountOf(const PeopleColumn& column) {
    const auto& valueOf = column.valueOf;
    const bool gaps =
        std::find(valueOf.begin(), valueOf.end(), PeopleColumn::none) != valueOf.end();
    return column.values.size() + (gaps ? 1 : 0);
}

Grouping groupsByColumn(const PeopleColumn& column) {
    const std::size_t values = column.values.size();
    const std::size_t groups = groupCountOf(column);
    if (groups > mostGroups) {
        const std::string name = '"' + excerpt(column.name) + '"';
        const std::string many = values > PeopleColumn::mostToldApart
                                     ? fmt::format("over {}", PeopleColumn::mostToldApart)
                                     : std::to_string(groups);
        refuse("groups.column", name,
               fmt::format("its values would make {} groups, and there can be at most {}", many,
                           mostGroups),
               fmt::format("The column {} would make {} groups, and there can be at most {}. "
                           "Choose a column with fewer values.",
                           name, many, mostGroups));
    }
    std::vector<std::size_t> order(values);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::size_t left, std::size_t right) {
        return comesBefore(column.values[left], column.values[right]);
    });
    Grouping grouping;
    std::vector<std::uint8_t> groupOfValue(values);
    for (const std::size_t value : order) {
        groupOfValue[value] = grouping.names.size();
        grouping.names.emplace_back(column.values[value]);
    }
    if (groups > values) grouping.names.push_back("No " + column.name);
    for (const std::uint32_t value : column.valueOf) {
        grouping.groupOfPerson.push_back(value == PeopleColumn::none ? values
                                                                     : groupOfValue[value]);
    }
    return grouping;
}

Audience splitPeople(const FileNetwork& network, const GroupSpec& groups,
                     const std::stop_token& stop) {
    const Graph& graph = *network.graph;
    Audience audience{.distribution = degreeDistribution(network)};
    if (const auto* influence = std::get_if<GroupsByInfluence>(&groups)) {
        const std::size_t count = std::min<std::size_t>(influence->count, graph.personCount());
        setGroups(audience, graph, equalShares(rankedByContacts(graph), count));
        audience.provisional = true;
    } else if (const auto* community = std::get_if<GroupsByCommunity>(&groups)) {
        setGroups(audience, graph, groupsByCommunity(network, community->count, stop));
    } else if (const auto* by = std::get_if<GroupsByColumn>(&groups)) {
        setGroups(audience, graph,
                  groupsByColumn(columnNamed(network, by->column, "groups.column")));
    } else {
        audience = splitAudience(std::move(audience.distribution), groups);
        std::vector<std::uint8_t> groupOfDegree(audience.distribution.classes.back().degree + 1);
        for (std::size_t i = 0; i < audience.groupOfClass.size(); ++i) {
            groupOfDegree[audience.distribution.classes[i].degree] = audience.groupOfClass[i];
        }
        for (Person person = 0; person < graph.personCount(); ++person) {
            audience.groupOfPerson.push_back(groupOfDegree.at(graph.degree(person)));
        }
    }
    return audience;
}

}  // namespace groundswell

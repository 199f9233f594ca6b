#include "tests/support/small_networks.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <string>

#include "core/import/network_file.h"
#include "core/support/random.h"

namespace groundswell {

FileNetwork contactList(int people, const Links& links) {
    std::string pajek = "*Vertices " + std::to_string(people) + '\n';
    for (int person = 0; person < people; ++person) {
        pajek += std::to_string(person + 1) + " \"p" + std::to_string(person) + "\"\n";
    }
    pajek += "*Edges\n";
    for (const auto& link : links) {
        pajek += std::to_string(link.first + 1) + ' ' + std::to_string(link.second + 1) + '\n';
    }
    return parseNetwork(pajek).network;
}

FileNetwork weightedList(int people, std::uint64_t seed, Direction direction, double strongest) {
    Random random(seed);
    std::string table = "from,to,weight\n";
    const auto add = [&](int from, int to) {
        const double weight = std::round(std::pow(strongest, std::pow(random.uniform(), 2)));
        table += 'p' + std::to_string(from) + ",p" + std::to_string(to) + ',' +
                 std::to_string(weight) + '\n';
    };
    for (const auto& link : clusteredLinks(people, seed)) {
        const std::uint32_t ways = random.below(3);
        if (ways != 0) add(link.first, link.second);
        if (ways != 1) add(link.second, link.first);
    }
    return parseNetwork(table, {{.direction = direction, .weight = "weight"}}).network;
}

Links starLinks(int people) {
    Links links;
    for (int person = 1; person < people; ++person) links.emplace_back(0, person);
    return links;
}

Links cliqueLinks(int people) {
    Links links;
    for (int person = 1; person < people; ++person) {
        for (int other = 0; other < person; ++other) links.emplace_back(other, person);
    }
    return links;
}

Links treeLinks(int people) {
    Links links;
    for (int person = 1; person < people; ++person) links.emplace_back((person - 1) / 2, person);
    return links;
}

Links clusteredLinks(int people, std::uint64_t seed) {
    constexpr int circle = 20;
    std::mt19937_64 random(seed);
    const auto below = [&](int count) { return static_cast<int>(random() % count); };
    Links links;
    for (int person = 0; person < people; ++person) {
        const int first = person - person % circle;
        for (int friends = below(7); friends > 0; --friends) {
            links.emplace_back(person, first + below(std::min(circle, people - first)));
        }
        if (below(3) == 0) links.emplace_back(person, below(1 + below(1 + below(people))));
    }
    return links;
}

Scenario onPeople(Scenario scenario, FileNetwork list) {
    scenario.model = ModelKind::Network;
    scenario.display.population = static_cast<double>(list.graph->personCount());
    scenario.network = std::move(list);
    return scenario;
}

}  // namespace groundswell

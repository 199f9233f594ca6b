#include "core/network/graph.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>

namespace groundswell {

Graph reversed(const Graph& graph) {
    Graph turned{.starts = std::vector<std::uint32_t>(graph.starts.size()),
                 .contacts = std::vector<Person>(graph.contacts.size()),
                 .weights = std::vector<float>(graph.weights.size()),
                 .directed = graph.directed};
    // A counting sort. Each list is filled from its end, which leaves `starts` at its beginning.
    for (const Person contact : graph.contacts) ++turned.starts[contact];
    std::partial_sum(turned.starts.begin(), turned.starts.end(), turned.starts.begin());
    for (auto person = static_cast<Person>(graph.personCount()); person-- > 0;) {
        for (std::size_t link = graph.starts[person]; link < graph.starts[person + 1]; ++link) {
            const std::size_t place = --turned.starts[graph.contacts[link]];
            turned.contacts[place] = person;
            if (!graph.weights.empty()) turned.weights[place] = graph.weights[link];
        }
    }
    return turned;
}

Graph madeTwoWay(const Graph& graph) {
    const Graph turned = reversed(graph);
    Graph both;
    // By person: one more than the place where they were last listed.
    std::vector<std::size_t> listedAt(graph.personCount());
    for (Person person = 0; person < graph.personCount(); ++person) {
        for (const Graph* way : {&graph, &turned}) {
            for (std::size_t link = way->starts[person]; link < way->starts[person + 1]; ++link) {
                std::size_t& place = listedAt[way->contacts[link]];
                if (place <= both.starts.back()) {
                    both.contacts.push_back(way->contacts[link]);
                    both.weights.push_back(0);
                    place = both.contacts.size();
                }
                both.weights[place - 1] += way->weightOf(link);
            }
        }
        both.starts.push_back(both.contacts.size());
    }
    normaliseWeights(both);
    return both;
}

void normaliseWeights(Graph& graph) {
    std::vector<float>& weights = graph.weights;
    if (std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to()) == weights.end()) {
        weights = std::vector<float>();
        return;
    }
    const double mean =
        std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(weights.size());
    for (float& weight : weights) {
        weight = std::max(static_cast<float>(weight / mean), std::numeric_limits<float>::min());
    }
}

}  // namespace groundswell

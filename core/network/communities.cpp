#include "core/network/communities.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>

#include <igraph.h>

#include "core/support/cancellation.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

constexpr igraph_uint_t leidenSeed = 1;
/// How freely Leiden refines a community. This is the value that its authors recommend.
constexpr double leidenRandomness = 0.01;
/// Each pass starts from the one before. Later ones add little modularity and cost as much.
constexpr igraph_integer_t leidenPasses = 2;

/// igraph's handler of interruptions takes no argument of ours.
thread_local const std::stop_token* leidenStop = nullptr;

void checkIgraph(igraph_error_t status) {
    if (status == IGRAPH_INTERRUPTED) throw Cancelled();
    if (status != IGRAPH_SUCCESS) {
        throw NoResult(std::string("The communities could not be found: ") +
                       igraph_strerror(status) + '.');
    }
}

/// Destroys an igraph object that was made without an error.
template <typename Object>
using Destroying = std::unique_ptr<Object, void (*)(Object*)>;

void makeIgraph(const Graph& graph, igraph_t& made) {
    std::vector<igraph_integer_t> ends;
    ends.reserve(graph.contacts.size());
    for (Person person = 0; person < graph.personCount(); ++person) {
        for (const Person contact : graph.contactsOf(person)) {
            if (person < contact) ends.insert(ends.end(), {person, contact});
        }
    }
    igraph_vector_int_t view;
    igraph_vector_int_view(&view, ends.data(), std::ssize(ends));
    checkIgraph(igraph_create(&made, &view, static_cast<igraph_integer_t>(graph.personCount()),
                              IGRAPH_UNDIRECTED));
}

/// A number below the number of people for each person. The graph has a link, and no direction.
std::vector<std::uint32_t> leidenLabels(const Graph& graph, const std::stop_token& stop) {
    // Unless igraph was built for threads, its handlers and random numbers are the process's.
    static std::mutex turn;
    const std::lock_guard lock(turn);
    leidenStop = &stop;
    igraph_set_error_handler(igraph_error_handler_ignore);
    igraph_set_interruption_handler([](void*) {
        if (!leidenStop->stop_requested()) return IGRAPH_SUCCESS;
        // igraph returns without releasing its temporaries, which by then lie in dead stack frames.
        IGRAPH_FINALLY_FREE();
        return IGRAPH_INTERRUPTED;
    });
    checkIgraph(igraph_rng_seed(igraph_rng_default(), leidenSeed));

    igraph_t network;
    makeIgraph(graph, network);
    const Destroying<igraph_t> networkOwner(&network, igraph_destroy);
    igraph_vector_int_t found;
    checkIgraph(igraph_vector_int_init(&found, 0));
    const Destroying<igraph_vector_int_t> foundOwner(&found, igraph_vector_int_destroy);

    // With degrees for weights and this resolution, what Leiden maximises is modularity.
    std::vector<igraph_real_t> degrees(graph.personCount());
    std::vector<igraph_real_t> strengths;
    for (Person person = 0; person < degrees.size(); ++person) {
        for (std::size_t link = graph.starts[person]; link < graph.starts[person + 1]; ++link) {
            degrees[person] += graph.weightOf(link);
            if (!graph.weights.empty() && person < graph.contacts[link]) {
                strengths.push_back(graph.weights[link]);
            }
        }
    }
    igraph_vector_t ofLinks;
    if (!strengths.empty()) igraph_vector_view(&ofLinks, strengths.data(), std::ssize(strengths));
    igraph_vector_t weights;
    igraph_vector_view(&weights, degrees.data(), std::ssize(degrees));
    const double resolution = 1 / static_cast<double>(graph.contacts.size());
    igraph_integer_t count = 0;
    checkIgraph(igraph_community_leiden(&network, strengths.empty() ? nullptr : &ofLinks, &weights,
                                        resolution, leidenRandomness, false, leidenPasses, &found,
                                        &count, nullptr));
    return {VECTOR(found), VECTOR(found) + graph.personCount()};
}

Communities findCommunities(const Graph& graph, const std::stop_token& stop) {
    Communities communities;
    if (graph.linkCount() > 0) {
        communities.of =
            graph.directed ? leidenLabels(madeTwoWay(graph), stop) : leidenLabels(graph, stop);
    } else {
        communities.of.resize(graph.personCount());
        std::iota(communities.of.begin(), communities.of.end(), 0);
    }
    std::vector<std::uint32_t> sizes(graph.personCount());
    for (const std::uint32_t label : communities.of) ++sizes[label];
    std::vector<std::uint32_t> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::uint32_t label) { return sizes[label] == 0; });
    std::stable_sort(order.begin(), order.end(), [&](std::uint32_t left, std::uint32_t right) {
        return sizes[left] > sizes[right];
    });
    std::vector<std::uint32_t> ranks(sizes.size());
    for (std::size_t rank = 0; rank < order.size(); ++rank) ranks[order[rank]] = rank;
    for (std::uint32_t& label : communities.of) label = ranks[label];
    communities.count = order.size();
    return communities;
}

}  // namespace

std::shared_ptr<const Communities> communitiesOf(const std::shared_ptr<const Graph>& graph,
                                                 const std::stop_token& stop) {
    static std::mutex guard;
    static std::map<std::weak_ptr<const Graph>, std::shared_ptr<const Communities>,
                    std::owner_less<>>
        known;
    {
        const std::lock_guard lock(guard);
        std::erase_if(known, [](const auto& entry) { return entry.first.expired(); });
        if (const auto entry = known.find(graph); entry != known.end()) return entry->second;
    }
    auto communities = std::make_shared<const Communities>(findCommunities(*graph, stop));
    const std::lock_guard lock(guard);
    return known.emplace(graph, std::move(communities)).first->second;
}

}  // namespace groundswell

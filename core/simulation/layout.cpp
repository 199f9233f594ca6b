#include "core/simulation/layout.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>

#include "core/support/cancellation.h"
#include "core/support/random.h"

namespace groundswell {
namespace {

using Spot = std::complex<double>;

struct Tie {
    std::uint32_t other = 0;
    double strength = 0;
};
using TiesByDot = std::vector<std::vector<Tie>>;

double lengthOf(Spot spot) {
    return std::sqrt(std::norm(spot));  // std::abs guards against overflow, slowly
}

/// The links between the people in the picture, from both ends.
TiesByDot tiesWithin(const Graph& graph, const NetworkLayout& layout, const std::stop_token& stop) {
    TiesByDot ties(layout.dots.size());
    for (std::size_t i = 0; i < ties.size(); ++i) {
        throwIfCancelled(stop);
        for (const Person contact : graph.contactsOf(layout.dots[i].person)) {
            const std::optional<std::uint32_t> other = layout.placeOf(contact);
            if (other && *other != i) ties[i].push_back({*other});
        }
    }
    return ties;
}

std::vector<DotPair> linksToShow(const TiesByDot& ties) {
    std::vector<DotPair> links;
    for (std::uint32_t i = 0; i < ties.size(); ++i) {
        for (const Tie& tie : ties[i]) {
            if (i < tie.other) links.emplace_back(i, tie.other);
        }
    }
    Random(1).shuffle(links);
    links.resize(std::min(links.size(), mostLinksShown));
    return links;
}

/// Keeps each dot's strongest ties. A tie is the stronger the more friends its ends share, and the
/// fewer others it competes with: hubs would pull everything into one lump.
TiesByDot closestTies(TiesByDot ties, const std::stop_token& stop) {
    constexpr std::size_t kept = 24;
    const std::size_t words = (ties.size() + 63) / 64;
    std::vector<std::uint64_t> knows(ties.size() * words);
    for (std::size_t i = 0; i < ties.size(); ++i) {
        for (const Tie& tie : ties[i]) {
            knows[i * words + tie.other / 64] |= std::uint64_t{1} << (tie.other % 64);
        }
    }
    TiesByDot closest(ties.size());
    for (std::size_t i = 0; i < ties.size(); ++i) {
        throwIfCancelled(stop);
        for (Tie& tie : ties[i]) {
            int shared = 0;
            for (std::size_t word = 0; word < words; ++word) {
                const std::uint64_t both =
                    knows[i * words + word] & knows[tie.other * words + word];
                if (both != 0) shared += std::popcount(both);
            }
            tie.strength = std::sqrt((shared + 1) / std::sqrt(ties[tie.other].size()));
        }
        std::stable_sort(ties[i].begin(), ties[i].end(),
                         [](const Tie& a, const Tie& b) { return a.strength > b.strength; });
        closest[i].assign(ties[i].begin(), ties[i].begin() + std::min(kept, ties[i].size()));
    }
    return closest;
}

/// Dots repel as charges do and are drawn to the middle, which alone would fill a disc evenly. Ties
/// pull them into clusters: hard at first, to untangle them. Repulsion is estimated from a few dots
/// at random, whose noise fades with the step.
std::vector<Spot> settle(const TiesByDot& ties, const std::stop_token& stop) {
    constexpr int rounds = 1200;
    constexpr int repellers = 8;
    const auto count = static_cast<std::uint32_t>(ties.size());
    const double softening = 0.002 + 0.2 / count;
    Random random(1);
    std::vector<Spot> spots(count);
    for (Spot& spot : spots) spot = {random.uniform() - 0.5, random.uniform() - 0.5};
    for (int round = 0; round < rounds; ++round) {
        throwIfCancelled(stop);
        const double left = 1 - static_cast<double>(round) / rounds;
        const double pull = 5 + 40 * std::pow(left, 3);
        const double step = std::min(0.8 / pull, 0.15 * left);
        for (std::size_t i = 0; i < count; ++i) {
            Spot push;
            for (int k = 0; k < repellers; ++k) {
                const Spot away = spots[i] - spots[random.below(count)];
                push += away / (std::norm(away) + softening);
            }
            Spot toFriends;
            double strength = 0;
            for (const Tie& tie : ties[i]) {
                toFriends += tie.strength * (spots[tie.other] - spots[i]);
                strength += tie.strength;
            }
            if (strength > 0) toFriends /= strength;
            spots[i] += step * (push / double{repellers} - spots[i] + pull * toFriends);
        }
    }
    return spots;
}

/// The seeds of a sunflower, with the largest in the middle.
std::vector<Spot> sunflower(const std::vector<double>& radii) {
    std::vector<std::uint32_t> order(radii.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return radii[a] > radii[b]; });
    constexpr double goldenAngle = 2 * std::numbers::pi * (2 - std::numbers::phi);
    std::vector<Spot> spots(radii.size());
    double area = 0;
    double angle = 0;
    for (const std::uint32_t i : order) {
        const double width = radii[i] + radii[order.back()];
        spots[i] = std::polar(std::sqrt(area + width * width / 2), angle += goldenAngle);
        area += width * width;
    }
    return spots;
}

/// Moves the middle to the origin, and scales everything to fit the unit circle.
void fitToCircle(std::vector<Spot>& spots, std::vector<double>& radii) {
    // Ever smaller steps towards the furthest spot end at the middle of the tightest circle.
    Spot middle;
    for (int step = 1; step <= 300; ++step) {
        const auto nearer = [middle](Spot a, Spot b) {
            return std::norm(a - middle) < std::norm(b - middle);
        };
        middle += (*std::max_element(spots.begin(), spots.end(), nearer) - middle) / (1.0 * step);
    }
    double reach = 0;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        reach = std::max(reach, lengthOf(spots[i] -= middle) + radii[i]);
    }
    for (Spot& spot : spots) spot /= reach;
    for (double& radius : radii) radius /= reach;
}

/// Sizes that grow with degree, within limits, and together cover a set share of the circle.
std::vector<double> radiiOf(const Graph& graph, const std::vector<Person>& people) {
    constexpr double covered = 0.2;
    const double meanDegree =
        std::max(1.0, static_cast<double>(graph.contacts.size()) / graph.personCount());
    std::vector<double> radii;
    double area = 0;
    for (const Person person : people) {
        const double size = std::min(0.3 + 0.7 * graph.degree(person) / meanDegree, 36.0);
        radii.push_back(std::sqrt(size));
        area += size;
    }
    const double scale = std::min(std::sqrt(covered / area), 0.04);
    for (double& radius : radii) radius *= scale;
    return radii;
}

/// Nudges overlapping dots apart, the smaller the further. A sweep along x finds the pairs.
void separate(std::vector<Spot>& spots, const std::vector<double>& radii,
              const std::stop_token& stop) {
    const double gap = 0.6 * *std::min_element(radii.begin(), radii.end());
    std::vector<std::uint32_t> order(spots.size());
    std::iota(order.begin(), order.end(), 0);
    const auto leftEdge = [&](std::uint32_t i) { return spots[i].real() - radii[i]; };
    for (int round = 0; round < 120; ++round) {
        throwIfCancelled(stop);
        std::stable_sort(order.begin(), order.end(),
                         [&](auto a, auto b) { return leftEdge(a) < leftEdge(b); });
        for (auto first = order.begin(); first != order.end(); ++first) {
            const std::uint32_t i = *first;
            const double rightEdge = spots[i].real() + radii[i] + gap;
            for (auto next = first + 1; next != order.end() && leftEdge(*next) < rightEdge;
                 ++next) {
                const std::uint32_t j = *next;
                const Spot between = spots[j] - spots[i];
                const double wanted = radii[i] + radii[j] + gap;
                if (std::norm(between) >= wanted * wanted) continue;
                const double distance = lengthOf(between);
                const Spot direction = distance > 0 ? between / distance : Spot(1, 0);
                const Spot nudge = direction * (wanted - distance) / (radii[i] + radii[j]);
                spots[i] -= nudge * radii[j];
                spots[j] += nudge * radii[i];
            }
        }
    }
}

}  // namespace

std::optional<std::uint32_t> NetworkLayout::placeOf(Person person) const {
    const auto found = std::partition_point(
        dots.begin(), dots.end(), [person](const Dot& dot) { return dot.person < person; });
    if (found == dots.end() || found->person != person) return std::nullopt;
    return found - dots.begin();
}

std::vector<Person> samplePeople(const Graph& graph, std::size_t count) {
    std::vector<Person> everyone(graph.personCount());
    std::iota(everyone.begin(), everyone.end(), 0);
    if (everyone.size() <= count) return everyone;

    // People are sorted into bands whose degrees double, and each band has its share of places.
    std::array<double, 33> places{};
    const auto placesFor = [&](Person person) -> double& {
        return places[std::bit_width(graph.degree(person))];
    };
    for (const Person person : everyone) {
        placesFor(person) += static_cast<double>(count) / static_cast<double>(everyone.size());
    }

    std::vector<Person> sample;
    std::vector<bool> taken(everyone.size());
    const auto admit = [&](Person person) {
        if (taken[person] || placesFor(person) < 0.5) return false;
        taken[person] = true;
        placesFor(person) -= 1;
        sample.push_back(person);
        return true;
    };
    Random random(1);
    random.shuffle(everyone);
    for (const Person start : everyone) {
        if (!admit(start)) continue;
        for (int failures = 0; failures < 300;) {
            const auto contacts = graph.contactsOf(sample[random.below(sample.size())]);
            const bool grew = !contacts.empty() && admit(contacts[random.below(contacts.size())]);
            failures = grew ? 0 : failures + 1;
        }
    }
    std::sort(sample.begin(), sample.end());
    return sample;
}

NetworkLayout layOutNetwork(const Graph& graph, const std::vector<Person>& people,
                            Arrangement arrangement, const std::stop_token& stop) {
    NetworkLayout layout;
    if (people.empty()) return layout;
    for (const Person person : people) layout.dots.push_back({person});
    TiesByDot ties = graph.directed ? tiesWithin(madeTwoWay(graph), layout, stop)
                                    : tiesWithin(graph, layout, stop);
    layout.links = linksToShow(ties);

    std::vector<double> radii = radiiOf(graph, people);
    std::vector<Spot> spots = arrangement == Arrangement::ByFriends
                                  ? settle(closestTies(std::move(ties), stop), stop)
                                  : sunflower(radii);
    std::vector<double> points(people.size(), 1e-9);
    fitToCircle(spots, points);
    separate(spots, radii, stop);
    fitToCircle(spots, radii);
    for (std::size_t i = 0; i < people.size(); ++i) {
        layout.dots[i] = {people[i], spots[i].real(), spots[i].imag(), radii[i]};
    }
    return layout;
}

}  // namespace groundswell

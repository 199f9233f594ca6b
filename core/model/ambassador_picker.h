#pragma once

#include <span>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

/// Picks several ambassadors from one measurement of everyone's influence.
///
/// An ambassador takes influence from others roughly as far as they share contacts. How much is
/// learnt from the measurement that follows the last picks, so the first pick is always made alone.
class AmbassadorPicker {
public:
    struct Pick {
        Person person = 0;
        double influence = 0;  ///< Less what the picks before it are expected to take.
    };

    /// The graph must outlive it. Nobody who is `barred` is picked.
    AmbassadorPicker(const Graph& graph, std::vector<bool> barred);

    /// From 1 to `most` people who have not been picked, the best first, of whom there must be that
    /// many. `influence` is by person, and counts in all earlier picks.
    std::vector<Pick> pick(std::span<const double> influence, std::size_t most);

private:
    struct Candidate {
        Person person = 0;
        double influence = 0;
        double overlap = 0;  ///< With each pick, the share of their contacts in common; summed.
    };

    void learn(std::span<const double> influence);
    void makeShortlist(std::span<const double> influence, std::size_t length);
    void addOverlaps(Person picked);

    const Graph& m_graph;
    std::vector<bool> m_barred;
    std::vector<Candidate> m_shortlist;
    double m_lossRate = 0;  ///< Influence is multiplied by exp(−this × overlap).
};

}  // namespace groundswell

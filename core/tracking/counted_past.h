#pragma once

#include <limits>
#include <span>
#include <vector>

#include "core/model/trajectory.h"
#include "core/scenario/campaign.h"
#include "core/tracking/posterior.h"

namespace groundswell {

/// The campaign up to its last count, in slices within which no condition changes. It keeps a
/// factor for each inflow of each slice, and brings those to where the model meets every count. The
/// campaign must have a count after time 0, and outlive it.
class CountedPast {
public:
    explicit CountedPast(const Campaign& campaign);

    /// From 0 to the last count.
    const std::vector<double>& edges() const { return m_edges; }
    std::vector<Spell> spells() const;

    /// Takes in the model's run under `spells`, at the `edges`. The rest need it.
    void observe(const Trajectory& moments);

    Prior prior() const;
    /// The counts, pooled into periods.
    std::vector<Headcount> headcounts() const;
    /// Everything that the inflows from `first` to `last` bring at a factor of 1.
    std::vector<Headcount::Part> partsOf(std::size_t first, std::size_t last) const;
    /// The share of the audience that an inflow has brought.
    double brought(std::size_t inflow) const;

    /// Shares each count out among the inflows as the posterior expects, and moves the factors
    /// towards that. Returns how far off the run was, as a share of all the new people.
    double follow(const Posterior& posterior, double margin);

private:
    struct Flow {
        double factor = 1;
        double exposure = 0;  ///< The share of the audience that it brings at a factor of 1.
        double share() const { return factor * exposure; }
    };
    struct Slice {
        std::size_t period = 0;
        std::vector<Flow> flows;  ///< By inflow.
        double claimed = 1;       ///< The part of its referrals that a count of them finds.
    };
    /// From one count to the next.
    struct Span {
        std::size_t firstSlice = 0;
        std::size_t endSlice = 0;
        double before = 0;  ///< The share that was counted at its start, if any was.
        const Count* count = nullptr;
    };

    /// The span's count of one inflow, unless it has none or nothing was done that could explain
    /// it.
    std::optional<double> countOf(const Span& span, std::size_t inflow) const;
    void addHeadcounts(std::span<const Span> pool, std::vector<Headcount>& headcounts) const;
    /// By slice of the span, and then inflow: the shares that make up `total`.
    std::vector<std::vector<double>> sharedOut(const Span& span, double total,
                                               const Posterior& posterior) const;

    const Campaign& m_campaign;
    const Scenario& m_scenario;
    std::size_t m_inflows;
    std::vector<double> m_periodEdges;
    std::vector<double> m_edges;
    std::vector<Slice> m_slices;
    std::vector<Span> m_spans;
    std::vector<std::span<const Span>> m_pools;
    double m_atStart = 0;
    /// More talk makes more talkers, so a whole step would overshoot. It shrinks where this one
    /// does.
    double m_talkStep = 0.7;
    double m_lastOff = std::numeric_limits<double>::infinity();
};

}  // namespace groundswell

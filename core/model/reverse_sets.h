#pragma once

#include <array>
#include <cstdint>
#include <stop_token>
#include <vector>

#include "core/model/plan.h"
#include "core/scenario/campaign.h"

namespace groundswell {

/// Draws reverse-reachable sets (Borgs and others, 2014) of a campaign on a contact list.
///
/// One set is of one person, its root, in one playing of the campaign: everyone whose word would
/// have reached the root in time, had they known at the start. If the root hears anyway, the set is
/// dropped. So the sets that hold someone count the people whom they would add as an ambassador.
class ReverseSets {
public:
    /// The campaign must outlive it.
    ReverseSets(const Campaign& campaign, const Plan& steady);

    /// Sets, one after the other.
    struct Batch {
        std::size_t roots = 0;  ///< How many were tried, with those whose sets were dropped.
        std::vector<Person> members;
        std::vector<std::uint32_t> ends;  ///< Of each set, in `members`.
    };

    /// Everyone is a root in turn, until `work` people and links have been looked at, or everyone
    /// has had `mostTurns`. The result does not depend on the number of threads. Throws Cancelled.
    std::vector<Batch> draw(const std::vector<bool>& isAmbassador, double work, double mostTurns,
                            const std::stop_token& stop);

private:
    class Walker;
    static constexpr std::size_t laneCount = 2;
    static constexpr std::size_t clockMarks = 64;

    // Time is kept by a clock that runs with the rate of talk, and reads 1 at the deadline. On it,
    // every link has a steady rate.
    struct GroupRates {
        double talk = 0;
        /// The hazard of ads and events so far, at even readings of the clock.
        std::array<double, clockMarks + 1> ads{};
    };
    void setRates(const Plan& steady);

    const Campaign& m_campaign;
    Graph m_tellers;
    std::vector<float> m_weightUpTo;  // parallel to its contacts: with those before in the list
    std::vector<GroupRates> m_groups;
    double m_fastestTalk = 0;
    double m_stopRate = 0;
    std::vector<Person> m_rootOrder;
    std::array<std::size_t, laneCount> m_nextRoots{};
    std::uint64_t m_draws = 0;
};

}  // namespace groundswell

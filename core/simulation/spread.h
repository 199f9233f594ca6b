#pragma once

#include <array>
#include <cstdint>
#include <stop_token>
#include <vector>

#include "core/simulation/population.h"
#include "core/simulation/run.h"
#include "core/simulation/schedule.h"
#include "core/support/random.h"

namespace groundswell {

/// Plays a campaign out, person by person and in continuous time, with no approximation.
///
/// Attempts to pass the message on are drawn in order of time, at a rate that is never below the
/// true one, and thinned to it. So there is no event queue, and a link that stays silent costs
/// nothing. One object serves one thread, and keeps its memory from run to run.
class Spread {
public:
    /// The campaign and the population must outlive it.
    Spread(const Campaign& campaign, const Population& population, Spreaders spreaders,
           std::stop_token stop);

    /// The outcome depends on the schedule, `seed` and `run` alone, and the same people start out
    /// informed under every schedule. Appends to `story`, unless it is null, in order of time.
    RunOutcome play(const Schedule& schedule, std::uint64_t seed, std::uint64_t run,
                    std::vector<Hearing>* story = nullptr, Tellers tellers = Tellers::Named);

private:
    /// Up to `bundleWidth` contacts of someone who has heard. A random slot of a random bundle is a
    /// random link, at a small part of the cost of listing the links.
    struct Bundle {
        std::uint32_t first = 0;  ///< In `Graph::contacts`.
        float willingness = 0;    ///< w, under `Spreaders::Fixed`.
        std::uint8_t count = 0;
        std::uint8_t group = 0;
    };
    struct Attempt {
        double time = 0;
        std::uint32_t slot = 0;
    };
    struct Recruit {
        double time = 0;
        Person person = 0;
        std::uint8_t channel = 0;
    };
    static constexpr std::uint32_t bundleWidth = 8;
    static constexpr std::uint8_t informed = 255;

    void informFirst(Random random);
    void drawRecruits(Random random);
    void playPhase(const Phase& phase);
    std::size_t drawAttempts(double& time, double end, double rate, std::uint32_t slots);
    void recruitNext();
    void attempt(const Attempt& attempt, const Phase& phase);
    void inform(Hearing hearing, std::uint32_t link = 0, bool talks = true);
    void dropSpentBundles(double time);
    bool hasStopped(std::size_t bundle, double time) const {
        return !m_silentFrom.empty() && time >= m_silentFrom[bundle];
    }

    const Campaign& m_campaign;
    const Population& m_population;
    const Graph& m_graph;
    Spreaders m_spreaders;
    std::stop_token m_stop;
    std::vector<std::vector<Person>> m_members;  ///< By group.

    // The run in progress.
    const Schedule* m_schedule = nullptr;
    std::vector<Hearing>* m_story = nullptr;
    Tellers m_tellers = Tellers::Named;
    Random m_random{0};
    RunOutcome m_run;
    std::vector<std::uint8_t> m_state;  ///< By person: their group, or `informed`.
    std::vector<std::vector<Person>> m_unrecruited;
    std::vector<Recruit> m_recruits;  ///< In order of time, and then one at infinity.
    std::size_t m_nextRecruit = 0;
    std::vector<Bundle> m_bundles;
    /// When each bundle's teller stops talking. Empty if nobody ever does.
    std::vector<double> m_silentFrom;
    std::size_t m_attemptsSinceSweep = 0;
    std::array<Attempt, 32> m_attempts;
};

}  // namespace groundswell

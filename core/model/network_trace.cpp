// Reads a run of the network model between its steps. Money and referrals are integrals of the
// steps' own parabolas. Who has heard is known at the end of each step: within it, ads act exactly,
// and the rest of each group's gain comes at the pace of all referrals.

#include <algorithm>
#include <cmath>

#include "core/model/network_run.h"

namespace groundswell {

class NetworkRun::Tracer {
public:
    Tracer(const NetworkRun& run, const std::vector<double>& times)
        : m_run(run),
          m_campaign(run.m_campaign),
          m_plan(run.m_plan),
          m_times(times),
          m_stretches(timeline(m_campaign, run.m_calibration, m_plan, times)),
          m_totals(m_plan.groups, GroupState(m_plan.channels)),
          m_unaware(run.m_cascade.unawareAtStart()) {}

    Trajectory trace() {
        takeMoments(0, 0);
        for (std::size_t m = 0; m < m_plan.groups; ++m) {
            m_totals[m].levers.channel(0).spend = m_run.m_calibration.unexplainedSpend * shareOf(m);
        }
        for (std::size_t step = 0; step < m_run.stepCount(); ++step) traceStep(step);
        return std::move(m_trajectory);
    }

private:
    /// The part of a step that lies within one stretch.
    struct Piece {
        double end = 0;
        /// By group: the members that are about money, and in place of each source's people ∫ of
        /// its rate.
        std::vector<GroupState> groups;
        double referrals = 0;
        double rewarded = 0;  // those of them that are owed to rewards
    };

    double shareOf(std::size_t group) const { return m_campaign.audience.groups[group].share; }

    Piece pieceOf(std::size_t step, const Stretch& stretch) const {
        const Ramp span = m_run.m_spans[step];
        const Ramp part{std::max(span.from, stretch.start), std::min(span.to, stretch.end)};
        Piece piece{part.to, std::vector(m_plan.groups, GroupState(m_plan.channels))};
        for (const PlanSample& sample : samplesOf({&stretch, 1}, span, part)) {
            for (std::size_t m = 0; m < m_plan.groups; ++m) {
                const double incentive = sample.control(m_plan, Lever::reward(), m);
                const double unpaid = m_run.referrals(step, sample, m);
                const double charged = stretch.conditions->rewardPrice() * unpaid;
                for (const Lever channel : m_campaign.levers.channels()) {
                    piece.groups[m].levers[channel].people +=
                        sample.weight * sample.adRate(m_plan, channel, m);
                }
                piece.groups[m].fromOutside += sample.weight * stretch.conditions->outside[m];
                piece.referrals += (1 + incentive) * unpaid;
                piece.rewarded += incentive * unpaid;
                GroupState& money = piece.groups[m];
                money.unpaidReferrals += unpaid;
                money.levers.reward().spend +=
                    charged * m_campaign.levers.reward().cost[m].at(incentive).cost;
                money.everyReferralSpend +=
                    charged * (1 + incentive) * m_campaign.offer(m, incentive);
            }
        }
        for (std::size_t m = 0; m < m_plan.groups && part.to == stretch.end; ++m) {
            for (const Lever channel : m_campaign.levers.channels()) {
                piece.groups[m].levers[channel].spend =
                    adSpendOver(stretch, m_campaign, m_plan, channel, m);
            }
        }
        return piece;
    }

    void traceStep(std::size_t step) {
        const Ramp span = m_run.m_spans[step];
        std::vector<Piece> pieces;
        for (const Stretch* stretch = &stretchAt(span.from);
             pieces.empty() || pieces.back().end < span.to; ++stretch) {
            pieces.push_back(pieceOf(step, *stretch));
        }
        // By group: how far contacts lower the logarithm of those who have not heard.
        const std::vector<double>& atEnd = m_run.m_cascade.steps()[step].unaware;
        std::vector<double> exposure(m_plan.groups);
        double referrals = 0;
        for (std::size_t m = 0; m < m_plan.groups; ++m) {
            if (m_unaware[m] > 0 && atEnd[m] > 0) exposure[m] = std::log(m_unaware[m] / atEnd[m]);
            for (const Piece& piece : pieces) {
                exposure[m] -= piece.groups[m].byAdvertising() + piece.groups[m].fromOutside;
            }
        }
        for (const Piece& piece : pieces) referrals += piece.referrals;
        std::vector<double> untold(m_plan.groups, 1);  // by contacts, since the step began
        double done = 0;
        for (const Piece& piece : pieces) {
            done += referrals > 0 ? piece.referrals / referrals : 0;
            for (std::size_t m = 0; m < m_plan.groups; ++m) {
                const double left =
                    1 + std::min(done, 1.0) * std::expm1(-std::max(exposure[m], 0.0));
                add(piece, m, left > 0 ? std::log(untold[m] / left) : 0);
                untold[m] = left;
            }
            if (&piece == &pieces.back()) m_unaware = atEnd;
            takeMoments(piece.end, step);
        }
    }

    void add(const Piece& piece, std::size_t group, double exposure) {
        GroupState gained = piece.groups[group];
        const double hazard = gained.byAdvertising() + gained.fromOutside + exposure;
        const double heard = hazard > 0 ? -m_unaware[group] * std::expm1(-hazard) : 0;
        m_unaware[group] -= heard;
        if (piece.referrals > 0) {
            gained.levers.reward().people = exposure * piece.rewarded / piece.referrals;
        }
        for (LeverTotal& lever : gained.levers) lever.people *= hazard > 0 ? heard / hazard : 0;
        gained.fromOutside *= hazard > 0 ? heard / hazard : 0;
        m_totals[group].add(gained);
    }

    /// At an edge, the later one.
    const Stretch& stretchAt(double time) const {
        return *std::partition_point(m_stretches.begin(), m_stretches.end() - 1,
                                     [time](const Stretch& each) { return each.end <= time; });
    }

    void takeMoments(double upTo, std::size_t step) {
        const bool isEnd = upTo == m_plan.duration;
        const auto isDue = [&] {
            return m_trajectory.size() < m_times.size() &&
                   (isEnd || m_times[m_trajectory.size()] <= upTo);
        };
        if (!isDue()) return;
        const Stretch& stretch = stretchAt(upTo);
        PlanSample now = sampleAt(stretch, m_run.m_spans[step], upTo);
        now.weight = 1;
        for (std::size_t m = 0; m < m_plan.groups; ++m) {
            m_totals[m].informed = std::max(shareOf(m) - m_unaware[m], 0.0);
            for (const Lever lever : m_plan.levers()) {
                m_totals[m].levers[lever].rate =
                    stretch.conditions->levers[lever].price *
                    m_campaign.levers[lever].cost[m].at(now.control(m_plan, lever, m)).cost *
                    (lever.isReward() ? m_run.referrals(step, now, m) : 1);
            }
        }
        while (isDue()) m_trajectory.push_back({m_times[m_trajectory.size()], m_totals});
    }

    const NetworkRun& m_run;
    const Campaign& m_campaign;
    const Plan& m_plan;
    const std::vector<double>& m_times;
    std::vector<Stretch> m_stretches;
    std::vector<GroupState> m_totals;
    std::vector<double> m_unaware;
    Trajectory m_trajectory;
};

Trajectory NetworkRun::trace(const std::vector<double>& times) const {
    assert(std::is_sorted(times.begin(), times.end()));
    return Tracer(*this, times).trace();
}

}  // namespace groundswell

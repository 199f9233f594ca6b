#include "core/model/model.h"

#include <numeric>
#include <stdexcept>

#include "core/model/degree_dynamics.h"
#include "core/model/integrator.h"
#include "core/model/network_model.h"

namespace groundswell {
namespace {

// Of one step, relative to the state, because the spread multiplies an early error as it does the
// seeds. The fine one holds reach to about 1e-7, and the rough one is enough to shape a draft.
constexpr double fineTolerance = 3e-8;
constexpr double roughTolerance = 3e-4;

/// Some `Dynamics`, integrated, with the cost of ads added in closed form.
class IntegratedModel final : public Model {
public:
    IntegratedModel(const ModelSource& source, std::unique_ptr<Dynamics> dynamics)
        : m_campaign(source.campaign),
          m_calibration(source.calibration),
          m_groups(m_campaign.groupCount()),
          m_dynamics(std::move(dynamics)),
          m_integrator(m_campaign, *m_dynamics, source.stop),
          m_byState(m_dynamics->stateSize()),
          m_informed(m_groups),
          m_hearing(m_groups) {}

    Objective* rough() override { return &m_rough; }
    Score score(const Plan& plan) override { return run(plan, {}, {fineTolerance, false}); }
    Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) override {
        return runBothWays(plan, sensitivities, fineTolerance);
    }

    void differentiateSpend(std::span<const std::size_t> cells, std::span<double> slopes) override {
        assert(!cells.empty() && cells.back() < slopes.size());
        m_counted.assign(slopes.size(), 0);
        for (const std::size_t cell : cells) m_counted[cell] = 1;
        m_ofCells.assign(slopes.size(), {});
        m_integrator.runSpendBack(m_counted, m_grid.pointOf(cells.back()), m_ofCells);
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            slopes[i] = m_ofCells[i].slope.spend - m_ofCells[i].ownPrice;
        }
    }

    std::span<const double> reachByGroup() const override { return m_informed; }

    void differentiateReach(std::size_t group, std::span<double> slopes) override {
        m_counted.assign(m_groups, 0);
        m_counted[group] = 1;
        m_ofCells.assign(slopes.size(), {});
        m_dynamics->pullBackReach(m_integrator.finalState().data(), m_counted, m_byState);
        m_integrator.runBack(m_byState, m_ofCells);
        for (std::size_t i = 0; i < slopes.size(); ++i) slopes[i] = m_ofCells[i].slope.goal;
    }

    Trajectory trace(const Plan& plan, const std::vector<double>& times) override {
        assert(std::is_sorted(times.begin(), times.end()));
        run(plan, times, {fineTolerance, true});
        Trajectory trajectory;
        trajectory.reserve(times.size());
        std::vector<GroupState> totals(m_groups, GroupState(plan.channels));
        const Stretch* current = nullptr;
        const auto takeMoments = [&](double upTo, const Integrator::Stage& stage) {
            while (trajectory.size() < times.size() && times[trajectory.size()] <= upTo) {
                describe(plan, stage, *current, totals);
                trajectory.push_back({times[trajectory.size()], totals});
            }
        };
        for (std::size_t step = 0; step < m_integrator.stepCount(); ++step) {
            if (&m_integrator.stretchOf(step) != current) {
                current = &m_integrator.stretchOf(step);
                takeMoments(current->start, m_integrator.stage(step, 0));
                const double unexplained = step == 0 ? m_calibration.unexplainedSpend : 0;
                for (std::size_t m = 0; m < m_groups; ++m) {
                    totals[m].levers.channel(0).spend +=
                        unexplained * m_campaign.audience.groups[m].share;
                    for (const Lever channel : m_campaign.levers.channels()) {
                        totals[m].levers[channel].spend +=
                            adSpendOver(*current, m_campaign, plan, channel, m);
                    }
                }
            }
            for (std::size_t index = 0; index < Integrator::stages; ++index) {
                accumulate(plan, m_integrator.stage(step, index), *current, totals);
            }
        }
        takeMoments(std::numeric_limits<double>::infinity(), m_integrator.finalStage(plan));
        return trajectory;
    }

private:
    class Rough final : public Objective {
    public:
        explicit Rough(IntegratedModel& model) : m_model(model) {}
        Score score(const Plan& plan) override {
            return m_model.run(plan, {}, {roughTolerance, false});
        }
        Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) override {
            return m_model.runBothWays(plan, sensitivities, roughTolerance);
        }
        void differentiateSpend(std::span<const std::size_t> cells,
                                std::span<double> slopes) override {
            m_model.differentiateSpend(cells, slopes);
        }
        std::span<const double> reachByGroup() const override { return m_model.reachByGroup(); }
        void differentiateReach(std::size_t group, std::span<double> slopes) override {
            m_model.differentiateReach(group, slopes);
        }

    private:
        IntegratedModel& m_model;
    };

    Score runBothWays(const Plan& plan, std::vector<Sensitivity>& sensitivities, double tolerance) {
        const Score result = run(plan, {}, {tolerance, true});
        sensitivities.assign(plan.values.size(), {});
        m_dynamics->pullBackReach(m_integrator.finalState().data(), m_campaign.worth, m_byState);
        m_integrator.runBack(m_byState, sensitivities);
        addDirectPrices(m_campaign, plan, m_stretches, sensitivities);
        return result;
    }

    Score run(const Plan& plan, const std::vector<double>& alsoAt, Integrator::RunOptions options) {
        if (!alsoAt.empty() || m_grid.timePoints != plan.timePoints ||
            m_grid.starts != plan.starts) {
            m_stretches = timeline(m_campaign, m_calibration, plan, alsoAt);
            m_grid = {.groups = m_groups,
                      .timePoints = alsoAt.empty() ? plan.timePoints : 0,
                      .starts = plan.starts,
                      .channels = plan.channels};
        }
        double spend = m_calibration.unexplainedSpend + m_campaign.ambassadorFees() +
                       adSpendOver(m_stretches, m_campaign, plan);
        spend += std::max(0.0, m_integrator.run(plan, m_stretches, spend, options));
        m_dynamics->informed(m_integrator.finalState().data(), m_informed);
        return {std::clamp(std::accumulate(m_informed.begin(), m_informed.end(), 0.0), 0.0, 1.0),
                spend, m_campaign.goalOf(m_informed)};
    }

    static double strengthAt(const Plan& plan, const Integrator::Stage& stage,
                             const Stretch& stretch, Lever channel, std::size_t group) {
        return std::lerp(plan.at(channel, group, stretch.point),
                         plan.at(channel, group, stretch.nextPoint), std::min(stage.along, 1.0));
    }

    /// Sets the members of `groups` that are not integrals.
    void describe(const Plan& plan, const Integrator::Stage& stage, const Stretch& stretch,
                  std::vector<GroupState>& groups) {
        const Instant& now = stage.now;
        m_dynamics->informed(now.state, m_informed);
        for (std::size_t m = 0; m < m_groups; ++m) {
            groups[m].informed = m_informed[m];
            for (const Lever channel : m_campaign.levers.channels()) {
                groups[m].levers[channel].rate =
                    stretch.conditions->levers[channel].price *
                    m_campaign.levers[channel]
                        .cost[m]
                        .at(strengthAt(plan, stage, stretch, channel, m))
                        .cost;
            }
            groups[m].levers.reward().rate = stretch.conditions->rewardPrice() *
                                             std::max(0.0, stage.rewardCost[m] * now.referrals[m]);
        }
    }

    /// Adds one stage's share of the integrals.
    void accumulate(const Plan& plan, const Integrator::Stage& stage, const Stretch& stretch,
                    std::vector<GroupState>& groups) {
        if (stage.weight == 0) return;
        const Instant& now = stage.now;
        m_dynamics->hearingRates(now, m_hearing);
        for (std::size_t m = 0; m < m_groups; ++m) {
            const double unpaid = stage.weight * now.referrals[m];
            const double charged = stretch.conditions->rewardPrice() * unpaid;
            const double exposed = stage.weight * m_hearing[m].unaware;
            for (const Lever channel : m_campaign.levers.channels()) {
                groups[m].levers[channel].people += exposed *
                                                    stretch.conditions->levers[channel].effect *
                                                    strengthAt(plan, stage, stretch, channel, m);
            }
            groups[m].fromOutside += exposed * stretch.conditions->outside[m];
            groups[m].levers.reward().people += stage.weight * m_hearing[m].byRewards;
            groups[m].levers.reward().spend += charged * stage.rewardCost[m];
            groups[m].unpaidReferrals += unpaid;
            groups[m].everyReferralSpend +=
                charged * (1 + now.incentive[m]) * m_campaign.offer(m, now.incentive[m]);
        }
    }

    const Campaign& m_campaign;
    Calibration m_calibration;
    std::size_t m_groups;
    std::unique_ptr<Dynamics> m_dynamics;
    Integrator m_integrator;
    std::vector<Stretch> m_stretches;
    Plan m_grid;  // without values: the times of the plans that `m_stretches` can serve again
    Rough m_rough{*this};

    // Workspace.
    std::vector<Slope> m_byState;
    std::vector<double> m_informed;
    std::vector<HearingRates> m_hearing;
    std::vector<double> m_counted;
    std::vector<Sensitivity> m_ofCells;
};

}  // namespace

std::unique_ptr<Model> makeModel(const Campaign& campaign, const Calibration& calibration,
                                 const std::stop_token& stop) {
    const ModelSource source{campaign, calibration, stop};
    switch (campaign.scenario.model) {
        case ModelKind::MeanField:
            return std::make_unique<IntegratedModel>(source, makeMeanField(source));
        case ModelKind::EdgeBased:
            return std::make_unique<IntegratedModel>(source, makeEdgeBased(source));
        case ModelKind::Network: return std::make_unique<NetworkModel>(campaign, calibration, stop);
    }
    throw std::logic_error("no such model");
}

std::unique_ptr<Model> makeModel(const Campaign& campaign, const std::stop_token& stop) {
    return makeModel(campaign, campaign.calibration, stop);
}

}  // namespace groundswell

#include "core/model/model.h"

#include <numeric>

#include "core/model/integrator.h"
#include "core/model/ramp_cost.h"
#include "core/support/power.h"

namespace groundswell {
namespace {

// Of one step, relative to the state, because the spread multiplies an early error as it does the
// seeds.
constexpr double fineTolerance = 3e-8;
constexpr double roughTolerance = 3e-4;

/// A model that knows people only by their degree: some `Dynamics`, integrated.
class DegreeModel final : public Model {
public:
    DegreeModel(const Campaign& campaign, std::unique_ptr<Dynamics> dynamics,
                const std::stop_token& stop)
        : m_campaign(campaign),
          m_groups(campaign.groupCount()),
          m_dynamics(std::move(dynamics)),
          m_people(tabulate(campaign, stop,
                            [](const DegreeClass& each) {
                                return ExposureTable::Term{each.degree, each.share};
                            })),
          m_integrator(campaign, *m_dynamics, stop) {}

    Objective* rough() override { return &m_rough; }
    Score score(const Plan& plan) override { return run(plan, {}, {fineTolerance, false}); }
    Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) override {
        return runBothWays(plan, sensitivities, fineTolerance);
    }

    Trajectory trace(const Plan& plan, const std::vector<double>& times) override {
        run(plan, times, {fineTolerance, true});
        Trajectory trajectory;
        trajectory.reserve(times.size());
        std::vector<GroupState> totals(m_groups);
        const auto takeMoments = [&](double upTo, const Integrator::Stage& stage) {
            while (trajectory.size() < times.size() && times[trajectory.size()] <= upTo) {
                describe(stage, totals);
                trajectory.push_back({times[trajectory.size()], totals});
            }
        };
        const Stretch* current = nullptr;
        for (std::size_t step = 0; step < m_integrator.stepCount(); ++step) {
            if (&m_integrator.stretchOf(step) != current) {
                current = &m_integrator.stretchOf(step);
                takeMoments(current->start, m_integrator.stage(step, 0));
                for (std::size_t m = 0; m < m_groups; ++m) {
                    totals[m].directSpend += directSpend(plan, *current, m);
                }
            }
            for (std::size_t index = 0; index < Integrator::stages; ++index) {
                accumulate(m_integrator.stage(step, index), totals);
            }
        }
        takeMoments(std::numeric_limits<double>::infinity(), m_integrator.finalStage(plan));
        return trajectory;
    }

private:
    class Rough final : public Objective {
    public:
        explicit Rough(DegreeModel& model) : m_model(model) {}
        Score score(const Plan& plan) override {
            return m_model.run(plan, {}, {roughTolerance, false});
        }
        Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) override {
            return m_model.runBothWays(plan, sensitivities, roughTolerance);
        }

    private:
        DegreeModel& m_model;
    };

    Score runBothWays(const Plan& plan, std::vector<Sensitivity>& sensitivities, double tolerance) {
        const Score result = run(plan, {}, {tolerance, true});
        sensitivities.assign(plan.values.size(), {});

        const double* state = m_integrator.finalState().data();
        const auto people = peopleAt(state);
        m_byState.resize(m_integrator.finalState().size());
        Score byPassed;
        for (std::size_t m = 0; m < m_groups; ++m) {
            m_byState[m] = {m_people.total(m) - people[m].sum, 0};
            byPassed.reach += (1 - state[m]) * people[m].slope;
        }
        std::fill(m_byState.begin() + m_groups, m_byState.end(), byPassed);
        m_integrator.runBack(m_byState, sensitivities);
        addDirectPrices(plan, sensitivities);
        return result;
    }

    Score run(const Plan& plan, const std::vector<double>& alsoAt, Integrator::Manner manner) {
        const bool plain = alsoAt.empty() && plan.stopTime >= plan.duration;
        if (!plain || m_plainTimePoints != plan.timePoints) {
            m_stretches = timeline(m_campaign.scenario, plan, alsoAt);
            m_plainTimePoints = plain ? plan.timePoints : 0;
        }
        Score result;
        for (const Stretch& stretch : m_stretches) {
            for (std::size_t m = 0; m < m_groups; ++m) {
                result.spend += directSpend(plan, stretch, m);
            }
        }
        result.spend += std::max(0.0, m_integrator.run(plan, m_stretches, result.spend, manner));

        const double* state = m_integrator.finalState().data();
        const auto people = peopleAt(state);
        for (std::size_t m = 0; m < m_groups; ++m) result.reach += informed(people, state, m);
        result.reach = std::clamp(result.reach, 0.0, 1.0);
        return result;
    }

    ExposureTable::Row peopleAt(const double* state) const {
        const double* passed = state + m_groups;
        return m_people.at(std::accumulate(passed, passed + m_dynamics->passedCount(), 0.0));
    }

    double informed(const ExposureTable::Row& people, const double* seeded,
                    std::size_t group) const {
        const double told = people[group].sum;
        return told + seeded[group] * (m_people.total(group) - told);
    }

    double directSpend(const Plan& plan, const Stretch& stretch, std::size_t group) const {
        if (!stretch.active) return 0;
        const double before = plan.at(Lever::Direct, group, stretch.point);
        const double after = plan.at(Lever::Direct, group, stretch.point + 1);
        const auto at = [&](double along) { return (1 - along) * before + along * after; };
        const LeverTerms& terms = m_campaign.direct;
        return terms.price[group] * (stretch.end - stretch.start) *
               rampCost(at(stretch.alongStart), at(stretch.alongEnd), terms.power).mean;
    }

    void addDirectPrices(const Plan& plan, std::vector<Sensitivity>& sensitivities) const {
        const LeverTerms& terms = m_campaign.direct;
        const double interval = plan.time(1);
        for (std::size_t point = 0; point + 1 < plan.timePoints; ++point) {
            for (std::size_t m = 0; m < m_groups; ++m) {
                const std::size_t from = plan.index(Lever::Direct, m, point);
                const std::size_t to = plan.index(Lever::Direct, m, point + 1);
                const RampCost cost = rampCost(plan.values[from], plan.values[to], terms.power);
                const double price = terms.price[m] * interval;
                const auto add = [price](Sensitivity& target, double slope) {
                    target.slope.spend += price * slope;
                    target.ownPrice += price * slope;
                    target.unitCost += price / 2;
                };
                add(sensitivities[from], cost.byFrom);
                add(sensitivities[to], cost.byTo);
            }
        }
    }

    /// Sets the members of `groups` that are not integrals.
    void describe(const Integrator::Stage& stage, std::vector<GroupState>& groups) const {
        const Instant& now = stage.now;
        const auto people = peopleAt(now.seeded);
        const LeverTerms& direct = m_campaign.direct;
        for (std::size_t m = 0; m < m_groups; ++m) {
            groups[m].informed = informed(people, now.seeded, m);
            groups[m].directRate = direct.price[m] * power(stage.direct[m], direct.power);
            groups[m].wordOfMouthRate =
                std::max(0.0, stage.reward[m] * now.incentive[m] * now.referrals[m]);
        }
    }

    /// Adds one stage's share of the integrals.
    void accumulate(const Integrator::Stage& stage, std::vector<GroupState>& groups) const {
        if (stage.weight == 0) return;
        const Instant& now = stage.now;
        const double rewardedPassing = m_dynamics->rewardedPassingRate(now);
        const auto people = peopleAt(now.seeded);
        for (std::size_t m = 0; m < m_groups; ++m) {
            const auto told = people[m];
            const double unseeded = stage.weight * (1 - now.seeded[m]);
            const double unpaidCost = stage.weight * stage.reward[m] * now.referrals[m];
            groups[m].byAdvertising += unseeded * stage.direct[m] * (m_people.total(m) - told.sum);
            groups[m].byRewards += unseeded * told.slope * rewardedPassing;
            groups[m].wordOfMouthSpend += unpaidCost * now.incentive[m];
            groups[m].everyReferralSpend += unpaidCost * (1 + now.incentive[m]);
        }
    }

    const Campaign& m_campaign;
    std::size_t m_groups;
    std::unique_ptr<Dynamics> m_dynamics;
    ExposureTable m_people;  // weighted by p
    Integrator m_integrator;
    std::vector<Stretch> m_stretches;
    std::size_t m_plainTimePoints = 0;  // of the plans that `m_stretches` can serve again
    std::vector<Score> m_byState;
    Rough m_rough{*this};
};

}  // namespace

std::unique_ptr<Model> makeModel(const Campaign& campaign, const std::stop_token& stop) {
    const auto makeDynamics =
        campaign.scenario.model == ModelKind::MeanField ? makeMeanField : makeEdgeBased;
    return std::make_unique<DegreeModel>(campaign, makeDynamics(campaign, stop), stop);
}

}  // namespace groundswell

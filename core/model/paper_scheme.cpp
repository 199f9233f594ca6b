#include "core/model/paper_scheme.h"

#include <stdexcept>

#include <Eigen/Core>

#include "core/model/plan_bounds.h"
#include "core/support/cancellation.h"

namespace groundswell {
namespace {

using Eigen::ArrayXd;
using Eigen::Index;

class PaperScheme final : public Objective {
public:
    PaperScheme(const Campaign& campaign, std::stop_token stop)
        : m_campaign(campaign), m_stop(std::move(stop)) {
        const DegreeDistribution& distribution = campaign.audience.distribution;
        const int lowest = distribution.lowestDegree;
        const int highest = distribution.classes.back().degree;
        const Index count = highest - lowest + 1;
        m_degree = ArrayXd::LinSpaced(count, lowest, highest);
        m_p = ArrayXd::Zero(count);
        for (const DegreeClass& each : distribution.classes) m_p[each.degree - lowest] = each.share;
        m_r = m_degree * m_p / (distribution.meanDegree > 0 ? distribution.meanDegree : 1);
        m_q = ArrayXd::Zero(count);
        m_q.head(count - 1) = m_r.tail(count - 1);
        for (int degree = lowest; degree <= highest; ++degree) {
            const std::size_t group = campaign.audience.groupOfDegree(degree);
            if (m_runs.empty() || m_runs.back().group != group) {
                m_runs.push_back({group, degree - lowest, 0});
            }
            ++m_runs.back().length;
        }
        m_slope = m_guess = m_guessSlope = ArrayXd(count);
    }

    Score score(const Plan& plan) override { return run(plan, nullptr); }

    Score differentiate(const Plan& plan, std::vector<Sensitivity>& sensitivities) override {
        sensitivities.assign(plan.values.size(), {});
        const Score base = run(plan, &sensitivities);
        const Plan full = steadyPlan(m_campaign, 1);
        constexpr double nudge = 1e-6;  // of a control's limit: truncation and rounding balance
        Plan nudged = plan;
        for (std::size_t i = 0; i < plan.values.size(); ++i) {
            const double step = nudge * full.values[i];
            if (step == 0) continue;
            nudged.values[i] += step;
            const Score moved = run(nudged, nullptr);
            sensitivities[i].slope = {(moved.reach - base.reach) / step,
                                      (moved.spend - base.spend) / step};
            nudged.values[i] = plan.values[i];
        }
        return base;
    }

    void differentiateSpend(std::span<const std::size_t> /*cells*/,
                            std::span<double> /*slopes*/) override {
        throw std::logic_error("the paper's scheme has no rules");
    }

    std::span<const double> reachByGroup() const override { return {}; }

    void differentiateReach(std::size_t /*group*/, std::span<double> /*slopes*/) override {
        throw std::logic_error("the paper's scheme has no floors");
    }

private:
    /// Neighbouring classes of one group.
    struct Run {
        std::size_t group = 0;
        Index first = 0;
        Index length = 0;

        template <typename Array>
        auto of(Array& array) const {
            return array.segment(first, length);
        }
    };

    double talkRate(const Plan& plan, std::size_t point) const {
        const Scenario& scenario = m_campaign.scenario;
        return scenario.spreaderShare * scenario.spreadingRate.at(plan.time(point) / plan.duration);
    }

    void slopeAt(const Plan& plan, std::size_t point, const ArrayXd& informed,
                 ArrayXd& slope) const {
        double pressure = 0;
        for (const Run& run : m_runs) {
            pressure += (1 + plan.at(Lever::reward(), run.group, point)) *
                        (run.of(m_q) * run.of(informed)).sum();
        }
        pressure *= talkRate(plan, point);
        for (const Run& run : m_runs) {
            run.of(slope) = (1 - run.of(informed)) * (pressure * run.of(m_degree) +
                                                      plan.at(Lever::channel(0), run.group, point));
        }
    }

    /// One time point's term of the trapezoid rule.
    double spendAt(const Plan& plan, std::size_t point, std::vector<Sensitivity>* prices) const {
        const bool atEnd = point == 0 || point + 1 == plan.timePoints;
        const double weight = plan.time(1) * (atEnd ? 0.5 : 1);
        double spend = 0;
        const auto charge = [&](Lever lever, std::size_t group, double volume) {
            const CostCurve::Point own =
                m_campaign.levers[lever].cost[group].at(plan.at(lever, group, point));
            spend += weight * volume * own.cost;
            if (prices == nullptr) return;
            Sensitivity& target = (*prices)[plan.index(lever, group, point)];
            target.volume += weight * volume;
            target.ownPrice += weight * volume * own.slope;
            target.spend += weight * volume * own.cost;
        };
        for (std::size_t m = 0; m < plan.groups; ++m) charge(Lever::channel(0), m, 1);
        const double reachable = talkRate(plan, point) * (m_r * (1 - m_informed)).sum();
        for (const Run& run : m_runs) {
            charge(Lever::reward(), run.group,
                   reachable * (run.of(m_degree) * run.of(m_p) * run.of(m_informed)).sum());
        }
        return spend;
    }

    Score run(const Plan& plan, std::vector<Sensitivity>* prices) {
        throwIfCancelled(m_stop);
        const double step = plan.time(1);
        m_informed.setConstant(m_p.size(), m_campaign.scenario.initialReach);
        double spend = spendAt(plan, 0, prices);
        for (std::size_t point = 1; point < plan.timePoints; ++point) {
            slopeAt(plan, point - 1, m_informed, m_slope);
            m_guess = m_informed + step * m_slope;
            slopeAt(plan, point, m_guess, m_guessSlope);
            m_informed += step / 2 * (m_slope + m_guessSlope);
            spend += spendAt(plan, point, prices);
        }
        return {(m_p * m_informed).sum(), spend};
    }

    const Campaign& m_campaign;
    std::stop_token m_stop;
    ArrayXd m_degree, m_p, m_q, m_r;
    std::vector<Run> m_runs;
    ArrayXd m_informed, m_slope, m_guess, m_guessSlope;
};

}  // namespace

std::unique_ptr<Objective> makePaperScheme(const Campaign& campaign, const std::stop_token& stop) {
    return std::make_unique<PaperScheme>(campaign, stop);
}

}  // namespace groundswell

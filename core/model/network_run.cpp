#include "core/model/network_run.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace groundswell {
namespace {

/// What `Cascade::attempt` may return. Its estimate is of a lower order than the step itself, so
/// this holds the reach to about 2e-4.
constexpr double stepTolerance = 6e-4;
/// However calm the spread, the plan's shape needs this many parabolas.
constexpr double fewestSteps = 4;
/// A plan in no more steps than this has its edges kept. That costs little, and is more exact.
constexpr std::size_t mostEdgesKept = 8;
/// As a share of the duration. A step this short is taken whatever its error.
constexpr double briefestStep = 1e-9;

/// The error goes with the fourth power of the length, and the rest is a margin against a retry.
double growthAfter(double error) {
    constexpr double margin = 0.9;
    constexpr double least = 0.2;
    constexpr double most = 3;
    if (std::isnan(error)) return least;
    return std::clamp(margin * std::pow(stepTolerance / error, 0.25), least, most);
}

/// The mean number of further contacts that a contact has.
double branching(const DegreeDistribution& distribution) {
    double sum = 0;
    for (const DegreeClass& each : distribution.classes) {
        sum += each.share * each.degree * (each.degree - 1.0);
    }
    return sum > 0 ? sum / distribution.meanDegree : 0;
}

}  // namespace

NetworkRun::NetworkRun(const Campaign& campaign, Calibration calibration, ArrangedNetwork& network)
    : m_campaign(campaign),
      m_calibration(std::move(calibration)),
      m_cascade(network, campaign.scenario.doPeopleStopTalking()) {}

StepRates NetworkRun::ratesOver(const std::vector<PlanSample>& samples, double length) const {
    const Scenario& scenario = m_campaign.scenario;
    const std::vector<ByNode> zeros(m_plan.groups);
    StepRates rates{zeros, zeros, scenario.stopRate * length};
    for (const PlanSample& sample : samples) {
        for (std::size_t m = 0; m < m_plan.groups; ++m) {
            const double talk = scenario.spreaderShare * sample.spreadingRate *
                                (1 + sample.control(m_plan, Lever::reward(), m));
            double ads = sample.stretch->conditions->outside[m];
            for (const Lever channel : m_campaign.levers.channels()) {
                ads += sample.adRate(m_plan, channel, m);
            }
            for (std::size_t node = 0; node < nodeWeights.size(); ++node) {
                const double time = sample.weight * sample.shares[node] / nodeWeights[node];
                rates.talk[m][node] += time * talk;
                rates.ads[m][node] += time * ads;
            }
        }
    }
    return rates;
}

/// A link settles at the rate γ + αβ(1 + v). A longer step than that allows could go unstable among
/// people whom the estimate of the error no longer counts, because all around them have heard.
double NetworkRun::longestStep() const {
    const Scenario& scenario = m_campaign.scenario;
    double incentive = std::ranges::max(m_campaign.levers.reward().max);
    for (std::size_t m = 0; m < m_plan.groups; ++m) {
        incentive = std::max(incentive, std::ranges::max(m_plan.curve(Lever::reward(), m)));
    }
    // The strongest links need only stay stable, which they do in steps twice as long.
    const double weight = std::max(m_cascade.network().levels().top() / 2, 1.0);
    const double talk = weight * scenario.spreaderShare * (1 + incentive) *
                        strongestTalk(m_campaign, m_calibration) * scenario.spreadingRate.peak();
    return 1 / std::max(talk + scenario.stopRate, fewestSteps / scenario.duration);
}

/// The times at which a step must end. Today is one, so that no plan can change the past.
std::vector<double> NetworkRun::stops() const {
    std::vector<double> times{m_campaign.today(), m_plan.duration};
    const std::vector<double>& edges = m_campaign.stepStarts;
    if (edges.size() <= mostEdgesKept) times.insert(times.end(), edges.begin(), edges.end());
    for (const Event& event : m_campaign.scenario.events) {
        for (const std::optional<double> end : {event.from, event.to}) {
            times.push_back(std::min(end.value_or(0), m_plan.duration));
        }
    }
    std::sort(times.begin(), times.end());
    return times;
}

void NetworkRun::run(const Plan& plan, std::span<const Person> ambassadors, bool recorded) {
    const Scenario& scenario = m_campaign.scenario;
    m_plan = plan;
    m_stretches = timeline(m_campaign, m_calibration, plan, {});
    m_spans.clear();
    m_samples.clear();
    m_cascade.start(scenario.initialReach, scenario.initialTalking, ambassadors, recorded);

    const double longest = longestStep();
    const double earlyGrowth = scenario.spreaderShare * m_stretches.front().spreadingRate.from *
                               branching(m_campaign.audience.distribution);
    double wanted = 1 / std::max(earlyGrowth, 1 / longest);
    double time = 0;
    for (const double stop : stops()) {
        while (time < stop) {
            constexpr double rounding = 1e-9;
            const double count = std::ceil((stop - time) / wanted * (1 - rounding));
            const Ramp span{time, count > 1 ? time + (stop - time) / count : stop};
            const double length = span.to - span.from;
            std::vector<PlanSample> samples = samplesOf(m_stretches, span, span);
            const double error = m_cascade.attempt(ratesOver(samples, length));
            const double briefest = briefestStep * plan.duration;
            wanted = std::clamp(growthAfter(error) * length, std::min(briefest, longest), longest);
            if (!(error <= stepTolerance) && length > 2 * briefest) continue;
            m_cascade.accept();
            m_spans.push_back(span);
            m_samples.push_back(std::move(samples));
            time = span.to;
        }
    }
}

double NetworkRun::reach() const {
    const std::vector<double>& unaware = m_cascade.steps().back().unaware;
    return std::clamp(1 - std::accumulate(unaware.begin(), unaware.end(), 0.0), 0.0, 1.0);
}

double NetworkRun::referrals(std::size_t step, const PlanSample& sample, std::size_t group) const {
    // A parabola that leaves zero steeply can dip below it first.
    const double links = sample.interpolate(m_cascade.steps()[step].openLinks[group]);
    return referralsPerLink(sample, group) * std::max(links, 0.0);
}

double NetworkRun::referralsPerLink(const PlanSample& sample, std::size_t group) const {
    const double talk = sample.weight * m_campaign.scenario.spreaderShare * sample.spreadingRate;
    if (m_calibration.referralFactors.empty()) return talk;
    const std::vector<double>& starts = m_campaign.stepStarts;
    const std::size_t begun =
        std::upper_bound(starts.begin(), starts.end(), sample.stretch->start) - starts.begin();
    const std::size_t step = begun > 0 ? begun - 1 : 0;
    return talk * m_calibration.referralFactors[step * m_plan.groups + group];
}

}  // namespace groundswell

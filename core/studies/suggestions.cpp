#include "core/studies/suggestions.h"

#include <algorithm>

#include "core/planning/solve.h"
#include "core/scenario/parameters.h"
#include "core/studies/ambassador_gains.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// Of what the plan adds. A smaller gain is not worth a sentence.
constexpr double worthMentioning = 0.01;

class Suggester {
public:
    Suggester(const Result& result, std::stop_token stop)
        : m_result(result),
          m_scenario(result.scenario()),
          m_stop(std::move(stop)),
          m_today(estimateOf(m_scenario)) {}

    std::vector<Suggestion> run() {
        if (!m_today) return {};
        tryOffer();
        for (const Lever lever : m_scenario.levers.all()) tryLimit(lever, *m_today);
        tryAmbassadors(*m_today);
        std::stable_sort(m_found.begin(), m_found.end(),
                         [](const Suggestion& a, const Suggestion& b) { return a.gain > b.gain; });
        trySteady();
        tryAfterglow(*m_today);
        return std::move(m_found);
    }

private:
    std::optional<Result> estimateOf(const Scenario& scenario) const {
        try {
            return solve(scenario, {.stop = m_stop,
                                    .baselines = false,
                                    .range = false,
                                    .simulate = false,
                                    .explainsFloors = false});
        } catch (const InputError&) {
            return {};
        } catch (const NoResult&) {
            return {};
        }
    }

    /// Sets the suggestion's gain. Returns the changed scenario's result, if the gain matters.
    std::optional<Result> tried(Suggestion& suggestion) const {
        std::optional<Result> changed = estimateOf(suggestion.changed);
        if (!changed || !m_today) return {};
        suggestion.gain = changed->reach() - m_today->reach();
        const double added = m_today->goal() - m_today->goal(Strategy::None);
        const bool matters = changed->goal() - m_today->goal() > worthMentioning * added &&
                             m_scenario.display.people(suggestion.gain) >= 1;
        return matters ? changed : std::nullopt;
    }

    void tryOffer() {
        if (m_scenario.reward().min.largest() == 0) return;
        Suggestion suggestion{.changed = m_scenario, .lever = Lever::reward()};
        suggestion.changed.reward().min = {};
        const std::optional<Result> freed = tried(suggestion);
        if (!freed) return;
        const double paid = freed->outcome.spend(Lever::reward());
        const bool isDropped =
            m_result.campaign->today() == 0 && paid <= worthMentioning * freed->spend();
        suggestion.kind = isDropped ? Suggestion::DropOffer : Suggestion::LowerOffer;
        m_found.push_back(std::move(suggestion));
    }

    void tryLimit(Lever lever, const Result& today) {
        const Plan& plan = today.plan();
        const LeverTerms& terms = today.campaign->levers[lever];
        bool isAtLimit = false;
        for (std::size_t i = 0; i < plan.values.size(); ++i) {
            const double max = terms.max[plan.groupOf(i)];
            isAtLimit = isAtLimit ||
                        (plan.leverOf(i) == lever && max > 0 && plan.values[i] >= 0.999 * max &&
                         plan.time(plan.pointOf(i)) >= today.campaign->today());
        }
        if (!isAtLimit) return;
        const std::string path = leverPath(m_scenario, lever);
        const Input& limit = parameter(path + ".max").planner;
        Suggestion suggestion{Suggestion::RaiseLimit, 0, m_scenario, lever};
        const double twice = 2 * limit.get(m_scenario);
        if (!limit.accepts(twice)) return;
        limit.set(suggestion.changed, twice);
        if (tried(suggestion)) m_found.push_back(std::move(suggestion));
    }

    void tryAmbassadors(const Result& today) {
        const std::optional<AmbassadorCount> best = bestAmbassadorCount(m_result, m_stop);
        if (!best) return;
        Suggestion suggestion{.kind = Suggestion::SetAmbassadors,
                              .gain = best->gain / m_scenario.display.population,
                              .changed = m_scenario};
        suggestion.changed.ambassadors.count = best->count;
        const double added = today.goal() - today.goal(Strategy::None);
        if (best->gain >= 1 && suggestion.gain > worthMentioning * added) {
            m_found.push_back(std::move(suggestion));
        }
    }

    void trySteady() {
        const std::optional<double> timing = m_result.gainOfTiming();
        if (!timing || *timing >= worthMentioning ||
            m_result.plan() == m_result.plans[Strategy::BestSteady].plan) {
            return;
        }
        Suggestion suggestion{Suggestion::HoldSteady,
                              m_result.reach() - m_result.reach(Strategy::BestSteady), m_scenario};
        Scenario& steady = suggestion.changed;
        if (!steady.hasNamedChannels()) steady.channel(0).name = "Advertising";
        for (LeverSettings& lever : steady.levers) lever.steady = true;
        if (steady != m_scenario) m_found.push_back(std::move(suggestion));
    }

    /// Plays the plan on past the deadline, with nothing spent, until nearly all have stopped
    /// talking.
    void tryAfterglow(const Result& today) {
        if (m_scenario.stopRate == 0 || !today.plan().isStepped()) return;
        constexpr double talkingTimes = 4;
        const double deadline = m_scenario.duration;
        Campaign longer = *today.campaign;
        Scenario& scenario = longer.scenario;
        scenario.duration += talkingTimes / scenario.stopRate;
        for (RateCurve::Corner& corner : scenario.spreadingRate.corners) {
            corner.when *= deadline / scenario.duration;
        }
        scenario.spreadingRate.corners.push_back({1, scenario.spreadingRate.corners.back().rate});
        for (Event& event : scenario.events) {
            if (event.outside.largest() > 0) {
                event.to = std::min(event.to.value_or(deadline), deadline);
            }
        }
        longer.calibration.referralFactors.clear();
        if (std::vector<Spell>& spells = longer.calibration.spells; !spells.empty()) {
            spells.push_back({deadline, spells.back().talk, spells.back().channels});
        }
        Plan plan = today.plan();
        plan.duration = scenario.duration;
        plan.starts.push_back(deadline);
        plan.values.resize(plan.width() * ++plan.timePoints);
        const double gain = makeModel(longer, m_stop)->score(plan).reach - today.reach();
        const double added = today.reach() - today.reach(Strategy::None);
        // A message that grows by itself has no afterglow that anyone could count on.
        if (gain < 3 * worthMentioning * added || gain > added ||
            m_scenario.display.people(gain) < 1) {
            return;
        }
        Suggestion suggestion{Suggestion::Afterglow, gain, m_scenario};
        const Input& days = parameter("planner.days").planner;
        constexpr double fortnight = 14;
        days.set(suggestion.changed, days.get(m_scenario) + fortnight);
        m_found.push_back(std::move(suggestion));
    }

    const Result& m_result;
    const Scenario& m_scenario;
    std::stop_token m_stop;
    std::optional<Result> m_today;
    std::vector<Suggestion> m_found;
};

}  // namespace

std::vector<Suggestion> suggestionsFor(const Result& result, const std::stop_token& stop) {
    if (result.campaign->today() >= result.scenario().duration * (1 - sameTime)) return {};
    return Suggester(result, stop).run();
}

}  // namespace groundswell

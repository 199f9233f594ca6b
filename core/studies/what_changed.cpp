#include "core/studies/what_changed.h"

#include <algorithm>
#include <cmath>

#include "core/model/model.h"
#include "core/planning/solve.h"
#include "core/scenario/edges.h"
#include "core/support/input_error.h"
#include "core/tracking/spending_stops.h"

namespace groundswell {
namespace {

/// Of the new people in the first forecast.
constexpr double worthNaming = 0.005;

std::optional<Result> firstResultOf(Scenario scenario, const std::stop_token& stop) {
    // The people whom it began with stay.
    scenario.progress = Progress{.frozen = scenario.progress->frozen};
    try {
        return solve(scenario,
                     {.stop = stop, .baselines = false, .range = false, .simulate = false});
    } catch (const InputError&) {
        return {};  // rules that only the past had excused
    } catch (const NoResult&) {
        return {};
    }
}

/// What was done, and then the rest of the first plan.
Plan firstPlanFromToday(const Result& now, const Plan& first) {
    std::vector<double> starts = now.plan().starts;
    starts.insert(starts.end(), first.starts.begin(), first.starts.end());
    sortAndMerge(starts, first.duration);
    return switchedAt(now.campaign->today(), inSteps(now.plan(), starts), inSteps(first, starts));
}

/// The fitted conditions as spells alone, so that each source can be taken by itself.
std::vector<Spell> spellsOf(const Campaign& campaign) {
    const Calibration& fit = campaign.calibration;
    if (!fit.spells.empty()) return fit.spells;
    return {{0, fit.spreadingRate, std::vector(campaign.channelCount(), fit.direct)}};
}

/// Whether the counts show this cause by itself, and not only together with others.
bool isClear(const Cause& cause, const Campaign& campaign) {
    const Findings& findings = campaign.calibration.findings;
    const Scenario& scenario = campaign.scenario;
    constexpr double notableShare = 0.15;
    switch (cause.kind) {
        case Cause::Channel: return findings.channels[cause.channel.index].differs();
        case Cause::Ads: return findings.ads.differs();
        case Cause::Talk: return findings.talk.differs();
        case Cause::Outside:
            return scenario.progress->hasSources() ||
                   findings.outside > notableShare * (scenario.progress->observed.back().share -
                                                      scenario.initialReach);
        default: return true;
    }
}

class Explainer {
public:
    Explainer(const Result& now, const Result& first, std::stop_token stop)
        : m_campaign(*now.campaign),
          m_plan(firstPlanFromToday(now, first.plan())),
          m_stops(m_campaign, m_plan, {}),
          m_fitted(spellsOf(m_campaign)),
          m_stop(std::move(stop)),
          m_reach(first.reach()) {
        for (const Spell& spell : m_fitted) {
            m_world.spells.push_back({spell.from, 1, std::vector(m_campaign.channelCount(), 1.0)});
        }
        add({Cause::Conduct}, [](Spell&, const Spell&) {});
        m_statedPast = m_today;
        const std::span<const Lever> channels = m_campaign.levers.channels();
        const bool apart =
            m_campaign.scenario.progress->hasSources() && m_campaign.scenario.hasNamedChannels();
        for (std::size_t j = 0; j < (apart ? channels.size() : 1); ++j) {
            const std::span<const Lever> some = apart ? channels.subspan(j, 1) : channels;
            add({apart ? Cause::Channel : Cause::Ads, 0, some[0]},
                [some](Spell& spell, const Spell& fitted) {
                    for (const Lever each : some) {
                        spell.channels[each.index] = fitted.channels[each.index];
                    }
                });
            addPrices(m_causes.back(), some);
        }
        add({Cause::Outside}, [](Spell& spell, const Spell& fitted) {
            spell.events = fitted.events;
            spell.outside = fitted.outside;
        });
        add({Cause::Talk}, [](Spell& spell, const Spell& fitted) { spell.talk = fitted.talk; });
        m_firstSpend = spendToCome();
        m_causes.push_back({Cause::Replanning, -m_reach});
        run(SpendingStops(m_campaign, now.plan(), {}));
        m_causes.back().change += m_reach;
    }

    WhatChanged outcome() const { return {m_causes, m_firstSpend, spendToCome()}; }

private:
    void run(const SpendingStops& stops) {
        const Trajectory moments = stops.run(m_world, m_stop).moments;
        m_today = momentAt(moments, m_campaign.today());
        m_end = moments.back();
        m_reach = m_end.reach();
    }

    void add(Cause cause, const std::function<void(Spell&, const Spell&)>& take) {
        for (std::size_t i = 0; i < m_fitted.size(); ++i) take(m_world.spells[i], m_fitted[i]);
        const double before = m_reach;
        run(m_stops);
        cause.change = m_reach - before;
        m_causes.push_back(cause);
    }

    void addPrices(Cause& cause, std::span<const Lever> channels) const {
        double spend = 0;
        double people = 0;
        double stated = 0;
        for (const Lever each : channels) {
            spend += m_campaign.calibration.pastAdCost * m_today.spend(each);
            people += m_today.people(each);
            stated += m_statedPast.people(each);
        }
        if (!(spend > 0) || m_campaign.scenario.display.people(people) < 0.5) return;
        cause.price = spend / people;
        cause.statedPrice = spend / stated;
    }

    ByLever<double> spendToCome() const {
        ByLever<double> spend(m_campaign.channelCount());
        for (const Lever lever : spend.all()) {
            spend[lever] = m_end.spend(lever) - m_today.spend(lever);
        }
        return spend;
    }

    const Campaign& m_campaign;
    Plan m_plan;
    SpendingStops m_stops;
    std::vector<Spell> m_fitted;
    std::stop_token m_stop;
    Calibration m_world;
    double m_reach;
    Moment m_today;
    Moment m_end;
    Moment m_statedPast;
    std::vector<Cause> m_causes;
    ByLever<double> m_firstSpend;
};

}  // namespace

std::optional<WhatChanged> whatChanged(const Result& result, double firstForecast,
                                       const std::stop_token& stop) {
    const Scenario& scenario = result.scenario();
    if (!scenario.progress || scenario.progress->observed.empty() ||
        result.campaign->today() == 0) {
        return {};
    }
    const std::optional<Result> first = firstResultOf(scenario, stop);
    if (!first) return {};
    WhatChanged changed = Explainer(result, *first, stop).outcome();

    Cause trend{Cause::Trend};
    const auto joinTrendIf = [&](auto test) {
        std::erase_if(changed.causes, [&](const Cause& cause) {
            if (!test(cause)) return false;
            trend.change += cause.change;
            return true;
        });
    };
    joinTrendIf([&](const Cause& cause) { return !isClear(cause, *result.campaign); });
    // Totals cannot tell more people who come by themselves from fewer who come in other ways.
    joinTrendIf([&](const Cause& cause) {
        return cause.kind == Cause::Outside && !scenario.progress->hasSources() &&
               cause.change * trend.change < -cause.change * cause.change / 2;
    });
    changed.causes.insert(changed.causes.end() - 1, trend);
    const double least = std::max(worthNaming * (firstForecast - scenario.initialReach),
                                  0.5 / scenario.display.population);
    double rest = result.reach() - firstForecast;
    for (Cause& cause : changed.causes) {
        cause.change *= result.simulation ? result.simulation->gainFactor : 1;
    }
    std::erase_if(changed.causes,
                  [least](const Cause& cause) { return std::abs(cause.change) < least; });
    for (const Cause& cause : changed.causes) rest -= cause.change;
    if (std::abs(rest) >= least) {
        changed.causes.push_back({Cause::Other, rest});
    } else if (!changed.causes.empty()) {
        // What is too small to name is lost in the rounding of the largest.
        std::max_element(
            changed.causes.begin(), changed.causes.end(),
            [](const Cause& a, const Cause& b) { return std::abs(a.change) < std::abs(b.change); })
            ->change += rest;
    }
    return changed;
}

}  // namespace groundswell

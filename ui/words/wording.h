#pragma once

#include <QStringList>

#include "core/planning/result.h"
#include "core/scenario/parameters.h"
#include "ui/charts/chart_data.h"
#include "ui/numbers/numbers.h"

namespace groundswell {

Notation notationOf(Quantity quantity);

/// The course of interest over time, as the menu offers it.
enum class InterestShape { Steady, Fading, Rising, Drawn };
InterestShape interestShapeOf(const RateCurve& curve);

/// Turns the model's numbers and names into those of the chosen units, for one scenario.
class Wording {
public:
    Wording(Units units, const Scenario& scenario)
        : m_units(units),
          m_display(scenario.display),
          m_duration(scenario.duration),
          m_step(scenario.step),
          m_isUnderWay(scenario.progress && scenario.progress->until > 0),
          m_countedFrom(isPaper() ? 0 : scenario.countedFrom()) {
        for (const Lever each : scenario.levers.channels()) {
            m_channels << qText(scenario.levers[each].name);
        }
    }

    Units units() const { return m_units; }
    bool isPaper() const { return m_units == Units::Paper; }
    QString pick(const QString& planner, const QString& paper) const {
        return isPaper() ? paper : planner;
    }

    // From the model's units to those shown: days, people, money and money a day for a planner.
    double time(double modelTime) const;
    double reach(double share) const { return isPaper() ? share : m_display.people(share); }
    double spend(double perPerson) const {
        return isPaper() ? perPerson : m_display.money(perPerson);
    }
    double spendRate(double rate) const { return spend(rate) / time(1); }

    Unit unit(Quantity quantity) const { return {notationOf(quantity), qText(m_display.currency)}; }
    Unit reachUnit() const { return unit(isPaper() ? Quantity::Plain : Quantity::People); }
    Unit spendUnit() const { return unit(isPaper() ? Quantity::Plain : Quantity::Money); }
    /// For prose: "18,900", or "0.1886".
    QString reachText(double share) const;
    // A campaign may count something of the user's own, such as orders. A planner then sees only
    // the new ones, so a level of reach goes through `reached`, and a difference through `reach`.

    bool countsOutcomes() const { return !isPaper() && m_display.outcome; }
    /// Chooses between whole sentences: one for such a campaign, and one about people who hear.
    QString byOutcome(const QString& ofOutcomes, const QString& ofPeople) const {
        return countsOutcomes() ? ofOutcomes : ofPeople;
    }
    /// "first order" and "first orders", or "person" and "people".
    QString one() const;
    QString many() const;

    double reached(double share) const { return reach(share - m_countedFrom); }
    double shareOfReached(double shown) const { return shown / reach(1) + m_countedFrom; }
    QString reachedText(double share) const { return reachText(share - m_countedFrom); }
    /// "1,670 first orders", "18,900 people", or "0.1886".
    QString reachPhrase(double share) const;
    QString reachedPhrase(double share) const { return reachPhrase(share - m_countedFrom); }
    /// "New first orders", or else `planner` or `paper`.
    QString reachTitle(const QString& planner, const QString& paper) const;

    /// An offer in money, with its two parts if it has them: "$40 a referral (give $20, get $20)".
    QString offerPhrase(double money, double friendsShare) const;

    /// "$45,000", or "0.0018".
    QString spendText(double perPerson) const { return spendUnit().text(spend(perPerson), 4); }
    /// To three digits, like the reach that it comes from: "$12,300".
    QString profitText(double perPerson) const;

    // A planner's days, from times in the model's units.
    /// "Week 2", "Day 3" or "Days 8–10"; with a start date "Week 2 (8–14 Mar)" or "8–10 Mar".
    QString period(double from, double to) const;
    /// As they stand within a sentence: "day 8", or "8 Mar".
    QString dayStarting(double modelTime) const;
    QString dayEnding(double modelTime) const;

    Axis timeAxis() const;
    Axis reachAxis() const;
    Axis spendAxis() const;

    /// Those to show, the plan first and its steady rival second. A planner's rival is the best
    /// steady plan, if there is one.
    std::vector<Strategy> strategies(bool hasBestSteady = true) const;
    std::vector<Strategy> strategies(const Result& result) const {
        return strategies(result.has(Strategy::BestSteady));
    }
    QString strategy(Strategy which) const;
    QString lever(Lever which) const;
    /// As it stands within a sentence: "referral rewards".
    QString leverInSentence(Lever which) const;
    /// "22+ contacts", or "m = 3 (k 22–300)".
    QString group(const Audience& audience, std::size_t index) const;
    /// A planner's name for some groups together, within a sentence: "people with 22+ contacts".
    QString people(const Audience& audience, const std::vector<std::size_t>& groups) const;
    /// "22+", or "22–300".
    QString degrees(const Audience& audience, std::size_t index) const;
    /// Under a heading that says what the groups are by: its degrees, or else its name.
    QString shortGroup(const Audience& audience, std::size_t index) const;
    QString network(const NetworkSpec& spec) const;
    QString model(ModelKind kind) const;
    QString interest(const RateCurve& curve) const;
    /// A parameter's value in a scenario, with its unit.
    QString value(const Parameter& parameter, const Scenario& scenario) const;

private:
    /// Days since the start, without the noise that would put an edge into the wrong day.
    double tidyDay(double modelTime) const;
    /// Counts from 0. Not valid without a start date.
    QDate dateOf(double day) const;
    QString dayName(double day) const;

    Units m_units;
    Display m_display;
    double m_duration;
    std::optional<double> m_step;
    bool m_isUnderWay;
    double m_countedFrom;
    QStringList m_channels;
};

/// Whole sentences, one after the other. Empty ones are left out.
QString paragraphOf(QStringList sentences);

/// Whether the scenario has this input in these units, and makes use of it.
bool isWorthStating(const Parameter& parameter, const Scenario& scenario, Units units);

/// A value of an input with its unit, or its name if it has one.
QString valueText(const Input& input, double value, const Display& display, int digits);

/// Why a typed value is no good for an input, or empty. `value` is what `unit.parse` made of it.
QString typingProblem(const QString& typed, std::optional<double> value, const Bounds& bounds,
                      const Unit& unit);

/// The settings of a scenario in a line or two, to stand under an exported picture.
QString settingsCaption(const Scenario& scenario, Units units);

/// A user's name for something, fit to stand in a sentence: if it is written from right to left, it
/// is marked off so that the sums around it keep their order.
QString isolated(const QString& name);

}  // namespace groundswell

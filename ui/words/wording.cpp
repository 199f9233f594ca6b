#include "ui/words/wording.h"

#include <QFileInfo>
#include <QLocale>
#include <algorithm>
#include <cmath>

#include "core/scenario/lever_prices.h"
#include "core/scenario/regrouping.h"

namespace groundswell {
namespace {

constexpr double week = 7;

QString modelCaption(ModelKind kind, const Wording& words) {
    switch (kind) {
        case ModelKind::MeanField: return words.pick("The paper's model", "Mean-field model");
        case ModelKind::EdgeBased: return words.pick("Refined model", "Edge-based model");
        case ModelKind::Network: return words.pick("Person-by-person model", "Network model");
    }
    return {};
}

QString namedGroups(const Audience& audience, std::vector<std::size_t> groups) {
    std::sort(groups.begin(), groups.end());
    const auto name = [&](std::size_t i) { return qText(audience.groups[groups[i]].name); };
    const std::size_t all = audience.groups.size();
    if (groups.size() == 1) return QString("the “%1” group").arg(name(0));
    if (groups.size() == 2) return QString("the “%1” and “%2” groups").arg(name(0), name(1));
    if (groups.size() + 1 < all) {
        return QString("%1 of the %2 groups").arg(formatCount(groups.size()), formatCount(all));
    }
    std::size_t other = 0;
    while (other < groups.size() && groups[other] == other) ++other;
    return QString("everyone outside the “%1” group").arg(qText(audience.groups[other].name));
}

QString dateRange(QDate first, QDate last) {
    if (first == last) return formatDate(first);
    if (first.daysTo(last) == last.day() - first.day()) {
        return QString("%1–%2").arg(QLocale().toString(first.day()), formatDate(last));
    }
    return QString("%1 – %2").arg(formatDate(first), formatDate(last));
}

/// Empty for steady interest, which goes without saying.
QString interestCaption(const RateCurve& curve, const Wording& words) {
    switch (interestShapeOf(curve)) {
        case InterestShape::Steady: break;
        case InterestShape::Fading: return words.pick("Fading interest", "Fading β(t)");
        case InterestShape::Rising: return words.pick("Rising interest", "Rising β(t)");
        case InterestShape::Drawn: return words.pick("Drawn interest", "Drawn β(t)");
    }
    return {};
}

}  // namespace

InterestShape interestShapeOf(const RateCurve& curve) {
    if (curve.isSteady()) return InterestShape::Steady;
    if (curve.corners.size() == 2 && curve.corners.back().rate == 0) return InterestShape::Fading;
    if (curve.corners.size() == 2 && curve.corners.front().rate == 0) return InterestShape::Rising;
    return InterestShape::Drawn;
}

Notation notationOf(Quantity quantity) {
    switch (quantity) {
        case Quantity::Share: return Notation::Percent;
        case Quantity::Money: return Notation::Money;
        case Quantity::People: return Notation::Count;
        case Quantity::Days: return Notation::Days;
        case Quantity::Times: return Notation::Times;
        case Quantity::Plain: break;
    }
    return Notation::Plain;
}

double Wording::time(double modelTime) const {
    return isPaper() ? modelTime : modelTime / m_duration * m_display.days;
}

QString Wording::reachText(double share) const {
    if (isPaper()) return formatNumber(share, 4);
    const double people = m_display.people(share);
    // Rounding to three digits must not pass the size of the audience.
    const double rounded = roundedTo(people, 3);
    return formatNumber(std::round(rounded > m_display.population ? people : rounded) + 0.0);
}

QString Wording::one() const {
    return countsOutcomes() && m_display.outcome ? qText(m_display.outcome->one) : "person";
}

QString Wording::many() const {
    return countsOutcomes() && m_display.outcome ? qText(m_display.outcome->many) : "people";
}

QString Wording::reachPhrase(double share) const {
    const QString count = reachText(share);
    return isPaper() ? count
                     : QString("%1 %2").arg(count, count == formatNumber(1) ? one() : many());
}

QString Wording::reachTitle(const QString& planner, const QString& paper) const {
    return byOutcome(QString("New %1").arg(many()), pick(planner, paper));
}

QString Wording::offerPhrase(double money, double friendsShare) const {
    const auto sum = [&](double share) { return spendUnit().text(share * money); };
    if (friendsShare == 0) return QString("%1 a referral").arg(sum(1));
    return QString("%1 a referral (give %2, get %3)")
        .arg(sum(1), sum(friendsShare), sum(1 - friendsShare));
}

QString Wording::profitText(double perPerson) const {
    return isPaper() ? spendText(perPerson) : spendUnit().text(roundedTo(spend(perPerson), 3));
}

double Wording::tidyDay(double modelTime) const {
    return roundedTo(modelTime / m_duration * m_display.days, 8);
}

QDate Wording::dateOf(double day) const {
    if (!m_display.startDate) return {};
    const auto& start = *m_display.startDate;
    return QDate(static_cast<int>(start.year()),
                 static_cast<int>(static_cast<unsigned>(start.month())),
                 static_cast<int>(static_cast<unsigned>(start.day())))
        .addDays(qRound64(day));
}

QString Wording::dayName(double day) const {
    return m_display.startDate ? formatDate(dateOf(day))
                               : QString("day %1").arg(formatNumber(day + 1));
}

QString Wording::dayStarting(double modelTime) const {
    return dayName(std::floor(tidyDay(modelTime)));
}

QString Wording::dayEnding(double modelTime) const {
    return dayName(std::ceil(tidyDay(modelTime)) - 1);
}

QString Wording::period(double from, double to) const {
    const double first = tidyDay(from);
    const double end = tidyDay(to);
    if (first != std::floor(first) || end != std::floor(end)) {
        return first == 0
                   ? QString("The first %1").arg(unit(Quantity::Days).text(end))
                   : QString("From day %1 to day %2").arg(formatNumber(first), formatNumber(end));
    }
    QString dates = m_display.startDate ? dateRange(dateOf(first), dateOf(end - 1)) : "";
    if (end - first == week && std::fmod(first, week) == 0) {
        const QString number = formatNumber(end / week);
        return m_display.startDate ? QString("Week %1 (%2)").arg(number, dates)
                                   : QString("Week %1").arg(number);
    }
    if (m_display.startDate) return dates;
    return end - first == 1 ? QString("Day %1").arg(formatNumber(end))
                            : QString("Days %1–%2").arg(formatNumber(first + 1), formatNumber(end));
}

Axis Wording::timeAxis() const {
    Axis axis{.title = pick("Day", "Time t"), .low = 0, .high = time(m_duration)};
    if (isPaper()) return axis;
    axis.firstDay = dateOf(0);
    const bool inWeeks = m_display.startDate || (m_step && std::fmod(tidyDay(*m_step), week) == 0);
    if (inWeeks && m_display.days >= 3 * week) {
        axis.tickUnit = week;
    } else if (m_display.startDate) {
        axis.tickUnit = 1;
    }
    return axis;
}

Axis Wording::reachAxis() const {
    return {.title = byOutcome(many().left(1).toUpper() + many().mid(1),
                               pick("People", "Informed fraction")),
            .unit = reachUnit()};
}

Axis Wording::spendAxis() const {
    return {.title = pick("Spend", "Spend per person"), .unit = spendUnit()};
}

std::vector<Strategy> Wording::strategies(bool hasBestSteady) const {
    if (isPaper()) return {groundswell::strategies.begin(), groundswell::strategies.end()};
    return {Strategy::Optimal, hasBestSteady ? Strategy::BestSteady : Strategy::Static,
            Strategy::None};
}

QString Wording::strategy(Strategy which) const {
    if (which == Strategy::None && m_isUnderWay) return pick("Stopping today", "No more control");
    const ByStrategy<const char*> planner{
        {"This plan", "Steady spending", "All at the start", "No campaign", "Best steady plan"}};
    const ByStrategy<const char*> paper{
        {"Optimal", "Static", "Bang-bang", "No control", "Best constant"}};
    return pick(planner[which], paper[which]);
}

QString Wording::lever(Lever which) const {
    if (which.isChannel() && !m_channels.value(static_cast<qsizetype>(which.index)).isEmpty()) {
        return m_channels[static_cast<qsizetype>(which.index)];
    }
    return which.isChannel() ? pick("Advertising", "Direct recruitment")
                             : pick("Referral rewards", "Word of mouth");
}

QString isolated(const QString& name) {
    constexpr QChar begin(0x2068);
    constexpr QChar end(0x2069);
    const auto runsLeft = [](QChar each) {
        return each.direction() == QChar::DirR || each.direction() == QChar::DirAL;
    };
    return std::any_of(name.begin(), name.end(), runsLeft) ? begin + name + end : name;
}

QString Wording::leverInSentence(Lever which) const {
    if (which.isChannel() && !m_channels.front().isEmpty()) return isolated(lever(which));
    return which.isChannel() ? pick("advertising", "direct recruitment")
                             : pick("referral rewards", "word of mouth");
}

QString Wording::shortGroup(const Audience& audience, std::size_t index) const {
    return audience.byContacts ? degrees(audience, index) : qText(audience.groups[index].name);
}

QString Wording::degrees(const Audience& audience, std::size_t index) const {
    return qText(isPaper() ? rangesText(audience.rangesOf(index)) : contactsText(audience, index));
}

QString Wording::group(const Audience& audience, std::size_t index) const {
    if (!isPaper()) return qText(audience.groups[index].name);
    if (!audience.byContacts) {
        return QString("m = %1 (%2)").arg(index + 1).arg(qText(audience.groups[index].name));
    }
    return QString("m = %1 (k %2)").arg(index + 1).arg(degrees(audience, index));
}

QString Wording::people(const Audience& audience, const std::vector<std::size_t>& groups) const {
    if (groups.size() == audience.groups.size()) return "everyone";
    if (!audience.byContacts) return namedGroups(audience, groups);
    // As one group, neighbours read as one range of contacts.
    Audience merged = audience;
    for (std::size_t& group : merged.groupOfClass) {
        if (std::find(groups.begin(), groups.end(), group) != groups.end()) group = groups.front();
    }
    DegreeRange& span = merged.groups[groups.front()].degrees;
    for (const std::size_t group : groups) {
        span = {std::min(span.first, audience.groups[group].minDegree()),
                std::max(span.last, audience.groups[group].maxDegree())};
    }
    if (span.first == 1 && span.last == 1) return "people with 1 contact";
    return QString("people with %1 contacts").arg(degrees(merged, groups.front()));
}

QString Wording::network(const NetworkSpec& spec) const {
    if (const auto* law = std::get_if<PowerLawNetwork>(&spec)) {
        return pick(law->exponent < 2.5 ? "Many big hubs" : "A few big hubs", "Power law");
    }
    if (const auto* file = std::get_if<FileNetwork>(&spec)) {
        return QFileInfo(qText(file->path)).fileName();
    }
    return tableOf(spec) ? pick("A table of contacts", "Degree table")
                         : pick("Everyone much alike", "Poisson");
}

QString Wording::model(ModelKind kind) const {
    switch (kind) {
        case ModelKind::MeanField: return pick("The paper's (mean-field)", "Mean-field");
        case ModelKind::EdgeBased: return pick("Refined (edge-based)", "Edge-based");
        case ModelKind::Network: return pick("Person by person", "Network");
    }
    return {};
}

QString Wording::interest(const RateCurve& curve) const {
    switch (interestShapeOf(curve)) {
        case InterestShape::Steady: return pick("Steady", "Constant");
        case InterestShape::Fading: return "Fading";
        case InterestShape::Rising: return "Rising";
        case InterestShape::Drawn: return "Drawn";
    }
    return {};
}

QString Wording::value(const Parameter& parameter, const Scenario& scenario) const {
    const Input& input = parameter.input(m_units);
    return valueText(input, input.get(scenario), scenario.display, isPaper() ? 5 : 3);
}

bool isWorthStating(const Parameter& parameter, const Scenario& scenario, Units units) {
    const Input& input = parameter.input(units);
    if (!input.exists() || !input.isStated(scenario)) return false;
    const std::optional<Lever> lever = parameter.lever;
    if (lever && !scenario.levers[*lever].isOn()) return parameter.key.ends_with(".max");
    // The finer points go without saying at their usual values.
    const Input& stated = parameter.paper;
    const bool isOptional =
        parameter.key.ends_with(".targeted") || parameter.key.ends_with(".steady") ||
        parameter.key.ends_with(".friends_share") || parameter.key == "initial_talking";
    static const Scenario usual;
    if (!isOptional) return true;
    if (lever && lever->isChannel()) {
        return (stated.get(scenario) > 0) == parameter.key.ends_with(".steady");
    }
    return stated.get(scenario) != stated.get(usual);
}

QString valueText(const Input& input, double value, const Display& display, int digits) {
    if (const NamedValue* named = input.named(value)) return qText(named->label);
    return Unit{notationOf(input.quantity), qText(display.currency)}.text(value, digits);
}

QString paragraphOf(QStringList sentences) {
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString typingProblem(const QString& typed, std::optional<double> value, const Bounds& bounds,
                      const Unit& unit) {
    if (!value) {
        return QString("“%1” is not a number. Write it like %2.")
            .arg(typed.left(30), formatNumber(1234.5, 5));
    }
    if (*value < bounds.lowest) return "It must be at least " + unit.text(bounds.lowest, 6) + '.';
    if (*value > bounds.highest) return "It must be at most " + unit.text(bounds.highest, 6) + '.';
    return bounds.contains(*value) ? QString() : "It must be a whole number.";
}

QString settingsCaption(const Scenario& scenario, Units units) {
    const Wording words(units, scenario);
    QStringList parts;
    if (!scenario.name.empty()) parts << qText(scenario.name);
    parts << words.network(scenario.network);
    const auto add = [&](std::initializer_list<const char*> keys) {
        for (const char* key : keys) {
            const Parameter& each = parameter(key);
            if (!isWorthStating(each, scenario, units)) continue;
            const QString part =
                words.pick("%1: %2", "%1 = %2")
                    .arg(qText(each.input(units).name), words.value(each, scenario));
            parts << QString(part).replace(' ', QChar(0xa0));
        }
    };
    if (words.isPaper()) {
        add({"network.exponent", "network.mean", "network.min_degree", "network.max_degree",
             "duration"});
    } else {
        add({"display.population", "display.days"});
    }
    add({"budget", "spreading_rate", "spreader_share", "initial_reach", "planner.existing",
         "direct.max", "word_of_mouth.max", "word_of_mouth.relative_cost"});
    // What the paper does not have is named only where it is used.
    const Scenario paper;
    for (const char* key : {"stop_rate", "direct.base_price", "word_of_mouth.min",
                            "word_of_mouth.paid_for", "step"}) {
        const Input& stated = parameter(key).paper;
        if (stated.get(scenario) != stated.get(paper)) add({key});
    }
    add({"planner.full_ad_price"});
    for (const Lever each : scenario.levers.channels()) {
        if (!scenario.hasNamedChannels()) break;
        const Parameter& price = parameter(leverPath(scenario, each) + ".base_price");
        parts << QString("%1: %2").arg(words.lever(each), words.value(price, scenario));
    }
    for (const Event& event : scenario.events) {
        parts << (event.name.empty() ? "An event" : qText(event.name));
    }
    if (!scenario.spreadingRate.isSteady()) {
        parts << interestCaption(scenario.spreadingRate, words);
    }
    if (listedGroups(scenario) > 0) {
        parts << "Limits or costs differ by group";
    }
    parts << modelCaption(scenario.model, words);
    return parts.join("\u00a0\u00a0·  ");
}

}  // namespace groundswell

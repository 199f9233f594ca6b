#include "core/scenario/parameters.h"

#include <cmath>
#include <stdexcept>

#include "core/scenario/facts.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/parameter_builders.h"

namespace groundswell {
namespace {

constexpr double daysInAWeek = 7;

/// Leaves out members that have no meaning.
double largestMember(const PerGroup& values, double least) {
    double largest = values.each.empty() ? values.shared : values.each[0];
    for (const double value : values.each) largest = std::fmax(largest, value);
    return std::isnan(largest) ? least : largest;
}

}  // namespace

const NamedValue* Input::named(double value) const {
    const auto found =
        std::find_if(namedValues.begin(), namedValues.end(),
                     [value](const NamedValue& each) { return isSameNumber(each.value, value); });
    return found == namedValues.end() ? nullptr : &*found;
}

SpanOf linearSpan(double low, double high) {
    return [=](const Scenario&) { return Span{low, high, false}; };
}

SpanOf logarithmicSpan(double low, double high) {
    return [=](const Scenario&) { return Span{low, high, true}; };
}

SpanOf spanPerDuration(double low, double high) {
    return [=](const Scenario& s) { return Span{low / s.duration, high / s.duration, true}; };
}

Input byGroup(Input input, double origin) {
    input.get = [origin, getEach = input.getEach](const Scenario& s) {
        return largestMember(getEach(s), origin);
    };
    input.set = [origin, getEach = input.getEach, setEach = input.setEach](Scenario& s,
                                                                           double value) {
        PerGroup values = getEach(s);
        const double largest = largestMember(values, origin);
        if (values.each.empty() || largest == origin) values = {value};
        for (double& each : values.each) {
            each = origin + (each - origin) / (largest - origin) * (value - origin);
        }
        setEach(s, values);
    };
    return input;
}

Input converted(Input planner, const Input& paper, const Conversion& read,
                const Conversion& write) {
    planner.get = [read, get = paper.get](const Scenario& s) { return read(s, get(s)); };
    planner.set = [write, get = paper.get, shown = planner.get, set = paper.set](Scenario& s,
                                                                                 double value) {
        if (isSameNumber(shown(s), value)) return;
        double number = get(s);
        assignTidily(number, write(s, value));
        changeKeepingFacts(s, [&](Scenario& changed) { set(changed, number); });
    };
    return planner;
}

double weeklyChanceOf(const Scenario& scenario, double rate) {
    return -std::expm1(-rate * scenario.timeOfDay(daysInAWeek));
}

double rateOfWeeklyChance(const Scenario& scenario, double chance) {
    return -std::log1p(-chance) / scenario.timeOfDay(daysInAWeek);
}

Parameter asPrice(const Input& paper, Input planner) {
    planner.quantity = Quantity::Money;
    planner.bounds = moneyBounds;
    return {paper,
            converted(
                std::move(planner), paper,
                [](const Scenario& s, double price) { return price * s.display.moneyPerUnit; },
                [](const Scenario& s, double money) { return money / s.display.moneyPerUnit; })};
}

const std::vector<Parameter>& parameters() {
    static const std::vector<Parameter> all = [] {
        std::vector<Parameter> list;
        for (const auto add : {addBudgetAndAudience, addMessage, addAdvertising, addChannels,
                               addRewards, addTiming}) {
            add(list);
        }
        return list;
    }();
    return all;
}

std::string nameWithChannel(const Scenario& scenario, std::optional<Lever> lever,
                            const std::string& name) {
    if (!lever || !scenario.levers.has(*lever) || scenario.levers[*lever].name.empty()) return name;
    return scenario.levers[*lever].name + ": " + name;
}

Parameter withChannelName(const Scenario& scenario, Parameter parameter) {
    for (Input* input : {&parameter.paper, &parameter.planner}) {
        input->name = nameWithChannel(scenario, parameter.lever, input->name);
    }
    return parameter;
}

const Parameter& parameter(std::string_view key) {
    for (const Parameter& each : parameters()) {
        if (each.key == key || each.planner.key == key) return each;
    }
    throw std::logic_error("no parameter " + std::string(key));
}

}  // namespace groundswell

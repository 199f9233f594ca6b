#include "ui/words/event_text.h"

#include <cmath>

#include "ui/words/rule_text.h"
#include "ui/words/wording.h"

namespace groundswell {

double peopleOfEvent(const Event& event, const Scenario& scenario, const Audience* audience) {
    double rate = event.outside.largest();
    if (audience && event.outside.each.size() == audience->groups.size()) {
        rate = 0;
        for (std::size_t m = 0; m < audience->groups.size(); ++m) {
            rate += audience->groups[m].share * event.outside.at(m);
        }
    }
    const double end = std::min(event.to.value_or(scenario.duration), scenario.duration);
    return scenario.display.people(rate * std::max(end - event.from.value_or(0), 0.0));
}

QString eventSentences(const Event& event, const Scenario& scenario, const Audience* audience,
                       Units units) {
    const Wording words(units, scenario);
    QString when = periodText({.from = event.from, .to = event.to}, scenario, units);
    if (when.isEmpty()) when = "over the whole campaign";
    const QString name = event.name.empty() ? "An event" : isolated(qText(event.name));
    if (event.from >= scenario.duration * (1 - sameTime)) {
        return QString("%1 comes after the deadline, so it changes nothing.").arg(name);
    }
    const auto change = [](double factor) { return formatShare(std::abs(factor - 1)); };
    QStringList sentences;
    if (event.outside.largest() > 0) {
        const double share = peopleOfEvent(event, scenario, audience) / scenario.display.population;
        sentences << QString("%1 brings about %2 %3.").arg(name, words.reachPhrase(share), when);
    }
    if (event.spreadingRate != 1) {
        sentences << QString(event.spreadingRate < 1 ? "%1 makes word of mouth %2 weaker %3."
                                                     : "%1 makes word of mouth %2 stronger %3.")
                         .arg(name, change(event.spreadingRate), when);
    }
    if (event.price != 1) {
        const QString ads =
            event.channel ? isolated(words.lever(Lever::channel(*event.channel))) : "all ads";
        sentences << QString(event.price < 1 ? "%1 makes %2 %3 cheaper %4."
                                             : "%1 makes %2 %3 dearer %4.")
                         .arg(name, ads, change(event.price), when);
    }
    return sentences.empty() ? QString("%1 changes nothing.").arg(name) : paragraphOf(sentences);
}

}  // namespace groundswell

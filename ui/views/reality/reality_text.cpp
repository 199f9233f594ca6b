#include "ui/views/reality/reality_text.h"

#include <algorithm>

#include "core/network/people.h"

namespace groundswell {
namespace {

QString runDescription(const Film& film) {
    const bool typical = film.take == 0;
    const QString everyone = formatCount(film.population->size());
    if (film.isSample()) {
        return QString(typical ? "A typical run on %1 people; a sample of %2 is drawn, and the "
                                 "counts are of everyone."
                               : "One run on %1 people; a sample of %2 is drawn, and the counts "
                                 "are of everyone.")
            .arg(everyone, formatCount(film.layout.dots.size()));
    }
    if (film.population->drawn) {
        return QString(
                   typical
                       ? "A typical run on a random network of %1 people, with the hubs in the "
                         "middle."
                       : "One run on a random network of %1 people, with the hubs in the middle.")
            .arg(everyone);
    }
    return QString(typical ? "A typical run on all %1 people of the imported network."
                           : "One run on all %1 people of the imported network.")
        .arg(everyone);
}

}  // namespace

QString dotDescription(const Film& film, Person person, Units units) {
    const Campaign& campaign = *film.forecast->campaign;
    const FileNetwork* list = contactListOf(campaign.scenario.network);
    if (!list || film.population->drawn) return {};
    const Wording words(units, campaign.scenario);
    QStringList lines{
        qText(nameOf(*list, person)),
        words.pick("Contacts: %1", "Degree: %1").arg(formatCount(list->graph->degree(person)))};
    if (!campaign.audience.byContacts) {
        lines << words.group(campaign.audience, film.population->groupOf[person]);
    }
    const auto& ambassadors = campaign.ambassadors;
    if (std::find(ambassadors.begin(), ambassadors.end(), person) != ambassadors.end()) {
        lines << "Ambassador";
    }
    return lines.join('\n');
}

QString checkDescription(const RealityCheck& check) {
    const bool drawn = check.population->drawn;
    const QString runs = formatCount(check.runs());
    const QString everyone = formatCount(check.population->size());
    if (check.finished()) {
        return QString(drawn ? "%1 runs on a random network of %2 people"
                             : "%1 runs on the imported network of %2 people")
            .arg(runs, everyone);
    }
    return QString(drawn ? "%1 of %2 runs on a random network of %3 people"
                         : "%1 of %2 runs on the imported network of %3 people")
        .arg(runs, formatCount(check.settings.runs), everyone);
}

QString filmDescription(const Film& film) {
    return paragraphOf({runDescription(film), "Larger dots have more contacts."});
}

QString sourceName(Source source, const Wording& words) {
    const BySource<const char*> planner{{"Knew at the start", "Saw an ad", "Told by a friend",
                                         "Rewarded referral", "From outside"}};
    if (words.countsOutcomes() && source == Source::Start) return "There before";
    const BySource<const char*> paper{
        {"Initially informed", "Recruited, u", "Told, α", "Told, αv", "From outside"}};
    return words.pick(planner[source], paper[source]);
}

}  // namespace groundswell

#include "ui/views/compare/comparison.h"

#include <algorithm>

#include "ui/words/settings.h"

namespace groundswell {
namespace {

QString inShortLines(QString text) {
    constexpr qsizetype longest = 20;
    for (qsizetype start = 0; text.size() - start > longest;) {
        const qsizetype space = text.lastIndexOf(' ', start + longest);
        if (space < start) break;
        text[space] = '\n';
        start = space + 1;
    }
    return text;
}

}  // namespace

TextTable comparisonTable(const std::vector<SharedResult>& results, Units units) {
    TextTable table{{{"Outcome, and the inputs that differ"}}};
    std::vector<std::vector<Setting>> settings;
    for (const SharedResult& result : results) {
        table.header.push_back(
            {settings.empty() ? "Now" : inShortLines(qText(result->scenario().name))});
        settings.push_back(settingsOf(*result->campaign, units));
    }
    const auto addOutcome =
        [&](const QString& name, bool strong,
            const std::function<TextCell(const Result&, const Wording&)>& cell) {
            std::vector<TextCell>& row = table.rows.emplace_back(1, TextCell{name});
            for (const SharedResult& result : results) {
                row.push_back(cell(*result, {units, result->scenario()}));
            }
            for (TextCell& each : row) each.strong = strong;
        };
    const Wording now(units, results.front()->scenario());
    addOutcome(now.pick("People reached", "Reach J"), true,
               [](const Result& result, const Wording& words) {
                   return TextCell{words.reachText(result.reach()), words.reach(result.reach())};
               });
    const auto againstNow = [&](const Result& result, const Wording& words) {
        const double change = words.reach(result.reach()) - now.reach(results.front()->reach());
        return TextCell{words.reachUnit().signedText(
                            words.isPaper() ? change : std::round(roundedTo(change, 3))),
                        change};
    };
    if (results.size() > 1) addOutcome("Against now", false, againstNow);
    addOutcome(now.pick("Gain over steady spending", "Gain over static"), false,
               [](const Result& result, const Wording&) {
                   return TextCell::of(result.reach() / result.reach(Strategy::Static) - 1,
                                       {Notation::Percent});
               });
    addOutcome("Spend", false, [](const Result& result, const Wording& words) {
        return TextCell::of(words.spend(result.spend()), words.spendUnit());
    });
    // Values that differ only in digits that are not shown would make a row of equal cells.
    for (std::size_t i = 0; i < settings.front().size(); ++i) {
        const Setting& first = settings.front()[i];
        if (std::all_of(settings.begin(), settings.end(),
                        [&](const auto& each) { return each[i].value == first.value; })) {
            continue;
        }
        std::vector<TextCell>& row = table.rows.emplace_back(1, TextCell{first.name});
        for (const auto& each : settings) {
            row.push_back({each[i].value.isEmpty() ? "–" : each[i].value});
        }
    }
    return table;
}

QString suggestedPinName(const Scenario& scenario, const Scenario& reference, Units units) {
    const std::vector<Setting> mine = settingsOf(makeCampaign(scenario), units);
    const std::vector<Setting> theirs = settingsOf(makeCampaign(reference), units);
    for (std::size_t i = 0; i < mine.size(); ++i) {
        if (!mine[i].value.isEmpty() && mine[i].value != theirs[i].value) {
            return QString("%1 %2").arg(mine[i].name, mine[i].value);
        }
    }
    return "Baseline";
}

}  // namespace groundswell

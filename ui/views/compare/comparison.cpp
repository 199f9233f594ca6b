#include "ui/views/compare/comparison.h"

#include <algorithm>
#include <array>
#include <limits>

#include "ui/answer/outlay.h"
#include "ui/words/rule_text.h"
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

void addDifferingInputs(TextTable& table, const std::vector<SharedResult>& results, Units units) {
    std::vector<std::vector<Setting>> rows;
    for (const SharedResult& result : results) {
        const std::vector<Setting> settings = settingsOf(*result->campaign, units);
        rows.resize(settings.size());
        for (std::size_t i = 0; i < settings.size(); ++i) rows[i].push_back(settings[i]);
    }
    for (const std::vector<Setting>& row : rows) {
        const auto isAsNow = [&](const Setting& each) { return each.isSameAs(row.front()); };
        if (std::all_of(row.begin(), row.end(), isAsNow)) continue;
        std::vector<TextCell>& cells = table.rows.emplace_back(1, TextCell{row.front().name});
        for (const Setting& each : row) {
            cells.push_back({each.isStated() ? each.valueBeside(row) : "–"});
        }
    }
}

/// Whether a scenario has a rule with the same days and sums as this one of `owner`, which may
/// count time and money in other units.
bool hasRule(const Scenario& scenario, const Rule& rule, const Scenario& owner, Units units) {
    const auto numbersOf = [units](const Rule& each, const Scenario& of) {
        const Wording words(units, of);
        const double none = std::numeric_limits<double>::quiet_NaN();
        return std::array{words.time(each.from.value_or(0)), words.time(each.to.value_or(none)),
                          words.time(each.each.value_or(none)),
                          words.spend(each.min.value_or(none)),
                          words.spend(each.max.value_or(none))};
    };
    const auto wanted = numbersOf(rule, owner);
    return std::any_of(scenario.rules.begin(), scenario.rules.end(), [&](const Rule& each) {
        return each.lever == rule.lever && each.groups == rule.groups &&
               std::equal(wanted.begin(), wanted.end(), numbersOf(each, scenario).begin(),
                          isSameSetting);
    });
}

/// A row for each rule that only some of the scenarios have.
void addDifferingRules(TextTable& table, const std::vector<SharedResult>& results, Units units) {
    for (auto owner = results.begin(); owner != results.end(); ++owner) {
        const Scenario& scenario = (*owner)->scenario();
        for (const Rule& rule : scenario.rules) {
            const auto keepsIt = [&](const SharedResult& each) {
                return hasRule(each->scenario(), rule, scenario, units);
            };
            const bool isListed = std::any_of(results.begin(), owner, keepsIt);
            if (isListed || std::all_of(results.begin(), results.end(), keepsIt)) continue;
            std::vector<TextCell>& cells = table.rows.emplace_back(
                1, TextCell{ruleSentence(rule, scenario, &(*owner)->campaign->audience, units)});
            for (const SharedResult& each : results) cells.push_back({keepsIt(each) ? "Yes" : "–"});
        }
    }
}

}  // namespace

TextTable comparisonTable(const std::vector<SharedResult>& results, Units units) {
    TextTable table{{{"Outcome, and the inputs that differ"}}};
    for (const SharedResult& result : results) {
        table.header.push_back(
            {table.header.size() == 1 ? "Now" : inShortLines(qText(result->scenario().name))});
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
    addOutcome(
        now.reachTitle("People reached", "Reach J"), true,
        [](const Result& result, const Wording& words) {
            return TextCell{words.reachedText(result.reach()), words.reached(result.reach())};
        });
    const auto ranged = [](const SharedResult& result) { return hasRange(result->scenario()); };
    if (std::any_of(results.begin(), results.end(), ranged)) {
        addOutcome("Likely range", false, [](const Result& result, const Wording& words) {
            if (!result.range) return TextCell{"–"};
            return TextCell{QString("%1 to %2")
                                .arg(words.reachedText(result.range->low()),
                                     words.reachedText(result.range->high()))};
        });
    }
    const auto againstNow = [&](const Result& result, const Wording& words) {
        const double change = words.reached(result.reach()) - now.reached(results.front()->reach());
        return TextCell{words.reachUnit().signedText(
                            words.isPaper() ? change : std::round(roundedTo(change, 3))),
                        change};
    };
    if (results.size() > 1) addOutcome("Against now", false, againstNow);
    addOutcome(now.pick("What timing adds", "Gain over static"), false,
               [](const Result& result, const Wording& words) {
                   const std::optional<double> gain =
                       words.isPaper() ? result.reach() / result.reach(Strategy::Static) - 1
                                       : result.gainOfTiming();
                   return gain ? TextCell::of(*gain, {Notation::Percent}) : TextCell{"–"};
               });
    addOutcome("Spend", false, [](const Result& result, const Wording& words) {
        return TextCell::of(words.spend(result.spend()), words.spendUnit());
    });
    if (!now.isPaper()) {
        addOutcome(
            QString("Cost per extra %1").arg(now.one()), false,
            [](const Result& result, const Wording& words) {
                const std::optional<double> cost = costPerExtraPerson(result);
                return cost ? TextCell{words.spendUnit().priceText(*cost), cost} : TextCell{"–"};
            });
    }
    if (std::any_of(results.begin(), results.end(),
                    [](const auto& each) { return each->profit(); })) {
        addOutcome("Profit", false, [](const Result& result, const Wording& words) {
            const std::optional<double> profit = result.profit();
            return profit ? TextCell{words.profitText(*profit), words.spend(*profit)}
                          : TextCell{"–"};
        });
    }
    addDifferingInputs(table, results, units);
    addDifferingRules(table, results, units);
    return table;
}

QString suggestedPinName(const Scenario& scenario, const Scenario& reference, Units units) {
    const std::vector<Setting> mine = settingsOf(makeCampaign(scenario), units);
    const std::vector<Setting> theirs = settingsOf(makeCampaign(reference), units);
    for (std::size_t i = 0; i < mine.size(); ++i) {
        if (mine[i].isStated() && !mine[i].isSameAs(theirs[i])) {
            return QString("%1 %2").arg(mine[i].name, mine[i].valueBeside({theirs[i]}));
        }
    }
    if (scenario.rules == reference.rules) return "Baseline";
    return scenario.rules.empty() ? "No rules" : "With these rules";
}

}  // namespace groundswell

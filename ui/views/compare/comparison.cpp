#include "ui/views/compare/comparison.h"

#include <algorithm>

#include "ui/words/wording.h"

namespace groundswell {
namespace {

const PerGroup* perGroupValues(const Scenario& scenario, const std::string& key) {
    for (const Lever lever : levers) {
        if (key == leverKey(lever) + ".max") return &scenario.lever(lever).max;
        if (key == leverKey(lever) + ".weights") return &scenario.lever(lever).weights;
    }
    return nullptr;
}

QString settingValue(const Parameter& parameter, const Scenario& scenario, const Wording& words) {
    const PerGroup* values = perGroupValues(scenario, parameter.key);
    if (!values || values->each.empty()) {
        return parameter.isStated(scenario) ? words.value(parameter, scenario) : QString();
    }
    QStringList parts;
    Scenario alike = scenario;
    for (const double value : values->each) {
        for (LeverSettings* lever : {&alike.direct, &alike.wordOfMouth}) {
            lever->max = lever->weights = {value};
        }
        parts << words.value(parameter, alike);
    }
    return parts.join(" / ");
}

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

QString interestValue(const RateCurve& curve, const Wording& words) {
    if (words.interest(curve) != "Drawn") return words.interest(curve);
    const auto peak = std::max_element(
        curve.corners.begin(), curve.corners.end(),
        [](const auto& left, const auto& right) { return left.rate < right.rate; });
    return QString("Drawn, peak %1× at %2")
        .arg(formatNumber(peak->rate / curve.mean(), 2), formatShare(peak->when, 2));
}

}  // namespace

std::vector<Setting> settingsOf(const Campaign& campaign, Units units) {
    const Scenario& scenario = campaign.scenario;
    const Wording words(units, scenario);
    std::vector<Setting> settings{{"Network", words.network(scenario.network)}};
    for (const Parameter& each : parameters()) {
        if (each.key != "groups.count") {
            settings.push_back(
                {qText(each.input(units).name), settingValue(each, scenario, words)});
        }
    }
    QStringList groups;
    for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
        groups << words.degrees(campaign.audience, m);
    }
    if (groups.size() == 1) groups = QStringList{"1"};
    settings.push_back({words.pick("Mean contacts", "Mean degree"),
                        formatNumber(campaign.audience.distribution.meanDegree)});
    settings.push_back(
        {"Groups",
         groups.size() <= 4
             ? groups.join(" / ")
             : QString("%1 groups, the top one %2").arg(groups.size()).arg(groups.back())});
    settings.push_back({words.pick("Interest over time", "β over time"),
                        interestValue(scenario.spreadingRate, words)});
    settings.push_back({"Model", words.model(scenario.model)});
    return settings;
}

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
            return mine[i].name + ' ' + mine[i].value;
        }
    }
    return "Baseline";
}

}  // namespace groundswell

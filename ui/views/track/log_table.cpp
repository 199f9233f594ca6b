#include "ui/views/track/log_table.h"

#include <algorithm>

#include "core/studies/campaign_log.h"
#include "core/studies/log_edits.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

enum class LogColumn { Span, Expected, Counted, AdSpend, Offers, RewardSpend };

/// Stands before a sum that is only the model's estimate.
const QString estimateMark = "≈ ";

/// What a price is multiplied by to be shown.
double priceScale(const Wording& words, const Display& display) {
    return words.isPaper() ? 1 : display.moneyPerUnit;
}

/// One offer if all groups get the same, and else each group's.
TextCell offersCell(const std::vector<double>& offers, const Wording& words,
                    const Display& display) {
    const double scale = priceScale(words, display);
    QStringList texts;
    for (const double offer : offers) {
        texts << (words.isPaper() ? formatNumber(offer)
                                  : words.spendUnit().priceText(scale * offer));
    }
    if (texts.count(texts[0]) == texts.size()) {
        return {.text = texts[0], .number = scale * offers[0], .editable = true};
    }
    return {.text = texts.join(" / "), .editable = true};
}

TextCell reachCell(double share, const Wording& words) {
    return TextCell::of(words.reached(share), words.reachUnit(), 4);
}

std::vector<TextCell> cellsOf(const LogRow& row, const CampaignStanding& standing,
                              const Wording& words) {
    const std::optional<double> expected = forecastAt(standing.firstForecast, row.to);
    TextCell counted = row.counted ? reachCell(*row.counted, words) : TextCell{"–"};
    counted.editable = counted.strong = true;
    std::vector<TextCell> cells{
        {spanName(row.from, row.to, words)},
        expected ? TextCell{words.reachedText(*expected), words.reached(*expected)} : TextCell{"–"},
        counted};
    if (row.from == row.to) {
        cells.insert(cells.end(), {{}, {}, {}});
        return cells;
    }
    const auto sumCell = [&](double spend, bool known) {
        return TextCell{.text = (known || spend == 0 ? "" : estimateMark) + words.spendText(spend),
                        .number = words.spend(spend),
                        .editable = true};
    };
    cells.push_back(sumCell(row.adSpend, true));
    cells.push_back(offersCell(row.offers, words, standing.result->scenario().display));
    cells.push_back(sumCell(row.rewardSpend, row.rewardSpendIsKnown));
    return cells;
}

double typedSum(const QString& typed, const Wording& words) {
    const auto sum = words.spendUnit().parse(QString(typed).remove(estimateMark.trimmed()));
    if (sum) return *sum;
    throw InputError(QString("“%1” is not a sum of money. For none, type 0.")
                         .arg(typed.trimmed().left(40))
                         .toStdString());
}

}  // namespace

QString spanName(double from, double to, const Wording& words) {
    if (to == 0) return words.pick("Start", "t = 0");
    return words.isPaper() ? QString("t = %1 to %2").arg(formatNumber(from), formatNumber(to))
                           : words.period(from, to);
}

TextTable logTable(const CampaignStanding& standing, Units units) {
    const Wording words(units, standing.result->scenario());
    TextTable table{{{"When"},
                     {"First forecast"},
                     {words.pick("Counted", "Observed i(t)")},
                     {words.pick("Ad money", "Spend on u")},
                     {words.pick("Reward offered", "Reward c(v)")},
                     {words.pick("Rewards paid", "Spend on v")}}};
    for (const LogRow& row : logOf(*standing.result)) {
        table.rows.push_back(cellsOf(row, standing, words));
    }
    return table;
}

LogEdit editOfCell(const Result& result, Units units, std::size_t row, int column,
                   const QString& typed) {
    const Wording words(units, result.scenario());
    const LogRow span = logOf(result).at(row);
    LogEntry entry{span.from, span.to};
    const bool cleared = typed.trimmed().isEmpty();
    switch (static_cast<LogColumn>(column)) {
        case LogColumn::AdSpend:
            entry.adSpend = typedSum(typed, words) / words.spend(1);
            return recordingOf("Ad money spent", {entry});
        case LogColumn::Offers:
            for (const QString& offer : typed.split('/')) {
                entry.offers.push_back(typedSum(offer, words) /
                                       priceScale(words, result.scenario().display));
            }
            return recordingOf("Reward offered", {entry});
        case LogColumn::RewardSpend:
            if (cleared) {
                return {"Rewards paid", [span](const Result& inForce, const std::stop_token& stop) {
                            return withoutRewardSpend(inForce, span.from, span.to, stop);
                        }};
            }
            entry.rewardSpend = typedSum(typed, words) / words.spend(1);
            return recordingOf("Rewards paid", {entry});
        default:
            if (cleared) {
                return {"Remove a count",
                        [span](const Result& inForce, const std::stop_token& stop) {
                            return withoutCount(inForce, span.to, stop);
                        }};
            }
            entry.counted = typedCount(typed, words);
            return recordingOf("Correct a count", {entry});
    }
}

}  // namespace groundswell

#include "ui/views/track/log_table.h"

#include <algorithm>

#include "core/studies/campaign_log.h"
#include "core/studies/log_edits.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

struct LogColumn {
    enum Kind { Span, Expected, Counted, AdSpend, Offers, RewardSpend, Brought };
    Kind kind = Span;
    Lever lever;
};

std::vector<LogColumn> logColumns(const Scenario& scenario) {
    std::vector<LogColumn> columns{{LogColumn::Span}, {LogColumn::Expected}, {LogColumn::Counted}};
    for (const Lever channel : scenario.levers.channels()) {
        columns.insert(columns.end(),
                       {{LogColumn::AdSpend, channel}, {LogColumn::Brought, channel}});
    }
    columns.insert(
        columns.end(),
        {{LogColumn::Offers}, {LogColumn::RewardSpend}, {LogColumn::Brought, Lever::reward()}});
    return columns;
}

QString logHeading(const LogColumn& column, const Wording& words, bool named) {
    switch (column.kind) {
        case LogColumn::Span: return "When";
        case LogColumn::Expected: return "First\nforecast";
        case LogColumn::Counted: return words.pick("Counted\nso far", "Observed i(t)");
        case LogColumn::AdSpend:
            return named ? QString("%1:\nspent").arg(words.lever(column.lever))
                         : words.pick("Ad money", "Spend on u");
        case LogColumn::Offers: return words.pick("Reward\noffered", "Reward c(v)");
        case LogColumn::RewardSpend: return words.pick("Rewards\npaid", "Spend on v");
        case LogColumn::Brought: break;
    }
    if (column.lever.isReward()) return "New by\nreferral";
    return named ? QString("%1:\nnew").arg(words.lever(column.lever)) : "New from\nads";
}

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

TextCell logCell(const LogRow& row, const LogColumn& column, const CampaignStanding& standing,
                 const Wording& words) {
    const auto sumCell = [&](double spend, bool known) {
        return TextCell{.text = (known || spend == 0 ? "" : estimateMark) + words.spendText(spend),
                        .number = words.spend(spend),
                        .editable = true};
    };
    if (row.from == row.to && column.kind > LogColumn::Counted) return {};
    TextCell cell{"–"};
    switch (column.kind) {
        case LogColumn::Span: return {spanName(row.from, row.to, words)};
        case LogColumn::Expected:
            if (const std::optional<double> expected = forecastAt(standing.firstForecast, row.to)) {
                return {words.reachedText(*expected), words.reached(*expected)};
            }
            return cell;
        case LogColumn::Counted:
            if (row.counted) cell = TextCell::of(words.reached(*row.counted), words.reachUnit(), 4);
            cell.strong = true;
            break;
        case LogColumn::AdSpend: return sumCell(row.channelSpends[column.lever.index], true);
        case LogColumn::Offers:
            return offersCell(row.offers, words, standing.result->scenario().display);
        case LogColumn::RewardSpend: return sumCell(row.rewardSpend, row.rewardSpendIsKnown);
        case LogColumn::Brought:
            if (const std::optional<double> share = row.sources.of(column.lever)) {
                cell = TextCell::of(words.reach(*share), words.reachUnit(), 4);
            }
            break;
    }
    cell.editable = true;
    return cell;
}

double typedNewPeople(const QString& typed, const Wording& words) {
    const double share = typedCount(typed, words);
    return typed.contains('%') ? share : share - words.shareOfReached(0);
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
    const Scenario& scenario = standing.result->scenario();
    const std::vector<LogColumn> columns = logColumns(scenario);
    TextTable table;
    for (const LogColumn& column : columns) {
        table.header.push_back({logHeading(column, words, scenario.hasNamedChannels())});
    }
    for (const LogRow& row : logOf(*standing.result)) {
        std::vector<TextCell>& cells = table.rows.emplace_back();
        for (const LogColumn& column : columns) {
            cells.push_back(logCell(row, column, standing, words));
        }
    }
    return table;
}

LogEdit editOfCell(const Result& result, Units units, std::size_t row, int column,
                   const QString& typed) {
    const Wording words(units, result.scenario());
    const LogRow span = logOf(result).at(row);
    LogEntry entry{span.from, span.to};
    const bool cleared = typed.trimmed().isEmpty();
    const LogColumn edited = logColumns(result.scenario()).at(column);
    switch (edited.kind) {
        case LogColumn::Brought:
            entry.brought = {{edited.lever, cleared ? std::nullopt
                                                    : std::optional(typedNewPeople(typed, words))}};
            return recordingOf("Count a source", {entry});
        case LogColumn::AdSpend:
            entry.channelSpends = {{edited.lever, typedSum(typed, words) / words.spend(1)}};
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

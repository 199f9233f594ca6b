#include "ui/views/track/counts_dialog.h"

#include <algorithm>

#include "core/files/counts/counts_table.h"
#include "ui/import/interview_dialog.h"
#include "ui/views/track/log_edit.h"

namespace groundswell {
namespace {

std::optional<double> figureOf(const std::vector<LeverFigure>& figures, Lever lever) {
    const auto found =
        std::find_if(figures.begin(), figures.end(),
                     [lever](const LeverFigure& each) { return each.lever == lever; });
    return found == figures.end() ? std::nullopt : found->value;
}

TextTable previewOf(const std::vector<LogEntry>& entries, const Scenario& scenario) {
    const Wording words(Units::Planner, scenario);
    TextTable table{
        .header = {{"Row"}, {"By the end of"}, {words.byOutcome("New\nso far", "People\nso far")}},
        .textColumns = 2};
    for (const LogEntry& entry : entries) {
        table.rows.push_back(
            {{formatCount(entry.row)},
             {entry.to > 0 ? words.dayEnding(entry.to) : "the start"},
             TextCell::of(words.reached(entry.counted.value_or(0)), words.reachUnit())});
    }
    const auto addColumn = [&](const QString& heading, const Unit& unit, double scale,
                               const auto& valueOf) {
        if (std::none_of(entries.begin(), entries.end(),
                         [&](const LogEntry& each) { return valueOf(each).has_value(); })) {
            return;
        }
        table.header.push_back({heading});
        for (std::size_t i = 0; i < entries.size(); ++i) {
            const std::optional<double> value = valueOf(entries[i]);
            table.rows[i].push_back(value ? TextCell::of(scale * *value, unit) : TextCell{"–"});
        }
    };
    for (const Lever lever : scenario.levers.all()) {
        addColumn(QString("%1:\nnew").arg(words.lever(lever)), words.reachUnit(), words.reach(1),
                  [lever](const LogEntry& each) { return figureOf(each.brought, lever); });
        addColumn(QString("%1:\nspent").arg(words.lever(lever)), words.spendUnit(), words.spend(1),
                  [lever](const LogEntry& each) {
                      return lever.isReward() ? each.rewardSpend
                                              : figureOf(each.channelSpends, lever);
                  });
    }
    return table;
}

}  // namespace

std::optional<std::vector<LogEntry>> askToRecordCounts(QWidget* parent, Workspace& workspace,
                                                       std::string bytes) {
    std::vector<LogEntry> entries;
    InterviewDialog dialog(
        parent, workspace,
        {"Record counts", "Record", "Reading the counts", "These counts cannot be recorded."});
    dialog.start([&, bytes = std::move(bytes), campaign = workspace.planner.result()->campaign,
                  today = dateToday()](const std::vector<std::size_t>& answers, const Job& job) {
        const CountsTable table = parseCounts(bytes, campaign->scenario, answers);
        job.deliver([&, table, campaign] {
            entries = table.entries;
            dialog.preview(previewOf(entries, campaign->scenario), table.notes);
        });
        checkedCounts(*campaign, table.entries, today);
        job.deliver([&] { dialog.offer("Is this what you counted?"); });
    });
    if (dialog.exec() != QDialog::Accepted) return {};
    return entries;
}

}  // namespace groundswell

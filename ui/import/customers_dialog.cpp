#include "ui/import/customers_dialog.h"

#include "core/files/counts/counts_table.h"
#include "core/files/counts/customer_list.h"
#include "core/files/csv_writer.h"
#include "core/support/text_file.h"
#include "ui/import/interview_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

QString learntSentences(const CustomerList& list) {
    const QString brings =
        QString("Customers: %1. Referred: %2. Each customer brings about %3 more.")
            .arg(formatCount(list.customers), formatCount(list.referred),
                 formatNumber(list.learnt.brings, 2));
    const std::optional<double>& days = list.learnt.talkDays;
    return paragraphOf(
        {brings,
         days ? QString("They go on talking for about %1.").arg(Unit{Notation::Days}.text(*days, 2))
              : QString(),
         "Your market stays as it is. These are the best referrers."});
}

TextTable bestReferrers(const Table& all) {
    constexpr std::size_t mostShown = 200;
    TextTable table{.textColumns = static_cast<int>(all[0].size())};
    for (std::size_t i = 0; i < std::min(all.size(), mostShown + 1); ++i) {
        std::vector<TextCell>& cells = i == 0 ? table.header : table.rows.emplace_back();
        for (const Cell& cell : all[i]) {
            const auto* text = std::get_if<std::string>(&cell);
            cells.push_back(text ? TextCell{qText(*text)}
                                 : TextCell::of(std::get<double>(cell), {Notation::Count}));
        }
    }
    return table;
}

}  // namespace

void offerToLearn(QWidget* parent, Workspace& workspace, const QString& path) {
    CustomerList list;
    Scenario learnt;
    InterviewDialog dialog(parent, workspace,
                           {"Learn from your customers", "Use these figures",
                            "Reading the customers", "Nothing can be learnt from this list."});
    QObject::connect(&dialog.addButton("Save the referrers…"), &QPushButton::clicked, &dialog, [&] {
        const QString target = askForSavePath(&dialog, "Best referrers", "csv", "CSV table");
        if (target.isEmpty()) return;
        attempt(&dialog, "The list was not saved",
                [&] { writeFile(nativePath(target), csvText(list.referrers)); });
    });
    dialog.start([&, file = nativePath(path), scenario = workspace.document.scenario()](
                     const std::vector<std::size_t>& answers, const Job& job) {
        const CustomerList read = parseCustomers(readFile(file, largestCountsFile), answers);
        job.deliver([&, read] {
            list = read;
            dialog.preview(bestReferrers(list.referrers), list.notes);
        });
        Scenario changed = scenario;
        applyWordOfMouth(changed, read.learnt, read.customers);
        job.deliver([&, changed] {
            learnt = changed;
            dialog.offer(learntSentences(list));
        });
    });
    if (dialog.exec() != QDialog::Accepted) return;
    workspace.document.edit("Learn from customers",
                            [&](Project& project) { project.scenario = learnt; });
}

}  // namespace groundswell

#include "ui/answer/people_notes.h"

#include <QFileInfo>

#include "core/files/missing_files.h"
#include "core/network/people.h"
#include "core/scenario/people_edits.h"

namespace groundswell {

QString ambassadorsSentence(const Campaign& campaign, const Wording& words) {
    const std::size_t count = campaign.ambassadorCount;
    if (count == 0 || campaign.today() > 0) return {};
    const double fees = campaign.ambassadorFees();
    if (count == 1) {
        return fees == 0 ? QString("Sign up one ambassador before the start.")
                         : QString("Sign up one ambassador before the start, for %1.")
                               .arg(words.spendText(fees));
    }
    return fees == 0 ? QString("Sign up %1 ambassadors before the start.").arg(formatCount(count))
                     : QString("Sign up %1 ambassadors before the start, for %2 in all.")
                           .arg(formatCount(count), words.spendText(fees));
}

std::vector<Note> peopleNotes(const Result& result, const Wording& words) {
    const Scenario& scenario = result.scenario();
    std::vector<Note> notes{{.text = ambassadorsSentence(*result.campaign, words),
                             .actionName = "See who",
                             .action = [](Workspace& to) { emit to.viewRequested("people"); }}};
    if (const auto path = missingFileOf(scenario)) {
        notes.push_back({QString("The file %1 has gone or cannot be read.")
                             .arg(QFileInfo(qText(*path)).fileName())});
        offerToFindFile(notes.back(), scenario);
    } else if (contactListOf(scenario.network) && !plansOnPeople(scenario)) {
        notes.push_back({.text = words.pick("This plan knows only how many contacts people have, "
                                            "not who knows whom.",
                                            "This model uses only the degrees of the graph."),
                         .actionName = words.pick("Plan person by person", "Use the network model"),
                         .action = planPersonByPerson});
    }
    return notes;
}

void offerToFindFile(Note& note, const Scenario& scenario) {
    if (!missingFileOf(scenario)) return;
    note.actionName = "Find the file…";
    note.action = [](Workspace& workspace) { emit workspace.missingFileRequested(); };
}

void planPersonByPerson(Workspace& workspace) {
    workspace.document.edit(
        "Model", [](Project& project) { changeModel(project.scenario, ModelKind::Network); });
}

}  // namespace groundswell

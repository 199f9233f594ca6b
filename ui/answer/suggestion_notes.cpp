#include "ui/answer/suggestion_notes.h"

namespace groundswell {
namespace {

/// The sentence, and the name of its button.
std::pair<QString, QString> wordsOf(const Suggestion& suggestion, const Wording& words) {
    const double people = roundedTo(words.reach(suggestion.gain), 2);
    const QString gain = words.reachPhrase(people / words.reach(1));
    switch (suggestion.kind) {
        case Suggestion::DropOffer:
            return {QString("Dropping your offer would add about %1.").arg(gain), "Try it"};
        case Suggestion::LowerOffer:
            return {QString("Letting the offer go lower would add about %1.").arg(gain), "Try it"};
        case Suggestion::RaiseLimit:
            return {
                suggestion.lever.isReward()
                    ? QString(
                          "The offer is at its limit. Allowing twice as much would add about %1.")
                          .arg(gain)
                    : QString(
                          "The plan is at the limit of %1. Twice that limit would add about %2.")
                          .arg(words.leverInSentence(suggestion.lever), gain),
                "Try it"};
        case Suggestion::SetAmbassadors:
            return {QString("The best number of ambassadors for this budget is %1, which would add "
                            "about %2.")
                        .arg(formatNumber(suggestion.changed.ambassadors.count), gain),
                    "Try it"};
        case Suggestion::Afterglow:
            return {QString("About %1 will follow by word of mouth after the deadline.").arg(gain),
                    "Add two weeks"};
        case Suggestion::HoldSteady: break;
    }
    return {"Timing adds less than 1% here, so a steady plan does about as well.",
            "Use the steady plan"};
}

}  // namespace

std::vector<Note> suggestionNotes(const Workspace& workspace, std::size_t most) {
    std::vector<Note> notes;
    for (const Suggestion& each : workspace.adviser.suggestions()) {
        if (notes.size() == most) break;
        const auto words = wordsOf(each, workspace.wording());
        notes.push_back({.text = words.first,
                         .actionName = words.second,
                         .action = [changed = each.changed,
                                    advised = workspace.planner.result()](Workspace& target) {
                             // An edit since then must not be thrown away.
                             if (target.planner.result() != advised || target.planner.isWorking()) {
                                 return;
                             }
                             target.document.edit("Try a suggestion", [&](Project& project) {
                                 project.scenario = changed;
                             });
                         }});
    }
    return notes;
}

}  // namespace groundswell

#include "ui/document/rule_watch.h"

#include <algorithm>
#include <utility>

#include "core/scenario/inheritance.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

bool haveSameGroups(const Scenario& left, const Scenario& right) {
    return left.groups == right.groups && left.network == right.network;
}

/// `meant` has only the one rule.
bool coversOtherPeople(const Scenario& meant, Scenario now, std::vector<std::size_t> groups) {
    if (!rulesShiftedByRegrouping(meant, now).empty()) return true;
    // The groups may be able to say it again, after a detour through some that could not.
    now.rules = meant.rules;
    now.progress.reset();
    inheritFromGroups(now, meant);
    const std::vector<std::size_t>& direct = now.rules[0].groups;
    return !std::is_permutation(groups.begin(), groups.end(), direct.begin(), direct.end());
}

}  // namespace

RuleWatch::RuleWatch(Document& document)
    : m_document(document), m_last(std::make_shared<Scenario>()) {
    connect(&document, &Document::changed, this, &RuleWatch::follow);
    connect(&document, &Document::dragEnded, this, &RuleWatch::follow);
    connect(&document, &Document::replaced, this, [this] {
        for (std::size_t i = 0; i < m_intents.size(); ++i) m_intents[i] = {m_last, i};
        emit changed();
    });
}

RuleWatch::Shift RuleWatch::shiftOf(const Intent& intent, const Scenario& now, std::size_t rule) {
    Scenario meant = *intent.scenario;
    meant.rules = {intent.scenario->rules[intent.rule]};
    const Rule& stated = meant.rules[0];
    if (!stated.groups.empty() && coversOtherPeople(meant, now, now.rules[rule].groups)) {
        return Shift::People;
    }
    const bool dated =
        (stated.from || stated.to) && meant.display.startDate && now.display.startDate;
    return dated && meant.display.startDate != now.display.startDate ? Shift::Dates : Shift::None;
}

void RuleWatch::follow() {
    if (m_document.isDragging()) return;
    const auto before = std::exchange(m_last, std::make_shared<Scenario>(m_document.scenario()));
    const Scenario& now = *m_last;
    const bool asked = !questioned().empty();
    const bool reframed =
        !haveSameGroups(*before, now) || before->display.startDate != now.display.startDate;
    // These edits rewrite the rules, but it is not the user who says something new with them.
    const bool rewritten =
        before->rules.size() == now.rules.size() && (reframed || before->display != now.display);
    std::vector<Intent> intents;
    for (std::size_t i = 0; i < now.rules.size(); ++i) {
        const std::size_t old =
            rewritten ? i
                      : std::find(before->rules.begin(), before->rules.end(), now.rules[i]) -
                            before->rules.begin();
        Intent& intent =
            intents.emplace_back(old < m_intents.size() ? m_intents[old] : Intent{m_last, i});
        if (reframed) intent.shift = shiftOf(intent, now, i);
    }
    m_intents = std::move(intents);
    if (asked || !questioned().empty()) emit changed();
}

QString RuleWatch::question(std::size_t rule, Units units) const {
    if (rule >= m_intents.size() || m_intents[rule].shift == Shift::None) return {};
    const Intent& intent = m_intents[rule];
    const std::optional<Audience> audience = audienceIfValid(*intent.scenario);
    return QString(intent.shift == Shift::People
                       ? "The groups have changed, so it covers other people. It was “%1”."
                       : "It has moved with the start date. It was “%1”.")
        .arg(ruleSentence(intent.scenario->rules[intent.rule], *intent.scenario,
                          audience ? &*audience : nullptr, units));
}

std::vector<std::size_t> RuleWatch::questioned() const {
    std::vector<std::size_t> rules;
    for (std::size_t i = 0; i < m_intents.size(); ++i) {
        if (m_intents[i].shift != Shift::None) rules.push_back(i);
    }
    return rules;
}

void RuleWatch::confirm(std::size_t rule) {
    if (rule >= m_intents.size()) return;
    m_intents[rule] = {m_last, rule};
    emit changed();
}

}  // namespace groundswell

#include "ui/rules/events_editor.h"

#include <QMenu>
#include <cmath>

#include "core/scenario/inheritance.h"
#include "ui/rules/event_dialog.h"
#include "ui/words/days.h"
#include "ui/words/event_text.h"

namespace groundswell {

EventsEditor::EventsEditor(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("events");
    setToolTip("What you know will happen, such as press or a rival. The plan works around it.");
    m_add->setMenu(new QMenu(m_add));
    QVBoxLayout* column = columnLayout(this, 5);
    column->addLayout(m_cardColumn);
    column->addWidget(m_add);
    connect(m_add->menu(), &QMenu::aboutToShow, this, &EventsEditor::fillMenu);
    connect(&workspace.document, &Document::changed, this, &EventsEditor::showEvents);
    connect(&workspace.appearance, &Appearance::changed, this, &EventsEditor::showEvents);
    showEvents();
}

void EventsEditor::fillMenu() {
    const Scenario& scenario = m_workspace.document.scenario();
    const double period =
        scenario.timeOfDay(scenario.display.days > 2 * daysPerWeek ? daysPerWeek : 1);
    const double today = scenario.progress ? scenario.progress->until : 0;
    const double next = period * std::max(1.0, std::ceil(today / period - sameTime));
    // Press starts at a tenth of what the plan brings.
    const SharedResult& result = m_workspace.planner.result();
    const double brought =
        scenario.display.people(result ? result->reach() - scenario.initialReach : 0.01);
    const double share = std::max(roundedTo(brought / 10, 1), 1.0) / scenario.display.population;

    QMenu& menu = *m_add->menu();
    menu.clear();
    const auto offer = [&](const QString& text, const Event& draft) {
        menu.addAction(text, this, [this, draft] {
            editEvent(this, m_workspace, m_workspace.document.scenario().events.size(), draft);
        });
    };
    offer("&Press or publicity…",
          {.name = "Press", .from = next, .to = next + period, .outside = {share / period}});
    offer("A &rival or a holiday…", {.name = "A rival", .from = next, .spreadingRate = 0.8});
    offer("&Dearer ads…", {.name = "Peak season", .from = next, .price = 1.3});
    offer("A steady &trickle…", {.name = "Search", .outside = {share / scenario.duration}});
}

void EventsEditor::addCard() {
    const std::size_t index = m_cards.size();
    const QString removal = QString("Remove event %1").arg(index + 1);
    auto* card = m_cards.emplace_back(new Card(QString("Event %1").arg(index + 1), removal, {}));
    m_cardColumn->addWidget(card);
    tabBefore(*card, *m_add);
    connect(card, &Card::changeRequested, this, [this, index] {
        editEvent(this, m_workspace, index,
                  Event(m_workspace.document.scenario().events.at(index)));
    });
    connect(card, &Card::removalRequested, this, [this, index, removal] {
        m_add->setFocus();
        m_workspace.document.edit(removal, [index](Project& project) {
            auto& events = project.scenario.events;
            events.erase(events.begin() + static_cast<std::ptrdiff_t>(index));
        });
    });
}

void EventsEditor::showEvents() {
    const Scenario& scenario = m_workspace.document.scenario();
    const std::vector<Event>& events = scenario.events;
    while (m_cards.size() < events.size()) addCard();
    const bool differByGroup =
        std::ranges::any_of(events, [](const Event& each) { return !each.outside.each.empty(); });
    const auto audience = differByGroup ? audienceIfValid(scenario) : std::nullopt;
    for (std::size_t i = 0; i < m_cards.size(); ++i) {
        m_cards[i]->setVisible(i < events.size());
        if (i >= events.size()) continue;
        m_cards[i]->setSentence(eventSentences(events[i], scenario, audience ? &*audience : nullptr,
                                               m_workspace.appearance.units()));
    }
    m_add->setEnabled(events.size() < mostKnownEvents);
}

}  // namespace groundswell

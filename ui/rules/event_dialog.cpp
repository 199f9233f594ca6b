#include "ui/rules/event_dialog.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "core/scenario/inheritance.h"
#include "core/support/input_error.h"
#include "ui/rules/period_chooser.h"
#include "ui/rules/rule_steps.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/words/event_text.h"

namespace groundswell {
namespace {

/// A box that has not been touched leaves its part of the event as finely as the file had it.
class EventDialog : public QDialog {
public:
    EventDialog(QWidget* parent, Scenario scenario, Units units, std::size_t index, Event draft)
        : QDialog(parent),
          m_scenario(std::move(scenario)),
          m_audience(audienceIfValid(m_scenario)),
          m_words(Units::Planner, m_scenario),
          m_units(units),
          m_index(index),
          m_event(std::move(draft)),
          m_period{.from = m_event.from, .to = m_event.to},
          m_people(peopleOfEvent(m_event, m_scenario, audience())) {
        const bool isNew = index == m_scenario.events.size();
        setWindowTitle(isNew ? "Add an event" : "Change the event");
        m_sentence->setFont(paintFont(15, QFont::DemiBold));
        auto* name = new QLineEdit(qText(m_event.name));
        auto* period = new PeriodChooser(m_period, m_scenario, units);
        m_form->addRow("&Name", name);
        m_form->addRow("&When", period);
        addNumber(QString("&Brings this many %1").arg(m_words.many()), {Notation::Count},
                  {0, m_scenario.display.population}, m_people,
                  [this](double people) { m_people = people; });
        addNumber("Word of &mouth changes by", {Notation::Percent}, {-1, 99},
                  m_event.spreadingRate - 1,
                  [this](double change) { m_event.spreadingRate = roundedTo(1 + change, 12); });
        addNumber("The &price of ads changes by", {Notation::Percent}, {-0.99, 99},
                  m_event.price - 1,
                  [this](double change) { m_event.price = roundedTo(1 + change, 12); });
        if (m_scenario.hasNamedChannels()) addChannels();
        QDialogButtonBox* buttons = acceptButtons(*this, isNew ? "Add" : "OK");
        m_accept = buttons->button(QDialogButtonBox::Ok);

        auto* column = new QVBoxLayout(this);
        column->setSpacing(10);
        column->addWidget(m_sentence);
        column->addLayout(m_form);
        column->addWidget(m_problem);
        column->addStretch();
        column->addWidget(buttons);
        setMinimumSize(500, 390);
        connect(name, &QLineEdit::textChanged, this, [this](const QString& text) {
            m_event.name = text.trimmed().toStdString();
            refresh();
        });
        connect(period, &PeriodChooser::changed, this, &EventDialog::refresh);
        refresh();
        name->setFocus();
        name->selectAll();
    }

    Scenario outcome() const {
        Scenario scenario = m_scenario;
        scenario.events.resize(std::max(scenario.events.size(), m_index + 1));
        Event& event = scenario.events[m_index] = m_event;
        event.from = m_period.from == 0.0 ? std::nullopt : m_period.from;
        event.to = m_period.to;
        if (event.price == 1) event.channel.reset();
        if (event.outside.largest() == 0 && m_people > 0) event.outside = {1};
        const double people = peopleOfEvent(event, scenario, audience());
        if (people > 0 && !isSameNumber(people, m_people)) event.outside.scale(m_people / people);
        if (m_people == 0 && people > 0) event.outside = {};
        addMissingSteps(scenario, m_units);
        return scenario;
    }

private:
    const Audience* audience() const { return m_audience ? &*m_audience : nullptr; }

    void addNumber(const QString& label, const Unit& unit, Bounds bounds, double value,
                   const std::function<void(double)>& set) {
        auto* box = new QLineEdit(unit.text(value, 4));
        box->setAccessibleName(QString(label).remove('&'));
        m_form->addRow(label, box);
        const std::size_t place = m_typingProblems.size();
        m_typingProblems.emplace_back();
        connect(box, &QLineEdit::textChanged, this, [=, this](const QString& typed) {
            const std::optional<double> number = unit.parse(typed);
            m_typingProblems[place] = typingProblem(typed, number, bounds, unit);
            if (number && m_typingProblems[place].isEmpty()) set(*number);
            refresh();
        });
    }

    void addChannels() {
        QComboBox* choice = makeComboBox("That price is of");
        choice->addItem("All channels");
        for (const Lever each : m_scenario.levers.channels()) choice->addItem(m_words.lever(each));
        choice->setCurrentIndex(m_event.channel ? static_cast<int>(*m_event.channel) + 1 : 0);
        m_form->addRow("That price is &of", choice);
        connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
            m_event.channel = index > 0 ? std::optional<std::size_t>(index - 1) : std::nullopt;
            refresh();
        });
    }

    QString problem() const {
        for (const QString& each : m_typingProblems) {
            if (!each.isEmpty()) return each;
        }
        if (m_period.from.value_or(0) >= m_scenario.duration) return "It lies after the deadline.";
        try {
            makeCampaign(outcome());
        } catch (const InputError& error) {
            if (error.key().starts_with("events")) return qText(error.plain());
        }
        return {};
    }

    void refresh() {
        const QString wrong = problem();
        showText(*m_problem, wrong);
        m_accept->setEnabled(wrong.isEmpty());
        m_sentence->setText(
            eventSentences(outcome().events[m_index], m_scenario, audience(), m_units));
    }

    Scenario m_scenario;
    std::optional<Audience> m_audience;
    Wording m_words;
    Units m_units;
    std::size_t m_index;
    Event m_event;
    Rule m_period;  ///< Holds the event's period, in the form that `PeriodChooser` edits.
    double m_people;
    std::vector<QString> m_typingProblems;
    QLabel* m_sentence = plainLabel({}, LabelStyle::Note);
    QFormLayout* m_form = new QFormLayout;
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QPushButton* m_accept = nullptr;
};

}  // namespace

void editEvent(QWidget* parent, Workspace& workspace, std::size_t index, const Event& draft) {
    Document& document = workspace.document;
    document.endDrag();
    EventDialog dialog(parent, document.scenario(), workspace.appearance.units(), index, draft);
    if (dialog.exec() != QDialog::Accepted) return;
    document.edit(dialog.windowTitle(),
                  [&](Project& project) { project.scenario = dialog.outcome(); });
}

}  // namespace groundswell

#include "ui/editors/sidebar.h"

#include <QCheckBox>
#include <QEvent>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

#include "core/scenario/lever_prices.h"
#include "core/scenario/people_edits.h"
#include "core/scenario/regrouping.h"
#include "ui/editors/channels_editor.h"
#include "ui/editors/distribution_chart.h"
#include "ui/editors/group_chooser.h"
#include "ui/editors/input_aids.h"
#include "ui/editors/interest_editor.h"
#include "ui/editors/network_chooser.h"
#include "ui/editors/outcome_editors.h"
#include "ui/editors/start_date_editor.h"
#include "ui/editors/switch_editor.h"
#include "ui/rules/certainty_editor.h"
#include "ui/rules/events_editor.h"
#include "ui/rules/rules_editor.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

bool isLeverOn(const Scenario& scenario, Lever lever) {
    return scenario.levers[lever].max.largest() > 0;
}

ValueEditor::Condition whileOn(Lever lever) {
    return [lever](const Scenario& scenario) { return isLeverOn(scenario, lever); };
}

/// Turns a lever off, or on with the limits that it had, which `limits` remembers.
void switchLever(Scenario& scenario, Lever lever, bool on, LeverSettings& limits) {
    LeverSettings& settings = scenario.levers[lever];
    if (on) {
        const auto fits = [&](const PerGroup& values) {
            return values.each.empty() || values.each.size() == statedGroupCount(scenario);
        };
        const bool known = limits.max.largest() > 0 && fits(limits.max) && fits(limits.min);
        const double papersLimit = Scenario{}.levers[lever].max.shared;
        const PerGroup usual{lever.isChannel() ? papersLimit / scenario.duration : papersLimit};
        settings.max = known ? limits.max : usual;
        settings.min = known ? limits.min : PerGroup{};
    } else {
        limits = settings;
        settings.max = settings.min = {};
    }
    scenario.reward().saturates = isMoreThanEveryone(scenario, scenario.reward().max.largest());
}

}  // namespace

Sidebar::Sidebar(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("sidebar");
    setMinimumWidth(290);
    auto* inputs = new QWidget;
    inputs->setObjectName("sidebarInputs");
    m_sections = columnLayout(inputs, 6);
    m_sections->setContentsMargins(14, 6, 12, 10);

    // A newcomer's inputs.
    addAbout();
    Section& campaign = addSection("Budget", "Budget", true);
    addValues(campaign, {"budget", "display.days"});
    addExplained(campaign, makeOutcomeChooser(m_workspace));
    addChannels();
    addOffer();
    addAudience();
    addAmbassadors();
    addValues(addSection("Message", "Epidemic", true), {"spreading_rate", "stop_rate"});

    // The folded sections, from the most used to the least.
    addRules();
    addEvents();
    addExplained(addSection("How sure are you?", "Uncertainty", false),
                 new CertaintyEditor(m_workspace));
    addSchedule();
    // Sections with an editor of their own go here, a line each:
    // addExplained(addSection(plannerTitle, paperTitle, false), new Editor(workspace));
    addMessageDetails();
    addNetworkShape();
    addModel();
    m_sections->addStretch();

    m_scroll->setWidget(inputs);
    m_scroll->setWidgetResizable(true);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_explanation->setObjectName("explanation");
    m_explanation->setWordWrap(true);
    m_explanation->setFont(paintFont(12));
    m_explanation->setContentsMargins(10, 0, 8, 0);
    m_explanation->setFixedHeight(54);
    QVBoxLayout* column = columnLayout(this, 0);
    column->addWidget(m_scroll, 1);
    column->addWidget(m_explanation);
}

void Sidebar::follow(const std::function<void()>& refresh) {
    connect(&m_workspace.document, &Document::changed, this, refresh);
    connect(&m_workspace.appearance, &Appearance::changed, this, refresh);
    refresh();
}

Section& Sidebar::addSection(const QString& plannerTitle, const QString& paperTitle, bool open) {
    auto* section = new Section(plannerTitle, open);
    m_sections->addWidget(section);
    follow([=, this] { section->setTitle(m_workspace.wording().pick(plannerTitle, paperTitle)); });
    return *section;
}

void Sidebar::addValues(Section& section, std::initializer_list<const char*> keys,
                        const ValueEditor::Condition& isWanted) {
    for (const char* key : keys) addValue(section, key, isWanted);
}

ValueEditor& Sidebar::addValue(Section& section, const std::string& key,
                               const ValueEditor::Condition& isWanted) {
    auto* editor = new ValueEditor(m_workspace, key, isWanted);
    section.add(editor);
    prepare(*editor, section);
    return *editor;
}

void Sidebar::prepare(ValueEditor& editor, Section& section) {
    addInputAids(editor, m_workspace.document);
    connect(&editor, &ValueEditor::explained, m_explanation, &QLabel::setText);
    connect(&editor, &ValueEditor::problemShown, &section, &Section::open);
}

Section& Sidebar::addSubsection(Section& section, const QString& plannerTitle,
                                const QString& paperTitle) {
    Section& inner = addSection(plannerTitle, paperTitle, false);
    section.add(&inner);
    return inner;
}

void Sidebar::addExplained(Section& section, QWidget* widget) {
    section.add(widget);
    widget->installEventFilter(this);
}

bool Sidebar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Enter || event->type() == QEvent::FocusIn) {
        m_explanation->setText(static_cast<QWidget*>(watched)->toolTip());
    }
    return false;
}

void Sidebar::addAbout() {
    Section& section = addSection("What to try", "Notes", true);
    QLabel* notes = plainLabel({}, LabelStyle::Note);
    notes->setFont(paintFont(12));
    notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    section.add(notes);
    follow([this, &section, notes] {
        notes->setText(qText(m_workspace.document.scenario().notes));
        section.setVisible(!notes->text().isEmpty());
    });
}

void Sidebar::addAudience() {
    Section& section = addSection("Audience", "Network", true);
    addValue(section, "display.population");
    addExplained(section, new NetworkChooser(m_workspace));
    addExplained(section, new GroupChooser(m_workspace));
    auto* chart = new DistributionChart(m_workspace, {.compact = true});
    chart->setFixedHeight(92);
    chart->setToolTip(
        "People by their number of contacts. Drag a divider to regroup them; double-click to add "
        "or remove one.");
    addExplained(section, chart);
    const auto redraw = [this, chart] {
        const SharedResult& result = m_workspace.planner.result();
        chart->setVisible(result && result->campaign->audience.byContacts);
        if (result) chart->display(*result, DistributionStyle::Automatic);
    };
    connect(&m_workspace.planner, &Planner::changed, chart, redraw);
    connect(&m_workspace.appearance, &Appearance::changed, chart, redraw);
    addValue(section, "groups.count", [](const Scenario& scenario) {
        return !std::holds_alternative<GroupsByColumn>(scenario.groups);
    }).addSteppers();
}

void Sidebar::addAmbassadors() {
    Section& section = addSection("Ambassadors", "Ambassadors", true);
    addValue(section, "ambassadors.count").addSteppers();
    addValue(section, "ambassadors.price");
    follow(
        [this, &section] { section.setVisible(plansOnPeople(m_workspace.document.scenario())); });
}

void Sidebar::addChannels() {
    const Lever direct = Lever::channel(0);
    Section& section = addSection("Channels", "Direct recruitment", true);
    addValues(section, {"direct.base_price", "planner.full_ad_price"}, whileOn(direct));
    addExplained(section, new ChannelsEditor(m_workspace, [this, &section](ValueEditor& editor) {
                     prepare(editor, section);
                 }));
    Section& more = addSubsection(section, "More about the ads", "Limit and cost of u");
    addLeverSwitch(more, direct);
    addValue(more, "direct.max");
    addValues(more, {"direct.weights", "direct.exponent", "display.money_per_unit"},
              whileOn(direct));
    follow([this, &more] { more.setVisible(!m_workspace.document.scenario().hasNamedChannels()); });
}

void Sidebar::addOffer() {
    const Lever reward = Lever::reward();
    Section& section = addSection("The offer", "Word of mouth", true);
    addValue(section, "word_of_mouth.max");
    addValue(section, "word_of_mouth.relative_cost", whileOn(reward));
    Section& more = addSubsection(section, "More about the offer", "Limit and cost of v");
    addLeverSwitch(more, reward);
    addValues(more, {"word_of_mouth.min", "word_of_mouth.round_to"});
    for (const char* key : {"word_of_mouth.steady", "word_of_mouth.targeted"}) {
        addExplained(more, makeSwitch(m_workspace, key));
    }
    addValues(more, {"word_of_mouth.friends_share", "word_of_mouth.paid_for"});
    addValues(more, {"word_of_mouth.weights", "word_of_mouth.exponent"}, whileOn(reward));
}

void Sidebar::addEvents() {
    Section& section = addSection("Events", "Events", false);
    addExplained(section, new EventsEditor(m_workspace));
    follow([this, &section] {
        const std::size_t count = m_workspace.document.scenario().events.size();
        if (count > 0) section.setTitle(QString("Events (%1)").arg(count));
    });
}

void Sidebar::addRules() {
    Section& section = addSection("Rules", "Constraints", false);
    auto* rules = new RulesEditor(m_workspace);
    addExplained(section, rules);
    // Folded away, the section still says that there are some.
    follow([this, &section] {
        const std::size_t count = m_workspace.document.scenario().rules.size();
        if (count == 0) return;
        section.setTitle(m_workspace.wording().pick("Rules (%1)", "Constraints (%1)").arg(count));
    });
    connect(rules, &RulesEditor::problemShown, &section, &Section::open);
    connect(&m_workspace, &Workspace::rulesRequested, this, [this, &section, rules] {
        section.open();
        rules->focusRule();
        // The scroll area learns of the section's new height only from the event loop.
        QTimer::singleShot(std::chrono::milliseconds(20), this, [this, &section] {
            m_scroll->verticalScrollBar()->setValue(section.y());
        });
    });
}

void Sidebar::addSchedule() {
    Section& section = addSection("Dates, steps and profit", "Time and value", false);
    addExplained(section, new StartDateEditor(m_workspace.document));
    addValues(section, {"duration", "step", "value"});
    addExplained(section, makeWorthByGroupButton(m_workspace));
}

void Sidebar::addMessageDetails() {
    Section& section = addSection("More about the message", "Seeds and spreaders", false);
    const auto countsOutcomes = [this](const Scenario& scenario) {
        return scenario.display.outcome && m_workspace.appearance.units() == Units::Planner;
    };
    addValue(section, "initial_reach", std::not_fn(countsOutcomes));
    addValue(section, "planner.existing", countsOutcomes);
    addValues(section, {"initial_talking", "spreader_share"});
    addExplained(section, new InterestEditor(m_workspace));
}

void Sidebar::addNetworkShape() {
    Section& shape = addSection("Shape of the network", "Degree distribution", false);
    addValues(shape,
              {"network.exponent", "network.mean", "network.min_degree", "network.max_degree"});
    auto* table = new QPushButton("Edit the table…");
    connect(table, &QPushButton::clicked, &m_workspace, &Workspace::degreeTableRequested);
    shape.add(table);
    follow([this, table] {
        table->setVisible(tableOf(m_workspace.document.scenario().network) != nullptr);
    });
}

void Sidebar::addLeverSwitch(Section& section, Lever lever) {
    const Wording planner(Units::Planner, {});
    auto* used = new QCheckBox(lever.isReward() ? "Reward referrals" : "Advertise");
    used->setObjectName(qText(leverKey(lever.kind)));
    used->setToolTip("Turn it off to see what the plan can do without it.");
    addExplained(section, used);
    follow([this, used, lever] {
        used->setChecked(isLeverOn(m_workspace.document.scenario(), lever));
    });
    connect(used, &QCheckBox::clicked, this,
            [this, lever, limits = LeverSettings{}, name = planner.lever(lever)](bool on) mutable {
                m_workspace.document.edit(name, [&](Project& project) {
                    switchLever(project.scenario, lever, on, limits);
                });
            });
}

void Sidebar::addModel() {
    Section& section = addSection("Model", "Model", false);
    QComboBox* model = makeComboBox("Model");
    model->addItems(QStringList(std::ssize(modelKinds())));
    model->setToolTip(
        "The refined model is closer to simulation; the paper's reproduces its figures.");
    addExplained(section, model);
    follow([this, model] {
        for (const ModelKind kind : modelKinds()) {
            model->setItemText(static_cast<int>(kind), m_workspace.wording().model(kind));
        }
        model->setCurrentIndex(static_cast<int>(m_workspace.document.scenario().model));
    });
    connect(model, &QComboBox::activated, this, [this](int index) {
        m_workspace.document.edit("Model", [index](Project& project) {
            changeModel(project.scenario, static_cast<ModelKind>(index));
        });
    });
    addValue(section, "time_points", [](const Scenario& scenario) { return !scenario.step; });
}

void editDescription(QWidget* parent, Document& document) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Name, notes and currency");
    dialog.resize(460, 280);
    auto* name = new QLineEdit(qText(document.scenario().name));
    auto* notes = new QPlainTextEdit(qText(document.scenario().notes));
    notes->setTabChangesFocus(true);
    auto* currency = new QLineEdit(qText(document.scenario().display.currency));
    currency->setMaxLength(std::max<int>(4, currency->text().size()));
    currency->setPlaceholderText("$, € or CHF");
    auto* form = new QFormLayout(&dialog);
    form->addRow("&Name", name);
    form->addRow("N&otes", notes);
    form->addRow("C&urrency", currency);
    form->addRow(acceptButtons(dialog, "OK"));
    if (dialog.exec() != QDialog::Accepted) return;
    document.edit(dialog.windowTitle(), [&](Project& project) {
        project.scenario.name = name->text().toStdString();
        project.scenario.notes = notes->toPlainText().toStdString();
        project.scenario.display.currency = currency->text().trimmed().toStdString();
    });
}

}  // namespace groundswell

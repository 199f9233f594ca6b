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
#include "ui/editors/distribution_chart.h"
#include "ui/editors/group_chooser.h"
#include "ui/editors/input_aids.h"
#include "ui/editors/interest_editor.h"
#include "ui/editors/network_chooser.h"
#include "ui/editors/start_date_editor.h"
#include "ui/rules/certainty_editor.h"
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
    addValues(addSection("Budget", "Budget", true), {"budget", "display.days"});
    addAudience();
    addAmbassadors();
    addValues(addSection("Message", "Epidemic", true), {"spreading_rate", "stop_rate"});
    addPrices();

    // The folded sections, from the most used to the least.
    addRules();
    addExplained(addSection("How sure are you?", "Uncertainty", false),
                 new CertaintyEditor(m_workspace));
    addSchedule();
    // Sections with an editor of their own go here, a line each:
    // addExplained(addSection(plannerTitle, paperTitle, false), new Editor(workspace));
    addMessageDetails();
    addLever(Lever::channel(0));
    addLever(Lever::reward());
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
    addInputAids(*editor, m_workspace.document);
    connect(editor, &ValueEditor::explained, m_explanation, &QLabel::setText);
    connect(editor, &ValueEditor::problemShown, &section, &Section::open);
    return *editor;
}

void Sidebar::addChoice(Section& section, const std::string& key) {
    const Input& input = parameter(key).planner;
    QComboBox* choices = makeComboBox(qText(input.name));
    for (const NamedValue& each : input.namedValues) {
        choices->addItem(qText(each.label), each.value);
    }
    QLabel* name = plainLabel(qText(input.name));
    name->setWordWrap(true);
    auto* row = new QWidget;
    row->setToolTip(qText(input.help));
    QHBoxLayout* layout = rowLayout(row);
    layout->addWidget(name, 1);
    layout->addWidget(choices);
    addExplained(section, row);
    follow([this, choices, &input] {
        choices->setCurrentIndex(choices->findData(input.get(m_workspace.document.scenario())));
    });
    connect(choices, &QComboBox::activated, this, [this, &input](int index) {
        m_workspace.document.edit(qText(input.name), [&](Project& project) {
            input.set(project.scenario, input.namedValues.at(index).value);
        });
    });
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

void Sidebar::addPrices() {
    Section& section = addSection("Prices", "Costs", true);
    addValues(section, {"direct.base_price", "planner.full_ad_price"}, whileOn(Lever::channel(0)));
    addValue(section, "word_of_mouth.relative_cost", whileOn(Lever::reward()));
    addValue(section, "word_of_mouth.max");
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
}

void Sidebar::addMessageDetails() {
    Section& section = addSection("More about the message", "Seeds and spreaders", false);
    addValues(section, {"initial_reach", "spreader_share"});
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

void Sidebar::addLever(Lever lever) {
    const Wording planner(Units::Planner, {});
    Section& section =
        addSection(planner.lever(lever), Wording(Units::Paper, {}).lever(lever), false);
    auto* used = new QCheckBox("Use this lever");
    used->setObjectName(qText(leverKey(lever.kind)));
    used->setToolTip("Turn it off to see what the other lever can do alone.");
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

    if (lever.isChannel()) {
        addValue(section, "direct.max");
        addValues(section, {"direct.weights", "direct.exponent", "display.money_per_unit"},
                  whileOn(lever));
    } else {
        addValues(section, {"word_of_mouth.min", "word_of_mouth.round_to"});
        addChoice(section, "word_of_mouth.paid_for");
        addValues(section, {"word_of_mouth.weights", "word_of_mouth.exponent"}, whileOn(lever));
    }
    auto* byGroup = new QPushButton("Limits and costs by group");
    connect(byGroup, &QPushButton::clicked, this,
            [this] { emit m_workspace.viewRequested("audience"); });
    section.add(byGroup);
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

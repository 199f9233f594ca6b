#include "ui/editors/sidebar.h"

#include <QCheckBox>
#include <QEvent>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

#include "core/scenario/regrouping.h"
#include "ui/editors/distribution_chart.h"
#include "ui/editors/interest_editor.h"
#include "ui/editors/network_chooser.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

bool isLeverOn(const Scenario& scenario, Lever lever) {
    return scenario.lever(lever).max.largest() > 0;
}

}  // namespace

Sidebar::Sidebar(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("sidebar");
    setMinimumWidth(290);
    auto* inputs = new QWidget;
    inputs->setObjectName("sidebarInputs");
    m_sections = columnLayout(inputs, 6);
    m_sections->setContentsMargins(14, 6, 12, 10);

    addAbout();
    Section& budget = addSection("Budget", "Budget", true);
    addValue(budget, "budget");
    addValue(budget, "display.days");
    addAudience();
    Section& message = addSection("Message", "Epidemic", true);
    addValue(message, "spreading_rate");
    addExplained(message, new InterestEditor(workspace));
    addValue(message, "spreader_share");
    addValue(message, "initial_reach");
    addLever(Lever::Direct, "display.money_per_unit");
    addLever(Lever::WordOfMouth, "word_of_mouth.relative_cost");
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

ValueEditor& Sidebar::addValue(Section& section, const std::string& key,
                               const std::function<bool(const Scenario&)>& isShown) {
    auto* editor = new ValueEditor(m_workspace, key, isShown);
    section.add(editor);
    connect(editor, &ValueEditor::explained, m_explanation, &QLabel::setText);
    connect(editor, &ValueEditor::problemShown, &section, &Section::open);
    return *editor;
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
    auto* chart = new DistributionChart(m_workspace, {.compact = true});
    chart->setFixedHeight(92);
    chart->setToolTip(
        "People by their number of contacts. Drag a divider to regroup them; double-click to add "
        "or remove one.");
    addExplained(section, chart);
    const auto redraw = [this, chart] {
        if (const SharedResult& result = m_workspace.planner.result()) {
            chart->display(*result, DistributionStyle::Automatic);
        }
    };
    connect(&m_workspace.planner, &Planner::changed, chart, redraw);
    connect(&m_workspace.appearance, &Appearance::changed, chart, redraw);
    addValue(section, "groups.count", [](const Scenario&) { return true; }).addSteppers();

    Section& shape = addSection("Shape of the network", "Degree distribution", false);
    for (const char* key :
         {"network.exponent", "network.mean", "network.min_degree", "network.max_degree"}) {
        addValue(shape, key);
    }
    auto* table = new QPushButton("Edit the table…");
    connect(table, &QPushButton::clicked, &m_workspace, &Workspace::degreeTableRequested);
    shape.add(table);
    follow([this, table] {
        table->setVisible(tableOf(m_workspace.document.scenario().network) != nullptr);
    });
}

void Sidebar::addLever(Lever lever, const std::string& priceKey) {
    const Wording planner(Units::Planner, {});
    Section& section =
        addSection(planner.lever(lever), Wording(Units::Paper, {}).lever(lever), false);
    auto* used = new QCheckBox("Use this lever");
    used->setObjectName(qText(leverKey(lever)));
    used->setToolTip("Turn it off to see what the other lever can do alone.");
    addExplained(section, used);
    follow([this, used, lever] {
        used->setChecked(isLeverOn(m_workspace.document.scenario(), lever));
    });
    auto lastLimit = std::make_shared<PerGroup>();
    connect(used, &QCheckBox::clicked, this,
            [this, lever, lastLimit, name = planner.lever(lever)](bool on) {
                m_workspace.document.edit(name, [&](Project& project) {
                    Scenario& scenario = project.scenario;
                    PerGroup& limit = scenario.lever(lever).max;
                    const bool fits = lastLimit->each.empty() ||
                                      lastLimit->each.size() == statedGroupCount(scenario);
                    const PerGroup usual{lever == Lever::Direct ? 0.12 / scenario.duration : 0.5};
                    if (on) limit = fits && lastLimit->largest() > 0 ? *lastLimit : usual;
                    if (!on) *lastLimit = std::exchange(limit, {});
                });
            });

    const auto isOn = [lever](const Scenario& scenario) { return isLeverOn(scenario, lever); };
    const std::string key = leverKey(lever);
    for (const std::string& each : {key + ".max", priceKey, key + ".exponent", key + ".weights"}) {
        addValue(section, each, isOn);
    }
    auto* byGroup = new QPushButton("Limits and costs by group");
    connect(byGroup, &QPushButton::clicked, this,
            [this] { emit m_workspace.viewRequested("audience"); });
    section.add(byGroup);
}

void Sidebar::addModel() {
    Section& section = addSection("Model", "Model", false);
    QComboBox* model = makeComboBox("Model");
    model->addItems({"", ""});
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
            project.scenario.model = static_cast<ModelKind>(index);
        });
    });
    addValue(section, "duration");
    addValue(section, "time_points");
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

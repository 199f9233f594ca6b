#include "ui/editors/network_chooser.h"

#include <QPlainTextEdit>
#include <QPushButton>
#include <cmath>
#include <numeric>

#include "core/import/degree_table.h"
#include "core/network/people.h"
#include "core/scenario/people_edits.h"
#include "core/scenario/regrouping.h"
#include "core/support/input_error.h"
#include "core/support/text.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

enum NetworkChoice { FewHubs, ManyHubs, Alike, Typed, Imported };

std::array<NetworkSpec, 3> papersNetworks() {
    return {papersPl3, papersPl2, papersEr};
}

NetworkChoice choiceOf(const NetworkSpec& network) {
    if (const auto* law = std::get_if<PowerLawNetwork>(&network)) {
        return law->exponent < 2.5 ? ManyHubs : FewHubs;
    }
    if (std::holds_alternative<PoissonNetwork>(network)) return Alike;
    return std::holds_alternative<TableNetwork>(network) ? Typed : Imported;
}

QString degreeTableText(const NetworkSpec& network) {
    const TableNetwork starter{{2, 10, 25, 60, 200}, {150, 450, 300, 90, 10}};
    const TableNetwork& table = tableOf(network) ? *tableOf(network) : starter;
    QString text;
    for (std::size_t i = 0; i < table.degrees.size(); ++i) {
        text +=
            QString::number(table.degrees[i]) + '\t' + qText(numberText(table.weights[i])) + '\n';
    }
    return text;
}

QString tableFacts(const TableNetwork& table) {
    const DegreeDistribution distribution = degreeDistribution(table);
    return QString("Rows: %1. People in all: %2. Mean contacts: %3.")
        .arg(formatNumber(std::ssize(table.degrees)),
             formatNumber(std::accumulate(table.weights.begin(), table.weights.end(), 0.0), 6),
             formatNumber(distribution.meanDegree));
}

}  // namespace

void changeNetwork(Scenario& scenario, NetworkSpec network) {
    const Scenario before = scenario;
    scenario.network = std::move(network);
    // The paper's model would lose most of a short table. The refined one suits any network.
    if (contactListOf(scenario.network)) {
        changeModel(scenario, ModelKind::Network);
    } else if (tableOf(scenario.network) && !tableOf(before.network)) {
        scenario.model = defaultModel(scenario.network);
    }
    fitGroupsToNetwork(scenario, before);
}

NetworkChooser::NetworkChooser(Workspace& workspace)
    : m_workspace(workspace), m_formulas(papersNetworks()) {
    setToolTip(
        "How contacts are spread over the audience: evenly, or with hubs who know far more people "
        "than most.");
    m_kinds->addItems({"", "", "", "", ""});
    m_file->setWordWrap(true);
    m_file->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QVBoxLayout* column = columnLayout(this, 3);
    column->addWidget(m_kinds);
    column->addWidget(m_file);
    connect(m_kinds, &QComboBox::activated, this, &NetworkChooser::choose);
    connect(&workspace.document, &Document::changed, this, &NetworkChooser::refresh);
    connect(&workspace.document, &Document::dragEnded, this, &NetworkChooser::refresh);
    connect(&workspace.document, &Document::replaced, this, [this] {
        m_formulas = papersNetworks();
        refresh();
    });
    connect(&workspace.appearance, &Appearance::changed, this, &NetworkChooser::refresh);
    refresh();
}

void NetworkChooser::choose(int index) {
    if (index == Typed) {
        emit m_workspace.degreeTableRequested();
    } else if (index == Imported) {
        emit m_workspace.importRequested({});
    } else {
        m_workspace.document.edit("Network", [&](Project& project) {
            changeNetwork(project.scenario, m_formulas[index]);
        });
    }
    refresh();
}

void NetworkChooser::refresh() {
    const Wording words = m_workspace.wording();
    m_kinds->setItemText(FewHubs, words.pick("A few big hubs", "Power law, like PL3"));
    m_kinds->setItemText(ManyHubs, words.pick("Many big hubs", "Power law, like PL2"));
    m_kinds->setItemText(Alike, words.pick("Everyone much alike", "Poisson, like ER"));
    m_kinds->setItemText(Typed, words.pick("A table that I type", "Degree table"));
    m_kinds->setItemText(Imported, words.pick("My own contact list", "Network file"));
    const NetworkSpec& network = m_workspace.document.scenario().network;
    m_kinds->setCurrentIndex(choiceOf(network));
    if (!tableOf(network) && !m_workspace.document.isDragging()) {
        m_formulas[choiceOf(network)] = network;
    }
    const auto* file = std::get_if<FileNetwork>(&network);
    showText(*m_file,
             file ? words.network(network) + (file->missing ? " (the file cannot be read)" : "")
                  : QString());
}

void editDegreeTable(QWidget* parent, Workspace& workspace) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Table of contacts");
    dialog.resize(440, 460);
    QLabel* guide = plainLabel(
        "Type or paste two columns: a number of contacts, and how many people have that many. "
        "Counts and shares both work.");
    guide->setWordWrap(true);
    auto* text = new QPlainTextEdit(degreeTableText(workspace.document.scenario().network));
    text->setAccessibleName("Contacts and people");
    text->setTabChangesFocus(true);
    QLabel* facts = plainLabel({}, LabelStyle::Note);
    QLabel* problem = plainLabel({}, LabelStyle::Problem);
    QDialogButtonBox* buttons = acceptButtons(dialog, "Use this table");
    auto* column = new QVBoxLayout(&dialog);
    for (QWidget* part : std::array<QWidget*, 5>{guide, text, facts, problem, buttons}) {
        column->addWidget(part);
    }

    TableNetwork table;
    const auto read = [&] {
        QString found;
        QString fault;
        try {
            table = parseDegreeTable(text->toPlainText().toStdString());
            found = tableFacts(table);
        } catch (const InputError& error) {
            fault = qText(error.plain());
        }
        showText(*facts, found);
        showText(*problem, fault);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(fault.isEmpty());
    };
    QObject::connect(text, &QPlainTextEdit::textChanged, &dialog, read);
    read();
    text->setFocus();
    text->selectAll();
    if (dialog.exec() != QDialog::Accepted) return;
    workspace.document.edit("Table of contacts",
                            [&](Project& project) { changeNetwork(project.scenario, table); });
}

}  // namespace groundswell

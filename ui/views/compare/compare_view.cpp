#include "ui/views/compare/compare_view.h"

#include <QInputDialog>
#include <QPushButton>

#include "core/support/input_error.h"
#include "ui/answer/plan_charts.h"
#include "ui/charts/chart_grid.h"
#include "ui/views/compare/comparison.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

/// Empty if cancelled.
std::string askForPinName(QWidget* parent, const QString& suggestion) {
    QInputDialog dialog(parent);
    dialog.setWindowTitle("Pin for comparison");
    dialog.setLabelText("A name for this scenario:");
    dialog.setTextValue(suggestion);
    dialog.findChild<QLineEdit*>()->setMaxLength(std::max<int>(40, suggestion.size()));
    dialog.resize(420, dialog.sizeHint().height());
    return dialog.exec() == QDialog::Accepted ? dialog.textValue().simplified().toStdString()
                                              : std::string();
}

}  // namespace

void pinScenario(QWidget* parent, Workspace& workspace) {
    Document& document = workspace.document;
    const std::vector<Scenario>& pinned = document.project().pinned;
    if (pinned.size() >= mostPinned) {
        emit workspace.viewRequested("compare");
        showMessage(parent, QMessageBox::Information, "Four scenarios are pinned already.",
                    "Unpin one of them first.");
        return;
    }
    attempt(parent, "This scenario cannot be pinned", [&] {
        if (const auto& problem = workspace.planner.problem(); problem && !problem->rules.empty()) {
            throw NoResult(problem->message.toStdString());
        }
        const Scenario& reference = pinned.empty() ? document.original() : pinned.back();
        const std::string name = askForPinName(
            parent, suggestedPinName(document.scenario(), reference, workspace.appearance.units()));
        if (name.empty()) return;
        document.edit("Pin", [&](Project& project) {
            project.pinned.emplace_back(project.scenario).name = name;
        });
        emit workspace.announced(
            "Pinned. Change something, and the pinned plan stays as faint curves.");
    });
}

CompareView::CompareView(Workspace& workspace)
    : View(workspace),
      m_chart(new ChartWidget(workspace)),
      m_table(new TableWidget(workspace.appearance, "Comparison")) {
    auto* pin = new QPushButton("Pin this plan…");
    connect(pin, &QPushButton::clicked, this, [this, &workspace] { pinScenario(this, workspace); });
    m_pins->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_pins->setMaximumWidth(360);
    rowLayout(m_pinControls)->addWidget(m_pins);
    Document& document = workspace.document;
    addPinButton("Restore", [&document](std::size_t index) {
        document.edit("Restore", [index](Project& project) {
            std::string name = project.scenario.name;
            project.scenario = project.pinned[index];
            project.scenario.name = std::move(name);
        });
    });
    addPinButton("Rename…", [this, &document](std::size_t index) {
        const std::string name = askForPinName(this, qText(document.project().pinned[index].name));
        if (!name.empty()) {
            document.edit("Rename", [&](Project& project) { project.pinned[index].name = name; });
        }
    });
    addPinButton("Unpin", [&document](std::size_t index) {
        document.edit("Unpin", [index](Project& project) {
            project.pinned.erase(project.pinned.begin() + index);
        });
    });

    m_guide->setWordWrap(true);
    QHBoxLayout* controls = rowLayout(m_controls);
    controls->addWidget(pin);
    controls->addWidget(m_guide, 100);
    controls->addStretch(1);
    controls->addWidget(m_pinControls);
    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_controls);
    column->addWidget(m_failures);
    column->addWidget(m_chart, 1);
    column->addWidget(m_table);
}

void CompareView::addPinButton(const QString& text, const std::function<void(std::size_t)>& act) {
    auto* button = new QPushButton(text);
    m_pinControls->layout()->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, act] {
        const auto index = static_cast<std::size_t>(m_pins->currentIndex());
        if (index < workspace().document.project().pinned.size()) act(index);
    });
}

void CompareView::refresh(const SharedResult& result) {
    const Units units = workspace().appearance.units();
    const std::vector<SharedResult>& pinned = workspace().planner.pinned();
    ChartData chart = reachChart(*result, units);
    chart.series.resize(1);
    chart.series[0].name = "Now";
    chart.series[0].listing = Listing::SharedLegend;  // with the pins, and before them
    addPinnedReach(chart, pinned, units, 0.7);
    m_chart->setData(std::move(chart));

    std::vector<SharedResult> all{result};
    all.insert(all.end(), pinned.begin(), pinned.end());
    m_table->setTable(comparisonTable(all, units));

    showText(*m_failures, paragraphOf(workspace().planner.pinFailures()));

    const std::vector<Scenario>& pins = workspace().document.project().pinned;
    const int chosen =
        std::clamp<int>(m_pins->currentIndex(), 0, std::max<int>(std::ssize(pins) - 1, 0));
    m_pins->clear();
    for (const Scenario& each : pins) m_pins->addItem(qText(each.name));
    m_pins->setCurrentIndex(chosen);
    m_pinControls->setVisible(!pins.empty());
    m_guide->setVisible(pins.empty());
    m_controls->setVisible(!workspace().appearance.isPresenting());
}

void CompareView::resizeEvent(QResizeEvent* /*event*/) {
    m_table->setMaximumHeight(std::max(height() / 2, 110));
}

Picture CompareView::picture() const {
    return framed("Comparison",
                  overTable(paintCharts({m_chart->chartData()}, 1), m_table->table()));
}

}  // namespace groundswell

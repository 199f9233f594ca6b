#pragma once

#include "ui/charts/chart_widget.h"
#include "ui/tables/table_widget.h"
#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// The pinned scenarios beside the current one.
class CompareView : public View {
public:
    explicit CompareView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override { return m_table->table().csv(); }

protected:
    void refresh(const SharedResult& result) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Adds a button that acts on the chosen pin.
    void addPinButton(const QString& text, const std::function<void(std::size_t)>& act);

    QWidget* m_controls = new QWidget;
    QWidget* m_pinControls = new QWidget;
    QComboBox* m_pins = makeComboBox("Pinned scenario");
    QLabel* m_failures = plainLabel({}, LabelStyle::Problem);
    QLabel* m_guide = plainLabel(
        "Pin this plan, then change something. Both stay on the charts, and the table says what "
        "differs.",
        LabelStyle::Muted);
    ChartWidget* m_chart;
    TableWidget* m_table;
};

/// Asks for a name, and pins the current scenario under it.
void pinScenario(QWidget* parent, Workspace& workspace);

}  // namespace groundswell

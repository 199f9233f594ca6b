#pragma once

#include <QLineEdit>
#include <QTimer>

#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// One parameter of the scenario, in the chosen units: a name, a box to type in, a slider and a
/// reset. What is wrong with the value is said beneath it. Its object name is the parameter's key.
class ValueEditor : public QWidget {
    Q_OBJECT

public:
    /// It is shown while `isShown` holds, or by default while the scenario has the parameter.
    ValueEditor(Workspace& workspace, const std::string& key,
                const std::function<bool(const Scenario&)>& isShown = {});

    /// Adds − and + buttons, for a small whole number.
    void addSteppers();

signals:
    /// The pointer or the focus has arrived.
    void explained(const QString& sentence);
    void problemShown();

protected:
    void enterEvent(QEnterEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const Input& input() const { return m_parameter.input(m_workspace.appearance.units()); }
    Unit unit() const;
    double resetValue() const;
    Document::Change setting(double value) const;

    void refresh();
    void showProblem();
    void slide(int position);
    void acceptTyping();
    void enter(double value);

    Workspace& m_workspace;
    const Parameter& m_parameter;
    std::function<bool(const Scenario&)> m_isShown;
    Span m_span;
    QString m_typingProblem;
    QString m_knownProblem;
    bool m_causedProblem = false;

    QLabel* m_name = plainLabel();
    QLineEdit* m_box = new QLineEdit;
    QSlider* m_slider = makeSlider();
    QToolButton* m_reset = iconButton("reset", "Reset");
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QHBoxLayout* m_sliderRow = rowLayout(nullptr, 4);
    QTimer m_keyPause;  ///< Ends a run of key presses as one undo step.
};

/// Why a typed value is no good for an input, or empty. `value` is what `unit.parse` made of it.
QString typingProblem(const QString& typed, std::optional<double> value, const Bounds& bounds,
                      const Unit& unit);

/// A round number near `value`, as fine as a pointer can choose along this span.
double roundedAlong(const Span& span, double value);

}  // namespace groundswell

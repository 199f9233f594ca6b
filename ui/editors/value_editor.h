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
    using Condition = std::function<bool(const Scenario&)>;
    using Note = std::function<QString(const Campaign&, const Wording&)>;
    using Reader = std::function<std::optional<double>(const QString& typed)>;

    /// It is shown while the parameter applies in the chosen units, and `isWanted` holds.
    ValueEditor(Workspace& workspace, const std::string& key, Condition isWanted = {});

    /// Adds − and + buttons, for a small whole number.
    void addSteppers();

    // The rest is for planner units only.
    /// Says beneath the slider what the value means for the plan on screen.
    void setNote(Note note);
    /// Gets the first try at what is typed.
    void setReader(Reader reader) { m_reader = std::move(reader); }
    /// Offers another way to arrive at the value, in the menu beside the slider.
    void setCalculator(const QString& title, std::function<std::optional<double>()> ask);

signals:
    /// The pointer or the focus has arrived.
    void explained(const QString& sentence);
    void problemShown();

protected:
    void enterEvent(QEnterEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const Input& input() const { return m_parameter.input(m_workspace.appearance.units()); }
    bool isPlanners() const { return m_workspace.appearance.units() == Units::Planner; }
    Unit unit() const;
    bool isShown(const Scenario& scenario) const;
    std::optional<double> resetValue() const;
    std::optional<double> typedValue() const;
    Document::Change setting(double value) const;

    void refresh();
    void showNote();
    void showProblem();
    void fillMenu();
    void slide(int position);
    void acceptTyping();
    void enter(double value);

    Workspace& m_workspace;
    const Parameter& m_parameter;
    Condition m_isWanted;
    Note m_describe;
    Reader m_reader;
    QString m_calculatorTitle;
    std::function<std::optional<double>()> m_calculator;
    Span m_span;
    QString m_typingProblem;
    QString m_knownProblemKey;
    bool m_causedProblem = false;

    QLabel* m_name = plainLabel();
    QLineEdit* m_box = new QLineEdit;
    QSlider* m_slider = makeSlider();
    QToolButton* m_reset = iconButton("reset", "Reset");
    QToolButton* m_more = iconButton("expanded", "Other ways to set it");
    QLabel* m_note = plainLabel({}, LabelStyle::Muted);
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QHBoxLayout* m_sliderRow = rowLayout(nullptr, 4);
    QTimer m_keyPause;  ///< Ends a run of key presses as one undo step.
};

/// A round number near `value`, as fine as a pointer can choose along this span.
double roundedAlong(const Span& span, double value);

}  // namespace groundswell

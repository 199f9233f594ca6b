#include "ui/editors/value_editor.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <algorithm>
#include <cmath>

#include "core/scenario/lever_prices.h"
#include "core/studies/variable.h"
#include "ui/charts/scale.h"

namespace groundswell {
namespace {

constexpr int sliderSteps = 400;

/// A whole number with a short span gets a notch for each value.
bool hasNotches(const Input& input, const Span& span) {
    return (input.bounds.whole || input.quantity == Quantity::Days) && !span.logarithmic &&
           span.high - span.low <= sliderSteps;
}

Scale sliderScale(const Span& span) {
    return {span.low, span.high, span.logarithmic ? Spacing::Log : Spacing::Linear};
}

}  // namespace

ValueEditor::ValueEditor(Workspace& workspace, const std::string& key, Condition isWanted)
    : m_workspace(workspace), m_parameter(parameter(key)), m_isWanted(std::move(isWanted)) {
    setObjectName(qText(m_parameter.key));
    m_name->setWordWrap(true);
    m_box->setAlignment(Qt::AlignRight);
    keepWidth(m_box, 100, workspace.appearance);
    m_reset->setFocusPolicy(Qt::TabFocus);
    QSizePolicy keepsRoom = m_reset->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    m_reset->setSizePolicy(keepsRoom);
    m_more->setFocusPolicy(Qt::TabFocus);
    m_more->setPopupMode(QToolButton::InstantPopup);
    m_more->setMenu(new QMenu(m_more));
    m_note->setWordWrap(true);
    m_note->setFont(paintFont(12));
    m_note->hide();

    QHBoxLayout* top = rowLayout(nullptr, 2);
    top->addWidget(m_name, 1);
    top->addWidget(m_reset);
    top->addWidget(m_box);
    m_sliderRow->addWidget(m_slider, 1);
    m_sliderRow->addWidget(m_more);
    QVBoxLayout* column = columnLayout(this, 0);
    column->addLayout(top);
    column->addLayout(m_sliderRow);
    column->addWidget(m_note);
    column->addWidget(m_problem);
    m_problem->hide();

    m_box->installEventFilter(this);
    leaveUndoToDocument(*m_box);
    m_slider->installEventFilter(this);
    m_keyPause.setSingleShot(true);
    m_keyPause.setInterval(500);
    Document& document = workspace.document;
    connect(&m_keyPause, &QTimer::timeout, &document, &Document::endDrag);
    connect(m_slider, &QSlider::valueChanged, this, &ValueEditor::slide);
    connect(m_slider, &QSlider::sliderReleased, &document, &Document::endDrag);
    connect(m_slider, &QSlider::sliderPressed, &m_keyPause, &QTimer::stop);
    connect(m_box, &QLineEdit::editingFinished, this, &ValueEditor::acceptTyping);
    connect(m_reset, &QToolButton::clicked, this, [this] {
        if (const auto value = resetValue()) enter(*value);
    });
    connect(m_more->menu(), &QMenu::aboutToShow, this, &ValueEditor::fillMenu);
    connect(&workspace.planner, &Planner::changed, this, &ValueEditor::showNote);
    connect(&document, &Document::changed, this, &ValueEditor::refresh);
    connect(&document, &Document::dragEnded, this, &ValueEditor::refresh);
    connect(&document, &Document::dragEnded, &m_keyPause, &QTimer::stop);
    connect(&workspace.appearance, &Appearance::changed, this, &ValueEditor::refresh);
    connect(&workspace.planner, &Planner::changed, this, &ValueEditor::showProblem);
    refresh();
}

void ValueEditor::addSteppers() {
    for (const int step : {-1, 1}) {
        QToolButton* button =
            step < 0 ? iconButton("minus", "One fewer") : iconButton("plus", "One more");
        button->setFocusPolicy(Qt::NoFocus);
        m_sliderRow->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, step] {
            const double value = input().get(m_workspace.document.scenario()) + step;
            if (input().bounds.contains(value)) enter(value);
        });
    }
}

void ValueEditor::setNote(Note note) {
    m_describe = std::move(note);
    showNote();
}

void ValueEditor::setCalculator(const QString& title, std::function<std::optional<double>()> ask) {
    m_calculatorTitle = title;
    m_calculator = std::move(ask);
    refresh();
}

void ValueEditor::fillMenu() {
    QMenu& menu = *m_more->menu();
    menu.clear();
    for (const NamedValue& each : input().namedValues) {
        menu.addAction(qText(each.label), this, [this, value = each.value] { enter(value); });
    }
    if (!m_calculator || !isPlanners()) return;
    menu.addAction(m_calculatorTitle, this, [this] {
        if (const auto value = m_calculator()) {
            enter(std::clamp(*value, input().bounds.lowest, input().bounds.highest));
        }
    });
}

bool ValueEditor::isShown(const Scenario& scenario) const {
    return input().appliesTo(scenario) && (!m_isWanted || m_isWanted(scenario));
}

Unit ValueEditor::unit() const {
    return {notationOf(input().quantity), qText(m_workspace.document.scenario().display.currency)};
}

/// The value as it was opened, unless that scenario had no use for this parameter.
std::optional<double> ValueEditor::resetValue() const {
    static const Scenario withHubs;
    static const Scenario withoutHubs{.network = PoissonNetwork{}};
    for (const Scenario* each : {&m_workspace.document.original(), &withHubs, &withoutHubs}) {
        if (!input().appliesTo(*each)) continue;
        const double value = input().get(*each);
        if (input().accepts(value)) return value;
    }
    return {};
}

Document::Change ValueEditor::setting(double value) const {
    const Variable variable = editorVariable(m_workspace.document.scenario(), m_parameter.key,
                                             m_workspace.appearance.units());
    return [set = variable.input.set, value](Project& project) { set(project.scenario, value); };
}

void ValueEditor::refresh() {
    const Scenario& scenario = m_workspace.document.scenario();
    const bool shown = isShown(scenario);
    // Showing a widget that has no parent yet would open it as a window.
    if (!shown || parentWidget()) setVisible(shown);
    if (!shown) return;
    const double value = input().get(scenario);
    // In the sidebar, a channel's editors stand under its name.
    const QString name = qText(nameWithChannel(scenario, m_parameter.lever, input().name));
    m_name->setText(m_workspace.appearance.isPresenting() ? name : qText(input().name));

    QString text =
        valueText(input(), value, scenario.display, input().quantity == Quantity::Share ? 3 : 5);
    if (text.size() > 11 && !input().named(value)) text = Unit{unit().notation}.tick(value);
    if (m_box->text() != text) {
        m_box->setText(text);
        m_box->setCursorPosition(0);
    }
    m_reset->setVisible(!isSameNumber(value, resetValue().value_or(value)));
    m_more->setVisible(!input().namedValues.empty() || (m_calculator && isPlanners()));
    m_more->setAccessibleName(QString("Other ways to set %1").arg(name));
    m_reset->setAccessibleName("Reset " + name);
    setToolTip(qText(input().help));
    for (QWidget* input : std::array<QWidget*, 2>{m_box, m_slider}) {
        input->setAccessibleName(name);
        input->setAccessibleDescription(toolTip());
    }
    m_typingProblem.clear();
    showNote();
    showProblem();

    if (m_slider->isSliderDown() || m_keyPause.isActive()) return;
    m_span = input().span(scenario);
    if (input().bounds.contains(value)) m_span = m_span.including(value);
    const bool notched = hasNotches(input(), m_span);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, notched ? qRound(m_span.high - m_span.low) : sliderSteps);
    m_slider->setSingleStep(notched ? 1 : sliderSteps / 50);
    m_slider->setPageStep(5 * m_slider->singleStep());
    m_slider->setValue(
        qRound(m_slider->maximum() *
               sliderScale(m_span).share(std::min(std::max(value, m_span.low), m_span.high))));
}

void ValueEditor::showNote() {
    if (!m_describe) return;
    const SharedResult& result = m_workspace.planner.result();
    const bool known = result && isPlanners() && !m_workspace.planner.problem();
    showText(*m_note, known ? m_describe(*result->campaign, m_workspace.wording()) : QString());
}

void ValueEditor::showProblem() {
    const Refusal problem = m_workspace.planner.problem().value_or(Refusal{});
    // Two inputs can clash, so a new problem is also told where it was caused.
    if (std::exchange(m_knownProblemKey, problem.key) != problem.key) {
        m_causedProblem = !problem.key.isEmpty() && isAncestorOf(QApplication::focusWidget());
    }
    const bool aboutThis = m_causedProblem || (problem.key + '.').startsWith(objectName() + '.');
    const QString text = m_typingProblem.isEmpty() && aboutThis ? problem.message : m_typingProblem;
    if (text == m_problem->text()) return;
    showText(*m_problem, text);
    if (!text.isEmpty()) emit problemShown();
}

void ValueEditor::slide(int position) {
    double value = sliderScale(m_span).valueAt(1.0 * position / m_slider->maximum());
    const bool whole = input().bounds.whole || input().quantity == Quantity::Days;
    value = whole ? std::round(value) : roundedAlong(m_span, value);
    if (!m_slider->isSliderDown()) m_keyPause.start();
    const Bounds& bounds = input().bounds;
    m_workspace.document.drag(this, qText(input().name),
                              setting(std::clamp(value, bounds.lowest, bounds.highest)));
}

std::optional<double> ValueEditor::typedValue() const {
    const QString typed = m_box->text().trimmed();
    for (const NamedValue& each : input().namedValues) {
        if (QStringList{qText(each.word), qText(each.label)}.contains(typed, Qt::CaseInsensitive)) {
            return each.value;
        }
    }
    const auto read = m_reader && isPlanners() ? m_reader(typed) : std::nullopt;
    return read ? read : unit().parse(typed);
}

void ValueEditor::acceptTyping() {
    if (!m_box->isModified() || !isShown(m_workspace.document.scenario())) return;
    const std::optional<double> value = typedValue();
    m_typingProblem = value && input().accepts(*value)
                          ? QString()
                          : typingProblem(m_box->text(), value, input().bounds, unit());
    if (!m_typingProblem.isEmpty()) return showProblem();
    m_box->setModified(false);
    enter(*value);
}

void ValueEditor::enter(double value) {
    m_workspace.document.edit(qText(input().name), setting(value));
    refresh();
}

void ValueEditor::enterEvent(QEnterEvent* /*event*/) {
    emit explained(toolTip());
}

bool ValueEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        emit explained(toolTip());
        if (watched == m_box) {
            QTimer::singleShot(0, m_box, [this] {
                if (!m_box->isModified()) m_box->selectAll();
            });
        }
    }
    if (watched == m_box && event->type() == QEvent::KeyPress &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        refresh();
    }
    return false;
}

double roundedAlong(const Span& span, double value) {
    if (span.logarithmic) return roundedTo(value, 2);
    const double step = std::pow(10.0, std::floor(std::log10((span.high - span.low) / 50)));
    return roundedTo(step * std::round(value / step), 12);
}

}  // namespace groundswell

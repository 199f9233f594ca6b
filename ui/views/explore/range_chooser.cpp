#include "ui/views/explore/range_chooser.h"

#include <QAbstractItemView>
#include <algorithm>
#include <cmath>

#include "core/scenario/parameter_paths.h"
#include "core/support/input_error.h"
#include "ui/editors/value_editor.h"

namespace groundswell {
namespace {

/// The input's span with round ends, widened to take in today's value.
Span usualSpan(const Input& input, const Scenario& scenario) {
    Span span = input.span(scenario);
    if (!input.bounds.whole) {
        span.low = roundedTo(span.low, 2);
        span.high = roundedTo(span.high, 2);
    }
    // A value in words, such as a smooth plan's step of 0, lies outside the bounds.
    const double today = input.get(scenario);
    return input.bounds.contains(today) ? span.including(today) : span;
}

}  // namespace

RangeChooser::RangeChooser(Workspace& workspace, const QString& label, std::string usualKey)
    : m_usualKey(std::move(usualKey)), m_key(m_usualKey), m_choices(makeComboBox(label)) {
    QLabel* heading = plainLabel(label, LabelStyle::Muted);
    keepWidth(heading, 44, workspace.appearance);
    // It gives way in a narrow window, and its menu still shows whole names.
    constexpr int fewestLetters = 8;
    m_choices->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choices->setMinimumContentsLength(fewestLetters);
    m_choices->setMaximumWidth(320);
    m_from->setAccessibleName(QString("%1: from").arg(label));
    m_to->setAccessibleName(QString("%1: to").arg(label));
    m_logarithmic->setAccessibleName(QString("%1: log scale").arg(label));
    QHBoxLayout* row = rowLayout(this, 6);
    for (QWidget* each :
         std::array<QWidget*, 7>{heading, m_choices, plainLabel("from", LabelStyle::Muted), m_from,
                                 plainLabel("to", LabelStyle::Muted), m_to, m_logarithmic}) {
        row->addWidget(each);
    }
    row->setStretchFactor(m_choices, 100);
    row->addStretch(1);

    const auto acceptTyping = [this] {
        m_typed = true;
        emit changed();
    };
    for (QLineEdit* box : {m_from, m_to}) {
        box->setAlignment(Qt::AlignRight);
        keepWidth(box, 94, workspace.appearance);
        connect(box, &QLineEdit::editingFinished, this, [box, acceptTyping] {
            if (!box->isModified()) return;
            box->setModified(false);
            acceptTyping();
        });
    }
    connect(m_logarithmic, &QCheckBox::clicked, this, acceptTyping);
    connect(m_choices, &QComboBox::activated, this, [this] {
        choose(m_choices->currentData().toString().toStdString(), {}, m_units);
        emit changed();
    });
    connect(&workspace.document, &Document::replaced, this, [this] { choose(m_key, {}, m_units); });
}

void RangeChooser::choose(std::string key, std::optional<Span> span, Units units) {
    m_key = std::move(key);
    m_span = span;
    m_units = units;
    m_typed = false;
}

void RangeChooser::offer(const std::vector<Parameter>& choices, Units units) {
    QStringList keys;
    for (const Parameter& each : choices) keys << qText(each.key);
    if (std::exchange(m_offered, keys) == keys && units == m_units) return;
    m_choices->clear();
    for (const Parameter& each : choices) {
        m_choices->addItem(qText(each.input(units).name), qText(each.key));
        m_choices->setItemData(m_choices->count() - 1, qText(each.input(units).help),
                               Qt::ToolTipRole);
    }
    m_choices->view()->setMinimumWidth(m_choices->view()->sizeHintForColumn(0) + 24);
}

Span RangeChooser::typedSpan(const Bounds& bounds, const Unit& unit) const {
    const auto read = [&](const QLineEdit* box) {
        const std::optional<double> value = unit.parse(box->text());
        const QString problem = typingProblem(box->text(), value, bounds, unit);
        if (problem.isEmpty()) return *value;
        throw InputError((box == m_from ? "The start of the range: " : "The end of the range: ") +
                         problem.toStdString());
    };
    const auto ends = std::minmax({read(m_from), read(m_to)});
    if (ends.first == ends.second) throw InputError("The two ends of the range must differ.");
    return {ends.first, ends.second, m_logarithmic->isChecked()};
}

SweepAxis RangeChooser::axisFor(const Scenario& scenario, Units units, std::size_t steps) {
    offer(parametersOf(scenario, units), units);
    if (m_choices->findData(qText(m_key)) < 0) choose(m_usualKey, {}, units);
    if (units != m_units) choose(m_key, {}, units);
    m_choices->setCurrentIndex(m_choices->findData(qText(m_key)));

    Variable variable = editorVariable(scenario, m_key, units);
    const Unit unit = Wording(units, scenario).unit(variable.input.quantity);
    if (m_typed) m_span = typedSpan(variable.input.bounds, unit);
    m_typed = false;
    const Span span = m_span ? *m_span : usualSpan(variable.input, scenario);
    m_from->setText(unit.text(span.low, 4));
    m_to->setText(unit.text(span.high, 4));
    m_logarithmic->setChecked(span.logarithmic);

    SweepAxis axis = makeAxis(std::move(variable), span, steps);
    // Nobody plans for 23.4 days, where there are enough whole ones to choose from.
    constexpr double enoughDays = 10;
    if (axis.variable.input.quantity == Quantity::Days && span.high - span.low >= enoughDays) {
        for (double& days : axis.values) days = std::clamp(std::round(days), span.low, span.high);
    }
    axis.values.erase(std::unique(axis.values.begin(), axis.values.end()), axis.values.end());
    return axis;
}

}  // namespace groundswell

#pragma once

#include <QCheckBox>
#include <QLineEdit>
#include <optional>

#include "core/studies/variable.h"
#include "ui/document/workspace.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Chooses a number of the scenario, and the range over which to vary it.
class RangeChooser : public QWidget {
    Q_OBJECT

public:
    /// `usualKey` must be in every scenario. It stands in for a choice that a scenario lacks.
    RangeChooser(Workspace& workspace, const QString& label, std::string usualKey);

    /// Shows the choice for this scenario, and returns up to `steps` rising values. Throws
    /// InputError while what was typed is no range.
    SweepAxis axisFor(const Scenario& scenario, Units units, std::size_t steps);

    /// Without a span, it takes the usual one. Does not emit `changed`.
    void choose(std::string key, std::optional<Span> span, Units units);

signals:
    void changed();

private:
    void offer(const std::vector<Parameter>& choices, Units units);
    Span typedSpan(const Bounds& bounds, const Unit& unit) const;

    std::string m_usualKey;
    std::string m_key;
    Units m_units = Units::Planner;
    std::optional<Span> m_span;  ///< The user's own, in `m_units`.
    bool m_typed = false;        ///< The boxes hold what `m_span` has not taken yet.
    QStringList m_offered;       ///< The keys in the menu.

    QComboBox* m_choices;
    QLineEdit* m_from = new QLineEdit;
    QLineEdit* m_to = new QLineEdit;
    QCheckBox* m_logarithmic = new QCheckBox("Log scale");
};

}  // namespace groundswell

#pragma once

#include "core/scenario/parameters.h"
#include "ui/style/appearance.h"

namespace groundswell {

/// How a window shows its campaign. None of it belongs to the scenario.
class WindowAppearance : public Appearance {
public:
    Units units() const { return m_units; }
    void setUnits(Units units) {
        m_units = units;
        emit changed();
    }

private:
    Units m_units = Units::Planner;
};

}  // namespace groundswell

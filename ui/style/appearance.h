#pragma once

#include <QObject>

#include "core/scenario/parameters.h"
#include "ui/style/theme.h"

namespace groundswell {

/// How things are shown. None of it belongs to the scenario.
class Appearance : public QObject {
    Q_OBJECT

public:
    Units units() const { return m_units; }
    bool isDark() const { return m_dark; }
    bool isPresenting() const { return m_presenting; }
    const Theme& theme() const { return m_dark ? Theme::dark() : Theme::light(); }
    /// How much larger than usual type and lines are.
    double zoom() const { return m_presenting ? m_presentingZoom : 1; }

    void setUnits(Units units) {
        m_units = units;
        emit changed();
    }
    void setDark(bool dark) {
        m_dark = dark;
        restyle();
    }
    void setPresenting(bool presenting, double zoom = 1.4) {
        m_presenting = presenting;
        m_presentingZoom = zoom;
        restyle();
    }

signals:
    void changed();

private:
    void restyle() {
        applyTheme(theme(), zoom());
        emit changed();
    }

    Units m_units = Units::Planner;
    bool m_dark = false;
    bool m_presenting = false;
    double m_presentingZoom = 1;
};

}  // namespace groundswell

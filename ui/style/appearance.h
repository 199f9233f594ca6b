#pragma once

#include <QObject>

#include "ui/style/theme.h"

namespace groundswell {

/// The theme and the size of type, which every widget follows.
class Appearance : public QObject {
    Q_OBJECT

public:
    bool isDark() const { return m_dark; }
    bool isPresenting() const { return m_presenting; }
    const Theme& theme() const { return m_dark ? Theme::dark() : Theme::light(); }
    /// How much larger than usual type and lines are.
    double zoom() const { return m_presenting ? m_presentingZoom : 1; }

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

    bool m_dark = false;
    bool m_presenting = false;
    double m_presentingZoom = 1;
};

}  // namespace groundswell

#pragma once

#include <utility>

#include "ui/document/checker.h"
#include "ui/document/planner.h"
#include "ui/style/appearance.h"
#include "ui/words/wording.h"

namespace groundswell {

/// All that the widgets of one window share. It must outlive them.
class Workspace : public QObject {
    Q_OBJECT

public:
    Activity activity;
    Appearance appearance;
    Document document;
    Planner planner{document, activity};
    Checker checker{*this};

    /// For the plan on screen, whose scenario can lag behind the document's.
    Wording wording() const {
        return {appearance.units(),
                planner.result() ? planner.result()->scenario() : document.scenario()};
    }

    /// A sentence that stands beside the headline, on screen and in exports, or empty.
    const QString& caveat() const { return m_caveat; }
    void setCaveat(const QString& caveat) {
        if (std::exchange(m_caveat, caveat) != caveat) emit caveatChanged();
    }

signals:
    void caveatChanged();

    // Requests from any widget, which the main window answers.
    /// Shows a passing message in the status bar.
    void announced(const QString& message);
    /// Imports a network from this file, or asks for one if the path is empty.
    void importRequested(const QString& path);
    void degreeTableRequested();
    /// Opens a scenario as a new document, once unsaved work has been dealt with.
    void openRequested(const groundswell::Scenario& scenario);
    void viewRequested(const QString& key);

private:
    QString m_caveat;
};

}  // namespace groundswell

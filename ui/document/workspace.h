#pragma once

#include "ui/charts/chart_host.h"
#include "ui/document/adviser.h"
#include "ui/document/note.h"
#include "ui/document/planner.h"
#include "ui/document/reality_checker.h"
#include "ui/document/rule_watch.h"
#include "ui/document/window_appearance.h"
#include "ui/words/wording.h"

namespace groundswell {

/// What stands above a view that is not about the plan, in place of the answer.
struct ViewHeading {
    QString title;
    QString source;
    QString finding;
    QString detail;
};

/// All that the widgets of one window share. It must outlive them.
class Workspace : public ChartHost {
    Q_OBJECT

public:
    Activity activity;
    WindowAppearance appearance;
    Document document;
    Planner planner{document, activity};
    Adviser adviser{planner, document, appearance, activity};
    RuleWatch ruleWatch{document};
    RealityChecker realityChecker{*this};

    Workspace();

    /// For the plan on screen, whose scenario can lag behind the document's.
    Wording wording() const {
        return {appearance.units(),
                planner.result() ? planner.result()->scenario() : document.scenario()};
    }

    /// The first note beside the headline, on screen and in exports.
    const Note& caveat() const { return m_caveat; }
    void setCaveat(Note caveat);

    const std::optional<ViewHeading>& heading() const { return m_heading; }
    void setHeading(std::optional<ViewHeading> heading);

    const Appearance& chartAppearance() const override { return appearance; }
    bool isDragging() const override { return document.isDragging(); }
    void endDrag() override { document.endDrag(); }
    bool isOutOfDate() const override { return planner.problem().has_value(); }
    /// The settings and the rules of the plan on screen, which must not be null.
    QString planCaption() const;
    /// The same with the caveat, or empty while there is no plan.
    QString exportCaption() const override;
    /// The items wait for the whole answer, and do nothing while there is no plan.
    void addExportActions(QMenu& menu, QWidget* parent, const std::function<Picture()>& picture,
                          const std::function<Table()>& table) override;

signals:
    void caveatChanged();
    void headingChanged();

    // Requests from any widget, which the main window answers.
    /// Shows a passing message in the status bar.
    void announced(const QString& message);
    /// Imports a network from this file, or asks for one if the path is empty.
    void importRequested(const QString& path);
    void degreeTableRequested();
    /// Asks where a file that the scenario lacks has gone.
    void missingFileRequested();
    void reportRequested();
    /// Unfolds the rules in the sidebar.
    void rulesRequested();
    /// Opens a scenario as a new document, once unsaved work has been dealt with.
    void openRequested(const groundswell::Scenario& scenario);
    void viewRequested(const QString& key);

private:
    Note m_caveat;
    std::optional<ViewHeading> m_heading;
};

}  // namespace groundswell

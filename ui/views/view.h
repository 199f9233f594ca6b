#pragma once

#include <QWidget>

#include "ui/document/workspace.h"
#include "ui/pictures/picture.h"

namespace groundswell {

struct Contest;

/// One tab of the window. It follows the plan only while it is the one that is shown.
class View : public QWidget {
    Q_OBJECT

public:
    explicit View(Workspace& workspace);

    /// The window and the exporter call this; a view is never refreshed before it is active.
    void setActive(bool active);

    // These are called only once there is a plan.
    virtual Picture picture() const = 0;
    virtual Table table() const = 0;
    /// The user's own plan, while the view shows it. A report is then of that plan.
    virtual std::shared_ptr<const Contest> ownPlan() const { return nullptr; }

protected:
    Workspace& workspace() const { return m_workspace; }
    bool isActive() const { return m_active; }

    /// Shows the planner's result, which is not null. It is called when the view becomes active,
    /// and then whenever the planner or the appearance changes.
    virtual void refresh(const SharedResult& result) = 0;
    /// The view is no longer shown, so its background work can stop.
    virtual void suspend() {}

    /// Calls `refresh` if the view is active and there is a plan.
    void refreshIfActive();
    /// A picture of `body` under the headline and over the caption.
    Picture framed(const QString& title, const PaintFunction& body) const;

private:
    Workspace& m_workspace;
    bool m_active = false;
};

}  // namespace groundswell

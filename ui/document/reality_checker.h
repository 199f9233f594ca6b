#pragma once

#include "core/studies/reality_check.h"
#include "ui/document/planner.h"

namespace groundswell {

class Workspace;
using SharedCheck = std::shared_ptr<const RealityCheck>;

/// Simulates the plan on screen once editing pauses: always for an imported graph under a model of
/// degrees, whose simulated reach it keeps in the workspace's caveat, and otherwise only while a
/// view wants it.
class RealityChecker : public QObject {
    Q_OBJECT

public:
    explicit RealityChecker(Workspace& workspace);

    /// The runs so far of the planner's result, or null. Never those of an earlier plan.
    const SharedCheck& check() const { return m_check; }
    /// Why no more runs are coming, or empty.
    const QString& failure() const { return m_failure; }

    const CheckSettings& settings() const { return m_settings; }
    void setSettings(const CheckSettings& settings);
    void setWanted(bool wanted);

signals:
    void changed();

private:
    void follow();
    void forget();
    void start();
    void publish();

    Workspace& m_workspace;
    CheckSettings m_settings;
    bool m_wanted = false;
    SharedResult m_asked;
    SharedCheck m_check;
    QString m_failure;
    JobRunner m_runner;
};

}  // namespace groundswell

#pragma once

#include <QWidget>

#include "ui/document/examples.h"
#include "ui/document/recovery.h"
#include "ui/document/workspace.h"

namespace groundswell {

/// Opens and saves a window's document, and asks before work is lost.
class DocumentFiles : public QObject {
public:
    DocumentFiles(QWidget& window, Workspace& workspace);

    void openScenario(const Scenario& scenario);
    void openExample(const Example& example);
    void askToOpen();
    /// Opens a scenario in the background, or offers to import any other file as a network.
    void open(const QString& path);

    // These return whether the work is now safe, or has been given up.
    bool save();
    bool saveAs();
    bool settleUnsavedWork();

    /// Offers to restore what a crash left unsaved.
    void offerRecovery();

    static QStringList recentFiles();

private:
    /// Reads `file`, and hands the project to `adopt` if it is good.
    void read(const QString& file, const std::function<void(const Project&)>& adopt);
    void tellNotices(const std::vector<std::string>& notices);
    void askForMissingFile();
    void useFoundFile(const QString& path);
    bool saveTo(const QString& path);

    QWidget& m_window;
    Workspace& m_workspace;
    Recovery m_recovery;
    QString m_reading;
    JobRunner m_reader;
};

}  // namespace groundswell

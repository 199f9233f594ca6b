#include "ui/window/document_files.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>
#include <fstream>

#include "core/files/missing_files.h"
#include "core/files/scenario_file.h"
#include "core/support/text_file.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

void rememberFile(const QString& path) {
    if (!path.isValidUtf16()) return;  // The settings could not give such a name back.
    QStringList files = DocumentFiles::recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("recentFiles", files.mid(0, 8));
}

/// A .json file may also be a network, which has lists that no scenario has.
bool holdsScenario(const QString& path) {
    constexpr int bytesInspected = 1 << 16;
    const QString suffix = QFileInfo(path).suffix().toLower();
    std::error_code ignored;
    if (suffix != "json" || !std::filesystem::is_regular_file(nativePath(path), ignored)) {
        return suffix == "json" || suffix == "groundswell";
    }
    std::ifstream file(nativePath(path), std::ios::binary);
    QByteArray start(bytesInspected, '\0');
    start.truncate(file.read(start.data(), start.size()).gcount());
    static const QRegularExpression list(
        R"re("(nodes|edges|links|elements|connections)"\s*:\s*[[{]|^\s*\[\s*\{)re");
    return !QString::fromUtf8(start).contains(list);
}

}  // namespace

DocumentFiles::DocumentFiles(QWidget& window, Workspace& workspace)
    : m_window(window),
      m_workspace(workspace),
      m_recovery(workspace.document),
      m_reader(workspace.activity) {
    connect(&m_reader, &JobRunner::failed, this, [this](const QString& message) {
        showMessage(&m_window, QMessageBox::Warning, QString("%1 was not opened.").arg(m_reading),
                    message);
    });
    connect(&workspace, &Workspace::openRequested, this, &DocumentFiles::openScenario);
    connect(&workspace, &Workspace::missingFileRequested, this, &DocumentFiles::askForMissingFile);
}

QStringList DocumentFiles::recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void DocumentFiles::openScenario(const Scenario& scenario) {
    if (settleUnsavedWork()) m_workspace.document.reset({scenario});
}

void DocumentFiles::openExample(const Example& example) {
    attempt(&m_window, "The example was not opened",
            [&] { openScenario(loadExample(example).scenario); });
}

void DocumentFiles::askToOpen() {
    const QString path =
        askForOpenPath(&m_window, "Open", "Scenarios (*.groundswell *.json);;All files (*)");
    if (!path.isEmpty()) open(path);
}

void DocumentFiles::open(const QString& path) {
    const QString absolute = pathText(absolutePath(nativePath(path)));
    if (!holdsScenario(path)) {
        emit m_workspace.importRequested(absolute);
        return;
    }
    read(path, [this, path = absolute](const Project& project) {
        m_workspace.document.reset(project, path);
        rememberFile(path);
    });
}

void DocumentFiles::read(const QString& file, const std::function<void(const Project&)>& adopt) {
    m_reading = file;
    m_reader.start("Opening", [this, adopt, path = nativePath(file)](const Job& job) {
        const OpenOptions options{job.stop(), [&](double share) { job.setProgress(share); }};
        job.deliver([this, adopt, opened = openProject(path, options)] {
            m_reader.stop();  // or the status bar would say "Opening" behind the questions
            // Only now, so that nobody is asked to give up work for a file that will not open.
            if (!settleUnsavedWork()) return;
            adopt(opened.project);
            tellNotices(opened.notices);
        });
    });
}

void DocumentFiles::tellNotices(const std::vector<std::string>& notices) {
    if (notices.empty()) return;
    showMessage(&m_window, QMessageBox::Information, "The scenario is open.",
                qTexts(notices).join("\n\n"));
}

void DocumentFiles::askForMissingFile() {
    const auto lost = missingFileOf(m_workspace.document.scenario());
    if (!lost) return;
    const QString name = QFileInfo(qText(*lost)).fileName();
    const QString path = askForOpenPath(&m_window, QString("Find %1").arg(name), "All files (*)");
    if (!path.isEmpty()) useFoundFile(path);
}

void DocumentFiles::useFoundFile(const QString& path) {
    m_reading = path;
    m_reader.start(
        "Opening", [this, path, before = m_workspace.document.project()](const Job& job) {
            const OpenOptions options{job.stop(), [&](double share) { job.setProgress(share); }};
            job.deliver(
                [this, path, before, opened = withFileFound(before, path.toStdString(), options)] {
                    // What was edited meanwhile must not be lost.
                    if (m_workspace.document.project() != before) return useFoundFile(path);
                    m_reader.stop();
                    m_workspace.document.edit("Find the file",
                                              [&](Project& project) { project = opened.project; });
                    tellNotices(opened.notices);
                });
        });
}

bool DocumentFiles::save() {
    const QString path = m_workspace.document.path();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool DocumentFiles::saveAs() {
    const Document& document = m_workspace.document;
    QString name = document.path().isEmpty() ? qText(document.scenario().name)
                                             : QFileInfo(document.path()).completeBaseName();
    const QString path =
        askForSavePath(&m_window, name.isEmpty() ? "Campaign" : name, "groundswell", "Scenarios");
    return !path.isEmpty() && saveTo(path);
}

bool DocumentFiles::saveTo(const QString& path) {
    Document& document = m_workspace.document;
    document.endDrag();
    if (!attempt(&m_window, "The scenario was not saved",
                 [&] { saveProject(document.project(), nativePath(path)); })) {
        return false;
    }
    document.markSaved(path);
    rememberFile(path);
    emit m_workspace.announced(QString("Saved %1").arg(path));
    return true;
}

bool DocumentFiles::settleUnsavedWork() {
    finishTyping();
    if (!m_workspace.document.isModified()) return true;
    const auto answer =
        showMessage(&m_window, QMessageBox::Question, "Save your changes to this scenario?",
                    "If you do not, they will be lost.",
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void DocumentFiles::offerRecovery() {
    const std::optional<Recovery::Orphan> orphan = Recovery::findOrphan();
    if (!orphan) return;
    const QString heading =
        orphan->originalPath.isEmpty()
            ? "Groundswell closed with unsaved changes to a scenario."
            : QString("Groundswell closed with unsaved changes to %1.").arg(orphan->originalPath);
    const auto answer = showMessage(&m_window, QMessageBox::Question, heading,
                                    "Open them? If you cancel, you will be asked again next time.",
                                    QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer == QMessageBox::Discard) Recovery::discard(orphan->copy);
    if (answer != QMessageBox::Open) return;
    read(orphan->copy, [this, orphan](const Project& project) {
        m_workspace.document.reset(project, orphan->originalPath, true);
        m_recovery.flush();
        Recovery::discard(orphan->copy);
    });
}

}  // namespace groundswell

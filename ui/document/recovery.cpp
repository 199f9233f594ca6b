#include "ui/document/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "core/files/scenario_file.h"
#include "core/support/text_file.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

}  // namespace

Recovery::Recovery(const Document& document)
    : m_document(document),
      m_copy(
          recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".groundswell")),
      m_lock(m_copy + ".lock") {
    m_delay.setSingleShot(true);
    m_delay.setInterval(2000);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::flush);
    connect(&document, &Document::stateChanged, this, [this] {
        if (!m_document.isModified()) {
            flush();
        } else if (!m_delay.isActive()) {
            m_delay.start();
        }
    });
}

Recovery::~Recovery() {
    discard(m_copy);
}

void Recovery::flush() {
    m_delay.stop();
    if (!m_document.isModified()) return discard(m_copy);
    if (!m_lock.isLocked() && !(recoveryFolder().mkpath(".") && m_lock.tryLock())) return;
    try {
        writeFile(nativePath(m_copy + ".origin"), nativePath(m_document.path()).string());
        saveProject(m_document.project(), nativePath(m_copy));
    } catch (const std::runtime_error&) {
        // An invalid scenario or a full disk leaves the last good copy, which is the best there is.
    }
}

std::optional<Recovery::Orphan> Recovery::findOrphan() {
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.groundswell"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);  // Only the death of its owner frees a lock, not its age.
        if (!lock.tryLock()) continue;
        QFile origin(file.filePath() + ".origin");
        const QByteArray original = origin.open(QFile::ReadOnly) ? origin.readAll() : QByteArray();
        return Orphan{file.filePath(), pathText(std::filesystem::path(original.toStdString()))};
    }
    return {};
}

void Recovery::discard(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
}

}  // namespace groundswell

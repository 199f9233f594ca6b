#pragma once

#include <QLockFile>
#include <memory>
#include <optional>

#include "ui/document/document.h"

namespace groundswell {

/// Keeps a copy of unsaved work in the user's data folder, and removes it when the work is saved or
/// given up. A copy whose program has died is an orphan, which a later start offers to restore.
class Recovery : public QObject {
public:
    struct Orphan {
        QString copy;          ///< A scenario file.
        QString originalPath;  ///< Empty if the work had no file.
    };

    explicit Recovery(const Document& document);
    ~Recovery() override;

    /// Writes the copy now, as it otherwise is two seconds after a change.
    void flush();

    static std::optional<Orphan> findOrphan();
    static void discard(const QString& copy);

private:
    const Document& m_document;
    QString m_copy;
    QLockFile m_lock;
    QTimer m_delay;
};

}  // namespace groundswell

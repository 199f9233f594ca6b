#pragma once

#include <QObject>
#include <QTimer>
#include <QUndoStack>
#include <functional>
#include <optional>

#include "core/scenario/project.h"

namespace groundswell {

/// The open project, and the only way to change it. Its scenario may be invalid, as it is halfway
/// through many an edit.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;

    Document();
    ~Document() override;

    const Project& project() const { return m_project; }
    const Scenario& scenario() const { return m_project.scenario; }
    /// The scenario as it was opened, which is what a reset goes back to.
    const Scenario& original() const { return m_original; }
    const QString& path() const { return m_path; }
    bool isModified() const;

    /// Starts afresh, with nothing to undo. `path` is empty for a project that has no file.
    void reset(Project project, QString path = {}, bool modified = false);
    void markSaved(QString path);

    /// One undo step. `name` completes "Undo …".
    void edit(const QString& name, const Change& change);

    /// One move of a drag; all of them until `endDrag`, or a move from another `source`, are one
    /// undo step. Each `change` is applied to the project as it was before the drag, and may be
    /// called later, so it must own its data.
    void drag(const QObject* source, const QString& name, Change change);
    void endDrag();
    bool isDragging() const { return m_drag.has_value(); }

    /// After each move of a drag, the next is held back until this is called or a tenth of a second
    /// has passed. Otherwise a fast mouse would cancel every solve before it could be drawn.
    void acceptNextMove();

    void undo();
    void redo();
    /// What `undo` and `redo` would do, or empty.
    QString undoName() const { return m_drag ? m_drag->name : m_history.undoText(); }
    QString redoName() const { return m_drag ? QString() : m_history.redoText(); }

signals:
    /// The project has changed.
    void changed();
    /// The path, the history or whether it is modified may have changed.
    void stateChanged();
    /// Another project has been opened. It follows `changed`.
    void replaced();
    void dragEnded();

private:
    class Step;
    struct Drag {
        const QObject* source = nullptr;  ///< Only ever compared.
        QString name;
        Project before;
        Change heldMove;
    };

    void show(Project project);

    Project m_project;
    Scenario m_original;
    QString m_path;
    std::optional<Drag> m_drag;
    QTimer m_hold;
    QUndoStack m_history;
};

}  // namespace groundswell

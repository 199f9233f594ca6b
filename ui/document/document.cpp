#include "ui/document/document.h"

#include <utility>

namespace groundswell {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Project before, Project after)
        : QUndoCommand(name),
          m_document(document),
          m_before(std::move(before)),
          m_after(std::move(after)) {}

    void undo() override { m_document.show(m_before); }
    void redo() override { m_document.show(m_after); }

private:
    Document& m_document;
    Project m_before;
    Project m_after;
};

Document::Document() {
    m_history.setUndoLimit(1000);
    m_hold.setSingleShot(true);
    m_hold.setInterval(100);
    connect(&m_hold, &QTimer::timeout, this, &Document::acceptNextMove);
    connect(&m_history, &QUndoStack::indexChanged, this, &Document::stateChanged);
}

Document::~Document() {
    m_history.disconnect(this);
}

bool Document::isModified() const {
    return !m_history.isClean() || (m_drag && m_drag->before != m_project);
}

void Document::reset(Project project, QString path, bool modified) {
    m_drag.reset();
    m_history.clear();
    if (modified) m_history.resetClean();
    m_original = project.scenario;
    m_project = std::move(project);
    m_path = std::move(path);
    emit changed();
    emit replaced();
    emit stateChanged();
}

void Document::markSaved(QString path) {
    endDrag();
    m_history.setClean();
    m_path = std::move(path);
    emit stateChanged();
}

void Document::edit(const QString& name, const Change& change) {
    endDrag();
    Project after = m_project;
    change(after);
    if (after != m_project) m_history.push(new Step(*this, name, m_project, std::move(after)));
}

void Document::drag(const QObject* source, const QString& name, Change change) {
    if (m_drag && m_drag->source != source) endDrag();
    if (!m_drag) m_drag = Drag{source, name, m_project};
    m_drag->heldMove = std::move(change);
    if (!m_hold.isActive()) acceptNextMove();
}

void Document::acceptNextMove() {
    m_hold.stop();
    if (!m_drag || !m_drag->heldMove) return;
    Project after = m_drag->before;
    std::exchange(m_drag->heldMove, nullptr)(after);
    if (after.scenario != m_project.scenario) m_hold.start();
    show(std::move(after));
    emit stateChanged();
}

void Document::endDrag() {
    if (!m_drag) return;
    acceptNextMove();
    m_hold.stop();
    Drag drag = *std::exchange(m_drag, std::nullopt);
    if (drag.before != m_project) {
        m_history.push(new Step(*this, drag.name, std::move(drag.before), m_project));
    }
    emit dragEnded();
    emit stateChanged();
}

void Document::undo() {
    endDrag();
    m_history.undo();
}

void Document::redo() {
    endDrag();
    m_history.redo();
}

void Document::show(Project project) {
    if (project == m_project) return;
    m_project = std::move(project);
    emit changed();
}

}  // namespace groundswell

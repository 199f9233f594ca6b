#include "ui/document/adviser.h"

namespace groundswell {

Adviser::Adviser(const Planner& planner, const Document& document,
                 const WindowAppearance& appearance, Activity& activity)
    : m_planner(planner), m_document(document), m_appearance(appearance), m_runner(activity) {
    connect(&planner, &Planner::changed, this, &Adviser::follow);
    connect(&document, &Document::dragEnded, this, &Adviser::follow);
    connect(&appearance, &Appearance::changed, this, &Adviser::follow);
    connect(&m_runner, &JobRunner::finished, this, &Adviser::changed);
}

void Adviser::follow() {
    SharedResult result = m_planner.result();
    const bool isAtRest = result && result->status != Status::Running && !m_planner.isSettling() &&
                          !m_planner.problem() && !m_document.isDragging();
    if (!isAtRest || m_appearance.units() != Units::Planner) result = nullptr;
    if (result == m_advised) return;
    m_advised = result;
    m_suggestions.clear();
    if (!result) return m_runner.stop();
    m_runner.start("Looking for improvements", [this, result](const Job& job) {
        job.deliver([this, found = suggestionsFor(*result, job.stop())] { m_suggestions = found; });
    });
}

}  // namespace groundswell

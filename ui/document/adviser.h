#pragma once

#include <QObject>
#include <vector>

#include "core/studies/suggestions.h"
#include "ui/document/planner.h"
#include "ui/document/window_appearance.h"

namespace groundswell {

/// Looks for suggestions whenever the plan on screen has come to rest.
class Adviser : public QObject {
    Q_OBJECT

public:
    /// The arguments must outlive it.
    Adviser(const Planner& planner, const Document& document, const WindowAppearance& appearance,
            Activity& activity);

    /// Of the plan on screen. Empty until they have been found.
    const std::vector<Suggestion>& suggestions() const { return m_suggestions; }
    bool isThinking() const { return m_runner.isBusy(); }

signals:
    void changed();

private:
    void follow();

    const Planner& m_planner;
    const Document& m_document;
    const WindowAppearance& m_appearance;
    SharedResult m_advised;
    std::vector<Suggestion> m_suggestions;
    JobRunner m_runner;
};

}  // namespace groundswell

#pragma once

#include <memory>

#include "ui/document/document.h"
#include "ui/words/wording.h"

namespace groundswell {

/// Notices when new groups or a new start date make a rule say something that the user did not.
class RuleWatch : public QObject {
    Q_OBJECT

public:
    explicit RuleWatch(Document& document);

    /// What the rule said before, for the user to check. Empty if it still means the same.
    QString question(std::size_t rule, Units units) const;
    /// The rules, from 0, that have a question.
    std::vector<std::size_t> questioned() const;
    /// The user means the rule as it now stands.
    void confirm(std::size_t rule);

signals:
    void changed();

private:
    enum class Shift { None, People, Dates };
    /// A rule as the user last stated it.
    struct Intent {
        std::shared_ptr<const Scenario> scenario;
        std::size_t rule = 0;
        Shift shift = Shift::None;
    };

    static Shift shiftOf(const Intent& intent, const Scenario& now, std::size_t rule);
    void follow();

    Document& m_document;
    std::shared_ptr<const Scenario> m_last;
    std::vector<Intent> m_intents;  ///< Parallel to the rules of `m_last`.
};

}  // namespace groundswell

#pragma once

#include <QCheckBox>
#include <QLabel>

#include "core/scenario/scenario.h"

namespace groundswell {

/// Offers to plan for as many people as an imported network has. The budget and the prices stay as
/// they were typed. If that budget no longer suits the audience, it says so and offers a sum.
class AudienceSizeOffer : public QWidget {
public:
    AudienceSizeOffer();

    /// Hides itself if `people` is no size that an audience can have. A plan on a contact list is
    /// always for its own people, so only the budget is then open.
    void offer(const Scenario& scenario, double people, bool isContactList);
    /// Makes the changes that are ticked.
    void apply(Scenario& scenario) const;

private:
    void refresh();

    std::optional<double> m_people;
    bool m_isContactList = false;
    std::optional<double> m_suitedBudget;
    QCheckBox* m_resize = new QCheckBox;
    QLabel* m_mismatch;
    QCheckBox* m_rebudget = new QCheckBox;
};

}  // namespace groundswell

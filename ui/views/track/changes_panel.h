#pragma once

#include <QLabel>
#include <QScrollArea>

#include "ui/tables/table_widget.h"
#include "ui/views/track/standing.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Why the forecast has moved, and the rest of the first plan beside that of the new one.
class ChangesPanel : public QScrollArea {
public:
    explicit ChangesPanel(const Appearance& appearance);

    void showChanges(const CampaignStanding& standing, Units units);
    QString text() const { return m_causes->text(); }

private:
    QLabel* m_causes = plainLabel();
    TableWidget* m_plans;
};

}  // namespace groundswell

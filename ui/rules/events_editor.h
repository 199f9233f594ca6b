#pragma once

#include <QPushButton>
#include <vector>

#include "ui/document/workspace.h"
#include "ui/widgets/card.h"

namespace groundswell {

/// The scenario's events as sentences, and a menu that adds one.
class EventsEditor : public QWidget {
public:
    explicit EventsEditor(Workspace& workspace);

private:
    void fillMenu();
    void addCard();
    void showEvents();

    Workspace& m_workspace;
    std::vector<Card*> m_cards;  ///< One for each event; the rest are hidden.
    QVBoxLayout* m_cardColumn = columnLayout(nullptr, 5);
    QPushButton* m_add = new QPushButton("Add an event");
};

}  // namespace groundswell

#pragma once

#include <QScrollArea>

#include "ui/editors/value_editor.h"

namespace groundswell {

/// Every input of the scenario, in sections, over a line that explains the one in hand.
class Sidebar : public QFrame {
public:
    explicit Sidebar(Workspace& workspace);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Section& addSection(const QString& plannerTitle, const QString& paperTitle, bool open);
    ValueEditor& addValue(Section& section, const std::string& key,
                          const ValueEditor::Condition& isWanted = {});
    void addValues(Section& section, std::initializer_list<const char*> keys,
                   const ValueEditor::Condition& isWanted = {});
    /// Gives an editor its aids, and a voice in the line of explanation.
    void prepare(ValueEditor& editor, Section& section);
    Section& addSubsection(Section& section, const QString& plannerTitle,
                           const QString& paperTitle);

    /// Adds a widget whose tool tip is its explanation.
    void addExplained(Section& section, QWidget* widget);
    /// Calls `refresh` now, and whenever the document or the appearance changes.
    void follow(const std::function<void()>& refresh);

    void addAbout();
    void addAudience();
    void addAmbassadors();
    void addChannels();
    void addOffer();
    void addEvents();
    void addRules();
    void addSchedule();
    void addMessageDetails();
    void addLeverSwitch(Section& section, Lever lever);
    void addNetworkShape();
    void addModel();

    Workspace& m_workspace;
    QScrollArea* m_scroll = new QScrollArea;
    QVBoxLayout* m_sections;
    QLabel* m_explanation = plainLabel("Move anything, and the plan follows.", LabelStyle::Muted);
};

/// Asks for the scenario's name, notes and currency.
void editDescription(QWidget* parent, Document& document);

}  // namespace groundswell

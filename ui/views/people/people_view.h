#pragma once

#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

#include "core/scenario/people_edits.h"
#include "core/studies/ambassador_gains.h"
#include "ui/charts/chart_widget.h"
#include "ui/views/people/people_table_widget.h"
#include "ui/views/view.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Everyone on the contact list, and what ambassadors add. Without the network model it says how to
/// get there.
class PeopleView : public View {
public:
    explicit PeopleView(Workspace& workspace);

    Picture picture() const override;
    Table table() const override;

protected:
    void refresh(const SharedResult& result) override;
    void suspend() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeInvitation();
    QWidget* makeControls();
    void invite(const Scenario& scenario);
    void arrange();
    void list();
    void showRows(const SharedRows& rows);
    void measureGains();
    void showBestCount(const std::optional<AmbassadorCount>& best);
    void fillRuleOutMenu(QMenu& menu);
    void setStandingOf(const std::vector<Person>& people, Standing standing);
    void save(const QString& format);

    SharedResult m_result;                     ///< Null unless it is of the network model.
    std::shared_ptr<const PeopleList> m_list;  ///< Of `m_result`, once it is known.

    QWidget* m_content = new QWidget;
    QLineEdit* m_search = new QLineEdit;
    QLabel* m_count = plainLabel({}, LabelStyle::Muted);
    SegmentedButtons* m_page = new SegmentedButtons("Show", {"Everyone", "Ambassadors"});
    PeopleTableWidget* m_table;
    QWidget* m_gains = new QWidget;
    ChartWidget* m_chart;
    QLabel* m_verdict = plainLabel();
    QLabel* m_bestCount = plainLabel({}, LabelStyle::Strong);
    QPushButton* m_useBestCount = new QPushButton;
    int m_offeredCount = 0;
    QLabel* m_invitationText = plainLabel();
    QPushButton* m_usePeople = new QPushButton("Plan person by person");
    QPushButton* m_import = new QPushButton("Import a contact list…");
    QPushButton* m_example = new QPushButton("Try the example town");
    QWidget* m_invitation;
    QWidget* m_controls;

    JobRunner m_lister;
    JobRunner m_measurer;
    JobRunner m_saver;
};

}  // namespace groundswell

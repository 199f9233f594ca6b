#include "ui/editors/group_chooser.h"

#include <algorithm>

#include "core/network/communities.h"
#include "core/network/grouping.h"
#include "core/scenario/people_edits.h"
#include "ui/editors/people_table_dialog.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

bool isSameWay(const GroupSpec& left, const GroupSpec& right) {
    if (isByContacts(left)) return isByContacts(right);
    return std::holds_alternative<GroupsByColumn>(left) ? left == right
                                                        : left.index() == right.index();
}

}  // namespace

GroupChooser::GroupChooser(Workspace& workspace)
    : m_workspace(workspace), m_finder(workspace.activity) {
    setToolTip("Each group gets its own ads and rewards, so choose groups that you can address.");
    m_ways->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_ways->setMinimumContentsLength(12);
    QHBoxLayout* row = rowLayout(this);
    row->addWidget(plainLabel("Group by"));
    row->addWidget(m_ways, 1);
    connect(m_ways, &QComboBox::activated, this, &GroupChooser::choose);
    connect(&workspace.document, &Document::changed, this, [this] {
        m_finder.stop();
        refresh();
    });
    connect(&m_finder, &JobRunner::cancelled, this, &GroupChooser::refresh);
    connect(&m_finder, &JobRunner::failed, this, [this](const QString& message) {
        refresh();
        showMessage(this, QMessageBox::Warning, "The groups were not changed.", message);
    });
    refresh();
}

void GroupChooser::refresh() {
    const Scenario& scenario = m_workspace.document.scenario();
    const FileNetwork* list = contactListOf(scenario.network);
    setHidden(!list);
    if (!list) return;
    m_specs = {GroupCount{}, GroupsByInfluence{}, GroupsByCommunity{}};
    QStringList names{"Number of contacts", "Influence", "Community"};
    for (const auto& column : columnsOf(*list)) {
        if (groupCountOf(*column) > mostGroups) continue;
        m_specs.emplace_back(GroupsByColumn{column->name});
        names << qText(column->name);
    }
    names << (list->peopleTable ? "The table of people…" : "A column of another table…");
    if (m_ways->property("names") != names) {
        m_ways->setProperty("names", names);
        m_ways->clear();
        m_ways->addItems(names);
    }
    const auto current = std::find_if(m_specs.begin(), m_specs.end(), [&](const GroupSpec& each) {
        return isSameWay(each, scenario.groups);
    });
    m_ways->setCurrentIndex(current == m_specs.end() ? -1 : int(current - m_specs.begin()));
}

void GroupChooser::choose(int index) {
    m_finder.stop();
    if (index == std::ssize(m_specs)) {
        refresh();
        return editPeopleTable(this, m_workspace);
    }
    const Scenario& scenario = m_workspace.document.scenario();
    const GroupSpec groups = m_specs[index];
    if (isSameWay(groups, scenario.groups)) return;
    if (!std::holds_alternative<GroupsByCommunity>(groups)) return useGroups(groups);
    // Once they are known for a graph, the edit need not wait for them.
    m_finder.start("Finding the communities",
                   [this, groups, graph = contactListOf(scenario.network)->graph](const Job& job) {
                       communitiesOf(graph, job.stop());
                       job.deliver([this, groups] { useGroups(groups); });
                   });
}

void GroupChooser::useGroups(const GroupSpec& groups) {
    m_workspace.document.edit("Groups",
                              [&](Project& project) { groupPeopleBy(project.scenario, groups); });
}

}  // namespace groundswell

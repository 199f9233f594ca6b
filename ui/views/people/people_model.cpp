#include "ui/views/people/people_model.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "core/scenario/people_edits.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

constexpr int firstOwnColumn = static_cast<int>(PeopleField::Column);

struct FieldWords {
    const char* planner;
    const char* paper;
    const char* help;
};

/// By `PeopleField`.
constexpr std::array<FieldWords, firstOwnColumn> fieldWords{
    {{"Name", "Node", ""},
     {"Ambassador", "Ambassador",
      "Tick someone to sign them up. Unticking one whom the plan picked rules them out."},
     {"Ruled\nout", "Ruled\nout", "Tick someone who must not be picked as an ambassador."},
     {"Group", "Group", ""},
     {"Contacts", "Degree\nk", "How many people they can tell."},
     {"Influence", "Influence",
      "How many more are won if this person joins from the start, once the ambassadors have.\n"
      "An ambassador's is what it was when they were picked."},
     {"Chance of\nhearing", "Informed\nat T",
      "The estimated chance of having been won by the deadline, under this plan."}}};

bool hasTicks(PeopleField field) {
    return field == PeopleField::Ambassador || field == PeopleField::RuledOut;
}

int alignmentOf(int column) {
    // Flush right, it would run into the text of the next column.
    if (PeopleModel::fieldOf(column) == PeopleField::Chance) return int(Qt::AlignCenter);
    const bool left = PeopleModel::holdsText(column) || hasTicks(PeopleModel::fieldOf(column));
    return int(Qt::AlignVCenter | (left ? Qt::AlignLeft : Qt::AlignRight));
}

}  // namespace

PeopleModel::PeopleModel(QObject* parent, Workspace& workspace)
    : QAbstractTableModel(parent), m_workspace(workspace) {}

void PeopleModel::setRows(SharedRows rows) {
    const bool sameShape = m_rows && rows->people.size() == m_rows->people.size() &&
                           rows->list->columns().size() == m_rows->list->columns().size();
    if (!sameShape) beginResetModel();
    m_rows = std::move(rows);
    if (!sameShape) return endResetModel();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() > 0) emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

PeopleField PeopleModel::fieldOf(int column) {
    return static_cast<PeopleField>(std::min(column, firstOwnColumn));
}

bool PeopleModel::holdsText(int column) {
    const PeopleField field = fieldOf(column);
    return field == PeopleField::Name || field == PeopleField::Group ||
           field == PeopleField::Column;
}

int PeopleModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_rows ? 0 : static_cast<int>(m_rows->people.size());
}

int PeopleModel::columnCount(const QModelIndex& parent) const {
    if (parent.isValid()) return 0;
    return firstOwnColumn + (m_rows ? static_cast<int>(m_rows->list->columns().size()) : 0);
}

bool PeopleModel::hasStarted() const {
    const auto& progress = m_workspace.document.scenario().progress;
    return progress && progress->frozen.ambassadors;
}

bool PeopleModel::takesTicks() const {
    const Scenario& scenario = m_workspace.document.scenario();
    const FileNetwork* now = contactListOf(scenario.network);
    return now && plansOnPeople(scenario) && !hasStarted() &&
           now->graph == contactListOf(m_rows->list->campaign().scenario.network)->graph;
}

bool PeopleModel::isChosen(Person person) const {
    const auto& names = m_workspace.document.scenario().ambassadors.names;
    return std::find(names.begin(), names.end(), m_rows->list->name(person)) != names.end();
}

bool PeopleModel::isTicked(Person person, PeopleField field) const {
    // The document is asked first, so that a tick shows before the new plan has been made.
    const PeopleList& list = *m_rows->list;
    const auto& excluded = m_workspace.document.scenario().ambassadors.exclude;
    const bool ruledOut =
        excluded == list.campaign().scenario.ambassadors.exclude
            ? list.isRuledOut(person)
            : std::find(excluded.begin(), excluded.end(), list.name(person)) != excluded.end();
    if (field == PeopleField::RuledOut) return ruledOut;
    return !ruledOut && (list.isAmbassador(person) || isChosen(person));
}

QString PeopleModel::textAt(Person person, int column) const {
    const PeopleList& list = *m_rows->list;
    switch (fieldOf(column)) {
        case PeopleField::Name: return qText(list.name(person));
        case PeopleField::Ambassador:
            if (hasStarted() || !isTicked(person, PeopleField::Ambassador)) return {};
            return isChosen(person) ? "by you" : "picked";
        case PeopleField::RuledOut: return {};
        case PeopleField::Group: return qText(list.groupName(person));
        case PeopleField::Contacts: return formatCount(list.contacts(person));
        case PeopleField::Influence: return QLocale().toString(list.influence(person), 'f', 1);
        case PeopleField::Chance:
            return m_workspace.appearance.units() == Units::Paper
                       ? QLocale().toString(list.chance(person), 'f', 3)
                       : formatShare(std::round(100 * list.chance(person)) / 100);
        case PeopleField::Column: break;
    }
    return qText(std::string(list.columns()[column - firstOwnColumn]->at(person)));
}

QVariant PeopleModel::data(const QModelIndex& index, int role) const {
    const Person person = m_rows->people[index.row()];
    const PeopleField field = fieldOf(index.column());
    const Appearance& appearance = m_workspace.appearance;
    if (role == Qt::DisplayRole) return textAt(person, index.column());
    if (role == Qt::TextAlignmentRole) return alignmentOf(index.column());
    if (role == Qt::CheckStateRole && hasTicks(field)) {
        return isTicked(person, field) ? Qt::Checked : Qt::Unchecked;
    }
    if (role == Qt::ForegroundRole && hasTicks(field)) return appearance.theme().muted;
    if (role == Qt::FontRole) {
        const bool strong = field == PeopleField::Name && isTicked(person, PeopleField::Ambassador);
        return paintFont(12 * appearance.zoom(), strong ? QFont::DemiBold : QFont::Normal);
    }
    if (role == Qt::DecorationRole && field == PeopleField::Group) {
        const PeopleList& list = *m_rows->list;
        QPixmap swatch(QSize(10, 10) * appearance.zoom());
        swatch.fill(
            appearance.theme().colour(groupColour(list.campaign().audience, list.group(person))));
        return swatch;
    }
    return {};
}

QVariant PeopleModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section >= columnCount()) return {};
    const Appearance& appearance = m_workspace.appearance;
    if (role == Qt::TextAlignmentRole) return alignmentOf(section);
    if (role == Qt::FontRole) return paintFont(11 * appearance.zoom(), QFont::Medium);
    if (section >= firstOwnColumn) {
        if (role != Qt::DisplayRole) return {};
        return qText(m_rows->list->columns()[section - firstOwnColumn]->name);
    }
    const FieldWords& words = fieldWords[section];
    const Wording wording = m_workspace.wording();
    if (role == Qt::DisplayRole && fieldOf(section) == PeopleField::Chance &&
        wording.countsOutcomes()) {
        return "Chance of\njoining";
    }
    if (role == Qt::DisplayRole && fieldOf(section) == PeopleField::Contacts && m_rows &&
        m_rows->list->network().graph->directed) {
        return wording.pick("Can tell", "Out-degree\nk");
    }
    if (role == Qt::DisplayRole) return wording.pick(words.planner, words.paper);
    if (role != Qt::ToolTipRole) return {};
    return hasTicks(fieldOf(section)) && hasStarted()
               ? "The campaign has started, so its ambassadors are fixed."
               : words.help;
}

Qt::ItemFlags PeopleModel::flags(const QModelIndex& index) const {
    const bool ticks = index.isValid() && hasTicks(fieldOf(index.column())) && takesTicks();
    return QAbstractTableModel::flags(index) | (ticks ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool PeopleModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable)) return false;
    const Person person = m_rows->people[index.row()];
    const bool ticked = value.toInt() == Qt::Checked;
    Standing standing = ticked ? Standing::RuledOut : Standing::Open;
    if (fieldOf(index.column()) == PeopleField::Ambassador) {
        // Someone whom the plan picked would only be picked again.
        const Standing dropped = isChosen(person) ? Standing::Open : Standing::RuledOut;
        standing = ticked ? Standing::Chosen : dropped;
    }
    m_workspace.document.edit("Ambassadors", [&](Project& project) {
        setStanding(project.scenario, std::array{person}, standing);
    });
    emit dataChanged(index.siblingAtColumn(0), index.siblingAtColumn(columnCount() - 1));
    return true;
}

}  // namespace groundswell

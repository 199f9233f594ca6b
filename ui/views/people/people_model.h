#pragma once

#include <QAbstractTableModel>

#include "core/studies/people_list.h"
#include "ui/document/workspace.h"

namespace groundswell {

/// Some of a list's people, in the order in which they are shown.
struct PeopleRows {
    std::shared_ptr<const PeopleList> list;
    std::vector<Person> people;
};
using SharedRows = std::shared_ptr<const PeopleRows>;

/// A column for each `PeopleField`, of which the last stands for all the user's own. Cells are
/// written only when they are looked at, so its size costs nothing. A tick edits the document.
class PeopleModel : public QAbstractTableModel {
public:
    PeopleModel(QObject* parent, Workspace& workspace);

    /// Null until the first are set.
    const SharedRows& rows() const { return m_rows; }
    void setRows(SharedRows rows);

    /// Whether the document has the same people as the rows, and no campaign under way.
    bool takesTicks() const;

    static PeopleField fieldOf(int column);
    /// Whether a column holds words, which are set flush left and sorted from A.
    static bool holdsText(int column);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QString textAt(Person person, int column) const;
    bool isTicked(Person person, PeopleField field) const;
    bool isChosen(Person person) const;
    bool hasStarted() const;

    Workspace& m_workspace;
    SharedRows m_rows;
};

}  // namespace groundswell

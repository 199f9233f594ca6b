#pragma once

#include <QTableView>

#include "ui/tables/text_table.h"
#include "ui/views/people/people_model.h"

namespace groundswell {

/// Shows rows of people. It only says how the user wants them sorted, since that can take a while.
class PeopleTableWidget : public QTableView {
    Q_OBJECT

public:
    explicit PeopleTableWidget(Workspace& workspace);

    const SharedRows& rows() const { return m_model->rows(); }
    bool takesTicks() const { return m_model->takesTicks(); }
    /// The cursor stays on its person, and the table where it was scrolled to.
    void setRows(SharedRows rows);
    /// A query with the order that the headings show, and no search.
    PeopleQuery order() const;
    /// The first rows, to paint.
    TextTable firstRows(int count) const;

signals:
    void orderChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void sortBy(int column);
    void hideRepeatedColumn();
    void fitColumns();

    const Appearance& m_appearance;
    PeopleModel* m_model;
    int m_sortedBy = static_cast<int>(PeopleField::Ambassador);
    bool m_descending = true;
};

}  // namespace groundswell

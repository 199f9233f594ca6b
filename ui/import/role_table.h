#pragma once

#include <QComboBox>
#include <vector>

#include "core/import/tables/table_preview.h"
#include "ui/tables/table_widget.h"

namespace groundswell {

/// The first rows of a table, with a menu over each column that says what it holds.
class RoleTable : public QWidget {
    Q_OBJECT

public:
    explicit RoleTable(const Appearance& appearance);

    void showReading(const TablePreview& preview);

signals:
    /// The user gave a column another role. With no columns, both are to be worked out again.
    void chosen(TableLayout layout, const std::vector<std::string>& columns);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// In the order of the menus.
    enum class Role { Unused, Person, Contact, Degree, Tally };

    static std::vector<Role> rolesIn(const TablePreview& preview);
    void makeMenus(std::size_t count);
    void placeMenus();
    void reveal(std::size_t column);
    void choose(std::size_t column, Role role);

    TablePreview m_preview;
    std::vector<Role> m_roles;
    bool m_halfChosen = false;  ///< The user has given one column a role, and needs a second.
    QWidget* m_strip = new QWidget;
    TableWidget* m_rows;
    std::vector<QComboBox*> m_menus;
};

}  // namespace groundswell

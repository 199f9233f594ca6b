#pragma once

#include <QTableView>

#include "ui/style/appearance.h"
#include "ui/tables/text_table.h"

namespace groundswell {

/// Shows a TextTable. Ctrl+C copies the selected cells.
class TableWidget : public QTableView {
    Q_OBJECT

public:
    TableWidget(const Appearance& appearance, const QString& accessibleName);

    /// Keeps the selection and an open editor if the table has the same shape as before.
    void setTable(TextTable table);
    const TextTable& table() const;

    /// By column. It takes effect with the next table.
    void setLeastWidths(std::vector<int> widths) { m_leastWidths = std::move(widths); }

    /// The width below which it scrolls sideways.
    int neededWidth() const { return m_neededWidth; }
    /// Tall enough for all its rows.
    QSize sizeHint() const override;

signals:
    /// The user typed into an editable cell. The table changes only through `setTable`.
    void edited(int row, int column, const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    void fitColumns();

    Model* m_model;
    std::vector<int> m_leastWidths;
    int m_neededWidth = 0;
};

}  // namespace groundswell

#include "ui/tables/table_widget.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <algorithm>

namespace groundswell {

namespace {

/// Underlines a heading in the colour of its swatch. Qt would put an icon at the far side of the
/// section, next to the wrong heading.
class SwatchHeader : public QHeaderView {
public:
    explicit SwatchHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {}

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        painter->save();
        QHeaderView::paintSection(painter, box, section);
        painter->restore();
        const QVariant colour = model()->headerData(section, Qt::Horizontal, Qt::UserRole);
        if (colour.isValid()) {
            painter->fillRect(box.adjusted(10, box.height() - 3, -2, 0), colour.value<QColor>());
        }
    }
};

}  // namespace

class TableWidget::Model : public QAbstractTableModel {
public:
    Model(TableWidget& view, const Appearance& appearance)
        : QAbstractTableModel(&view), m_view(view), m_appearance(appearance) {}

    const TextTable& table() const { return m_table; }

    void setTable(TextTable table) {
        const bool sameShape = table.header.size() == m_table.header.size() &&
                               table.rows.size() == m_table.rows.size();
        if (!sameShape) beginResetModel();
        m_table = std::move(table);
        if (!sameShape) endResetModel();
        if (m_table.rows.empty()) return;
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : std::ssize(m_table.rows);
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : std::ssize(m_table.header);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        return cellData(cellAt(index), index.column(), role);
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical || section >= columnCount({})) return {};
        if (role == Qt::FontRole) return paintFont(11 * m_appearance.zoom(), QFont::Medium);
        const TextCell& cell = m_table.header[section];
        if (role == Qt::UserRole && cell.swatch) return m_appearance.theme().colour(*cell.swatch);
        return role == Qt::DecorationRole ? QVariant() : cellData(cell, section, role);
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const bool editable = index.isValid() && cellAt(index).editable;
        return QAbstractTableModel::flags(index) |
               (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }
    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        if (value.toString() != cellAt(index).text) {
            emit m_view.edited(index.row(), index.column(), value.toString());
        }
        return true;
    }

    const TextCell& cellAt(const QModelIndex& index) const {
        return m_table.rows[index.row()][index.column()];
    }

private:
    QVariant cellData(const TextCell& cell, int column, int role) const {
        switch (role) {
            case Qt::DisplayRole:
            case Qt::EditRole: return cell.text;
            case Qt::TextAlignmentRole:
                return int(Qt::AlignVCenter |
                           (column < m_table.textColumns ? Qt::AlignLeft : Qt::AlignRight));
            case Qt::FontRole:
                return paintFont(12 * m_appearance.zoom(),
                                 cell.strong ? QFont::DemiBold : QFont::Normal);
            case Qt::ForegroundRole:
                if (cell.muted) return m_appearance.theme().muted;
                return cell.editable ? m_appearance.theme().accent : QVariant();
            case Qt::ToolTipRole: return cell.editable ? "Click or type to change" : QVariant();
            case Qt::DecorationRole: return cell.swatch ? swatch(*cell.swatch) : QVariant();
            default: return {};
        }
    }

    QPixmap swatch(const ThemeColour& colour) const {
        QPixmap pixmap(QSize(10, 10) * m_appearance.zoom());
        pixmap.fill(m_appearance.theme().colour(colour));
        return pixmap;
    }

    TableWidget& m_view;
    const Appearance& m_appearance;
    TextTable m_table;
};

TableWidget::TableWidget(const Appearance& appearance, const QString& accessibleName)
    : m_model(new Model(*this, appearance)) {
    setAccessibleName(accessibleName);
    setHorizontalHeader(new SwatchHeader(this));
    setModel(m_model);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTextElideMode(Qt::ElideNone);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setResizeContentsPrecision(12);
    const auto fitRows = [this, &appearance] {
        verticalHeader()->setDefaultSectionSize(qRound(23 * appearance.zoom()));
    };
    verticalHeader()->setMinimumSectionSize(1);
    fitRows();
    connect(&appearance, &Appearance::changed, this, fitRows);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.flags().testFlag(Qt::ItemIsEditable) && state() != EditingState) edit(index);
    });
}

void TableWidget::setTable(TextTable table) {
    m_model->setTable(std::move(table));
    fitColumns();
    updateGeometry();
}

const TextTable& TableWidget::table() const {
    return m_model->table();
}

QSize TableWidget::sizeHint() const {
    const int bar =
        horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    return {400, horizontalHeader()->sizeHint().height() + verticalHeader()->length() +
                     2 * frameWidth() + bar};
}

void TableWidget::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void TableWidget::fitColumns() {
    const int columns = m_model->columnCount({});
    std::vector<int> widths;
    int spare = viewport()->width();
    for (int i = 0; i < columns; ++i) {
        widths.push_back(std::max(sizeHintForColumn(i), horizontalHeader()->sectionSizeHint(i)) +
                         4);
        if (i < std::ssize(m_leastWidths)) widths[i] = std::max(widths[i], m_leastWidths[i]);
        spare -= widths.back();
    }
    m_neededWidth =
        viewport()->width() - spare + 2 * frameWidth() + verticalScrollBar()->sizeHint().width();
    for (int i = 0; i < columns; ++i) setColumnWidth(i, widths[i] + std::max(spare, 0) / columns);
}

void TableWidget::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) return QTableView::keyPressEvent(event);
    QModelIndexList cells = selectedIndexes();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (i > 0) text += cells[i].row() == cells[i - 1].row() ? '\t' : '\n';
        text += clipboardText(m_model->cellAt(cells[i]));
    }
    QApplication::clipboard()->setText(text);
}

}  // namespace groundswell

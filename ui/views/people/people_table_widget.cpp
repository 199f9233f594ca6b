#include "ui/views/people/people_table_widget.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <algorithm>

#include "ui/words/colours.h"

namespace groundswell {

PeopleTableWidget::PeopleTableWidget(Workspace& workspace)
    : m_appearance(workspace.appearance), m_model(new PeopleModel(this, workspace)) {
    setAccessibleName("People");
    setAccessibleDescription("The space bar ticks a box, and Enter sorts by the cursor's column.");
    setModel(m_model);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    // Only the rows on screen are measured.
    horizontalHeader()->setResizeContentsPrecision(0);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicatorShown(true);
    horizontalHeader()->setSortIndicator(m_sortedBy, Qt::DescendingOrder);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &PeopleTableWidget::sortBy);
    connect(&workspace.document, &Document::changed, viewport(), qOverload<>(&QWidget::update));
}

void PeopleTableWidget::sortBy(int column) {
    m_descending = column == m_sortedBy ? !m_descending : !PeopleModel::holdsText(column);
    m_sortedBy = column;
    horizontalHeader()->setSortIndicator(column,
                                         m_descending ? Qt::DescendingOrder : Qt::AscendingOrder);
    verticalScrollBar()->setValue(0);
    emit orderChanged();
}

PeopleQuery PeopleTableWidget::order() const {
    const PeopleField field = PeopleModel::fieldOf(m_sortedBy);
    return {.sortBy = field,
            .column = static_cast<std::size_t>(m_sortedBy - static_cast<int>(field)),
            .descending = m_descending};
}

void PeopleTableWidget::setRows(SharedRows rows) {
    const QModelIndex cursor = currentIndex();
    const auto& people = rows->people;
    const auto row = cursor.isValid() ? std::find(people.begin(), people.end(),
                                                  m_model->rows()->people[cursor.row()])
                                      : people.end();
    const int newRow = row == people.end() ? -1 : static_cast<int>(row - people.begin());
    m_model->setRows(std::move(rows));
    setAutoScroll(false);
    setCurrentIndex(m_model->index(newRow, cursor.column()));
    setAutoScroll(true);
    hideRepeatedColumn();
    verticalHeader()->setDefaultSectionSize(qRound(23 * m_appearance.zoom()));
    fitColumns();
}

/// The column that forms the groups would say the same as "Group".
void PeopleTableWidget::hideRepeatedColumn() {
    const PeopleList& list = *rows()->list;
    const auto* grouped = std::get_if<GroupsByColumn>(&list.campaign().scenario.groups);
    int column = static_cast<int>(PeopleField::Column);
    for (const auto& own : list.columns()) {
        setColumnHidden(column++, grouped && grouped->column == own->name);
    }
}

void PeopleTableWidget::fitColumns() {
    const int widest = qRound(220 * m_appearance.zoom());
    const int columns = m_model->columnCount();
    std::vector<int> widths(columns);
    int spare = viewport()->width();
    for (int i = 0; i < columns; ++i) {
        if (isColumnHidden(i)) continue;
        widths[i] = std::min(
            std::max(sizeHintForColumn(i) + 10, horizontalHeader()->sectionSizeHint(i)), widest);
        spare -= widths[i];
    }
    const int extra = std::max(spare, 0) / (columns - horizontalHeader()->hiddenSectionCount());
    for (int i = 0; i < columns; ++i) setColumnWidth(i, widths[i] + extra);
}

TextTable PeopleTableWidget::firstRows(int count) const {
    using enum PeopleField;
    TextTable table{.textColumns = 3};
    table.rows.resize(std::min(count, m_model->rowCount()));
    const PeopleList& list = *rows()->list;
    for (const PeopleField field : {Name, Ambassador, Group, Contacts, Influence, Chance}) {
        const int column = static_cast<int>(field);
        table.header.push_back(
            {m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()});
        for (int row = 0; row < std::ssize(table.rows); ++row) {
            const Person person = rows()->people[row];
            TextCell cell{m_model->index(row, column).data().toString()};
            if (field == Ambassador && list.isAmbassador(person)) cell.text = "Yes";
            if (field == Group) {
                cell.swatch = groupColour(list.campaign().audience, list.group(person));
            }
            table.rows[row].push_back(std::move(cell));
        }
    }
    return table;
}

void PeopleTableWidget::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        QApplication::clipboard()->setText(clipboardText({currentIndex().data().toString()}));
    } else if (event->matches(QKeySequence::InsertParagraphSeparator) && currentIndex().isValid()) {
        sortBy(currentIndex().column());
    } else if (event->text().isEmpty() || event->key() == Qt::Key_Space) {
        QTableView::keyPressEvent(event);
    } else {
        // Qt would search every row for the letter, on this thread.
        event->ignore();
    }
}

void PeopleTableWidget::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (rows()) fitColumns();
}

}  // namespace groundswell

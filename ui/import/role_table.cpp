#include "ui/import/role_table.h"

#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>
#include <QTimer>
#include <algorithm>
#include <utility>

#include "core/support/text.h"
#include "ui/widgets/controls.h"

namespace groundswell {
namespace {

constexpr int menuGap = 3;

QString headingOf(const TablePreview& preview, std::size_t column) {
    const bool named = column < preview.header.size() && !preview.header[column].empty();
    return named ? qText(excerpt(preview.header[column])) : QString("Column %1").arg(column + 1);
}

TextTable firstRowsTable(const TablePreview& preview) {
    const std::size_t width = preview.columnCount();
    TextTable table{.textColumns = static_cast<int>(width)};
    for (std::size_t column = 0; column < width; ++column) {
        table.header.push_back({headingOf(preview, column)});
    }
    for (const auto& row : preview.rows) {
        std::vector<TextCell>& cells = table.rows.emplace_back(width);
        for (std::size_t i = 0; i < std::min(width, row.size()); ++i) {
            cells[i].text = qText(excerpt(row[i]));
        }
    }
    for (const std::size_t column : preview.columns) {
        if (column >= width) continue;
        table.header[column].swatch = ThemeColour{ThemeColour::Accent};
        for (auto& row : table.rows) row[column].strong = true;
    }
    return table;
}

/// Just enough for what is chosen, so that unused columns leave room for those that matter.
int widthForChoice(const QComboBox& menu) {
    const QFontMetrics metrics = menu.fontMetrics();
    return metrics.horizontalAdvance(menu.currentText()) + 2 * menu.sizeHint().height() -
           metrics.height() / 2;
}

/// What a column is for that the user has given no role.
QString sideUseText(const TablePreview& preview, std::size_t column) {
    const auto use = preview.sideUses.find(column);
    if (use == preview.sideUses.end()) return "Not used";
    switch (use->second) {
        case TablePreview::SideUse::Surname: return "Their last name";
        case TablePreview::SideUse::OtherName: return "Also names them";
        case TablePreview::SideUse::Weight: return "Strength";
        case TablePreview::SideUse::Zeros: return "0 means no link";
        case TablePreview::SideUse::Scope: return "Has its own people";
        case TablePreview::SideUse::Filter: return "Picks the rows";
        case TablePreview::SideUse::Direction: return "One way or both";
    }
    return {};
}

}  // namespace

RoleTable::RoleTable(const Appearance& appearance)
    : m_rows(new TableWidget(appearance, "First rows of the file")) {
    QVBoxLayout* column = columnLayout(this, 4);
    column->addWidget(m_strip);
    column->addWidget(m_rows, 1);
    m_rows->setMinimumHeight(qRound(80 * appearance.zoom()));
    m_rows->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    connect(m_rows->horizontalHeader(), &QHeaderView::sectionResized, this, &RoleTable::placeMenus);
    connect(m_rows->horizontalScrollBar(), &QScrollBar::valueChanged, this, &RoleTable::placeMenus);
}

std::vector<RoleTable::Role> RoleTable::rolesIn(const TablePreview& preview) {
    std::vector<Role> roles(preview.columnCount(), Role::Unused);
    for (std::size_t place = 0; place < preview.columns.size(); ++place) {
        Role role = place == preview.person ? Role::Person : Role::Contact;
        if (preview.layout == TableLayout::Degrees) role = place == 0 ? Role::Degree : Role::Tally;
        if (preview.layout == TableLayout::Counts && place + 1 == preview.columns.size()) {
            role = Role::Degree;
        }
        if (preview.columns[place] < roles.size()) roles[preview.columns[place]] = role;
    }
    return roles;
}

void RoleTable::showReading(const TablePreview& preview) {
    const bool otherTable = preview.header != m_preview.header;
    m_preview = preview;
    const std::size_t width = preview.columnCount();
    if (!m_halfChosen || preview.columns.size() != 1 || m_roles.size() != width) {
        m_roles = rolesIn(preview);
    }
    const bool hasRoles =
        preview.layout != TableLayout::Matrix && preview.layout != TableLayout::Lists;
    makeMenus(hasRoles ? width : 0);
    std::vector<int> widths;
    for (std::size_t column = 0; column < m_menus.size(); ++column) {
        QComboBox& menu = *m_menus[column];
        menu.setAccessibleName(QString("Role of %1").arg(headingOf(preview, column)));
        menu.setItemText(0, sideUseText(preview, column));
        menu.setCurrentIndex(static_cast<int>(m_roles[column]));
        QFont font = this->font();
        font.setWeight(m_roles[column] == Role::Unused ? QFont::Normal : QFont::DemiBold);
        menu.setFont(font);
        menu.view()->setMinimumWidth(menu.sizeHint().width());
        widths.push_back(widthForChoice(menu) + menuGap);
    }
    m_rows->setLeastWidths(std::move(widths));
    m_rows->setTable(firstRowsTable(preview));
    placeMenus();
    if (!otherTable || preview.columns.empty()) return;
    // In a wide export the columns that matter may be far to the right. The table has its size only
    // once it has been laid out.
    QTimer::singleShot(0, this, [this, columns = preview.columns] {
        std::for_each(columns.rbegin(), columns.rend(), [this](std::size_t each) { reveal(each); });
    });
}

void RoleTable::makeMenus(std::size_t count) {
    for (; m_menus.size() > count; m_menus.pop_back()) delete m_menus.back();
    while (m_menus.size() < count) {
        QComboBox* menu = makeComboBox({});
        menu->addItems(
            {"Not used", "Person", "Contact or referrer", "Number of contacts", "How many people"});
        menu->setParent(m_strip);
        menu->installEventFilter(this);
        menu->show();
        connect(menu, &QComboBox::activated, this, [this, column = m_menus.size()](int role) {
            choose(column, static_cast<Role>(role));
        });
        setTabOrder(m_menus.empty() ? m_strip : m_menus.back(), menu);
        m_menus.push_back(menu);
    }
    m_strip->setVisible(count > 0);
    m_strip->setFixedHeight(count > 0 ? m_menus[0]->sizeHint().height() : 0);
}

void RoleTable::placeMenus() {
    const QHeaderView& header = *m_rows->horizontalHeader();
    for (int column = 0; column < std::min<int>(header.count(), std::ssize(m_menus)); ++column) {
        const int left = header.sectionPosition(column) - m_rows->horizontalScrollBar()->value();
        m_menus[column]->setGeometry(left, 0, header.sectionSize(column) - menuGap,
                                     m_strip->height());
    }
}

void RoleTable::reveal(std::size_t column) {
    if (column >= m_menus.size()) return;
    const QRect menu = m_menus[column]->geometry();
    QScrollBar& bar = *m_rows->horizontalScrollBar();
    const int beyond = std::max(menu.right() - m_rows->viewport()->width(), 0);
    bar.setValue(bar.value() + std::min(menu.left(), beyond));
}

bool RoleTable::eventFilter(QObject* watched, QEvent* event) {
    // The keyboard may reach a menu whose column is out of sight.
    if (event->type() == QEvent::FocusIn) {
        reveal(std::find(m_menus.begin(), m_menus.end(), watched) - m_menus.begin());
    }
    return QWidget::eventFilter(watched, event);
}

void RoleTable::choose(std::size_t column, Role role) {
    const auto clashes = [role](Role other) {
        const auto isPair = [&](Role one, Role another) {
            return std::minmax(role, other) == std::minmax(one, another);
        };
        return (other == role && role != Role::Contact) || isPair(Role::Contact, Role::Degree) ||
               isPair(Role::Contact, Role::Tally) || isPair(Role::Person, Role::Tally);
    };
    // The two ends of a link change places, rather than leave one end open.
    const Role before = m_roles[column];
    for (Role& other : m_roles) {
        if (clashes(other)) {
            other =
                other == role && role != Role::Unused && !clashes(before) ? before : Role::Unused;
        }
    }
    m_roles[column] = role;

    std::vector<std::string> columns;
    TableLayout layout = TableLayout::Links;
    for (const Role wanted : {Role::Person, Role::Contact, Role::Degree, Role::Tally}) {
        for (std::size_t each = 0; each < m_roles.size(); ++each) {
            if (m_roles[each] != wanted) continue;
            columns.push_back(m_preview.choiceFor(each));
            if (wanted == Role::Degree) layout = TableLayout::Counts;
            if (wanted == Role::Tally) layout = TableLayout::Degrees;
        }
    }
    m_halfChosen = columns.size() == 1;
    emit chosen(layout, columns);
}

}  // namespace groundswell

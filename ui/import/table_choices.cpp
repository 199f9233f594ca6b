#include "ui/import/table_choices.h"

#include <QGridLayout>
#include <algorithm>

#include "core/support/text.h"
#include "ui/numbers/numbers.h"

namespace groundswell {

TableChoices::TableChoices(ImportChoices choices) : m_choices(std::move(choices)) {
    m_layout->addItems({"A link", "A person and contacts", "A row of a matrix",
                        "A degree and its count", "A person and their number of contacts"});
    for (const auto& each : {std::pair("Comma", ','),
                             {"Semicolon", ';'},
                             {"Tab", '\t'},
                             {"Spaces or tabs", ' '},
                             {"Bar |", '|'},
                             {"Colon", ':'}}) {
        m_separator->addItem(each.first, QChar(each.second));
    }
    m_hasHeader->addItems({"Is data", "Names the columns"});

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(3);
    int place = 0;
    const auto addMenu = [&](QComboBox* menu) {
        QLabel* label = plainLabel(menu->accessibleName(), LabelStyle::Muted);
        label->setBuddy(menu);
        grid->addWidget(label, 0, place);
        grid->addWidget(menu, 1, place++);
        return label;
    };
    for (QComboBox* menu : {m_layout, m_separator, m_hasHeader}) addMenu(menu);
    for (std::size_t end = 0; end < m_columns.size(); ++end) {
        grid->setColumnStretch(place, 1);
        m_columnLabels[end] = addMenu(m_columns[end]);
        m_columns[end]->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(m_columns[end], &QComboBox::activated, this, [this, end] { chooseColumn(end); });
    }
    grid->addWidget(m_reset, 1, place);

    connect(m_layout, &QComboBox::activated, this, [this](int index) {
        m_choices.layout = static_cast<TableLayout>(index);
        m_choices.columns.clear();
        emit changed();
    });
    connect(m_separator, &QComboBox::activated, this, [this] {
        m_choices.separator = m_separator->currentData().toChar().toLatin1();
        m_choices.columns.clear();
        emit changed();
    });
    connect(m_hasHeader, &QComboBox::activated, this, [this](int index) {
        m_choices.header = index == 1;
        // Their names may be about to go.
        for (std::size_t end = 0; end < m_choices.columns.size(); ++end) {
            m_choices.columns[end] = std::to_string(m_columns[end]->currentIndex() + 1);
        }
        emit changed();
    });
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_choices = {};
        emit changed();
    });
}

void TableChoices::showReading(const TablePreview& preview) {
    m_header = preview.header;
    const QChar separator(preview.separator);
    if (m_separator->findData(separator) < 0) m_separator->addItem(separator, separator);
    m_separator->setCurrentIndex(m_separator->findData(separator));
    m_layout->setCurrentIndex(static_cast<int>(preview.layout));
    m_hasHeader->setCurrentIndex(preview.header.empty() ? 0 : 1);
    m_reset->setEnabled(m_choices != ImportChoices{});

    const bool degrees = preview.layout == TableLayout::Degrees;
    const bool hasColumns = degrees || preview.layout == TableLayout::Links;
    m_columnLabels[0]->setText(degrees ? "Number of contacts" : "One person");
    m_columnLabels[1]->setText(degrees ? "How many people" : "The other person");
    for (std::size_t end = 0; end < m_columns.size(); ++end) {
        QComboBox& menu = *m_columns[end];
        menu.clear();
        for (std::size_t i = 0; hasColumns && i < preview.columnCount(); ++i) {
            const bool named = i < m_header.size() && !m_header[i].empty();
            menu.addItem(named ? qText(excerpt(m_header[i])) : QString("Column %1").arg(i + 1));
        }
        menu.setPlaceholderText(hasColumns ? "None" : "All columns");
        menu.setCurrentIndex(end < preview.columns.size() ? static_cast<int>(preview.columns[end])
                                                          : -1);
        menu.setEnabled(menu.count() > 1);
    }
}

void TableChoices::chooseColumn(std::size_t end) {
    QComboBox& other = *m_columns[1 - end];
    const int chosen = m_columns[end]->currentIndex();
    if (other.currentIndex() < 0 || other.currentIndex() == chosen) {
        other.setCurrentIndex(chosen == 0 ? 1 : 0);
    }
    m_choices.columns.clear();
    for (const QComboBox* menu : m_columns) {
        // A name still finds its column when a later export has them in another order.
        const auto column = static_cast<std::size_t>(menu->currentIndex());
        const std::string name = column < m_header.size() ? m_header[column] : "";
        const auto isSame = [&](const std::string& each) { return lowered(each) == lowered(name); };
        const bool usable = !name.empty() && !parseNumber(name) &&
                            std::count_if(m_header.begin(), m_header.end(), isSame) == 1;
        m_choices.columns.push_back(usable ? name : std::to_string(column + 1));
    }
    emit changed();
}

}  // namespace groundswell

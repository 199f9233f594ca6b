#include "ui/import/table_choices.h"

#include <algorithm>

#include "core/import/choice_words.h"
#include "core/import/reading/sheet.h"
#include "core/support/text.h"
#include "ui/numbers/numbers.h"

namespace groundswell {
namespace {

/// The control under its accessible name. Hiding the result hides both.
QWidget* captioned(QWidget* control) {
    auto* box = new QWidget;
    QLabel* label = plainLabel(control->accessibleName(), LabelStyle::Muted);
    label->setBuddy(control);
    QVBoxLayout* column = columnLayout(box, 3);
    column->addWidget(label);
    column->addWidget(control);
    return box;
}

/// Adds a sign that the menu does not offer by name.
void selectSign(QComboBox& menu, const QString& sign) {
    if (menu.findData(sign) < 0) menu.addItem(sign, sign);
    menu.setCurrentIndex(menu.findData(sign));
}

using NamedSigns = std::initializer_list<std::pair<const char*, const char*>>;

void addSigns(QComboBox& menu, NamedSigns signs) {
    for (const auto& each : signs) menu.addItem(each.first, QString(each.second));
}

}  // namespace

TableChoices::TableChoices(ImportChoices choices) : m_choices(std::move(choices)) {
    m_layout->addItems({"Who knows whom", "A person, then all contacts", "A row of a matrix",
                        "Contacts, and how many people", "A person, and how many contacts"});
    addSigns(*m_separator, {{"Comma", ","},
                            {"Semicolon", ";"},
                            {"Tab", "\t"},
                            {"Spaces", " "},
                            {"Bar |", "|"},
                            {"Colon", ":"}});
    addSigns(*m_split, {{"A cell is one name", ""},
                        {"Comma", ","},
                        {"Semicolon", ";"},
                        {"Bar |", "|"},
                        {"Slash /", "/"},
                        {"Space", " "},
                        {"A new line", "\n"}});
    m_hasHeader->addItems({"Is data", "Names the columns"});
    m_sheet->setPlaceholderText("Choose one");
    m_sheet->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_sheet->setMinimumContentsLength(10);
    m_nobody->setAccessibleName("Words for no one, between commas");
    layOut();
    connectMenus();
}

void TableChoices::layOut() {
    QHBoxLayout* menus = rowLayout(nullptr, 10);
    for (QComboBox* menu : {m_sheet, m_layout, m_separator, m_hasHeader}) {
        menus->addWidget(captioned(menu));
    }
    menus->addWidget(m_reset, 0, Qt::AlignBottom);
    menus->addStretch(1);

    auto* more = new QWidget;
    QVBoxLayout* ticks = columnLayout(nullptr, 3);
    ticks->addWidget(m_fillDown);
    ticks->addWidget(m_keepZeros);
    QHBoxLayout* row = rowLayout(more, 10);
    row->addWidget(captioned(m_split));
    row->addWidget(captioned(m_nobody), 1);
    row->addLayout(ticks);
    m_more->setTitle("More choices");
    m_more->add(more);

    QVBoxLayout* column = columnLayout(this, 4);
    column->addLayout(menus);
    column->addWidget(m_more);
}

void TableChoices::connectMenus() {
    connect(m_sheet, &QComboBox::activated, this, [this](int index) {
        m_choices = {.sheet = partChoice(m_parts, index)};
        emit changed();
    });
    connect(m_layout, &QComboBox::activated, this,
            [this](int index) { take({.choices = {.layout = static_cast<TableLayout>(index)}}); });
    connect(m_separator, &QComboBox::activated, this, [this] {
        m_choices.separator = m_separator->currentData().toString().at(0).toLatin1();
        m_choices.columns.clear();
        announce();
    });
    connect(m_hasHeader, &QComboBox::activated, this, [this](int index) {
        m_choices.header = index == 1;
        // Their names may be about to go.
        for (std::size_t i = 0; i < std::min(m_choices.columns.size(), m_columns.size()); ++i) {
            m_choices.columns[i] = std::to_string(m_columns[i] + 1);
        }
        announce();
    });
    connect(m_split, &QComboBox::activated, this, [this] {
        m_choices.split = m_split->currentData().toString().toStdString();
        announce();
    });
    connect(m_nobody, &QLineEdit::textEdited, this, [this](const QString& words) {
        m_choices.nobody = parseNobody(words.toStdString());
        announce();
    });
    connect(m_fillDown, &QCheckBox::clicked, this, [this](bool ticked) {
        m_choices.fillDown = ticked;
        announce();
    });
    connect(m_keepZeros, &QCheckBox::clicked, this, [this](bool ticked) {
        m_choices.keepZeros = ticked;
        announce();
    });
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_choices = {};
        emit changed();
    });
}

void TableChoices::take(const Answer& answer) {
    m_choices = answer.after(m_choices);
    announce();
}

void TableChoices::replace(ImportChoices choices) {
    m_choices = std::move(choices);
    announce();
}

void TableChoices::chooseColumns(TableLayout layout, const std::vector<std::string>& columns) {
    m_choices.layout = columns.empty() ? std::nullopt : std::optional(layout);
    m_choices.columns = columns;
    announce();
}

void TableChoices::announce() {
    if (m_choices.sheet.empty() && m_sheet->currentIndex() >= 0) {
        m_choices.sheet = partChoice(m_parts, m_sheet->currentIndex());
    }
    emit changed();
}

void TableChoices::showReading(const FilePreview& preview) {
    showParts(preview.parts, preview.part);
    m_reset->setEnabled(m_choices != ImportChoices{});
    const auto& table = preview.table;
    m_layout->parentWidget()->setVisible(table.has_value());
    m_hasHeader->parentWidget()->setVisible(table.has_value());
    // A sheet's cells are apart already, unless a text was pasted into its one column.
    m_separator->parentWidget()->setVisible(
        table && (table->separator != worksheetSeparator || table->columnCount() == 1));
    m_more->setVisible(
        table && (table->layout == TableLayout::Links || table->layout == TableLayout::Lists));
    if (table) showTable(*table);
    setVisible(table || !m_parts.empty() || m_reset->isEnabled());
}

void TableChoices::showNetworks(const std::vector<std::string>& names) {
    if (!names.empty()) showParts(names, findPart(names, m_choices.sheet));
}

void TableChoices::showParts(const std::vector<std::string>& names,
                             std::optional<std::size_t> part) {
    m_parts = names;
    m_sheet->clear();
    for (const std::string& name : names) {
        m_sheet->addItem(name.empty() ? QString("Number %1").arg(m_sheet->count() + 1)
                                      : qText(excerpt(name)));
    }
    m_sheet->setCurrentIndex(part && !names.empty() ? static_cast<int>(*part) : -1);
    m_sheet->parentWidget()->setVisible(!names.empty());
}

void TableChoices::showTable(const TablePreview& table) {
    m_columns = table.columns;
    if (table.separator == worksheetSeparator) {
        m_separator->setCurrentIndex(-1);
    } else {
        selectSign(*m_separator, QChar(table.separator));
    }
    selectSign(*m_split, qText(table.split));
    m_layout->setCurrentIndex(static_cast<int>(table.layout));
    m_hasHeader->setCurrentIndex(table.header.empty() ? 0 : 1);
    m_fillDown->setChecked(table.fillDown);
    m_keepZeros->setChecked(m_choices.keepZeros);
    m_nobody->setPlaceholderText(m_choices.nobody ? "No word means that"
                                                  : "N/A, none, unknown and the like");
    // What is being typed stays as it is.
    const std::vector<std::string> words = m_choices.nobody.value_or(std::vector<std::string>());
    if (parseNobody(m_nobody->text().toStdString()) != words) {
        m_nobody->setText(qTexts(words).join(", "));
    }
}

}  // namespace groundswell

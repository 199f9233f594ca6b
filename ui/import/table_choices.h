#pragma once

#include <array>

#include "core/import/network_file.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// A row of menus that show how a table is being read, and let the user overrule it. Only what the
/// user picks becomes a choice: the rest goes on following the content.
class TableChoices : public QWidget {
    Q_OBJECT

public:
    explicit TableChoices(ImportChoices choices);

    const ImportChoices& choices() const { return m_choices; }
    void showReading(const TablePreview& preview);

signals:
    void changed();

private:
    void chooseColumn(std::size_t end);

    ImportChoices m_choices;
    std::vector<std::string> m_header;
    QComboBox* m_layout = makeComboBox("Each row is");
    QComboBox* m_separator = makeComboBox("Separator");
    QComboBox* m_hasHeader = makeComboBox("First row");
    std::array<QComboBox*, 2> m_columns{makeComboBox("First column"),
                                        makeComboBox("Second column")};
    std::array<QLabel*, 2> m_columnLabels{};
    QToolButton* m_reset = iconButton("reset", "Work it out from the file again");
};

}  // namespace groundswell

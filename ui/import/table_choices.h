#pragma once

#include <QCheckBox>
#include <QLineEdit>

#include "core/import/network_file.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Menus that show how a file is being read, and let the user overrule it. Only what the user picks
/// becomes a choice: the rest goes on following the content.
class TableChoices : public QWidget {
    Q_OBJECT

public:
    explicit TableChoices(ImportChoices choices);

    const ImportChoices& choices() const { return m_choices; }
    void showReading(const FilePreview& preview);
    /// For a file whose networks are known only once it has been read.
    void showNetworks(const std::vector<std::string>& names);

    void take(const Answer& answer);
    void replace(ImportChoices choices);
    void chooseColumns(TableLayout layout, const std::vector<std::string>& columns);

signals:
    void changed();

private:
    void layOut();
    void connectMenus();
    void showParts(const std::vector<std::string>& names, std::optional<std::size_t> part);
    void showTable(const TablePreview& table);
    /// Keeps the sheet that is shown, since another might suit the new choices too.
    void announce();

    ImportChoices m_choices;
    std::vector<std::string> m_parts;
    std::vector<std::size_t> m_columns;  ///< Those that are being read.
    QComboBox* m_sheet = makeComboBox("Sheet or part");
    QComboBox* m_layout = makeComboBox("Each row is");
    QComboBox* m_separator = makeComboBox("Separator");
    QComboBox* m_hasHeader = makeComboBox("First row");
    QToolButton* m_reset = iconButton("reset", "Work it out from the file again");
    Section* m_more = new Section("import-choices", false);
    QComboBox* m_split = makeComboBox("Between names in a cell");
    QLineEdit* m_nobody = new QLineEdit;
    QCheckBox* m_fillDown = new QCheckBox("An empty cell repeats the name above");
    QCheckBox* m_keepZeros = new QCheckBox("A weight of 0 is a link too");
};

}  // namespace groundswell

#pragma once

#include <optional>

#include "core/import/network_file.h"
#include "ui/tables/table_widget.h"
#include "ui/widgets/controls.h"
#include "ui/words/wording.h"

namespace groundswell {

/// What a reading gives, in terms that show a wrong one: how many people and links, who is best
/// connected, and whom that person knows.
class ImportResult : public QWidget {
public:
    explicit ImportResult(const Appearance& appearance);

    /// Shows dashes if there is no network.
    void showNetwork(const std::optional<ImportedNetwork>& imported, const Wording& words);

private:
    TableWidget* m_counts;
    TableWidget* m_best;
    QLabel* m_example = plainLabel({}, LabelStyle::Muted);
};

}  // namespace groundswell

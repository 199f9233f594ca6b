#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <optional>

#include "ui/charts/chart_widget.h"
#include "ui/document/workspace.h"
#include "ui/editors/audience_size_offer.h"
#include "ui/import/import_result.h"
#include "ui/import/link_choices.h"
#include "ui/import/remark_list.h"
#include "ui/import/role_table.h"
#include "ui/import/table_choices.h"

namespace groundswell {

/// Reads a network file in the background and shows what is in it. Accepting makes it the
/// scenario's network, as one undo step; cancelling stops the reading and changes nothing.
class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, Workspace& workspace, QString path);

    /// The result where the people are customers, and so no audience.
    static constexpr int areCustomers = 2;

    void done(int result) override;

private:
    void layOut();
    QWidget* makeCustomersQuestion();
    void read();
    void showPreview(const FilePreview& preview);
    /// Shows `m_imported`, or else the problem, or else that reading goes on.
    void showOutcome(const QString& problem = {}, const std::vector<Answer>& answers = {});

    Workspace& m_workspace;
    QString m_path;
    std::optional<ImportedNetwork> m_imported;
    QLabel* m_format = plainLabel({}, LabelStyle::Muted);
    TableChoices* m_choices;
    RoleTable* m_table;
    LinkChoices* m_links = new LinkChoices;
    RemarkList* m_remarks;
    ImportResult* m_result;
    ChartWidget* m_chart;
    QProgressBar* m_progress = new QProgressBar;
    AudienceSizeOffer* m_resize = new AudienceSizeOffer;
    QDialogButtonBox* m_buttons;
    QWidget* m_customersQuestion = makeCustomersQuestion();
    bool m_isAudience = false;  ///< The user has said so.
    JobRunner m_reader;
};

/// Opens the dialog for this file, after asking for one if the path is empty.
void offerImport(QWidget* parent, Workspace& workspace, QString path);

}  // namespace groundswell

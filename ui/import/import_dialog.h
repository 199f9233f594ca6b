#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <optional>

#include "ui/charts/chart_widget.h"
#include "ui/document/workspace.h"
#include "ui/editors/audience_size_offer.h"
#include "ui/import/table_choices.h"
#include "ui/tables/table_widget.h"

namespace groundswell {

/// Reads a network file in the background and shows what is in it. Accepting makes it the
/// scenario's network, as one undo step; cancelling stops the reading and changes nothing.
class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, Workspace& workspace, QString path);

    void done(int result) override;

private:
    void layOut();
    void read();
    void showRows(const std::optional<TablePreview>& preview);
    /// Shows `m_imported`, or else the problem, or else that reading goes on.
    void showOutcome(const QString& problem = {});

    Workspace& m_workspace;
    QString m_path;
    std::optional<ImportedNetwork> m_imported;
    QLabel* m_format = plainLabel({}, LabelStyle::Muted);
    TableChoices* m_choices;
    TableWidget* m_rows;
    TableWidget* m_counts;
    ChartWidget* m_chart;
    QLabel* m_notes = plainLabel({}, LabelStyle::Note);
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QProgressBar* m_progress = new QProgressBar;
    AudienceSizeOffer* m_resize = new AudienceSizeOffer;
    QDialogButtonBox* m_buttons;
    JobRunner m_reader;
};

/// Opens the dialog for this file, after asking for one if the path is empty.
void offerImport(QWidget* parent, Workspace& workspace, QString path);

}  // namespace groundswell

#include "ui/window/help.h"

#include <QApplication>
#include <QTextBlock>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "ui/widgets/dialogs.h"

namespace groundswell {

void showHelp(QWidget* parent) {
    auto* dialog = parent->findChild<QDialog*>("help");
    if (!dialog) {
        dialog = new QDialog(parent);
        dialog->setObjectName("help");
        dialog->setWindowTitle("How it works");
        dialog->resize(680, 620);
        auto* page = new QTextBrowser;
        page->setAccessibleName(dialog->windowTitle());
        page->setSource(QUrl("qrc:/help/idea.md"));
        page->document()->setDocumentMargin(20);
        for (QTextBlock block = page->document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            format.setTopMargin(format.headingLevel() > 1 ? 18 : 4);
            format.setLineHeight(120, QTextBlockFormat::ProportionalHeight);
            QTextCursor(block).setBlockFormat(format);
        }
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(page);
        column->addWidget(buttons);
    }
    dialog->show();
    dialog->activateWindow();
}

void showAbout(QWidget* parent) {
    showMessage(parent, QMessageBox::NoIcon, "Groundswell " + QApplication::applicationVersion(),
                "Plans a campaign on a social network, after K. Kandhway and J. Kuri, “Campaigning "
                "in Heterogeneous Social Networks: Optimal Control of SI Information Epidemics” "
                "(arXiv:1512.07966).\n\n"
                "Free software under the GNU General Public License, version 3, with no warranty.");
}

}  // namespace groundswell

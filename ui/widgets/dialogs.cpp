#include "ui/widgets/dialogs.h"

#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

#include "core/support/failure_text.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

QString chosenPath(QFileDialog& dialog) {
    QSettings settings;
    if (dialog.exec() != QDialog::Accepted) return {};
    QString path = dialog.selectedFiles().value(0);
    settings.setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

QString lastFolder() {
    return QSettings().value("folder", QDir::homePath()).toString();
}

}  // namespace

QMessageBox::StandardButton showMessage(QWidget* parent, QMessageBox::Icon icon,
                                        const QString& heading, const QString& text,
                                        QMessageBox::StandardButtons buttons) {
    QMessageBox box(icon, "Groundswell", {}, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    // Not as informative text, which Qt 6.4 would read as markup.
    box.setText(heading + "\n\n" + text);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

bool attempt(QWidget* parent, const QString& heading, const std::function<void()>& action) {
    std::string cause;
    try {
        action();
        return true;
    } catch (const InputError& error) {
        cause = error.plain();
    } catch (const std::exception& error) {
        cause = failureText(error);
    }
    showMessage(parent, QMessageBox::Warning, heading + '.', QString::fromStdString(cause));
    return false;
}

QString askForOpenPath(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

QString askForSavePath(QWidget* parent, const QString& name, const QString& suffix,
                       const QString& kind) {
    QFileDialog dialog(parent, "Save", lastFolder(), QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    static const QRegularExpression unsafe(R"([\\/:*?"<>|\x00-\x1f]+)");
    dialog.selectFile(QString(name).replace(unsafe, " ").simplified().left(60) + '.' + suffix);
    QString path = chosenPath(dialog);
    if (path.isEmpty() || path.endsWith('.' + suffix, Qt::CaseInsensitive)) return path;

    // A name such as "plan 1.5" has an ending already, as the dialog sees it.
    const QString completed = path + '.' + suffix;
    const bool refused =
        QFile::exists(completed) &&
        showMessage(parent, QMessageBox::Warning, QString("%1 exists.").arg(completed),
                    "Replace it?", QMessageBox::Yes | QMessageBox::No) != QMessageBox::Yes;
    return refused ? QString() : completed;
}

QDialogButtonBox* acceptButtons(QDialog& dialog, const QString& accept) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(accept);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

}  // namespace groundswell

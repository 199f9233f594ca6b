#include "ui/document/export_dialogs.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QFormLayout>
#include <QLabel>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QSpinBox>

#include "core/files/csv_writer.h"
#include "core/support/text_file.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

std::optional<PictureOptions> askForOptions(QWidget* parent, const Picture& picture,
                                            const QString& format) {
    QDialog dialog(parent);
    dialog.setWindowTitle(QString("Save as %1").arg(format.toUpper()));
    auto* form = new QFormLayout(&dialog);
    auto* preview = new QLabel;
    preview->setFixedSize(520, 280);
    preview->setAlignment(Qt::AlignCenter);
    preview->setAccessibleName("Preview");
    form->addRow(preview);
    const auto addSide = [&](const QString& name, int pixels) {
        auto* box = new QSpinBox;
        box->setRange(smallestPictureSide, largestPictureSide);
        box->setSuffix(" pixels");
        box->setValue(pixels * (format == "png" ? 2 : 1));
        form->addRow(name, box);
        return box;
    };
    QSpinBox* width = addSide("&Width", picture.size.width());
    QSpinBox* height = addSide("&Height", picture.size.height());
    auto* caption = new QCheckBox("Add a &caption with the settings");
    auto* bare = new QCheckBox("&Bare, with no frame or title, as for a journal");
    auto* dark = new QCheckBox("&Dark background");
    caption->setChecked(true);
    form->addRow(caption);
    form->addRow(bare);
    form->addRow(dark);
    QObject::connect(bare, &QCheckBox::toggled, caption,
                     [caption](bool on) { caption->setChecked(!on); });
    form->addRow(acceptButtons(dialog, "Save…"));

    const auto options = [=] {
        return PictureOptions{{width->value(), height->value()},
                              dark->isChecked(),
                              caption->isChecked(),
                              bare->isChecked()};
    };
    const auto showPreview = [&] {
        PictureOptions reduced = options();
        reduced.size.scale(preview->size() * dialog.devicePixelRatio(), Qt::KeepAspectRatio);
        QPixmap pixmap = QPixmap::fromImage(renderPicture(picture, reduced));
        pixmap.setDevicePixelRatio(dialog.devicePixelRatio());
        preview->setPixmap(pixmap);
    };
    for (QSpinBox* box : {width, height}) {
        QObject::connect(box, &QSpinBox::valueChanged, &dialog, showPreview);
    }
    for (QCheckBox* box : {caption, bare, dark}) {
        QObject::connect(box, &QCheckBox::toggled, &dialog, showPreview);
    }
    showPreview();
    if (dialog.exec() != QDialog::Accepted) return {};
    return options();
}

}  // namespace

bool waitForWholeAnswer(QWidget* parent, Workspace& workspace) {
    const Planner& planner = workspace.planner;
    workspace.document.endDrag();
    if (planner.isWorking()) {
        QEventLoop quietly;
        QProgressDialog dialog("Finishing the answer first…", "Cancel", 0, 0, parent);
        dialog.reset();  // or it would show itself
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
            if (planner.isWorking()) return;
            quietly.quit();
            dialog.accept();
        });
        poll.start(std::chrono::milliseconds(10));
        // Most waits are too short for a dialog to be more than a flash.
        QTimer::singleShot(std::chrono::milliseconds(300), &quietly, &QEventLoop::quit);
        quietly.exec(QEventLoop::ExcludeUserInputEvents);
        if (planner.isWorking() && dialog.exec() != QDialog::Accepted) return false;
    }
    if (!planner.result()) emit workspace.announced("There is no plan to export.");
    return planner.result() != nullptr;
}

void saveWhereAsked(QWidget* parent, Workspace& workspace, const QString& title,
                    const QString& format, const std::function<void(const QString&)>& save) {
    const QString path =
        askForSavePath(parent, title, format, QString("%1 files").arg(format.toUpper()));
    if (!path.isEmpty() && attempt(parent, "The file was not saved", [&] { save(path); })) {
        emit workspace.announced(QString("Saved %1").arg(path));
    }
}

void askToSavePicture(QWidget* parent, Workspace& workspace, const Picture& picture,
                      const QString& format) {
    const std::optional<PictureOptions> options = askForOptions(parent, picture, format);
    if (!options) return;
    saveWhereAsked(parent, workspace, picture.title, format,
                   [&](const QString& path) { savePicture(picture, path, *options); });
}

DecimalMark spreadsheetMark() {
    return QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
}

void askToSaveTable(QWidget* parent, Workspace& workspace, const Table& table,
                    const QString& title) {
    saveWhereAsked(parent, workspace, title, "csv", [&](const QString& path) {
        writeFile(nativePath(path), csvText(table, spreadsheetMark()));
    });
}

}  // namespace groundswell

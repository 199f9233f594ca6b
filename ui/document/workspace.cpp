#include "ui/document/workspace.h"

#include <QApplication>
#include <QClipboard>

#include "ui/document/export_dialogs.h"
#include "ui/words/rule_text.h"

namespace groundswell {

Workspace::Workspace() {
    connect(&document, &Document::dragEnded, this, &ChartHost::dragEnded);
    connect(&planner, &Planner::changed, this, &ChartHost::outOfDateChanged);
}

void Workspace::setCaveat(Note caveat) {
    if (caveat.text.isEmpty() && m_caveat.text.isEmpty()) return;
    m_caveat = std::move(caveat);
    emit caveatChanged();
}

void Workspace::setHeading(std::optional<ViewHeading> heading) {
    m_heading = std::move(heading);
    emit headingChanged();
}

QString Workspace::planCaption() const {
    const Campaign& campaign = *planner.result()->campaign;
    return (settingsCaption(campaign.scenario, appearance.units()) + '\n' +
            rulesCaption(campaign, appearance.units()))
        .trimmed();
}

QString Workspace::exportCaption() const {
    return planner.result() ? (planCaption() + '\n' + m_caveat.text).trimmed() : QString();
}

void Workspace::addExportActions(QMenu& menu, QWidget* parent,
                                 const std::function<Picture()>& picture,
                                 const std::function<Table()>& table) {
    const auto add = [&](const QString& text, const std::function<void()>& run) {
        menu.addAction(text, parent, [this, parent, run] {
            if (waitForWholeAnswer(parent, *this)) run();
        });
    };
    const auto addFormat = [&](const QString& text, const QString& format) {
        add(text, [this, parent, picture, format] {
            askToSavePicture(parent, *this, picture(), format);
        });
    };
    add("&Copy image", [this, picture] {
        QApplication::clipboard()->setImage(renderPicture(picture()));
        emit announced("The picture is on the clipboard.");
    });
    addFormat("Save as &PNG…", "png");
    addFormat("Save as &SVG…", "svg");
    addFormat("Save as PD&F…", "pdf");
    add("Save &data as CSV…", [this, parent, picture, table] {
        askToSaveTable(parent, *this, table(), picture().title);
    });
}

}  // namespace groundswell

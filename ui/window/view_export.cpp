#include "ui/window/view_export.h"

#include "core/support/input_error.h"
#include "ui/report/report.h"
#include "ui/window/view_kinds.h"

namespace groundswell {

QStringList exportableViews() {
    QStringList keys;
    for (const ViewKind& kind : viewKinds()) keys << kind.key;
    return keys << "report";
}

QStringList exportView(const Project& project, const ViewExport& request) {
    Workspace workspace;
    workspace.appearance.setUnits(request.units);
    workspace.document.reset(project);
    workspace.activity.waitUntilIdle();
    if (const auto& problem = workspace.planner.problem()) {
        throw NoResult(problem->message.toStdString());
    }

    std::unique_ptr<View> view;
    for (const ViewKind& kind : viewKinds()) {
        if (kind.key == request.view) view.reset(kind.make(workspace));
    }
    if (view) view->setActive(true);
    workspace.activity.waitUntilIdle();
    savePicture(view ? view->picture() : reportPicture(workspace), request.path,
                {request.size, request.dark, !request.bare, request.bare});
    return qTexts(workspace.planner.result()->notices);
}

}  // namespace groundswell

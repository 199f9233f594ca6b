#include "ui/editors/switch_editor.h"

namespace groundswell {

QCheckBox* makeSwitch(Workspace& workspace, const std::string& key) {
    const Input& input = parameter(key).planner;
    Document& document = workspace.document;
    auto* box = new QCheckBox(qText(input.name));
    box->setObjectName(qText(key));
    box->setToolTip(qText(input.help));
    const auto refresh = [box, &input, &document] {
        if (input.appliesTo(document.scenario())) {
            box->setChecked(input.get(document.scenario()) > 0);
        }
    };
    QObject::connect(&document, &Document::changed, box, refresh);
    QObject::connect(box, &QCheckBox::clicked, box, [&input, &document](bool on) {
        document.edit(qText(input.name),
                      [&](Project& project) { input.set(project.scenario, on ? 1 : 0); });
    });
    refresh();
    return box;
}

}  // namespace groundswell

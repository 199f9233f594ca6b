#include "ui/window/presenter_bar.h"

#include <QSettings>

#include "ui/editors/network_chooser.h"
#include "ui/editors/value_editor.h"
#include "ui/window/view_kinds.h"

namespace groundswell {
namespace {

constexpr int mostPresenterSliders = 4;
/// Stands for the menu of networks among the keys of parameters.
constexpr auto networkKey = "network";

}  // namespace

PresenterBar::PresenterBar(Workspace& workspace, QAction* leave)
    : m_workspace(workspace),
      m_keys(QSettings()
                 .value("presenterSliders", QStringList{"budget", "spreading_rate", networkKey})
                 .toStringList()) {
    setObjectName("presenterBar");
    QToolButton* more = iconButton("menu", "Views, sliders and the way out");
    more->setIconSize({24, 24});
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    for (const ViewKind& kind : viewKinds()) {
        more->menu()->addAction(kind.title, this,
                                [&workspace, &kind] { emit workspace.viewRequested(kind.key); });
    }
    more->menu()->addSeparator();
    offerSliders(*more->menu()->addMenu("Sliders"));
    more->menu()->addAction("Stop presenting\tEsc", leave, &QAction::trigger);

    rowLayout(m_sliders, 32);
    QHBoxLayout* row = rowLayout(this, 16);
    row->setContentsMargins(20, 8, 10, 8);
    row->addWidget(m_sliders, 1);
    row->addWidget(more);
}

void PresenterBar::offerSliders(QMenu& menu) {
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu] {
        menu.clear();
        offer(menu, networkKey, "Network");
        for (const Parameter& each : parameters()) {
            const Scenario& scenario = m_workspace.document.scenario();
            const Input input =
                withChannelName(scenario, each).input(m_workspace.appearance.units());
            if (input.span && (!each.lever || input.appliesTo(scenario))) {
                offer(menu, qText(each.key), qText(input.name));
            }
        }
    });
}

void PresenterBar::offer(QMenu& menu, const QString& key, const QString& name) {
    QAction* item = menu.addAction(name, this, [this, key] {
        if (!m_keys.removeOne(key)) m_keys.append(key);
        if (m_keys.size() > mostPresenterSliders) m_keys.removeFirst();
        QSettings().setValue("presenterSliders", m_keys);
        if (isVisible()) rebuild();
    });
    item->setCheckable(true);
    item->setChecked(m_keys.contains(key));
}

void PresenterBar::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void PresenterBar::rebuild() {
    qDeleteAll(m_sliders->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    auto* row = static_cast<QHBoxLayout*>(m_sliders->layout());
    if (m_keys.contains(networkKey)) {
        row->addWidget(new NetworkChooser(m_workspace), 0, Qt::AlignVCenter);
    }
    for (const Parameter& each : parameters()) {
        if (!m_keys.contains(qText(each.key))) continue;
        row->addWidget(new ValueEditor(m_workspace, each.key), 1);
    }
}

}  // namespace groundswell

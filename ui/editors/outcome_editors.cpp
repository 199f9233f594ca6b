#include "ui/editors/outcome_editors.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

#include "core/network/people.h"
#include "core/studies/worth_from_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

std::optional<OutcomeWords> askForOutcome(QWidget* parent, const OutcomeWords& usual) {
    QDialog dialog(parent);
    dialog.setWindowTitle("What counts");
    auto* one = new QLineEdit(qText(usual.one));
    auto* many = new QLineEdit(qText(usual.many));
    QDialogButtonBox* buttons = acceptButtons(dialog, "OK");
    auto* form = new QFormLayout(&dialog);
    form->addRow("&One", one);
    form->addRow("&Many", many);
    form->addRow(buttons);
    const auto check = [&] {
        buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(!one->text().trimmed().isEmpty() && !many->text().trimmed().isEmpty());
    };
    for (QLineEdit* box : {one, many}) {
        constexpr int longest = 40;
        box->setMaxLength(std::max<int>(longest, box->text().size()));
        QObject::connect(box, &QLineEdit::textChanged, &dialog, check);
    }
    one->selectAll();
    if (dialog.exec() != QDialog::Accepted) return {};
    return OutcomeWords{one->text().trimmed().toStdString(), many->text().trimmed().toStdString()};
}

/// The usual ones, and the scenario's own if it is none of them.
std::vector<OutcomeWords> outcomesToOffer(const Display& display) {
    std::vector<OutcomeWords> all{{"sign-up", "sign-ups"},
                                  {"order", "orders"},
                                  {"donation", "donations"},
                                  {"vaccination", "vaccinations"}};
    if (display.outcome && std::ranges::find(all, *display.outcome) == all.end()) {
        all.push_back(*display.outcome);
    }
    return all;
}

}  // namespace

QWidget* makeOutcomeChooser(Workspace& workspace) {
    Document& document = workspace.document;
    QComboBox* choices = makeComboBox("What counts");
    auto* row = new QWidget;
    row->setToolTip(
        "What you count. Only those who have done it talk, and prices are for one of them.");
    QHBoxLayout* layout = rowLayout(row);
    layout->addWidget(plainLabel("What counts"), 1);
    layout->addWidget(choices);
    const auto show = [choices, &document] {
        if (document.isDragging()) return;
        const Display& display = document.scenario().display;
        choices->clear();
        choices->addItem("People who hear");
        for (const OutcomeWords& each : outcomesToOffer(display)) {
            const QString word = qText(each.many);
            choices->addItem(word.left(1).toUpper() + word.mid(1));
            if (display.outcome == each) choices->setCurrentIndex(choices->count() - 1);
        }
        choices->addItem("Another word…");
    };
    choices->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choices->setMinimumContentsLength(13);
    QObject::connect(&document, &Document::changed, choices, show);
    QObject::connect(
        choices, &QComboBox::activated, choices, [choices, show, &document](int index) {
            const Display display = document.scenario().display;
            const std::vector<OutcomeWords> offered = outcomesToOffer(display);
            std::optional<OutcomeWords> words;
            if (index > std::ssize(offered)) {
                words = askForOutcome(
                    choices, display.outcome.value_or(OutcomeWords{"first order", "first orders"}));
                if (!words) return show();
            } else if (index > 0) {
                words = offered[index - 1];
            }
            document.edit("What counts",
                          [&](Project& project) { project.scenario.display.outcome = words; });
            show();
        });
    show();
    return row;
}

QWidget* makeWorthByGroupButton(Workspace& workspace) {
    auto* button = new QPushButton("Worth by group");
    button->setToolTip(
        "Where groups differ in worth, the plan goes for the most worth and not the most heads.");
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, button, [button, menu, &workspace] {
        menu->clear();
        menu->addAction("Type it in the table of groups", button, [&workspace] {
            if (workspace.document.scenario().value.largest() > 0) {
                return emit workspace.viewRequested("audience");
            }
            emit workspace.announced(
                "First say what each one is worth to you. The table of groups then has a column "
                "for it.");
        });
        const SharedResult result = workspace.planner.result();
        if (!result || workspace.planner.problem() || !plansOnPeople(result->scenario())) return;
        for (const auto& column : columnsOf(*contactListOf(result->scenario().network))) {
            menu->addAction(
                QString("Take it from “%1”").arg(qText(column->name).replace('&', "&&")), button,
                [button, result, name = column->name, &workspace] {
                    attempt(button, "The column was not used", [&] {
                        const PerGroup worth = worthFromColumn(*result->campaign, name);
                        workspace.document.edit("Worth by group", [&](Project& project) {
                            project.scenario.value = worth;
                        });
                    });
                });
        }
    });
    return button;
}

}  // namespace groundswell

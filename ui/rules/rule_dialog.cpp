#include "ui/rules/rule_dialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <algorithm>

#include "core/scenario/inheritance.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/regrouping.h"
#include "core/support/input_error.h"
#include "ui/rules/period_chooser.h"
#include "ui/rules/rule_steps.h"
#include "ui/rules/sum_chooser.h"
#include "ui/widgets/dialogs.h"
#include "ui/words/days.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

/// Each control changes only its own part of the rule, so that what a file says more finely than a
/// box can show stays as it is.
class RuleDialog : public QDialog {
public:
    RuleDialog(QWidget* parent, Scenario scenario, Units units, std::size_t index, Rule draft)
        : QDialog(parent),
          m_scenario(std::move(scenario)),
          m_audience(audienceIfValid(m_scenario)),
          m_words(units, m_scenario),
          m_index(index),
          m_rule(std::move(draft)) {
        const bool isNew = index == m_scenario.rules.size();
        setWindowTitle(isNew ? "Add a rule" : QString("Change rule %1").arg(index + 1));
        m_sentence->setFont(paintFont(15, QFont::DemiBold));
        m_steps->setWordWrap(true);

        if (m_rule.isFloor()) {
            addFloor();
        } else {
            addBounds();
        }

        QDialogButtonBox* buttons = acceptButtons(*this, isNew ? "Add" : "OK");
        m_accept = buttons->button(QDialogButtonBox::Ok);

        auto* column = new QVBoxLayout(this);
        column->setSpacing(10);
        column->addWidget(m_sentence);
        column->addLayout(m_form);
        column->addWidget(m_steps);
        column->addWidget(m_problem);
        column->addStretch();
        column->addWidget(buttons);
        // Rows come and go, and a person who is about to press a button should not have to chase
        // it.
        setMinimumSize(470, m_floor ? 220 : 370);

        refresh();
        if (m_floor) {
            m_floor->setFocus();
            m_floor->selectAll();
        } else if (!m_sum->focusSum()) {
            m_period->setFocus();
        }
    }

    /// The scenario with the rule in it, and with steps if the rule needs them.
    Scenario outcome() const {
        Scenario scenario = m_scenario;
        scenario.rules.resize(std::max(scenario.rules.size(), m_index + 1));
        Rule& rule = scenario.rules[m_index] = m_rule;
        if (rule.isBlackout()) rule.each.reset();
        if (rule.from == 0.0) rule.from.reset();
        addMissingSteps(scenario, m_words.units());
        return scenario;
    }

private:
    void addBounds() {
        m_sum = new SumChooser(m_rule, m_scenario, m_words.units());
        m_period = new PeriodChooser(m_rule, m_scenario, m_words.units());
        m_form->addRow("&Spend", m_sum);
        addLevers();
        addGroups();
        m_form->addRow("&When", m_period);
        addRepetition();
        connect(m_sum, &SumChooser::changed, this, &RuleDialog::refresh);
        connect(m_period, &PeriodChooser::changed, this, &RuleDialog::refresh);
    }

    void addFloor() {
        m_floor = new QLineEdit(formatShare(m_rule.reached.value_or(0), 6));
        m_floor->setAccessibleName("Share to reach");
        m_form->addRow("&Reach at least", m_floor);
        addGroups();
        connect(m_floor, &QLineEdit::textChanged, this, [this](const QString& typed) {
            if (const auto share = Unit{Notation::Percent}.parse(typed)) m_rule.reached = share;
            refresh();
        });
    }

    void addLevers() {
        QComboBox* choice = makeComboBox("On");
        std::vector<Rule> subjects{{}, {.lever = LeverKind::Ads}, {.lever = LeverKind::Reward}};
        choice->addItems({m_words.pick("Advertising and rewards together", "Both controls"),
                          m_words.pick("Advertising", "Direct recruitment"),
                          m_words.lever(Lever::reward())});
        for (const Lever each : m_scenario.levers.channels()) {
            if (!m_scenario.hasNamedChannels()) break;
            subjects.push_back({.lever = LeverKind::Ads, .channel = each.index});
            choice->addItem(m_words.lever(each));
        }
        for (int i = 0; i < choice->count(); ++i) {
            if (subjects[i].lever == m_rule.lever && subjects[i].channel == m_rule.channel) {
                choice->setCurrentIndex(i);
            }
        }
        m_form->addRow("&On", choice);
        connect(choice, &QComboBox::currentIndexChanged, this, [this, subjects](int index) {
            m_rule.lever = subjects.at(index).lever;
            m_rule.channel = subjects.at(index).channel;
            refresh();
        });
    }

    /// The menu has everyone, then each group, and then a list to tick several.
    void addGroups() {
        const std::size_t count =
            m_audience ? m_audience->groups.size() : statedGroupCount(m_scenario);
        std::erase_if(m_rule.groups, [count](std::size_t group) { return group >= count; });
        QComboBox* choice = makeComboBox("For");
        choice->addItem(m_rule.isFloor() ? "Every group" : "Everyone");
        for (std::size_t m = 0; m < count; ++m) {
            const QString name =
                m_audience ? m_words.group(*m_audience, m) : QString("Group %1").arg(m + 1);
            choice->addItem(name);
            m_groups->addItem(name);
        }
        choice->addItem("Several groups");
        const int several = choice->count() - 1;
        if (!m_rule.groups.empty()) {
            choice->setCurrentIndex(
                m_rule.groups.size() > 1 ? several : static_cast<int>(m_rule.groups[0]) + 1);
        }
        m_groups->setAccessibleName("Groups");
        m_groups->setFixedHeight(88);
        m_form->addRow("&For", choice);
        m_form->addRow(QString(), m_groups);
        showGroups(choice->currentIndex() == several);

        connect(choice, &QComboBox::currentIndexChanged, this, [this, several](int index) {
            if (index != several) m_rule.groups.assign(index > 0 ? 1 : 0, index - 1);
            showGroups(index == several);
            refresh();
        });
        connect(m_groups, &QListWidget::itemChanged, this, [this] {
            m_rule.groups.clear();
            for (int m = 0; m < m_groups->count(); ++m) {
                if (m_groups->item(m)->checkState() == Qt::Checked) m_rule.groups.push_back(m);
            }
            refresh();
        });
    }

    void showGroups(bool shown) {
        const QSignalBlocker quiet(m_groups);
        for (int m = 0; m < m_groups->count(); ++m) {
            const bool named = std::count(m_rule.groups.begin(), m_rule.groups.end(), m) > 0;
            m_groups->item(m)->setCheckState(named ? Qt::Checked : Qt::Unchecked);
        }
        m_form->setRowVisible(m_groups, shown);
    }

    void addRepetition() {
        m_repetition = makeComboBox("Counted");
        m_repetition->addItem("In all", 0.0);
        const auto add = [this](const QString& name, double length) {
            const bool chosen = m_rule.each && isSameNumber(*m_rule.each, length);
            m_repetition->addItem(name, length);
            if (chosen) m_repetition->setCurrentIndex(m_repetition->count() - 1);
        };
        const auto addLength = [&](double length) {
            add(m_words.pick("In each stretch of %1 days", "In each interval of %1")
                    .arg(formatNumber(m_words.time(length), 4)),
                length);
        };
        if (m_words.isPaper()) {
            addLength(m_scenario.step.value_or(m_scenario.duration / 10));
        } else {
            add("Each week", m_scenario.timeOfDay(daysPerWeek));
            add("Each day", m_scenario.timeOfDay(1));
        }
        if (m_rule.each && m_repetition->currentIndex() == 0) addLength(*m_rule.each);
        m_form->addRow("&Counted", m_repetition);
        connect(m_repetition, &QComboBox::currentIndexChanged, this, [this](int index) {
            m_rule.each = m_repetition->currentData().toDouble();
            if (index == 0) m_rule.each.reset();
            refresh();
        });
    }

    /// What is wrong with the rule alone. A clash with others is for the planner to find.
    QString problem() const {
        const Unit percent{Notation::Percent};
        QString typing = m_floor ? typingProblem(m_floor->text(), percent.parse(m_floor->text()),
                                                 {0, 1}, percent)
                                 : m_sum->problem();
        if (!typing.isEmpty()) return typing;
        if (!m_groups->isHidden() && m_rule.groups.empty()) return "Tick at least one group.";
        if (std::min(m_rule.from.value_or(0), m_rule.to.value_or(1)) < 0 || m_rule.to == 0.0) {
            return "The rule's period begins before the campaign does.";
        }
        try {
            makeCampaign(outcome());
        } catch (const InputError& error) {
            const std::string own = "rules." + std::to_string(m_index + 1) + '.';
            if ((error.key() + '.').starts_with(own)) return qText(error.plain());
        }
        return {};
    }

    /// What the rule does to the steps of the plan, or empty.
    QString stepsNote() const {
        const Scenario after = outcome();
        if (m_rule.from >= after.duration) {
            return "This lies after the deadline, so it changes nothing.";
        }
        if (after.step != m_scenario.step) {
            return m_words
                .pick(
                    "A rule about days needs a plan that changes in steps. Yours is smooth, and "
                    "will get steps of %1. You can choose others under “Dates, steps and profit”.",
                    "A rule about time needs piecewise constant controls, so Δt will become %1.")
                .arg(m_words.unit(m_words.isPaper() ? Quantity::Plain : Quantity::Days)
                         .text(m_words.time(after.step.value_or(0))));
        }
        Scenario without = after;
        without.rules.erase(without.rules.begin() + static_cast<std::ptrdiff_t>(m_index));
        try {
            const std::size_t steps = makeCampaign(after).stepStarts.size();
            const std::size_t usual = makeCampaign(without).stepStarts.size();
            if (steps == usual) return {};
            return QString(
                       "The plan can also change wherever a period of this rule begins or "
                       "ends, so it will have %1 steps in place of %2.")
                .arg(formatCount(steps), formatCount(usual));
        } catch (const InputError&) {
            return {};
        }
    }

    void refresh() {
        m_sentence->setText(
            ruleSentence(m_rule, m_scenario, m_audience ? &*m_audience : nullptr, m_words.units()));
        if (m_repetition) m_form->setRowVisible(m_repetition, !m_rule.isBlackout());
        const QString wrong = problem();
        showText(*m_problem, wrong);
        showText(*m_steps, wrong.isEmpty() ? stepsNote() : QString());
        m_accept->setEnabled(wrong.isEmpty());
        resize(size().expandedTo({0, heightForWidth(width())}));
    }

    Scenario m_scenario;
    std::optional<Audience> m_audience;
    Wording m_words;
    std::size_t m_index;
    Rule m_rule;

    QLabel* m_sentence = plainLabel({}, LabelStyle::Note);
    QFormLayout* m_form = new QFormLayout;
    SumChooser* m_sum = nullptr;
    QListWidget* m_groups = new QListWidget;
    QComboBox* m_repetition = nullptr;
    PeriodChooser* m_period = nullptr;
    QLineEdit* m_floor = nullptr;  ///< In place of those three, for a floor.
    QLabel* m_steps = plainLabel({}, LabelStyle::Muted);
    QLabel* m_problem = plainLabel({}, LabelStyle::Problem);
    QPushButton* m_accept = nullptr;
};

}  // namespace

bool editRule(QWidget* parent, Workspace& workspace, std::size_t index, const Rule& draft) {
    Document& document = workspace.document;
    document.endDrag();
    RuleDialog dialog(parent, document.scenario(), workspace.appearance.units(), index, draft);
    if (dialog.exec() != QDialog::Accepted) return false;
    document.edit(dialog.windowTitle(),
                  [&](Project& project) { project.scenario = dialog.outcome(); });
    return true;
}

}  // namespace groundswell

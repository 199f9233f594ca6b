#include "ui/rules/period_chooser.h"

#include <algorithm>
#include <cmath>

#include "ui/widgets/date_box.h"
#include "ui/words/days.h"

namespace groundswell {
namespace {

/// The menu has the whole campaign, then each week, then the rest of the campaign from each week
/// but the first, and then any other period.
constexpr int wholeCampaign = 0;
constexpr int mostListedWeeks = 26;

}  // namespace

PeriodChooser::PeriodChooser(Rule& rule, const Scenario& scenario, Units units)
    : m_rule(rule), m_scenario(scenario), m_units(units) {
    const Wording words(units, scenario);
    const QDate start = firstDate(scenario.display);
    m_choice->addItem("The whole campaign");
    for (int week = 1; week <= weekCount(); ++week) {
        const QDate first = start.addDays(qint64{week - 1} * daysPerWeek);
        m_choice->addItem(start.isValid() ? QString("Week %1 (%2 to %3)")
                                                .arg(formatNumber(week), formatDate(first),
                                                     formatDate(first.addDays(daysPerWeek - 1)))
                                          : QString("Week %1").arg(week));
    }
    for (int week = 2; week <= weekCount(); ++week) {
        m_choice->addItem(QString("From week %1 on").arg(week));
    }
    m_choice->addItem(words.pick(start.isValid() ? "Other dates" : "Other days", "An interval"));
    m_choice->setCurrentIndex(shownChoice());
    setFocusProxy(m_choice);

    QHBoxLayout* ends = rowLayout(m_ends);
    ends->addWidget(plainLabel("from"));
    ends->addWidget(makeBox(End::First), 1);
    ends->addWidget(plainLabel("to"));
    ends->addWidget(makeBox(End::Last), 1);
    QVBoxLayout* column = columnLayout(this, 6);
    column->addWidget(m_choice);
    column->addWidget(m_ends);
    showEnds();
    connect(m_choice, &QComboBox::currentIndexChanged, this, &PeriodChooser::choose);
}

int PeriodChooser::weekCount() const {
    if (m_units == Units::Paper) return 0;
    return static_cast<int>(
        std::min<double>(std::ceil(m_scenario.display.days / daysPerWeek), mostListedWeeks));
}

int PeriodChooser::shownChoice() const {
    if (m_rule.from.value_or(0) == 0 && !m_rule.to) return wholeCampaign;
    const std::optional<int> passed = wholeDays(m_scenario, m_rule.from.value_or(0));
    const int other = m_choice->count() - 1;
    if (!passed || *passed % daysPerWeek != 0 || *passed / daysPerWeek >= weekCount()) return other;
    if (!m_rule.to) return weekCount() + *passed / daysPerWeek;
    const bool isOneWeek = wholeDays(m_scenario, *m_rule.to).value_or(0) == *passed + daysPerWeek;
    return isOneWeek ? *passed / daysPerWeek + 1 : other;
}

void PeriodChooser::choose(int index) {
    if (index == wholeCampaign) {
        m_rule.from = m_rule.to = std::nullopt;
    } else if (index <= weekCount()) {
        m_rule.from = m_scenario.timeOfDay((index - 1) * daysPerWeek);
        m_rule.to = m_scenario.timeOfDay(index * daysPerWeek);
    } else if (index < m_choice->count() - 1) {
        m_rule.from = m_scenario.timeOfDay((index - weekCount()) * daysPerWeek);
        m_rule.to.reset();
    }
    showEnds();
    emit changed();
}

QWidget* PeriodChooser::makeBox(End end) {
    const bool first = end == End::First;
    const auto time = [this, first] {
        return first ? m_rule.from.value_or(0) : m_rule.to.value_or(m_scenario.duration);
    };
    // A period's first day is the one after those that have passed; its last day is included.
    const int offset = first ? 1 : 0;
    const auto day = [=, this] { return std::round(m_scenario.days(time())) + offset; };
    const QDate start = firstDate(m_scenario.display);
    const bool paper = m_units == Units::Paper;

    if (start.isValid() && !paper) {
        auto* box = new DateBox(first ? "First day" : "Last day");
        m_boxRefreshers.emplace_back([=] { box->showDate(start.addDays(qRound64(day()) - 1)); });
        connect(box, &QDateEdit::dateChanged, this, [=, this](QDate date) {
            setEnd(end, m_scenario.timeOfDay(static_cast<double>(start.daysTo(date) + 1 - offset)));
        });
        return box;
    }
    auto* box = new QDoubleSpinBox;
    box->setAccessibleName(paper ? (first ? "Start" : "End") : (first ? "First day" : "Last day"));
    box->setPrefix(paper ? "t = " : "day ");
    box->setDecimals(paper ? 4 : 0);
    box->setSingleStep(paper ? m_scenario.duration / 10 : 1);
    // Wider than any campaign, so that a day which is out of range is explained and not swallowed.
    constexpr double highest = 1e6;
    box->setRange(paper ? 0 : 1, highest);
    m_boxRefreshers.emplace_back([=] {
        const QSignalBlocker quiet(box);
        box->setValue(paper ? time() : day());
    });
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
        setEnd(end, paper ? value : m_scenario.timeOfDay(value - offset));
    });
    return box;
}

void PeriodChooser::showEnds() {
    for (const auto& refresh : m_boxRefreshers) refresh();
    m_ends->setVisible(m_choice->currentIndex() == m_choice->count() - 1);
}

void PeriodChooser::setEnd(End end, double time) {
    (end == End::First ? m_rule.from : m_rule.to) = time;
    emit changed();
}

}  // namespace groundswell

#include "ui/report/report.h"

#include "core/studies/campaign_log.h"
#include "ui/answer/caveats.h"
#include "ui/answer/plan_charts.h"
#include "ui/answer/summary_panel.h"
#include "ui/charts/chart_grid.h"
#include "ui/document/examples.h"
#include "ui/document/export_dialogs.h"
#include "ui/report/page_flow.h"
#include "ui/report/report_tables.h"
#include "ui/report/report_text.h"
#include "ui/views/audience/group_table.h"
#include "ui/views/calendar/step_table.h"
#include "ui/views/my_plan/contest_text.h"
#include "ui/words/event_text.h"
#include "ui/words/findings_text.h"
#include "ui/words/rule_text.h"

namespace groundswell {
namespace {

QString reportTitle(const Scenario& scenario) {
    const QString name = qText(scenario.name).simplified();
    return name.isEmpty() ? "Campaign plan" : QString("Campaign plan: %1").arg(name);
}

/// The user's own plan has no range, and the one on screen may not have it yet.
Result withRange(Result result) {
    if (!result.range && hasRange(result.scenario())) {
        result.range = forecastRange(*result.campaign, result.plan());
    }
    return result;
}

class ReportWriter {
public:
    ReportWriter(const Workspace& workspace, const Contest* own)
        : m_workspace(workspace),
          m_own(own),
          m_result(withRange(own ? own->mine : *workspace.planner.result())),
          m_campaign(*m_result.campaign),
          m_units(workspace.appearance.units()),
          m_words(m_units, m_campaign.scenario),
          m_calendar(makeCalendar(m_result, usualPeriod(m_campaign.scenario.display))),
          m_flow(reportTitle(m_campaign.scenario)) {}

    Picture write() {
        const std::vector<ChartData> charts = planCharts(m_result, m_units);
        addAnswer();
        addProgress();
        addNotes();
        addMoney();
        m_flow.heading("How sure is the forecast?");
        m_flow.paragraph(rangeParagraph(m_result, m_words));
        addRules();
        addEvents();
        addCharts("The forecast", {charts[0], charts[1]});
        addCalendar();
        addCharts("The levers over time", {charts[2], charts[3]});
        addGroups();
        addAssumptions();
        return m_flow.picture();
    }

private:
    void addAnswer() {
        Summary summary = summarise(m_result, m_workspace.planner.nextSum(), m_units);
        // The window's notes speak to the planner. The sections below say the same to the client.
        summary.notes.clear();
        if (const auto& problem = m_workspace.planner.problem()) {
            summary.notes = {
                {paragraphOf({"Out of date.", problem->message}), Note::Tone::Warning}};
        } else if (!m_workspace.caveat().text.isEmpty()) {
            summary.notes = {{m_workspace.caveat().text, m_workspace.caveat().tone}};
        }
        // Some of them hold only of an optimum.
        if (m_own) summary.figures.clear();
        m_flow.paragraph(briefSentence(m_campaign.scenario, m_words), {ThemeColour::Muted});
        m_flow.block(summaryHeight(summary, PageFlow::width()),
                     [summary](const Canvas& canvas, const QRectF& box) {
                         paintSummary(canvas, box, summary);
                     });
        if (!m_own) return;
        m_flow.paragraph(
            paragraphOf({"This plan was made by hand.", rivalSentence(*m_own, m_words)}));
        for (const QString& breach : breachSentences(*m_own, m_words)) {
            m_flow.paragraph(breach, {ThemeColour::Warning});
        }
    }

    void addProgress() {
        const Scenario& scenario = m_campaign.scenario;
        if (m_campaign.today() == 0) return;
        const double first = m_own ? 0 : outcomeOf(firstForecastOf(scenario), scenario).value_or(0);
        const std::optional<WhatChanged> changed =
            first > 0 ? whatChanged(m_result, first) : std::nullopt;
        m_flow.heading(changed ? "What changed, and why" : "So far");
        m_flow.paragraph(progressParagraph(m_result, m_words));
        if (!changed) return;
        m_flow.paragraph(
            QString("The first forecast was %1, and the forecast is now %2.")
                .arg(m_words.reachedPhrase(first), m_words.reachedText(m_result.reach())));
        m_flow.paragraphs(causeSentences(*changed, m_words));
        if (const TextTable plans = replanTable(*changed, m_words); !plans.rows.empty()) {
            m_flow.table(plans);
        }
    }

    void addNotes() {
        Scenario own = m_campaign.scenario;
        dropExampleWords(own);
        m_flow.heading("Notes");
        m_flow.paragraphs(qText(own.notes).split('\n', Qt::SkipEmptyParts));
    }

    void addMoney() {
        m_flow.heading("The money");
        m_flow.paragraphs(moneyParagraphs(m_result, m_words));
        if (!m_own) {
            m_flow.paragraph(unspentCaveat(m_result, m_words));
            m_flow.paragraph(overspentSentence(m_result, m_words), {ThemeColour::Warning});
        } else if (m_result.unspent() > 0) {
            m_flow.paragraph(QString("%1 of the budget is left over.")
                                 .arg(m_words.spendText(m_result.unspent())));
        }
    }

    void addEvents() {
        if (m_campaign.scenario.events.empty()) return;
        m_flow.heading("What is expected to happen");
        for (const Event& event : m_campaign.scenario.events) {
            m_flow.paragraph(
                eventSentences(event, m_campaign.scenario, &m_campaign.audience, m_units));
        }
    }

    void addRules() {
        m_flow.heading("The rules");
        const QStringList rules = ruleSentences(m_campaign, m_units);
        for (qsizetype i = 0; i < rules.size(); ++i) {
            const QString rule = QString("%1. %2.").arg(i + 1).arg(rules[i]);
            m_flow.paragraph(paragraphOf({rule, ruleStatus(m_result, i, m_units)}));
        }
        m_flow.paragraph(rulesCost(m_result, m_units));
    }

    void addCharts(const QString& heading, std::vector<ChartData> charts) {
        constexpr double chartHeight = 265;
        // About so many groups share a line of the legend.
        constexpr std::size_t groupsInALine = 6;
        constexpr double legendLine = 18;
        const std::size_t lines =
            charts.back().legend(Listing::SharedLegend).size() / groupsInALine;
        m_flow.heading(heading);
        m_flow.block(chartHeight + legendLine * static_cast<double>(lines),
                     paintCharts(std::move(charts), 2));
    }

    void addCalendar() {
        m_flow.heading("The calendar");
        m_flow.table(stepTable(m_calendar, m_campaign, m_units, totalColumns(m_campaign)));
        m_flow.paragraph(
            paragraphOf({calendarLegend(m_result, m_words), meanOffersNote(m_calendar, m_words)}),
            {ThemeColour::Muted});
    }

    void addGroups() {
        if (m_campaign.groupCount() == 1) return;
        m_flow.heading("The groups");
        m_flow.table(m_words.isPaper() ? groupTable(m_result, m_units)
                                       : outcomeByGroup(m_calendar, m_campaign, m_units));
        StepColumns ads;
        for (const Lever channel : m_campaign.levers.channels()) {
            const StepColumns own = groupColumns(m_campaign, channel);
            // Each named channel gets a table, since together they would not fit the page.
            if (m_campaign.scenario.hasNamedChannels()) {
                addByGroup(QString("%1 by group").arg(m_words.lever(channel)), own);
            } else {
                ads = own;
            }
        }
        const StepColumns offers = offersDifferByGroup(m_calendar)
                                       ? groupColumns(m_campaign, Lever::reward())
                                       : StepColumns();
        if (m_campaign.groupCount() <= fewGroups && !offers.empty()) {
            ads.insert(ads.end(), offers.begin(), offers.end());
            return addByGroup("Ad money and rewards by group", ads);
        }
        addByGroup("Ad money by group", ads);
        addByGroup("Rewards by group", offers);
    }

    void addByGroup(const QString& heading, const StepColumns& columns) {
        const TextTable table = groupsTable(m_calendar, m_campaign, m_units, columns);
        if (table.rows.empty()) return;
        m_flow.heading(heading);
        m_flow.table(table);
        if (table.rows.size() < m_calendar.periods.size() ||
            table.header.size() <= columns.size()) {
            m_flow.paragraph("Periods and groups that get nothing are left out.",
                             {ThemeColour::Muted});
        }
    }

    void addAssumptions() {
        m_flow.heading("Assumptions");
        m_flow.table(assumptionsTable(m_campaign, m_units, PageFlow::width()));
        m_flow.paragraph(inputsLegend(m_words), {ThemeColour::Muted});
        if (!m_words.isPaper() && hasInputsByGroup(m_campaign, m_units)) {
            m_flow.heading("Assumptions by group");
            m_flow.table(groupTable(m_result, m_units));
        }
        m_flow.heading("Limits of the forecast");
        m_flow.paragraphs(limitParagraphs(m_result, m_words, !m_own));
    }

    const Workspace& m_workspace;
    const Contest* m_own;
    Result m_result;
    const Campaign& m_campaign;
    Units m_units;
    Wording m_words;
    Calendar m_calendar;
    PageFlow m_flow;
};

}  // namespace

Picture reportPicture(const Workspace& workspace, const Contest* own) {
    return ReportWriter(workspace, own).write();
}

void askToSaveReport(QWidget* parent, Workspace& workspace, const Contest* own) {
    if (!workspace.planner.result()) return;
    const Picture report = reportPicture(workspace, own);
    saveWhereAsked(parent, workspace, report.title, "pdf",
                   [&](const QString& path) { savePicture(report, path); });
}

}  // namespace groundswell

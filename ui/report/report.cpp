#include "ui/report/report.h"

#include <algorithm>

#include "ui/answer/plan_charts.h"
#include "ui/answer/summary_panel.h"
#include "ui/charts/chart_grid.h"
#include "ui/document/export_dialogs.h"
#include "ui/views/audience/group_table.h"
#include "ui/views/calendar/calendar_text.h"
#include "ui/words/settings.h"

namespace groundswell {
namespace {

constexpr TextStyle reportBody{11};
constexpr TextStyle reportHeading{14, QFont::DemiBold};

/// Fills a page from the top.
class PageWriter {
public:
    PageWriter(const Canvas& canvas, const QRectF& page, const QString& title, int number)
        : m_canvas(canvas), m_free(page.adjusted(30, 26, -30, -20)) {
        canvas.text(m_free, Qt::AlignBottom, "Planned with Groundswell", {10},
                    {ThemeColour::Muted});
        canvas.text(m_free, Qt::AlignBottom | Qt::AlignRight, QString("Page %1 of 2").arg(number),
                    {10}, {ThemeColour::Muted});
        m_free.adjust(0, 0, 0, -24);
        paragraph(title, {13, QFont::DemiBold}, {ThemeColour::Accent});
        canvas.painter.fillRect(take(1.5, 12), canvas.theme.accent);
    }

    double width() const { return m_free.width(); }
    double room() const { return m_free.height(); }

    QRectF take(double height, double gap = 12) {
        const QRectF box(m_free.topLeft(), QSizeF(width(), height));
        m_free.setTop(box.bottom() + gap);
        return box;
    }
    void paragraph(const QString& text, TextStyle style = reportBody, ThemeColour colour = {}) {
        if (!text.isEmpty()) {
            m_canvas.text(take(style.height(text, width()), 5), Qt::TextWordWrap, text, style,
                          colour);
        }
    }
    /// The table shrinks if it is taller than `most`.
    void table(const TextTable& table, double most) {
        const QSizeF size = table.naturalSize();
        table.paint(m_canvas,
                    take(std::min(size.height() * std::min(width() / size.width(), 1.0), most)));
    }

private:
    const Canvas& m_canvas;
    QRectF m_free;
};

/// The settings in two columns of names and values.
TextTable assumptionsTable(const Campaign& campaign, Units units) {
    std::vector<Setting> settings = settingsOf(campaign, units);
    std::erase_if(settings, [](const Setting& each) { return each.value.isEmpty(); });
    const std::size_t rows = (settings.size() + 1) / 2;
    settings.resize(2 * rows);
    TextTable table{.header = {{"Input"}, {"Value"}, {"Input"}, {"Value"}}, .textColumns = 4};
    const auto value = [](const Setting& setting) {
        // A long list is one with a member for each group, which the table of groups has.
        return TextCell{.text = setting.listLength > 4 ? "By group" : setting.value,
                        .strong = true};
    };
    for (std::size_t i = 0; i < rows; ++i) {
        table.rows.push_back({{settings[i].name},
                              value(settings[i]),
                              {settings[rows + i].name},
                              value(settings[rows + i])});
    }
    return table;
}

QStringList limitsOf(const Result& result, const Wording& words) {
    QStringList limits{
        "The inputs are estimates, and the forecast is no better than they are. It counts who "
        "hears the message, not who acts on it, and assumes that nobody forgets.",
        "The forecast knows how many contacts people have, but not who knows whom. Where friends "
        "share friends it runs high, sometimes by half. Simulating the real contact list shows by "
        "how much.",
        "The search stops where no small change improves the plan. That does not prove that no "
        "quite different plan is better.",
        everyReferralNote(result, words)};
    limits << qTexts(result.notices);
    limits.removeAll({});
    return limits;
}

PaintFunction answerPage(const Workspace& workspace, const QString& title) {
    const Result& result = *workspace.planner.result();
    const Units units = workspace.appearance.units();
    const PaintFunction charts =
        paintCharts({reachChart(result, units), spendingChart(result, units, true),
                     controlChart(*result.campaign, result.plan(), units, Lever::Direct),
                     controlChart(*result.campaign, result.plan(), units, Lever::WordOfMouth)},
                    2);
    return [=, summary = summarise(workspace), groups = groupTable(result, units)](
               const Canvas& canvas, const QRectF& box) {
        PageWriter page(canvas, box, title, 1);
        paintSummary(canvas, page.take(summaryHeight(summary, page.width())), summary);
        const double forGroups = std::min(groups.naturalSize().height(), 320.0);
        charts(canvas, page.take(std::min(page.room() - forGroups - 46, 660.0), 18));
        page.paragraph("The groups", reportHeading);
        page.table(groups, page.room());
    };
}

/// Where the groups are too many to stand side by side, they get a table of their own.
std::vector<TextTable> calendarTables(const Result& result, Units units) {
    const Campaign& campaign = *result.campaign;
    const bool crowded = campaign.groupCount() > 8;
    const std::size_t mostPeriods = crowded ? 6 : 13;
    const Period period =
        campaign.scenario.display.days <= mostPeriods ? Period::Day : Period::Week;
    const Calendar calendar =
        withFewerPeriods(makeCalendar(campaign, result.plan(), period), mostPeriods);
    TextTable table = calendarText(calendar, campaign, units, CalendarMeasure::Money);
    if (!crowded) return {table};
    const std::size_t columns = table.header.size() - campaign.groupCount();
    table.header.resize(columns);
    for (auto& row : table.rows) row.resize(columns);
    return {table, calendarByGroup(calendar, campaign, units)};
}

PaintFunction detailPage(const Result& result, Units units, const QString& title) {
    const Campaign& campaign = *result.campaign;
    const std::vector<TextTable> calendar = calendarTables(result, units);
    return [=, assumptions = assumptionsTable(campaign, units),
            limits = limitsOf(result, {units, campaign.scenario})](const Canvas& canvas,
                                                                   const QRectF& box) {
        PageWriter page(canvas, box, title, 2);
        double forTheRest = assumptions.naturalSize().height() + 3 * 34;
        for (const QString& limit : limits) {
            forTheRest += reportBody.height(limit, page.width()) + 5;
        }
        const double forCalendar = page.room() - forTheRest;
        page.paragraph("Calendar: what to spend on whom", reportHeading);
        double natural = 0;
        for (const TextTable& table : calendar) natural += table.naturalSize().height() + 12;
        for (const TextTable& table : calendar) {
            page.table(table, forCalendar * table.naturalSize().height() / natural);
        }
        page.paragraph("Assumptions", reportHeading);
        page.table(assumptions, page.room());
        page.paragraph("Limits of the forecast", reportHeading);
        for (const QString& limit : limits) page.paragraph(limit);
    };
}

}  // namespace

Picture reportPicture(const Workspace& workspace) {
    const Result& result = *workspace.planner.result();
    const QString name = qText(result.scenario().name).simplified();
    const QString title = name.isEmpty() ? "Campaign plan" : QString("Campaign plan: %1").arg(name);
    return {
        title,
        {794, 1123},
        {answerPage(workspace, title), detailPage(result, workspace.appearance.units(), title)}};
}

void askToSaveReport(QWidget* parent, Workspace& workspace) {
    if (!workspace.planner.result()) return;
    const Picture report = reportPicture(workspace);
    saveWhereAsked(parent, workspace, report.title, "pdf",
                   [&](const QString& path) { savePicture(report, path); });
}

}  // namespace groundswell

#include "core/files/plan_file.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/files/lever_sections.h"
#include "core/import/small_table.h"
#include "core/model/plan_bounds.h"
#include "core/scenario/parameters.h"
#include "core/support/input_error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

constexpr std::size_t largestPlanFile = 32 << 20;

std::string columnName(LeverKind kind, std::size_t group) {
    return fmt::format("{}_{}", leverKey(kind), group + 1);
}

/// Where there are several channels, "direct" is their sum.
std::string columnName(Lever lever, std::size_t group, const Plan& plan) {
    if (lever.isReward() || plan.channels == 1) return columnName(lever.kind, group);
    return fmt::format("channel_{}_{}", lever.index + 1, group + 1);
}

/// "Word of mouth 1" and "word_of_mouth_1" are the same name.
std::string normalName(const std::string& cell) {
    std::string name = lowered(cell);
    std::replace_if(
        name.begin(), name.end(), [](char letter) { return letter == ' ' || letter == '-'; }, '_');
    return name;
}

/// The rows from the header on. The separator is whichever one sets "time" apart in some row.
std::vector<SheetRow> rowsFromHeader(std::string_view bytes, const std::string& sheet) {
    const auto isHeader = [](const SheetRow& row) {
        return row.cells.size() > 1 &&
               std::any_of(row.cells.begin(), row.cells.end(),
                           [](const std::string& cell) { return normalName(cell) == "time"; });
    };
    std::vector<SheetRow> rows = readSmallTable(bytes, sheet, isHeader);
    if (!rows.empty()) return rows;
    throw InputError(
        "No row names the columns: row 1 of a plan should read time, direct_1, …, word_of_mouth_1, "
        "….");
}

class PlanSheet {
public:
    explicit PlanSheet(std::vector<SheetRow> rows)
        : m_header(std::move(rows.front())), m_rows(std::move(rows)) {
        m_rows.erase(m_rows.begin());
        for (std::string& cell : m_header.cells) cell = normalName(cell);
        for (const SheetRow& row : m_rows) {
            if (row.cells.size() > m_header.cells.size()) {
                throw InputError(fmt::format(
                    "Row {} has a value in column {}, but the header names only {} columns.",
                    row.number, row.cells.size(), m_header.cells.size()));
            }
        }
    }

    std::size_t rowCount() const { return m_rows.size(); }

    bool has(const std::string& name) const {
        return std::find(m_header.cells.begin(), m_header.cells.end(), name) !=
               m_header.cells.end();
    }

    std::size_t column(const std::string& name) const {
        const auto& names = m_header.cells;
        const auto count = std::count(names.begin(), names.end(), name);
        if (count != 1) {
            throw InputError(
                fmt::format("Row {} has {} column \"{}\", but this scenario needs exactly one.",
                            m_header.number, count == 0 ? "no" : "more than one", name));
        }
        return std::find(names.begin(), names.end(), name) - names.begin();
    }

    /// Other columns are the user's own, but a control for a group that does not exist is a
    /// mistake.
    void refuseGroupsBeyond(std::size_t groups) const {
        for (const std::string& name : m_header.cells) {
            for (const Lever lever : leversWith(1)) {
                const std::string prefix = leverKey(lever.kind) + '_';
                if (name.starts_with(prefix) &&
                    parseNumber(name.substr(prefix.size())).value_or(0) > groups) {
                    throw InputError(fmt::format(
                        "Row {} has a column \"{}\", but this scenario has only {} groups.",
                        m_header.number, excerpt(name), groups));
                }
            }
        }
    }

    double number(std::size_t row, std::size_t column) const {
        const auto value = sheetNumber(cell(row, column));
        if (!value) refuseCell(row, column, "it must be a number");
        return *value;
    }

    [[noreturn]] void refuseCell(std::size_t row, std::size_t column,
                                 const std::string& rule) const {
        const std::string_view text = cell(row, column);
        throw InputError(fmt::format("Row {}, column {} ({}) is {}, but {}.", m_rows[row].number,
                                     column + 1, m_header.cells[column],
                                     text.empty() ? "empty" : '"' + excerpt(text) + '"', rule));
    }

private:
    std::string_view cell(std::size_t row, std::size_t column) const {
        const auto& cells = m_rows[row].cells;
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }

    SheetRow m_header;
    std::vector<SheetRow> m_rows;
};

void checkTimes(const PlanSheet& sheet, const Plan& plan) {
    const std::size_t column = sheet.column("time");
    const std::size_t last = plan.timePoints - 1;
    const auto isAt = [&](std::size_t row, double time) {
        // Room for a spreadsheet's rounding, but not for a missing row.
        return std::abs(sheet.number(row, column) - time) <=
               std::min(plan.time(1) / 10, 1e-3 * plan.duration);
    };
    if (!isAt(0, 0)) sheet.refuseCell(0, column, "a plan starts at 0");
    if (!isAt(last, plan.duration)) {
        sheet.refuseCell(last, column,
                         "a plan ends at the scenario's duration, " + numberText(plan.duration));
    }
    // A missing or misplaced row shows first in the step that leads to it.
    for (std::size_t row = 1; row <= last; ++row) {
        const double step = sheet.number(row, column) - sheet.number(row - 1, column);
        if (std::abs(step - plan.time(1)) > plan.time(1) / 2) {
            sheet.refuseCell(row, column, "times must rise in even steps");
        }
    }
    for (std::size_t row = 1; row < last; ++row) {
        if (!isAt(row, plan.time(row))) {
            sheet.refuseCell(row, column,
                             fmt::format("even steps would put it at {:.6g}", plan.time(row)));
        }
    }
}

/// The start of each step. One that a spreadsheet has rounded goes back to the campaign's own.
std::vector<double> readStarts(const PlanSheet& sheet, const Campaign& campaign) {
    constexpr double spreadsheetRounding = 1e-3;  // of a step
    const std::vector<double>& own = campaign.stepStarts;
    const double duration = campaign.scenario.duration;
    const double rounding = spreadsheetRounding * std::min(*campaign.scenario.step, duration);
    const std::size_t column = sheet.column("time");
    std::vector<double> starts;
    for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
        double time = sheet.number(row, column);
        auto nearest = std::lower_bound(own.begin(), own.end() - 1, time);
        if (nearest != own.begin() && time - nearest[-1] < *nearest - time) --nearest;
        if (std::abs(*nearest - time) <= rounding) time = *nearest;
        if (row == 0 && time != 0) sheet.refuseCell(row, column, "a plan starts at 0");
        if (row > 0 && time <= starts.back()) sheet.refuseCell(row, column, "times must rise");
        if (time >= duration) {
            sheet.refuseCell(
                row, column,
                "each step starts before the scenario's duration, " + numberText(duration));
        }
        starts.push_back(time);
    }
    return starts;
}

/// A smooth plan has a row at the deadline. For a scenario with steps, any other plan is stepped.
Plan readTimes(const PlanSheet& sheet, const Campaign& campaign) {
    Plan plan{.groups = campaign.groupCount(),
              .timePoints = sheet.rowCount(),
              .duration = campaign.scenario.duration,
              .channels = campaign.channelCount()};
    if (campaign.scenario.step && plan.timePoints > 0 &&
        sheet.number(plan.timePoints - 1, sheet.column("time")) != plan.duration) {
        sheet.refuseGroupsBeyond(plan.groups);
        plan.starts = readStarts(sheet, campaign);
        return plan;
    }
    const Bounds& points = parameter("time_points").paper.bounds;
    if (!points.contains(plan.timePoints)) {
        throw InputError(fmt::format("The plan has {} rows of numbers, but it needs from {} to {}.",
                                     plan.timePoints, points.lowest, points.highest));
    }
    sheet.refuseGroupsBeyond(plan.groups);
    checkTimes(sheet, plan);
    return plan;
}

/// A sum that has been edited would otherwise be passed over in silence.
void checkSums(const PlanSheet& sheet, const Plan& plan) {
    const GroupCurves sums = sumOfChannels(plan.curves());
    for (std::size_t m = 0; m < plan.groups; ++m) {
        if (!sheet.has(columnName(LeverKind::Ads, m))) continue;
        const std::size_t column = sheet.column(columnName(LeverKind::Ads, m));
        for (std::size_t row = 0; row < plan.timePoints; ++row) {
            if (std::abs(sheet.number(row, column) - sums[m][row]) <= 1e-3 * sums[m][row]) continue;
            sheet.refuseCell(
                row, column,
                "it must be the sum of the channels. Change it too, or remove its column");
        }
    }
}

}  // namespace

Table planTable(const Plan& plan) {
    Table table(plan.timePoints + 1);
    table[0].emplace_back("time");
    for (std::size_t point = 0; point < plan.timePoints; ++point) {
        table[point + 1].emplace_back(plan.time(point));
    }
    const ByLever<GroupCurves> curves = plan.curves();
    const auto addColumns = [&](const GroupCurves& ofGroups, const auto& nameOf) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            table[0].emplace_back(nameOf(m));
            for (std::size_t point = 0; point < plan.timePoints; ++point) {
                table[point + 1].emplace_back(ofGroups[m][point]);
            }
        }
    };
    addColumns(sumOfChannels(curves), [](std::size_t m) { return columnName(LeverKind::Ads, m); });
    addColumns(curves.reward(), [](std::size_t m) { return columnName(LeverKind::Reward, m); });
    for (const Lever channel : curves.channels()) {
        if (plan.channels > 1) {
            addColumns(curves[channel],
                       [&](std::size_t m) { return columnName(channel, m, plan); });
        }
    }
    return table;
}

Plan parsePlan(std::string_view bytes, const Campaign& campaign, const std::string& sheetName) {
    const PlanSheet sheet(rowsFromHeader(bytes, sheetName));
    Plan plan = readTimes(sheet, campaign);
    const Plan past = idlePlan(campaign);
    plan.values.resize(plan.width() * plan.timePoints);
    for (const Lever lever : plan.levers()) {
        for (std::size_t m = 0; m < plan.groups; ++m) {
            const std::size_t column = sheet.column(columnName(lever, m, plan));
            constexpr double rounding = 1e-5;
            for (std::size_t row = 0; row < plan.timePoints; ++row) {
                // What has been done may go beyond today's limits.
                const double max =
                    std::max(campaign.levers[lever].max[m], past.valueAt(lever, m, plan.time(row)));
                const double value = sheet.number(row, column);
                if (value < 0 || value > max * (1 + rounding)) {
                    sheet.refuseCell(
                        row, column,
                        "it must be from 0 to the scenario's maximum of " + numberText(max));
                }
                plan.at(lever, m, row) = std::min(value, max);
            }
        }
    }
    if (plan.channels > 1) checkSums(sheet, plan);
    return plan;
}

Plan openPlan(const std::filesystem::path& path, const Campaign& campaign,
              const std::string& sheetName) {
    return parsePlan(readFile(path, largestPlanFile), campaign, sheetName);
}

}  // namespace groundswell

#include "core/files/study_files.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/files/result_json.h"
#include "core/support/json_syntax.h"

namespace groundswell {
namespace {

Json numberOrNull(const std::optional<double>& number) {
    return number ? Json(*number) : Json();
}

std::string pointStatus(const StudyPoint& point) {
    return point.solved() ? statusKey(point.status) : "invalid";
}

/// Completes a row that has the point's values.
Json studyRow(Json row, const StudyPoint& point) {
    row["status"] = pointStatus(point);
    row["reach"] = nullptr;
    if (!point.solved()) {
        row["error"] = point.problem;
        return row;
    }
    for (const Strategy strategy : strategies) {
        row["reach"][strategyKey(strategy)] = point.reach[strategy];
    }
    row["reach"]["best_steady"] = point.reach[Strategy::BestSteady];  // NaN is written as null
    row["spend"] = point.spend;
    row["marginal_reach"] = numberOrNull(point.marginalReach);
    if (point.profit) row["profit"] = *point.profit;
    for (const GroupState& group : point.outcome.groups) {
        for (const LeverKind lever : {LeverKind::Ads, LeverKind::Reward}) {
            row[leverKey(lever) + "_spend"].push_back(group.spendOn(lever));
        }
    }
    if (point.unchanged) {
        row["unchanged"] = {{"reach", point.unchanged->reach}, {"spend", point.unchanged->spend}};
    }
    return row;
}

/// Adds the columns for `points` to a table that has a heading and a row of values for each.
Table withPointColumns(Table table, const std::vector<StudyPoint>& points) {
    const auto addColumn = [&](const std::string& name, const auto& cellOf) {
        table.front().emplace_back(name);
        for (std::size_t i = 0; i < points.size(); ++i) table[i + 1].push_back(cellOf(points[i]));
    };
    const auto addNumbers = [&](const std::string& name,
                                const std::function<std::optional<double>(const StudyPoint&)>& of) {
        addColumn(name, [&](const StudyPoint& point) {
            const auto number = point.solved() ? of(point) : std::nullopt;
            return number ? Cell(*number) : Cell();
        });
    };
    for (const Strategy strategy : strategies) {
        addNumbers(strategyKey(strategy), [=](const StudyPoint& p) { return p.reach[strategy]; });
    }
    for (const Strategy other : {Strategy::Static, Strategy::BangBang}) {
        addNumbers(fmt::format("gain_over_{}_percent", strategyKey(other)),
                   [=](const StudyPoint& p) { return 100 * p.gainOver(other); });
    }
    addNumbers("spend", [](const StudyPoint& p) { return p.spend; });

    std::size_t groups = 0;
    bool unchanged = false;
    for (const StudyPoint& point : points) {
        groups = std::max(groups, point.outcome.groups.size());
        unchanged = unchanged || point.unchanged;
    }
    for (const LeverKind lever : {LeverKind::Ads, LeverKind::Reward}) {
        for (std::size_t m = 0; m < groups; ++m) {
            addNumbers(
                fmt::format("{}_spend_{}", leverKey(lever), m + 1), [=](const StudyPoint& p) {
                    const auto& own = p.outcome.groups;
                    return m < own.size() ? std::optional(own[m].spendOn(lever)) : std::nullopt;
                });
        }
    }
    if (unchanged) {
        for (const auto member : {&Score::reach, &Score::spend}) {
            addNumbers(member == &Score::reach ? "unchanged_reach" : "unchanged_spend",
                       [=](const StudyPoint& p) {
                           return p.unchanged ? std::optional(*p.unchanged.*member) : std::nullopt;
                       });
        }
    }
    addColumn("status", [](const StudyPoint& p) { return Cell(pointStatus(p)); });
    addColumn("error", [](const StudyPoint& p) { return Cell(p.problem); });
    if (std::any_of(points.begin(), points.end(), [](const StudyPoint& p) { return p.profit; })) {
        addNumbers("profit", [](const StudyPoint& p) { return p.profit; });
    }
    return table;
}

Json swingJson(const Swing& swing) {
    return {{"value", swing.value}, {"reach", swing.reach}, {"limited", swing.limited}};
}

}  // namespace

std::string sweepJson(const SweepAxis& axis, const std::vector<StudyPoint>& points) {
    Json rows = Json::array();
    for (const StudyPoint& point : points) {
        rows.push_back(studyRow({{"value", axis.values[rows.size()]}}, point));
    }
    return jsonText({{"parameter", axis.variable.key}, {"rows", rows}});
}

Table sweepTable(const SweepAxis& axis, const std::vector<StudyPoint>& points) {
    Table table{{axis.variable.key}};
    for (const double value : axis.values) table.push_back({value});
    return withPointColumns(std::move(table), points);
}

std::string mapJson(const SweepAxis& x, const SweepAxis& y, const std::vector<StudyPoint>& points) {
    Json rows = Json::array();
    for (const double up : y.values) {
        for (const double across : x.values) {
            rows.push_back(studyRow({{"x", across}, {"y", up}}, points[rows.size()]));
        }
    }
    return jsonText({{"x", x.variable.key}, {"y", y.variable.key}, {"rows", rows}});
}

Table mapTable(const SweepAxis& x, const SweepAxis& y, const std::vector<StudyPoint>& points) {
    Table table{{x.variable.key, y.variable.key}};
    for (const double up : y.values) {
        for (const double across : x.values) table.push_back({across, up});
    }
    return withPointColumns(std::move(table), points);
}

std::string goalJson(const Goal& goal) {
    if (goal.reachable) {
        Json json = parseJson(resultJson(goal.result));
        json["target"] = goal.target;
        json["static_budget"] = numberOrNull(goal.staticBudget);
        return jsonText(json);
    }
    Json limits = Json::array();
    for (const Remedy& remedy : goal.remedies) {
        limits.push_back({{"key", leverPath(goal.result.scenario(), remedy.lever) + ".max"},
                          {"value", goal.result.scenario().levers[remedy.lever].max.largest()},
                          {"needed", numberOrNull(remedy.limit)},
                          {"reach", remedy.mostReach}});
    }
    return jsonText({{"status", "out_of_reach"},
                     {"target", goal.target},
                     {"most_reach", goal.result.reach()},
                     {"spend", goal.result.spend()},
                     {"binding_limit", goal.rulesInTheWay ? Json("rules") : limits.front()["key"]},
                     {"limits", limits}});
}

std::string tornadoJson(const Tornado& tornado) {
    Json rows = Json::array();
    for (const TornadoBar& bar : tornado.bars) {
        rows.push_back({{"parameter", bar.variable.key},
                        {"value", bar.today},
                        {"down", swingJson(bar.down)},
                        {"up", swingJson(bar.up)}});
    }
    return jsonText({{"change", tornado.change}, {"reach", tornado.reach}, {"rows", rows}});
}

Table tornadoTable(const Tornado& tornado) {
    Table table{
        {"parameter", "value", "value_down", "value_up", "reach", "reach_down", "reach_up"}};
    for (const TornadoBar& bar : tornado.bars) {
        table.push_back({bar.variable.key, bar.today, bar.down.value, bar.up.value, tornado.reach,
                         bar.down.reach, bar.up.reach});
    }
    return table;
}

}  // namespace groundswell

#include <cmath>

#include "core/files/json_syntax.h"
#include "core/files/scenario_file.h"
#include "core/files/text_file.h"
#include "core/scenario/campaign.h"
#include "core/support/input_error.h"

namespace groundswell {
namespace {

/// Writes 30 as "30", not "30.0".
Json number(double value) {
    if (value == std::floor(value) && std::abs(value) < 1e15)
        return static_cast<std::int64_t>(value);
    return value;
}

Json numbers(const std::vector<double>& values) {
    Json list = Json::array();
    for (const double value : values) list.push_back(number(value));
    return list;
}

Json toJson(const PowerLawNetwork& network) {
    return {{"kind", "power_law"},
            {"exponent", number(network.exponent)},
            {"min_degree", network.minDegree},
            {"max_degree", network.maxDegree}};
}

Json toJson(const PoissonNetwork& network) {
    return {{"kind", "poisson"},
            {"mean", number(network.mean)},
            {"min_degree", network.minDegree},
            {"max_degree", network.maxDegree}};
}

Json toJson(const TableNetwork& network) {
    return {{"kind", "table"}, {"degrees", network.degrees}, {"weights", numbers(network.weights)}};
}

Json toJson(const FileNetwork& network) {
    Json json = toJson(network.table);
    json["kind"] = "file";
    json["path"] = network.path;
    return json;
}

Json toJson(const GroupCount& groups) {
    return {{"count", groups.count}};
}

Json toJson(const GroupCuts& groups) {
    return {{"cuts", groups.cuts}};
}

Json toJson(const GroupRanges& groups) {
    Json list = Json::array();
    for (const auto& ranges : groups.ranges) {
        list.push_back(Json::array());
        for (const DegreeRange& range : ranges) list.back().push_back({range.first, range.last});
    }
    return {{"ranges", list}};
}

Json toJson(const RateCurve& curve) {
    if (curve.isSteady()) return number(curve.corners.front().rate);
    Json list = Json::array();
    for (const auto& corner : curve.corners) list.push_back(numbers({corner.when, corner.rate}));
    return list;
}

Json toJson(const PerGroup& values) {
    return values.each.empty() ? number(values.shared) : numbers(values.each);
}

Json toJson(const LeverSettings& lever) {
    return {{"max", toJson(lever.max)},
            {"weights", toJson(lever.weights)},
            {"exponent", number(lever.exponent)}};
}

Json toJson(const Scenario& scenario) {
    const auto eitherKind = [](const auto& kind) { return toJson(kind); };
    Json json{{"name", scenario.name},
              {"notes", scenario.notes},
              {"network", std::visit(eitherKind, scenario.network)},
              {"model", scenario.model == ModelKind::MeanField ? "mean_field" : "edge_based"},
              {"groups", std::visit(eitherKind, scenario.groups)},
              {"duration", number(scenario.duration)},
              {"initial_reach", number(scenario.initialReach)},
              {"spreader_share", number(scenario.spreaderShare)},
              {"spreading_rate", toJson(scenario.spreadingRate)},
              {"direct", toJson(scenario.direct)},
              {"word_of_mouth", toJson(scenario.wordOfMouth)},
              {"budget", number(scenario.budget)},
              {"time_points", scenario.timePoints},
              {"display",
               {{"population", number(scenario.display.population)},
                {"days", number(scenario.display.days)},
                {"currency", scenario.display.currency},
                {"money_per_unit", number(scenario.display.moneyPerUnit)}}}};
    json["word_of_mouth"]["relative_cost"] = number(scenario.relativeCost);
    if (scenario.notes.empty()) json.erase("notes");
    return json;
}

}  // namespace

std::string workbookText(const Workbook& workbook) {
    Json json{{"format", scenarioFormat}};
    json.update(toJson(workbook.scenario));
    for (const Scenario& pinned : workbook.pinned) json["pinned"].push_back(toJson(pinned));
    for (const Lever lever : levers) {
        for (const auto& curve : workbook.myPlan.lever(lever))
            json["my_plan"][leverKey(lever)].push_back(numbers(curve));
    }
    return jsonText(json);
}

void saveWorkbook(const Workbook& workbook, const std::filesystem::path& path) {
    makeCampaign(workbook.scenario);
    const std::string text = workbookText(workbook);
    if (text.size() > largestScenarioFile) {
        throw InputError(
            "The scenario would be larger than the limit of 16 MB. Unpin some scenarios.");
    }
    writeFile(path, text);
}

}  // namespace groundswell

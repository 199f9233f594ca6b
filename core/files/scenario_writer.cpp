#include "core/files/scenario_file.h"
#include "core/import/choice_words.h"
#include "core/scenario/campaign.h"
#include "core/support/input_error.h"
#include "core/support/json_syntax.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

Json toJson(const PowerLawNetwork& network) {
    return {{"kind", "power_law"},
            {"exponent", jsonNumber(network.exponent)},
            {"min_degree", network.minDegree},
            {"max_degree", network.maxDegree}};
}

Json toJson(const PoissonNetwork& network) {
    return {{"kind", "poisson"},
            {"mean", jsonNumber(network.mean)},
            {"min_degree", network.minDegree},
            {"max_degree", network.maxDegree}};
}

Json toJson(const TableNetwork& network) {
    return {
        {"kind", "table"}, {"degrees", network.degrees}, {"weights", jsonNumbers(network.weights)}};
}

Json toJson(const FileNetwork& network) {
    Json json{{"kind", "file"}, {"path", network.path}};
    const ImportChoices& choices = network.choices;
    if (choices.separator) json["separator"] = separatorWord(*choices.separator);
    if (choices.header) json["header"] = *choices.header;
    for (const std::string& column : choices.columns) json["columns"].push_back(column);
    if (choices.layout) json["layout"] = layoutWords()[static_cast<std::size_t>(*choices.layout)];
    json["degrees"] = network.table.degrees;
    json["weights"] = jsonNumbers(network.table.weights);
    return json;
}

/// A relative path lets the two files move together, unless they share no folder but the root.
void makePathRelative(Scenario& scenario, const std::filesystem::path& folder) {
    auto* file = std::get_if<FileNetwork>(&scenario.network);
    if (!file || file->path.empty()) return;
    const std::filesystem::path path = absolutePath(file->path);
    const std::filesystem::path below = folder.relative_path();
    if (path.root_path() == folder.root_path() && !below.empty() &&
        *path.relative_path().begin() == *below.begin()) {
        file->path = path.lexically_relative(folder).generic_string();
    }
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
    if (curve.isSteady()) return jsonNumber(curve.corners.front().rate);
    Json list = Json::array();
    for (const auto& corner : curve.corners) {
        list.push_back(jsonNumbers({corner.when, corner.rate}));
    }
    return list;
}

Json toJson(const PerGroup& values) {
    return values.each.empty() ? jsonNumber(values.shared) : jsonNumbers(values.each);
}

Json toJson(const LeverSettings& lever) {
    return {{"max", toJson(lever.max)},
            {"weights", toJson(lever.weights)},
            {"exponent", jsonNumber(lever.exponent)}};
}

Json toJson(const Scenario& scenario) {
    const auto eitherKind = [](const auto& kind) { return toJson(kind); };
    Json json{{"name", scenario.name},
              {"notes", scenario.notes},
              {"network", std::visit(eitherKind, scenario.network)},
              {"model", modelKey(scenario.model)},
              {"groups", std::visit(eitherKind, scenario.groups)},
              {"duration", jsonNumber(scenario.duration)},
              {"initial_reach", jsonNumber(scenario.initialReach)},
              {"spreader_share", jsonNumber(scenario.spreaderShare)},
              {"spreading_rate", toJson(scenario.spreadingRate)},
              {"direct", toJson(scenario.direct)},
              {"word_of_mouth", toJson(scenario.wordOfMouth)},
              {"budget", jsonNumber(scenario.budget)},
              {"time_points", scenario.timePoints},
              {"display",
               {{"population", jsonNumber(scenario.display.population)},
                {"days", jsonNumber(scenario.display.days)},
                {"currency", scenario.display.currency},
                {"money_per_unit", jsonNumber(scenario.display.moneyPerUnit)}}}};
    json["word_of_mouth"]["relative_cost"] = jsonNumber(scenario.relativeCost);
    if (scenario.notes.empty()) json.erase("notes");
    return json;
}

}  // namespace

std::string projectText(const Project& project) {
    Json json{{"format", scenarioFormat}};
    json.update(toJson(project.scenario));
    for (const Scenario& pinned : project.pinned) json["pinned"].push_back(toJson(pinned));
    for (const Lever lever : levers) {
        for (const auto& curve : project.myPlan.lever(lever)) {
            json["my_plan"][leverKey(lever)].push_back(jsonNumbers(curve));
        }
    }
    return jsonText(json);
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    makeCampaign(project.scenario);
    Project portable = project;
    const std::filesystem::path folder = absolutePath(path).parent_path();
    makePathRelative(portable.scenario, folder);
    for (Scenario& pinned : portable.pinned) makePathRelative(pinned, folder);
    const std::string text = projectText(portable);
    if (text.size() > largestScenarioFile) {
        throw InputError(
            "The scenario would be larger than the limit of 16 MB. Unpin some scenarios.");
    }
    writeFile(path, text);
}

}  // namespace groundswell

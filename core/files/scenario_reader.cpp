#include <algorithm>

#include <fmt/format.h>

#include "core/files/lever_sections.h"
#include "core/files/my_plan_section.h"
#include "core/files/network_section.h"
#include "core/files/people_sections.h"
#include "core/files/scenario_file.h"
#include "core/network/people.h"
#include "core/scenario/campaign.h"
#include "core/scenario/changed_list.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/parameters.h"
#include "core/scenario/people_inputs.h"
#include "core/scenario/validation.h"
#include "core/support/date_text.h"
#include "core/support/encoding.h"
#include "core/support/input_error.h"
#include "core/support/json_field.h"
#include "core/support/text_file.h"

// This file checks the shape of the JSON. The rules for its values belong to `makeCampaign`.

namespace groundswell {
namespace {

GroupSpec readGroups(const JsonField& field) {
    if (field.find("by")) return readGroupsBy(field);
    field.allowKeys({"count", "cuts", "ranges", "by"});
    const auto count = field.find("count");
    const auto cuts = field.find("cuts");
    const auto ranges = field.find("ranges");
    if ((count ? 1 : 0) + (cuts ? 1 : 0) + (ranges ? 1 : 0) != 1) {
        field.refuse(R"(it must have exactly one of "count", "cuts" and "ranges")");
    }
    if (count) return GroupCount{count->whole(parameter("groups.count").paper.bounds)};
    if (cuts) return GroupCuts{cuts->list(degreeOf)};
    return GroupRanges{ranges->list([](const JsonField& group) {
        return group.list([](const JsonField& range) {
            const auto ends = range.pair("[first degree, last degree]");
            return DegreeRange{degreeOf(ends.first), degreeOf(ends.second)};
        });
    })};
}

RateCurve readRate(const JsonField& field) {
    if (!field.isList()) {
        return RateCurve::steady(field.number("it must be a number, or a list of corners"));
    }
    return {field.list([](const JsonField& corner) {
        const auto parts = corner.pair("[share of the duration, rate]");
        return RateCurve::Corner{parts.first.number(), parts.second.number()};
    })};
}

void readDisplay(const JsonField& field, Display& display) {
    field.allowKeys({"population", "days", "currency", "money_per_unit", "start_date", "outcome"});
    if (const auto outcome = field.find("outcome")) {
        const auto words = outcome->pair(R"(["one", "many"], such as ["order", "orders"])");
        display.outcome = {words.first.text(), words.second.text()};
    }
    readIfGiven(field, "population", display.population);
    readIfGiven(field, "days", display.days);
    readIfGiven(field, "currency", display.currency);
    readIfGiven(field, "money_per_unit", display.moneyPerUnit);
    if (const auto date = field.find("start_date")) {
        display.startDate = parseIsoDate(date->text());
        if (!display.startDate) date->refuse(R"(it must be a date such as "2027-03-01")");
    }
}

Uncertainty readUncertainty(const JsonField& field) {
    field.allowKeys({"spreading_rate", "direct", "counts", "drift"});
    Uncertainty uncertainty;
    readIfGiven(field, "spreading_rate", uncertainty.spreadingRate);
    readIfGiven(field, "direct", uncertainty.direct);
    readIfGiven(field, "counts", uncertainty.counts);
    readIfGiven(field, "drift", uncertainty.drift);
    return uncertainty;
}

Count readCount(const JsonField& field) {
    const auto parts = field.pair("[time, share reached]");
    return {parts.first.number(), parts.second.number()};
}

Payout readPayout(const JsonField& field) {
    const auto parts = field.pair("[start of the step, spend]");
    return {parts.first.number(), parts.second.number()};
}

/// Gives them to the count of their time, and returns that.
Count readSources(const JsonField& field, std::vector<Count>& counts) {
    field.allowKeys({"time", "channels", "referrals"});
    const JsonField time = field.required("time");
    const auto count = std::find_if(counts.begin(), counts.end(), [&](const Count& each) {
        return isSameNumber(each.time, time.number());
    });
    if (count == counts.end()) {
        time.refuse(R"(it must be the time of a count in "progress.observed")");
    }
    if (!count->sources.isEmpty()) time.refuse("that time has its sources already");
    const auto shareOf = [](const JsonField& share) {
        return share.isNull() ? std::nullopt : std::optional(share.number());
    };
    if (const auto channels = field.find("channels")) {
        const std::vector<std::optional<double>> shares = channels->list(shareOf);
        for (std::size_t j = 0; j < shares.size(); ++j) {
            count->sources.set(Lever::channel(j), shares[j]);
        }
    }
    if (const auto referrals = field.find("referrals")) {
        count->sources.referrals = shareOf(*referrals);
    }
    return *count;
}

Progress readProgress(const JsonField& field) {
    field.allowKeys({"until", "plan", "observed", "spent", "rewards_paid", "first_forecast",
                     "sources", "ambassadors", "groups"});
    Progress progress{.until = field.required("until").number()};
    if (const auto plan = field.find("plan")) {
        plan->allowKeys({"time", "direct", "channels", "word_of_mouth"});
        progress.plan.times = plan->required("time").numbers();
        progress.plan.levers = readLeverCurves(*plan);
    }
    if (const auto counts = field.find("observed")) progress.observed = counts->list(readCount);
    if (const auto sources = field.find("sources")) {
        sources->list([&](const JsonField& row) { return readSources(row, progress.observed); });
    }
    if (const auto first = field.find("first_forecast")) {
        progress.firstForecast = first->list(readCount);
    }
    readIfGiven(field, "spent", progress.spent);
    progress.frozen = readFrozenPeople(field);
    if (const auto paid = field.find("rewards_paid")) progress.rewardsPaid = paid->list(readPayout);
    return progress;
}

Scenario readScenario(const JsonField& field, std::vector<std::string> keys, NetworkFiles& files) {
    keys.insert(keys.end(),
                {"name",          "notes",         "network",        "model",          "groups",
                 "duration",      "initial_reach", "spreader_share", "spreading_rate", "direct",
                 "word_of_mouth", "budget",        "time_points",    "display",        "step",
                 "stop_rate",     "value",         "rules",          "uncertainty",    "progress"});
    keys.insert(keys.end(), {"ambassadors", "channels", "events", "initial_talking"});
    field.allowKeys(keys);
    Scenario scenario{.network = readNetwork(field.required("network"), files)};
    scenario.model = defaultModel(scenario.network);
    if (const auto model = field.find("model")) {
        std::vector<std::string> words;
        for (const ModelKind kind : modelKinds()) words.emplace_back(modelKey(kind));
        scenario.model = modelKinds()[model->choice(words)];
    }
    readIfGiven(field, "name", scenario.name);
    readIfGiven(field, "notes", scenario.notes);
    readIfGiven(field, "duration", scenario.duration);
    readIfGiven(field, "initial_reach", scenario.initialReach);
    readIfGiven(field, "spreader_share", scenario.spreaderShare);
    readIfGiven(field, "budget", scenario.budget);
    if (const auto groups = field.find("groups")) scenario.groups = readGroups(*groups);
    if (const auto rate = field.find("spreading_rate")) scenario.spreadingRate = readRate(*rate);
    readIfGiven(field, "stop_rate", scenario.stopRate);
    readIfGiven(field, "step", scenario.step);
    readIfGiven(field, "value", scenario.value);
    readIfGiven(field, "initial_talking", scenario.initialTalking);
    readLevers(field, scenario);
    readRulesAndEvents(field, scenario);
    if (const auto spread = field.find("uncertainty")) {
        scenario.uncertainty = readUncertainty(*spread);
    }
    if (const auto progress = field.find("progress")) {
        scenario.progress = readProgress(*progress);
    }
    if (const auto points = field.find("time_points")) {
        scenario.timePoints = points->whole(parameter("time_points").paper.bounds);
    }
    if (const auto display = field.find("display")) readDisplay(*display, scenario.display);
    if (const auto people = field.find("ambassadors")) {
        scenario.ambassadors = readAmbassadors(*people);
    }
    SavedList saved{savedDegrees(field.required("network"))};
    if (const auto display = field.find("display")) {
        readIfGiven(*display, "population", saved.population);
    }
    for (const std::string& notice : followChangedList(scenario, saved)) files.tell(notice);
    return scenario;
}

Scenario readPinned(const JsonField& field, NetworkFiles& files) {
    Scenario scenario = readScenario(field, {}, files);
    try {
        checkAsFarAsPossible(scenario);
    } catch (const InputError& error) {
        throw InputError(fmt::format("In \"{}\", {}", field.path(), error.what()), field.path());
    }
    return scenario;
}

}  // namespace

OpenedProject parseProject(std::string_view bytes, const std::filesystem::path& folder,
                           const OpenOptions& options) {
    OpenedProject opened;
    const Json document = parseJson(decodeText(bytes));
    if (detectEncoding(bytes) == Encoding::Windows1252) {
        opened.notices.emplace_back("The file is not UTF-8, so its text was read as Windows-1252.");
    }
    const JsonField root(document);
    // Before all else, because a later format may have keys that this version would refuse.
    if (const auto format = root.find("format"); format && format->number() != scenarioFormat) {
        format->refuse(
            fmt::format("this version of Groundswell reads only format {}", scenarioFormat));
    }
    Project& project = opened.project;
    NetworkFiles files(folder, options, opened.notices);
    project.scenario = readScenario(root, {"format", "pinned", "my_plan"}, files);
    if (options.change) options.change(project.scenario);
    checkAsFarAsPossible(project.scenario, options.stop);
    root.required("format");
    if (const auto pinned = root.find("pinned")) {
        std::size_t count = 0;
        project.pinned = pinned->list([&](const JsonField& each) {
            if (++count > mostPinned) {
                pinned->refuse(fmt::format("it may hold at most {} scenarios", mostPinned));
            }
            return readPinned(each, files);
        });
    }
    if (const auto mine = root.find("my_plan")) project.myPlan = readMyPlan(*mine);
    return opened;
}

OpenedProject openProject(const std::filesystem::path& path, const OpenOptions& options) {
    const std::string bytes = readFile(path, largestScenarioFile);
    const std::filesystem::path home = realPath(path).parent_path();
    if (home == absolutePath(path).parent_path()) return parseProject(bytes, home, options);

    // Through a link, the network is beside the file itself, or else beside the link.
    for (const std::filesystem::path& folder : {home, path.parent_path()}) {
        try {
            OpenedProject opened = parseProject(bytes, folder, options);
            const auto* file = std::get_if<FileNetwork>(&opened.project.scenario.network);
            if (!file || !file->missing) return opened;
        } catch (const InputError&) {
            // If neither folder serves, the first one's outcome is given below.
        }
    }
    return parseProject(bytes, home, options);
}

}  // namespace groundswell

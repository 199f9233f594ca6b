#include "core/files/my_plan_section.h"

#include <algorithm>
#include <functional>

#include <fmt/format.h>

#include "core/scenario/parameters.h"
#include "core/support/json_syntax.h"

namespace groundswell {
namespace {

std::vector<double> numbersWithin(const JsonField& list, const Bounds& bounds) {
    return list.list([&](const JsonField& each) {
        bounds.check(each.path(), each.number());
        return each.number();
    });
}

/// The keys of a plan's curves: of its one channel, of several, and of the reward.
struct CurveKeys {
    const char* ads;
    const char* channels;
    const char* reward;
};

constexpr CurveKeys sketchKeys{"direct", "channels", "word_of_mouth"};
constexpr CurveKeys timetableKeys{"ad_money", "channel_money", "offers"};

ByLever<GroupCurves> readMyCurves(
    const JsonField& field, const CurveKeys& keys,
    const std::function<std::vector<double>(const JsonField&)>& readCurve) {
    std::size_t groups = 0;
    const auto readLeverOfPlan = [&](const JsonField& list) {
        GroupCurves curves = list.list(readCurve);
        if (groups == 0) groups = curves.size();
        if (curves.size() != groups || groups < 1 || groups > mostGroups) {
            list.refuse("every lever needs a curve for each group");
        }
        return curves;
    };
    const auto channels = field.find(keys.channels);
    std::vector<GroupCurves> ads = channels
                                       ? channels->list(readLeverOfPlan)
                                       : std::vector(1, readLeverOfPlan(field.required(keys.ads)));
    if (channels && (ads.empty() || ads.size() > mostChannels || field.find(keys.ads))) {
        channels->refuse(fmt::format(R"(it must list from 1 to {} channels, in place of "{}")",
                                     mostChannels, keys.ads));
    }
    return {std::move(ads), readLeverOfPlan(field.required(keys.reward))};
}

Sketch readSketch(const JsonField& field) {
    field.allowKeys({sketchKeys.ads, sketchKeys.channels, sketchKeys.reward});
    std::size_t points = 0;
    return {readMyCurves(field, sketchKeys, [&](const JsonField& curve) {
        std::vector<double> shares = numbersWithin(curve, {0, 1});
        if (points == 0) points = shares.size();
        if (shares.size() != points || !parameter("time_points").paper.bounds.contains(points)) {
            curve.refuse("all curves need the same number of points, from 2 to 2001");
        }
        return shares;
    })};
}

Timetable readTimetable(const JsonField& field) {
    // Far beyond any campaign, and small enough that no sum of them overflows.
    constexpr Bounds amounts{0, 1e100};
    field.allowKeys({"days", timetableKeys.ads, timetableKeys.channels, timetableKeys.reward});
    const JsonField edges = field.required("days");
    Timetable timetable{.days = numbersWithin(edges, amounts)};
    const std::vector<double>& days = timetable.days;
    if (days.size() < 2 || days.front() != 0 ||
        std::adjacent_find(days.begin(), days.end(), std::greater_equal()) != days.end()) {
        edges.refuse("it must rise from 0, and have at least two days");
    }
    timetable.levers = readMyCurves(field, timetableKeys, [&](const JsonField& curve) {
        std::vector<double> sums = numbersWithin(curve, amounts);
        if (sums.size() + 1 != days.size()) {
            curve.refuse(
                fmt::format("it needs a number for each of the {} steps", days.size() - 1));
        }
        return sums;
    });
    return timetable;
}

}  // namespace

MyPlan readMyPlan(const JsonField& field) {
    if (field.find("days") || field.find("ad_money")) return readTimetable(field);
    return readSketch(field);
}

Json myPlanJson(const MyPlan& plan) {
    Json json;
    const auto* timetable = std::get_if<Timetable>(&plan);
    if (timetable) json["days"] = jsonNumbers(timetable->days);
    const CurveKeys& keys = timetable ? timetableKeys : sketchKeys;
    const ByLever<GroupCurves>& levers =
        timetable ? timetable->levers : std::get<Sketch>(plan).levers;
    for (const Lever lever : levers.all()) {
        for (const auto& curve : levers[lever]) {
            Json& list = lever.isReward()             ? json[keys.reward]
                         : levers.channelCount() == 1 ? json[keys.ads]
                                                      : json[keys.channels][lever.index];
            list.push_back(jsonNumbers(curve));
        }
    }
    return json;
}

}  // namespace groundswell

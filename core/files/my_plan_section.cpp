#include "core/files/my_plan_section.h"

#include <algorithm>
#include <functional>

#include <fmt/format.h>

#include "core/scenario/parameters.h"
#include "core/support/json_syntax.h"

namespace groundswell {
namespace {

const char* timetableKey(Lever lever) {
    return lever.isChannel() ? "ad_money" : "offers";
}

std::vector<double> numbersWithin(const JsonField& list, const Bounds& bounds) {
    return list.list([&](const JsonField& each) {
        bounds.check(each.path(), each.number());
        return each.number();
    });
}

void requireEveryGroup(const JsonField& curves, std::size_t groups, std::size_t ofAds) {
    if (groups != ofAds || groups < 1 || groups > mostGroups) {
        curves.refuse("both levers need a curve for each group");
    }
}

Sketch readSketch(const JsonField& field) {
    field.allowKeys({"direct", "word_of_mouth"});
    Sketch sketch;
    std::size_t points = 0;
    for (const Lever lever : leversWith(1)) {
        const JsonField curves = field.required(leverKey(lever.kind));
        sketch.levers[lever] = curves.list([&](const JsonField& curve) {
            std::vector<double> shares = numbersWithin(curve, {0, 1});
            if (points == 0) points = shares.size();
            if (shares.size() != points ||
                !parameter("time_points").paper.bounds.contains(points)) {
                curve.refuse("all curves need the same number of points, from 2 to 2001");
            }
            return shares;
        });
        requireEveryGroup(curves, sketch.levers[lever].size(), sketch.levers.channel(0).size());
    }
    return sketch;
}

Timetable readTimetable(const JsonField& field) {
    // Far beyond any campaign, and small enough that no sum of them overflows.
    constexpr Bounds amounts{0, 1e100};
    field.allowKeys({"days", "ad_money", "offers"});
    const JsonField edges = field.required("days");
    Timetable timetable{.days = numbersWithin(edges, amounts)};
    const std::vector<double>& days = timetable.days;
    if (days.size() < 2 || days.front() != 0 ||
        std::adjacent_find(days.begin(), days.end(), std::greater_equal()) != days.end()) {
        edges.refuse("it must rise from 0, and have at least two days");
    }
    for (const Lever lever : leversWith(1)) {
        const JsonField curves = field.required(timetableKey(lever));
        timetable.levers[lever] = curves.list([&](const JsonField& curve) {
            std::vector<double> sums = numbersWithin(curve, amounts);
            if (sums.size() + 1 != days.size()) {
                curve.refuse(
                    fmt::format("it needs a number for each of the {} steps", days.size() - 1));
            }
            return sums;
        });
        requireEveryGroup(curves, timetable.levers[lever].size(),
                          timetable.levers.channel(0).size());
    }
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
    for (const Lever lever : leversWith(1)) {
        const std::string key = timetable ? timetableKey(lever) : leverKey(lever.kind);
        for (const auto& curve :
             timetable ? timetable->levers[lever] : std::get<Sketch>(plan).levers[lever]) {
            json[key].push_back(jsonNumbers(curve));
        }
    }
    return json;
}

}  // namespace groundswell

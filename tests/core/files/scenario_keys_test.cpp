#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "tests/support/fixtures.h"

// The optional keys of a scenario file: prices, steps, rules and progress.

namespace groundswell {
namespace {

std::string twoGroupsWith(const std::string& keys) {
    return R"({"format": 1, "groups": {"count": 2}, "duration": 6,
               "network": {"kind": "poisson", "mean": 9, "min_degree": 1, "max_degree": 30}, )" +
           keys + "}";
}

TEST(OptionalKeys, AreReadAndRoundTrip) {
    const Project project = parseProject(twoGroupsWith(R"(
        "step": 0.7, "stop_rate": 0.5, "value": 4, "direct": {"base_price": [3, 6], "weights": 0},
        "word_of_mouth": {"paid_for": "every", "min": 0.1, "round_to": 0.5, "max": 3, "saturates": true},
        "display": {"start_date": "2028-02-29"}, "uncertainty": {"direct": 0},
        "rules": [{"lever": "direct", "groups": [2], "from": 1, "to": 9, "each": 2, "min": 0, "max": 1},
                  {"from": 7, "max": 0}],
        "progress": {"until": 2, "observed": [[1, 0.02], [2, 0.02]], "spent": 0,
                     "first_forecast": [[0, 0.01], [6, 0.2]],
                     "plan": {"time": [0, 1], "direct": [[9, 0], [0, 0]], "word_of_mouth": [[0, 0], [0, 4]]}})"))
                                .project;
    const Scenario& read = project.scenario;
    EXPECT_EQ(read.step, 0.7);
    EXPECT_EQ(read.stopRate, 0.5);
    EXPECT_EQ(read.value.shared, 4);
    EXPECT_EQ(read.channel(0).basePrice.at(1), 6);
    EXPECT_EQ(read.reward().claimed, 1);
    EXPECT_EQ(read.reward().min.shared, 0.1);
    EXPECT_EQ(read.reward().roundTo, 0.5);
    EXPECT_EQ(read.display.startDate, std::chrono::year(2028) / 2 / 29);
    EXPECT_EQ(read.uncertainty, (Uncertainty{0.3, 0, 0.05}));
    EXPECT_EQ(read.rules.at(0), (Rule{LeverKind::Ads, {1}, 1, 9, 2, 0, 1}));
    EXPECT_EQ(read.progress, (Progress{2,
                                       {{0, 1}, adsAndRewards({{9, 0}, {0, 0}}, {{0, 0}, {0, 4}})},
                                       {{1, 0.02}, {2, 0.02}},
                                       0,
                                       {{0, 0.01}, {6, 0.2}}}));
    EXPECT_EQ(parseProject(projectText(project)).project, project);

    const Project started =
        parseProject(twoGroupsWith(R"("step": 0.003, "progress": {"until": 0})")).project;
    EXPECT_EQ(parseProject(projectText(started)).project, started);
}

TEST(OptionalKeys, AreNotWrittenAtTheirDefaults) {
    const std::string text = projectText({.scenario = er()});
    for (const std::string key :
         {"step", "stop_rate", "value", "base_price", "paid_for", "min", "round_to", "saturates",
          "start_date", "rules", "uncertainty", "progress"}) {
        EXPECT_THAT(text, testing::Not(testing::HasSubstr('"' + key + '"')));
    }
}

TEST(OptionalKeys, AreRefusedByName) {
    const auto secondRule = [](const std::string& keys) {
        return R"("step": 1, "rules": [{"max": 1}, {)" + keys + "}]";
    };
    const auto past = [](const std::string& times, const std::string& ads,
                         const std::string& counts = "") {
        return R"("step": 1, "progress": {"until": 2, "observed": [)" + counts +
               R"(], "plan": {"time": [)" + times +
               R"(], "word_of_mouth": [[0], [0]], "direct": [)" + ads + "]}}";
    };
    std::string manyRules = R"("rules": [{"max": 1})";
    for (std::size_t i = 0; i < mostRules; ++i) manyRules += R"(, {"max": 1})";
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"("step": 0)", R"("step" is 0)"},
        {R"("step": 0.00299)", "more than 2000 steps"},
        {R"("stop_rate": -1)", R"("stop_rate" is -1)"},
        {R"("stop_rate": 2000)", "at most 10000"},
        {R"("value": -1)", R"("value" is -1)"},
        {R"("direct": {"base_price": [1, 2, 3]})", R"("direct.base_price" is a list of 3)"},
        {R"("direct": {"base_price": [1, -2]})", R"("direct.base_price.2" is -2)"},
        {R"("direct": {"min": 0})", R"("direct.min" is not a known key)"},
        {R"("word_of_mouth": {"min": [0, 0.6]})", R"("word_of_mouth.min.2" is 0.6)"},
        {R"("word_of_mouth": {"min": 2, "max": 3, "saturates": true})",
         R"("word_of_mouth.min" is 2)"},
        {R"("word_of_mouth": {"round_to": 1})", R"(needs a "step")"},
        {R"("word_of_mouth": {"paid_for": "all"})", R"(one of "extra", "every")"},
        {R"("display": {"start_date": "2027-02-29"})", "must be a date"},
        {R"("display": {"start_date": "1.3.2027"})", "must be a date"},
        {R"("uncertainty": {"counts": 0})", R"("uncertainty.counts" is 0)"},
        {R"("rules": [{"each": 1, "max": 1}])",
         R"(rule 1, "rules.1.each" is 1, but it needs a "step")"},
        {manyRules + "]", "at most 100"},
        {secondRule(""), R"(rule 2, "rules.2" needs a "min")"},
        {secondRule(R"("min": 2, "max": 1)"), R"(rule 2, "rules.2.min" is 2)"},
        {secondRule(R"("max": -1)"), R"(rule 2, "rules.2.max" is -1)"},
        {secondRule(R"("max": 1, "from": 2, "to": 2)"), R"(later than "from")"},
        {secondRule(R"("max": 1, "groups": [3])"), "the last group is 2"},
        {secondRule(R"("max": 1, "groups": [1, 1])"), "that group already"},
        {secondRule(R"("max": 1, "groups": [])"), R"(rule 2, "rules.2.groups" is [])"},
        {secondRule(R"("max": 1, "lever": "ads")"), R"(rule 2, "rules.2.lever")"},
        {secondRule(R"("max": 1, "each": 0.003)"), "more than 2000 windows"},
        {R"("progress": {"until": 0})", R"("progress" needs a "step")"},
        {R"("step": 1, "progress": {"until": 7})", R"(later than "duration")"},
        {R"("step": 1, "progress": {"until": 1})", "what was done"},
        {past("1", "[0], [0]"), "must start at 0"},
        {past("0, 0", "[0], [0]"), "later than the one before"},
        {past("0, 2", "[0], [0]"), R"("progress.plan.time.2" is 2)"},
        {past("0", "[0]"), "each of the 2 groups"},
        {past("0", "[0], [0, 0]"), "each of the 1 steps"},
        {past("0", "[0], [-1]"), R"("progress.plan.direct.2.1" is -1)"},
        {past("0", "[0], [0]", "[1, 0.2], [2, 0.1]"), "row 2 falls"},
        {past("0", "[0], [0]", "[1, 0.2], [1, 0.3]"), "row 2 must be later"},
        {past("0", "[0], [0]", "[1, 0]"), "row 1 must be above 0"},
        {past("0", "[0], [0]", "[1, 1.1]"), "row 1 exceeds the audience"},
        {past("0", "[0], [0]", "[3, 0.1]"), "row 1 lies in the future"},
    };
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { parseProject(twoGroupsWith(each.first)); }),
                    testing::HasSubstr(each.second));
    }
}

}  // namespace
}  // namespace groundswell

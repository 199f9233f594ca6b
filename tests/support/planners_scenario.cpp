#include "tests/support/planners_scenario.h"

#include <random>

#include <nlohmann/json.hpp>

#include "core/files/scenario_file.h"
#include "core/studies/variable.h"
#include "tests/support/fixtures.h"

namespace groundswell {

Scenario launch() {
    return {
        .network = PowerLawNetwork{2.4, 8, 90},
        .model = ModelKind::EdgeBased,
        .groups = GroupCuts{{10, 18}},
        .duration = 6,
        .initialReach = 0.005,
        .spreaderShare = 0.3,
        .spreadingRate = RateCurve::steady(0.08),
        .levers = {std::vector<LeverSettings>{{.max = {0.02}, .weights = {150}, .basePrice = {3}}},
                   {.max = {1}, .exponent = 1, .relativeCost = 2, .claimed = 1}},
        .budget = 0.08,
        .display = {.population = 250'000, .days = 42, .moneyPerUnit = 1},
        .stopRate = 0.5,
        .step = 1};
}

Scenario releasedLaunch() {
    return openProject(sourcePath("tests/data/format-1/product-launch.groundswell"))
        .project.scenario;
}

Scenario mealKits() {
    const auto cases = nlohmann::json::parse(contentsOf(sourcePath("tests/data/mixed_cases.json")));
    return parseProject(cases.at(0).at("scenario").dump()).project.scenario;
}

Scenario changed(Scenario scenario, const std::vector<std::string>& settings) {
    for (const std::string& setting : settings) applySetting(scenario, setting);
    return scenario;
}

Scenario randomPlannersScenario(std::uint64_t seed) {
    std::mt19937_64 random(seed);
    const auto oneOf = [&](const std::vector<double>& values) {
        return values[random() % values.size()];
    };
    Scenario scenario = launch();
    if (seed % 3 == 0) scenario.network = PoissonNetwork{oneOf({6, 12, 25}), 1, 60};
    if (seed % 4 == 0) scenario.model = ModelKind::MeanField;
    scenario.groups = GroupCount{3};
    scenario.duration = oneOf({1, 2.5, 4, 6, 10});
    scenario.display = {.population = oneOf({1e4, 25e4, 3e6}),
                        .days = 7 * scenario.duration,
                        .moneyPerUnit = oneOf({1, 2.5})};
    scenario.step = oneOf({0.5, 1, 2});
    scenario.initialReach = oneOf({0.001, 0.005, 0.05});
    scenario.spreaderShare = oneOf({0.15, 0.3, 0.5});
    scenario.spreadingRate = RateCurve::steady(oneOf({0.03, 0.08, 0.15}));
    scenario.stopRate = oneOf({0, 0.5, 1.4});
    scenario.budget = oneOf({0.01, 0.08, 0.3});
    scenario.channel(0) = {.max = {oneOf({0.01, 0.02, 0.08})},
                           .weights = {oneOf({0, 40, 150})},
                           .basePrice = {oneOf({0.8, 3, 7})}};
    scenario.reward().max = {oneOf({0.3, 0.6, 1})};
    scenario.reward().relativeCost = oneOf({2, 5, 12.5});
    if (seed % 5 == 0) {
        scenario.channel(0).basePrice = {.each = {2, 3, 6}};
        scenario.reward().weights = {.each = {1, 0.5, 2}};
    }
    return scenario;
}

}  // namespace groundswell

#include "core/model/model.h"

#include <cmath>
#include <valarray>

#include <gtest/gtest.h>

#include "core/model/exposure_table.h"
#include "core/model/ramp_cost.h"
#include "core/tracking/fit.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_integration.h"
#include "tests/support/random_scenario.h"
#include "tests/support/small_networks.h"

namespace groundswell {
namespace {

Score steadyScore(const Scenario& scenario, double fraction) {
    const Campaign campaign = makeCampaign(scenario);
    return makeModel(campaign)->score(steadyPlan(campaign, fraction));
}

TEST(Model, WithoutSpreadingOnlyAdvertisingInforms) {
    for (const ModelKind model : {ModelKind::MeanField, ModelKind::EdgeBased}) {
        Scenario scenario = pl3();
        scenario.model = model;
        scenario.spreadingRate = RateCurve::steady(0);
        const Score score = steadyScore(scenario, 0.5);
        EXPECT_NEAR(score.reach, 1 - 0.99 * std::exp(-0.06), 1e-12);
        EXPECT_NEAR(score.spend, 0.06 * 0.06, 1e-15);
    }
}

TEST(Model, MeanFieldSpreadsNothingInOneClass) {
    EXPECT_NEAR(steadyScore({.network = TableNetwork{{20}, {1}}}, 0).reach, 0.01, 1e-15);
}

// With the empty class 19 stated, q_19 = 1, so that class is logistic and class 20 follows it.
TEST(Model, MeanFieldIsLogisticAboveAnEmptyClass) {
    const double uninformed = 1 / (0.99 + 0.01 * std::exp(0.06 * 19));
    EXPECT_NEAR(steadyScore({.network = TableNetwork{{19, 20}, {0, 1}}}, 0).reach,
                1 - 0.99 * std::pow(uninformed, 20.0 / 19), 1e-9);
}

// With three contacts each, θ' = −αβ θ (1 − 0.99 θ), which is logistic.
TEST(Model, EdgeBasedIsLogisticInOneClassOfThree) {
    const Scenario scenario{.network = TableNetwork{{3}, {1}},
                            .model = ModelKind::EdgeBased,
                            .spreadingRate = RateCurve::steady(8)};
    const double theta = 1 / (0.99 + 0.01 * std::exp(4));
    EXPECT_NEAR(steadyScore(scenario, 0).reach, 1 - 0.99 * std::pow(theta, 3), 1e-8);
}

TEST(Model, ScoresJaggedPlansAsThePerClassEquationsDo) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign = makeCampaign(randomScenario(seed, 300));
        Plan plan = randomPlan(campaign, seed);
        if (seed % 3 == 0) plan = switchedAt(0.377 * plan.duration, plan, blankPlan(campaign));
        const Score score = makeModel(campaign)->score(plan);
        const Score plain = plainScore(campaign, plan);
        EXPECT_NEAR(score.reach, plain.reach, 1e-7);
        EXPECT_NEAR(score.spend, plain.spend, 3e-6 * plain.spend);
    }
}

void expectExactGradients(const Campaign& campaign, int seed) {
    const auto model = makeModel(campaign);
    Plan plan = randomPlan(campaign, seed, 0.05);
    std::vector<Sensitivity> found;
    const Score base = model->differentiate(plan, found);
    for (std::size_t i = 0; i < found.size(); ++i) {
        const double value = plan.values[i];
        const double step = 1e-4 * value;
        plan.values[i] = value + step;
        const Score above = model->score(plan);
        plan.values[i] = value - step;
        const Score below = model->score(plan);
        plan.values[i] = value;
        const Slope expected = 2 * step * found[i].slope;
        EXPECT_NEAR(above.goal - below.goal, expected.goal, 1e-6 * std::abs(expected.goal) + 1e-14);
        EXPECT_NEAR(above.spend - below.spend, expected.spend,
                    1e-6 * std::abs(expected.spend) + 1e-13 * base.spend);
    }
}

TEST(Model, EveryGradientMatchesFiniteDifferences) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = randomScenario(seed);
        scenario.timePoints = 6;
        expectExactGradients(makeCampaign(scenario), seed);
    }
}

/// Small enough for finite differences, and in a world that is not quite the scenario's.
Campaign smallPricedCampaign(int seed, std::optional<ModelKind> model = {}) {
    Scenario scenario = randomPricedScenario(seed, 300, model);
    scenario.timePoints = 6;
    scenario.reward().min = {};
    if (scenario.step) scenario.step = scenario.duration / 4.3;
    Campaign campaign = makeCampaign(scenario);
    if (seed % 2 == 0) campaign.calibration = {.spreadingRate = 1.4, .direct = 0.6};
    return campaign;
}

TEST(Model, GradientsWithRealPricesMatchFiniteDifferences) {
    for (int seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        expectExactGradients(smallPricedCampaign(seed), seed);
    }
}

/// Compares along random directions, since some models keep their adjoint in single precision.
void expectGradientsAlongDirections(const Campaign& campaign, int seed) {
    const auto model = makeModel(campaign);
    const Plan plan = randomPlan(campaign, seed, 0.05);
    std::vector<Sensitivity> found;
    const Score base = model->differentiate(plan, found);
    const std::size_t group = seed % plan.groups;
    std::vector<double> groupSlopes(found.size());
    model->differentiateReach(group, groupSlopes);
    for (int turn = 1; turn <= 4; ++turn) {
        const Plan direction = randomPlan(campaign, 1000 * turn + seed);
        Plan above = plan;
        Plan below = plan;
        std::valarray<double> expected(3);  // the goal, the group's reach, the spend
        std::valarray<double> size(3);
        for (std::size_t i = 0; i < found.size(); ++i) {
            const double step = 1e-5 * direction.values[i];
            above.values[i] += step;
            below.values[i] -= step;
            const std::valarray slopes{found[i].slope.goal, groupSlopes[i], found[i].slope.spend};
            expected += 2 * step * slopes;
            size += 2 * step * std::abs(slopes);
        }
        const Score high = model->score(above);
        const double groupHigh = model->reachByGroup()[group];
        const Score low = model->score(below);
        EXPECT_NEAR(high.goal - low.goal, expected[0], 1e-5 * size[0] + 1e-14);
        EXPECT_NEAR(groupHigh - model->reachByGroup()[group], expected[1], 1e-5 * size[1] + 1e-14);
        EXPECT_NEAR(high.spend - low.spend, expected[2], 1e-5 * size[2] + 1e-13 * base.spend);
    }
}

TEST(Model, EveryKindHasGradientsThatMatchFiniteDifferences) {
    for (const ModelKind kind : modelKinds()) {
        for (int seed = 0; seed < 60; ++seed) {
            SCOPED_TRACE(testing::Message() << "model " << static_cast<int>(kind) << ", " << seed);
            expectGradientsAlongDirections(smallPricedCampaign(seed, kind), seed);
            expectGradientsAlongDirections(makeCampaign(randomMixedScenario(seed, kind)), seed);
        }
    }
}

TEST(Model, GradientsWithDirectionAndWeightMatchFiniteDifferences) {
    for (int seed = 0; seed < 36; ++seed) {
        SCOPED_TRACE(seed);
        const auto direction = static_cast<Direction>(seed % 3);
        const double strongest = std::array{1, 5, 60, 5000}[seed % 4];
        const Scenario scenario{.initialReach = 0.02,
                                .spreadingRate = RateCurve::steady(0.1 + 0.05 * seed),
                                .timePoints = 6,
                                .stopRate = seed % 5 < 3 ? 2.0 : 0.0};
        Scenario onList = onPeople(scenario, weightedList(80, seed, direction, strongest));
        onList.ambassadors.count = seed % 2;
        expectGradientsAlongDirections(fittedCampaign(onList), seed);
    }
}

TEST(Model, EveryKindScoresChannelsEventsAndWorthAsThePlainEquationsDo) {
    for (const ModelKind kind : modelKinds()) {
        const bool isOfPeople = kind == ModelKind::Network;
        for (int seed = 0; seed < 25; ++seed) {
            SCOPED_TRACE(testing::Message() << "model " << static_cast<int>(kind) << ", " << seed);
            const Campaign campaign = makeCampaign(randomMixedScenario(seed, kind));
            const Plan plan = randomPlan(campaign, seed);
            const Score score = makeModel(campaign)->score(plan);
            const Score plain = plainScore(campaign, plan);
            EXPECT_NEAR(score.reach, plain.reach, isOfPeople ? 5e-4 : 1e-7);
            EXPECT_NEAR(score.goal, plain.goal, isOfPeople ? 5e-4 : 1e-7);
            EXPECT_NEAR(score.spend, plain.spend, (isOfPeople ? 5e-3 : 3e-6) * plain.spend);
        }
    }
}

TEST(Model, ScoresRealPricesAndStepsAsThePerClassEquationsDo) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign = smallPricedCampaign(seed);
        const Plan plan = randomPlan(campaign, seed);
        const Score score = makeModel(campaign)->score(plan);
        const Score plain = plainScore(campaign, plan);
        EXPECT_NEAR(score.reach, plain.reach, 1e-7);
        EXPECT_NEAR(score.spend, plain.spend, 3e-6 * plain.spend);
    }
}

TEST(Model, TheSpendOfSomeCellsHasExactGradientsToo) {
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign = smallPricedCampaign(seed);
        const auto model = makeModel(campaign);
        Plan plan = randomPlan(campaign, seed, 0.05);
        // The last group's rewards: throughout a smooth plan, or in two steps of a stepped one.
        std::vector<std::size_t> cells;
        for (std::size_t point = 0; point < plan.timePoints; ++point) {
            if (plan.isStepped() && point != 1 && point != 3) continue;
            cells.push_back(plan.index(Lever::reward(), plan.groups - 1, point));
        }
        std::vector<Sensitivity> found;
        const auto spendOfCells = [&] {
            model->differentiate(plan, found);
            double sum = 0;
            for (const std::size_t cell : cells) sum += found[cell].spend;
            return sum;
        };
        const double base = spendOfCells();
        std::vector<double> slopes(found.size());
        model->differentiateSpend(cells, slopes);
        for (const std::size_t cell : cells) slopes[cell] += found[cell].ownPrice;
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            const double value = plan.values[i];
            plan.values[i] = value * (1 + 1e-4);
            const double above = spendOfCells();
            plan.values[i] = value * (1 - 1e-4);
            const double below = spendOfCells();
            plan.values[i] = value;
            const double expected = 2e-4 * value * slopes[i];
            EXPECT_NEAR(above - below, expected, 1e-6 * std::abs(expected) + 1e-12 * base);
        }
    }
}

TEST(CostCurve, InvertsItsSlopeWhateverItsPowers) {
    for (const double basePower : {1.0, 1.3, 2.0, 3.7}) {
        const CostCurve curve(2, basePower + 1, 0.3, basePower);
        for (double x = 1e-4; x < 1e3; x *= 3) {
            EXPECT_NEAR(curve.strengthAtSlope(curve.at(x).slope), x, 1e-11 * x) << basePower;
            const double bend =
                (curve.at(1.0001 * x).slope - curve.at(0.9999 * x).slope) / (2e-4 * x);
            EXPECT_NEAR(curve.bend(x), bend, 1e-6 * bend);
        }
    }
}

// Cost is homogeneous in each lever's own values, so by Euler's theorem the prices add up to it.
TEST(Model, OwnPricesAccountForTheSpend) {
    for (int seed = 0; seed < 30; ++seed) {
        const Campaign campaign = makeCampaign(randomScenario(seed));
        const Plan plan = randomPlan(campaign, seed);
        std::vector<Sensitivity> found;
        const Score score = makeModel(campaign)->differentiate(plan, found);
        double spend = 0;
        for (std::size_t i = 0; i < found.size(); ++i) {
            spend += found[i].ownPrice * plan.values[i] / campaign.levers[plan.leverOf(i)].power;
        }
        EXPECT_NEAR(spend, score.spend, 1e-9 * score.spend) << seed;
    }
}

TEST(Model, TraceEndsAtTheScore) {
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        const Campaign campaign = makeCampaign(randomScenario(seed));
        const auto model = makeModel(campaign);
        const Plan plan = randomPlan(campaign, seed);
        const Trajectory trajectory = model->trace(plan, evenTimes(plan.duration, 8));
        const Score score = model->score(plan);
        ASSERT_EQ(trajectory.size(), 8U);
        EXPECT_NEAR(trajectory.front().reach(), campaign.scenario.initialReach, 1e-12);
        const Moment& end = trajectory.back();
        EXPECT_NEAR(end.reach(), score.reach, 1e-7);
        EXPECT_NEAR(end.total(&GroupState::adSpend) + end.total(&GroupState::rewardSpend),
                    score.spend, 2e-6 * score.spend);
    }
}

TEST(Model, CreditsRewardsWithTheirShareOfWordOfMouth) {
    for (const ModelKind kind : {ModelKind::MeanField, ModelKind::EdgeBased}) {
        Scenario scenario = pl2();
        scenario.model = kind;
        const Campaign campaign = makeCampaign(scenario);
        const Moment end = makeModel(campaign)->trace(steadyPlan(campaign, 1), {1}).back();
        const double told = end.reach() - 0.01 - end.total(&GroupState::byAdvertising);
        EXPECT_NEAR(end.total(&GroupState::byRewards), told * 0.5 / 1.5, 1e-7);
        EXPECT_NEAR(end.total(&GroupState::everyReferralSpend),
                    3 * end.total(&GroupState::rewardSpend), 1e-12);
    }
}

TEST(ExposureTable, KeepsItsAccuracyWhereItCondensesHubs) {
    std::vector<ExposureTable::Term> terms;
    for (int k = 250; k < 30'000; k += 1 + k % 3) terms.push_back({k, 1.0 + k % 7});
    const ExposureTable table({terms}, 1, {});
    for (double passed = 0.9; passed > 1e-9; passed /= 1.3) {
        double sum = 0;
        for (const auto& term : terms) {
            sum -= term.weight * std::expm1(term.contacts * std::log1p(-passed));
        }
        EXPECT_NEAR(table.at(passed)[0].sum, sum, 2e-8 * sum) << passed;
    }
}

TEST(ExposureTable, KeepsItsRelativeAccuracyFromTinyToFull) {
    const std::vector<ExposureTable::Term> terms{{0, 0.1}, {1, 0.2},  {2, 0.3},
                                                 {3, 0.1}, {17, 0.2}, {90'000, 0.1}};
    const ExposureTable table({terms}, 1, {});
    for (double passed = 1; passed > 1e-12; passed /= 1.07) {
        double sum = 0;
        for (const auto& term : terms) {
            if (term.contacts > 0) {
                sum -= term.weight * std::expm1(term.contacts * std::log1p(-passed));
            }
        }
        EXPECT_NEAR(table.at(passed)[0].sum, sum, 2e-8 * sum) << passed;
    }
}

TEST(RampCost, IsExactOnBothSidesOfItsSeries) {
    for (const double a : {1.0, 1.3, 2.0, 3.7}) {
        for (const double to : {0.0, 0.5, 0.97, 0.99, 1.01, 1.03, 7.0}) {
            const double mean = (std::pow(to, a + 1) - 1) / ((a + 1) * (to - 1));
            EXPECT_NEAR(rampCost(1, to, a).mean, mean, 1e-12 * mean);
            EXPECT_NEAR(rampCost(1, to, a).byFrom, (mean - 1) / (to - 1), 1e-9 * (1 + mean));
        }
    }
    EXPECT_GT(rampCost(1e-200, 0, 1.01).byFrom, 0);
}

}  // namespace
}  // namespace groundswell

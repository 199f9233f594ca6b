#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace groundswell {

/// One number for the start, the middle and the end of a step.
using ByNode = std::array<double, 3>;
/// Simpson's weights: the share of a step that each of those stands for.
constexpr ByNode nodeWeights{1.0 / 6, 2.0 / 3, 1.0 / 6};

/// The classical Runge–Kutta method.
namespace rk4 {
constexpr std::size_t stages = 4;
constexpr std::array<std::size_t, stages> nodeOf{0, 1, 1, 2};
constexpr std::array<double, stages> weights{1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
/// How far the rates of a stage carry the state from the step's start to the next stage.
constexpr std::array<double, stages> leads{0.5, 0.5, 1, 0};
}  // namespace rk4

/// What drives the spread during one step. Each is a rate times the length of the step.
struct StepRates {
    std::vector<ByNode> talk;  ///< By group: α β (1 + v)
    std::vector<ByNode> ads;   ///< By group: f_u u
    double stop = 0;           ///< γ
};

/// A step that was taken. People are shares of the whole audience.
struct CascadeStep {
    StepRates rates;
    /// By group: F / αβ, the links from a member who is talking to someone who has not heard.
    std::vector<ByNode> openLinks;
    std::vector<double> unaware;  ///< By group: those who have not heard by the end of the step.
};

}  // namespace groundswell

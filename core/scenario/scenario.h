#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "core/network/group_spec.h"
#include "core/network/network_spec.h"
#include "core/scenario/rate_curve.h"

namespace groundswell {

enum class ModelKind { MeanField, EdgeBased };

enum class Lever { Direct, WordOfMouth };
inline constexpr std::array levers{Lever::Direct, Lever::WordOfMouth};

/// The lever's key in a scenario file.
inline std::string leverKey(Lever lever) {
    return lever == Lever::Direct ? "direct" : "word_of_mouth";
}

/// One number for every group, or a number for each.
struct PerGroup {
    double shared = 0;         ///< Zero when there is a list.
    std::vector<double> each;  ///< Empty when the number is shared.

    double at(std::size_t group) const { return each.empty() ? shared : each[group]; }
    double largest() const {
        return each.empty() ? shared : *std::max_element(each.begin(), each.end());
    }
    bool operator==(const PerGroup&) const = default;
};

/// A lever's limits, and its cost `weight * strength^exponent`.
struct LeverSettings {
    PerGroup max;
    PerGroup weights{1};
    double exponent = 2;
    bool operator==(const LeverSettings&) const = default;
};

/// How the model's units read as people, days and money. It changes no result.
struct Display {
    double population = 100'000;
    double days = 30;
    std::string currency = "$";
    double moneyPerUnit = 250;

    double people(double share) const { return share * population; }
    double money(double spend) const { return spend * moneyPerUnit * population; }
    double spend(double money) const { return money / (moneyPerUnit * population); }
    bool operator==(const Display&) const = default;
};

/// A campaign as the user states it, which may be invalid: `makeCampaign` checks it. The defaults
/// are the paper's. docs/scenario-file.md defines each member.
struct Scenario {
    std::string name;
    std::string notes;
    NetworkSpec network;
    ModelKind model = ModelKind::MeanField;
    GroupSpec groups;
    double duration = 1;                                ///< T
    double initialReach = 0.01;                         ///< i0
    double spreaderShare = 0.5;                         ///< α
    RateCurve spreadingRate = RateCurve::steady(0.12);  ///< β(t)
    LeverSettings direct{.max = {0.12}};                ///< u_max, b̂, a
    LeverSettings wordOfMouth{.max = {0.5}};            ///< v_max, ĉ, e
    double relativeCost = 0.5;                          ///< d
    double budget = 0.0018;                             ///< B, per person
    int timePoints = 51;
    Display display;

    LeverSettings& lever(Lever which) { return which == Lever::Direct ? direct : wordOfMouth; }
    const LeverSettings& lever(Lever which) const {
        return which == Lever::Direct ? direct : wordOfMouth;
    }
    bool operator==(const Scenario&) const = default;
};

/// The mean-field model loses the lowest degree class, which is most of a short table.
inline ModelKind defaultModel(const NetworkSpec& network) {
    return tableOf(network) ? ModelKind::EdgeBased : ModelKind::MeanField;
}

}  // namespace groundswell

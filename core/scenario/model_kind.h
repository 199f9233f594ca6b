#pragma once

#include <string_view>
#include <vector>

namespace groundswell {

/// Code that depends on the model switches on this without a `default`, so that a new model fails
/// to compile until it is handled everywhere.
enum class ModelKind { MeanField, EdgeBased, Network };

/// The model's name in a scenario file. Empty for a number past the last model.
constexpr std::string_view modelKey(ModelKind kind) {
    switch (kind) {
        case ModelKind::MeanField: return "mean_field";
        case ModelKind::EdgeBased: return "edge_based";
        case ModelKind::Network: return "network";
    }
    return {};
}

/// Every model, in order. Menus, the reader and the tests take their lists from here.
inline std::vector<ModelKind> modelKinds() {
    std::vector<ModelKind> kinds;
    while (!modelKey(static_cast<ModelKind>(kinds.size())).empty()) {
        kinds.push_back(static_cast<ModelKind>(kinds.size()));
    }
    return kinds;
}

}  // namespace groundswell

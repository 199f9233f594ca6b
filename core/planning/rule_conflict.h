#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace groundswell {

/// Catch this, in place of an InputError or a NoResult, to learn which rules its message names.
struct RuleConflict {
    std::vector<std::size_t> rules;  ///< From 0, in any order. One may come twice.
};

template <typename Error>
struct ErrorOfRules : Error, RuleConflict {
    ErrorOfRules(Error error, std::vector<std::size_t> named)
        : Error(std::move(error)), RuleConflict{std::move(named)} {}
};

}  // namespace groundswell

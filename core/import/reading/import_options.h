#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>

#include "core/network/network_spec.h"

namespace groundswell {

constexpr std::uint64_t mostLinks = 50'000'000;  ///< As the file lists them, repeats included.
constexpr std::uint64_t mostImportedPeople = 50'000'000;

struct ImportOptions {
    ImportChoices choices;
    std::stop_token stop;
    /// Given the share of the file that has been read, on the reading thread.
    std::function<void(double)> onProgress;
};

}  // namespace groundswell

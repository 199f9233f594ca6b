#pragma once

#include <string>
#include <vector>

namespace groundswell {

constexpr int mostAmbassadors = 1000;

/// People who are signed up to know the message from the start.
struct Ambassadors {
    int count = 0;                     ///< In all, with those who are named.
    std::vector<std::string> names;    ///< Chosen by the user. The rest are picked by influence.
    std::vector<std::string> exclude;  ///< Never picked.
    double price = 0;                  ///< The fee for one.
    bool operator==(const Ambassadors&) const = default;
};

}  // namespace groundswell

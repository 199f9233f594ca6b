#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <initializer_list>
#include <random>
#include <string>

namespace groundswell {

/// Draws that are the same with every standard library, which its distributions are not.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_engine(seed) {}

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(m_engine() >> 11) * 0x1p-53;
    }
    double logBetween(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
    int whole(int low, int high) { return static_cast<int>(between(low, high + 1)); }
    bool chance(double share) { return between(0, 1) < share; }
    double oneOf(std::initializer_list<double> values) {
        return values.begin()[whole(0, static_cast<int>(values.size()) - 1)];
    }

private:
    std::mt19937_64 m_engine;
};

/// How many seeds a property test tries: the usual number, times GROUNDSWELL_SAMPLES if that is
/// set.
inline std::uint64_t seedsToTry(std::uint64_t usual) {
    const char* factor = std::getenv("GROUNDSWELL_SAMPLES");
    return usual * (factor ? std::stoul(factor) : 1);
}

}  // namespace groundswell

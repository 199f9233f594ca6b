#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace groundswell {

/// Random numbers from xoshiro256++. The distributions are our own because those of <random> differ
/// from one standard library to the next.
class Random {
public:
    /// Each pair of `seed` and `stream` starts an unrelated sequence.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) {
        std::uint64_t counter = splitMix(seed) ^ stream;
        counter = splitMix(counter);
        for (std::uint64_t& word : m_state) word = splitMix(counter);
    }

    std::uint64_t bits() {
        auto& s = m_state;
        const std::uint64_t result = std::rotl(s[0] + s[3], 23) + s[0];
        const std::uint64_t shifted = s[1] << 17;
        s[2] ^= s[0];
        s[3] ^= s[1];
        s[1] ^= s[2];
        s[0] ^= s[3];
        s[2] ^= shifted;
        s[3] = std::rotl(s[3], 45);
        return result;
    }

    /// From 0 to just below 1.
    double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

    /// With mean 1.
    double exponential() { return -std::log(1 - uniform()); }

    /// From 0 to `count` - 1, without bias (Lemire's method). Needs count > 0.
    std::uint32_t below(std::uint32_t count) {
        for (;;) {
            const std::uint64_t product = (bits() >> 32) * count;
            const auto rest = static_cast<std::uint32_t>(product);
            if (rest >= count || rest >= (0 - count) % count) return product >> 32;
        }
    }

    template <typename Item>
    void shuffle(std::vector<Item>& items) {
        for (auto left = static_cast<std::uint32_t>(items.size()); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    static std::uint64_t splitMix(std::uint64_t& counter) {
        std::uint64_t z = counter += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }

    std::array<std::uint64_t, 4> m_state{};
};

}  // namespace groundswell

#pragma once

namespace groundswell {

/// What a plan achieves and what it costs, or the derivatives of both with respect to one thing.
struct Score {
    double reach = 0;  ///< J: the informed share of the audience at the deadline.
    double spend = 0;  ///< Per person.

    Score& operator+=(const Score& other) {
        reach += other.reach;
        spend += other.spend;
        return *this;
    }
    friend Score operator+(Score left, const Score& right) { return left += right; }
    friend Score operator*(double factor, const Score& score) {
        return {factor * score.reach, factor * score.spend};
    }
    bool operator==(const Score&) const = default;
};

}  // namespace groundswell

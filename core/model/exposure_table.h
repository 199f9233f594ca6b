#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <stop_token>
#include <vector>

#include <Eigen/Core>

namespace groundswell {

/// For each group, the sum Σ w_k (1 − (1 − ψ)^k) as a function of ψ, tabulated.
///
/// ψ is the chance that one contact has passed the message on, so this is the weight of those whom
/// at least one of their k contacts has told. Both models need only such sums of the network, which
/// makes a step cost the same however many degree classes there are.
///
/// The pieces are quintics, in cells that widen in proportion to ψ from a first width set by the
/// largest hub. The error stays near 1e-8 of the sum, even where the sum is tiny.
class ExposureTable {
public:
    struct Term {
        int contacts = 0;  ///< k, ascending within a group.
        double weight = 0;
    };
    struct Value {
        double sum = 0;
        double slope = 0;  ///< With respect to ψ.
    };

    /// One piece. The coefficients of its sum and its slope are paired, to be worked on at once.
    using Quintic = std::array<Eigen::Array2d, 6>;

    /// The groups' sums at one ψ. It points into the table.
    class Row {
    public:
        EIGEN_ALWAYS_INLINE Value operator[](std::size_t group) const {
            const auto& c = m_quintics[group];
            const double x = m_offset;
            const double x2 = x * x;
            const Eigen::Array2d both =
                (c[0] + c[1] * x) + x2 * (c[2] + c[3] * x) + (x2 * x2) * (c[4] + c[5] * x);
            return {both[0], both[1]};
        }

    private:
        friend ExposureTable;
        const Quintic* m_quintics = nullptr;
        double m_offset = 0;
    };

    /// Covers ψ from 0 to `highest`, which is at most 1.
    ExposureTable(const std::vector<std::vector<Term>>& groups, double highest,
                  const std::stop_token& stop);

    /// Σ w_k.
    double total(std::size_t group) const { return m_totals[group]; }

    Row at(double passed) const {
        const std::int64_t cell =
            std::clamp<std::int64_t>(cellNumber(passed + m_shift) - m_firstCell, 0, m_lastCell);
        Row row;
        row.m_quintics = &m_quintics[cell * m_totals.size()];
        row.m_offset = passed - m_nodes[cell];
        return row;
    }

private:
    /// Dropping all but 3 bits of a double's fraction numbers 8 cells to each doubling.
    static constexpr int droppedBits = 52 - 3;
    static std::int64_t cellNumber(double x) {
        return std::bit_cast<std::int64_t>(x) >> droppedBits;
    }

    double m_shift = 0;  ///< A power of two near 1 / the largest k. Cells are even below it.
    std::int64_t m_firstCell = 0;
    std::int64_t m_lastCell = 0;
    std::vector<double> m_nodes;
    std::vector<double> m_totals;
    std::vector<Quintic> m_quintics;  ///< By cell, then group.
};

}  // namespace groundswell

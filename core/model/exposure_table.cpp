#include "core/model/exposure_table.h"

#include <cmath>

#include "core/support/cancellation.h"

namespace groundswell {
namespace {

using Eigen::ArrayXd;

/// A group's sum and its first two derivatives, at every node.
struct NodeSums {
    ArrayXd sum;
    ArrayXd slope;
    ArrayXd bend;
};

/// Fewer terms with the same sum, to about 1e-9. Among hubs (1 − ψ)^k changes slowly with k, so
/// each run of classes hands its weight to four of them by cubic interpolation.
std::vector<ExposureTable::Term> condensed(const std::vector<ExposureTable::Term>& terms) {
    std::vector<ExposureTable::Term> fewer;
    for (auto term = terms.begin(); term != terms.end();) {
        const int first = term->contacts;
        const int spacing = static_cast<int>(std::bit_floor(static_cast<unsigned>(first) / 128));
        const auto end = std::find_if(term + 1, terms.end(), [&](const auto& each) {
            return each.contacts > first + 3 * spacing;
        });
        if (end - term <= 4) {
            fewer.push_back(*term++);
            continue;
        }
        std::array<double, 4> weights{};
        const double perSpacing = 1.0 / spacing;
        for (; term != end; ++term) {
            const double x = (term->contacts - first) * perSpacing;
            const double low = term->weight * x * (x - 1);
            const double high = term->weight * (x - 2) * (x - 3);
            weights[0] += high * (1 - x);
            weights[1] += high * x;
            weights[2] += low * (3 - x);
            weights[3] += low * (x - 2);
        }
        for (int i = 0; i < 4; ++i) {
            fewer.push_back({first + i * spacing, weights[i] / (i % 3 == 0 ? 6 : 2)});
        }
    }
    return fewer;
}

/// Multiplies by base^exponent, by repeated squaring.
void raiseBy(Eigen::Ref<ArrayXd> values, const Eigen::Ref<const ArrayXd>& base, int exponent,
             ArrayXd& scratch) {
    auto square = scratch.head(base.size());
    for (square = base; exponent > 0; exponent /= 2) {
        if (exponent % 2 != 0) values *= square;
        // Far smaller numbers would turn subnormal, and slow.
        if (exponent > 1) square = square.square().max(1e-40);
    }
}

/// `silent` is 1 − ψ at each node, descending.
NodeSums sumAtNodes(const std::vector<ExposureTable::Term>& terms, const ArrayXd& silent) {
    constexpr double negligible = 1e-30;
    const Eigen::Index nodes = silent.size();
    NodeSums sums{ArrayXd::Zero(nodes), ArrayXd::Zero(nodes), ArrayXd::Zero(nodes)};
    ArrayXd raised = ArrayXd::Ones(nodes);  // silent^raisedTo, which a term wants to be k − 2
    int raisedTo = 0;
    ArrayXd scratch(nodes);
    // At the nodes from `live` on, every remaining term counts in full. Their weight is collected
    // at the first such node and handed on at the end.
    Eigen::Index live = nodes;
    ArrayXd inFull = ArrayXd::Zero(nodes + 1);

    for (const auto& term : terms) {
        const double k = term.contacts;
        if (term.contacts == 1) {
            sums.sum += term.weight * (1 - silent);
            sums.slope += term.weight;
        }
        if (term.contacts < 2) continue;

        const int gap = term.contacts - 2 - raisedTo;
        raisedTo += gap;
        if (gap > 0) raiseBy(raised.head(live), silent.head(live), gap, scratch);
        while (std::abs(raised[live - 1]) < negligible) --live;

        const double weight = term.weight;
        for (Eigen::Index node = 0; node < live; ++node) {
            const double part = raised[node];
            const double base = silent[node];
            sums.sum[node] += weight * (1 - part * base * base);
            sums.slope[node] += (weight * k) * part * base;
            sums.bend[node] -= (weight * k * (k - 1)) * part;
            raised[node] = part * base;
        }
        ++raisedTo;
        inFull[live] += term.weight;
    }
    for (Eigen::Index node = 1; node < nodes; ++node) inFull[node] += inFull[node - 1];
    sums.sum += inFull.head(nodes);
    return sums;
}

/// The quintic that matches the sum and both derivatives at `node` and the next, `width` further.
ExposureTable::Quintic hermiteQuintic(const NodeSums& sums, Eigen::Index node, double width) {
    const double c0 = sums.sum[node];
    const double c1 = sums.slope[node];
    const double c2 = sums.bend[node] / 2;
    const double h = width;
    const double perH = 1 / width;
    // What the first three terms leave unexplained at the far end.
    const double value = (sums.sum[node + 1] - c0 - h * (c1 + h * c2)) * (perH * perH * perH);
    const double slope = (sums.slope[node + 1] - c1 - 2 * h * c2) * (perH * perH);
    const double bend = (sums.bend[node + 1] - 2 * c2) * perH;
    const double c3 = 10 * value - 4 * slope + bend / 2;
    const double c4 = (7 * slope - 15 * value - bend) * perH;
    const double c5 = (6 * value - 3 * slope + bend / 2) * (perH * perH);
    return {{{c0, c1}, {c1, 2 * c2}, {c2, 3 * c3}, {c3, 4 * c4}, {c4, 5 * c5}, {c5, 0}}};
}

}  // namespace

ExposureTable::ExposureTable(const std::vector<std::vector<Term>>& groups, double highest,
                             const std::stop_token& stop) {
    unsigned largest = 16;
    for (const auto& terms : groups) {
        double total = 0;
        for (const Term& term : terms) total += term.weight;
        m_totals.push_back(total);
        if (!terms.empty()) largest = std::max<unsigned>(largest, terms.back().contacts);
    }
    m_shift = 1.0 / std::bit_ceil(largest);
    m_firstCell = cellNumber(m_shift);
    m_lastCell = cellNumber(highest + m_shift) - m_firstCell;
    m_nodes.reserve(m_lastCell + 2);
    for (std::int64_t node = 0; node <= m_lastCell + 1; ++node) {
        m_nodes.push_back(std::bit_cast<double>((m_firstCell + node) << droppedBits) - m_shift);
    }

    const ArrayXd silent = 1 - Eigen::Map<const ArrayXd>(m_nodes.data(), m_lastCell + 2);
    m_quintics.resize((m_lastCell + 1) * groups.size());
    for (std::size_t group = 0; group < groups.size(); ++group) {
        throwIfCancelled(stop);
        const NodeSums sums = sumAtNodes(condensed(groups[group]), silent);
        for (std::int64_t cell = 0; cell <= m_lastCell; ++cell) {
            m_quintics[cell * groups.size() + group] =
                hermiteQuintic(sums, cell, m_nodes[cell + 1] - m_nodes[cell]);
        }
    }
}

}  // namespace groundswell

#pragma once

#include "core/model/people/cascade.h"

namespace groundswell {

/// Runs the steps of a recorded `Cascade` backwards, for the exact derivatives of the reach and of
/// a cost that is linear in the open links. Both take one sweep of the network for each stage.
class CascadeAdjoint {
public:
    /// The derivatives of one quantity with respect to one group's `StepRates`.
    struct Slopes {
        ByNode talk{};
        ByNode ads{};
    };
    struct GroupSlopes {
        Slopes reach;
        Slopes cost;
    };
    /// By step, then group: what one unit of `CascadeStep::openLinks` costs.
    using Prices = std::vector<std::vector<ByNode>>;

    /// The cascade must outlive it.
    explicit CascadeAdjoint(const Cascade& cascade);

    /// Returns the slopes by step, then group. The reach counts each group by its `worth`, which
    /// must be all zeros if `prices` ends before the last step. The slopes then end there too.
    /// Throws Cancelled.
    std::vector<std::vector<GroupSlopes>> run(const Prices& prices, std::span<const double> worth);

    /// After a run through all steps: −N ∂J/∂ln e, in people.
    double influenceOf(Person person) const {
        return m_influence[m_cascade.network().placeOf(person)];
    }

private:
    enum Quantity { Reach, Cost, Quantities };
    /// The lane of `m_shared` that follows those of the two quantities.
    static constexpr int pricedTalk = Quantities;

    /// The derivatives of one quantity with respect to one variable of the state, by slot.
    struct Costate {
        Eigen::ArrayXf atStepEnd;
        Eigen::ArrayXf total;    // that, and the stages since
        Eigen::ArrayXf ofStage;  // the stage last run back
    };
    struct Sums {
        double talk = 0;
        double logUnseen = 0;
    };
    using BothSums = std::array<Sums, Quantities>;

    void begin(std::span<const double> worth);
    void sharePricedTalk(const PeopleBlock& block, std::size_t stage);
    BothSums pullBack(const PeopleBlock& block, std::size_t stage);
    BlockArray<float> pullBackLevel(const PeopleBlock& block, std::size_t stage, Eigen::Index level,
                                    Quantity quantity, Sums& sums);
    float priceAt(std::size_t stage, std::size_t group) const;
    std::vector<BothSums> sweepStage(std::size_t stage);

    const Cascade& m_cascade;
    const Prices* m_prices = nullptr;
    double m_priceUnit = 1;  // the largest price, which keeps the costs within single precision
    std::array<Costate, Quantities> m_passed;
    std::array<Costate, Quantities> m_quiet;
    Eigen::ArrayXf m_influence;
    /// For a stage to sum over contacts: each quantity's slope in the X of the stage after it, and
    /// its own w h times its price. Stages take turns to read one and write the other.
    std::array<std::vector<Eigen::Array4f>, 2> m_shared;
    std::vector<BothSums> m_blockSums;
};

}  // namespace groundswell

#pragma once

#include <vector>

#include "core/scenario/calibration.h"
#include "core/scenario/progress.h"
#include "core/tracking/least_squares.h"

namespace groundswell {

/// One way that the world could be, as logarithms: of the factor on talk, of the outside rate, of
/// each channel's factor, and of the interest w in each period. `Posterior` knows their places.
using World = Eigen::VectorXd;

/// Where people come from. The channels are numbered on from `FirstChannel`.
enum Inflow : std::size_t { ByTalk, FromOutside, ByEvents, FirstChannel };

/// A number of new people that was counted, and those who would explain it.
struct Headcount {
    /// The people whom one inflow brings in one period, given all who really came before them, at a
    /// factor of 1. For `FromOutside`, that is at a rate of 1.
    struct Part {
        std::size_t inflow = 0;
        std::size_t period = 0;
        double people = 0;
    };
    double people = 0;
    double variance = 0;  ///< Of its logarithm.
    std::vector<Part> parts;
};

/// What is believed before any headcount.
struct Prior {
    Uncertainty uncertainty;
    std::vector<double> periodEdges;  ///< From 0 to the duration.
    std::size_t channels = 1;
    bool channelsDiffer = false;  ///< If not, they share one factor.
    double openingRate = 0;       ///< At which people came, or were meant to, in the first period.
    double periodsCounted = 0;
};

struct DrawnWorld {
    World world;
    double chance = 0;
    double luck = 0;  ///< A standard normal, for the chance in small numbers.
};

/// What is believed after the headcounts: a normal distribution of worlds for each of a few degrees
/// of unruliness, mixed by how well each explains them. docs/forecasts.md gives the reasons.
class Posterior {
public:
    explicit Posterior(Prior prior);

    /// Replaces the headcounts. It is quick if they are like the last ones.
    void learn(const std::vector<Headcount>& headcounts);

    const World& likeliest() const { return m_likeliest; }
    /// What multiplies an inflow's `Headcount::Part::people`.
    double factor(const World& world, std::size_t inflow, std::size_t period) const;
    /// The world from `time` on, in one spell for each period.
    std::vector<Spell> spellsFrom(const World& world, double time) const;

    /// Of some inflows together, averaged over these parts. Without any, that of the prior.
    FittedFactor factorOver(const std::vector<Headcount::Part>& parts, std::size_t inflow) const;
    bool explainsHeadcounts() const { return m_explains; }

    /// About `count` worlds, spread most evenly in what decides the outcome after `time`. The same
    /// arguments give the same worlds.
    std::vector<DrawnWorld> draw(std::size_t count, double time) const;

private:
    /// One degree of unruliness. Its worlds are `mean + spread × unknowns`.
    struct Temper {
        double priorChance = 0;
        World mean;
        Eigen::MatrixXd spread;
        NormalFit fit;
        double chance = 0;

        World worldOf(const Eigen::VectorXd& unknowns) const {
            return mean + spread.lazyProduct(unknowns);
        }
    };

    std::size_t periodCount() const { return m_prior.periodEdges.size() - 1; }
    Eigen::Index placeOfInflow(std::size_t inflow) const;
    Eigen::Index placeOfPeriod(std::size_t period) const;
    Temper temperOf(double priorChance, double unruliness, double outsideShare) const;
    double expected(const World& world, const Headcount& headcount) const;
    /// Of the logarithm of the people whom these parts bring.
    Eigen::VectorXd slopesOf(const World& world, const std::vector<Headcount::Part>& parts,
                             double more) const;

    Prior m_prior;
    std::vector<Temper> m_tempers;
    World m_likeliest;
    bool m_explains = true;
};

/// The spell in which each inflow has the factor that `factorOf` gives.
Spell spellOf(double from, std::size_t channels,
              const std::function<double(std::size_t)>& factorOf);

}  // namespace groundswell

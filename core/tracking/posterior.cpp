#include "core/tracking/posterior.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

#include <Eigen/Cholesky>

#include "core/scenario/scenario.h"
#include "core/tracking/fixed_fit.h"

namespace groundswell {
namespace {

/// How unruly a campaign may be (κ), how likely that is, and the outside rate's median as a share
/// of the opening rate. A campaign that keeps to its plan has few people who come by themselves.
struct Unruliness {
    double size = 0;
    double chance = 0;
    double outside = 0;
};
constexpr std::array degreesOfUnruliness{Unruliness{0.2, 0.2, 0.04}, Unruliness{0.6, 0.3, 0.4},
                                         Unruliness{1.4, 0.5, 0.4}};

/// Fewer periods than this cannot show a drift, and the forecast keeps closer to the inputs, except
/// for this chance that a surprise is the start of one.
constexpr double periodsThatShowDrift = 3;
constexpr double chanceOfSurprise = 0.02;

// For κ = 1: the deviations of the walk over a whole campaign, of a period's own luck and of the
// rate of fading, and that rate's mean.
constexpr double walk = 1.6;
constexpr double periodsOwn = 0.25;
constexpr double fadingSpread = 0.7;
constexpr double fading = 0.25;
constexpr double outsideSpread = 1;

/// Over a whole campaign, this outside rate leaves nobody out.
constexpr double mostOutside = 100;

/// A count of nobody still has a logarithm.
constexpr double halfAPerson = 0.5;

/// Talk falls with interest, but rises by only a fourth root of it, since it compounds. The corner
/// is rounded, for the sake of Gauss–Newton.
constexpr double talkRise = 0.25;
constexpr double cornerWidth = 0.05;

double talkOfInterest(double w) {
    return (1 + talkRise) / 2 * w - (1 - talkRise) / 2 * (std::hypot(w, cornerWidth) - cornerWidth);
}

double talkSlope(double w) {
    return (1 + talkRise) / 2 - (1 - talkRise) / 2 * w / std::hypot(w, cornerWidth);
}

/// The standard normal that has this chance below it, by Newton's method.
double normalQuantile(double chance) {
    double x = 0;
    for (double step = 1; std::abs(step) > 1e-9; x -= step) {
        step = (std::erfc(-x / std::numbers::sqrt2) / 2 - chance) *
               std::sqrt(2 * std::numbers::pi) * std::exp(x * x / 2);
    }
    return x;
}

/// A Latin hypercube: each row holds the same evenly spread standard normals, in an order of its
/// own.
Eigen::MatrixXd spreadNormals(Eigen::Index rows, Eigen::Index count) {
    Eigen::MatrixXd normals(rows, count);
    for (Eigen::Index i = 0; i < count; ++i) {
        normals.col(i).setConstant(
            normalQuantile((static_cast<double>(i) + 0.5) / static_cast<double>(count)));
    }
    std::minstd_rand engine;  // NOLINT(cert-msc32-c,cert-msc51-cpp): the range must be repeatable
    for (Eigen::Index row = 1; row < rows; ++row) {
        // std::shuffle differs between libraries.
        for (Eigen::Index i = count - 1; i > 0; --i) {
            std::swap(normals(row, i), normals(row, static_cast<Eigen::Index>(engine()) % (i + 1)));
        }
    }
    return normals;
}

}  // namespace

Spell spellOf(double from, std::size_t channels,
              const std::function<double(std::size_t)>& factorOf) {
    Spell spell{from, factorOf(ByTalk), {}, factorOf(ByEvents), factorOf(FromOutside)};
    for (std::size_t j = 0; j < channels; ++j) spell.channels.push_back(factorOf(FirstChannel + j));
    return spell;
}

Posterior::Posterior(Prior prior) : m_prior(std::move(prior)) {
    const double drift = m_prior.uncertainty.drift;
    const double shown = std::pow(std::min(1.0, m_prior.periodsCounted / periodsThatShowDrift), 2);
    for (const Unruliness& each : degreesOfUnruliness) {
        m_tempers.push_back(
            temperOf(each.chance, drift * shown * each.size, drift * shown * each.outside));
    }
    const Unruliness& wildest = degreesOfUnruliness.back();
    if (shown < 1) {
        m_tempers.push_back(
            temperOf(chanceOfSurprise, drift * wildest.size, drift * wildest.outside));
    }
}

// Events have no factor of their own, and follow interest alone.
Eigen::Index Posterior::placeOfInflow(std::size_t inflow) const {
    if (inflow < ByEvents) return static_cast<Eigen::Index>(inflow);
    return static_cast<Eigen::Index>(m_prior.channelsDiffer ? inflow - 1 : ByEvents);
}

Eigen::Index Posterior::placeOfPeriod(std::size_t period) const {
    return placeOfInflow(FirstChannel + m_prior.channels - 1) + 1 +
           static_cast<Eigen::Index>(period);
}

Posterior::Temper Posterior::temperOf(double priorChance, double unruliness,
                                      double outsideShare) const {
    const Eigen::Index first = placeOfPeriod(0);
    const auto periods = static_cast<Eigen::Index>(periodCount());
    const Eigen::ArrayXd edges =
        Eigen::Map<const Eigen::ArrayXd>(m_prior.periodEdges.data(), periods + 1) /
        m_prior.periodEdges.back();
    const Eigen::ArrayXd ends = edges.tail(periods);
    // Interest fades with the logarithm of the time, counted in twelfths of the campaign.
    Eigen::ArrayXd age = (1 + 6 * (edges.head(periods) + ends)).log();
    age -= double{age[0]};
    Eigen::MatrixXd covariance(periods, periods);
    for (Eigen::Index s = 0; s < periods; ++s) {
        covariance.col(s) =
            walk * walk * ends.min(ends[s]) + fadingSpread * fadingSpread * age[s] * age;
        covariance(s, s) += periodsOwn * periodsOwn;
    }

    Temper temper{priorChance,
                  World::Zero(first + periods),
                  Eigen::MatrixXd::Zero(first + periods, first + periods),
                  {World::Zero(first + periods)}};
    temper.mean[FromOutside] =
        logShare(outsideShare * m_prior.openingRate * m_prior.periodEdges.back()) -
        std::log(m_prior.periodEdges.back());
    temper.mean.tail(periods) = -fading * unruliness * age;
    temper.spread.diagonal().head(first).setConstant(m_prior.uncertainty.direct);
    temper.spread(ByTalk, ByTalk) = m_prior.uncertainty.spreadingRate;
    temper.spread(FromOutside, FromOutside) = outsideSpread;
    temper.spread.bottomRightCorner(periods, periods) =
        unruliness * Eigen::MatrixXd(covariance.llt().matrixL());
    return temper;
}

double Posterior::factor(const World& world, std::size_t inflow, std::size_t period) const {
    const double w = world[placeOfPeriod(period)];
    if (inflow == ByEvents) return std::exp(w);
    return std::exp(world[placeOfInflow(inflow)] + (inflow == ByTalk ? talkOfInterest(w) : w));
}

double Posterior::expected(const World& world, const Headcount& headcount) const {
    double people = 0;
    for (const Headcount::Part& part : headcount.parts) {
        people += part.people * factor(world, part.inflow, part.period);
    }
    return people;
}

Eigen::VectorXd Posterior::slopesOf(const World& world, const std::vector<Headcount::Part>& parts,
                                    double more) const {
    Eigen::VectorXd slopes = Eigen::VectorXd::Zero(world.size());
    double all = more;
    for (const Headcount::Part& part : parts) {
        const double people = part.people * factor(world, part.inflow, part.period);
        const Eigen::Index w = placeOfPeriod(part.period);
        slopes[w] += people * (part.inflow == ByTalk ? talkSlope(world[w]) : 1);
        if (part.inflow != ByEvents) slopes[placeOfInflow(part.inflow)] += people;
        all += people;
    }
    return slopes / all;
}

void Posterior::learn(const std::vector<Headcount>& headcounts) {
    const auto count = static_cast<Eigen::Index>(headcounts.size());
    double bestEvidence = -std::numeric_limits<double>::infinity();
    m_explains = false;
    for (Temper& temper : m_tempers) {
        const auto errors = [&](const Eigen::VectorXd& unknowns) {
            const World world = temper.worldOf(unknowns);
            Eigen::VectorXd result(count);
            for (Eigen::Index i = 0; i < count; ++i) {
                const Headcount& headcount = headcounts[i];
                result[i] = std::log((expected(world, headcount) + halfAPerson) /
                                     (headcount.people + halfAPerson)) /
                            std::sqrt(headcount.variance);
            }
            return result;
        };
        const auto slopes = [&](const Eigen::VectorXd& unknowns,
                                const Eigen::VectorXd& /*errors*/) {
            const World world = temper.worldOf(unknowns);
            Eigen::MatrixXd result(count, world.size());
            for (Eigen::Index i = 0; i < count; ++i) {
                result.row(i) = slopesOf(world, headcounts[i].parts, halfAPerson) /
                                std::sqrt(headcounts[i].variance);
            }
            return Eigen::MatrixXd(result.lazyProduct(temper.spread));
        };
        temper.fit = mostProbable({errors, slopes}, temper.fit.unknowns);
        bestEvidence = std::max(bestEvidence, temper.fit.logEvidence());
        m_explains = m_explains || temper.fit.cost <= mostBelievableCost(headcounts.size());
    }
    double all = 0;
    for (Temper& temper : m_tempers) {
        all += temper.chance =
            temper.priorChance * std::exp(temper.fit.logEvidence() - bestEvidence);
    }
    m_likeliest = World::Zero(m_tempers[0].mean.size());
    for (Temper& temper : m_tempers) {
        temper.chance /= all;
        m_likeliest += temper.chance * temper.worldOf(temper.fit.unknowns);
    }
}

std::vector<Spell> Posterior::spellsFrom(const World& world, double time) const {
    const std::vector<double>& edges = m_prior.periodEdges;
    std::vector<Spell> spells;
    for (std::size_t period = 0; period < periodCount(); ++period) {
        if (edges[period + 1] <= time + sameTime * edges.back()) continue;
        spells.push_back(spellOf(
            spells.empty() ? time : edges[period], m_prior.channels, [&](std::size_t inflow) {
                const double value = factor(world, inflow, period);
                return inflow == FromOutside ? std::min(value, mostOutside / edges.back())
                                             : believableFactor(std::log(value));
            }));
    }
    return spells;
}

FittedFactor Posterior::factorOver(const std::vector<Headcount::Part>& parts,
                                   std::size_t inflow) const {
    Headcount all{.parts = parts};
    for (const Headcount::Part& part : parts) all.people += part.people;
    if (!(all.people > 0)) all = {1, 0, {{inflow, 0, 1}}};
    const Eigen::VectorXd slopes = slopesOf(m_likeliest, all.parts, 0);
    double variance = 0;
    for (const Temper& temper : m_tempers) {
        const Eigen::VectorXd byUnknown = temper.spread.transpose().lazyProduct(slopes);
        variance += temper.chance *
                    (temper.fit.axes.transpose().lazyProduct(byUnknown).squaredNorm() +
                     std::pow(slopes.dot(temper.worldOf(temper.fit.unknowns) - m_likeliest), 2));
    }
    return {expected(m_likeliest, all) / all.people, std::sqrt(variance)};
}

std::vector<DrawnWorld> Posterior::draw(std::size_t count, double time) const {
    // Roughly, how the logarithm of the people still to come answers to each part of a world.
    const Eigen::Index size = m_likeliest.size();
    const auto past = static_cast<std::size_t>(
        std::upper_bound(m_prior.periodEdges.begin() + 1, m_prior.periodEdges.end() - 1, time) -
        m_prior.periodEdges.begin() - 1);
    Eigen::VectorXd effect = Eigen::VectorXd::Zero(size);
    effect.head(placeOfPeriod(0))
        .setConstant(0.4 / static_cast<double>(placeOfPeriod(0) - ByEvents));
    effect[ByTalk] = 0.6;
    effect[FromOutside] = 0.2;
    effect.tail(size - placeOfPeriod(past))
        .setConstant(1 / static_cast<double>(periodCount() - past));

    constexpr double negligible = 2e-3;
    constexpr double fewest = 8;
    std::vector<DrawnWorld> worlds;
    for (const Temper& temper : m_tempers) {
        if (temper.chance < negligible) continue;
        const Eigen::MatrixXd axes = temper.spread.lazyProduct(temper.fit.axes);
        // A reflection turns the first axis, whose draws come in order, to that direction.
        Eigen::VectorXd mirror = axes.transpose().lazyProduct(effect).normalized();
        mirror[0] -= 1;
        mirror.normalize();
        const double share =
            std::max(fewest, std::round(temper.chance * static_cast<double>(count)));
        const Eigen::MatrixXd normals = spreadNormals(size + 1, static_cast<Eigen::Index>(share));
        const World centre = temper.worldOf(temper.fit.unknowns);
        for (Eigen::Index i = 0; i < normals.cols(); ++i) {
            Eigen::VectorXd normal = normals.col(i).head(size);
            normal -= 2 * mirror.dot(normal) * mirror;
            worlds.push_back(
                {centre + axes.lazyProduct(normal), temper.chance / share, normals(size, i)});
        }
    }
    return worlds;
}

}  // namespace groundswell

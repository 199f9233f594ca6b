#pragma once

#include "core/model/people/arranged_network.h"
#include "core/model/people/cascade_step.h"

namespace groundswell {

/// The equations of the network model, stepped through time. docs/network-model.md derives them.
///
/// Each person has x = −ln y, where y is the chance that a given link of theirs has not passed the
/// message on, and q, the chance that they have stopped talking given that it has not. With X = A x
/// and e the chance that they neither knew at the start nor saw an ad,
///
///     S = e exp(−X)                               they have not heard
///     h = 1 − e exp(x − X (k − 1) / k) − q        they are talking, given the silent link
///     x' = r h,      q' = h (γ + r q)             where r = αβ (1 + v)
///
/// This form takes no logarithm, and stays finite however certain a link is to pass the message.
/// Where links have weights, someone has an x, a q and an h for each level w, at which r is w times
/// as large. (k − 1) / k is then `ArrangedNetwork::othersShare`.
class Cascade {
public:
    /// What the adjoint needs of one stage, by slot. Single precision halves the memory.
    struct Record {
        Eigen::ArrayXf talking;          ///< h
        Eigen::ArrayXf unaware;          ///< S, by place
        Eigen::ArrayXf unawareContacts;  ///< w A S
        Eigen::ArrayXf quiet;            ///< q. Empty unless people stop talking.
    };

    /// The network must outlive it.
    Cascade(ArrangedNetwork& network, bool peopleStop);

    /// Goes back to time 0. Only a `recorded` run can be differentiated.
    void start(double initialReach, double initialTalking, std::span<const Person> ambassadors,
               bool recorded);

    /// Works out the next step, and returns an estimate of its error as a share of the reach.
    /// Throws Cancelled, or NoResult if there is no room for another step.
    double attempt(StepRates rates);
    /// Takes the step that was last attempted.
    void accept();

    ArrangedNetwork& network() const { return m_network; }
    bool peopleStop() const { return m_peopleStop; }
    const std::vector<CascadeStep>& steps() const { return m_steps; }
    const Record& record(std::size_t step, std::size_t stage) const {
        return m_records[step * rk4::stages + stage];
    }
    /// By group: the share of the whole audience that has not heard at time 0.
    const std::vector<double>& unawareAtStart() const { return m_unawareAtStart; }
    /// S by place, after the steps taken.
    const Eigen::ArrayXd& unaware() const { return m_now.unaware; }

private:
    struct State {
        Eigen::ArrayXd passed;  // x
        Eigen::ArrayXd quiet;
        Eigen::ArrayXd talking;
        Eigen::ArrayXd unaware;         // by place, and the others by slot
        std::vector<double> logUnseen;  // by group: ln of the chance of having seen no ad
    };
    struct Sums {
        double unaware = 0;
        double openLinks = 0;  // of the stage before
        double mismatch = 0;   // the same, had `talking` been its change since that stage
    };

    void makeRoom();
    Record* recordOf(std::size_t stage);
    void advance(const PeopleBlock& block, std::size_t stage, const BlockArray<double>& unaware);
    Sums evaluate(const PeopleBlock& block, std::size_t stage, double logUnseen);
    std::vector<Sums> sweepStage(std::size_t stage, const std::vector<double>& logUnseen);

    ArrangedNetwork& m_network;
    bool m_peopleStop;
    bool m_recorded = false;
    Eigen::ArrayXd m_unseeded;  // by place: the chance of not knowing at the start
    std::vector<double> m_unawareAtStart;
    State m_now;
    State m_next;  // `talking` is that of the stage in hand, until the step is complete
    Eigen::ArrayXd m_stageQuiet;
    /// A stage's x beside the S of the stage before, so that one sweep gives both products. Stages
    /// take turns to read one and write the other.
    std::array<std::vector<Eigen::Array2d>, 2> m_shared;
    std::vector<Sums> m_blockSums;
    CascadeStep m_attempt;
    std::vector<CascadeStep> m_steps;
    std::vector<Record> m_records;
};

}  // namespace groundswell

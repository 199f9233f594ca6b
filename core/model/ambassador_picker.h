#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <stop_token>
#include <vector>

#include "core/model/reverse_sets.h"

namespace groundswell {

/// Signs ambassadors up one by one, and knows what each other person would then add. It covers
/// reverse-reachable sets greedily, and so counts chance and shared friends as they really act.
///
/// More sets are drawn as the ambassadors grow in number: gains get smaller, and sets cheaper. The
/// first picks do not depend on how many follow. Everything here throws Cancelled.
class AmbassadorPicker {
public:
    /// It starts with no ambassadors. The campaign must outlive it.
    AmbassadorPicker(const Campaign& campaign, const Plan& steady, std::stop_token stop);

    /// Signs up `first`, and then whoever adds most and is not ruled out, until there are `count`.
    void signUp(std::span<const Person> first, std::size_t count);

    const std::vector<Person>& chosen() const { return m_chosen; }
    /// Parallel to `chosen`: how many more people hear with each, given those before.
    const std::vector<double>& gains() const { return m_gains; }

    struct Gain {
        double people = 0;
        std::uint32_t sets = 0;  ///< That it rests on. Its error is about 1 / √sets.
    };
    /// What someone would add to those who are chosen.
    Gain gainOf(Person person);

private:
    void drawIfDue();
    void keep(std::span<const Person> set);
    void indexSets();
    void estimateLuck();
    double scoreOf(Person person) const {
        return std::max(m_uncovered[person] - m_luck[person], 0.0);
    }
    Person best() const;
    void add(Person person);

    const Campaign& m_campaign;
    std::stop_token m_stop;
    ReverseSets m_source;
    std::size_t m_rounds = 0;
    double m_roots = 0;

    std::vector<Person> m_chosen;
    std::vector<double> m_gains;
    std::vector<bool> m_isChosen;
    std::vector<std::uint32_t> m_uncovered;  // by person: the sets that hold them and no ambassador
    std::vector<double> m_luck;  // by person: how many of those they seem to owe to chance

    // The sets of more than one person, as lists of members, and turned round.
    Graph m_members;
    Graph m_setsOf;
    std::vector<bool> m_isCovered;
};

}  // namespace groundswell

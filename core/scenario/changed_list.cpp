#include "core/scenario/changed_list.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

#include "core/network/degree_distribution.h"
#include "core/network/people.h"
#include "core/scenario/campaign.h"
#include "core/scenario/frozen_people.h"
#include "core/scenario/inheritance.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/money_text.h"
#include "core/scenario/people_edits.h"
#include "core/scenario/regrouping.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t mostNamesTold = 10;

std::vector<double> sharesOfGroups(const Grouping& grouping) {
    std::vector<double> shares(grouping.names.size());
    for (const std::size_t group : grouping.groupOfPerson) ++shares[group];
    const auto people = static_cast<double>(grouping.groupOfPerson.size());
    for (double& share : shares) share /= std::max(people, 1.0);
    return shares;
}

class ListFollower {
public:
    ListFollower(Scenario& scenario, const SavedList& saved)
        : m_scenario(scenario),
          m_list(std::get<FileNetwork>(scenario.network)),
          m_saved(saved),
          m_hasChanged(saved.degrees && !isSameTable(*saved.degrees, m_list.table)) {}

    std::vector<std::string> follow() {
        if (plansOnPeople(m_scenario) && m_list.graph) {
            followSize();
            followNames();
            if (m_scenario.progress && m_scenario.progress->frozen.groups) {
                followFrozenGroups();
            } else {
                followGroups();
            }
        } else if (m_hasChanged) {
            followDegrees();
        }
        return std::move(m_notices);
    }

private:
    /// Whether the population is the size that the list had, and not a number that was never used.
    bool wasSizeOfList(double population, double now) const {
        if (!m_saved.degrees) return population > now / 2 && population < 2 * now;
        const std::vector<double>& people = m_saved.degrees->weights;
        return population == std::accumulate(people.begin(), people.end(), 0.0);
    }

    void followSize() {
        const auto now = static_cast<double>(m_list.graph->personCount());
        const double before = m_saved.population.value_or(now);
        if (before != now && wasSizeOfList(before, now)) {
            m_hasChanged = true;
            countPeople(m_scenario);
            m_notices.push_back(fmt::format(
                "The contact list had {} people when the scenario was saved, and has {} now. The "
                "budget, the counts and all other sums stay as they were.",
                countText(before), countText(now)));
        } else if (before != now) {
            m_notices.push_back(fmt::format(
                R"("display.population" is {}, but the contact list has {} people. Sums and )"
                "counts are worked out for the list.",
                countText(before), countText(now)));
        }
        m_scenario.display.population = now;
    }

    /// `sentence` takes the name and the nearest one. Returns the names that are on the list.
    std::vector<std::string> tellWhoIsGone(const std::vector<std::string>& names,
                                           fmt::format_string<std::string, std::string> sentence) {
        const auto people = findPeople(m_list, names);
        std::vector<std::string> present;
        std::size_t gone = 0;
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (people[i]) {
                present.push_back(names[i]);
            } else if (++gone <= mostNamesTold) {
                m_notices.push_back(fmt::format(sentence, excerpt(names[i]),
                                                excerpt(nearestName(m_list, names[i]))));
            }
        }
        if (gone > mostNamesTold) {
            m_notices.push_back(fmt::format("In all, {} of those {} people are not on the list.",
                                            gone, names.size()));
        }
        return present;
    }

    void followNames() {
        Ambassadors& stated = m_scenario.ambassadors;
        tellWhoIsGone(stated.exclude, R"("{}" is ruled out as an ambassador, but is not on the )"
                                      R"(contact list. The nearest name is "{}".)");
        if (m_scenario.progress && m_scenario.progress->frozen.ambassadors) {
            tellWhoIsGone(*m_scenario.progress->frozen.ambassadors,
                          R"(The ambassador "{}" is not on the contact list, and tells nobody in )"
                          R"(the forecast. Any fee stays spent. The nearest name is "{}".)");
        } else if (m_hasChanged) {
            stated.names =
                tellWhoIsGone(stated.names, R"("{}" was chosen as an ambassador, but has left the )"
                                            R"(contact list. The nearest name is "{}".)");
            limitAmbassadors();
        }
    }

    void limitAmbassadors() {
        Ambassadors& stated = m_scenario.ambassadors;
        const auto barred = findPeople(m_list, stated.exclude);
        const auto free = static_cast<int>(m_list.graph->personCount() - barred.size() +
                                           std::count(barred.begin(), barred.end(), std::nullopt));
        if (stated.count <= free) return;
        m_notices.push_back(
            fmt::format("The list is now too short for {} ambassadors, so their number is {}.",
                        stated.count, free));
        stated.count = free;
    }

    /// The ad money of the past stays with each group, however many people share it now.
    void followFrozenGroups() {
        Progress& progress = *m_scenario.progress;
        const std::vector<double> before = sharesOfGroups(progress.frozen.groups->grouping);
        GroupsOnList found = groupsOnList(*progress.frozen.groups, m_scenario);
        FrozenGroups& groups = found.groups;
        if (found.unplaced > 0 && before.size() > 1) {
            m_notices.push_back(fmt::format(
                R"(A running campaign keeps its groups, so new people who fit none of them count under "{}": {} in all.)",
                excerpt(groups.grouping.names[found.ofUnplaced]),
                countText(static_cast<double>(found.unplaced))));
        }
        const std::vector<double> now = sharesOfGroups(groups.grouping);
        const std::size_t heir = std::max_element(now.begin(), now.end()) - now.begin();
        for (const Lever channel : progress.plan.levers.channels()) {
            keepAdMoney(channel, before, now, heir);
        }
        const std::string heirName = groups.grouping.names[heir];
        for (std::size_t m = now.size(); m-- > 0;) {
            if (now[m] > 0) continue;
            m_notices.push_back(fmt::format(
                R"(Everyone in the group "{}" has left the list. The ad money that was spent on )"
                R"(them now counts under "{}".)",
                excerpt(groups.grouping.names[m]), excerpt(heirName)));
            dropGroup(groups.grouping, m);
        }
        progress.frozen.groups = std::make_shared<const FrozenGroups>(std::move(groups));
    }

    /// The groups' shares were `before`, and are `now`. What has no people left goes to `heir`.
    void keepAdMoney(Lever channel, const std::vector<double>& before,
                     const std::vector<double>& now, std::size_t heir) {
        GroupCurves& ads = m_scenario.progress->plan.levers[channel];
        if (ads.size() != now.size() || !m_scenario.levers.has(channel)) return;
        const GroupCurves done = ads;
        for (std::size_t m = 0; m < ads.size(); ++m) {
            for (std::size_t step = 0; step < ads[m].size() && now[m] > 0 && before[m] > 0;
                 ++step) {
                double spend = 0;
                for (std::size_t old = 0; old < now.size(); ++old) {
                    if ((now[old] > 0 ? old : heir) != m || step >= done[old].size()) continue;
                    spend += before[old] * outlayAt(m_scenario, channel, old, done[old][step]);
                }
                setOutlay(m_scenario, channel, m, spend / now[m], ads[m][step]);
            }
        }
    }

    void dropGroup(Grouping& grouping, std::size_t group) {
        const auto dropFrom = [group, count = grouping.names.size()](auto& list) {
            if (list.size() == count) list.erase(list.begin() + static_cast<std::ptrdiff_t>(group));
        };
        dropFrom(grouping.names);
        for (auto& each : grouping.groupOfPerson) each -= each > group ? 1 : 0;
        for (PerGroup* values : perGroupValues(m_scenario)) dropFrom(values->each);
        for (GroupCurves& curves : m_scenario.progress->plan.levers) dropFrom(curves);
        dropFromRules(group);
    }

    void dropFromRules(std::size_t group) {
        const std::size_t dropped = std::erase_if(m_scenario.rules, [group](const Rule& rule) {
            return rule.groups == std::vector{group};
        });
        if (dropped > 0) {
            m_notices.emplace_back(
                "The rules for a group that no longer exists have been removed.");
        }
        for (Rule& rule : m_scenario.rules) {
            std::erase(rule.groups, group);
            for (std::size_t& each : rule.groups) each -= each > group ? 1 : 0;
        }
    }

    /// Before the start, groups are made anew, and a column may now make more or fewer.
    void followGroups() {
        const bool byColumn = std::holds_alternative<GroupsByColumn>(m_scenario.groups);
        if (!m_hasChanged && !(byColumn && m_saved.degrees)) return;
        if (!byColumn) return followDegrees();
        const auto audience = audienceIfValid(m_scenario);
        if (!audience) return;
        const Scenario before = m_scenario;
        for (std::size_t m = mostGroups; m-- > audience->groups.size();) dropFromRules(m);
        if (const std::size_t listed = listedGroups(m_scenario);
            listed > 0 && listed != audience->groups.size()) {
            inheritFromGroups(m_scenario, Scenario(m_scenario));
        }
        tellIfRegrouped(before);
    }

    /// Groups by contacts follow as they do when the user chooses another network.
    void followDegrees() {
        if (!m_saved.degrees || !isByContacts(m_scenario.groups)) return;
        const Scenario stated = m_scenario;
        Scenario before = stated;
        before.network = *m_saved.degrees;
        before.model = ModelKind::EdgeBased;
        before.ambassadors = {};
        if (before.progress) before.progress->frozen = {};
        if (!audienceIfValid(before)) return;
        fitGroupsToNetwork(m_scenario, before);
        tellIfRegrouped(stated);
    }

    void tellIfRegrouped(const Scenario& before) {
        if (m_scenario.groups == before.groups && m_scenario.rules == before.rules &&
            listedGroups(m_scenario) == listedGroups(before)) {
            return;
        }
        m_notices.emplace_back(
            "The list no longer makes the groups that the scenario was saved with. Check the "
            "prices, limits and rules of each group.");
    }

    Scenario& m_scenario;
    const FileNetwork& m_list;
    const SavedList& m_saved;
    bool m_hasChanged;
    std::vector<std::string> m_notices;
};

}  // namespace

std::vector<std::string> followChangedList(Scenario& scenario, const SavedList& saved) {
    if (!std::holds_alternative<FileNetwork>(scenario.network)) return {};
    return ListFollower(scenario, saved).follow();
}

}  // namespace groundswell

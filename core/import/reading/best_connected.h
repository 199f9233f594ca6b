#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace groundswell {

struct NamedDegree {
    std::string name;
    int contacts = 0;
    bool operator==(const NamedDegree&) const = default;
};

/// Keeps the five people with the most contacts. Among equals, the first that was offered wins.
class BestConnected {
public:
    bool wouldTake(int contacts) const {
        return m_people.size() < kept || contacts > m_people.back().contacts;
    }

    void offer(std::string_view name, int contacts) {
        if (!wouldTake(contacts)) return;
        const auto hasFewer = [&](const NamedDegree& each) { return each.contacts < contacts; };
        m_people.insert(std::find_if(m_people.begin(), m_people.end(), hasFewer),
                        {std::string(name), contacts});
        if (m_people.size() > kept) m_people.pop_back();
    }

    const std::vector<NamedDegree>& people() const { return m_people; }

private:
    static constexpr std::size_t kept = 5;
    std::vector<NamedDegree> m_people;
};

}  // namespace groundswell

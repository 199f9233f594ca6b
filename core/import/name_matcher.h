#pragma once

#include <stop_token>
#include <vector>

#include "core/import/reading/link_collector.h"
#include "core/network/people.h"

namespace groundswell {

/// Finds a network's people by the names that another file has for them.
class NameMatcher {
public:
    /// It refers to `people`. Everything here throws Cancelled.
    NameMatcher(const People& people, std::stop_token stop);

    /// The person for each name, or `noPerson`. The names are taken either all for names or all for
    /// ids, whichever fits more, since one person's id may be another's name. One that fits nobody
    /// exactly goes to the only person left whom it fits in its loose spelling.
    std::vector<Person> match(const NameList& wanted);

    /// How many different people have exactly one of these names.
    std::size_t countExact(const NameList& wanted);

private:
    struct Known {
        const NameList* names = nullptr;
        NameIndex index;
        std::vector<Person> personOfNumber;
    };
    struct Exact {
        const NameList* names = nullptr;
        std::vector<Person> people;  ///< By wanted name.
        std::vector<bool> found;     ///< By person.
        std::size_t count = 0;
    };

    Exact matchExactly(const NameList& wanted);

    std::vector<Known> m_known;
    std::stop_token m_stop;
};

}  // namespace groundswell

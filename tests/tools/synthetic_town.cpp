// Writes resources/examples/synthetic-town.txt to standard output, or, given "people",
// synthetic-town-people.csv.

#include <algorithm>
#include <array>
#include <cmath>
#include <iostream>
#include <set>
#include <string>

#include "core/network/graph.h"
#include "core/support/random.h"

namespace groundswell {
namespace {

constexpr std::array givenNames{
    "Ada",   "Amir",  "Anouk", "Bram",  "Carys", "Chidi", "Dara",   "Edda", "Elio",  "Farah",
    "Finn",  "Gita",  "Hana",  "Idris", "Ines",  "Jonas", "Kaito",  "Lena", "Luca",  "Mara",
    "Milo",  "Nadia", "Noor",  "Odile", "Omar",  "Priya", "Quinn",  "Rafa", "Rosa",  "Sami",
    "Sunny", "Tamar", "Tobin", "Uma",   "Vera",  "Wim",   "Ximena", "Yara", "Yusuf", "Zoë"};
constexpr std::array surnameStarts{"Alder",   "Bramble", "Cinder", "Dapple", "Ember",
                                   "Fennel",  "Gorse",   "Heron",  "Ivy",    "Juniper",
                                   "Kestrel", "Larch",   "Mallow", "Nettle", "Otter",
                                   "Plover",  "Quill",   "Rush",   "Sorrel", "Teasel"};
constexpr std::array surnameEnds{"brook", "combe", "dale", "fold", "gate",
                                 "holt",  "mere",  "stow", "wick", "worth"};
constexpr std::array districts{"Old Town",  "Harbour",  "Northfield",
                               "Mill Lane", "Orchards", "Campus"};
/// Each is as common as it is listed, and half of the people have none.
constexpr std::array cards{"Gold", "Silver", "Silver", "Silver", "", "", "", ""};

class Town {
public:
    Town() {
        // Neighbourhoods differ in size, and in how closely knit they are.
        const std::vector<std::pair<Person, double>> neighbourhoods{
            {300, 0.5}, {260, 0.4}, {220, 1.0}, {200, 0.5}, {180, 0.4}, {160, 2.0},
            {150, 0.6}, {130, 0.5}, {120, 2.6}, {110, 0.6}, {90, 1.0},  {80, 3.0}};
        for (const auto& [size, closeness] : neighbourhoods) addNeighbourhood(size, closeness);
        const auto people = static_cast<Person>(m_outgoingUpTo.size());
        for (Person i = 0; i < people / 4; ++i) introduce(0, people);
        describePeople();
    }

    void writeLinks(std::ostream& out) const {
        out << "# A synthetic town: nobody here is real.\n"
               "# Twelve neighbourhoods made of circles of friends, with a few links between "
               "them.\n"
               "# Written by tests/tools/synthetic_town.cpp. Each line links two people.\n"
               "Person\tFriend\n";
        for (const auto& [one, other] : m_links) {
            out << m_names[one] << '\t' << m_names[other] << '\n';
        }
    }

    void writePeople(std::ostream& out) const {
        out << "Name,District,Loyalty card\n";
        for (std::size_t i = 0; i < m_names.size(); ++i) {
            out << m_names[i] << ',' << m_districts[i] << ',' << m_cards[i] << '\n';
        }
    }

private:
    template <std::size_t Size>
    std::string anyOf(const std::array<const char*, Size>& words) {
        return words[m_random.below(Size)];
    }

    void describePeople() {
        std::set<std::string> taken;
        while (m_names.size() < m_outgoingUpTo.size()) {
            std::string name = anyOf(givenNames) + ' ';
            name += anyOf(surnameStarts);
            name += anyOf(surnameEnds);
            if (!taken.insert(name).second) continue;
            m_names.push_back(name);
            m_cards.push_back(anyOf(cards));
        }
    }

    void addNeighbourhood(Person size, double closeness) {
        const auto first = static_cast<Person>(m_outgoingUpTo.size());
        const Person end = first + size;
        m_districts.resize(end, districts[m_neighbourhoods++ % districts.size()]);
        for (Person i = 0; i < size; ++i) {
            // How outgoing people are has a long tail, which makes the hubs.
            const double outgoing =
                closeness * std::min(std::exp(m_random.exponential() / 1.5), 60.0);
            m_outgoingUpTo.push_back(outgoing + before(first + i));
        }
        for (Person circle = first; circle < end;) {
            Person next = circle + 4 + m_random.below(8);
            if (next + 3 > end) next = end;
            for (Person one = circle; one < next; ++one) {
                for (Person other = circle; other < one; ++other) {
                    if (other + 1 == one || m_random.uniform() < 0.8) link(one, other);
                }
            }
            circle = next;
        }
        for (int i = 0; i < 6 * size * closeness; ++i) introduce(first, end);
    }

    double before(Person person) const { return person == 0 ? 0 : m_outgoingUpTo[person - 1]; }

    /// Links two of the people from `first` to just before `end`, favouring the outgoing.
    void introduce(Person first, Person end) {
        const auto pick = [&] {
            const double mark = std::lerp(before(first), before(end), m_random.uniform());
            return static_cast<Person>(
                std::lower_bound(m_outgoingUpTo.begin(), m_outgoingUpTo.end(), mark) -
                m_outgoingUpTo.begin());
        };
        const Person one = pick();
        link(one, pick());
    }

    void link(Person one, Person other) {
        if (one != other) m_links.emplace(std::minmax(one, other));
    }

    Random m_random{2016};
    std::vector<double> m_outgoingUpTo;  ///< Running totals, by person.
    std::set<std::pair<Person, Person>> m_links;
    std::size_t m_neighbourhoods = 0;
    // By person.
    std::vector<std::string> m_names;
    std::vector<std::string> m_districts;
    std::vector<std::string> m_cards;
};

}  // namespace
}  // namespace groundswell

int main(int count, char** arguments) {
    if (count > 1 && std::string_view(arguments[1]) == "people") {
        groundswell::Town().writePeople(std::cout);
    } else {
        groundswell::Town().writeLinks(std::cout);
    }
}

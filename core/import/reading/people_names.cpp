#include "core/import/reading/people_names.h"

#include <fmt/format.h>

#include "core/import/reading/name_index.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

std::string_view textAt(const NameList& list, std::size_t place) {
    return place < list.size() ? trimmed(list[place]) : std::string_view();
}

bool addIfNew(NameIndex& index, std::string_view name) {
    const std::size_t before = index.names().size();
    index.queue(name);
    index.resolve();
    return index.names().size() > before;
}

NameList withoutNamesakes(const NameList& wanted, const NameList& ids) {
    NameIndex index;
    const std::vector<Person> spellings = index.numbersOf(wanted);
    if (index.names().size() == wanted.size()) return std::move(index).names();

    std::vector<std::uint32_t> bearers(index.names().size());
    for (const Person spelling : spellings) ++bearers[spelling];
    std::vector<std::uint32_t> copies(bearers.size());
    NameList names;
    for (Person person = 0; person < wanted.size(); ++person) {
        const Person spelling = spellings[person];
        std::string name(index.names()[spelling]);
        const std::string_view id = textAt(ids, person);
        const bool byId = bearers[spelling] > 1 && !id.empty() && id != wanted[person];
        if (byId) name = fmt::format("{} ({})", name, id);
        if (byId ? !addIfNew(index, name) : copies[spelling] > 0) {
            const std::string stem = name;
            do {
                name = fmt::format("{} ({})", stem, ++copies[spelling]);
            } while (!addIfNew(index, name));
        } else if (!byId) {
            copies[spelling] = 1;
        }
        names.add(name);
    }
    return names;
}

}  // namespace

People namePeople(std::size_t count, NameList ids, const NameList& labels) {
    // A line break marks the second kind of people in a file that has two.
    const bool plain = labels.size() == 0 && ids.text().find('\n') == std::string::npos;
    if (plain && ids.size() == count) return {.names = std::move(ids)};

    NameList wanted;
    for (Person person = 0; person < count; ++person) {
        std::string_view name = textAt(labels, person);
        if (name.empty()) name = textAt(ids, person);
        wanted.add(name.empty() ? std::to_string(person + 1) : name);
    }
    if (plain && ids.size() == 0) return {.names = std::move(wanted)};
    People people{.names = withoutNamesakes(wanted, ids)};
    if (labels.size() > 0 && ids.size() == count && ids != people.names) {
        people.ids = std::move(ids);
    }
    return people;
}

}  // namespace groundswell

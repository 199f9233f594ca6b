#include "core/import/name_checks.h"

#include <algorithm>
#include <unordered_map>

#include <fmt/format.h>

#include "core/import/tables/cell_names.h"

namespace groundswell {
namespace {

std::string howManyAlike(std::size_t count) {
    return count > 1 ? fmt::format(" ({} names are like this)", count) : "";
}

bool anyNameHolds(const NameList& names, std::string_view text) {
    return names.text().find(text) != std::string::npos;
}

/// How many digits are left of an id that was too long for a spreadsheet, as in 1.29403E+18.
std::optional<std::size_t> digitsLeftOf(std::string_view name) {
    constexpr std::uint64_t shortestRounded =
        11;  // A spreadsheet shows any shorter number in full.
    const std::size_t mark = std::min(name.find("E+"), name.find("e+"));
    if (mark == name.npos || !sheetNumber(name)) return {};
    const std::uint64_t exponent = parseCount(name.substr(mark + 2)).value_or(0);
    const std::size_t digits = mark > 1 ? mark - 1 : mark;
    return exponent >= shortestRounded && digits <= exponent ? std::optional(digits) : std::nullopt;
}

void checkRoundedIds(const NameList& names, ImportNotes& notes) {
    constexpr std::size_t digitsShown = 6;  // What a spreadsheet writes into a CSV file.
    if (!anyNameHolds(names, "+")) return;
    std::string_view example;
    std::size_t rounded = 0;
    std::size_t ruined = 0;
    for (std::size_t person = 0; person < names.size(); ++person) {
        const auto digits = digitsLeftOf(names[person]);
        if (digits && rounded++ == 0) example = names[person];
        ruined += digits && *digits <= digitsShown ? 1 : 0;
    }
    if (rounded == 0) return;
    const std::string text = fmt::format(
        "{} is an id that a spreadsheet has rounded{}, so different people may have become one. "
        "Export the table again with its ids as text.",
        inQuotes(example), howManyAlike(rounded));
    if (2 * ruined > names.size()) throw InputError(text);
    notes.push_back({text});
}

/// Case, a final full stop, and the ways to write a number. Zeros in front, as in 007, are meant.
std::string slipSpelling(std::string_view name) {
    std::string loose = looseSpelling(name);
    if (loose.ends_with('.')) loose.pop_back();
    const auto number = loose.find_first_of(".e") != loose.npos ? parseCount(loose) : std::nullopt;
    return number && *number < 1'000'000'000 ? std::to_string(*number) : loose;
}

void checkSpellings(const NameList& names, const std::vector<bool>& merged, ImportNotes& notes) {
    // Beyond this nobody has typed the names, though a program may still have decorated some.
    constexpr std::size_t mostTyped = 20'000;
    constexpr std::size_t mostCompared = 2'000'000;
    const bool decorated = anyNameHolds(names, {"\0@", 2}) || anyNameHolds(names, {">\0", 2});
    if (names.size() > (decorated ? mostCompared : mostTyped)) return;
    std::unordered_map<std::string, std::string_view> spellings;
    std::string example;
    std::size_t count = 0;
    const auto compare = [&](std::string_view spelling, std::string_view name) {
        const auto entry = spellings.emplace(slipSpelling(spelling), name);
        if (entry.second || entry.first->second == name) return;
        if (count++ == 0) {
            example = fmt::format("{} and {}", inQuotes(entry.first->second), inQuotes(name));
        }
    };
    for (std::size_t person = 0; person < names.size(); ++person) {
        const std::string_view name = names[person];
        if (merged[person]) continue;
        compare(name, name);
        const std::size_t open = name.ends_with('>') ? name.rfind(" <") : name.npos;
        if (open != name.npos) compare(name.substr(0, open), name);
    }
    if (count == 0) return;
    notes.push_back(
        {fmt::format("{} look like two spellings of one person, but were read as two people{}.",
                     example, howManyAlike(count))});
}

/// The guess sees only the first rows, and a list in a cell may come further down.
void checkSeveralInOne(const NameList& names, ImportNotes& notes) {
    for (const char* sign : {"|", ";"}) {
        if (!anyNameHolds(names, sign)) continue;
        std::string_view example;
        std::size_t count = 0;
        for (std::size_t person = 0; person < names.size(); ++person) {
            if (names[person].find(sign) != std::string_view::npos && count++ == 0) {
                example = names[person];
            }
        }
        // A sign that most names have is a part of them.
        if (2 * count > names.size()) continue;
        notes.push_back(
            {fmt::format("{} was read as one name{}.", inQuotes(example), howManyAlike(count)),
             Answer{"Read it as several", {.split = sign}}});
    }
}

}  // namespace

void checkNames(Reading& reading) {
    const NameList& names = reading.links.names();
    checkRoundedIds(names, reading.notes);
    checkSpellings(names, reading.links.merged(), reading.notes);
    if (!reading.choices.split) checkSeveralInOne(names, reading.notes);
}

}  // namespace groundswell

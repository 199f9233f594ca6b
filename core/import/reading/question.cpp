#include "core/import/reading/question.h"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "core/import/reading/text_stream.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {

ImportChoices Answer::after(ImportChoices earlier) const {
    // What was chosen for one sheet says nothing about another.
    if (choices == ImportChoices{.sheet = choices.sheet}) return choices;
    if (!choices.sheet.empty()) earlier.sheet = choices.sheet;
    if (choices.layout) earlier.layout = choices.layout;
    if (choices.layout || !choices.columns.empty()) earlier.columns = choices.columns;
    if (choices.separator) earlier.separator = choices.separator;
    if (choices.header) earlier.header = choices.header;
    if (choices.nobody) earlier.nobody = choices.nobody;
    if (choices.keepZeros) earlier.keepZeros = true;
    if (choices.split) earlier.split = choices.split;
    if (choices.fillDown) earlier.fillDown = choices.fillDown;
    if (!choices.within.empty()) earlier.within = choices.within;
    if (!choices.only.empty()) earlier.only = choices.only;
    if (choices.bareSheet) earlier.bareSheet = choices.bareSheet;
    if (choices.direction != Direction::Both) earlier.direction = choices.direction;
    if (!choices.weight.empty()) earlier.weight = choices.weight;
    for (const auto& each : choices.strengths) earlier.strengths[each.first] = each.second;
    return earlier;
}

std::optional<std::size_t> findPart(const std::vector<std::string>& names,
                                    const std::string& wanted) {
    const auto folded = [](std::string_view name) { return foldedSpelling(trimmed(name)); };
    const std::string key = folded(wanted);
    auto found = std::find(names.begin(), names.end(), wanted);
    if (found == names.end()) {
        found = std::find_if(names.begin(), names.end(),
                             [&](const std::string& name) { return folded(name) == key; });
    }
    if (found != names.end()) return found - names.begin();
    if (const auto number = parseCount(wanted); number > 0 && number <= names.size()) {
        return *number - 1;
    }
    found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
        return folded(name).ends_with('/' + key);
    });
    return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

std::string partChoice(const std::vector<std::string>& names, std::size_t part) {
    const std::string& name = names[part];
    return !name.empty() && findPart(names, name) == part ? name : std::to_string(part + 1);
}

void askForPart(const std::string& message, const std::vector<std::string>& names,
                std::vector<std::size_t> likely) {
    constexpr std::size_t mostOffered = 12;
    if (likely.empty()) {
        likely.resize(names.size());
        std::iota(likely.begin(), likely.end(), std::size_t{0});
    }
    likely.resize(std::min(likely.size(), mostOffered));
    std::vector<Answer> answers;
    for (const std::size_t part : likely) {
        const std::string choice = partChoice(names, part);
        answers.push_back({choice == names[part] ? fmt::format("Read {}", inQuotes(choice))
                                                 : fmt::format("Read number {}", choice),
                           {.sheet = choice}});
    }
    throw ImportQuestion(message, std::move(answers));
}

std::string inQuotes(std::string_view text) {
    return '"' + excerpt(text) + '"';
}

}  // namespace groundswell

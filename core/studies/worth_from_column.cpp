#include "core/studies/worth_from_column.h"

#include <regex>

#include <fmt/format.h>

#include "core/network/people.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// "120", "$1,200.50" or "80 €". A decimal comma is refused, since "1,200" could then be either,
/// and so is "1.200".
std::optional<double> plainSum(std::string_view cell) {
    static const std::regex sum(
        R"((?:\$|£|€|¥|₹)? ?(\d+(?:\.\d+)?|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?) ?(?:€|\$)?)");
    constexpr std::size_t longest = 40;
    const std::string text(trimmed(cell));
    std::smatch match;
    if (text.size() > longest || !std::regex_match(text, match, sum)) return {};
    std::string digits = match[1];
    static const std::regex ambiguous(R"([1-9]\d{0,2}\.\d{3})");
    if (std::regex_match(digits, ambiguous)) return {};
    std::erase(digits, ',');
    return parseNumber(digits);
}

}  // namespace

PerGroup worthFromColumn(const Campaign& campaign, const std::string& column) {
    const FileNetwork& list = *contactListOf(campaign.scenario.network);
    const PeopleColumn& cells = columnNamed(list, column, "value");
    std::vector<double> sums(campaign.groupCount());
    std::vector<double> counts(sums.size());
    for (Person person = 0; person < list.graph->personCount(); ++person) {
        if (cells.at(person).empty()) continue;
        const std::optional<double> money = plainSum(cells.at(person));
        if (!money) {
            throw InputError(fmt::format(
                R"(In the column "{}", {} has "{}", which is not a sum such as 1,200.50.)",
                excerpt(column), excerpt(nameOf(list, person)), excerpt(cells.at(person))));
        }
        sums[campaign.audience.groupOfPerson[person]] += *money;
        ++counts[campaign.audience.groupOfPerson[person]];
    }
    for (std::size_t m = 0; m < sums.size(); ++m) {
        if (counts[m] == 0) {
            throw InputError(
                fmt::format(R"(Nobody in the group "{}" has a value in the column "{}".)",
                            excerpt(campaign.audience.groups[m].name), excerpt(column)));
        }
        sums[m] /= counts[m] * campaign.scenario.display.moneyPerUnit;
    }
    return {.each = sums};
}

}  // namespace groundswell

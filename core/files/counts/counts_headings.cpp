#include "core/files/counts/counts_headings.h"

#include <algorithm>

#include "core/files/counts/headed_rows.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

bool speaksOfAds(const CountsHeading& heading) {
    return heading.hasAny({"paid", "ad", "ads", "advertising"});
}

/// In the singular, and without the words that many channels share.
std::vector<std::string> tellingWords(const std::string& text) {
    std::vector<std::string> words = wordsIn(text);
    std::erase_if(words, [](const std::string& word) {
        return speaksOfAds({word}) || word == "direct" || word == "local";
    });
    for (std::string& word : words) {
        if (word.size() > 3 && word.ends_with('s')) word.pop_back();
    }
    return words;
}

}  // namespace

bool namesCounts(const CountsHeading& heading) {
    return heading.hasAny({"count", "counts", "counted", "reach", "reached", "heard", "people",
                           "aware", "total", "cumulative", "new", "share", "percent", "%"});
}

bool namesDays(const CountsHeading& heading) {
    return heading.hasAny({"day", "days", "week", "weeks", "wk", "date", "when", "period"}) &&
           !hasDigit(heading.text) && !namesCounts(heading);
}

bool namesMoney(const CountsHeading& heading) {
    return heading.hasAny({"spend", "spent", "cost", "costs", "money", "payout", "payouts"}) ||
           (heading.hasAny({"paid"}) &&
            heading.hasOnly({"paid", "reward", "rewards", "amount", "out"}));
}

bool namesSomethingElse(const CountsHeading& heading) {
    return heading.hasAny({"budget", "offer", "offered", "forecast", "plan", "planned", "expected",
                           "target", "goal", "revenue", "rate", "cpa", "cpc", "cpm", "ctr"}) ||
           (namesMoney(heading) ? heading.hasAny({"per"}) : heading.hasAny({"reward", "rewards"}));
}

bool namesSum(const CountsHeading& heading) {
    return heading.hasOnly(
               {"grand", "total", "totals", "sum", "all", "in", "channels", "sources"}) &&
           !heading.hasOnly({"in", "channels", "sources"});
}

std::optional<Lever> leverNamed(const CountsHeading& heading, const Scenario& scenario) {
    const std::vector<std::string> own = tellingWords(heading.text);
    // "Organic social" is no channel that was paid for.
    if (heading.hasAny({"organic", "unpaid"})) return {};
    std::optional<Lever> found;
    std::size_t longest = 0;
    for (const Lever channel : scenario.levers.channels()) {
        const std::string& name = scenario.levers[channel].name;
        const std::vector<std::string> words = tellingWords(name);
        const auto isOwn = [&](const std::string& word) {
            return std::find(own.begin(), own.end(), word) != own.end();
        };
        const bool isWhole =
            !name.empty() && (" " + lowered(heading.text) + " ").find(" " + lowered(name) + " ") !=
                                 std::string::npos;
        if (!isWhole && (words.empty() || !std::all_of(words.begin(), words.end(), isOwn))) {
            continue;
        }
        const std::size_t length = isWhole ? 1000 + name.size() : words.size();
        if (length == longest) found.reset();
        if (length > longest) found = channel;
        longest = std::max(longest, length);
    }
    if (longest > 0) return found;
    if (heading.hasAny(
            {"referral", "referrals", "referred", "reward", "rewards", "payout", "payouts"})) {
        return Lever::reward();
    }
    if (scenario.levers.channelCount() == 1 && (speaksOfAds(heading) || namesMoney(heading))) {
        return Lever::channel(0);
    }
    return {};
}

bool namesSource(const CountsHeading& heading, const Scenario& scenario) {
    return leverNamed(heading, scenario) || speaksOfAds(heading) ||
           heading.hasAny({"organic", "unpaid", "direct", "other", "others", "rest"});
}

}  // namespace groundswell

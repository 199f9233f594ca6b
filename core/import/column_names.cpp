#include "core/import/column_names.h"

#include <algorithm>
#include <array>

#include "core/import/text_stream.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// No table of links is wider, and the search for a pair of names is quadratic.
constexpr std::size_t mostNamedColumns = 200;

/// Whether `test` holds for one of some words between spaces.
template <typename Test>
bool anyWord(std::string_view words, Test test) {
    for (auto word = takeWord(words); !word.empty(); word = takeWord(words)) {
        if (test(word)) return true;
    }
    return false;
}

bool isOneOf(std::string_view name, std::string_view words) {
    return anyWord(words, [&](std::string_view word) { return name == word; });
}

bool containsOneOf(std::string_view name, std::string_view words) {
    return anyWord(words, [&](std::string_view word) { return name.find(word) != name.npos; });
}

std::vector<std::string> bareNames(const std::vector<std::string>& header) {
    std::vector<std::string> names(std::min(header.size(), mostNamedColumns));
    std::transform(header.begin(), header.begin() + std::ssize(names), names.begin(), bareName);
    return names;
}

/// The name without a word at its start or end.
std::optional<std::string_view> without(std::string_view name, std::string_view word) {
    if (name.starts_with(word)) return name.substr(word.size());
    if (name.ends_with(word)) return name.substr(0, name.size() - word.size());
    return {};
}

struct RolePair {
    std::string_view from;
    std::string_view to;
    int rank;  ///< The lowest wins, where a header has several pairs.
};

constexpr int certainRank = 1;
constexpr int numberedRank = 3;
constexpr int letterRank = 5;
constexpr auto rolePairs = std::to_array<RolePair>({
    {"source", "target", 0},     {"source", "destination", 1}, {"source", "dest", 1},
    {"src", "dst", 1},           {"src", "dest", 1},           {"src", "tgt", 1},
    {"src", "trg", 1},           {"src", "target", 1},         {"from", "to", 1},
    {"sender", "receiver", 2},   {"sender", "recipient", 2},   {"ego", "alter", 2},
    {"follower", "followee", 2}, {"follower", "followed", 2},  {"follower", "following", 2},
    {"caller", "callee", 2},     {"citing", "cited", 2},       {"origin", "destination", 2},
    {"quelle", "ziel", 2},       {"von", "nach", 2},           {"von", "an", 2},
    {"source", "cible", 2},      {"origen", "destino", 2},     {"origem", "destino", 2},
    {"bron", "doel", 2},         {"user", "friend", 2},        {"person", "contact", 2},
    {"person", "friend", 2},     {"1", "2", numberedRank},     {"0", "1", numberedRank},
    {"a", "b", numberedRank},    {"i", "j", numberedRank},     {"u", "v", numberedRank},
    {"x", "y", numberedRank},    {"one", "two", numberedRank}, {"parent", "child", 4},
    {"start", "end", 4},         {"tail", "head", 4},          {"row", "col", 4},
    {"row", "column", 4},        {"left", "right", 4},
});

/// How unlikely it is that two names with this in common stand for the ends of a link. Empty if
/// they cannot.
std::optional<int> unlikeliness(const RolePair& pair, std::string_view shared) {
    if (pair.rank == numberedRank) {
        if (shared.empty()) {
            return isOneOf(pair.from, "i u") ? std::optional(10 * letterRank) : std::nullopt;
        }
        if (!namesPerson(shared) && !isOneOf(shared, "v n p x var col column")) return {};
        return 10 * pair.rank;
    }
    if (shared.empty()) return 10 * pair.rank;
    if (isOneOf(shared, "id nodeid node s")) return 10 * pair.rank + 1;
    if (namesPerson(shared)) return 10 * pair.rank + 2;
    // As in source_ip. The other pairs also serve for spans, as in valid_from.
    if (isOneOf(pair.from, "source src sender")) return 10 * letterRank - 1;
    return {};
}

std::optional<std::size_t> columnAmong(const std::vector<std::string>& names,
                                       std::string_view words, std::size_t except = -1) {
    std::optional<std::size_t> found;
    anyWord(words, [&](std::string_view word) {
        const std::size_t column = std::find(names.begin(), names.end(), word) - names.begin();
        if (column < names.size() && column != except) found = column;
        return found.has_value();
    });
    return found;
}

}  // namespace

std::string bareName(std::string_view cell) {
    std::string name = lowered(cell.substr(0, 100));
    std::erase_if(name, [](unsigned char letter) {
        return letter < 0x80 && (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9');
    });
    return name;
}

std::optional<NamedEnds> namedEnds(const std::vector<std::string>& header) {
    const std::vector<std::string> names = bareNames(header);
    std::optional<NamedEnds> best;
    int bestScore = 0;
    for (const RolePair& pair : rolePairs) {
        for (std::size_t from = 0; from < names.size(); ++from) {
            const auto shared = without(names[from], pair.from);
            const auto score = shared ? unlikeliness(pair, *shared) : std::nullopt;
            if (!score || (best && *score >= bestScore)) continue;
            for (std::size_t to = 0; to < names.size(); ++to) {
                if (to == from || without(names[to], pair.to) != shared) continue;
                best = {from, to, *score < 10 * (certainRank + 1)};
                if (pair.rank == numberedRank) best->stem = *shared;
                bestScore = *score;
                break;
            }
        }
    }
    return best;
}

std::vector<std::size_t> namedDegreeColumns(const std::vector<std::string>& header) {
    const std::vector<std::string> names = bareNames(header);
    const auto plain = columnAmong(names,
                                   "degree degrees deg degreek nodedegree totaldegree grad "
                                   "degré grado grau");
    const auto degree = plain ? plain
                              : columnAmong(names,
                                            "k contacts numberofcontacts friends connections "
                                            "numberoffriends neighbors neighbours var1");
    if (!degree || columnAmong(names, "var2")) return {};
    auto count = columnAmong(
        names,
        "count counts people persons nodes vertices users freq frequency n nk number num cnt "
        "nodecount numnodes nnodes numberofnodes numberofpeople anzahl häufigkeit effectif "
        "frecuencia weight weights",
        *degree);
    for (std::size_t column = 0; column < names.size() && !count; ++column) {
        if (column != *degree &&
            (namesShare(names[column]) || names[column].starts_with("count") ||
             header[column] == "%") &&
            names[column] != "country" && names[column] != "county") {
            count = column;
        }
    }
    const bool perPerson =
        columnAmong(names, "id node name label vertex person user nodeid").has_value();
    if (count && !(perPerson && names[*count] == "weight")) return {*degree, *count};
    if (plain && (perPerson || names.size() == 1)) return {*degree};
    if (plain && names.size() == 2) {
        if (names[1 - *degree].empty() || namesPerson(names[1 - *degree])) return {*degree};
        return {*degree, 1 - *degree};
    }
    return {};
}

bool namesShare(std::string_view name) {
    return isOneOf(name, "p pk pct pmf prob density anteil") ||
           (containsOneOf(name, "share fraction proportion probability percent") &&
            !name.starts_with("cum"));
}

bool namesPerson(std::string_view name) {
    constexpr std::string_view nouns =
        "label node vertex person people user name id friend contact actor member author account "
        "employee manager student customer email character player individual protein gene "
        "follower colleague mentor mentee referrer referred inviter invitee knows screenname "
        "handle airport page paper item entity interactor";
    // One noun, or two, as in "employee name".
    return anyWord(nouns, [&](std::string_view noun) {
        return name.starts_with(noun) &&
               (name.size() == noun.size() || isOneOf(name.substr(noun.size()), nouns));
    });
}

bool namesAttribute(std::string_view name) {
    return containsOneOf(name, "weight timestamp") ||
           isOneOf(name,
                   "w t time date datetime year type kind value count strength score rating "
                   "sign relation relationship interaction note notes comment label amount");
}

bool namesRowNumber(std::string_view name) {
    return name.empty() || name.starts_with("unnamed") || containsOneOf(name, "edge link") ||
           isOneOf(name, "index idx no nr n num number row rowid rowno x");
}

bool namesTotal(std::string_view name) {
    return isOneOf(name, "total totals sum grandtotal summe gesamt");
}

bool namesRelation(std::string_view name) {
    return name.empty() || isOneOf(name, "pp pd interacts interactswith interaction knows follows");
}

}  // namespace groundswell

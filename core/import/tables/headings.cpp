#include "core/import/tables/headings.h"

#include <algorithm>
#include <array>

#include "core/import/reading/text_stream.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t longestHeading = 200;

/// Small and unaccented. Signs part them, as does a change of case or from letters to digits.
std::vector<std::string> wordsOf(std::string_view cell) {
    enum Sort { Sign, Digit, Capital, Letter };
    const auto sortOf = [](unsigned char letter) {
        if (letter >= '0' && letter <= '9') return Digit;
        if (letter >= 'A' && letter <= 'Z') return Capital;
        return letter >= 0x80 || (letter >= 'a' && letter <= 'z') ? Letter : Sign;
    };
    std::string spaced;
    Sort before = Sign;
    for (const char letter : cell.substr(0, longestHeading)) {
        const Sort sort = sortOf(letter);
        const bool afterSmall = !spaced.empty() && spaced.back() >= 'a' && spaced.back() <= 'z';
        if ((sort == Digit) != (before == Digit) || (sort == Capital && afterSmall)) spaced += ' ';
        spaced += sort == Sign ? ' ' : letter;
        before = sort;
    }
    spaced = unaccentedSpelling(spaced);
    std::vector<std::string> words;
    std::string_view rest = spaced;
    for (auto word = takeWord(rest); !word.empty(); word = takeWord(rest)) words.emplace_back(word);
    return words;
}

/// "No. of friends" is no id, and "Alter" alone is German for age.
std::uint32_t meaningBefore(const std::string& word, const std::string& next) {
    if (isOneOf(word, "no nr nombre") && isOneOf(next, "of de d")) return Tally;
    return word == "alter" && !next.empty() ? Acquaintance : meaningsOf(word);
}

Role roleOf(const Heading& heading, std::size_t words) {
    constexpr std::size_t longestLabel = 4;  // A longer heading is a question.
    const auto says = [&](std::uint32_t anyOf) { return heading.says(anyOf); };
    const auto spells = [&](const char* word) {
        return heading.bare.find(word) != std::string::npos;
    };
    if (says(Who) && words > 1) {
        // "Who referred you?", but not "Who have you referred?"
        return says(Brought | Bringer) && !spells("have") ? Role::Referrer : Role::Contact;
    }
    const bool counts = says(Tally) && says(Countable | Referral | Brought) && !says(PersonsName) &&
                        (says(Several) || spells("count"));
    if ((says(Property) && words <= longestLabel) || counts || says(Degree)) return Role::Attribute;
    if (says(Bringer) || (says(Brought | Referral) && says(By)) || (says(Parent) && says(Key))) {
        return Role::Referrer;
    }
    if (says(Referral)) return says(Brought) && !says(Key) ? Role::Contact : Role::Unknown;
    if (says(Brought | Acquaintance)) return Role::Contact;
    return says(Someone | PersonsName | Mail | Key) ? Role::Person : Role::Unknown;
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
constexpr int spanRank = 4;
constexpr int letterRank = 5;
constexpr auto rolePairs = std::to_array<RolePair>({
    {"source", "target", 0},
    {"source", "destination", 1},
    {"source", "dest", 1},
    {"src", "dst", 1},
    {"src", "dest", 1},
    {"src", "tgt", 1},
    {"src", "trg", 1},
    {"src", "target", 1},
    {"from", "to", 1},
    {"sender", "receiver", 2},
    {"sender", "recipient", 2},
    {"ego", "alter", 2},
    {"follower", "followee", 2},
    {"follower", "followed", 2},
    {"follower", "following", 2},
    {"caller", "callee", 2},
    {"citing", "cited", 2},
    {"origin", "destination", 2},
    {"quelle", "ziel", 2},
    {"von", "nach", 2},
    {"von", "an", 2},
    {"source", "cible", 2},
    {"origen", "destino", 2},
    {"origem", "destino", 2},
    {"bron", "doel", 2},
    {"user", "friend", 2},
    {"person", "contact", 2},
    {"person", "friend", 2},
    {"mentor", "mentee", 2},
    {"1", "2", numberedRank},
    {"0", "1", numberedRank},
    {"a", "b", numberedRank},
    {"i", "j", numberedRank},
    {"u", "v", numberedRank},
    {"x", "y", numberedRank},
    {"one", "two", numberedRank},
    {"parent", "child", spanRank},
    {"start", "end", spanRank},
    {"tail", "head", spanRank},
    {"row", "col", spanRank},
    {"row", "column", spanRank},
    {"left", "right", spanRank},
});

bool namesSomeone(std::string_view name) {
    return Heading(name).namesPeople();
}

/// How unlikely it is that two names with this in common stand for the ends of a link. Empty if
/// they cannot.
std::optional<int> unlikeliness(const RolePair& pair, std::string_view shared) {
    if (pair.rank == numberedRank) {
        if (shared.empty()) {
            return isOneOf(pair.from, "i u") ? std::optional(10 * letterRank) : std::nullopt;
        }
        if (!namesSomeone(shared) && !isOneOf(shared, "v n p x var col column label")) return {};
        return 10 * pair.rank;
    }
    if (shared.empty()) return 10 * pair.rank;
    if (isOneOf(shared, "id nodeid node s")) return 10 * pair.rank + 1;
    if (namesSomeone(shared)) return 10 * pair.rank + 2;
    // As in source_ip. The other pairs also serve for spans, as in valid_from.
    if (isOneOf(pair.from, "source src sender")) return 10 * letterRank - 1;
    return {};
}

}  // namespace

std::string bareName(std::string_view cell) {
    std::string name = lowered(cell.substr(0, 100));
    std::erase_if(name, [](unsigned char letter) {
        return letter < 0x80 && (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9');
    });
    return name;
}

Heading::Heading(std::string_view cell) : bare(bareName(cell)) {
    const std::vector<std::string> words = wordsOf(cell);
    for (std::size_t place = 0; place < words.size(); ++place) {
        const std::string& word = words[place];
        const std::uint32_t meaning =
            meaningBefore(word, place + 1 < words.size() ? words[place + 1] : "");
        meanings |= meaning;
        if ((meaning & Ordinal) == 0 && !parseCount(word)) stem += word;
    }
    // Such as "reports to" and "network size", whose words say nothing alone.
    if (meanings == 0) meanings = meaningsOf(stem);
    // "# of friends" counts, and "Member #" numbers.
    if (cell.size() > 1 && cell.starts_with("# ")) meanings |= Tally;
    if (cell.size() > 1 && cell.ends_with('#') && !says(Several)) meanings |= Key;
    role = roleOf(*this, words.size());
}

bool Heading::mayCountContacts() const {
    return says(Degree) ||
           (says(Countable) && !says(Mail | PersonsName | Property) &&
            (says(Several) || !says(Key)) && (says(Several | Tally) || bare == "follower"));
}

std::vector<Heading> headingsOf(const std::vector<std::string>& header) {
    const auto named = static_cast<std::ptrdiff_t>(std::min(header.size(), mostNamedColumns));
    return {header.begin(), header.begin() + named};
}

std::vector<NamedEnds> allNamedEnds(const std::vector<std::string>& header) {
    std::vector<std::string> names(std::min(header.size(), mostNamedColumns));
    std::transform(header.begin(), header.begin() + std::ssize(names), names.begin(), bareName);
    std::vector<NamedEnds> found;
    for (const RolePair& pair : rolePairs) {
        for (std::size_t from = 0; from < names.size(); ++from) {
            const auto shared = without(names[from], pair.from);
            for (std::size_t to = 0; shared && to < names.size(); ++to) {
                if (to == from || without(names[to], pair.to) != shared) continue;
                if (const auto rank = unlikeliness(pair, *shared)) {
                    found.push_back(
                        {from, to, *rank, *rank < 10 * (certainRank + 1), pair.rank == spanRank});
                    if (pair.rank == numberedRank) found.back().stem = *shared;
                }
                break;
            }
        }
    }
    std::ranges::stable_sort(found, [](const NamedEnds& left, const NamedEnds& right) {
        return left.rank < right.rank;
    });
    return found;
}

std::optional<NamedEnds> namedEnds(const std::vector<std::string>& header) {
    const std::vector<NamedEnds> all = allNamedEnds(header);
    return all.empty() ? std::nullopt : std::optional(all.front());
}

std::optional<DegreeColumns> namedDegreeColumns(const std::vector<std::string>& header) {
    const std::vector<Heading> headings = headingsOf(header);
    const auto first = [&](auto test, std::optional<std::size_t> except = {}) {
        for (std::size_t column = 0; column < headings.size(); ++column) {
            if (column != except && test(headings[column], header[column])) {
                return std::optional(column);
            }
        }
        return std::optional<std::size_t>();
    };
    // R's table() calls its first column Var1, and a second Var2.
    auto degree = first([](const Heading& each, const auto&) { return each.says(Degree); });
    if (!degree) {
        degree = first([](const Heading& each, const auto&) {
            return (each.mayCountContacts() && !each.says(Someone)) || isOneOf(each.bare, "k var1");
        });
    }
    if (!degree) {
        degree = first([](const Heading& each, const auto&) {
            return each.mayCountContacts() ||
                   (each.says(Referral) && each.says(Several) && !each.says(Key | Property));
        });
    }
    const auto namesOnePerson = [](const Heading& each, const std::string& cell) {
        return each.bare == "var2" ||
               (each.role == Role::Person && !each.says(Several | Tally) && !namesShare(cell));
    };
    if (!degree) return {};
    const bool perPerson = first(namesOnePerson, degree).has_value();
    auto count = first(
        [&](const Heading& each, const std::string& cell) {
            if (namesShare(cell) || each.says(Acquaintance | Degree)) return false;
            if (each.says(Someone)) {
                return each.says(Several | Tally) && !each.says(Key) && !perPerson;
            }
            // "Count" alone, and not "Post count".
            return each.bare != "total" && !perPerson &&
                   ((meaningsOf(each.stem) & (Tally | Strength)) != 0 || each.bare == "howmany");
        },
        degree);
    if (!count && !perPerson) {
        count =
            first([](const Heading&, const std::string& cell) { return namesShare(cell); }, degree);
    }
    if (!count && header.size() == 2 && !perPerson && headings[*degree].says(Degree) &&
        !headings[1 - *degree].bare.empty() && !headings[1 - *degree].says(Degree)) {
        count = 1 - *degree;
    }
    return count ? std::optional(DegreeColumns{*degree, *count}) : std::nullopt;
}

bool namesShare(std::string_view cell) {
    const std::string name = bareName(cell);
    const auto has = [&](const char* word) { return name.find(word) != name.npos; };
    const bool share = cell.find('%') != cell.npos || has("share") || has("fraction") ||
                       has("proportion") || has("probability") || has("percent");
    return isOneOf(name, "p pk pct pmf prob density anteil") || (share && !name.starts_with("cum"));
}

bool namesRowNumber(std::string_view name) {
    return name.empty() || name.starts_with("unnamed") || name.starts_with("edge") ||
           name.starts_with("link") ||
           isOneOf(name, "index idx no nr n num number row rowid rowno x");
}

bool namesParentRow(std::string_view name) {
    return isOneOf(name, "parentindex parentkey");
}

bool namesTotal(std::string_view name) {
    return isOneOf(name, "total totals sum grandtotal summe gesamt");
}

bool namesRelation(std::string_view name) {
    return name.empty() || isOneOf(name, "pp pd interacts interactswith interaction knows follows");
}

}  // namespace groundswell

#include "core/import/tables/cell_names.h"

#include <algorithm>

#include "core/import/reading/text_stream.h"
#include "core/import/tables/vocabulary.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr auto usualNobodyWords = std::to_array<const char*>({"n/a",
                                                              "n.a.",
                                                              "na",
                                                              "<na>",
                                                              "nan",
                                                              "null",
                                                              "(null)",
                                                              "\\n",
                                                              "nil",
                                                              "undefined",
                                                              "none",
                                                              "(none)",
                                                              "(blank)",
                                                              "(empty)",
                                                              "(not set)",
                                                              "unknown",
                                                              "nobody",
                                                              "no one",
                                                              "no-one",
                                                              "noone",
                                                              "not applicable",
                                                              "not referred",
                                                              "no referrer",
                                                              "no referral",
                                                              "-",
                                                              "--",
                                                              "---",
                                                              "–",
                                                              "—",
                                                              "−",
                                                              "?",
                                                              "k.a.",
                                                              "keine",
                                                              "keiner",
                                                              "niemand",
                                                              "unbekannt",
                                                              "aucun",
                                                              "aucune",
                                                              "inconnu",
                                                              "ninguno",
                                                              "ninguna",
                                                              "nadie",
                                                              "desconocido",
                                                              "nenhum",
                                                              "ninguém",
                                                              "nessuno",
                                                              "geen",
                                                              "onbekend",
                                                              "brak",
                                                              "нет",
                                                              "なし",
                                                              "无"});

}  // namespace

bool isPlaceholder(std::string_view name) {
    const bool bracketed = (name.starts_with('(') && name.ends_with(')')) ||
                           (name.starts_with('<') && name.ends_with('>')) ||
                           (name.starts_with('[') && name.ends_with(']'));
    if (name.find_first_of("@0123456789,'\"") != name.npos) return false;
    return bracketed || isOneOf(lowered(takeWord(name)), "no not none nobody unknown");
}

std::string_view NameColumn::in(Cells cells, std::string& joined) const {
    const std::string_view first = cellAt(cells, index);
    const std::string_view last = surname ? cellAt(cells, *surname) : std::string_view();
    if (first.empty() || last.empty()) return first.empty() ? last : first;
    return joined.assign(first).append(" ").append(last);
}

NobodyWords::NobodyWords(const std::optional<std::vector<std::string>>& chosen)
    : m_chosen(chosen.has_value()) {
    for (const std::string& word : chosen.value_or(
             std::vector<std::string>(usualNobodyWords.begin(), usualNobodyWords.end()))) {
        const std::string folded = foldedSpelling(trimmed(word));
        if (folded.empty()) continue;
        m_words.push_back(folded);
        for (const std::string_view form : {std::string_view(folded), trimmed(word)}) {
            const std::uint64_t length = std::uint64_t{1} << std::min<std::size_t>(form.size(), 63);
            const auto first = static_cast<unsigned char>(form[0]);
            m_lengthsByFirstByte[first] |= length;
            if (first >= 'a' && first <= 'z') m_lengthsByFirstByte[first - 'a' + 'A'] |= length;
        }
    }
}

bool NobodyWords::includes(std::string_view name) const {
    if (name.empty() || !mayInclude(name)) return false;
    // Written as names are, these are names.
    if (!m_chosen && isOneOf(name, "Na Nan Nil Noone Nadie Geen")) return false;
    return std::ranges::find(m_words, foldedSpelling(name)) != m_words.end();
}

bool NobodyWords::includesAsReferrer(std::string_view name) const {
    return !m_chosen && (isOneOf(name, "0 -1 −1 0.0 -1.0 #N/A No no FALSE False false") ||
                         namesChannel(name) || isPlaceholder(name));
}

void splitNames(std::string_view cell, std::string_view sign,
                std::vector<std::string_view>& names) {
    names.clear();
    if (sign.empty()) {
        if (!cell.empty()) names.push_back(cell);
        return;
    }
    // As programs write a list: ['Ann', 'Bob'].
    const bool listed = cell.starts_with('[') && cell.ends_with(']');
    if (listed) cell = cell.substr(1, cell.size() - 2);
    for (std::size_t end = 0; !cell.empty();
         cell.remove_prefix(std::min(end + sign.size(), cell.size()))) {
        end = std::min(sign == "\n" ? cell.find_first_of("\r\n") : cell.find(sign), cell.size());
        const std::size_t noBreak = sign == " " ? cell.substr(0, end).find("\u00A0") : cell.npos;
        if (noBreak != cell.npos) end = noBreak + 1;  // its second byte stands for the sign
        std::string_view name = withoutPadding(cell.substr(0, std::min(end, noBreak)));
        if (listed && name.size() > 1 && (name[0] == '\'' || name[0] == '"') &&
            name.ends_with(name[0])) {
            name = name.substr(1, name.size() - 2);
        }
        if (!name.empty()) names.push_back(name);
    }
}

bool isAddress(std::string_view cell) {
    cell = undecorated(cell);
    const std::size_t at = cell.find('@');
    return at > 0 && at != cell.npos && cell.find('.', at) != cell.npos;
}

std::string_view undecorated(std::string_view name) {
    if (name.size() < 2) return name;
    if (name[0] == '@') return name.substr(1);
    if (name.starts_with("mailto:")) return name.substr(7);
    const std::size_t open = name.ends_with('>') ? name.rfind('<') : name.npos;
    if (open == name.npos || name.find('@', open) == name.npos) return name;
    return name.substr(open + 1, name.size() - open - 2);
}

std::string looseSpelling(std::string_view name) {
    name = undecorated(name);
    if (name.ends_with(".0") && parseNumber(name)) name.remove_suffix(2);
    std::string loose = foldedSpelling(name);
    const auto bothSpaces = [](char left, char right) { return left == ' ' && right == ' '; };
    loose.erase(std::unique(loose.begin(), loose.end(), bothSpaces), loose.end());
    return loose;
}

}  // namespace groundswell

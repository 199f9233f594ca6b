#include "core/import/tables/oddity.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/support/text.h"

namespace groundswell {

void Oddity::see(TextStream& text, std::string_view example) {
    if (m_count++ > 0) return;
    m_note =
        fmt::format("Line {} {}", text.line(), fmt::format(fmt::runtime(m_what), excerpt(example)));
}

void Oddity::report(ImportNotes& notes) const {
    if (m_count == 1) notes.push_back({m_note + '.', m_undo});
    if (m_count > 1) {
        notes.push_back({fmt::format("{} ({} lines are like this).", m_note, m_count), m_undo});
    }
}

bool NobodyFilter::drops(std::string_view name) {
    if (!m_words.includes(name)) return false;
    count(name, 1);
    return true;
}

void NobodyFilter::count(std::string_view name, std::uint64_t times) {
    constexpr std::size_t mostNamed = 20;
    m_count += times;
    if (m_dropped.size() < mostNamed && std::ranges::find(m_dropped, name) == m_dropped.end()) {
        m_dropped.emplace_back(name);
    }
}

Answer NobodyFilter::undo() {
    return {"Read every value as a name", {.nobody = std::vector<std::string>()}};
}

void NobodyFilter::report(ImportNotes& notes) const {
    if (m_count == 0 || m_chosen) return;
    const std::string times = m_count == 1 ? "once" : fmt::format("{} times", m_count);
    notes.push_back(
        {fmt::format("\"{}\" was read as no one, {}.", fmt::join(m_dropped, "\" or \""), times),
         undo()});
}

}  // namespace groundswell

#include "core/import/reading/reading.h"

#include <utility>

#include <fmt/format.h>

namespace groundswell {

Reading::Reading(TextStream& text, const ImportChoices& choices)
    : text(text),
      choices(choices),
      links(choices.direction, !choices.weight.empty()),
      strengths(choices, [&text] { return text.line(); }) {}

void Reading::endNetwork(std::string name) {
    constexpr std::size_t mostNetworks = 1000;
    if (m_networkNames.size() == mostNetworks) {
        throw InputError("The file holds more networks than the limit of 1,000.");
    }
    m_networkNames.push_back(std::move(name));
    LinkCollector ended = std::exchange(links, {choices.direction, !choices.weight.empty()});
    const std::size_t wanted =
        choices.sheet.empty() ? 0 : findPart(m_networkNames, choices.sheet).value_or(mostNetworks);
    if (wanted + 1 == m_networkNames.size()) m_chosen = std::move(ended);
}

void Reading::takeChosenNetwork() {
    if (m_networkNames.empty()) return;
    if (!m_chosen) {
        askForPart(fmt::format("The file has no network {}.", inQuotes(choices.sheet)),
                   m_networkNames);
    }
    if (m_networkNames.size() > 1 && choices.sheet.empty()) {
        askForPart(fmt::format("The file holds {} networks. Choose one.", m_networkNames.size()),
                   m_networkNames);
    }
    links = std::move(*m_chosen);
}

}  // namespace groundswell

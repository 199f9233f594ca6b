#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/import/reading/link_collector.h"
#include "core/import/reading/link_strengths.h"
#include "core/import/reading/question.h"
#include "core/import/reading/text_stream.h"

namespace groundswell {

/// Where a reader gets its text, and leaves what it finds.
class Reading {
public:
    /// It refers to its arguments.
    Reading(TextStream& text, const ImportChoices& choices);

    /// A reader of a format that may hold several networks calls this after each. The name may be
    /// empty. `links` is then empty again.
    void endNetwork(std::string name);
    /// Puts the network that the user chose, or the only one, back into `links`. Throws an
    /// ImportQuestion if that leaves it open.
    void takeChosenNetwork();
    const std::vector<std::string>& networkNames() const { return m_networkNames; }

    TextStream& text;
    const ImportChoices& choices;
    LinkCollector links;
    LinkStrengths strengths;
    ImportNotes notes;

private:
    std::vector<std::string> m_networkNames;
    std::optional<LinkCollector> m_chosen;
};

}  // namespace groundswell

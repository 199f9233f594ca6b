#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/network/network_spec.h"
#include "core/support/input_error.h"

// What an import says back: a note where it assumed something, and a question where it would have
// to guess. The command line shows an answer as flags, and the dialog as something to click.

namespace groundswell {

/// Another way to read the file.
struct Answer {
    std::string meaning;    ///< An instruction with no full stop, such as "Keep these links".
    ImportChoices choices;  ///< Only those that it sets.

    /// The user's choices once they have given this answer.
    ImportChoices after(ImportChoices earlier) const;
};

struct ImportNote {
    std::string text;  ///< Whole sentences on what was skipped or assumed.
    std::optional<Answer> undo;
    bool isOfPreview = false;  ///< It is not worth saying again each time that a scenario opens.
};
using ImportNotes = std::vector<ImportNote>;

/// A refusal that other `ImportChoices` may cure. The likeliest answer comes first.
class ImportQuestion : public InputError {
public:
    explicit ImportQuestion(const std::string& message, std::vector<Answer> answers = {})
        : InputError(message), m_answers(std::move(answers)) {}

    const std::vector<Answer>& answers() const { return m_answers; }

private:
    std::vector<Answer> m_answers;
};

/// Which of a file's sheets, files or networks the user means: by its name, by its number from 1,
/// or by its name without the folders before it.
std::optional<std::size_t> findPart(const std::vector<std::string>& names,
                                    const std::string& wanted);

/// What to put into `ImportChoices::sheet`: the name, or the number if the name would not find it.
std::string partChoice(const std::vector<std::string>& names, std::size_t part);

/// Asks which part to read. `likely` holds places in `names`; if it is empty, all are.
[[noreturn]] void askForPart(const std::string& message, const std::vector<std::string>& names,
                             std::vector<std::size_t> likely = {});

/// The text in quotes, cut to a length that suits a message.
std::string inQuotes(std::string_view text);

}  // namespace groundswell

#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/support/input_error.h"

namespace groundswell {

/// A table of counts can be read in several ways, and only the user knows which is meant.
class CountsQuestion : public InputError {
public:
    CountsQuestion(const std::string& question, std::vector<std::string> options,
                   std::size_t number)
        : InputError(question), m_options(std::move(options)), m_number(number) {}

    /// How many were answered before it.
    std::size_t number() const { return m_number; }

    const std::vector<std::string>& options() const { return m_options; }

private:
    std::vector<std::string> m_options;
    std::size_t m_number;
};

/// What a reader asks and tells the user. The same table always raises the same questions in the
/// same order, so it is simply read again with one more answer.
class Interview {
public:
    explicit Interview(std::vector<std::size_t> answers) : m_answers(std::move(answers)) {}

    /// The option that the user chose. Throws CountsQuestion if they have not been asked yet.
    std::size_t ask(const std::string& question, std::vector<std::string> options) {
        if (m_asked == m_answers.size() || m_answers[m_asked] >= options.size()) {
            throw CountsQuestion(question, std::move(options), m_asked);
        }
        return m_answers[m_asked++];
    }

    /// A sentence on something that was assumed or left out.
    void tell(std::string note) { m_notes.push_back(std::move(note)); }
    const std::vector<std::string>& notes() const { return m_notes; }

private:
    std::vector<std::size_t> m_answers;
    std::size_t m_asked = 0;
    std::vector<std::string> m_notes;
};

}  // namespace groundswell

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/import/reading/text_stream.h"
#include "core/import/tables/cell_names.h"

namespace groundswell {

/// Rows of one unusual sort, which earn one note between them.
class Oddity {
public:
    /// The note reads "Line N " + `what`, in which {} stands for the example.
    explicit Oddity(const char* what, std::optional<Answer> undo = {})
        : m_what(what), m_undo(std::move(undo)) {}

    void see(TextStream& text, std::string_view example = {});
    bool seen() const { return m_count > 0; }
    void report(ImportNotes& notes) const;

private:
    const char* m_what;
    std::optional<Answer> m_undo;
    std::string m_note;
    std::uint64_t m_count = 0;
};

/// Drops the values that mean no one, and earns one note that names them.
class NobodyFilter {
public:
    explicit NobodyFilter(const ImportChoices& choices)
        : m_words(choices.nobody), m_chosen(choices.nobody.has_value()) {}

    const NobodyWords& words() const { return m_words; }
    bool drops(std::string_view name);
    /// For a value that was found to mean no one in another way.
    void count(std::string_view name, std::uint64_t times);
    static Answer undo();
    /// Those that have been dropped so far.
    const std::vector<std::string>& dropped() const { return m_dropped; }
    void report(ImportNotes& notes) const;

private:
    NobodyWords m_words;
    bool m_chosen;
    std::vector<std::string> m_dropped;
    std::uint64_t m_count = 0;
};

}  // namespace groundswell

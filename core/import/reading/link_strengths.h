#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/import/reading/question.h"
#include "core/import/reading/sheet.h"
#include "core/import/reading/written_numbers.h"

namespace groundswell {

/// What an empty cell is called in `ImportChoices::strengths`.
constexpr auto emptyCellWord = "(empty)";

/// 1 for a tick or a yes, and 0 for a no, in the commonest languages.
std::optional<double> tickOf(std::string_view cell);

/// The value of a matrix's cell, in which 0 means no link. Empty if it is not one.
std::optional<double> matrixEntry(std::string_view cell);

/// A number, a tick, or about how many times a month a word such as "Weekly" stands for.
std::optional<double> likelyStrengthOf(std::string_view cell);

/// The value of one name among attributes as networkx writes them: {'weight': 2}. Empty if none.
std::string attributeAmong(Cells cells, std::string_view name);

/// Reads the weights of a file's links, and keeps track of what could serve as one.
class LinkStrengths {
public:
    /// It refers to the choices. `line` says where the reader is.
    LinkStrengths(const ImportChoices& choices, std::function<std::size_t()> line);

    void setLineSource(std::function<std::size_t()> line) { m_line = std::move(line); }
    void setSeparator(char separator) { m_separator = separator; }

    /// Whether the user wants weights from a column or an attribute.
    bool areWanted() const { return m_wanted; }

    /// Takes note of a link's attribute, and returns whether it is the one that the user wants.
    bool isWanted(std::string_view attribute, std::string_view value);
    /// The same for a column or a grid that is known to hold weights, whatever its name.
    bool isWantedWeight(std::string_view name, std::string_view value);
    /// The strength of a link whose format gives it one value, which has no name.
    float ofValue(std::string_view value);
    /// The strength of a link with this text in the attribute that is wanted, or 1 if none is.
    float ofWanted(std::string_view text) { return m_wanted ? of(text) : 1; }

    /// 0 means no link. A number that may have a mark between its thousands comes back negative,
    /// until `finish` knows better. Throws InputError for what can be no strength.
    float of(std::string_view text);

    /// What to multiply those negative strengths by. Throws an ImportQuestion if a word has no
    /// strength, or if no link has the attribute that is wanted.
    float finish() const;

    std::vector<std::string> attributes() const;
    /// An attribute that looks like a weight, and is not the same for all links. Else empty.
    std::string likelyWeight() const;

private:
    struct Attribute {
        std::string name;
        std::string firstValue;
        bool isWanted = false;
        bool varies = false;
        bool isWeight = false;
    };
    struct Seen {
        std::size_t line = 0;
        std::string text;
    };

    Attribute* see(std::string_view attribute, std::string_view value);
    float ofWord(std::string_view text);
    [[noreturn]] void askAboutWords() const;

    const ImportChoices& m_choices;
    std::function<std::size_t()> m_line;
    bool m_wanted;
    char m_separator = ',';
    std::map<std::string, double> m_given;  // folded
    std::vector<Attribute> m_attributes;
    std::vector<Seen> m_words;
    DecimalMarks m_marks;
    std::optional<std::pair<Seen, WrittenNumber>> m_doubtful;
};

}  // namespace groundswell

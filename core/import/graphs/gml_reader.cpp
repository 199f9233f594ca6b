#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "core/import/graphs/graph_readers.h"
#include "core/support/text.h"

// GML is nested lists of keys and values. Only these matter: graph [ node [ id ] edge [ source
// target ] ]. Real files have keys and labels with unquoted spaces, so the rest is not checked.
// A node's other plain values become the people's columns, and one of an edge's may be its weight.

namespace groundswell {
namespace {

class GmlTokens {
public:
    enum class Kind { Open, Close, Word, Quoted, End };

    explicit GmlTokens(TextStream& text) : m_text(text) {}

    Kind next() {
        m_beginsLine = false;
        while (true) {
            const std::string_view text = m_text.text();
            std::size_t at = 0;
            for (; at < text.size() && isBlank(text[at]); ++at) {
                m_beginsLine = m_beginsLine || text[at] == '\n';
            }
            m_text.pass(at);
            const std::size_t length = at < text.size() ? tokenLength(text.substr(at)) : 0;
            if (length == 0) {
                if (m_text.readMore()) continue;
                if (at < text.size()) m_text.refuse("opens a quote that is never closed.");
                return Kind::End;
            }
            m_value = m_text.take(length);
            if (isComment(m_value)) continue;
            switch (m_value[0]) {
                case '[': return Kind::Open;
                case ']': return Kind::Close;
                case '"': m_value = m_value.substr(1, length - 2); return Kind::Quoted;
                default: return Kind::Word;
            }
        }
    }

    std::string_view value() const { return m_value; }
    bool beginsLine() const { return m_beginsLine; }

private:
    static bool isBlank(unsigned char letter) { return letter <= ' '; }

    /// 0 if the text ends before the token does.
    std::size_t tokenLength(std::string_view text) const {
        if (text[0] == '[' || text[0] == ']') return 1;
        if (text[0] == '"') return quotedLength(text);
        const bool comment = isComment(text);
        for (std::size_t at = 1; at < text.size(); ++at) {
            const char letter = text[at];
            if (comment ? letter == '\n'
                        : isBlank(letter) || letter == '[' || letter == ']' || letter == '"') {
                return at;
            }
        }
        return 0;
    }

    /// An unquoted colour, as in `fill #FF8800`, is none.
    bool isComment(std::string_view text) const {
        if (text[0] != '#') return false;
        return m_beginsLine || text.size() < 7 ||
               text.substr(1, 6).find_first_not_of("0123456789abcdefABCDEF") != text.npos;
    }

    /// GML has no escapes, so "C:\" is whole. Some programs write \" all the same, which shows
    /// where the next quote could not open a text: it follows at once, or has a backslash too.
    static std::size_t quotedLength(std::string_view text) {
        constexpr std::size_t longestQuotation = 1000;
        for (std::size_t at = 0; (at = text.find('"', at + 1)) != text.npos;) {
            if (text[at - 1] != '\\') return at + 1;
            const std::string_view rest = text.substr(at + 1, longestQuotation);
            const std::size_t next = rest.find_first_of("\"\n");
            if (next == rest.npos) return rest.size() < longestQuotation ? 0 : at + 1;
            if (rest[next] == '\n' || (next > 0 && rest[next - 1] != '\\')) return at + 1;
            if (next > 0) at += next + 1;
        }
        return 0;
    }

    TextStream& m_text;
    std::string_view m_value;
    bool m_beginsLine = false;
};

/// An id without quotes is a number, so 01, +1 and 1.0 are all 1.
std::string plainId(std::string_view word) {
    std::string_view digits = word.substr(word.starts_with('+') || word.starts_with('-') ? 1 : 0);
    if (!digits.empty() && digits.find_first_not_of("0123456789") == digits.npos) {
        while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
        return (word[0] == '-' && digits != "0" ? "-" : "") + std::string(digits);
    }
    const auto number = parseNumber(word);
    const bool whole = number && *number == std::floor(*number) && std::abs(*number) < 1e15;
    return whole ? std::to_string(std::llround(*number)) : std::string(word);
}

class GmlReader {
public:
    explicit GmlReader(Reading& reading)
        : m_reading(reading),
          m_text(reading.text),
          m_links(reading.links),
          m_tokens(reading.text) {}

    void read() {
        using Kind = GmlTokens::Kind;
        for (Kind kind = m_tokens.next(); kind != Kind::End; kind = m_tokens.next()) {
            if (kind == Kind::Open) {
                open();
            } else if (kind == Kind::Close) {
                close();
            } else if (kind == Kind::Word && isKey(m_tokens.value())) {
                m_keyMayBeValue = m_key != Key::None;
                m_key = keyOf(m_tokens.value());
                if (m_key == Key::Other) m_otherKey = m_tokens.value();
                continue;
            } else {
                store(m_tokens.value(), kind == Kind::Quoted);
            }
            m_key = Key::None;
        }
        if (m_depth > 0) m_text.refuse("ends the file, which is cut short: a [ is never closed.");
    }

private:
    enum class Key { None, Other, Graph, Node, Edge, Id, Label, Name, Source, Target };

    static Key keyOf(std::string_view word) {
        const std::string lower = word.size() <= 6 ? lowered(word) : std::string();
        const std::string_view key = lower;
        if (key == "source") return Key::Source;
        if (key == "target") return Key::Target;
        if (key == "edge") return Key::Edge;
        if (key == "node") return Key::Node;
        if (key == "id") return Key::Id;
        if (key == "label") return Key::Label;
        if (key == "name") return Key::Name;
        return key == "graph" ? Key::Graph : Key::Other;
    }

    /// A value may stand on the line after its key. But an unquoted label of two words looks like a
    /// key that has no value, so a word at the start of a line is taken for the next key.
    bool isKey(std::string_view word) const {
        const char first = word[0];
        if ((first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.') {
            return false;
        }
        if (m_key != Key::Other && m_key != Key::Name) return m_key == Key::None;
        return m_tokens.beginsLine() || (m_keyMayBeValue && keyOf(word) != Key::Other);
    }

    void open() {
        if (++m_depth == 1) {
            m_inGraph = m_key == Key::Graph;
            m_graphWay = Way::Unsaid;
        }
        const bool record = m_key == Key::Node || m_key == Key::Edge;
        if (record && m_depth == 1) m_text.refuse("has a node or an edge outside the graph.");
        if (m_depth != 2) return;
        m_record = m_inGraph && record ? m_key : Key::None;
        m_first.clear();
        m_second.clear();
        m_personName.clear();
        m_weight.clear();
        m_way = m_graphWay;
    }

    void store(std::string_view value, bool quoted) {
        if (m_depth == 1 && m_inGraph && (m_key == Key::Label || m_key == Key::Name)) {
            m_name = value;
        }
        const bool saysWay = m_key == Key::Other && m_otherKey == "directed";
        if (saysWay) {
            (m_depth == 1 ? m_graphWay : m_way) = value == "0" ? Way::BothWays : Way::OneWay;
        }
        if (m_depth != 2) return;
        if (m_record == Key::Edge && !saysWay && (m_key == Key::Other || m_key == Key::Label) &&
            m_reading.strengths.isWanted(m_key == Key::Label ? "label" : m_otherKey.c_str(),
                                         value)) {
            m_weight = trimmed(value);
        }
        // Gephi may repeat a key as an attribute, so the first one counts.
        const auto keep = [&](Key key, std::string& into) {
            if (m_key == key && into.empty()) into = quoted ? std::string(value) : plainId(value);
        };
        const bool node = m_record == Key::Node;
        keep(node ? Key::Id : Key::Source, m_first);
        keep(node ? Key::Label : Key::Target, m_second);
        if (node) keep(Key::Name, m_personName);
        if (node && m_key == Key::Other) m_links.describeNext(m_otherKey, trimmed(value));
    }

    void close() {
        if (m_depth == 0) m_text.refuse("has a ] that closes nothing.");
        if (m_depth == 1 && m_inGraph) m_reading.endNetwork(std::exchange(m_name, {}));
        if (m_depth-- != 2) return;
        if (m_record == Key::Node) {
            if (m_first.empty() && m_second.empty()) m_text.refuse("ends a node that has no id.");
            if (!m_second.empty()) m_links.describeNext("name", trimmed(m_personName));
            m_links.declare(m_first.empty() ? m_second : m_first,
                            m_second.empty() ? m_personName : m_second);
        } else if (m_record == Key::Edge) {
            if (m_first.empty() || m_second.empty()) {
                m_text.refuse(fmt::format("ends an edge that has no {}.",
                                          m_first.empty() ? "source" : "target"));
            }
            m_links.addLink(m_first, m_second, {m_reading.strengths.ofWanted(m_weight), m_way});
        }
    }

    Reading& m_reading;
    TextStream& m_text;
    LinkCollector& m_links;
    GmlTokens m_tokens;
    Key m_key = Key::None;   ///< The key that awaits its value.
    std::string m_otherKey;  ///< Its spelling, if it is `Key::Other`.
    bool m_keyMayBeValue = false;
    Key m_record = Key::None;
    std::string m_first;   ///< A node's id, or an edge's source.
    std::string m_second;  ///< A node's label, or an edge's target.
    std::string m_personName;
    std::string m_weight;
    Way m_way = Way::Unsaid;
    Way m_graphWay = Way::Unsaid;
    std::string m_name;  ///< Of the graph.
    std::size_t m_depth = 0;
    bool m_inGraph = false;
};

}  // namespace

void readGml(Reading& reading) {
    GmlReader(reading).read();
}

}  // namespace groundswell

#include <fmt/core.h>

#include "core/import/readers.h"
#include "core/support/text.h"

// GML is nested lists of keys and values. Only these matter: graph [ node [ id ] edge [ source
// target ] ]. Real files have keys and labels with unquoted spaces, so the rest is not checked.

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

    /// GML has no backslash escapes, so "C:\" is whole. Some programs write \" all the same.
    static std::size_t quotedLength(std::string_view text) {
        bool inPair = false;
        for (std::size_t at = 0; (at = text.find('"', at + 1)) < text.size() - 1;) {
            if (text[at - 1] != '\\' || (isBlank(text[at + 1]) && !inPair)) return at + 1;
            inPair = !inPair;
        }
        return 0;
    }

    TextStream& m_text;
    std::string_view m_value;
    bool m_beginsLine = false;
};

class GmlReader {
public:
    explicit GmlReader(Reading& reading)
        : m_text(reading.text), m_links(reading.links), m_tokens(reading.text) {}

    void read() {
        using Kind = GmlTokens::Kind;
        for (Kind kind = m_tokens.next(); kind != Kind::End; kind = m_tokens.next()) {
            if (kind == Kind::Open) {
                open();
            } else if (kind == Kind::Close) {
                close();
            } else if (m_key != Key::None && (m_key != Key::Other || !m_tokens.beginsLine())) {
                store(m_tokens.value());
            } else if (kind == Kind::Word) {
                m_key = keyOf(m_tokens.value());
                continue;
            }
            m_key = Key::None;
        }
        if (m_depth > 0) m_text.refuse("ends the file, which is cut short: a [ is never closed.");
    }

private:
    enum class Key { None, Other, Graph, Node, Edge, Id, Label, Source, Target };

    static Key keyOf(std::string_view word) {
        const std::string lower = word.size() <= 6 ? lowered(word) : std::string();
        const std::string_view key = lower;
        if (key == "source") return Key::Source;
        if (key == "target") return Key::Target;
        if (key == "edge") return Key::Edge;
        if (key == "node") return Key::Node;
        if (key == "id") return Key::Id;
        if (key == "label") return Key::Label;
        return key == "graph" ? Key::Graph : Key::Other;
    }

    void open() {
        if (++m_depth == 1) {
            m_inGraph = m_key == Key::Graph;
            if (m_inGraph && ++m_graphs > 1) {
                m_text.refuse("begins a second graph. Save each in a file of its own.");
            }
        }
        const bool record = m_key == Key::Node || m_key == Key::Edge;
        if (record && m_depth == 1) m_text.refuse("has a node or an edge outside the graph.");
        if (m_depth != 2) return;
        m_record = m_inGraph && record ? m_key : Key::None;
        m_first.clear();
        m_second.clear();
    }

    void store(std::string_view value) {
        if (m_depth != 2) return;
        const bool node = m_record == Key::Node;
        // Gephi may repeat a key as an attribute, so the first one counts.
        if (m_key == (node ? Key::Id : Key::Source) && m_first.empty()) m_first = value;
        if (m_key == (node ? Key::Label : Key::Target) && m_second.empty()) m_second = value;
    }

    void close() {
        if (m_depth == 0) m_text.refuse("has a ] that closes nothing.");
        if (m_depth-- != 2) return;
        if (m_record == Key::Node) {
            if (m_first.empty() && m_second.empty()) m_text.refuse("ends a node that has no id.");
            m_links.addPerson(m_first.empty() ? m_second : m_first);
        } else if (m_record == Key::Edge) {
            if (m_first.empty() || m_second.empty()) {
                m_text.refuse(fmt::format("ends an edge that has no {}.",
                                          m_first.empty() ? "source" : "target"));
            }
            m_links.addLink(m_first, m_second);
        }
    }

    TextStream& m_text;
    LinkCollector& m_links;
    GmlTokens m_tokens;
    Key m_key = Key::None;  ///< The key that awaits its value.
    Key m_record = Key::None;
    std::string m_first;   ///< A node's id, or an edge's source.
    std::string m_second;  ///< A node's label, or an edge's target.
    std::size_t m_depth = 0;
    int m_graphs = 0;
    bool m_inGraph = false;
};

}  // namespace

void readGml(Reading& reading) {
    GmlReader(reading).read();
}

}  // namespace groundswell

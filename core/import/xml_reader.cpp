#include <cstring>
#include <exception>
#include <memory>

#include <expat.h>
#include <fmt/core.h>

#include "core/import/readers.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

// GraphML, GEXF and XGMML all have <node id> and <edge source target> inside <graph>.

namespace groundswell {
namespace {

constexpr std::size_t deepestElement = 500;
constexpr XML_Index longestTag = 8 << 20;

/// Prefixes are cut off, not resolved, since real files misspell or omit their namespaces.
std::string_view localName(const char* name) {
    const char* colon = std::strrchr(name, ':');
    return colon ? colon + 1 : name;
}

std::string_view attribute(const char** attributes, std::string_view name) {
    std::string_view prefixed;
    for (; *attributes; attributes += 2) {
        if (attributes[0] == name) return attributes[1];
        if (localName(attributes[0]) == name) prefixed = attributes[1];
    }
    return prefixed;
}

class XmlReader {
public:
    explicit XmlReader(Reading& reading) : m_text(reading.text), m_links(reading.links) {
        if (!m_parser) throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), onStart, onEnd);
        // Expat fetches nothing by itself. Failing here keeps an entity from vanishing in silence.
        XML_SetExternalEntityRefHandler(
            m_parser.get(), [](XML_Parser, const char*, const char*, const char*, const char*) {
                return static_cast<int>(XML_STATUS_ERROR);
            });
    }

    std::string read() {
        m_text.pass(m_text.text().find('<'));
        m_linesBefore = m_text.line() - 1;
        XML_Index fed = 0;
        XML_Index parsed = 0;
        do {
            const std::string_view block = m_text.take(m_text.text().size());
            if (XML_Parse(m_parser.get(), block.data(), static_cast<int>(block.size()),
                          m_text.ended() ? XML_TRUE : XML_FALSE) != XML_STATUS_OK) {
                refuseSyntax();
            }
            fed += std::ssize(block);
            parsed = std::max(parsed, XML_GetCurrentByteIndex(m_parser.get()));
            if (fed - parsed > 2 * longestTag) refuse("has a tag longer than the limit of 8 MB.");
        } while (m_text.readMore());
        return m_format;
    }

private:
    /// An exception must not pass through expat, which is C.
    static void onStart(void* self, const char* name, const char** attributes) {
        auto& reader = *static_cast<XmlReader*>(self);
        try {
            reader.start(localName(name), attributes);
        } catch (...) {
            reader.m_failure = std::current_exception();
            XML_StopParser(reader.m_parser.get(), XML_FALSE);
        }
    }

    static void onEnd(void* self, const char* /*name*/) {
        auto& reader = *static_cast<XmlReader*>(self);
        if (reader.m_depth-- == reader.m_dataDepth) reader.m_dataDepth = 0;
    }

    void start(std::string_view name, const char** attributes) {
        if (++m_depth > deepestElement) refuse("is nested deeper than the limit of 500.");
        if (m_depth == 1) startRoot(name);
        if (m_dataDepth > 0) return;
        if (name == "edge") {
            const std::string_view source = required(attributes, name, "source");
            m_links.addLink(source, required(attributes, name, "target"));
        } else if (name == "node") {
            // In XGMML a group lists its members again, by reference.
            if (attribute(attributes, "href").empty() || !attribute(attributes, "id").empty()) {
                m_links.addPerson(required(attributes, name, "id"));
            }
        } else if (name == "data" || name == "key") {
            m_dataDepth = m_depth;
        } else if (name == "graph" && m_depth == 2 && ++m_graphs > 1) {
            refuse("begins a second graph. Save each in a file of its own.");
        } else if (name == "hyperedge") {
            refuse("has a hyperedge, but only links between two people can be read.");
        } else if (name == "nodes" || name == "edges") {
            const std::string_view count = attribute(attributes, "count");
            if (parseCount(count) > (name == "nodes" ? mostImportedPeople : mostLinks)) {
                refuse(fmt::format("declares {} {}, but the limit is 50 million.", excerpt(count),
                                   name));
            }
        }
    }

    void startRoot(std::string_view name) {
        const std::string root = lowered(name);
        if (root == "workbook" || root == "document") {
            refuse("begins a workbook or a document. Open it in its program and save it as CSV.");
        }
        if (root != "graphml" && root != "gexf" && root != "graph") {
            refuse(fmt::format("begins <{}>, so this is not a network in GraphML, GEXF or XGMML.",
                               excerpt(name)));
        }
        m_format = root == "graphml" ? "GraphML" : root == "gexf" ? "GEXF" : "XGMML";
    }

    std::string_view required(const char** attributes, std::string_view element,
                              std::string_view name) const {
        const std::string_view value = attribute(attributes, name);
        if (value.empty()) refuse(fmt::format("has no {} in its <{}>.", name, element));
        return value;
    }

    [[noreturn]] void refuseSyntax() const {
        if (m_failure) std::rethrow_exception(m_failure);
        switch (const XML_Error error = XML_GetErrorCode(m_parser.get())) {
            case XML_ERROR_NO_ELEMENTS:
            case XML_ERROR_UNCLOSED_TOKEN: refuse("ends the file, whose XML is cut short.");
            case XML_ERROR_EXTERNAL_ENTITY_HANDLING:
                refuse("uses an entity from outside the file, and those are never fetched.");
            default: refuse(fmt::format("is broken XML: {}.", XML_ErrorString(error)));
        }
    }

    [[noreturn]] void refuse(const std::string& complaint) const {
        throw InputError(fmt::format(
            "Line {} {}", m_linesBefore + XML_GetCurrentLineNumber(m_parser.get()), complaint));
    }

    TextStream& m_text;
    LinkCollector& m_links;
    /// The text is UTF-8 by now, whatever it declares.
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{XML_ParserCreate("UTF-8"),
                                                                     XML_ParserFree};
    std::exception_ptr m_failure;
    std::string m_format;
    std::size_t m_linesBefore = 0;
    std::size_t m_depth = 0;
    std::size_t m_dataDepth = 0;  ///< Of the element that holds another program's XML, or 0.
    int m_graphs = 0;
};

}  // namespace

std::string readXml(Reading& reading) {
    return XmlReader(reading).read();
}

}  // namespace groundswell

#include <map>
#include <utility>

#include <fmt/format.h>

#include "core/import/graphs/graph_readers.h"
#include "core/import/reading/xml_parser.h"
#include "core/support/text.h"

// GraphML, GEXF and XGMML all have <node id> and <edge source target> inside <graph>.

namespace groundswell {
namespace {

class XmlReader : XmlParser {
public:
    explicit XmlReader(Reading& reading)
        : XmlParser(true), m_reading(reading), m_text(reading.text) {}

    std::string read() {
        passOpeningComments();
        m_linesBefore = m_text.line() - 1;
        m_reading.strengths.setLineSource([this] { return m_linesBefore + line(); });
        do {
            const std::string_view block = m_text.take(m_text.text().size());
            feed(block, m_text.ended());
        } while (m_text.readMore());
        m_reading.endNetwork(m_graphName);
        return m_format;
    }

private:
    /// As the file declares it. One of nodes becomes one of the people's columns.
    struct Attribute {
        std::string name;
        std::string byDefault;
    };
    using Attributes = std::map<std::string, Attribute, std::less<>>;  // by id

    /// It waits for its attributes.
    struct Edge {
        std::string source;
        std::string target;
        std::optional<std::string> weight;
        Way way = Way::Unsaid;
    };

    /// Each format has its own attribute and words for it.
    Way wayOr(Way unsaid) const {
        for (const char* name : {"edgedefault", "defaultedgetype", "directed", "type"}) {
            if (isOneOf(attribute(name), "directed true 1")) return Way::OneWay;
            if (isOneOf(attribute(name), "undirected mutual false 0")) return Way::BothWays;
        }
        return unsaid;
    }

    void startEdge() {
        declareNode();
        std::string source(required("edge", "source"));
        m_edge = {
            std::move(source), std::string(required("edge", "target")), {}, wayOr(m_graphWay)};
        if (!attribute("weight").empty()) describe("weight", attribute("weight"));
    }

    void endEdge(Edge edge) {
        LinkStrengths& strengths = m_reading.strengths;
        for (const auto& entry : m_ofEdges) {
            const Attribute& each = entry.second;
            if (!edge.weight && !each.byDefault.empty() &&
                strengths.isWanted(each.name, each.byDefault)) {
                edge.weight = each.byDefault;
            }
        }
        // GEXF leaves out a weight of 1.
        if (!edge.weight && m_format == "GEXF" && strengths.isWanted("weight", "1")) {
            edge.weight = "1";
        }
        m_reading.links.addLink(edge.source, edge.target,
                                {strengths.ofWanted(edge.weight.value_or("")), edge.way});
    }

    /// Gives a value to the node or the edge that is open.
    void describe(std::string_view name, std::string_view value) {
        if (m_edge) {
            if (m_reading.strengths.isWanted(name, trimmed(value))) m_edge->weight = trimmed(value);
        } else if (!m_node.empty()) {
            m_reading.links.describeNext(name, trimmed(value));
        }
    }

    /// People put a licence above the XML declaration, where expat allows nothing.
    void passOpeningComments() {
        m_text.pass(m_text.text().find('<'));
        while (m_text.text().starts_with("<!--")) {
            const std::size_t next = m_text.text().find('<', m_text.text().find("-->"));
            if (next == std::string_view::npos) return;
            m_text.pass(next);
        }
    }

    void start(std::string_view element) override {
        if (depth() == 1) startRoot(element);
        // yEd draws a node's label from deep inside its data.
        if (element == "NodeLabel") m_inLabel = !m_node.empty() && m_label.empty();
        if (m_dataDepth > 0) {
            // Only plain text is a value: not another program's XML, nor a key's description.
            m_valueOf = element == "default" ? m_declaring : nullptr;
            return;
        }
        if (element == "edge") {
            if (m_edge) endEdge(*m_edge);
            startEdge();
        } else if (element == "node") {
            startNode();
        } else if (element == "data" || element == "key") {
            startData(element);
        } else if (element.starts_with("att") || element == "default") {
            startAttribute(element);
        } else if (element == "graph" && depth() == 2) {
            if (std::exchange(m_hasGraph, true)) m_reading.endNetwork(m_graphName);
            m_graphName = attribute("id");
            m_graphWay = wayOr(Way::Unsaid);
        } else if (element == "hyperedge") {
            refuse("has a hyperedge, but only links between two people can be read.");
        } else if (element == "nodes" || element == "edges") {
            const std::string_view count = attribute("count");
            if (parseCount(count) > (element == "nodes" ? mostImportedPeople : mostLinks)) {
                refuse(fmt::format("declares {} {}, but the limit is 50 million.", excerpt(count),
                                   element));
            }
        }
    }

    void end(std::string_view element) override {
        m_inLabel = false;
        endValue(element);
        if (m_dataDepth == 0 && element == "node") declareNode();
        if (m_dataDepth == 0 && element == "edge" && m_edge) {
            endEdge(std::move(*m_edge));
            m_edge.reset();
        }
        if (depth() == m_dataDepth) m_dataDepth = 0;
    }

    void characters(std::string_view text) override {
        constexpr std::size_t longestLabel = 1000;
        if (m_inLabel && m_label.size() < longestLabel) m_label += text;
        if (m_valueOf && m_value.size() < longestLabel) m_value += text;
    }

    void startRoot(std::string_view element) {
        const std::string root = lowered(element);
        if (root == "workbook" || root == "document") {
            refuse("begins a workbook or a document. Open it in its program and save it as CSV.");
        }
        if (root != "graphml" && root != "gexf" && root != "graph") {
            refuse(fmt::format("begins <{}>, so this is not a network in GraphML, GEXF or XGMML.",
                               excerpt(element)));
        }
        m_format = root == "graphml" ? "GraphML" : root == "gexf" ? "GEXF" : "XGMML";
        if (root == "graph") m_graphWay = wayOr(Way::Unsaid);
    }

    void startNode() {
        declareNode();
        // In XGMML a group lists its members again, by reference.
        if (!attribute("href").empty() && attribute("id").empty()) return;
        m_node = required("node", "id");
        m_label = attribute("label");
    }

    /// A node waits for its label until it ends, or until a graph inside it names someone else.
    void declareNode() {
        if (m_node.empty()) return;
        for (const auto& entry : m_ofNodes) {
            m_reading.links.describeNext(entry.second.name, entry.second.byDefault);
        }
        m_reading.links.declare(m_node, trimmed(m_label));
        m_node.clear();
    }

    /// GraphML keeps a label as data, under a key that the file declares.
    void startData(std::string_view element) {
        m_dataDepth = depth();
        if (element == "data") {
            m_inLabel = !m_node.empty() && m_label.empty() && attribute("key") == m_labelKey;
            if (m_edge || (!m_node.empty() && attribute("key") != m_labelKey)) {
                m_valueOf = known(attribute("key"));
            }
            return;
        }
        const std::string_view owner = attribute("for");
        m_declaring = nullptr;
        if (owner == "edge" || owner == "all" || owner.empty()) {
            declareAttribute(m_ofEdges, attribute("attr.name"));
        }
        if (owner == "node" || owner == "all" || owner.empty()) {
            declareAttribute(m_ofNodes, attribute("attr.name"));
        }
        const std::string name = lowered(attribute("attr.name"));
        if (attribute("for") == "node" && (name == "label" || name == "name")) {
            m_labelKey = attribute("id");
        }
    }

    /// GEXF declares attributes and refers to them. XGMML names each where it gives the value.
    void startAttribute(std::string_view element) {
        if (element == "attributes") {
            m_attributesOfNodes = attribute("class") == "node";
        } else if (element == "attribute") {
            declareAttribute(m_attributesOfNodes ? m_ofNodes : m_ofEdges, attribute("title"));
        } else if (element == "default") {
            m_valueOf = m_declaring;
        } else if (element == "att") {
            describe(attribute("name"), attribute("value"));
        } else if (element == "attvalue") {
            // Before GEXF 1.1, "for" was "id".
            const Attribute* own = known(attribute(attribute("for").empty() ? "id" : "for"));
            if (own) describe(own->name, attribute("value"));
        }
    }

    void declareAttribute(Attributes& among, std::string_view name) {
        const std::string id(attribute("id"));
        m_declaring = &(among[id] = {name.empty() ? id : std::string(name)});
    }

    Attribute* known(std::string_view id) {
        Attributes& among = m_edge ? m_ofEdges : m_ofNodes;
        const auto entry = among.find(id);
        return entry == among.end() ? nullptr : &entry->second;
    }

    void endValue(std::string_view element) {
        if (m_valueOf && element == "default") m_valueOf->byDefault = trimmed(m_value);
        if (m_valueOf && element == "data") describe(m_valueOf->name, m_value);
        m_valueOf = nullptr;
        m_value.clear();
    }

    std::string_view required(std::string_view element, std::string_view name) {
        if (const std::string_view written = attributeWithUnknownEntity(name); !written.empty()) {
            if (!std::exchange(m_sawUnknownEntity, true)) {
                m_reading.notes.push_back({fmt::format(
                    "Line {} has {}, with an entity that the file does not define. Such names "
                    "were kept as they are written.",
                    m_linesBefore + line(), inQuotes(written))});
            }
            return written;
        }
        const std::string_view value = attribute(name);
        if (value.empty()) refuse(fmt::format("has no {} in its <{}>.", name, element));
        return value;
    }

    [[noreturn]] void refuse(const std::string& complaint) const override {
        throw InputError(fmt::format("Line {} {}", m_linesBefore + line(), complaint));
    }

    Reading& m_reading;
    TextStream& m_text;
    std::string m_format;
    std::size_t m_linesBefore = 0;
    std::size_t m_dataDepth = 0;  ///< Of the element that holds another program's XML, or 0.
    bool m_hasGraph = false;
    std::string m_graphName;
    std::string m_node;  ///< The id of the node that awaits its label.
    std::string m_label;
    std::string m_labelKey = "label";
    bool m_inLabel = false;
    std::optional<Edge> m_edge;
    Way m_graphWay = Way::Unsaid;

    Attributes m_ofNodes;
    Attributes m_ofEdges;
    bool m_attributesOfNodes = false;
    Attribute* m_declaring = nullptr;  ///< The last that was declared.
    Attribute* m_valueOf = nullptr;    ///< Whose value or default `m_value` is gathering.
    std::string m_value;
    bool m_sawUnknownEntity = false;
};

}  // namespace

std::string readXml(Reading& reading) {
    return XmlReader(reading).read();
}

}  // namespace groundswell

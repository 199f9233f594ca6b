#include <algorithm>
#include <array>
#include <istream>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "core/import/graphs/graph_readers.h"
#include "core/support/text.h"

// networkx, d3, Kumu, Cytoscape, vis.js, graphology and the JSON Graph Format all write a list of
// people and a list of links. The file is read as a stream, since its tree would be ten times its
// size.

namespace groundswell {
namespace {

class JsonText : public std::streambuf {
public:
    explicit JsonText(TextStream& text) : m_text(text) {}

    /// The line that the parser has reached.
    std::size_t line() {
        return m_text.line() + std::count(eback(), std::max(eback(), gptr() - 1), '\n');
    }

private:
    int_type underflow() override {
        while (m_text.text().empty()) {
            if (!m_text.readMore()) return traits_type::eof();
        }
        m_block.clear();
        for (const char letter : m_text.take(m_text.text().size())) pass(letter);
        if (m_block.empty()) return underflow();
        setg(m_block.data(), m_block.data(), m_block.data() + m_block.size());
        return traits_type::to_int_type(m_block[0]);
    }

    /// Python writes NaN and Infinity, which JSON does not have. They become null.
    void pass(char letter) {
        const char before = std::exchange(m_before, letter);
        if (m_within == Within::Word && ((letter >= 'a' && letter <= 'z') || letter == 'N')) return;
        if (m_within == Within::Word) m_within = Within::Nothing;
        if (m_within == Within::Nothing) {
            if (letter == 'N' || letter == 'I') {
                m_within = Within::Word;
                m_block += "null";
                return;
            }
            if (before == '-') m_block += '-';  // which was held back
            if (letter == '-') return;
            if (letter == '"') m_within = Within::Text;
            if (before == '/' && letter == '/') m_within = Within::LineComment;
            if (before == '/' && letter == '*') m_within = Within::Comment;
        } else if (m_within == Within::Text && before == '\\') {
            m_before = 0;
        } else if ((m_within == Within::Text && letter == '"') ||
                   (m_within == Within::LineComment && letter == '\n') ||
                   (m_within == Within::Comment && before == '*' && letter == '/')) {
            m_within = Within::Nothing;
            m_before = 0;
        }
        m_block += letter;
    }

    enum class Within { Nothing, Text, Word, LineComment, Comment };

    TextStream& m_text;
    std::string m_block;
    Within m_within = Within::Nothing;
    char m_before = 0;
};

/// One network. A link's end may be a person's id, their label, or their place in the list.
class JsonGraph {
public:
    void addPerson(std::string_view id, std::string_view label) {
        if (m_ids.size() == mostImportedPeople) {
            throw InputError("The network has more people than the limit of 50 million.");
        }
        m_ids.add(id);
        m_labels.add(label);
    }

    void setWay(Way way) { m_way = way; }

    void addLink(std::string_view from, std::string_view to, bool byNumbers, LinkTraits traits) {
        if (m_ends.size() / 2 >= mostLinks) {
            throw InputError("The network has more links than the limit of 50 million.");
        }
        m_byNumbers = m_byNumbers && byNumbers;
        m_traits.push_back(traits);
        m_endNames.queue(from);
        m_endNames.queue(to);
        if (m_endNames.queued() == namesInBatch) flush();
    }

    void handTo(Reading& reading) {
        flush();
        LinkCollector& links = reading.links;
        Person count = 0;
        std::vector<Person> listed;
        std::unordered_map<std::string, Person> named;
        for (std::size_t place = 0; place < m_ids.size(); ++place) {
            const std::string_view id = m_ids[place];
            listed.push_back(id.empty() ? count
                                        : named.emplace(plainSpelling(id), count).first->second);
            if (listed.back() < count) continue;
            links.declare(count++, m_labels[place].empty() ? id : m_labels[place]);
        }
        const NameList& ends = m_endNames.names();
        const bool byPlace = endsArePlaces(named);
        for (std::size_t place = 0; place < m_ids.size(); ++place) {
            named.emplace(plainSpelling(m_labels[place]), listed[place]);
        }
        std::vector<Person> people;
        const Person declared = count;
        for (std::size_t end = 0; end < ends.size(); ++end) {
            people.push_back(byPlace ? listed[*parseCount(ends[end])]
                                     : named.emplace(ends[end], count).first->second);
            if (people.back() < count) continue;
            if (count == declared && declared > 0) {
                reading.notes.push_back({fmt::format(
                    "A link names {}, who is not in the list of people. Such people were added.",
                    inQuotes(ends[end]))});
            }
            links.declare(count++, ends[end]);
        }
        links.setPersonCount(count);
        for (std::size_t end = 0; end < m_ends.size(); end += 2) {
            LinkTraits traits = m_traits[end / 2];
            if (traits.way == Way::Unsaid) traits.way = m_way;
            links.addLink(people[m_ends[end]], people[m_ends[end + 1]], traits);
        }
    }

private:
    void flush() {
        const std::vector<Person>& ends = m_endNames.resolve();
        m_ends.insert(m_ends.end(), ends.begin(), ends.end());
    }

    /// d3, and networkx before version 2, count from 0 along the list, whatever the ids are.
    bool endsArePlaces(const std::unordered_map<std::string, Person>& ids) const {
        const NameList& ends = m_endNames.names();
        bool allAreIds = true;
        for (std::size_t end = 0; end < ends.size(); ++end) {
            if (parseCount(ends[end]).value_or(m_ids.size()) >= m_ids.size()) return false;
            allAreIds = allAreIds && ids.contains(std::string(ends[end]));
        }
        return m_byNumbers && !allAreIds;
    }

    NameList m_ids;
    NameList m_labels;
    NameIndex m_endNames;
    std::vector<Person> m_ends;  ///< Two for each link: places in `m_endNames`.
    std::vector<LinkTraits> m_traits;
    Way m_way = Way::Unsaid;
    bool m_byNumbers = true;
};

bool isAnyOf(std::string_view key, std::initializer_list<std::string_view> keys) {
    return std::find(keys.begin(), keys.end(), key) != keys.end();
}

class JsonReader : public nlohmann::json::json_sax_t {
public:
    explicit JsonReader(Reading& reading) : m_reading(reading), m_text(reading.text) {
        reading.strengths.setLineSource([this] { return m_text.line(); });
    }

    void read() {
        std::istream stream(&m_text);
        nlohmann::json::sax_parse(stream, this, nlohmann::json::input_format_t::json, true, true);
        if (m_reading.networkNames().empty()) {
            throw InputError(
                "The file is JSON, but holds no network. It needs \"links\", \"edges\" or "
                "\"connections\", each with a source and a target.");
        }
    }

    bool null() override { return true; }
    bool boolean(bool value) override {
        if (m_levels.empty() || !isAnyOf(m_levels.back().key, {"directed", "undirected"})) {
            return true;
        }
        const Way way = value == (m_levels.back().key == "directed") ? Way::OneWay : Way::BothWays;
        if (m_levels.back().holds == Holds::Graph) m_graph.setWay(way);
        if (m_levels.back().holds == Holds::Record) m_way = way;
        return true;
    }
    bool binary(binary_t& /*value*/) override { return true; }
    bool number_integer(number_integer_t value) override {
        return take(std::to_string(value), true);
    }
    bool number_unsigned(number_unsigned_t value) override {
        return take(std::to_string(value), true);
    }
    bool number_float(number_float_t value, const string_t& written) override {
        // Beyond this a double no longer tells neighbouring ids apart.
        return take(std::abs(value) < 1e15 ? fmt::format("{:.15g}", value) : written, true);
    }
    bool string(string_t& value) override {
        std::replace(value.begin(), value.end(), '\0', ' ');
        return take(value, false);
    }
    bool key(string_t& name) override {
        m_levels.back().key = name;
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return open(false); }
    bool start_array(std::size_t /*size*/) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t /*position*/, const std::string& token,
                     const nlohmann::detail::exception& /*error*/) override {
        refuse(fmt::format("is broken or cut-short JSON, near {}.", inQuotes(token)));
    }

private:
    /// What an object or a list is to us.
    enum class Holds { Graph, Graphs, People, Links, Record, Field, Nothing };
    /// Any attribute may be called "key", "name", "from" or "to", so those count only in second
    /// place.
    enum Field { Id, Label, Source, Target, OtherId, Name, From, To, FieldCount };

    struct Level {
        Holds holds = Holds::Nothing;
        bool isList = false;
        std::string key;  ///< The last one read, in an object.
        /// In a Field: what its values are. A tuple, as networkx writes it, is one name.
        std::optional<Field> field;
    };

    static std::optional<Field> fieldNamed(const std::string& written) {
        const std::string key = lowered(written);
        constexpr std::array names{"id", "label", "source", "target", "key", "name", "from", "to"};
        const auto name = std::find(names.begin(), names.end(), key);
        if (name != names.end()) return static_cast<Field>(name - names.begin());
        return key == "_id" ? std::optional(OtherId) : std::nullopt;
    }

    Level innerLevel(bool isList) const {
        if (m_levels.empty()) return {isList ? Holds::Links : Holds::Graph, isList};
        const Level& outer = m_levels.back();
        const std::string key = lowered(outer.key);
        switch (outer.holds) {
            case Holds::Graph:
                if (isAnyOf(key, {"links", "edges", "connections"})) return {Holds::Links, isList};
                if (isAnyOf(key, {"nodes", "vertices"}) || (key == "elements" && isList)) {
                    return {Holds::People, isList};
                }
                if (isAnyOf(key, {"graphs", "networks"})) return {Holds::Graphs, isList};
                if (isAnyOf(key, {"graph", "network", "elements", "data"})) {
                    return {isList ? Holds::Nothing : Holds::Graph, isList};
                }
                break;
            case Holds::Graphs: return {isList ? Holds::Nothing : Holds::Graph, isList};
            case Holds::People:
            case Holds::Links: return {Holds::Record, isList};
            case Holds::Record:
                if (isAnyOf(key, {"data", "attributes", "metadata"}) || (outer.isList && !isList)) {
                    return {Holds::Record, isList};
                }
                if (const auto field = fieldNamed(key); field && m_fields[*field].empty()) {
                    return {Holds::Field, isList, {}, field};
                }
                break;
            case Holds::Field:
                return {outer.isList ? Holds::Field : Holds::Nothing, isList, {}, outer.field};
            case Holds::Nothing: break;
        }
        return {Holds::Nothing, isList};
    }

    bool open(bool isList) {
        constexpr std::size_t deepestLevel = 500;
        if (m_levels.size() == deepestLevel) refuse("is nested deeper than the limit of 500.");
        if (isInList()) startRecord();
        m_levels.push_back(innerLevel(isList));
        return true;
    }

    bool close() {
        m_levels.pop_back();
        if (isInList()) endRecord();
        if ((m_levels.empty() || m_levels.back().holds == Holds::Graphs) && m_hasLinks) {
            std::exchange(m_graph, {}).handTo(m_reading);
            m_reading.endNetwork(std::exchange(m_name, {}));
            m_hasLinks = false;
        }
        return true;
    }

    bool take(const std::string& value, bool isNumber) {
        if (m_levels.empty()) return true;
        const Level& level = m_levels.back();
        const auto field = fieldNamed(level.key);
        const Field named = field.value_or(FieldCount);
        if (level.holds == Holds::Graph &&
            (named == Label || named == Name || (named == Id && m_name.empty()))) {
            m_name = value;
        } else if (level.holds == Holds::People && level.isList) {
            m_graph.addPerson(value, {});
        } else if (level.holds == Holds::Field &&
                   (level.isList || field == Id || field == OtherId)) {
            std::string& whole = m_fields[*level.field];
            whole += whole.empty() ? value : ", " + value;
        } else if (level.holds == Holds::Record) {
            describe(level, value, isNumber);
        }
        return true;
    }

    void describe(const Level& level, const std::string& value, bool isNumber) {
        // A link may be a bare list, as in ["Ann", "Bob", 2].
        const bool isThird = level.isList && !m_fields[Target].empty();
        const auto field =
            level.isList ? (m_fields[Source].empty() ? Source : Target) : fieldNamed(level.key);
        if (field && m_fields[*field].empty()) {
            m_fields[*field] = value;
            m_isNumber[*field] = isNumber;
        } else if (isThird || !field) {
            m_attributes.emplace_back(isThird ? "weight" : level.key, value);
        }
    }

    bool isInList() const {
        return !m_levels.empty() &&
               (m_levels.back().holds == Holds::People || m_levels.back().holds == Holds::Links);
    }

    void startRecord() {
        m_fields = {};
        m_isNumber = {};
        m_attributes.clear();
        m_way = Way::Unsaid;
        // The JSON Graph Format keys its people by their ids.
        m_fields[Id] = m_levels.back().key;
    }

    void endRecord() {
        const auto has = [this](Field field) { return !m_fields[field].empty(); };
        const bool bySource = has(Source) && has(Target);
        const Field from = !bySource && has(From) ? From : Source;
        const Field to = !bySource && has(To) ? To : Target;
        const bool hasEnds = has(from) && has(to);
        // Cytoscape may put people and links into one list.
        const bool mixed = m_levels.size() == 1 || lowered(m_levels.rbegin()[1].key) == "elements";
        const bool ofLinks = m_levels.back().holds == Holds::Links;
        if (mixed ? !hasEnds : !ofLinks) {
            m_graph.addPerson(m_fields[has(Id) ? Id : OtherId],
                              m_fields[has(Label) ? Label : Name]);
        } else if (hasEnds) {
            std::string_view weight;
            for (const auto& each : m_attributes) {
                if (m_reading.strengths.isWanted(each.first, each.second)) weight = each.second;
            }
            m_graph.addLink(m_fields[from], m_fields[to], m_isNumber[from] && m_isNumber[to],
                            {m_reading.strengths.ofWanted(weight), m_way});
            m_hasLinks = true;
        } else {
            refuse(!has(from) ? "ends a link that has no source."
                              : "ends a link that has no target.");
        }
    }

    [[noreturn]] void refuse(const std::string& complaint) {
        throw InputError(fmt::format("Line {} {}", m_text.line(), complaint));
    }

    Reading& m_reading;
    JsonText m_text;
    std::vector<Level> m_levels;
    JsonGraph m_graph;
    std::string m_name;
    bool m_hasLinks = false;
    // Of the record that is being read.
    std::array<std::string, FieldCount> m_fields;
    std::array<bool, FieldCount> m_isNumber{};
    std::vector<std::pair<std::string, std::string>> m_attributes;
    Way m_way = Way::Unsaid;
};

}  // namespace

void readJsonNetwork(Reading& reading) {
    JsonReader(reading).read();
}

}  // namespace groundswell

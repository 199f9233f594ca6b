#include "tests/support/network_text.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <random>
#include <set>
#include <utility>

#define ZLIB_CONST
#include <zlib.h>

namespace groundswell {
namespace {

std::string replaced(std::string_view text, char letter, std::string_view with) {
    std::string result;
    for (const char each : text) result += each == letter ? with : std::string_view(&each, 1);
    return result;
}

class NetworkWriter {
public:
    NetworkWriter(std::mt19937& random, std::size_t people, std::size_t count) : m_random(random) {
        constexpr std::array styles{
            "", "00", "Ann Lee ", "Zoë, \"Z\" ", "张伟;", "900719925474099", "a&b<😀"};
        const std::string style = styles[pick(styles.size())];
        for (std::size_t i = 0; i < people; ++i) m_names.push_back(style + std::to_string(i));
        while (links.size() < count) links.emplace_back(pick(people), pick(people));
    }

    std::string table() {
        const char separator = ",;\t "[pick(4)];
        const bool header = pick(2) == 0;
        const bool quoteAll = pick(3) == 0;
        const auto row = [&](std::vector<std::string> cells) {
            if (header) std::swap(cells[0], cells[2]);
            std::string text;
            for (const std::string& cell : cells) {
                const bool quote = quoteAll || cell.find_first_of(",; \"") != cell.npos;
                text += (quote ? '"' + replaced(cell, '"', "\"\"") + '"' : cell) + separator;
            }
            text.back() = '\n';
            return text + (pick(20) == 0 ? "\n# a \"remark\n" : "");
        };
        std::string text = header ? row({"Source", "Target", "Weight"}) : "";
        for (const auto& link : links) {
            text += row({m_names[link.first], m_names[link.second], "0.5"});
        }
        return text;
    }

    std::string matrix() {
        const std::set<std::pair<Person, Person>> entries(links.begin(), links.end());
        links.assign(entries.begin(), entries.end());
        std::string text;
        for (const std::string& name : m_names) text += '\t' + name;
        for (Person from = 0; from < m_names.size(); ++from) {
            text += '\n' + m_names[from];
            for (Person to = 0; to < m_names.size(); ++to) {
                text += entries.contains({from, to}) ? "\t1" : "\t0";
            }
        }
        return text;
    }

    std::string numbered(bool pajek) const {
        const std::string size = std::to_string(m_names.size());
        std::string text = pajek ? "*Vertices " + size + "\n*Edges\n"
                                 : "%%MatrixMarket matrix coordinate pattern general\n" + size +
                                       ' ' + size + ' ' + std::to_string(links.size()) + '\n';
        for (const auto& link : links) {
            text += std::to_string(link.first + 1) + ' ' + std::to_string(link.second + 1) + '\n';
        }
        return text;
    }

    /// Puts each quoted name in the place of an @.
    std::string records(std::string text, std::string_view node, std::string_view edge,
                        std::string_view end) const {
        const auto add = [&](std::string_view form, Person first, Person second) {
            for (const char letter : form) {
                if (letter != '@') {
                    text += letter;
                    continue;
                }
                const std::string name =
                    replaced(m_names[std::exchange(first, second)], '&', "&amp;");
                text += '"' + replaced(replaced(name, '"', "&quot;"), '<', "&lt;") + '"';
            }
        };
        for (Person person = 0; person < m_names.size(); ++person) add(node, person, person);
        for (const auto& link : links) add(edge, link.first, link.second);
        return text.append(end);
    }

    std::size_t pick(std::size_t count) { return m_random() % count; }

    std::vector<std::pair<Person, Person>> links;

private:
    std::mt19937& m_random;
    std::vector<std::string> m_names;
};

}  // namespace

std::string gzipped(std::string_view bytes) {
    z_stream stream{};
    deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    std::string zipped(deflateBound(&stream, bytes.size()), '\0');
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = bytes.size();
    stream.next_out = reinterpret_cast<Bytef*>(zipped.data());
    stream.avail_out = zipped.size();
    deflate(&stream, Z_FINISH);
    zipped.resize(stream.total_out);
    deflateEnd(&stream);
    return zipped;
}

std::string asUtf16(std::string_view utf8, bool bigEndian) {
    std::string bytes;
    const std::filesystem::path text(std::u8string(utf8.begin(), utf8.end()));
    for (const char16_t unit : u'\uFEFF' + text.u16string()) {
        bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
        bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
    }
    return bytes;
}

WrittenNetwork randomNetworkFile(unsigned seed, std::size_t links) {
    std::mt19937 random(seed);
    const unsigned format = seed % 8;
    const std::size_t people =
        5 + random() % (format == 2 ? std::min<std::size_t>(links, 500) : links);
    NetworkWriter writer(random, people, links);
    WrittenNetwork written;
    const std::string_view node = "<node id=@/>\n";
    const std::string_view edge = "<edge source=@ target=@/>\n";
    switch (format) {
        case 2: written.text = writer.matrix(); break;
        case 3:
        case 4: written.text = writer.numbered(format == 3); break;
        case 5:
            written.text =
                writer.records("graph [", "node [ id @ ] ", "edge [ source @ target @ ]", "]");
            break;
        case 6:
            written.text = writer.records("<graphml><graph>", node, edge, "</graph></graphml>");
            break;
        case 7:
            written.text = writer.records("<gexf><graph>", node, edge, "</graph></gexf>");
            break;
        default: written.text = writer.table();
    }
    written.bytes = replaced(written.text, '\n', std::array{"\n", "\r\n", "\r"}[writer.pick(3)]);
    const std::size_t encoding = writer.pick(4);
    if (encoding == 1) written.bytes.insert(0, "\xEF\xBB\xBF");
    if (encoding > 1) written.bytes = asUtf16(written.bytes, encoding == 2);
    if (writer.pick(3) == 0) written.bytes = gzipped(written.bytes);

    // A list of links knows only the people whom it mentions.
    std::map<Person, std::set<Person>> contacts;
    for (Person person = 0; person < people && format > 1; ++person) contacts[person];
    for (const auto& link : writer.links) {
        std::set<Person>& ofFirst = contacts[link.first];
        if (link.first == link.second) {
            ++written.selfLoops;
            continue;
        }
        if (!ofFirst.insert(link.second).second) ++written.duplicates;
        contacts[link.second].insert(link.first);
    }
    std::map<Person, Person> numbers;
    for (const auto& each : contacts) numbers.emplace(each.first, numbers.size());
    for (const auto& each : contacts) {
        for (const Person contact : each.second) written.graph.contacts.push_back(numbers[contact]);
        written.graph.starts.push_back(written.graph.contacts.size());
    }
    return written;
}

std::vector<std::vector<std::uint32_t>> fingerprintOf(const Graph& graph) {
    std::vector<std::vector<std::uint32_t>> people(graph.personCount());
    for (Person person = 0; person < graph.personCount(); ++person) {
        for (const Person contact : graph.contactsOf(person)) {
            people[person].push_back(graph.degree(contact));
        }
        std::sort(people[person].begin(), people[person].end());
    }
    std::sort(people.begin(), people.end());
    return people;
}

}  // namespace groundswell

#include "tests/support/archives.h"

#include <cstdint>
#include <map>

#include "core/import/reading/sheet.h"
#include "core/support/text.h"
#include "tests/support/network_text.h"

namespace groundswell {
namespace {

std::string littleEndian(std::uint64_t value, int bytes) {
    std::string text;
    for (; bytes > 0; --bytes, value >>= 8) text += static_cast<char>(value & 0xFF);
    return text;
}

std::string xmlEscaped(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        escaped += letter == '&' ? "&amp;" : letter == '<' ? "&lt;" : std::string{letter};
    }
    return escaped;
}

}  // namespace

std::string zipped(const NamedTexts& files) {
    std::string members;
    std::string directory;
    for (const auto& file : files) {
        // Between its 10 bytes of header and its checksum and size, gzip holds what zip does.
        const std::string gzip = gzipped(file.second);
        const std::string data = gzip.substr(10, gzip.size() - 18);
        const std::string facts = littleEndian(20, 2) + littleEndian(0x800, 2) +
                                  littleEndian(8, 2) + littleEndian(0x210000, 4) +
                                  gzip.substr(gzip.size() - 8, 4) + littleEndian(data.size(), 4) +
                                  littleEndian(file.second.size(), 4) +
                                  littleEndian(file.first.size(), 4);
        directory.append("PK\x01\x02")
            .append(littleEndian(20, 2))
            .append(facts)
            .append(10, '\0')
            .append(littleEndian(members.size(), 4))
            .append(file.first);
        members.append("PK\x03\x04").append(facts).append(file.first).append(data);
    }
    const std::string count = littleEndian(files.size(), 2);
    return members + directory + "PK\x05\x06" + littleEndian(0, 4) + count + count +
           littleEndian(directory.size(), 4) + littleEndian(members.size(), 4) + littleEndian(0, 2);
}

std::string workbookOfXml(const NamedTexts& sheets, const std::string& sharedStrings,
                          bool from1904) {
    NamedTexts files{
        {"[Content_Types].xml", "<Types/>"},
        {"xl/sharedStrings.xml", "<sst>" + sharedStrings + "</sst>"},
        {"xl/styles.xml",
         R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\ hh:mm"/>)"
         R"(<numFmt numFmtId="165" formatCode="[Red]&quot;USD&quot;\ 0.00"/></numFmts>)"
         R"(<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>)"
         R"(<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="21"/><xf numFmtId="165"/>)"
         R"(</cellXfs></styleSheet>)"}};
    std::string list;
    std::string relations;
    for (const auto& sheet : sheets) {
        const std::string id = std::to_string(files.size());
        list.append("<sheet name='")
            .append(sheet.first)
            .append("' r:id='")
            .append(id)
            .append(sheet.first.starts_with('.') ? "' state='hidden'/>" : "'/>");
        relations.append("<Relationship Type='any/worksheet' Id='")
            .append(id)
            .append("' Target='worksheets/")
            .append(id)
            .append(".xml'/>");
        files.emplace_back("xl/worksheets/" + id + ".xml",
                           "<worksheet><sheetData>" + sheet.second + "</sheetData></worksheet>");
    }
    const std::string settings = from1904 ? "<workbookPr date1904='1'/>" : "";
    files.emplace_back("xl/workbook.xml",
                       "<workbook>" + settings + "<sheets>" + list + "</sheets></workbook>");
    files.emplace_back("xl/_rels/workbook.xml.rels",
                       "<Relationships>" + relations + "</Relationships>");
    return zipped(files);
}

std::string workbookOf(const NamedTexts& sheets) {
    std::map<std::string, std::size_t> places;
    std::string strings;
    NamedTexts written;
    for (const auto& sheet : sheets) {
        std::string xml;
        for (const SheetRow& row : splitSheet(sheet.second, ',')) {
            const std::string number = std::to_string(row.number);
            xml += "<row r='" + number + "'>";
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                const std::string& cell = row.cells[column];
                if (cell.empty()) continue;
                xml.append("<c r='").append(1, static_cast<char>('A' + column)).append(number);
                if (parseNumber(cell)) {
                    xml += "'><v>" + cell + "</v></c>";
                    continue;
                }
                const auto entry = places.emplace(cell, places.size());
                if (entry.second) strings += "<si><t>" + xmlEscaped(cell) + "</t></si>";
                xml += "' t='s'><v>" + std::to_string(entry.first->second) + "</v></c>";
            }
            xml += "</row>";
        }
        written.emplace_back(sheet.first, xml);
    }
    return workbookOfXml(written, strings);
}

}  // namespace groundswell

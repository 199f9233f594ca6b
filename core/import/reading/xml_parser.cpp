#include "core/import/reading/xml_parser.h"

#include <algorithm>
#include <cstring>

#include <expat.h>
#include <fmt/format.h>

#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t deepestElement = 500;
constexpr std::int64_t longestTag = 8 << 20;

// Expat 2.9 deprecates the functions whose counts have only 32 bits on some systems.
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
const auto currentByte = XML_GetCurrentByteIndex64;
const auto currentLine = XML_GetCurrentLineNumber64;
#else
const auto currentByte = XML_GetCurrentByteIndex;
const auto currentLine = XML_GetCurrentLineNumber;
#endif

std::string_view localName(const char* name) {
    const char* colon = std::strrchr(name, ':');
    return colon ? colon + 1 : name;
}

/// `tag` is a start tag that expat has accepted.
std::string_view writtenAttribute(std::string_view tag, std::string_view name) {
    for (std::size_t open = 0; (open = tag.find_first_of("\"'")) != tag.npos;) {
        const std::size_t close = std::min(tag.find(tag[open], open + 1), tag.size() - 1);
        const std::string_view before = trimmed(tag.substr(0, tag.rfind('=', open)));
        if (before.substr(before.find_last_of(" \t\n:") + 1) == name) {
            return tag.substr(open + 1, close - open - 1);
        }
        tag.remove_prefix(close + 1);
    }
    return {};
}

}  // namespace

template <typename Step>
void XmlParser::guarded(void* self, Step step) {
    auto& parser = *static_cast<XmlParser*>(self);
    if (parser.m_failure) return;
    try {
        step(parser);
    } catch (...) {
        parser.m_failure = std::current_exception();
        XML_StopParser(parser.m_parser.get(), XML_FALSE);
    }
}

XmlParser::XmlParser(bool decoded)
    : m_parser(XML_ParserCreate(decoded ? "UTF-8" : nullptr), XML_ParserFree) {
    if (!m_parser) throw std::bad_alloc();
    XML_SetUserData(m_parser.get(), this);
    XML_SetStartElementHandler(m_parser.get(),
                               [](void* self, const char* name, const char** attributes) {
                                   guarded(self, [&](XmlParser& parser) {
                                       if (++parser.m_depth > deepestElement) {
                                           parser.refuse("is nested deeper than the limit of 500.");
                                       }
                                       parser.m_attributes = attributes;
                                       parser.m_tag.clear();
                                       parser.start(localName(name));
                                   });
                               });
    XML_SetEndElementHandler(m_parser.get(), [](void* self, const char* name) {
        guarded(self, [&](XmlParser& parser) {
            parser.end(localName(name));
            --parser.m_depth;
        });
    });
    XML_SetCharacterDataHandler(m_parser.get(), [](void* self, const char* text, int length) {
        guarded(self, [&](XmlParser& parser) { parser.characters({text, text + length}); });
    });
    watchEntities();
}

void XmlParser::watchEntities() {
    // Failing here keeps an entity from another file from vanishing in silence.
    XML_SetExternalEntityRefHandler(
        m_parser.get(), [](XML_Parser, const char*, const char*, const char*, const char*) {
            return static_cast<int>(XML_STATUS_ERROR);
        });
    // Where definitions may lie in a file that was not read, an unknown entity is no error.
    XML_SetNotStandaloneHandler(m_parser.get(), [](void* self) {
        static_cast<XmlParser*>(self)->m_skipsEntities = true;
        return static_cast<int>(XML_STATUS_OK);
    });
    XML_SetEntityDeclHandler(m_parser.get(),
                             [](void* self, const char* name, int isParameter, const char*, int,
                                const char*, const char*, const char*, const char*) {
                                 guarded(self, [&](XmlParser& parser) {
                                     if (isParameter == 0) parser.m_entities.emplace(name);
                                 });
                             });
}

void XmlParser::feed(std::string_view block, bool last) {
    if (XML_Parse(m_parser.get(), block.data(), static_cast<int>(block.size()),
                  last ? XML_TRUE : XML_FALSE) != XML_STATUS_OK) {
        refuseSyntax();
    }
    m_fed += std::ssize(block);
    m_parsed = std::max<std::int64_t>(m_parsed, currentByte(m_parser.get()));
    if (m_fed - m_parsed > 2 * longestTag) refuse("has a tag longer than the limit of 8 MB.");
}

std::string_view XmlParser::attribute(std::string_view name) const {
    std::string_view prefixed;
    for (const char** pair = m_attributes; *pair; pair += 2) {
        if (pair[0] == name) return pair[1];
        if (localName(pair[0]) == name) prefixed = pair[1];
    }
    return prefixed;
}

std::string_view XmlParser::attributeWithUnknownEntity(std::string_view name) {
    if (!m_skipsEntities) return {};
    if (m_tag.empty()) {
        XML_SetDefaultHandlerExpand(m_parser.get(), [](void* self, const char* text, int length) {
            guarded(self, [&](XmlParser& parser) { parser.m_tag.append(text, length); });
        });
        XML_DefaultCurrent(m_parser.get());
        XML_SetDefaultHandlerExpand(m_parser.get(), nullptr);
    }
    const std::string_view value = writtenAttribute(m_tag, name);
    for (std::size_t at = 0; (at = value.find('&', at)) != value.npos;) {
        ++at;
        const std::string_view entity = value.substr(at, value.find(';', at) - at);
        if (!entity.starts_with('#') && !m_entities.contains(entity)) return value;
    }
    return {};
}

std::size_t XmlParser::line() const {
    return currentLine(m_parser.get());
}

void XmlParser::refuseSyntax() const {
    if (m_failure) std::rethrow_exception(m_failure);
    const XML_Error error = XML_GetErrorCode(m_parser.get());
    std::string complaint = fmt::format("is broken XML: {}.", XML_ErrorString(error));
    if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN) {
        complaint = "ends in the middle of its XML, which is cut short.";
    } else if (error == XML_ERROR_EXTERNAL_ENTITY_HANDLING) {
        complaint = "uses an entity from outside the file, and those are never fetched.";
    }
    refuse(complaint);
}

}  // namespace groundswell

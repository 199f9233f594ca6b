#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <set>
#include <string>
#include <string_view>

struct XML_ParserStruct;

namespace groundswell {

/// Expat, with limits on depth and length, and with exceptions carried past its C code. It fetches
/// nothing. Prefixes are cut off, not resolved, since real files misspell or omit their namespaces.
class XmlParser {
public:
    /// With `decoded`, the text is UTF-8 whatever it declares.
    explicit XmlParser(bool decoded = false);
    XmlParser(const XmlParser&) = delete;
    XmlParser& operator=(const XmlParser&) = delete;
    virtual ~XmlParser() = default;

    /// Throws InputError, or whatever the functions below throw.
    void feed(std::string_view block, bool last);

protected:
    virtual void start(std::string_view element) = 0;
    virtual void end(std::string_view /*element*/) {}
    /// Comes in pieces.
    virtual void characters(std::string_view /*text*/) {}
    /// `complaint` is a sentence that lacks its subject, such as "is broken XML."
    [[noreturn]] virtual void refuse(const std::string& complaint) const = 0;

    /// Of the element that is starting. Empty if it has none of this name.
    std::string_view attribute(std::string_view name) const;
    /// The attribute as it is written, if it uses an entity that the file does not define. Expat
    /// leaves such an entity out, which would make one name of Ren&eacute; and Ren&egrave;.
    std::string_view attributeWithUnknownEntity(std::string_view name);

    std::size_t depth() const { return m_depth; }  ///< 1 in the root.
    std::size_t line() const;

private:
    template <typename Step>
    static void guarded(void* self, Step step);
    void watchEntities();
    void refuseSyntax() const;

    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> m_parser;
    std::exception_ptr m_failure;
    const char** m_attributes = nullptr;
    std::size_t m_depth = 0;
    std::int64_t m_fed = 0;
    std::int64_t m_parsed = 0;
    bool m_skipsEntities = false;
    std::set<std::string, std::less<>> m_entities{"amp", "lt", "gt", "quot", "apos"};
    std::string m_tag;  ///< As it is written. Empty until it is asked for.
};

}  // namespace groundswell

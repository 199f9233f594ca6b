#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/support/bounds.h"
#include "core/support/json_syntax.h"

namespace groundswell {

/// A JSON value that knows its dotted path, so that every refusal can name the key, the value and
/// the rule. It points into the parsed document.
class JsonField {
public:
    explicit JsonField(const Json& value, std::string path = {})
        : m_value(&value), m_path(std::move(path)) {}

    bool isList() const { return m_value->is_array(); }
    bool isNull() const { return m_value->is_null(); }
    bool isText() const { return m_value->is_string(); }
    const std::string& path() const { return m_path; }

    double number(const std::string& rule = "it must be a number") const;
    int whole(const Bounds& bounds) const;
    std::string text() const;
    bool truth() const;
    /// The index in `choices` of this text.
    std::size_t choice(const std::vector<std::string>& choices) const;

    /// Converts each member of a list.
    template <typename Convert>
    auto list(Convert convert) const {
        if (!isList()) refuse("it must be a list");
        std::vector<decltype(convert(*this))> result;
        result.reserve(m_value->size());
        for (const Json& member : *m_value) {
            result.push_back(
                convert(JsonField(member, childPath(std::to_string(result.size() + 1)))));
        }
        return result;
    }
    std::vector<double> numbers() const;
    /// The members of a list of two, which `meaning` shows, as in "[first, last]".
    std::pair<JsonField, JsonField> pair(const std::string& meaning) const;

    /// Requires an object that has no keys but these.
    void allowKeys(const std::vector<std::string>& keys) const;
    std::vector<std::string> keys() const;
    std::optional<JsonField> find(const std::string& key) const;
    JsonField required(const std::string& key) const;

    [[noreturn]] void refuse(const std::string& rule) const;

private:
    std::string childPath(const std::string& key) const {
        return m_path.empty() ? key : m_path + '.' + key;
    }
    void requireObject() const;

    const Json* m_value;
    std::string m_path;
};

}  // namespace groundswell

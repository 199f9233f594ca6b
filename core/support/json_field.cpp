#include "core/support/json_field.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {

double JsonField::number(const std::string& rule) const {
    if (!m_value->is_number()) refuse(rule);
    return m_value->get<double>();
}

int JsonField::whole(const Bounds& bounds) const {
    const double value = number("it must be a whole number");
    bounds.check(m_path, value);
    return static_cast<int>(value);
}

std::string JsonField::text() const {
    if (!m_value->is_string()) refuse("it must be text in quotes");
    return m_value->get<std::string>();
}

bool JsonField::truth() const {
    if (!m_value->is_boolean()) refuse("it must be true or false");
    return m_value->get<bool>();
}

std::size_t JsonField::choice(const std::vector<std::string>& choices) const {
    const auto found =
        std::find(choices.begin(), choices.end(), m_value->is_string() ? text() : "");
    if (found == choices.end()) {
        refuse(fmt::format("it must be one of \"{}\"", fmt::join(choices, "\", \"")));
    }
    return found - choices.begin();
}

std::vector<double> JsonField::numbers() const {
    return list([](const JsonField& member) { return member.number(); });
}

std::pair<JsonField, JsonField> JsonField::pair(const std::string& meaning) const {
    if (!isList() || m_value->size() != 2) refuse("it must be a pair, " + meaning);
    return {JsonField(m_value->front(), childPath("1")),
            JsonField(m_value->back(), childPath("2"))};
}

void JsonField::allowKeys(const std::vector<std::string>& keys) const {
    requireObject();
    for (const auto& member : m_value->items()) {
        if (std::find(keys.begin(), keys.end(), member.key()) != keys.end()) continue;
        const std::string path = childPath(excerpt(member.key()));
        throw InputError(fmt::format(R"("{}" is not a known key here; did you mean "{}"?)", path,
                                     childPath(nearestWord(member.key(), keys))),
                         path);
    }
}

std::vector<std::string> JsonField::keys() const {
    requireObject();
    std::vector<std::string> names;
    for (const auto& member : m_value->items()) names.push_back(member.key());
    return names;
}

std::optional<JsonField> JsonField::find(const std::string& key) const {
    requireObject();
    const auto found = m_value->find(key);
    if (found == m_value->end()) return {};
    return JsonField(*found, childPath(key));
}

JsonField JsonField::required(const std::string& key) const {
    if (auto found = find(key)) return *found;
    throw InputError(fmt::format("\"{}\" is missing, but it is required.", childPath(key)),
                     childPath(key));
}

void JsonField::refuse(const std::string& rule) const {
    const std::string value = excerpt(m_value->dump());
    if (m_path.empty()) throw InputError(fmt::format("The file holds {}, but {}.", value, rule));
    groundswell::refuse(m_path, value, rule);
}

void JsonField::requireObject() const {
    if (!m_value->is_object()) refuse("it must be an object, in braces");
}

}  // namespace groundswell

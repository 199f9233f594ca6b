#include "core/support/json_syntax.h"

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/format.h>

#include "core/support/input_error.h"
#include "core/support/json_slips.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

constexpr std::size_t deepestNesting = 32;
/// No object of ours has nearly so many, and ordered objects take quadratic time to build.
constexpr std::size_t mostKeys = 200;

class SyntaxCheck final : public Json::json_sax_t {
public:
    explicit SyntaxCheck(const std::string& text) : m_text(text) {}

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        Level& level = m_levels.back();
        level.key = name;
        if (!level.keys.insert(name).second) {
            throw InputError(
                fmt::format("\"{}\" is given twice, but a key may appear only once.", path()));
        }
        if (level.keys.size() > mostKeys) {
            throw InputError(
                fmt::format("\"{}\" is one of more than {} keys, so this is not a scenario.",
                            path(), mostKeys));
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string& token,
                     const Json::exception& error) override {
        constexpr int numberOverflow = 406;
        if (error.id == numberOverflow) {
            throw InputError(
                fmt::format("\"{}\" is {} on line {}, but that is too large for a number.", path(),
                            excerpt(token), lineAt(position)));
        }
        // The library's sentence runs "… - cause; last read: '…'; expected …".
        std::string cause = error.what();
        cause.erase(0, cause.find(" - ") + 3);
        cause = cause.substr(0, cause.find("; last read"));
        throw InputError(fmt::format("The JSON is broken on line {}: {}.", lineAt(position),
                                     typingSlip(m_text, position).value_or(cause)));
    }

private:
    struct Level {
        std::string key;
        std::set<std::string> keys;
    };

    bool enter() {
        if (m_levels.size() == deepestNesting) {
            throw InputError(
                fmt::format("The JSON is nested deeper than the limit of {}.", deepestNesting));
        }
        m_levels.emplace_back();
        return true;
    }

    bool leave() {
        m_levels.pop_back();
        return true;
    }

    std::string path() const {
        std::string result;
        for (const Level& level : m_levels) {
            if (!level.key.empty()) result += (result.empty() ? "" : ".") + excerpt(level.key);
        }
        return result;
    }

    /// `position` counts the characters read, the offending one included.
    std::size_t lineAt(std::size_t position) const {
        std::size_t line = 1;
        for (std::size_t at = 0; at + 1 < std::min(position, m_text.size()); ++at) {
            if (m_text[at] == '\n' || (m_text[at] == '\r' && m_text[at + 1] != '\n')) ++line;
        }
        return line;
    }

    const std::string& m_text;
    std::vector<Level> m_levels;
};

void write(const Json& json, const std::string& indent, std::string& text) {
    const bool flat = std::none_of(json.begin(), json.end(),
                                   [](const Json& member) { return member.is_structured(); });
    if (!json.is_structured()) {
        text += json.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    const std::string inner = indent + "  ";
    text += json.is_object() ? '{' : '[';
    for (auto member = json.begin(); member != json.end(); ++member) {
        if (member != json.begin()) text += flat ? ", " : ",";
        if (!flat) text += '\n' + inner;
        if (json.is_object()) text += Json(member.key()).dump() + ": ";
        write(*member, inner, text);
    }
    if (!flat) text += '\n' + indent;
    text += json.is_object() ? '}' : ']';
}

}  // namespace

Json jsonNumber(double value) {
    if (value == std::floor(value) && std::abs(value) < 1e15) {
        return static_cast<std::int64_t>(value);
    }
    return value;
}

Json jsonNumbers(const std::vector<double>& values) {
    Json list = Json::array();
    for (const double value : values) list.push_back(jsonNumber(value));
    return list;
}

std::string jsonText(const Json& json) {
    std::string text;
    write(json, "", text);
    return text + '\n';
}

Json parseJson(const std::string& text) {
    if (trimmed(text).empty()) {
        throw InputError("The file is empty: line 1 should begin a JSON object.");
    }
    // The parser would take a zero byte for the end, and ignore the rest.
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
        const std::string_view before(text.data(), zero);
        throw InputError(fmt::format("The JSON is broken on line {}: this is not a text file.",
                                     1 + std::count(before.begin(), before.end(), '\n')));
    }
    SyntaxCheck check(text);
    Json::sax_parse(text, &check, Json::input_format_t::json, true, true);
    return Json::parse(text, nullptr, true, true);
}

}  // namespace groundswell

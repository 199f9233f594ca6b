#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace groundswell {

/// Something that the user supplied is wrong. `what()` is one sentence that names the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, std::string key = {}, std::string plain = {})
        : std::runtime_error(message), m_key(std::move(key)), m_plain(std::move(plain)) {}

    /// The dotted path of the scenario value at fault, or empty.
    const std::string& key() const { return m_key; }

    /// The cause for someone who has never seen the file's keys.
    std::string plain() const { return m_plain.empty() ? what() : m_plain; }

private:
    std::string m_key;
    std::string m_plain;
};

/// The input was fine, but there is no result to give: a failed write, or a method that gave up.
class NoResult : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws `"key" is value, but rule.`
[[noreturn]] inline void refuse(const std::string& key, const std::string& value,
                                const std::string& rule, std::string plain = {}) {
    throw InputError('"' + key + "\" is " + value + ", but " + rule + '.', key, std::move(plain));
}

}  // namespace groundswell

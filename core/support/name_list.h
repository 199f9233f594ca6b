#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/input_error.h"

namespace groundswell {

/// Many short texts in one block of memory, each ended by a zero byte.
class NameList {
public:
    /// Returns where the name begins in `text()`, which is never 0.
    std::uint32_t add(std::string_view name) {
        constexpr std::size_t largestText = std::size_t{2} << 30;
        if (m_text.size() + name.size() > largestText) {
            throw InputError("The names in the file take more than the limit of 2 GB.");
        }
        const std::uint32_t start = m_starts.back();
        m_text.append(name).push_back('\0');
        m_starts.push_back(static_cast<std::uint32_t>(m_text.size()));
        return start;
    }

    std::size_t size() const { return m_starts.size() - 1; }
    std::string_view operator[](std::size_t place) const {
        return {m_text.data() + m_starts[place], m_starts[place + 1] - m_starts[place] - 1};
    }
    const std::string& text() const { return m_text; }
    bool operator==(const NameList& other) const { return m_text == other.m_text; }

private:
    std::string m_text{'\0'};
    std::vector<std::uint32_t> m_starts{1};  ///< Of each name, and then the end.
};

}  // namespace groundswell

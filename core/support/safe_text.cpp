#include "core/support/safe_text.h"

#include <algorithm>

#include "core/support/text.h"

namespace groundswell {

std::string withoutFormula(std::string text) {
    if (trimmed(text).find_first_of("=+-@") == 0) text.insert(0, "'");
    return text;
}

std::string withoutControls(std::string text) {
    const auto isControl = [](unsigned char byte) {
        return byte < ' ' && byte != '\n' && byte != '\t';
    };
    std::replace_if(text.begin(), text.end(), isControl, ' ');
    return text;
}

std::string fitForXml(std::string text) {
    for (const std::string_view banned : {"\uFFFE", "\uFFFF"}) {
        for (std::size_t at = text.find(banned); at != std::string::npos;
             at = text.find(banned, at)) {
            text.replace(at, banned.size(), "\uFFFD");
        }
    }
    return withoutControls(std::move(text));
}

}  // namespace groundswell

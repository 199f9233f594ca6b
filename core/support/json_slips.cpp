#include "core/support/json_slips.h"

#include <algorithm>
#include <array>
#include <regex>

namespace groundswell {
namespace {

/// A slip is known by the text up to and including the offending byte, and by the text from it on.
struct Slip {
    const char* upTo;
    const char* from;
    const char* words;
};

constexpr const char* curlyQuotes =
    "it has curly quotes, as word processors make them. Type straight ones (\") instead";

constexpr std::array slips{
    Slip{"", "^(“|”|„|‘|’|«|»)", curlyQuotes},
    Slip{R"(\\(u[0-9a-fA-F]{0,3})?[\s\S]$)", "",
         "a single backslash begins an escape. In a path, write / or \\\\ instead"},
    Slip{R"(:\s*-?\d+,\d+(\.\d+)?$)", "",
         "a number has a comma in it. Write 0.5 for a half, and 20000 for twenty thousand"},
    Slip{R"(:\s*-?\d+(\.\d+)+\.$|:\s*-?\d+ \d+$)", "",
         "a number has separators in it. Write 2000000 for two million"},
    Slip{R"([:,\[]\s*\.$)", "", "a number begins with a point. Write 0.5 for a half"},
    Slip{R"(\d\s*%$)", "", "a number has a per cent sign. Write 0.05 for 5%"},
    Slip{"", "^(−|–)", "it has a dash where a plain minus sign (-) belongs"},
    Slip{"", "^(\u00a0|\u202f)", "it has a non-breaking space. Type an ordinary one instead"},
    Slip{"", "^'", "text is in single quotes. Use double ones (\") instead"},
    Slip{R"(,\s*[}\]]$)", "", "a comma stands before a closing bracket. Remove it"},
    Slip{"", R"(^(True|False|TRUE|FALSE)\b)", "true and false must be in small letters"},
    Slip{R"(([\d}\]]|true|false|"[^"]*")\s+"[^"]*"$)", R"(^"\s*:)",
         "a comma is missing before a key"},
    Slip{R"([{,]\s*[A-Za-z_]+$)", R"(^\w+\s*:)", "a key must be in double quotes"},
    // Text that opens with a straight quote and closes with a curly one breaks only later.
    Slip{R"("[^"]*”\s*([,}\]]\s*|[,:]\s*"[^"]|\s)$)", "", curlyQuotes},
};

}  // namespace

std::optional<std::string> typingSlip(std::string_view text, std::size_t read) {
    constexpr std::size_t context = 60;  // bytes each way, which also bounds the matching
    if (read == 0 || read > text.size()) return {};
    const std::size_t before = std::min(read, context);
    const std::string upTo(text.substr(read - before, before));
    const std::string from(text.substr(read - 1, context));
    for (const Slip& slip : slips) {
        if (std::regex_search(upTo, std::regex(slip.upTo)) &&
            std::regex_search(from, std::regex(slip.from))) {
            return slip.words;
        }
    }
    return {};
}

}  // namespace groundswell

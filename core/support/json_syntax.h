#pragma once

#include <string>
#include <vector>

#include <nlohmann/json.hpp>

namespace groundswell {

/// Keeps keys in the order that they were written.
using Json = nlohmann::ordered_json;

/// Parses UTF-8 JSON, with comments allowed. Throws an InputError that gives the line for broken
/// JSON, and refuses what a parser would let pass: a key stated twice, and nesting beyond 32.
Json parseJson(const std::string& text);

/// These write 30 as "30", not "30.0".
Json jsonNumber(double value);
Json jsonNumbers(const std::vector<double>& values);

/// JSON for people to read: indented, but with each list of plain values on one line.
std::string jsonText(const Json& json);

}  // namespace groundswell

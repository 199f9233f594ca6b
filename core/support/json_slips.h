#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace groundswell {

/// What is wrong, and how to mend it, if JSON breaks because of a slip that people make when they
/// type or paste it. `read` counts the bytes that the parser took, the offending one included.
/// The words follow a colon, and have no full stop.
std::optional<std::string> typingSlip(std::string_view text, std::size_t read);

}  // namespace groundswell

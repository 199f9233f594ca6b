#include "core/support/bounds.h"

#include <fmt/format.h>

#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {

void Bounds::check(const std::string& key, double value) const {
    if (contains(value)) return;
    refuse(key, numberText(value),
           fmt::format("it must be {}from {} to {}", whole ? "a whole number " : "",
                       numberText(lowest), numberText(highest)));
}

}  // namespace groundswell

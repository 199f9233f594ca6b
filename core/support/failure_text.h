#pragma once

#include <exception>
#include <new>
#include <string>
#include <system_error>

namespace groundswell {

/// The cause as a sentence, also where the standard library threw and would give only its jargon.
inline std::string failureText(const std::exception& failure) {
    if (dynamic_cast<const std::bad_alloc*>(&failure)) {
        return "There is not enough memory for this. Close other programs, or try a smaller case.";
    }
    const auto* refusal = dynamic_cast<const std::system_error*>(&failure);
    if (refusal && refusal->code() == std::errc::resource_unavailable_try_again) {
        return "The system has no room for another thread. Close other programs and try again.";
    }
    return failure.what();
}

}  // namespace groundswell

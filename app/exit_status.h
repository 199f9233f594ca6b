#pragma once

#include <functional>
#include <iostream>

#include "core/support/failure_text.h"
#include "core/support/input_error.h"
#include "core/support/safe_text.h"

namespace groundswell {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

/// Runs a program. If it throws, tells the cause on standard error and returns the status for it.
inline int exitStatusOf(const std::function<int()>& program) {
    try {
        return program();
    } catch (const std::exception& error) {
        std::cerr << withoutControls(failureText(error)) << '\n';
        return dynamic_cast<const InputError*>(&error) ? BadInput : Failed;
    }
}

}  // namespace groundswell

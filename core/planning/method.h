#pragma once

namespace groundswell {

enum class Method {
    Auto,       ///< The optimality-criteria iteration, then NLopt if that stalls.
    Nlopt,      ///< NLopt alone, on the same gradients.
    Published,  ///< The paper's own way, as a cross-check.
};

}  // namespace groundswell

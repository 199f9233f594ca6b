#pragma once

namespace groundswell {

/// Starts to fetch memory that will soon be read, where the compiler can.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

}  // namespace groundswell

#pragma once

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace groundswell {

/// Call once, at the start of a program. By default glibc hands a solve's workspace back to the
/// system as soon as it is freed, and fetching the pages again can take longer than the next solve.
inline void keepFreedMemory() {
#if defined(M_TRIM_THRESHOLD) && defined(M_MMAP_THRESHOLD)
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
}

}  // namespace groundswell

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace groundswell {

/// Makes room in an empty vector that will be read at random. Across tens of megabytes, looking up
/// small pages takes longer than the reads, so it asks for huge ones where the system has them.
template <typename Value>
void reserveOnHugePages(std::vector<Value>& values, std::size_t size) {
    values.reserve(size);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = 2 << 20;
    const std::size_t bytes = size * sizeof(Value);
    const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(values.data()) % page;
    if (bytes >= skipped + page) {
        madvise(reinterpret_cast<char*>(values.data()) + skipped, (bytes - skipped) / page * page,
                MADV_HUGEPAGE);
    }
#endif
}

}  // namespace groundswell

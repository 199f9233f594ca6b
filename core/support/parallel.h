#pragma once

#include <cstddef>
#include <functional>

namespace groundswell {

/// Calls `work(index)` for every index below `count`, starting them in order, on `threads` threads
/// (0 for all cores). The first exception stops further indices and is thrown again here.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work,
                       unsigned threads = 0);

}  // namespace groundswell

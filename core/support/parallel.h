#pragma once

#include <cstddef>
#include <functional>

namespace groundswell {

/// Calls `work(index)` for every index below `count`, starting them in order, on `threads` threads
/// (0 for `spareCores`). The first exception stops further indices and is thrown again here.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work,
                       unsigned threads = 0);

/// The cores that the calling thread may put to work: one, if it is itself part of such a loop.
unsigned spareCores();

}  // namespace groundswell

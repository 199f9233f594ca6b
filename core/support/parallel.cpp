#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace groundswell {
namespace {

thread_local bool sharesTheCores = false;

}  // namespace

unsigned spareCores() {
    return sharesTheCores ? 1 : std::max(std::thread::hardware_concurrency(), 1U);
}

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work,
                       unsigned threads) {
    std::atomic<std::size_t> next = 0;
    std::mutex guard;
    std::exception_ptr failure;
    const std::size_t wanted = std::min<std::size_t>(threads > 0 ? threads : spareCores(), count);
    const auto takeTurns = [&] {
        const bool shared = std::exchange(sharesTheCores, sharesTheCores || wanted > 1);
        try {
            for (std::size_t index = next++; index < count; index = next++) work(index);
        } catch (...) {
            next = count;
            const std::lock_guard lock(guard);
            if (!failure) failure = std::current_exception();
        }
        sharesTheCores = shared;
    };
    std::vector<std::jthread> helpers;
    try {
        for (std::size_t thread = 1; thread < wanted; ++thread) helpers.emplace_back(takeTurns);
    } catch (const std::system_error&) {
        // The system has no more threads to give, so those that it gave do all the work.
    }
    takeTurns();
    helpers.clear();
    if (failure) std::rethrow_exception(failure);
}

}  // namespace groundswell

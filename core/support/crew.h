#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <thread>
#include <vector>

namespace groundswell {

/// Threads that stay at hand, for loops so short that starting a thread would take as long.
class Crew {
public:
    /// `threads` counts the caller's own.
    explicit Crew(unsigned threads);
    ~Crew();
    Crew(const Crew&) = delete;
    Crew& operator=(const Crew&) = delete;

    /// Calls `work(index)` for every index below `count`, in no set order. It must not throw.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& work);

private:
    static constexpr int dismissed = -1;

    void help();
    void takeTurns();

    const std::function<void(std::size_t)>* m_work = nullptr;
    std::atomic<int> m_unclaimed = 0;
    std::atomic<int> m_unfinished = 0;
    std::vector<std::jthread> m_helpers;
};

}  // namespace groundswell

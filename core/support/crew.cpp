#include "core/support/crew.h"

#include <chrono>

namespace groundswell {
namespace {

/// Waking a thread takes about this long, so one that waits stays awake for as long.
constexpr std::chrono::microseconds vigil(60);

void waitForChange(const std::atomic<int>& value, int from) {
    const auto end = std::chrono::steady_clock::now() + vigil;
    while (value == from) {
        if (std::chrono::steady_clock::now() > end) value.wait(from);
    }
}

}  // namespace

Crew::Crew(unsigned threads) {
    for (unsigned thread = 1; thread < threads; ++thread) {
        m_helpers.emplace_back([this] { help(); });
    }
}

Crew::~Crew() {
    m_unclaimed = dismissed;
    m_unclaimed.notify_all();
}

void Crew::help() {
    while (m_unclaimed != dismissed) {
        takeTurns();
        waitForChange(m_unclaimed, 0);
    }
}

// `m_work` is read only between claiming an index and finishing it, when it cannot change.
void Crew::takeTurns() {
    for (int left = m_unclaimed; left > 0;) {
        if (!m_unclaimed.compare_exchange_weak(left, left - 1)) continue;
        (*m_work)(left - 1);
        if (--m_unfinished == 0) m_unfinished.notify_one();
        left = m_unclaimed;
    }
}

void Crew::forEach(std::size_t count, const std::function<void(std::size_t)>& work) {
    if (m_helpers.empty()) {
        for (std::size_t index = 0; index < count; ++index) work(index);
        return;
    }
    m_work = &work;
    m_unfinished = static_cast<int>(count);
    m_unclaimed = static_cast<int>(count);
    m_unclaimed.notify_all();
    takeTurns();
    for (int left = m_unfinished; left > 0; left = m_unfinished) waitForChange(m_unfinished, left);
}

}  // namespace groundswell

#include "ui/jobs/pause.h"

#include <chrono>
#include <condition_variable>
#include <mutex>

#include "core/support/cancellation.h"

namespace groundswell {

void waitForEditingToPause(const std::stop_token& stop) {
    std::mutex unshared;
    std::unique_lock lock(unshared);
    std::condition_variable_any().wait_for(lock, stop, std::chrono::milliseconds(150),
                                           [] { return false; });
    throwIfCancelled(stop);
}

}  // namespace groundswell

#pragma once

#include <cmath>
#include <fstream>
#include <string>

namespace groundswell::bench {

/// The most memory that this process has had resident, in MB, as Linux counts it.
inline double peakMemory() {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with("VmHWM:")) return std::stod(line.substr(6)) / 1024;
    }
    return std::nan("");
}

inline void forgetPeakMemory() {
    std::ofstream("/proc/self/clear_refs") << 5;
}

}  // namespace groundswell::bench

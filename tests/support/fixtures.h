#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "core/scenario/scenario.h"

namespace groundswell {

// The paper's three networks, at its defaults.
inline Scenario er() {
    return {.network = PoissonNetwork{23.6, 1, 60}};
}
inline Scenario pl3() {
    return {.network = PowerLawNetwork{3, 13, 300}};
}
inline Scenario pl2() {
    return {.network = PowerLawNetwork{2, 6, 300}};
}

/// The curves of a plan with one channel.
inline ByLever<GroupCurves> adsAndRewards(const GroupCurves& ads, const GroupCurves& rewards) {
    return {std::vector(1, ads), rewards};
}

/// A path from the top of the source tree.
std::filesystem::path sourcePath(const std::string& relative);

std::string contentsOf(const std::filesystem::path& path);

/// The message of the InputError that `action` throws, or "accepted".
std::string refusalOf(const std::function<void()>& action);

/// A new folder that is removed with its contents.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::string path(const std::string& name = {}) const { return (m_path / name).string(); }
    /// Returns the new file's path.
    std::string write(const std::string& name, std::string_view bytes) const;

private:
    std::filesystem::path m_path;
};

}  // namespace groundswell

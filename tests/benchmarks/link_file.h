#pragma once

#include <cmath>
#include <string>

#include <fmt/os.h>

#include "core/simulation/random.h"
#include "tests/support/fixtures.h"

namespace groundswell::bench {

/// Links in no order, among a tenth as many people, some of whom are hubs. The file is written when
/// it is first needed, so it is read from the page cache.
inline std::string linkFile(int links, bool named) {
    static const ScratchFolder folder;
    std::string path = folder.path(fmt::format("{}-{}.txt", links, named));
    if (std::filesystem::exists(path)) return path;
    auto file = fmt::output_file(path);
    Random random(1);
    const auto person = [&] {
        return static_cast<int>(links / 10.0 * std::pow(random.uniform(), 2));
    };
    for (int link = 0; link < links; ++link) {
        const int from = person();
        file.print(fmt::runtime(named ? "person_{} person_{}\n" : "{} {}\n"), from, person());
    }
    return path;
}

}  // namespace groundswell::bench

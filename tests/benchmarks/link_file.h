#pragma once

#include <cmath>
#include <string>

#include <fmt/os.h>

#include "core/support/random.h"
#include "tests/support/fixtures.h"

namespace groundswell::bench {

/// Links in no order, among a tenth as many people, some of whom are hubs. The file is written when
/// it is first needed, so it is read from the page cache.
/// With `weighted`, the same links have weights from 1 to 100, most of them small.
inline std::string linkFile(int links, bool named, bool weighted = false) {
    static const ScratchFolder folder;
    std::string path = folder.path(fmt::format("{}-{}-{}.txt", links, named, weighted));
    if (std::filesystem::exists(path)) return path;
    auto file = fmt::output_file(path);
    Random random(1);
    Random weights(2);
    const auto person = [&] {
        return static_cast<int>(links / 10.0 * std::pow(random.uniform(), 2));
    };
    for (int link = 0; link < links; ++link) {
        const int from = person();
        file.print(fmt::runtime(named ? "person_{} person_{}" : "{} {}"), from, person());
        if (weighted) file.print(" {}", std::min(std::floor(1 / (1 - weights.uniform())), 100.0));
        file.print("\n");
    }
    return path;
}

}  // namespace groundswell::bench

#include "core/scenario/lever.h"

#include <array>

namespace groundswell {

std::span<const Lever> leversWith(std::size_t channels) {
    static constexpr auto lists = [] {
        std::array<std::array<Lever, mostChannels + 1>, mostChannels + 1> all{};
        for (std::size_t count = 0; count <= mostChannels; ++count) {
            for (std::size_t j = 0; j < count; ++j) all[count][j] = Lever::channel(j);
            all[count][count] = Lever::reward();
        }
        return all;
    }();
    assert(channels <= mostChannels);
    return std::span(lists[channels]).first(channels + 1);
}

}  // namespace groundswell

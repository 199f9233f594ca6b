#include "core/support/system_files.h"

#include <charconv>
#include <cstring>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <csignal>

#include <unistd.h>
#endif

namespace groundswell {

#ifdef _WIN32

OpenFile openFile(const std::filesystem::path& path, const char* mode) {
    const std::wstring wideMode(mode, mode + std::strlen(mode));
    return {_wfopen(path.c_str(), wideMode.c_str()), std::fclose};
}

OpenFile openOwnStream(const std::filesystem::path& /*path*/) {
    return {nullptr, std::fclose};
}

bool syncToDisk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}

#else

OpenFile openFile(const std::filesystem::path& path, const char* mode) {
    return {std::fopen(path.c_str(), mode), std::fclose};
}

OpenFile openOwnStream(const std::filesystem::path& path) {
    constexpr int mostLinks = 40;  // as many as Linux follows
    std::error_code error;
    std::filesystem::path hop = path;
    for (int link = 0; link < mostLinks && !hop.empty(); ++link) {
        if (std::filesystem::equivalent(hop.parent_path(), "/dev/fd", error)) {
            const std::string number = hop.filename().string();
            int descriptor = -1;
            std::from_chars(number.data(), number.data() + number.size(), descriptor);
            std::fflush(nullptr);  // so that what was printed before comes first
            // Opening the path anew would begin at the start of a file that it is redirected to.
            const int copy = dup(descriptor);
            OpenFile stream(copy < 0 ? nullptr : fdopen(copy, "wb"), std::fclose);
            if (copy >= 0 && !stream) close(copy);
            return stream;
        }
        const std::filesystem::path target = std::filesystem::read_symlink(hop, error);
        hop = error ? std::filesystem::path() : hop.parent_path() / target;
    }
    return {nullptr, std::fclose};
}

bool syncToDisk(std::FILE* file) {
    return fsync(fileno(file)) == 0;
}

#endif

void surviveFileSizeLimit() {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

}  // namespace groundswell

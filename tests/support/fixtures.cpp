#include "tests/support/fixtures.h"

#include <random>

#include "core/support/input_error.h"
#include "core/support/text_file.h"

namespace groundswell {

namespace fs = std::filesystem;

fs::path sourcePath(const std::string& relative) {
    return fs::path(GROUNDSWELL_SOURCE_DIR) / relative;
}

std::string contentsOf(const fs::path& path) {
    return readFile(path, 1 << 30);
}

std::string refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

ScratchFolder::ScratchFolder()
    : m_path(fs::temp_directory_path() /
             ("groundswell-test-" + std::to_string(std::random_device()()))) {
    fs::create_directory(m_path);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(m_path, ignored);
}

std::string ScratchFolder::write(const std::string& name, std::string_view bytes) const {
    writeFile(path(name), bytes);
    return path(name);
}

}  // namespace groundswell

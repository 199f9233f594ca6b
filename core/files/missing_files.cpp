#include "core/files/missing_files.h"

#include "core/support/input_error.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

void redirectFiles(Scenario& scenario, const std::string& lost,
                   const std::filesystem::path& found) {
    auto* file = std::get_if<FileNetwork>(&scenario.network);
    if (!file) return;
    if (file->path == lost) file->path = found.string();
    if (!file->peopleTable) return;
    std::string& table = file->peopleTable->path;
    const auto beside = found.parent_path() / std::filesystem::path(table).filename();
    std::error_code unknown;
    if (table == lost) {
        table = found.string();
    } else if (!std::filesystem::exists(table, unknown) &&
               std::filesystem::exists(beside, unknown)) {
        table = beside.string();
    }
}

}  // namespace

std::optional<std::string> missingFileOf(const Scenario& scenario) {
    const auto* file = std::get_if<FileNetwork>(&scenario.network);
    if (file && file->missing) return file->path;
    if (file && file->peopleTable && !file->joined) return file->peopleTable->path;
    return {};
}

OpenedProject withFileFound(Project project, const std::filesystem::path& found,
                            const OpenOptions& options) {
    const std::optional<std::string> lost = missingFileOf(project.scenario);
    if (!lost) return {std::move(project)};
    const std::filesystem::path path = absolutePath(found);
    redirectFiles(project.scenario, *lost, path);
    for (Scenario& pinned : project.pinned) redirectFiles(pinned, *lost, path);
    OpenedProject opened = parseProject(projectText(project), path.parent_path(), options);
    if (missingFileOf(opened.project.scenario) == path.string()) {
        throw InputError(opened.notices.front());
    }
    return opened;
}

}  // namespace groundswell

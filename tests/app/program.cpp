#include "tests/app/program.h"

#include <cstdlib>

#include <sys/wait.h>

#include "tests/support/fixtures.h"

namespace groundswell {

ProgramRun runProgram(const std::string& name, const std::vector<std::string>& arguments) {
    const ScratchFolder folder;
    std::string command =
        "env -u DISPLAY -u WAYLAND_DISPLAY -u QT_QPA_PLATFORM '" GROUNDSWELL_BIN_DIR "/" + name +
        "'";
    for (const std::string& argument : arguments) command += " '" + argument + "'";
    command += " >'" + folder.path("out") + "' 2>'" + folder.path("err") + "'";
    const int status = std::system(command.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 255, contentsOf(folder.path("out")),
            contentsOf(folder.path("err"))};
}

}  // namespace groundswell

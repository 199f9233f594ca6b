find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(groundswell-cli ${cli_sources})
groundswell_target(groundswell-cli)
target_compile_definitions(groundswell-cli PRIVATE GROUNDSWELL_VERSION="${PROJECT_VERSION}")
target_link_libraries(groundswell-cli PRIVATE groundswell_core CLI11::CLI11 fmt::fmt)

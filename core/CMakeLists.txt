find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(NLopt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(groundswell_core STATIC ${sources})
groundswell_target(groundswell_core)
target_link_libraries(groundswell_core
    PUBLIC Threads::Threads
    PRIVATE Eigen3::Eigen fmt::fmt NLopt::nlopt nlohmann_json::nlohmann_json)

find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)
find_package(NLopt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(peers REQUIRED IMPORTED_TARGET igraph ipopt)

add_executable(groundswell-bench main.cpp campaign_bench.cpp import_bench.cpp peer_solvers.cpp
    network_bench.cpp simulation_bench.cpp solver_bench.cpp)
groundswell_target(groundswell-bench)
# Ipopt 3.11's headers need to be told this.
target_compile_definitions(groundswell-bench PRIVATE HAVE_CSTDDEF)
target_link_libraries(groundswell-bench PRIVATE
    test_support benchmark::benchmark fmt::fmt NLopt::nlopt PkgConfig::peers)

if(GROUNDSWELL_WINDOW)
    add_executable(window_probe probe/window_probe.cpp)
    groundswell_target(window_probe)
    target_link_libraries(window_probe PRIVATE groundswell_ui test_support)
    set_target_properties(window_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    add_dependencies(groundswell-bench window_probe)
    target_sources(groundswell-bench PRIVATE window_bench.cpp)
    target_compile_definitions(groundswell-bench PRIVATE WINDOW_PROBE="$<TARGET_FILE:window_probe>")
endif()

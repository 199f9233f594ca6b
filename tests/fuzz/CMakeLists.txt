if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    message(FATAL_ERROR "GROUNDSWELL_FUZZ needs libFuzzer: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()
target_compile_options(groundswell_core PRIVATE -fsanitize=fuzzer-no-link)
target_compile_definitions(groundswell_core PRIVATE _GLIBCXX_ASSERTIONS)

find_package(ZLIB REQUIRED)
add_library(fuzz_support STATIC ../support/archives.cpp ../support/network_text.cpp)
groundswell_target(fuzz_support)
target_link_libraries(fuzz_support PUBLIC groundswell_core PRIVATE ZLIB::ZLIB)

# Each program runs one function of fuzz_targets.cpp.
add_custom_target(fuzzers)
foreach(name IN ITEMS network table matrixMarket pajek gml xml json ucinet workbook archive
                      smallTable degreeTable scenario plan counts)
    add_executable(fuzz-${name} fuzz_targets.cpp)
    groundswell_target(fuzz-${name})
    target_compile_definitions(fuzz-${name} PRIVATE FUZZ_TARGET=${name})
    target_compile_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(fuzz-${name} PRIVATE fuzz_support)
    add_dependencies(fuzzers fuzz-${name})
endforeach()

find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
groundswell_target(test_support)
target_compile_definitions(test_support PRIVATE GROUNDSWELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC groundswell_core GTest::gmock nlohmann_json::nlohmann_json)
target_link_libraries(test_support PRIVATE ZLIB::ZLIB)

# Makes the program <folder>_tests of all the sources in a folder. Its tests' label is <folder>.
function(add_tests_of folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}_tests ${sources})
    groundswell_target(${folder}_tests)
    target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
    # The work is in the libraries, and test code compiles much faster unoptimised.
    target_compile_options(${folder}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
        PROPERTIES TIMEOUT 600 LABELS ${folder})
endfunction()

add_tests_of(core GTest::gtest_main)

add_tests_of(app GTest::gtest_main)
add_dependencies(app_tests groundswell-cli)
target_compile_definitions(app_tests PRIVATE GROUNDSWELL_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    GROUNDSWELL_HAS_WINDOW=$<BOOL:${GROUNDSWELL_WINDOW}>)

if(GROUNDSWELL_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    add_tests_of(ui groundswell_ui Qt6::Test)
    target_precompile_headers(ui_tests PRIVATE <QMainWindow> <QTest> <gmock/gmock.h>)
    add_dependencies(app_tests groundswell)

    # A program of its own, without the widgets, so that it builds quickly under ThreadSanitizer.
    add_tests_of(threads groundswell_jobs GTest::gtest_main)
endif()

# Writes the sample network in resources/examples.
add_executable(synthetic_town EXCLUDE_FROM_ALL tools/synthetic_town.cpp)
groundswell_target(synthetic_town)

if(GROUNDSWELL_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()

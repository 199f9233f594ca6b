cmake_minimum_required(VERSION 3.22)
project(Groundswell VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Plan a campaign on a social network")

option(GROUNDSWELL_WINDOW "Build the window, which needs Qt" ON)
option(GROUNDSWELL_TESTS "Build the tests" ON)
option(GROUNDSWELL_BENCHMARKS "Build the benchmark, which needs Google Benchmark, Ipopt and igraph" OFF)
option(GROUNDSWELL_FUZZ "Build the fuzzers, which need clang" OFF)
option(GROUNDSWELL_WERROR "Treat warnings as errors" OFF)
set(GROUNDSWELL_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Gives one of our targets the include root, the warnings and the sanitizers.
function(groundswell_target target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Designated initialisers leave out members on purpose.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic
            -Wno-missing-field-initializers $<$<BOOL:${GROUNDSWELL_WERROR}>:-Werror>)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
        # g++ 12 sees an overlap that is not there in "text" + std::string (GCC bug 105329).
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
    if(GROUNDSWELL_SANITIZE)
        target_compile_options(${target} PRIVATE
            -fsanitize=${GROUNDSWELL_SANITIZE} -fno-sanitize-recover=all -g1)
        target_link_options(${target} PRIVATE -fsanitize=${GROUNDSWELL_SANITIZE})
    endif()
endfunction()

add_subdirectory(core)
if(GROUNDSWELL_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(GROUNDSWELL_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(GROUNDSWELL_FUZZ)
    add_subdirectory(tests/fuzz)
endif()

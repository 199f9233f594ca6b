find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(EXPAT 2.4 REQUIRED)
find_package(fmt REQUIRED)
find_package(NLopt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
# libzip's own CMake package fails unless its command-line tools are installed too.
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
# igraph's own CMake package needs the development files of all that igraph is linked with.
find_path(IGRAPH_INCLUDE_DIR igraph.h PATH_SUFFIXES igraph REQUIRED)
# Debian 13 keeps the generated headers in a folder for each architecture.
find_path(IGRAPH_CONFIG_DIR igraph_version.h PATH_SUFFIXES igraph REQUIRED)
find_library(IGRAPH_LIBRARY igraph REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(groundswell_core STATIC ${sources})
groundswell_target(groundswell_core)
target_link_libraries(groundswell_core
    PUBLIC Eigen3::Eigen Threads::Threads
    PRIVATE fmt::fmt NLopt::nlopt nlohmann_json::nlohmann_json
            EXPAT::EXPAT ZLIB::ZLIB ${UTF8PROC_LIBRARY} ${ZIP_LIBRARY} ${IGRAPH_LIBRARY}
            ${XLSXWRITER_LIBRARY})
target_include_directories(groundswell_core SYSTEM PRIVATE
    ${UTF8PROC_INCLUDE_DIR} ${ZIP_INCLUDE_DIR} ${IGRAPH_INCLUDE_DIR} ${IGRAPH_CONFIG_DIR}
    ${XLSXWRITER_INCLUDE_DIR})

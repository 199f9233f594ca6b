find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)

set(manifest $<$<PLATFORM_ID:Windows>:${PROJECT_SOURCE_DIR}/packaging/windows.manifest>)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(groundswell-cli ${cli_sources})
groundswell_target(groundswell-cli)
target_compile_definitions(groundswell-cli PRIVATE GROUNDSWELL_VERSION="${PROJECT_VERSION}")
target_link_libraries(groundswell-cli PRIVATE groundswell_core CLI11::CLI11 fmt::fmt)
target_sources(groundswell-cli PRIVATE ${manifest})

if(GROUNDSWELL_WINDOW)
    add_executable(groundswell window/main.cpp window/export_command.cpp)
    groundswell_target(groundswell)
    target_compile_definitions(groundswell PRIVATE GROUNDSWELL_VERSION="${PROJECT_VERSION}")
    target_link_libraries(groundswell PRIVATE groundswell_ui)
    target_sources(groundswell PRIVATE ${manifest})
    set_target_properties(groundswell PROPERTIES WIN32_EXECUTABLE ON MACOSX_BUNDLE ON
        MACOSX_BUNDLE_BUNDLE_NAME Groundswell
        MACOSX_BUNDLE_GUI_IDENTIFIER org.groundswell.Groundswell
        MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
endif()

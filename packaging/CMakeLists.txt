# What `cmake --install` installs, and the Debian package that CPack makes of it.
include(GNUInstallDirs)

set(share ${CMAKE_INSTALL_DATADIR})
set(docs ${share}/doc/groundswell)
set(resources ${PROJECT_SOURCE_DIR}/resources)

function(install_gzipped source destination)
    cmake_path(GET source FILENAME name)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    # Debian wants the best compression and no time stamp, which CMake's own archiver cannot give.
    find_program(GZIP gzip REQUIRED)
    execute_process(COMMAND ${GZIP} -9n INPUT_FILE ${source} OUTPUT_FILE ${packed} COMMAND_ERROR_IS_FATAL ANY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    install(FILES ${packed} DESTINATION ${destination})
endfunction()

install(TARGETS groundswell-cli)
install(DIRECTORY ${resources}/examples DESTINATION ${share}/groundswell)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md copyright
    DESTINATION ${docs})
if(GROUNDSWELL_WINDOW)
    install(TARGETS groundswell BUNDLE DESTINATION .)
endif()
if(NOT UNIX OR APPLE)
    return()
endif()

install_gzipped(${CMAKE_CURRENT_SOURCE_DIR}/man/groundswell-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_gzipped(${CMAKE_CURRENT_SOURCE_DIR}/changelog ${docs})
if(GROUNDSWELL_WINDOW)
    install_gzipped(${CMAKE_CURRENT_SOURCE_DIR}/man/groundswell.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES groundswell.desktop DESTINATION ${share}/applications)
    install(FILES org.groundswell.Groundswell.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES mime.xml DESTINATION ${share}/mime/packages RENAME groundswell.xml)
    install(FILES ${resources}/icons/groundswell.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME groundswell)
set(CPACK_PACKAGE_CONTACT "Groundswell maintainers <maintainers@groundswell.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "planner for campaigns on social networks")
set(CPACK_PACKAGE_DESCRIPTION "\
Given an audience and a budget, Groundswell finds whom to advertise to, whom
to reward for referrals, and when, so that the most people hear a message by
a deadline. It has a window that re-optimises as you drag, and a command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# What is loaded while running, and so escapes dpkg-shlibdeps: platforms, SVG icons and fonts.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5), fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-wayland)
include(CPack)

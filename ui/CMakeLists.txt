file(GLOB jobs CONFIGURE_DEPENDS jobs/*.cpp jobs/*.h)
add_library(groundswell_jobs STATIC ${jobs})
groundswell_target(groundswell_jobs)
set_target_properties(groundswell_jobs PROPERTIES AUTOMOC ON)
target_link_libraries(groundswell_jobs PUBLIC groundswell_core Qt6::Core)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(REMOVE_ITEM sources ${jobs})
add_library(groundswell_ui STATIC ${sources})
groundswell_target(groundswell_ui)
set_target_properties(groundswell_ui PROPERTIES AUTOMOC ON)
# Qt does the work here, so heavier optimisation would only lengthen the build.
target_compile_options(groundswell_ui PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
target_link_libraries(groundswell_ui PUBLIC groundswell_jobs Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
target_precompile_headers(groundswell_ui PRIVATE
    <QApplication> <QBoxLayout> <QLabel> <QMenu> <QPainter> <QTimer> <cmath> <stop_token> <thread>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE files CONFIGURE_DEPENDS ${resources}/*)
qt_add_resources(groundswell_ui resources PREFIX / BASE ${resources} FILES ${files})

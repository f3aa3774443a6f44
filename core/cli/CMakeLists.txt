file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(pensio ${sources})
target_link_libraries(pensio PRIVATE pensio_internals)
target_compile_definitions(pensio PRIVATE FMT_HEADER_ONLY)
# Nothing here is hot, and CLI11 takes long to optimise.
target_compile_options(pensio PRIVATE -O0)
pensio_use_headers(pensio CLI CLI.hpp libcli11-dev)
pensio_use_headers(pensio fmt format.h libfmt-dev)
set_target_properties(pensio PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

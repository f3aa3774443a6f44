cmake_minimum_required(VERSION 3.21)

# package.json holds the one version number.
file(READ package.json package)
string(JSON version GET "${package}" version)
project(pensio VERSION ${version} LANGUAGES CXX)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)

option(PENSIO_COMMAND "Build the pensio command" ${PROJECT_IS_TOP_LEVEL})
option(PENSIO_TESTS "Build the tests and the native benchmark" OFF)
option(PENSIO_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/options.cmake)
include(cmake/libraries.cmake)

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(PENSIO_COMMAND)
  add_subdirectory(core/cli)
endif()
if(PENSIO_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

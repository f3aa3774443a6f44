# A dependent project. With PENSIO_GIT it fetches Pensio from there; otherwise it finds an installed one.
cmake_minimum_required(VERSION 3.21)
project(dependent CXX)

if(PENSIO_GIT)
  include(FetchContent)
  FetchContent_Declare(pensio GIT_REPOSITORY ${PENSIO_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(pensio)
else()
  find_package(pensio 0.1 REQUIRED)
endif()

add_executable(dependent main.cpp)
target_link_libraries(dependent PRIVATE pensio::pensio)

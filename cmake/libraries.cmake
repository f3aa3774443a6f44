# Makes the header-only library in `folder` available to `target`. The system's include folder must never
# reach em++, so only the library's own folder is linked into the build tree.
function(pensio_use_headers target folder header package)
  find_path(PENSIO_${folder}_DIR ${folder}/${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT PENSIO_${folder}_DIR)
    message(FATAL_ERROR "${folder}/${header} was not found. On Debian it is in the package ${package}.")
  endif()
  set(links ${PROJECT_BINARY_DIR}/libraries)
  file(MAKE_DIRECTORY ${links})
  file(CREATE_LINK ${PENSIO_${folder}_DIR}/${folder} ${links}/${folder} SYMBOLIC)
  target_include_directories(${target} SYSTEM PRIVATE ${links})
endfunction()

# Of the copies of an inline function, the linker keeps the first. For a `target` that is not optimised, the
# core must therefore come first, or it would run on that target's slow strings and vectors.
function(pensio_link_core_first target)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(${target} PRIVATE -Wl,--whole-archive,$<TARGET_FILE:pensio_core>,--no-whole-archive)
  endif()
endfunction()

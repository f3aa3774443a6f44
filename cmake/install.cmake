include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/pensio)
install(TARGETS pensio_core EXPORT pensio-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/api/public/pensio TYPE INCLUDE)
install(EXPORT pensio-targets NAMESPACE pensio:: DESTINATION ${package_dir})
install(FILES LICENSE NOTICE.md TYPE DOC)
if(PENSIO_COMMAND)
  install(TARGETS pensio)
endif()

# Every later release keeps what an earlier one made public.
write_basic_package_version_file(pensio-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/pensio-config.cmake ${PROJECT_BINARY_DIR}/pensio-config-version.cmake DESTINATION ${package_dir})

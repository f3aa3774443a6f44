function(pensio_module name)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE pensio_internals)
  target_compile_options(${name} PRIVATE -Oz)
  target_link_options(${name} PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
                      -sFILESYSTEM=0 -sTOTAL_STACK=512KB -sINITIAL_MEMORY=4MB)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

pensio_module(calculator)
pensio_module(workbench)

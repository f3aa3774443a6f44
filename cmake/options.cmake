# Fused multiply-adds would give other figures on other processors.
add_compile_options(-ffp-contract=off -fno-fast-math -fno-math-errno)

if(PROJECT_IS_TOP_LEVEL)
  add_compile_options(-Wall -Wextra)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  add_link_options(-fwasm-exceptions -msimd128 -sALLOW_MEMORY_GROWTH)
  # emcmake adds a flag that Node 20 rejects.
  set(CMAKE_CROSSCOMPILING_EMULATOR node)
endif()

if(PENSIO_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

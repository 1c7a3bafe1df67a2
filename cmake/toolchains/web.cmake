# WebAssembly, with Emscripten and the libraries that scripts/web builds.
find_program(em_config em-config REQUIRED)
execute_process(COMMAND ${em_config} EMSCRIPTEN_ROOT
  OUTPUT_VARIABLE emscripten OUTPUT_STRIP_TRAILING_WHITESPACE)
set(libraries ${CMAKE_FIND_ROOT_PATH})
include(${emscripten}/cmake/Modules/Platform/Emscripten.cmake)
set(CMAKE_FIND_ROOT_PATH ${libraries}) # without the folder that Emscripten adds
set(CMAKE_C_FLAGS_INIT "-msimd128 -sSUPPORT_LONGJMP=wasm")
include(${CMAKE_CURRENT_LIST_DIR}/search.cmake)

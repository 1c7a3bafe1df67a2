pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmp)
pkg_check_modules(LIBLO REQUIRED IMPORTED_TARGET liblo)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(neap_core STATIC ${sources})

# The kernels round alike on every processor. Those for AVX2 run only where it is found.
file(GLOB kernel_sources audio/vector/*.c)
set_source_files_properties(${kernel_sources} PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$" AND NOT EMSCRIPTEN)
  set_property(SOURCE audio/vector/width_8.c APPEND PROPERTY COMPILE_OPTIONS -mavx2)
endif()

# GCC packs the two halves of a fraction into a vector register, only to take them out again.
file(GLOB_RECURSE exact_sources time/*.c pattern/*.c controls/*.c library/*.c notation/*.c
     api/*.c)
set_source_files_properties(${exact_sources} PROPERTIES COMPILE_OPTIONS -fno-tree-slp-vectorize)

if(NEAP_SANITIZE MATCHES fuzzer)
  set_source_files_properties(base/arena.c PROPERTIES COMPILE_DEFINITIONS NEAP_FUZZING)
endif()

target_include_directories(neap_core PUBLIC . include)
if(NEAP_STATIC_DEPENDENCIES)
  include(${PROJECT_SOURCE_DIR}/cmake/archives.cmake)
  link_archive(neap_core gmp GMP)
  link_archive(neap_core lo LIBLO)
else()
  target_link_libraries(neap_core PUBLIC PkgConfig::GMP PkgConfig::LIBLO)
endif()
target_link_libraries(neap_core PUBLIC Threads::Threads m)

# These are loaded when first used, so only their headers are needed, and neap runs without them.
function(use_if_found name module debian_package)
  option(NEAP_${name} "Use ${module}, if its headers are installed" ON)
  if(NEAP_${name})
    pkg_check_modules(${name} ${module})
  endif()
  if(NEAP_${name} AND ${name}_FOUND)
    target_compile_definitions(neap_core PUBLIC NEAP_HAS_${name})
    target_include_directories(neap_core SYSTEM PUBLIC ${${name}_INCLUDE_DIRS})
    set_property(GLOBAL APPEND PROPERTY NEAP_LOADED_PACKAGES ${debian_package})
  endif()
endfunction()

use_if_found(SNDFILE sndfile libsndfile1)
use_if_found(KISSFFT kissfft-float libkissfft-float131)
use_if_found(FLUIDSYNTH fluidsynth>=2 libfluidsynth3)
use_if_found(PORTAUDIO portaudio-2.0 libportaudio2)
use_if_found(RTMIDI rtmidi>=5 "librtmidi6 | librtmidi7")
target_link_libraries(neap_core PUBLIC ${CMAKE_DL_LIBS})

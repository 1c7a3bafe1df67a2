pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmp)
pkg_check_modules(LIBLO REQUIRED IMPORTED_TARGET liblo)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(neap_core STATIC ${sources})
target_include_directories(neap_core PUBLIC . include)
target_link_libraries(neap_core PUBLIC PkgConfig::GMP PkgConfig::LIBLO Threads::Threads m)

# These are loaded when first used, so only their headers are needed, and neap runs without them.
function(use_if_found name module)
  option(NEAP_${name} "Use ${module}, if its headers are installed" ON)
  if(NEAP_${name})
    pkg_check_modules(${name} ${module})
  endif()
  if(NEAP_${name} AND ${name}_FOUND)
    target_compile_definitions(neap_core PUBLIC NEAP_HAS_${name})
    target_include_directories(neap_core SYSTEM PUBLIC ${${name}_INCLUDE_DIRS})
  endif()
endfunction()

use_if_found(SNDFILE sndfile)
use_if_found(PORTAUDIO portaudio-2.0)
use_if_found(RTMIDI rtmidi)
target_link_libraries(neap_core PUBLIC ${CMAKE_DL_LIBS})

cmake_minimum_required(VERSION 3.18)
project(neap VERSION 0.2.0 DESCRIPTION "A pattern environment for music" LANGUAGES C)

option(NEAP_WERROR "Treat warnings as errors" OFF)
set(NEAP_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
option(NEAP_STATIC_DEPENDENCIES "Link GMP and liblo in, so that players need not install them" OFF)
set(NEAP_ROCK_DIR "" CACHE PATH "For LuaRocks: build one module alone, and install it here")
set(NEAP_ROCK_LUA_INCLUDE_DIR "" CACHE PATH "For LuaRocks: the headers of that module's Lua")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_VISIBILITY_PRESET hidden)
if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Table rows leave out the members that they do not need.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -Wshadow -Wvla)
if(NEAP_WERROR)
  add_compile_options(-Werror)
endif()
if(NEAP_SANITIZE)
  add_compile_options(-fsanitize=${NEAP_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g -O1)
  add_link_options(-fsanitize=${NEAP_SANITIZE})
endif()
add_compile_definitions(NEAP_VERSION="${PROJECT_VERSION}")

find_package(PkgConfig REQUIRED)
if(EMSCRIPTEN)
  add_library(Threads::Threads INTERFACE IMPORTED) # a page has none without special headers
  add_compile_definitions(NEAP_WORK_POLLS)
else()
  find_package(Threads REQUIRED)
endif()

include(GNUInstallDirs)

# For whatever is loaded into another program. The sound libraries keep pointers to neap's
# functions, so it is never unloaded, and the archives that are linked into it stay private.
set(loadable_link_options
  $<$<PLATFORM_ID:Linux>:LINKER:-z,nodelete> $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

add_subdirectory(core)
add_subdirectory(bindings)
include(cmake/link.cmake)
if(NOT NEAP_ROCK_DIR AND NOT EMSCRIPTEN)
  include(cmake/library.cmake)
  include(cmake/package.cmake)
  # Many of the C tests need Linux, or its linker. Elsewhere a test is built only when named.
  if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(only_when_named EXCLUDE_FROM_ALL)
  endif()
  add_subdirectory(spec/fuzz ${only_when_named})
  add_subdirectory(spec/c ${only_when_named})
  add_subdirectory(bench)
endif()

cmake_minimum_required(VERSION 3.18)
project(neap VERSION 0.1.0 DESCRIPTION "A pattern environment for music" LANGUAGES C)

option(NEAP_WERROR "Treat warnings as errors" OFF)
set(NEAP_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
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
find_package(Threads REQUIRED)

add_subdirectory(core)
add_subdirectory(bindings)
add_subdirectory(spec/c)
add_subdirectory(bench)
